// The text of a hover. VS Code shows 250 px of it without scrolling, so it leads with the shape of the text,
// examples, the token under the pointer and the worst case. The tree and the other details follow a divider.
import type { Verdict } from '../../regex/backtracking/verdict';
import { worstCaseText } from '../../regex/backtracking/wording';
import type { FlagNote } from '../../regex/dialect';
import { escapeForLiteral } from '../../regex/dialects/javascript/literal';
import { exampleLines, textsLine } from '../../regex/examples/example-lines';
import { type ExplainContext, knownName } from '../../regex/explain/context';
import { type OutlineItem, outlineOf, sourceLabel } from '../../regex/explain/outline';
import { linesAround, type OutlineLine, pathTo } from '../../regex/explain/outline-lines';
import { shownSource } from '../../regex/explain/shown-source';
import type { TokenNote } from '../../regex/explain/token';
import type { Call } from '../../regex/flag-key';
import { readFlags } from '../../regex/parse';
import { contentsInWords } from '../../regex/shape/in-words';
import { fits } from '../../regex/shape/lines';
import { label, type Line, phrase } from '../../regex/shape/phrase';
import { type Synopsis, synopsisOf } from '../../regex/shape/synopsis';
import { notesForFlags } from '../../regex/syntax/flags';
import { displaySource } from '../../regex/syntax/holes';
import type { Targets } from '../../rules/javascript/targets/targets';
import type { RegexSite } from '../../site/regex-site';
import { opacityOf } from '../../regex/syntax/constructs';
import { verdictOfAllMatches } from '../../site/verdicts';
import { countOf, shorten } from '../../text/quoting';
import { regexAsRun } from '../../rules/reports/as-run';
import type { Setting } from './authors-texts';
import { edgeCaseLines } from './edge-case-lines';
import { factsAbout, titleOf } from './regex-facts';
import { supportLine } from './support-line';
import type { TextFormat } from './text-formats';

export type Focus =
  | { readonly kind: 'token'; readonly offset: number; readonly note: TokenNote }
  | { readonly kind: 'flag'; readonly note: FlagNote };

const TREE_ITEMS = 8;
const MAX_SOURCE_SHOWN = 160;
const MAX_GROUPS_LISTED = 8;
const MAX_GROUP_WORDS = 32;
/** Of the shape and the example. With these, the token, the worst case and the tester's link still fit in 250 px. */
const LINES_ON_FIRST_SCREEN = 7;
const LINES_BESIDE_EDGE_CASES = 4;
const MAX_FURTHER_LINES = 40;
const MAX_LINE_LENGTH = 240;

export function hoverText(
  site: RegexSite,
  focus: Focus | undefined,
  verdict: Verdict | undefined,
  format: TextFormat,
  targets?: Targets,
  setting?: Setting & { readonly change?: Line },
): string {
  const { pattern } = site;
  const regex = site.isValid() ? regexAsRun(site) : undefined;
  const offset = focus?.kind === 'token' ? focus.offset : undefined;
  if (!regex) return [...literalBlock(site, 0, format), format.words(whyNotExplained(site))].join('\n\n');
  const context = { regex, holes: pattern.holes, isOnlyTested: site.isOnlyTested };
  const about = factsAbout(site, context, setting);
  const { known, matches, misses } = about;
  const synopsis = synopsisOf(context);
  const examples = exampleLines(matches, context);
  const change = setting?.change ? [setting.change] : [];
  const room = LINES_ON_FIRST_SCREEN - examples.lines.length - change.length;
  const { top, further } = synopsis ? screensOf(synopsis, titleOf(about), room) : { top: [], further: [] };
  // Examples, a tree and a worst case would tell nothing of a fixed text.
  if (synopsis?.isPlainText)
    return [
      ...[...top, synopsis.smallPrint, change].map(format.lines),
      focus === undefined && flagsLine(site, format),
      focus && !isEvident(focus, context) && focusLine(focus, context, format),
    ]
      .filter(Boolean)
      .join('\n\n');
  const items = outlineOf(context);
  const lines = linesAround(items, offset ?? 0, TREE_ITEMS);
  const edgeCases = format.lines(edgeCaseLines(site, regex, about));
  // In a narrow editor each line may take two, and a slow regex has its warning above them.
  const hasRoom =
    verdict?.kind !== 'exponential' && [...top.flat(), ...examples.lines, ...change].length <= LINES_BESIDE_EDGE_CASES;
  const lead = [
    ...top.map(format.lines),
    [
      format.lines(examples.lines),
      hasRoom && edgeCases,
      focus && focusLine(focus, context, format),
      verdict && `${format.strong('Worst case:')} ${format.words(worstCaseAt(site, verdict))}`,
      format.lines(change),
    ]
      .filter(Boolean)
      .join(format.lineBreak),
  ];
  const facts = [
    format.lines([...textsLine('Also matches', examples.rest, context), ...textsLine('Near misses', misses, context)]),
    format.lines(synopsis?.smallPrint ?? []),
    callsLine(site, format),
    groupsLine(context, lines, format),
    flagsLine(site, format),
    supportLine(site, targets, format),
    known && `${format.strong('Library:')} ${format.words(`rx-${known.name}. ${known.limits}`)}`,
  ];
  const details = [
    format.lines(further),
    !hasRoom && edgeCases,
    // With the pointer on a literal, the pattern is already in view.
    ...(focus && site.isLiteral ? [] : literalBlock(site, offset ?? 0, format)),
    // A tree of one line would repeat the synopsis.
    lines.length > 1 || synopsis === undefined || regex.groups.length > 0
      ? tree(lines, offset === undefined ? undefined : pathTo(items, offset).at(-1), context, format)
      : '',
    facts.filter(Boolean).join(format.lineBreak),
  ];
  const sections = [lead, details].map((paragraphs) => paragraphs.filter(Boolean).join('\n\n')).filter(Boolean);
  return sections.join(format.divider);
}

