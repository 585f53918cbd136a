// A pattern as a compact tree of plain English.
import { listOf, shorten } from '../../text/quoting';
import { contains, type Span } from '../../text/span';
import { partInWords, setInWords } from '../shape/in-words';
import type * as AST from '../syntax/ast';
import type { ClassPart } from '../syntax/class-contents';
import { CONSTRUCTS } from '../syntax/constructs';
import type { Regex } from '../regex';
import { holeIn } from '../syntax/holes';
import { bodyStart, type Container, isCharacterLike, isGroup, isLookaround } from '../syntax/tree';
import { counted, type Noun } from './characters';
import { classNoun } from './classes';
import { type ExplainContext, groupTitle } from './context';
import { runText } from './literal-runs';
import {
  amountOf,
  conditionOf,
  isAlwaysEmpty,
  isOptional,
  lookaroundCondition,
  mannerOf,
  modifierEffects,
  positionOf,
  referenceOf,
  specialWords,
  timesOf,
} from './phrases';
import { meaningOfChoice, type Part, partsOf } from './readings/parts';
import type { Reading } from './readings/reading';
import { shownSource } from './shown-source';

export interface OutlineItem extends Span {
  readonly text: string;
  readonly children: readonly OutlineItem[];
  /** Whether the text can be joined with others on one line without becoming ambiguous. */
  readonly isSimple: boolean;
}

/** The longest text that several items are joined into. */
const MAX_JOINED_LENGTH = 64;
const MAX_READING_LENGTH = 130;

export function outlineOf(context: ExplainContext): readonly OutlineItem[] {
  const { pattern } = context.regex;
  const [first] = pattern.alternatives;
  if (first && pattern.alternatives.length === 1) return sequenceItems(first, context);
  return [choiceItem(pattern, context)];
}

function leaf({ start, end }: Span, text: string, isSimple = true): OutlineItem {
  return { start, end, text, children: [], isSimple };
}

function branch({ start, end }: Span, text: string, children: readonly OutlineItem[]): OutlineItem {
  return { start, end, text, children, isSimple: false };
}

const IN_ORDER = 'in this order:';

function sequenceItems(alternative: AST.Alternative, context: ExplainContext): OutlineItem[] {
  if (alternative.elements.length === 0) return [leaf(alternative, 'nothing (empty text)')];
  return partsOf(alternative.elements, context).flatMap((part) => partItems(part, context));
}

function partItems(part: Part, context: ExplainContext): OutlineItem[] {
  return 'meaning' in part ? readingItems(part, context) : [partItem(part, context)];
}

/** Its parts are spelled out below it where they hold groups, and in its place where no short phrase tells of them. */
function readingItems(reading: Reading, context: ExplainContext): OutlineItem[] {
  const { elements, meaning } = reading;
  const text = partInWords(reading, context);
  const parts = (): OutlineItem[] => partsOf(elements, context, reading).flatMap((part) => partItems(part, context));
  if (text === undefined || text.length > MAX_READING_LENGTH) return parts();
  const hasGroups = context.regex.groups.some((group) => contains(reading, group));
  return [
    hasGroups
      ? branch(reading, `${text}:`, parts())
      : leaf(reading, text, meaning.kind !== 'list' && meaning.kind !== 'condition'),
  ];
}

function alternativeItem(alternative: AST.Alternative, context: ExplainContext): OutlineItem {
  const items = sequenceItems(alternative, context);
  if (items.length === 1 && items[0]) return { ...items[0], start: alternative.start, end: alternative.end };
  const joined = items.map((item) => item.text).join(', then ');
  const fits = items.every((item) => item.isSimple) && joined.length <= MAX_JOINED_LENGTH;
  return fits ? leaf(alternative, joined, false) : branch(alternative, IN_ORDER, items);
}

function choiceItem(node: Container, context: ExplainContext): OutlineItem {
  const meaning = meaningOfChoice(node, context);
  const hasGroups = context.regex.groups.some((group) => group !== node && contains(node, group));
  const together = meaning && partInWords(node, context);
  if (together && !hasGroups) return leaf(node, together);
  const options = node.alternatives.map((alternative) => alternativeItem(alternative, context));
  if (together) return branch(node, `${together}, as one of:`, options);
  const texts = options.map((option) => option.text);
  const joined = listOf(texts, 'or');
  const isList = options.every(
    ({ isSimple, text }) => isSimple && !/, | or | except | other than |^optionally/.test(text),
  );
  if (isList && joined.length <= MAX_JOINED_LENGTH) return leaf(node, joined, false);
  return branch(node, `one of ${options.length} alternatives:`, options);
}

function conditionalItem(node: AST.Conditional, condition: string, context: ExplainContext): OutlineItem {
  const branches = node.alternatives.map((alternative, index) => {
    const { text, children } = alternativeItem(alternative, context);
    return branch(alternative, `${index === 0 ? 'if so' : 'if not'}:${text === IN_ORDER ? '' : ` ${text}`}`, children);
  });
  return branch(node, `depending on whether ${condition}:`, branches);
}

