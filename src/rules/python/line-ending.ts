import type { Node } from '../../languages/python/syntax';
import { textCodeOf } from '../../languages/python/texts/text-code';
import { certainSubjectsOf } from '../../languages/python/uses/regex-uses';
import { insertAfter } from '../../text/span';
import { mayMindLineEnd, reportOnLines } from '../line-ending';
import { type Fix, fix } from '../rule';
import type { PythonRule } from './python-rule';

export const lineEnding: PythonRule = {
  id: 'line-ending',
  description:
    '`open` turns CRLF into `\\n`, so only a file that is read as bytes, with `newline=""` or by `codecs.open` counts, ' +
    'and one that is fetched.',
  examples: {
    wrong: ['ids = [re.match(r"\\d+$", line) for line in path.read_bytes().decode().split("\\n")]'],
    right: ['ids = [re.match(r"\\d+$", line) for line in path.read_text().split("\\n")]'],
  },
  check(site) {
    if (!mayMindLineEnd(site)) return [];
    const mended = (split: Node): Fix | undefined => {
      // `splitlines` would drop the empty last line, which the code may count on.
      const [text, separator] = [split.child('function')?.child('object'), split.child('arguments')?.children[0]];
      const [, prefix, quote] = /^(b?)(["'])/i.exec(separator?.text ?? '') ?? [];
      if (!text || quote === undefined) return undefined;
      const written = (escapes: string): string => `${prefix ?? ''}${quote}${escapes}${quote}`;
      return fix('Turn CRLF into a line feed first', [
        insertAfter(site.spanOf(text), `.replace(${written('\\r\\n')}, ${written('\\n')})`),
      ]);
    };
    return reportOnLines(certainSubjectsOf(site.usage), mended, site, textCodeOf(site.module));
  },
};
