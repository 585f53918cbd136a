// Alternatives that an earlier one always beats, as `m` does `ms` in `(\d+)(m|ms)`. Samples find the suspects, the
// equivalence check proves that one is never taken, and the step matcher shows what another order would give.
import { insert } from '../../text/span';
import { Budget } from '../automaton/budget';
import { edited } from '../parse';
import type { Regex } from '../regex';
import { groupsChangedBy } from '../equivalence/compare';
import { groupsIn } from '../equivalence/tagged-nfa';
import { type GroupTexts, matchesIn } from '../examples/matches';
import { sampleText } from '../examples/sample-text';
import type * as AST from '../syntax/ast';
import { ancestorsOf, type Container, isGroup, isLookaround } from '../syntax/tree';
import { passingThrough, withRoot } from '../terms/paths';
import { allTerms, type LoweredRegex, mapSubterms, type Term, type TermOf, termOf } from '../terms/term';

export interface Shadowing {
  readonly loser: AST.Alternative;
  readonly winner: AST.Alternative;
  /** Their group's alternatives, each before those that beat it. */
  readonly order: readonly AST.Alternative[];
  readonly input: string;
  /** The first match in the input as it is, and with the loser first. */
  readonly actual: GroupTexts;
  readonly wanted: GroupTexts;
}

const UNITS = 150_000;
const SAMPLES = [0, 1, 2, 3];

/** At most one for each group of alternatives. `matters` tells whether the code would notice the difference. */
export function shadowedAlternatives(regex: Regex, matters: (found: Shadowing) => boolean): Shadowing[] {
  const root = termOf(regex);
  if (!root) return [];
  const budget = new Budget(UNITS);
  const choices = new Map(
    allTerms(root).flatMap((term) => (term.kind === 'choice' ? [[`${term.span.start} ${term.span.end}`, term]] : [])),
  );
  return regex.nodes.flatMap((node) => {
    if ((node.type !== 'Pattern' && !isGroup(node)) || node.alternatives.length < 2 || isOrderFree(node)) return [];
    const choice = choices.get(`${node.start} ${node.end}`);
    if (choice?.options.length !== node.alternatives.length) return [];
    return budget.attempt(UNITS, (share) => new AlternativeOrder(regex, node, choice, share).shadowing(matters)) ?? [];
  });
}

/** A lookaround asks only for a yes or no, and before the end of the text every alternative gets its turn. */
function isOrderFree(node: Container): boolean {
  const next = node.parent?.type === 'Alternative' && node.parent.elements.find(({ start }) => start === node.end);
  return ancestorsOf(node).some(isLookaround) || (next && next.raw === '$') === true;
}

class AlternativeOrder {
  private readonly alone = new Map<Term, LoweredRegex>();

  constructor(
    private readonly regex: Regex,
    private readonly node: Container,
    private readonly choice: TermOf<'choice'>,
    private readonly budget: Budget,
  ) {}

  shadowing(matters: (found: Shadowing) => boolean): Shadowing | undefined {
    const { options } = this.choice;
    for (const [index, option] of options.entries()) {
      this.budget.spend(1 + (index >> 2));
      if (index === 0 || !this.beats(this.choice, option)) continue;
      const at = options.slice(0, index).findIndex((earlier) => this.beats(earlier, option));
      const shown = at < 0 ? undefined : this.evidence(option, options.toSpliced(index, 1).toSpliced(at, 0, option));
      if (!shown) continue;
      // Of several that beat it, the one to name is the one that does so on the input.
      const winsOnInput = (earlier: Term): boolean =>
        this.beats(earlier, option) &&
        matchesIn(this.withOptions([earlier, option]), shown.input, 1)?.[0]?.join() === shown.actual.join();
      const named = Math.max(at, options.slice(0, index).findIndex(winsOnInput));
      const [loser, winner] = [this.node.alternatives[index], this.node.alternatives[named]];
      if (!loser || !winner) continue;
      const found = { ...shown, loser, winner, order: [] };
      if (matters(found) && this.isNeverTaken(loser)) return { ...found, order: this.order() };
    }
    return undefined;
  }

  /** Whether a term takes a part of the option's own text, or takes all of it and leaves the option's groups unset. */
  private beats(term: Term, option: Term): boolean {
    const rival = this.alone.get(term) ?? withRoot(this.regex, term, true);
    this.alone.set(term, rival);
    const groups = groupsIn(option);
    return [0, 1].some((variant) => {
      this.budget.spend();
      const text = sampleText(option, variant);
      const found = text === undefined ? undefined : matchesIn(rival, text, 1)?.[0];
      return !!found && (found[0] !== text || (groups.length > 0 && groups.every((each) => found[each] === undefined)));
    });
  }

  private evidence(option: Term, options: readonly Term[]): Pick<Shadowing, 'input' | 'actual' | 'wanted'> | undefined {
    const path = passingThrough(this.regex.lowering.root, option.span);
    const reordered = this.withOptions(options);
    for (const variant of SAMPLES) {
      const input = sampleText(path, variant) ?? '';
      const [actual, wanted] = [this.regex, reordered].map((each) => matchesIn(each, input, 1)?.[0]);
      if (actual && wanted && actual.some((text, group) => text !== wanted[group])) return { input, actual, wanted };
    }
    return undefined;
  }

  private withOptions(options: readonly Term[]): LoweredRegex {
    this.budget.spend(this.regex.nodes.length);
    const change = (term: Term): Term => (term === this.choice ? { ...term, options } : mapSubterms(term, change));
    return withRoot(this.regex, change(this.regex.lowering.root));
  }

  private isNeverTaken(alternative: AST.Alternative): boolean {
    const without = edited(this.regex, [insert(alternative.start, String.raw`[^\s\S]`)]);
    return !!without && groupsChangedBy(this.regex, without, this.budget)?.length === 0;
  }

  private order(): AST.Alternative[] {
    const { options } = this.choice;
    const sorted: Term[] = [];
    for (const option of options) {
      const at = this.beats(this.choice, option) ? sorted.findIndex((earlier) => this.beats(earlier, option)) : -1;
      sorted.splice(at < 0 ? sorted.length : at, 0, option);
    }
    return sorted.flatMap((option) => this.node.alternatives[options.indexOf(option)] ?? []);
  }
}
