import { analyzeBacktracking } from '../regex/backtracking/analyze';
import { worstCaseText } from '../regex/backtracking/wording';
import { capturesIn } from '../regex/examples/captures';
import { exampleLines, textsLine } from '../regex/examples/example-lines';
import type { Regex } from '../regex/regex';
import { groupTitle } from '../regex/explain/context';
import { type OutlineItem, outlineOf, sourceLabel } from '../regex/explain/outline';
import { allLines } from '../regex/explain/outline-lines';
import { contentsInWords } from '../regex/shape/in-words';
import { plainLines } from '../regex/shape/phrase';
import { synopsisOf } from '../regex/shape/synopsis';
import { notesForFlags } from '../regex/syntax/flags';
import { visibleText } from '../text/quoting';
import { factsAboutRegex, titleOf } from './hover/regex-facts';
import type { ExplanationReport } from './report-types';

/** A regex in plain English, with its worst case, laid out for a terminal. */
export function explanationOf(regex: Regex): string {
  const context = { regex, holes: [] };
  const facts = factsAboutRegex(regex);
  const { matches, misses } = facts;
  const { lead = [], notes = [], smallPrint = [] } = synopsisOf(context) ?? {};
  const examples = exampleLines(matches, context);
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
    [...[titleOf(facts) ?? []].flat(), ...plainLines([...lead, ...notes, ...smallPrint])],
    plainLines([
      ...examples.lines,
      ...textsLine('Also matches', examples.rest, context),
      ...textsLine('Near misses', misses, context),
    ]),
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
    [`Worst case: ${worstCaseText(analyzeBacktracking(regex), regex.flags.dialect.words)}`],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

/** The same as data. */
export function explanationReportOf(regex: Regex): ExplanationReport {
  const context = { regex, holes: [] };
  const facts = factsAboutRegex(regex);
  const { known, matches, misses } = facts;
  const { lead = [], notes = [], smallPrint = [] } = synopsisOf(context) ?? {};
  const verdict = analyzeBacktracking(regex);
  const treeOf = (items: readonly OutlineItem[]): ExplanationReport['tree'] =>
    items.map(({ start, end, text, children }) => ({ start, end, text, children: treeOf(children) }));
  return {
    dialect: regex.flags.dialect.id,
    source: regex.source,
    flags: regex.flags.key.letters,
    ...(known && { library: known.name }),
    shape: plainLines(lead),
    notes: plainLines([...notes, ...smallPrint]),
    examples: matches.flatMap((text) => {
      const found = capturesIn(text, context);
      return found ? { text, match: found.match, groups: found.captures.map((capture) => capture.text ?? null) } : [];
    }),
    nearMisses: misses,
    groups: regex.groups.map((group, index) => ({
      number: index + 1,
      name: group.name,
      holds: contentsInWords(group, context),
    })),
    tree: treeOf(outlineOf(context)),
    backtracking: verdict.kind,
    worstCase: worstCaseText(verdict, regex.flags.dialect.words),
  };
}

function headingOf({ source, flags }: Regex): string[] {
  const { code } = flags.dialect;
  const lines = code.regex(source, flags.key).replaceAll('\t', '    ').split('\n');
  return code.hasLiterals ? lines : lines.map(visibleText);
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`)];
}
