// Rewrites that leave the matcher's work as it is, but turn what an automaton can only bound into what it can follow.
import { CharSet } from '../chars/char-set';
import { withConditionalsDecided } from '../terms/conditionals';
import { allTerms, equalsOf, mapSubterms, oneCharacterOf, restAfter, type Term, type TermOf } from '../terms/term';

const MAX_VALUES = 4;
const MAX_SIZE_AFTER_SPLIT = 1_500;

export function preprocessed(root: Term, unicode: boolean): Term {
  const terms = allTerms(root);
  let result = terms.some((term) => term.kind === 'choice' && term.isMerged) ? withClassesMerged(root) : root;
  if (terms.some((term) => term.kind === 'backreference')) {
    result = withConditionalsDecided(result);
    result = splitOnCaptures(
      result,
      allTerms(result).filter((term) => term.kind === 'backreference'),
      unicode,
    );
  }
  const looksAhead = (term: Term): boolean =>
    term.kind === 'look' || (term.kind === 'edge' && !!term.allowsLastNewline);
  return terms.some(looksAhead) ? withTailConsumed(result) : result;
}

/** `a\w|a\d` becomes `a[\w\d]`, where the engine does the same. */
function withClassesMerged(term: Term): Term {
  const inner = mapSubterms(term, withClassesMerged);
  if (inner.kind !== 'choice' || !inner.isMerged) return inner;
  const flat = (part: Term): Term[] => (part.kind === 'sequence' ? part.terms.flatMap(flat) : [part]);
  const rows = inner.options.map(flat);
  const set = CharSet.unionOf(rows.flatMap((row) => row.slice(-1)).flatMap((last) => oneCharacterOf(last) ?? []));
  const { span } = inner;
  return { kind: 'sequence', terms: [...(rows[0]?.slice(0, -1) ?? []), { kind: 'chars', set, span }], span };
}

/** Nothing comes after a lookahead at the end of a pattern, so it might as well consume. */
function withTailConsumed(term: Term): Term {
  switch (term.kind) {
    case 'look':
      return term.behind || term.negate ? term : withTailConsumed(term.body);
    case 'edge':
      return term.allowsLastNewline ? restAfter(term) : term;
    case 'capture':
      return { ...term, body: withTailConsumed(term.body) };
    case 'choice':
      return { ...term, options: term.options.map(withTailConsumed) };
    case 'sequence':
      return { ...term, terms: [...term.terms.slice(0, -1), ...term.terms.slice(-1).map(withTailConsumed)] };
    default:
      return term;
  }
}

/** `(["'])a\1` becomes `"a"|'a'`: where a group has only a few values, each is a case of its own. */
function splitOnCaptures(term: Term, references: readonly TermOf<'backreference'>[], unicode: boolean): Term {
  if (term.kind === 'look' && term.behind) return term;
  const inner = mapSubterms(term, (part) => splitOnCaptures(part, references, unicode));
  if (inner.kind !== 'sequence') return inner;
  let { terms } = inner;
  for (let index = terms.length - 2; index >= 0; index--) {
    const group = terms[index];
    if (group?.kind !== 'capture') continue;
    const own = references.filter(({ groups }) => groups.includes(group.group));
    const isLocal = own.every(
      ({ groups, span, asks }) =>
        !asks && groups.length === 1 && span.start >= group.span.end && span.end <= inner.span.end,
    );
    const values = own.length > 0 && isLocal ? valuesOf(group.body, own, unicode) : undefined;
    const rest: Term = { kind: 'sequence', terms: terms.slice(index + 1), span: inner.span };
    if (!values || values.length * allTerms(rest).length > MAX_SIZE_AFTER_SPLIT) continue;
    const options = values.map((value): Term => {
      const spelled = ({ span }: Term): Term => ({
        kind: 'sequence',
        terms: value.map((set) => ({ kind: 'chars', set, span })),
        span,
      });
      const substitute = (part: Term): Term =>
        part.kind === 'backreference' && part.groups[0] === group.group ? spelled(part) : mapSubterms(part, substitute);
      return { kind: 'sequence', terms: [{ ...group, body: spelled(group.body) }, substitute(rest)], span: inner.span };
    });
    terms = [...terms.slice(0, index), { kind: 'choice', options, span: group.span }];
  }
  return { ...inner, terms };
}

/** A text, as the set that the references match at each position. */
type Value = readonly CharSet[];

/** The texts that a term can match, in the order that it tries them. Undefined where there are too many. */
function valuesOf(term: Term, references: readonly TermOf<'backreference'>[], unicode: boolean): Value[] | undefined {
  const few = (values: Value[] | undefined): Value[] | undefined =>
    values && values.length <= MAX_VALUES ? values : undefined;
  const inRow = (terms: readonly Term[]): Value[] | undefined =>
    terms.reduce<Value[] | undefined>(
      (heads, part) => {
        const tails = heads && valuesOf(part, references, unicode);
        return few(tails && heads.flatMap((head) => tails.map((tail) => [...head, ...tail])));
      },
      [[]],
    );
  const anyOf = (lists: readonly (Value[] | undefined)[]): Value[] | undefined =>
    lists.every((list) => list !== undefined) ? few(lists.flat()) : undefined;
  switch (term.kind) {
    case 'chars': {
      if (term.set.size > MAX_VALUES) return undefined;
      const members = term.set.ranges.flatMap(([first, last]) =>
        Array.from({ length: last - first + 1 }, (_, offset) => CharSet.range(first + offset)),
      );
      const isAlone = members.every((member) => references.every((each) => equalsOf(member, each, unicode).size === 1));
      return isAlone ? members.map((member) => [member]) : undefined;
    }
    case 'sequence':
      return term.isAtomic ? undefined : inRow(term.terms);
    case 'choice':
      return anyOf(term.options.map((option) => valuesOf(option, references, unicode)));
    case 'repeat': {
      if (term.body.kind !== 'chars' || term.max > 10) return undefined;
      const counts = Array.from({ length: term.max - term.min + 1 }, (_, step) =>
        term.greedy ? term.max - step : term.min + step,
      );
      return anyOf(counts.map((count) => inRow(Array.from({ length: count }, () => term.body))));
    }
    default:
      return undefined;
  }
}