function contentsItem(node: Container, context: ExplainContext): OutlineItem {
  if (node.type === 'Conditional') return conditionalItem(node, conditionOf(node.condition, context), context);
  const [first] = node.alternatives;
  return first && node.alternatives.length === 1 ? alternativeItem(first, context) : choiceItem(node, context);
}

/** A group under a heading such as "group 1, optional", on the heading's line where it fits. */
function headedItem(span: Span, heading: string, node: Container, context: ExplainContext): OutlineItem {
  const contents = contentsItem(node, context);
  if (heading === '') return { ...contents, start: span.start, end: span.end };
  if (contents.text === IN_ORDER) return branch(span, `${heading}:`, contents.children);
  const isChoice = contents.text.endsWith(' alternatives:') && node.alternatives.length > 1;
  let separator = isChoice ? ', ' : ': ';
  if (heading.endsWith(' by') && (contents.isSimple || isChoice)) separator = ' ';
  return branch(span, heading + separator + contents.text, contents.children);
}

export function headingOf(node: Container, context: ExplainContext): string {
  if (node.type === 'CapturingGroup') return groupTitle(node, context);
  if (isLookaround(node)) return `if ${lookaroundCondition(node)}`;
  if (node.type === 'AtomicGroup') return 'atomic (gives nothing back)';
  if (node.type === 'Group' && node.construct) return CONSTRUCTS[node.construct].brief;
  return node.type === 'Group' && node.modifiers ? modifierEffects(node.modifiers) : '';
}

function partItem(part: Exclude<Part, Reading>, context: ExplainContext): OutlineItem {
  if ('text' in part) return leaf(part, runText(part));
  if (part.type === 'Quantifier') return quantifiedItem(part, context);
  if ('alternatives' in part) return headedItem(part, headingOf(part, context), part, context);
  if (part.type === 'Special') return leaf(part, specialWords(part), false);
  if (part.type === 'Assertion') return leaf(part, positionOf(part, context));
  if (part.type === 'Backreference')
    return leaf(
      part,
      referenceOf(part, context) + (isAlwaysEmpty(part, context.regex.flags) ? ' (always empty here)' : ''),
    );
  const hole = part.type === 'Character' ? holeIn(context.holes, part) : undefined;
  return leaf(part, hole ? 'a part that is known only at run time' : nounOf(part, context).one);
}

function quantifiedItem(node: AST.Quantifier, context: ExplainContext): OutlineItem {
  const { element } = node;
  const times = timesOf(node, context) + mannerOf(node, context);
  if ('alternatives' in element) {
    if (isLookaround(element) && node.min === 0)
      return headedItem(node, `a ${element.kind} that is always skipped`, element, context);
    const heading = [headingOf(element, context), times].filter(Boolean).join(', ');
    return headedItem(node, heading, element, context);
  }
  const { text } = partItem(element, context);
  if (element.type === 'Character' && holeIn(context.holes, element))
    return leaf(node, `${text}, its last part ${times}`);
  if (isOptional(node)) return leaf(node, `optionally ${text}${mannerOf(node, context)}`);
  if (!isCharacterLike(element)) return leaf(node, `${text}, ${times}`);
  const amount = amountOf(node, context);
  return leaf(node, amount === '1' ? text : counted(amount, nounOf(element, context)) + mannerOf(node, context));
}

/** A class of many members is named by their kinds. The note on its token lists them all. */
function nounOf(node: ClassPart, context: ExplainContext): Noun {
  const listed = classNoun(node, context);
  const isLong = node.type === 'CharacterClass' && !node.negate && listed.many.startsWith('characters, each');
  return (isLong ? setInWords(node, context) : undefined) ?? listed;
}

const MAX_LABEL_LENGTH = 28;

/** The pattern text that goes beside a description. Where children spell out a group, its brackets are enough. */
export function sourceLabel(span: Span, context: ExplainContext, isOpen = false): string {
  const { regex } = context;
  const text = shownSource(context, span);
  if (!isOpen) return shorten(text, MAX_LABEL_LENGTH);
  const outermost = regex.nodes.findLast((node) => node.start === span.start && node.end === span.end);
  const group = outermost?.type === 'Quantifier' ? outermost.element : outermost;
  if (!group || !(isGroup(group) || isLookaround(group))) return '';
  const part = (start: number, end: number): string => shownSource(context, { start, end });
  return `${shorten(part(span.start, bodyStart(group)), MAX_LABEL_LENGTH)}…${part(group.end - 1, span.end)}`;
}

/** What the element at a span matches, on one line. */
export function describePart(span: Span, regex: Regex): string {
  const node = regex.nodes.findLast(({ start, end }) => start === span.start && end === span.end);
  if (node?.type === 'Backreference' && node.parent.type === 'Conditional')
    return `the other answer to whether ${conditionOf(node.parent.condition, { regex, holes: [] })}`;
  // The end that `fullmatch` asks for is written nowhere.
  if (regex.flags.call && span.start === span.end) return 'the end of the text';
  const isElement =
    node &&
    (isCharacterLike(node) || node.type === 'Assertion' || node.type === 'Special' || node.type === 'Backreference');
  return isElement && !isLookaround(node)
    ? partItem(node, { regex, holes: [] }).text
    : `${sourceLabel(span, { regex, holes: [] })} to hold`;
}