/** The paragraphs that lead the hover, and the lines that they have no room for. */
function screensOf(
  { lead, notes }: Synopsis,
  title: string | undefined,
  room: number,
): { top: Line[][]; further: Line[] } {
  const [opening, ...others] = lead;
  const heading = title === undefined ? [] : label(`${title}.`);
  const together = phrase(heading, ' ', opening?.phrase ?? []);
  const titled =
    title === undefined
      ? lead
      : fits(together)
        ? [{ depth: 0, phrase: together }, ...others]
        : [{ depth: 0, phrase: heading }, ...lead];
  const all = [...titled, ...notes];
  // One more line takes no more room than the word of it.
  const shown = all.length > room + 1 ? room : all.length;
  const more = (count: number, where: string): Line[] =>
    count > 0 ? [{ depth: 0, phrase: phrase(`… ${countOf(count, 'more line')} ${where}`) }] : [];
  const first = [...all.slice(0, shown), ...more(all.length - shown, 'below')];
  const seam = titled.length < shown ? titled.length : first.length;
  const end = shown + MAX_FURTHER_LINES;
  return {
    top: [first.slice(0, seam), first.slice(seam)],
    further: [...all.slice(shown, end), ...more(all.length - end, 'in the tester')],
  };
}

function worstCaseAt(site: RegexSite, verdict: Verdict): string {
  const opacity = site.regex && opacityOf(site.regex);
  if (opacity) return `unknown: ${opacity}`;
  const together = verdictOfAllMatches(site, verdict);
  if (!together) return worstCaseText(verdict, site.dialect.words);
  return `for all matches together, ${worstCaseText(together, site.dialect.words)}`;
}

function whyNotExplained({ parsed, pattern }: RegexSite): string {
  if (parsed.kind === 'past-limit') return `Not explained: ${parsed.reason}.`;
  if (parsed.kind === 'valid' || pattern.holes.length > 0)
    return 'This pattern cannot be read without the parts that are known only at run time.';
  return `Not a valid regex. ${parsed.problem.message}`;
}

/** A backslash before a letter looks like more than that letter, and a code does not show its character. */
function isEvident(focus: Focus, context: ExplainContext): boolean {
  return focus.kind === 'token' && !/^\\\w/.test(shownSource(context, focus.note.span));
}

function focusLine(focus: Focus, context: ExplainContext, { labelled, words }: TextFormat): string {
  if (focus.kind === 'flag') return labelled(focus.note.letter, words(focus.note.detail));
  return labelled(sourceLabel(focus.note.span, context), words(shorten(focus.note.text, 2 * MAX_LINE_LENGTH)));
}

