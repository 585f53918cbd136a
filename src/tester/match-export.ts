// Matches as CSV or JSON, with the columns of the Matches tab.
import { utf8Text } from '../regex/chars/utf8';
import { indexOfMatch, spanAt, valueAt } from './match-list';
import { MAX_EXPORT_LENGTH } from './messages';
import type { MatchList } from './worker/run-regex';

export interface ExportRequest {
  readonly format: 'csv' | 'json';
  readonly text: string;
  readonly matches: MatchList;
  /** One for each group, with null for one that has no name. */
  readonly names: readonly (string | null)[];
}

interface Row {
  readonly line: number;
  readonly index: number;
  /** The match, then its groups. Null for a group that took no part. */
  readonly values: readonly (string | null)[];
}

/** Undefined where it would be longer than `MAX_EXPORT_LENGTH`. */
export function exportMatches(request: ExportRequest): string | undefined {
  const { format, names } = request;
  const lines: string[] = [];
  let length = 0;
  for (const row of rowsOf(request)) {
    const line = format === 'csv' ? csvLine([row.line, row.index, ...row.values]) : jsonLine(row, names);
    if ((length += line.length + 2) > MAX_EXPORT_LENGTH) return undefined;
    lines.push(line);
  }
  const header = ['line', 'index', 'match', ...names.map((name, index) => name ?? `group ${index + 1}`)];
  const whole = format === 'csv' ? [csvLine(header), ...lines, ''].join('\r\n') : `[\n${lines.join(',\n')}\n]\n`;
  return whole.length > MAX_EXPORT_LENGTH ? undefined : whole;
}

function* rowsOf({ text, matches }: ExportRequest): Generator<Row, void> {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  for (let match = 0; match < matches.count; match++) {
    const start = spanAt(matches, match, 0)?.start ?? 0;
    for (; nextBreak >= 0 && nextBreak < start; nextBreak = text.indexOf('\n', nextBreak + 1)) line++;
    const values = Array.from({ length: matches.spansPerMatch }, (_, group) => {
      const value = valueAt(matches, text, match, group) ?? null;
      return value && matches.encoded ? utf8Text(value) : value;
    });
    yield { line: matches.lines[2 * match] ?? line, index: indexOfMatch(matches, match), values };
  }
}

function jsonLine({ line, index, values: [match, ...captures] }: Row, names: ExportRequest['names']): string {
  const groups = new Map<string, string | null>();
  // Of groups that share a name, at most one takes part.
  names.forEach((name, at) => name !== null && groups.set(name, groups.get(name) ?? captures[at] ?? null));
  const named = groups.size > 0 && { groups: Object.fromEntries(groups) };
  return `  ${JSON.stringify({ line, index, match, captures, ...named })}`;
}

function csvLine(cells: readonly (string | number | null)[]): string {
  return cells.map((cell) => (typeof cell === 'string' ? csvCell(cell) : (cell ?? ''))).join(',');
}

/** A spreadsheet runs a cell that starts like a formula, quoted or not. An apostrophe makes it text. */
function csvCell(text: string): string {
  const isFormula = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/.test(text) && !/^-(?:\d+(?:\.\d+)?)?$/.test(text);
  return `"${isFormula ? "'" : ''}${text.replaceAll('"', '""')}"`;
}
