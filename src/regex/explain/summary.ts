// A whole pattern in one line.
import { listOf } from '../../text/quoting';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { modeAt } from '../syntax/flags';
import { isCharacterLike } from '../syntax/tree';
import { bracketed, Brief, inOrder } from './brief';
import { withoutQuoted } from './characters';
import type { ExplainContext } from './context';
import { conditionWords } from './meaning-text';
import { contentsOf } from './readings/lists';
import { type Part, partsOf } from './readings/parts';
import type { Elements } from './readings/reading';
import { allowsLastNewline, isLineEdge } from './surroundings';

/** Three lines of a hover at its default width. */
const MAX_LENGTH = 190;
/** What is longer than this is said tersely, if that helps. */
const EASY_LENGTH = 130;
const MAX_SOURCE_LENGTH = 5_000;

/** A sequence without the anchors or word boundaries at its two ends. */
interface Framed {
  readonly parts: readonly Part[];
  readonly start: Unit | undefined;
  readonly end: Unit | undefined;
  readonly isWord: boolean;
}

type Unit = 'text' | 'line';

/** Undefined for an empty pattern, and for one that is too long to say anything short of. */
export function summaryOf(context: ExplainContext): string | undefined {
  const { regex } = context;
  if (regex.source === '' || regex.source.length > MAX_SOURCE_LENGTH) return undefined;
  const terse = new Brief(context, true);
  const full = sentence(context, new Brief(context));
  const text = full.length <= EASY_LENGTH ? full : sentence(context, terse);
  const hasCasedText = regex.nodes.some(
    (node) => isCharacterLike(node) && node.parent.type === 'Alternative' && /^\p{L}$/u.test(node.raw),
  );
  const notes = [
    ...(regex.flags.ignoreCase && hasCasedText ? ['any case'] : []),
    ...terse.omissions,
    ...caveatsOf(regex),
  ];
  return cutAtPart(text) + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
}

/** What a summary's words would hide from a reader who thinks of ASCII, and of `$` as the very end. */
function caveatsOf({ nodes, flags }: Regex): string[] {
  const hasUnicode = (kind: string): boolean =>
    flags.dialect.semantics.hasUnicodeEscapes &&
    nodes.some((node) => node.type === 'CharacterSet' && node.kind === kind && !modeAt(node, flags).ascii);
  const kinds = [...(hasUnicode('digit') ? ['digits'] : []), ...(hasUnicode('word') ? ['word characters'] : [])];
  const endsLoosely = flags.call !== 'fullmatch' && nodes.some((node) => allowsLastNewline(node, flags));
  return [
    ...(flags.isBytes ? ['in bytes'] : []),
    ...(kinds.length > 0 ? [`${listOf(kinds, 'and')} of any script`] : []),
    ...(endsLoosely ? ['$ allows a last line feed'] : []),
  ];
}

function sentence(context: ExplainContext, brief: Brief): string {
  const { pattern } = context.regex;
  const [only, another] = pattern.alternatives;
  if (only && !another) {
    const framed = frameOf(contentsOf(only.elements), context);
    const place = placeOf(framed);
    const body = bodyOf(framed, brief);
    if (framed.parts.length === 0) return `Finds ${emptyPlace(framed)}`;
    if (framed.start && framed.start === framed.end) return `Whole ${framed.start}: ${body}`;
    return place ? `${place.charAt(0).toUpperCase()}${place.slice(1)}: ${body}` : `Finds ${body}`;
  }
  const frames = new Map(
    pattern.alternatives.map(({ elements }) => [elements as Elements, frameOf(elements, context)]),
  );
  const isWhole = [...frames.values()].every(({ start, end, parts }) => start && start === end && parts.length > 0);
  const isAtStart = context.regex.flags.call === 'match';
  const choice = brief.ofChoice(pattern, (elements) => {
    const framed = frames.get(elements) ?? frameOf(elements, context);
    if (framed.parts.length === 0) return emptyPlace(framed);
    return [bodyOf(framed, brief), isWhole ? '' : placeOf(isAtStart ? { ...framed, start: undefined } : framed)]
      .filter(Boolean)
      .join(' ');
  });
  if (!isWhole && isAtStart) return `At the start of the text: ${choice}`;
  return isWhole ? `Whole ${[...frames.values()][0]?.start}: ${choice}` : `Finds ${choice}`;
}