function literalBlock(
  { pattern, certainFlags, dialect, parsed, regex }: RegexSite,
  around: number,
  { regexBlock }: TextFormat,
): string[] {
  const { text, holes } = pattern;
  if (parsed.kind === 'past-limit') return [];
  if (!dialect.code.hasLiterals) {
    const whole = regex ? shownSource({ regex, holes }, { start: 0, end: text.length }) : displaySource(text, holes);
    return whole === '' ? [] : [regexBlock(shorten(whole, MAX_SOURCE_SHOWN))];
  }
  const start = Math.max(0, Math.min(around - MAX_SOURCE_SHOWN / 2, text.length - MAX_SOURCE_SHOWN));
  const end = Math.min(text.length, start + MAX_SOURCE_SHOWN);
  const shown = escapeForLiteral(displaySource(text, holes, { start, end })) || '(?:)';
  return [
    regexBlock(`/${start > 0 ? '…' : ''}${shown}${end < text.length ? '…' : ''}/${displaySource(certainFlags, [])}`),
  ];
}

function tree(
  lines: readonly OutlineLine[],
  pointedAt: OutlineItem | undefined,
  context: ExplainContext,
  format: TextFormat,
): string {
  const current = lines.length === 1 ? undefined : pointedAt;
  return lines
    .map(({ depth, text, item, isOpen }) => {
      const words = format.words(shorten(text, MAX_LINE_LENGTH));
      const label = item ? sourceLabel(item, context, isOpen) : '';
      // Plain text needs no second copy of itself.
      const source = text === `"${label}"` ? '' : label;
      const emphasised = !item ? format.emphasis(words) : item === current ? format.strong(words) : words;
      return `${'  '.repeat(depth)}- ${format.labelled(source, emphasised)}`;
    })
    .join('\n');
}

/** The groups that the tree had no room for, where a name or a few words can tell of them. */
function groupsLine(context: ExplainContext, lines: readonly OutlineLine[], format: TextFormat): string | undefined {
  const { regex, holes } = context;
  const shown = new Set(
    lines.flatMap(({ text }) =>
      Array.from(text.matchAll(/(?<!as |of |if |whether )\bgroup (\d+)/g), ([, number]) => Number(number)),
    ),
  );
  if (regex.groups.every((_, index) => shown.has(index + 1))) return undefined;
  const listed = regex.groups.slice(0, MAX_GROUPS_LISTED).flatMap((group, index) => {
    const name = knownName(group, context);
    if (name !== undefined) return `${index + 1} ${format.code(name)}`;
    const words = contentsInWords(group, context);
    return words.length <= MAX_GROUP_WORDS ? `${index + 1} ${format.words(words)}` : [];
  });
  if (listed.length === 0) return undefined;
  const unlisted = regex.groups.length - listed.length;
  const caveat = holes.some(({ start }) => start < (regex.groups.at(-1)?.start ?? 0))
    ? ' (if the unknown parts add none)'
    : '';
  return `${format.strong('Groups:')} ${[...listed, ...(unlisted > 0 ? [`${unlisted} more`] : [])].join('; ')}${caveat}`;
}

const CALL_NOTES: Readonly<Record<Call, string>> = {
  search: 'finds it anywhere',
  match: 'anchors it at the start only',
  fullmatch: 'anchors it at both ends',
};

/** What the calls `match` and `fullmatch` add to the pattern. */
function callsLine({ variants, dialect }: RegexSite, { labelled, strong }: TextFormat): string | undefined {
  const calls = [...new Set(variants.flatMap(({ flags }) => flags.call ?? []))];
  if (calls.every((call) => call === 'search')) return undefined;
  return `${strong(calls.length > 1 ? 'Calls:' : 'Call:')} ${calls.map((call) => labelled(dialect.words.calls?.[call] ?? call, CALL_NOTES[call])).join(', ')}`;
}

function flagsLine(
  { flagKey, flagText, isInSchema, hasUnstatedFlags }: RegexSite,
  { labelled, words, strong }: TextFormat,
): string | undefined {
  if (isInSchema) return `${strong('Flags:')} ${words('none in a schema. Ajv adds u.')}`;
  if (hasUnstatedFlags)
    return `${strong('Flags:')} ${words('set by the code that compiles it. It is shown with none.')}`;
  const notes = [
    ...notesForFlags(readFlags(flagKey)).map(({ letter, label = letter, brief }) => labelled(label, words(brief))),
    ...flagText.holes.map(({ label }) => labelled(displaySource(label, []), 'is known at run time')),
  ];
  return notes.length > 0 ? `${strong('Flags:')} ${notes.join(', ')}` : undefined;
}
