// Writes the lines of a verbose pattern as a string, with their comments in a column.
import type { StringNotation } from '../../../languages/python/notations';
import type { CodeStyle } from '../../split/code-style';
import type { VerboseLine } from './verbose-lines';

/** A comment on a longer line does not push the others to the right. */
export const MAX_CODE_WIDTH = 46;

/** `start` goes right after the opening quotes. `margin` is that of the closing ones. */
export function verboseString(
  lines: readonly VerboseLine[],
  start: string,
  margins: { lines: string; end: string },
  style: CodeStyle,
  notation: StringNotation,
): string {
  const codes = lines.map(({ depth, code }) => (style.indent.repeat(depth) + code).trimEnd());
  const commented = codes.filter((code, index) => lines[index]?.comment !== undefined && code.length <= MAX_CODE_WIDTH);
  const column = Math.max(0, ...commented.map(({ length }) => length));
  const body = lines.map(({ comment, code: own, depth, goesOn }, index) => {
    const code = own.endsWith('\\ ') ? style.indent.repeat(depth) + own : (codes[index] ?? '');
    if (comment === undefined) return code === '' ? '' : margins.lines + code;
    return `${margins.lines}${own === '' && !goesOn ? style.indent.repeat(depth) : `${code.padEnd(column)}  `}#${comment.startsWith('#') ? '' : ' '}${comment}`.trimEnd();
  });
  const text = notation.encode([start, ...body, margins.end].join('\n'));
  return notation.prefix + notation.quote + text.replaceAll('\n', style.lineBreak) + notation.quote;
}
