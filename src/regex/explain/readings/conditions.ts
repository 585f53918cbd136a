// Lookarounds that state a rule for a whole text: it contains a digit, has 8 to 20 characters, does not end with a dot.
import { containmentOf, runOf } from '../../meaning/familiar-languages';
import type * as AST from '../../syntax/ast';
import { ancestorsOf, isCharacterLike, isEdge, isGroup, isLookaround } from '../../syntax/tree';
import { isLineEdge } from '../surroundings';
import { contentsOf } from './lists';
import type { PartLanguages } from './part-languages';
import { type Elements, type Reading, readingOf, type Requirement, type Subject } from './reading';

interface Found {
  readonly requirement: Requirement;
  readonly negate?: boolean;
  readonly isOneLine?: boolean;
}

export function conditionReadings(elements: Elements, languages: PartLanguages): Reading[] {
  return elements.flatMap((look) => {
    const [alternative, another] = isLookaround(look) ? look.alternatives : [];
    if (!isLookaround(look) || !alternative || another) return [];
    const body = alternative.elements;
    const isAhead = look.kind === 'lookahead';
    const inner = isAhead && isEdge(body[0], 'start') ? body[0] : undefined;
    const anchor = anchorBeside(look, isAhead ? 'start' : 'end');
    // `(?=^…)` is an anchor itself, while `(?!^…)` holds everywhere else too.
    const isAtStart = isAhead && startsTheCall(look, languages);
    if (inner && !anchor && !isAtStart && look.negate) return [];
    const edge = anchor ?? inner;
    const isLine = edge && isLineEdge(edge, languages.context.regex.flags);
    const subject: Subject = isLine ? 'line' : edge || isAtStart ? 'text' : 'rest';
    const found = isAhead
      ? ofLookahead(body.slice(inner ? 1 : 0), look.negate, subject, languages)
      : ofLookbehind(body, subject);
    if (!found || (isAhead && endsElsewhere(body.at(-1), found, languages))) return [];
    const { requirement, negate = look.negate, isOneLine = false } = found;
    // A search that goes on past the line is about all that follows.
    const isPastLine = subject === 'line' && found.isOneLine === false;
    return readingOf([look], {
      kind: 'condition',
      subject: isPastLine ? 'rest' : subject,
      negate,
      requirement,
      isOneLine: isOneLine && (subject === 'rest' || (subject === 'text' && !takesOneLine(languages))),
    });
  });
}

/** Whether the call `match` or `fullmatch` tries a lookaround at the start of the text alone. */
function startsTheCall(look: AST.LookaroundAssertion, { context }: PartLanguages): boolean {
  const { call, sticky } = context.regex.flags;
  const { parent } = look;
  return (
    call !== undefined &&
    sticky &&
    parent.type === 'Alternative' &&
    parent.parent.type === 'Pattern' &&
    parent.elements.every(({ type, start }) => type === 'Assertion' || start > look.start)
  );
}

/** The `^` or `$` that holds at the same place as an assertion. */
function anchorBeside(node: AST.Element, kind: 'start' | 'end'): AST.Element | undefined {
  const { parent } = node;
  if (parent.type !== 'Alternative') return undefined;
  const at = parent.elements.indexOf(node);
  const sides = [parent.elements.slice(0, at).reverse(), parent.elements.slice(at + 1)];
  const [before = [], after = []] = sides.map((side) => {
    const consumer = side.findIndex(({ type }) => type !== 'Assertion');
    return consumer < 0 ? side : side.slice(0, consumer);
  });
  const isOutermost = kind === 'start' ? before.length === at : after.length === sides[1]?.length;
  const own = (node.type === 'Assertion' ? [...before, ...after] : kind === 'start' ? before : after).find((each) =>
    isEdge(each, kind),
  );
  return own ?? (isOutermost && isGroup(parent.parent) ? anchorBeside(parent.parent, kind) : undefined);
}

