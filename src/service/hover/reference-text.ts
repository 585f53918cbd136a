// The text of a hover on a reference to a group, such as `$1` or `m[2]`: which group it is, and what that can hold.
import { capturesIn } from '../../regex/examples/captures';
import { textsLine } from '../../regex/examples/example-lines';
import { type ExplainContext, groupTitle, knownName } from '../../regex/explain/context';
import { shownSource } from '../../regex/explain/shown-source';
import { isAlwaysSkipped, isNegation } from '../../regex/explain/surroundings';
import { alwaysSetsOneOf } from '../../regex/inspections/unset-groups';
import { caveatsOf, smallPrintOf } from '../../regex/shape/caveats';
import { fits, linesOf } from '../../regex/shape/lines';
import { readerFor } from '../../regex/shape/of-pattern';
import { capitalised, label, type Line, phrase } from '../../regex/shape/phrase';
import { sentenceOf } from '../../regex/shape/prose';
import type * as AST from '../../regex/syntax/ast';
import { ancestorsOf } from '../../regex/syntax/tree';
import { regexAsRun } from '../../rules/reports/as-run';
import type { GroupReference } from '../../site/group-references';
import { whereWritten } from '../../site/source-file';
import { countOf, shorten, visibleText } from '../../text/quoting';
import { contains } from '../../text/span';
import type { Setting } from './authors-texts';
import { factsAbout } from './regex-facts';
import type { TextFormat } from './text-formats';

const MAX_REGEXES = 3;
const MAX_NAMESAKES = 3;
const MAX_SHAPE_LINES = 5;
const MAX_SOURCE_SHOWN = 120;
const MAX_NAME_SHOWN = 40;

export function referenceText(references: readonly GroupReference[], format: TextFormat, setting: Setting): string {
  const isAlone = references.length === 1;
  const others = references.length - MAX_REGEXES;
  return [
    // The tester's text is that of the first.
    ...references
      .slice(0, MAX_REGEXES)
      .map((each, index) => textOfOne(each, isAlone, format, index === 0 ? setting : { file: setting.file })),
    ...(others > 0 ? [format.words(`… and of ${others} more`)] : []),
  ].join(format.divider);
}

function textOfOne(reference: GroupReference, isAlone: boolean, format: TextFormat, setting: Setting): string {
  const { site } = reference;
  // Each way to run a regex has a tree of its own.
  const context = { regex: regexAsRun(site), holes: site.pattern.holes };
  const groups = context.regex.groups.filter((_, index) =>
    reference.groups.some((group) => group === site.regex.groups[index]),
  );
  const [name] = (whereWritten(setting.file, site)?.site ?? site).facts.names;
  const owner = name === undefined ? '' : ` of ${shorten(visibleText(name), MAX_NAME_SHOWN)}`;
  const described = (group: AST.CapturingGroup | undefined): string => {
    const title = group ? titleOf(group, site.pattern.hasKnownGroups, context) : 'The whole match';
    const source = shorten(shownSource(context, group ?? context.regex.pattern), MAX_SOURCE_SHOWN);
    const lines = group ? shapeLines(title + owner, group, context) : [{ depth: 0, phrase: label(title + owner) }];
    return `${format.lines(lines)}\n\n${format.regexBlock(source)}`;
  };
  const notes = [
    ...notesOn(groups, reference.missing, context),
    ...(isAlone && !reference.isCertain ? ['The value here may also come from somewhere else.'] : []),
  ].map((note) => ({ depth: 0, phrase: phrase(note) }));
  const { matches } = factsAbout(site, context, setting);
  return [
    ...(groups.length > 0 ? groups.slice(0, MAX_NAMESAKES).map(described) : [described(undefined)]),
    groups.length > MAX_NAMESAKES &&
      format.words(`… ${countOf(groups.length - MAX_NAMESAKES, 'more group')} of that name`),
    format.lines([...notes, ...exampleLines(matches, groups, context)]),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A part known only at run time may have groups of its own, which shift the numbers. */
function titleOf(group: AST.CapturingGroup, hasKnownNumber: boolean, context: ExplainContext): string {
  const title = hasKnownNumber ? groupTitle(group, context) : `group "${knownName(group, context) ?? '…'}"`;
  return title.replace('group', 'Group');
}

function shapeLines(title: string, group: AST.CapturingGroup, context: ExplainContext): Line[] {
  const shape = readerFor(context)?.ofContents(group);
  if (!shape) return [{ depth: 0, phrase: label(title) }];
  const start = phrase(label(`${title}:`), ' ');
  const sentence = sentenceOf(shape);
  const lines = sentence ? [{ depth: 0, phrase: phrase(start, sentence) }] : linesOf(start, shape);
  const hidden = lines.length > MAX_SHAPE_LINES + 1 ? lines.splice(MAX_SHAPE_LINES).length : 0;
  const { regex } = context;
  const own = { ...regex, nodes: regex.nodes.filter((node) => contains(group, node)) };
  const caveats = [...caveatsOf(own, shape), ...smallPrintOf(own)];
  return [
    ...lines,
    ...(hidden > 0 ? [{ depth: 1, phrase: phrase(`… ${countOf(hidden, 'more line')}`) }] : []),
    ...(caveats.length > 0 ? [{ depth: 0, phrase: capitalised(phrase(caveats.join('; '))) }] : []),
  ];
}

function notesOn(groups: readonly AST.CapturingGroup[], missing: string, { regex }: ExplainContext): string[] {
  if (groups.length === 0) return [];
  if (groups.every((group) => isAlwaysSkipped(group, regex.flags) || ancestorsOf(group).some(isNegation)))
    return [`Always ${missing}: no match keeps a text for this group.`];
  const isRepeated = groups.flatMap(ancestorsOf).some((outer) => outer.type === 'Quantifier' && outer.max > 1);
  return [
    ...(alwaysSetsOneOf(regex.pattern, groups) ? [] : [`May be ${missing}: a match can go around this group.`]),
    ...(isRepeated ? ['It is repeated, and holds only its last round.'] : []),
  ];
}

/** The first example of the regex's own hover in which the group takes part. */
function exampleLines(
  texts: readonly string[],
  groups: readonly AST.CapturingGroup[],
  context: ExplainContext,
): Line[] {
  // What a hole takes is not known.
  if (context.holes.length > 0) return [];
  const numbers = groups.map((group) => context.regex.groups.indexOf(group) + 1);
  for (const text of texts) {
    const found = capturesIn(text, context);
    const capture = found?.captures.find((each) => numbers.includes(each.number) && each.text !== undefined);
    const value = groups.length > 0 ? capture?.text : found?.match;
    if (value === undefined) continue;
    const [head] = textsLine('Example', [text], context);
    const [tail] = textsLine(capture ? (capture.name ?? `#${capture.number}`) : 'match', [value], context);
    if (!head || !tail) continue;
    const result = phrase('→ ', tail.phrase);
    const whole = phrase(head.phrase, ' ', result);
    return fits(whole) ? [{ depth: 0, phrase: whole }] : [head, { depth: 1, phrase: result }];
  }
  return [];
}
