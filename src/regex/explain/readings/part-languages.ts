// The languages of a pattern's parts, worked out under one budget.
import type { Span } from '../../../text/span';
import { Budget } from '../../automaton/budget';
import { CharSet, DIGITS, lastCharacter, LINE_BREAKS } from '../../chars/char-set';
import { type Dfa, dfaOf, isSelfContained } from '../../meaning/dfa';
import type * as AST from '../../syntax/ast';
import { holeIn } from '../../syntax/holes';
import { allTerms, mapSubterms, oneCharacterOf, type Term, termOf } from '../../terms/term';
import type { ExplainContext } from '../context';
import { spanOfAll } from './reading';

/** About 10 ms. Parts that are reached after that are spelled out. */
const UNITS_FOR_A_PATTERN = 60_000;
const UNITS_FOR_A_PART = 6_000;

export class PartLanguages {
  readonly everything: CharSet;
  private readonly terms = new Map<Span, Term>();
  private readonly known = new Map<string, Dfa | undefined>();
  private readonly budget = new Budget(UNITS_FOR_A_PATTERN);

  constructor(readonly context: ExplainContext) {
    this.everything = CharSet.range(0, lastCharacter(context.regex.flags));
    const root = termOf(context.regex);
    // A node serves as its term's span. The outermost term is met first, and stands for it.
    for (const term of root ? allTerms(root) : [])
      for (const span of [term.span, term.groupedSpan ?? term.span])
        if (!this.terms.has(span)) this.terms.set(span, term);
  }

  /** Undefined where the nodes hold an assertion, a backreference or a hole, or take too much work. */
  of(nodes: readonly AST.Node[], rest: 'nothing' | 'anything' = 'nothing'): Dfa | undefined {
    const span = spanOfAll(nodes);
    const body: Term = { kind: 'chars', set: this.everything, span };
    const any: Term = { kind: 'repeat', body, min: 0, max: Infinity, greedy: true, firstGroup: 1, lastGroup: 0, span };
    return this.ofTerms(nodes, rest, (terms) => (rest === 'anything' ? [...terms, any] : terms));
  }

  /** The language of nodes, where a `\d` that knows every script is read as 0–9. */
  ofNumber(nodes: readonly AST.Node[]): Dfa | undefined {
    if (!this.context.regex.flags.dialect.semantics.hasUnicodeEscapes) return this.of(nodes);
    const narrowed = (term: Term): Term =>
      term.kind === 'chars' ? { ...term, set: this.withPlainDigits(term.set) } : mapSubterms(term, narrowed);
    return this.ofTerms(nodes, 'number', (terms) => terms.map(narrowed));
  }

  /** `charactersIn`, with `\d` read likewise. */
  charactersInNumber(node: AST.Node): CharSet | undefined {
    const set = this.charactersIn(node);
    return set && this.withPlainDigits(set);
  }

  private withPlainDigits(set: CharSet): CharSet {
    const { flags } = this.context.regex;
    const digits = flags.dialect.escapeSet('digit', { ...flags, ascii: false }, flags);
    return digits.isSubsetOf(set) ? set.subtract(digits).union(DIGITS) : set;
  }

  /** The language of nodes where a group has captured a given character. */
  given(group: AST.CapturingGroup, character: string, nodes: readonly AST.Node[]): Dfa | undefined {
    const number = this.context.regex.groups.indexOf(group) + 1;
    return this.ofTerms(nodes, character, (terms) =>
      terms.map((term) => withCaptured(term, number, CharSet.ofText(character))),
    );
  }

  /** Each answer is kept, so that asking again costs none of the budget. */
  private ofTerms(nodes: readonly AST.Node[], variant: string, change: (terms: Term[]) => Term[]): Dfa | undefined {
    const span = spanOfAll(nodes);
    const key = `${span.start} ${span.end} ${variant}`;
    if (this.known.has(key) || this.budget.isUsedUp) return this.known.get(key);
    const terms = nodes.map((node) => this.termFor(node));
    const { unicode } = this.context.regex.flags;
    const dfa = terms.every((term) => term !== undefined)
      ? this.budget.attempt(UNITS_FOR_A_PART, (share) =>
          dfaOf({ kind: 'sequence', terms: change(terms), span }, unicode, share),
        )
      : undefined;
    this.known.set(key, dfa);
    return dfa;
  }

  /** Every character that a node may consume. Undefined where it has no language. */
  charactersIn(node: AST.Node): CharSet | undefined {
    const term = this.termFor(node);
    if (term?.kind === 'chars') return term.set;
    return term && isSelfContained(term)
      ? CharSet.unionOf(allTerms(term).flatMap((each) => (each.kind === 'chars' ? each.set : [])))
      : undefined;
  }

  oneCharacterOf(node: AST.Node | undefined): CharSet | undefined {
    const term = node && this.termFor(node);
    return term && oneCharacterOf(term);
  }

  /** For `.`, `[^]` and their like, whether line breaks are left out. Undefined for any other node. */
  wildcardOf(node: AST.Node): { isOneLine: boolean } | undefined {
    const set = this.oneCharacterOf(node);
    return set && this.everything.subtract(set).isSubsetOf(LINE_BREAKS) ? { isOneLine: !set.has(0x0a) } : undefined;
  }

  private termFor(node: AST.Node): Term | undefined {
    return holeIn(this.context.holes, node) ? undefined : this.terms.get(node);
  }
}

/** Turns `\1` into the captured character, and `(?!\1)[^x]` into one set. */
function withCaptured(term: Term, group: number, set: CharSet): Term {
  if (term.kind === 'backreference' && term.groups.join() === String(group))
    return { kind: 'chars', set, span: term.span };
  const inner = mapSubterms(term, (part) => withCaptured(part, group, set));
  const [guard, taken, more] = inner.kind === 'sequence' ? inner.terms : [];
  const isGuard = guard?.kind === 'look' && guard.negate && !guard.behind;
  return isGuard && guard.body.kind === 'chars' && taken?.kind === 'chars' && !more
    ? { ...taken, set: taken.set.subtract(guard.body.set) }
    : inner;
}
