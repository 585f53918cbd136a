// Takes a regex from polynomial to linear time, one cause at a time.
import type { Budget } from '../automaton/budget';
import { allMatchesVerdict, stepsOfAllMatches } from '../backtracking/all-matches';
import { verdictWithin } from '../backtracking/analyze';
import { STEPS_PER_UNIT } from '../backtracking/growth';
import type { Slowdown, Verdict } from '../backtracking/verdict';
import { witnessInput } from '../backtracking/witness';
import { edited } from '../parse';
import type { Regex } from '../regex';
import { groupsChangedBy } from '../equivalence/compare';
import { matchesIn } from '../examples/matches';
import { sampleText } from '../examples/sample-text';
import { match } from '../matcher/match';
import { programOf } from '../matcher/program';
import type * as AST from '../syntax/ast';
import { termsAround } from '../terms/term';
import { chainRewrites, withSecondLoopNarrowed } from './chain-rewrites';
import { leadingGuard } from './leading-guards';
import { canNarrow, withoutOpeningDelimiter } from './narrowings';
import { recount, rewritten } from './pattern-text';
import type { Repair, Starts } from './repair';
import { type Guess, type Guesser, rewritesOf } from './rewrites';

/** A regex on its way to linear time. */
export interface Stage {
  readonly regex: Regex;
  readonly verdict: Verdict;
  /** The searches for which the steps so far are proved. */
  readonly starts: Starts;
}

const MAX_STEPS = 12;
/** A witness is run with enough pumps to take this many steps. A rewrite that lowers the degree saves most of them. */
const TRIAL_STEPS = 8_000;
const MAX_TRIAL_REPEATS = 1_024;
/** A smaller saving may be all that there is, where other alternatives are slow on the same input. */
const SAVINGS = [2, 1.2];
/** From the smallest change in meaning to the largest. A lower limit would cut ordinary texts short. */
const LIMITS = [1_000, 250];
const TRIAL_LIMIT = 10;
/** Limits that add up double the steps, and two that multiply take them near to four times as many. */
const MULTIPLIED_RATIO = 2.6;
const MULTIPLIED_STEPS = 500_000;

export class PolynomialRepairs {
  private readonly verdicts = new Map<string, Verdict>();
  private readonly samples = new Map<Regex, readonly string[]>();
  private readonly rewritten = new Map<string, Regex | undefined>();

  /** With `countsAllMatches`, the goal is linear time for all matches together. `preferred` guesses are tried first. */
  constructor(
    private readonly budget: Budget,
    private readonly countsAllMatches: boolean,
    private readonly preferred: Guesser = () => [],
  ) {}

  stageOf(regex: Regex, starts: Starts): Stage {
    let verdict = this.verdicts.get(regex.source) ?? verdictWithin(regex, this.budget);
    if (this.countsAllMatches && verdict.kind === 'linear') verdict = allMatchesVerdict(regex) ?? verdict;
    this.verdicts.set(regex.source, verdict);
    return { regex, verdict, starts };
  }

  /** As far as rewrites go that keep every match and capture of such searches. */
  exactly(from: Stage, starts: Starts): Stage {
    return this.advanced(from, (stage, slowdown) => this.exactStep(stage, slowdown, starts));
  }

  /** The same, and where no exact step is left, a loop gives up its opening delimiter. */
  withoutDelimiters(from: Stage, starts: Starts): Stage {
    return this.advanced(from, (stage, slowdown) => {
      const rewrites = loopsOf(slowdown, stage.regex).flatMap((loop) => withoutOpeningDelimiter(loop, stage.regex));
      const narrowed = this.firstThatHelps(stage.regex, slowdown, rewrites, Math.min(...SAVINGS));
      return narrowed ? this.stageOf(narrowed, stage.starts) : this.exactStep(stage, slowdown, starts);
    });
  }

  /** The same, where the second of two loops gives up a separator, or a first character that the other loop takes. */
  withLoopsApart(from: Stage, starts: Starts): Stage {
    return this.advanced(from, (stage, slowdown) => {
      const exact = this.exactStep(stage, slowdown, starts);
      const [first, second] = loopsOf(slowdown, stage.regex);
      if (exact || !first || !second || !canNarrow(second)) return exact;
      const rewrites = withSecondLoopNarrowed(first, second, stage.regex);
      const narrowed = this.firstThatHelps(stage.regex, slowdown, rewrites, Math.min(...SAVINGS));
      return narrowed && this.stageOf(narrowed, stage.starts);
    });
  }

  /** With a limit on as few loops as will do, at most `most`, and as high as will do. */
  bounded(from: Stage, most = MAX_STEPS): Repair | undefined {
    for (const limit of LIMITS) {
      let lost: Repair['lost'];
      let count = 0;
      const { regex, verdict, starts } = this.advanced(from, (stage, slowdown) => {
        if (count++ === most) return undefined;
        const loop = loopsOf(slowdown, stage.regex).findLast(
          (each) => each.max > limit && each.min < limit && canNarrow(each),
        );
        const next = loop && edited(stage.regex, [recount(loop, loop.min, limit)]);
        const term = loop && termsAround(stage.regex.lowering.root, loop).at(-1);
        const text =
          term?.kind === 'repeat'
            ? [0, 1, 2].map((variant) => sampleText(term.body, variant)).find(Boolean)
            : undefined;
        if (!next || !text) return undefined;
        lost ??= { text, repeats: limit + 1 };
        return this.stageOf(next, stage.starts);
      });
      if (verdict.kind === 'linear' && lost && (limit === LIMITS.at(-1) || !this.limitsMultiply(regex, limit, from)))
        return { source: regex.source, changedGroups: [], isLinear: true, starts, lost };
    }
    return undefined;
  }

