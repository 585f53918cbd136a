// The lines of a stream as they arrive, so that its size does not matter.
import { withCommas } from '../text/quoting';
import { UsageError } from './usage-error';

const MAX_LINE_LENGTH = 50_000_000;
const UTF_16_MARKS: Readonly<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** Yields those that each chunk completes, without their line ends. */
export async function* linesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<string[], void> {
  let decoder: TextDecoder | undefined;
  let unfinished = '';
  for await (const chunk of stream) {
    // It drops a byte-order mark.
    decoder ??= new TextDecoder(UTF_16_MARKS[chunk.toString('hex', 0, 2)]);
    const [rest = '', ...others] = decoder.decode(chunk, { stream: true }).split('\n');
    const lines = [unfinished + rest, ...others];
    unfinished = lines.pop() ?? '';
    if (unfinished.length > MAX_LINE_LENGTH)
      throw new UsageError(`The input has a line of more than ${withCommas(MAX_LINE_LENGTH)} characters.`);
    yield lines.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line));
  }
  unfinished += decoder?.decode() ?? '';
  if (unfinished !== '') yield [unfinished];
}