function frameOf(elements: Elements, context: ExplainContext): Framed {
  const all = partsOf(elements, context);
  const assertion = (part: Part | undefined, kind: string): AST.Assertion | undefined =>
    part && 'type' in part && part.type === 'Assertion' && part.kind === kind ? part : undefined;
  const unitOf = (edge: AST.Assertion | undefined): Unit | undefined =>
    edge && (isLineEdge(edge, context.regex.flags) ? 'line' : 'text');
  const first = assertion(
    all.find((part) => !isCondition(part)),
    'start',
  );
  const last = assertion(
    all.findLast((part) => !isCondition(part)),
    'end',
  );
  const isWord = all.length > 2 && [all[0], all.at(-1)].every((part) => assertion(part, 'word')?.raw === '\\b');
  const parts = isWord ? all.slice(1, -1) : all.filter((part) => part !== first && part !== last);
  const call = context.regex.flags.call ?? 'search';
  if (call === 'search') return { parts, start: unitOf(first), end: unitOf(last), isWord };
  const end = call === 'fullmatch' ? 'text' : unitOf(last);
  return { parts: isWord ? all : parts, start: 'text', end, isWord: false };
}

function isCondition(part: Part): boolean {
  return 'meaning' in part && part.meaning.kind === 'condition' && part.meaning.subject !== 'rest';
}

function takesTheRest(part: Part): boolean {
  return (
    'meaning' in part && part.meaning.kind === 'stretch' && part.meaning.until === 'end' && part.meaning.canBeEmpty
  );
}

function placeOf({ start, end, isWord }: Framed): string {
  if (start && end && start !== end)
    return start === 'text'
      ? 'from the start of the text to the end of a line'
      : 'from the start of a line to the end of the text';
  if (start && end) return start === 'line' ? 'as a whole line' : 'as the whole text';
  const unit = start ?? end;
  if (unit) return `at the ${start ? 'start' : 'end'} of ${unit === 'line' ? 'a line' : 'the text'}`;
  return isWord ? 'between word boundaries' : '';
}

function emptyPlace(framed: Framed): string {
  const { start, end } = framed;
  return start && end ? `an empty ${start}` : placeOf(framed).replace(/^at /, '') || 'nothing (empty text)';
}

/** The conditions first, with those of one verb together, and then the rest in order. */
function bodyOf({ parts }: Framed, brief: Brief): string {
  const others = parts.filter((part) => !isCondition(part));
  // After conditions, a `.*` only takes the text that they are about.
  const rest = others.length < parts.length && others.every(takesTheRest) ? [] : others;
  const clauses = new Map<string, { verb: string; place: string; objects: string[] }>();
  for (const part of parts)
    if ('meaning' in part && part.meaning.kind === 'condition' && isCondition(part)) {
      const { verb, object, place } = conditionWords(part.meaning, brief);
      const clause = clauses.get(verb + place) ?? { verb, place, objects: [] };
      clauses.set(verb + place, clause);
      clause.objects.push(object);
    }
  return [
    ...[...clauses.values()].map(
      ({ verb, place, objects }) =>
        `${verb} ${listOf(objects.length > 1 ? objects.map(bracketed) : objects, verb.includes(' not') ? 'or' : 'and')}${place}`,
    ),
    ...(rest.length > 0 ? [inOrder(brief.ofParts(rest))] : []),
  ].join('; ');
}

/** Ends a long text after one of its parts, outside quotes and brackets where it can. */
function cutAtPart(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  const cuts: { at: number; depth: number }[] = [];
  let depth = 0;
  for (const { 0: token, index } of withoutQuoted(text)
    .slice(0, MAX_LENGTH)
    .matchAll(/[()]|[,;] /g)) {
    if (token === '(') depth++;
    else if (token === ')') depth = Math.max(0, depth - 1);
    else cuts.push({ at: index, depth });
  }
  const cut = cuts.findLast((each) => each.depth === 0 && each.at > MAX_LENGTH / 2) ?? cuts.at(-1);
  if (!cut) return `${Array.from(text).slice(0, MAX_LENGTH).join('')}…`;
  return `${text.slice(0, cut.at)}, …${')'.repeat(cut.depth)}`;
}
