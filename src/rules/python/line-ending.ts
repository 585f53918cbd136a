import type { Node } from '../../languages/python/syntax';
import { textCodeOf } from '../../languages/python/texts/text-code';
import { certainSubjectsOf } from '../../languages/python/uses/regex-uses';
import { replace } from '../../text/span';
import { mayMindLineEnd, reportOnLines } from '../line-ending';
import { type Fix, fix } from '../rule';
import type { PythonRule } from './python-rule';

export const lineEnding: PythonRule = {
  id: 'line-ending',
  description:
    '`open` turns CRLF into `\\n`, so only a file that is read as bytes, with `newline=""` or by `codecs.open` counts, ' +
    'and one that is fetched. The fix is `splitlines`.',
  examples: {
    wrong: ['ids = [re.match(r"\\d+$", line) for line in path.read_bytes().decode().split("\\n")]'],
    right: ['ids = [re.match(r"\\d+$", line) for line in path.read_text().split("\\n")]'],
  },
  check(site) {
    if (!mayMindLineEnd(site)) return [];
    const mended = (split: Node): Fix | undefined => {
      const name = split.child('function')?.child('attribute');
      return name && split.child('arguments')?.children.length === 1
        ? fix('Split with splitlines()', [replace(site.spanOf({ start: name.start, end: split.end }), 'splitlines()')])
        : undefined;
    };
    return reportOnLines(certainSubjectsOf(site.usage), mended, site, textCodeOf(site.module));
  },
};