  /** Whether the slow input takes far more than twice the steps when the limits double. Small ones show that cheaply. */
  private limitsMultiply(regex: Regex, limit: number, { verdict }: Stage): boolean {
    const loops = regex.nodes.filter((node) => node.type === 'Quantifier').filter(({ max }) => max === limit);
    if (loops.length < 2 || verdict.kind !== 'polynomial') return false;
    const input = witnessInput(verdict.slowdowns[0].witness, 4 * TRIAL_LIMIT);
    const [few = 0, more = 0] = [TRIAL_LIMIT, 2 * TRIAL_LIMIT].map((max) => {
      const edits = loops.map((loop) => recount(loop, Math.min(loop.min, max), max));
      return this.steps(edited(regex, edits) ?? regex, input, MULTIPLIED_STEPS);
    });
    return more >= Math.min(MULTIPLIED_RATIO * few, MULTIPLIED_STEPS);
  }

  private advanced(from: Stage, step: (stage: Stage, slowdown: Slowdown) => Stage | undefined): Stage {
    let stage = from;
    for (let count = 0; count < MAX_STEPS && stage.verdict.kind === 'polynomial'; count++) {
      const next = step(stage, stage.verdict.slowdowns[0]);
      if (!next) break;
      stage = next;
    }
    return stage;
  }

  private exactStep(stage: Stage, slowdown: Slowdown, starts: Starts): Stage | undefined {
    const { regex } = stage;
    const guards = regex.nodes.flatMap((node) => {
      const guard = node.type === 'Quantifier' ? leadingGuard(node, regex, starts) : undefined;
      return guard ? [guard] : [];
    });
    for (const saving of SAVINGS) {
      const exact = this.rewrittenExactly(regex, slowdown, saving);
      if (exact) return this.stageOf(exact, stage.starts);
      const guarded = this.firstThatHelps(regex, slowdown, guards, saving);
      if (guarded) return this.stageOf(guarded, starts);
    }
    return undefined;
  }

  /** It holds from every start, so the searches for each kind of start share it. */
  private rewrittenExactly(regex: Regex, slowdown: Slowdown, saving: number): Regex | undefined {
    const key = `${saving} ${regex.source}`;
    if (!this.rewritten.has(key)) {
      const loops = loopsOf(slowdown, regex);
      const [first, second] = loops;
      const rewrites = [
        ...loops.flatMap((loop) => this.preferred(loop, regex)),
        ...(first && second ? chainRewrites(first, second, regex) : []),
        ...loops.flatMap((loop) => rewritesOf(loop, regex)),
      ];
      const isExact = (next: Regex): boolean =>
        this.agreeOnSamples(regex, next, slowdown) && groupsChangedBy(regex, next, this.budget)?.length === 0;
      this.rewritten.set(key, this.firstThatHelps(regex, slowdown, rewrites, saving, isExact));
    }
    return this.rewritten.get(key);
  }

  /** Most guesses are wrong, and a few inputs show that for far less than a failed proof costs. */
  private agreeOnSamples(regex: Regex, next: Regex, { witness }: Slowdown): boolean {
    const samples =
      this.samples.get(regex) ??
      [0, 1, 2, 3, 4, 5].flatMap((variant) => sampleText(regex.lowering.root, variant) ?? []);
    this.samples.set(regex, samples);
    return [...samples, witnessInput(witness, 3)].every(
      (text) => JSON.stringify(matchesIn(regex, text, 1)) === JSON.stringify(matchesIn(next, text, 1)),
    );
  }

  /** The slow input has to get faster by a factor, and the analysis must still be able to tell. */
  private firstThatHelps(
    regex: Regex,
    { witness }: Slowdown,
    rewrites: readonly Guess[],
    saving: number,
    isAllowed: (next: Regex) => boolean = () => true,
  ): Regex | undefined {
    if (rewrites.length === 0) return undefined;
    let repeats = 4;
    while (repeats < MAX_TRIAL_REPEATS && this.steps(regex, witnessInput(witness, repeats), TRIAL_STEPS) < TRIAL_STEPS)
      repeats = Math.ceil(repeats * 1.5);
    const input = witnessInput(witness, repeats);
    const goal = Math.floor(this.steps(regex, input, 8 * TRIAL_STEPS) / saving);
    for (const rewrite of rewrites) {
      const next = rewritten(regex, rewrite);
      if (!next || this.steps(next, input, goal) >= goal || !isAllowed(next)) continue;
      if (/^(?:linear|polynomial)$/.test(this.stageOf(next, 'anywhere').verdict.kind)) return next;
    }
    return undefined;
  }

  private steps(regex: Regex, input: string, maxSteps: number): number {
    const program = programOf(regex);
    if (!program) return Infinity;
    const steps = this.countsAllMatches
      ? stepsOfAllMatches(program, input, maxSteps)
      : match(program, input, { maxSteps }).steps;
    this.budget.spend(1 + steps / STEPS_PER_UNIT);
    return steps;
  }
}

/** The loops that a slowdown blames, in the pattern's order. */
function loopsOf({ cause }: Slowdown, { nodes }: Regex): AST.Quantifier[] {
  return nodes.filter(
    (node): node is AST.Quantifier =>
      node.type === 'Quantifier' &&
      [cause.loop, ...cause.others].some(({ start, end }) => start === node.start && end === node.end),
  );
}
