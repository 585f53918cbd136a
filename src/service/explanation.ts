import { analyzeBacktracking } from '../regex/backtracking/analyze';
import { worstCaseText } from '../regex/backtracking/wording';
import type { Regex } from '../regex/regex';
import { groupTitle } from '../regex/explain/context';
import { outlineOf, sourceLabel } from '../regex/explain/outline';
import { allLines } from '../regex/explain/outline-lines';
import { summaryOf } from '../regex/explain/summary';
import { notesForFlags } from '../regex/syntax/flags';
import { visibleText } from '../text/quoting';

/** A regex in plain English, with its worst case, laid out for a terminal. */
export function explanationOf(regex: Regex): string {
  const context = { regex, holes: [] };
  const summary = summaryOf(context);
  const rows = allLines(outlineOf(context)).map(({ depth, text, item, isOpen }) => ({
    indent: '  '.repeat(depth),
    label: item ? sourceLabel(item, context, isOpen) : '',
    text,
  }));
  const width = rows.reduce(
    (widest, { indent, label }) => Math.max(widest, Math.min(40, indent.length + label.length)),
    0,
  );
  const sections = [
    headingOf(regex),
    summary === undefined ? [] : [summary],
    rows.map(({ indent, label, text }) => `  ${(indent + label).padEnd(width)}  ${indent}${text}`),
    titled(
      'Groups:',
      regex.groups.map(
        (group) => `${groupTitle(group, context).replace('group ', '')}  ${sourceLabel(group, context)}`,
      ),
    ),
    titled(
      'Flags:',
      notesForFlags(regex.flags).map(({ letter, label = letter, detail }) => `${label}  ${detail}`),
    ),
    [`Worst case: ${worstCaseText(analyzeBacktracking(regex))}`],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function headingOf({ source, flags }: Regex): string[] {
  const { code } = flags.dialect;
  const lines = code.regex(source, flags.key).replaceAll('\t', '    ').split('\n');
  return code.hasLiterals ? lines : lines.map(visibleText);
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`)];
}
