// Where a selected text is in its file, while that is edited and after it was closed.
import type { SelectedText } from '../../tester/messages';
import type { Edit, Span } from '../../text/span';

/** A minified file has lines of megabytes. */
const MAX_CONTEXT = 200;
const DELIMITER = /["'`/\\]/;

type Context = Pick<SelectedText, 'before' | 'text' | 'after'>;
export type Place = Context & Pick<SelectedText, 'twinIndex' | 'twinCount'>;

/** Without the line breaks and the indent that come with selecting whole lines. */
export function trimmed(file: string, { start, end }: Span): Span {
  const { before, text } = contextOf(file, { start, end });
  const [lead, trail] = [text.length - text.trimStart().length, text.slice(text.trimEnd().length)];
  const isIndent = before.trim() === '' || text.slice(0, lead).includes('\n');
  const from = isIndent ? start + lead : start;
  return { start: from, end: Math.max(from, trail.includes('\n') ? end - trail.length : end) };
}

function contextOf(file: string, { start, end }: Span): Context {
  const [above, below] = [file.slice(Math.max(0, start - MAX_CONTEXT), start), file.slice(end, end + MAX_CONTEXT)];
  return {
    before: above.slice(above.lastIndexOf('\n') + 1),
    text: file.slice(start, end),
    after: below.split(/[\r\n]/, 1)[0] ?? '',
  };
}

/** The starts of this text on lines that are just the same. */
function twinsOf(file: string, { before, text, after }: Context): number[] {
  const line = before + text + after;
  const starts: number[] = [];
  for (let at = file.indexOf(line); at >= 0 && line !== ''; at = file.indexOf(line, at + 1)) {
    const startsAlike = before.length === MAX_CONTEXT || at === 0 || file[at - 1] === '\n';
    const endsAlike = after.length === MAX_CONTEXT || '\r\n'.includes(file.charAt(at + line.length));
    if (startsAlike && endsAlike) starts.push(at + before.length);
  }
  return starts;
}

export function placeOf(file: string, span: Span): Place {
  const context = contextOf(file, span);
  const twins = twinsOf(file, context);
  return { ...context, twinIndex: Math.max(0, twins.indexOf(span.start)), twinCount: twins.length };
}

/** For a file whose edits were not seen. Undefined where the line is gone, or cannot be told from its twins. */
export function foundAgain(file: string, place: Place): Span | undefined {
  const twins = twinsOf(file, place);
  const start = twins.length === place.twinCount ? twins[place.twinIndex] : undefined;
  return start === undefined ? undefined : { start, end: start + place.text.length };
}

/** Other quotes around the same text may give it another meaning. */
export function isUnchanged(old: Context, now: Context): boolean {
  const delimitersOf = ({ before, after }: Context): string =>
    [before.slice(-1), after.charAt(0)].map((each) => (DELIMITER.test(each) ? each : '')).join();
  return old.text === now.text && delimitersOf(old) === delimitersOf(now);
}

/** The span after an edit. Undefined where that crosses one of its ends. */
export function moved(span: Span, edit: Edit): Span | undefined {
  const growth = edit.text.length - (edit.end - edit.start);
  // What is typed right at an end belongs to the pattern, unless a space or a quote sets it apart.
  const isInsertion = edit.start === edit.end;
  const joinsStart = isInsertion && edit.start === span.start && /[^\s"'`]$/.test(edit.text.slice(-1));
  const joinsEnd = isInsertion && edit.start === span.end && /^[^\s"'`,;]/.test(edit.text);
  if (edit.end <= span.start && !joinsStart) return { start: span.start + growth, end: span.end + growth };
  if (edit.start >= span.end && !joinsEnd) return span;
  return span.start <= edit.start && edit.end <= span.end ? { start: span.start, end: span.end + growth } : undefined;
}