/** Whether the pattern accepts only texts without a line break, so that "the first line" is all of them. */
function takesOneLine(languages: PartLanguages): boolean {
  const { pattern, nodes, flags } = languages.context.regex;
  return (
    (flags.call === 'fullmatch' || pattern.alternatives.every(({ elements }) => isEdge(elements.at(-1), 'end'))) &&
    nodes.every(
      (node) =>
        !isCharacterLike(node) ||
        !/^(?:Alternative|Quantifier)$/.test(node.parent.type) ||
        languages.oneCharacterOf(node)?.has(0x0a) === false ||
        ancestorsOf(node).some(isLookaround),
    )
  );
}

/** Whether a last `$` is the end of the text where the search keeps to a line, or the other way round. */
function endsElsewhere(last: AST.Element | undefined, { isOneLine }: Found, languages: PartLanguages): boolean {
  if (!last || !isEdge(last, 'end') || isOneLine === undefined) return false;
  return isLineEdge(last, languages.context.regex.flags) ? !isOneLine : isOneLine && !takesOneLine(languages);
}

function ofLookbehind(body: Elements, subject: Subject): Found | undefined {
  const isPlain = body.length > 0 && body.every(({ type }) => type !== 'Assertion');
  return subject !== 'rest' && isPlain ? { requirement: { kind: 'ends', what: body } } : undefined;
}

function ofLookahead(
  written: Elements,
  negate: boolean,
  subject: Subject,
  languages: PartLanguages,
): Found | undefined {
  const wildcardLoop = (element: AST.Element | undefined): (AST.Quantifier & { isOneLine: boolean }) | undefined => {
    const [loop, more] = element ? contentsOf([element]) : [];
    const wildcard = loop?.type === 'Quantifier' && !more ? languages.wildcardOf(loop.element) : undefined;
    return wildcard && loop?.type === 'Quantifier' ? { ...loop, ...wildcard } : undefined;
  };
  const takesAny = (element: AST.Element | undefined): boolean =>
    wildcardLoop(element)?.min === 0 && wildcardLoop(element)?.max === Infinity;
  const hasEnd = isEdge(written.at(-1), 'end');
  const whole = hasEnd ? written.slice(0, -1) : written;
  const first = wildcardLoop(whole[0]);

  if (whole.length === 0)
    return hasEnd && negate && subject !== 'rest'
      ? { requirement: { kind: 'length', min: 1, max: Infinity }, negate: false }
      : undefined;
  if (first && whole.length === 1) return lengthRule(first, hasEnd, negate);
  const hasOpenEnd = takesAny(whole.at(-1));
  const body = hasOpenEnd ? whole.slice(0, -1) : whole;
  const reachesEnd = hasEnd && !hasOpenEnd;
  const dfa = languages.of(body, reachesEnd ? 'nothing' : 'anything');
  const counted = dfa && !reachesEnd ? containmentOf(dfa, languages.everything) : undefined;
  if (counted)
    return { requirement: { kind: 'count', set: counted.set, count: counted.count }, isOneLine: counted.isOneLine };
  if (first && takesAny(body[0]) && body.length > 1)
    return { requirement: { kind: reachesEnd ? 'ends' : 'contains', what: body.slice(1) }, isOneLine: first.isOneLine };
  if (subject === 'rest' || body.some(({ type }) => type === 'Assertion')) return undefined;
  const run = dfa && reachesEnd ? runOf(dfa) : undefined;
  return { requirement: run ? { kind: 'only', set: run.set } : { kind: reachesEnd ? 'is' : 'starts', what: body } };
}

function lengthRule(
  { min, max, isOneLine }: AST.Quantifier & { isOneLine: boolean },
  hasEnd: boolean,
  negate: boolean,
): Found | undefined {
  const most = hasEnd ? max : Infinity;
  if (min === 0 && most === Infinity) return undefined;
  if (!negate) return { requirement: { kind: 'length', min, max: most }, isOneLine };
  return most === Infinity
    ? { requirement: { kind: 'length', min: 0, max: min - 1 }, negate: false, isOneLine }
    : undefined;
}
