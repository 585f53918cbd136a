// Splits a pattern into strings that are joined, with a part to a line and a comment on each.
import type { HostSite } from '../../languages/c-family/host-site';
import type { Regex } from '../../regex/regex';
import { bodyStart, type Container } from '../../regex/syntax/tree';
import type { Valid } from '../../site/regex-site';
import type { Language } from '../../site/source-file';
import { applyEdits, contains, type FileEdit, replace, type Span } from '../../text/span';
import { NOT_PROVED, type RefactorResult } from '../refactor';
import { MAX_LENGTH, MIN_LENGTH, NO_SEAMS, PROSE } from '../split/choose-parts';
import { indentAt, styleOf, widthOf } from '../split/code-style';
import { type PartLine, withComments } from '../split/line-comments';
import { bracketsOf, cutAtSeams, intricacyOf, isList, isProse, type Row, spanOfRow } from '../split/seams';
import { editableOf } from './editable';

/** It ends where the next one starts. */
interface Line extends PartLine {
  readonly start: number;
  readonly depth: number;
}

const MAX_PART = 40;
/** A row with less syntax than this stays with the line before it. */
const MIN_INTRICACY = 3;

export function split(site: Valid<HostSite>, language: Language): RefactorResult | undefined {
  const { regex, pattern, unit } = site;
  const { text, file, host, views } = unit;
  const [piece, another] = pattern.segments.map((segment) => segment.piece);
  if (regex.source.length < MIN_LENGTH || regex.source.length > MAX_LENGTH || regex.flags.verbose || another)
    return undefined;
  const string =
    piece?.kind === 'text' && piece.written.file === file
      ? unit.root.innermostAt(piece.written.start).closest((node) => !!host.syntax.stringOf(node))
      : undefined;
  if (!string || string.text.includes('\n')) return undefined;
  if (views.callOn(string) || views.kindOf(string.parent) === 'index')
    return { declined: 'A method of this string is called, which would get only its last part.' };
  if (isProse(regex)) return { declined: PROSE };
  const planned = linesOf(regex.pattern, 0, regex).filter(
    (line, index, all) => line.start < regex.source.length && line.start !== all[index + 1]?.start,
  );
  if (planned.length < 2) return { declined: NO_SEAMS };

  const style = styleOf(text);
  const quote = string.text.slice(-1);
  const space = host.syntax.spaceBeforeJoiner?.(string);
  const isFormatted = space !== undefined;
  const margin =
    indentAt(text, string) + (isFormatted || style.indent.includes('\t') || /^\t/m.test(text) ? '\t' : '    ');
  const cuts = planned.map(({ start }, index) =>
    index === 0 ? string.start + 1 : pattern.toFileSpan({ start, end: start + 1 }).start,
  );
  const rest = /^.*/.exec(text.slice(string.end))?.[0] ?? '';
  const codes = planned.map(({ depth }, index) => {
    const isLast = index === planned.length - 1;
    const part = text.slice(cuts[index], cuts[index + 1] ?? string.end - 1);
    return `${margin}${(margin.endsWith('\t') ? '' : '  ').repeat(depth)}${quote}${part}${quote}${isLast ? rest : (space ?? ' ') + host.syntax.joiner}`;
  });
  const column = Math.max(
    ...codes
      .slice(0, -1)
      .map(widthOf)
      .filter((width) => width < style.width - 20),
    0,
  );
  const lines = withComments(planned, editableOf(site), Math.max(30, style.width - column - 4)).map(
    ({ comment = '' }, index) => {
      const code = codes[index] ?? '';
      // A comment could end PHP's code, start one of Java's escapes, or fall into a string that the line opens.
      const isSafe = !/\?>|\\u/.test(comment) && (index < planned.length - 1 || /^[\w\s$,;().|:[\]&=!{]*$/.test(rest));
      return comment && isSafe
        ? `${code}${' '.repeat(isFormatted ? 0 : Math.max(0, column - widthOf(code)))} // ${comment}`
        : code;
    },
  );
  const before = text.slice(0, string.start).trimEnd().length;
  const startsLine = text.slice(before, string.start).includes('\n');
  const staysInLine = isFormatted || startsLine || /\w$/.test(text.slice(before - 1, before));
  const stretch: Span = { start: staysInLine ? string.start : before, end: string.end + rest.length };
  const written = lines.join(style.lineBreak);
  const edits = [replace(site.spanOf(stretch), staysInLine ? written.trimStart() : style.lineBreak + written)];
  return isSame(site, edits, language) ? { edits } : { declined: NOT_PROVED };
}

function linesOf(node: Container, depth: number, regex: Regex): Line[] {
  const { alternatives } = node;
  if (alternatives.length === 1)
    return linesOfRow(alternatives[0]?.elements ?? [], alternatives[0]?.start ?? 0, depth, regex);
  const lines: Line[] = [];
  for (const [index, { elements, start, end }] of alternatives.entries()) {
    // The bar goes with the alternative after it, and the words of a list fill each line.
    const from = start - Math.sign(index);
    if (isList(node) && end - (lines.at(-1)?.start ?? -Infinity) <= 1.5 * MAX_PART) continue;
    lines.push(
      ...(end - start <= MAX_PART || isList(node)
        ? [{ start: from, depth, subject: isList(node) ? undefined : elements }]
        : linesOfRow(elements, from, depth, regex)),
    );
  }
  return lines;
}

/** A separator goes with the value after it. */
function linesOfRow(row: Row, start: number, depth: number, regex: Regex): Line[] {
  const lines: Line[] = [];
  let from = start;
  for (const field of cutAtSeams(row, regex)) {
    const span = spanOfRow(field);
    if (intricacyOf(field) < MIN_INTRICACY && span.end - from <= MAX_PART && !contains(span, spanOfRow(row))) continue;
    const group = field.length === 1 ? bracketsOf(field[0]) : undefined;
    const isLong = span.end - span.start > MAX_PART;
    if (isLong && group && group.type !== 'Conditional') {
      lines.push(
        { start: from, depth, subject: field, isOpening: true },
        ...linesOf(group, depth + 1, regex).map((line, index) =>
          index === 0 ? { ...line, start: bodyStart(group) } : line,
        ),
      );
      lines.push({ start: group.end - 1, depth });
    } else
      lines.push(
        ...(isLong && field.length > 1 && field.length < row.length
          ? linesOfRow(field, from, depth, regex)
          : [{ start: from, depth, subject: field }]),
      );
    from = span.end;
  }
  return lines.length > 0 ? lines : [{ start, depth }];
}

/** Whether the edited file, read as any other is, has just the same patterns and flags. */
function isSame({ unit }: HostSite, edits: readonly FileEdit[], language: Language): boolean {
  const read = (text: string): string[] =>
    language.read({ ...unit, fileType: unit.host.id, text }).sites.map((site) => `${site.flags} ${site.pattern.text}`);
  return read(unit.text).join('\0') === read(applyEdits(unit.text, edits)).join('\0');
}
