// Terms compiled to a flat list of instructions, so that the matcher needs no recursion.
import { CharSet } from '../chars/char-set';
import { type LoweredRegex, type Lowering, minLength, type Term, type TermOf, termOf } from '../terms/term';

export const enum Op {
  /** Consume one character of `set`. */
  Char,
  /** Consume one character of `set` and stay here; going on without it is the way back. */
  Star,
  /** Go on, and keep `target` as the way back. */
  Fork,
  /** Go to `target`, and keep the next instruction as the way back. */
  ForkLazy,
  Jump,
  /** Store the position in `register`. */
  Mark,
  /** Unset the registers from `register` up to, but not including, `target`. */
  Clear,
  ResetCount,
  /** Decide by the count in `register` whether to go round again or to leave for `target`. */
  Loop,
  /** Count an iteration, and go back to `target`. One that was optional and consumed nothing fails or ends the loop. */
  EndIteration,
  /** Fail where an iteration of this loop has failed from here. Otherwise keep its `Remember`, at `target`, as the way back. */
  Recall,
  Remember,
  /** After a loop that `setsAgain`: copy its group to the registers at `target`, unless they are in use. */
  Hold,
  /** Move such a copy, in `register`, back to its group. */
  Release,
  /** Go back by the next distance that a lookbehind tries. `register` has where it stands, and the next has the distance. */
  StepBack,
  /** Fail unless the position is the one in `register`. */
  Arrive,
  /** Start a lookaround, with the matching `LookFailed` at `target`. */
  Look,
  LookMatched,
  LookFailed,
  /** Start an atomic part: store the stack's height in `register`. */
  Barrier,
  /** End it: drop the ways back since then. */
  Cut,
  /** A term that needs no backtracking of its own: an edge, a boundary, a backreference or an emoji sequence. */
  Test,
  Accept,
  /** In no program: what an instruction comes to at a known dead end. */
  Fail,
}

/** A loop that keeps its count in `register`, and the start of its iteration in the next. */
export interface CountedLoop {
  readonly register: number;
  /** The term's own, since terms come in many shapes and the matcher's loop is to see one. */
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
  readonly endsWhenEmpty: boolean;
  readonly endsEarly: boolean;
  readonly recurses: boolean;
  /** All counts from this one up act alike. */
  readonly lastCount: number;
  readonly outer: CountedLoop | undefined;
}

/** One shape for all operations keeps the matcher's loop monomorphic. */
export interface Instruction {
  readonly op: Op;
  readonly term: Term;
  readonly backward: boolean;
  readonly set: CharSet;
  /** 1 for each ASCII member of `set`: a lookup here is what most steps are. */
  readonly ascii: Uint8Array;
  readonly register: number;
  /** Whether it may leave a way back. */
  readonly branches: boolean;
  /** The innermost counted loop around it, which for `Loop` and `EndIteration` is their own. */
  readonly loops: CountedLoop | undefined;
  target: number;
}

export interface Program {
  readonly instructions: readonly Instruction[];
  /** Group n is in registers 2n and 2n + 1. Loops and lookarounds use those above. Each run resets them. */
  readonly registers: Int32Array;
  readonly groupCount: number;
  readonly unicode: boolean;
  /** Whether the engine tries no place twice, so that a known dead end costs no steps. */
  readonly isLinear: boolean;
  readonly readsUtf8: boolean;
  readonly sticky: boolean;
  readonly retriesEmpty: boolean;
  /** Whether what comes of a place depends on more than the loops around it, as it does with a backreference. */
  readonly hasHistory: boolean;
  /** The registers below this one are not restored once a lookaround or an atomic part has ended. */
  readonly leakedRegisters: number;
  readonly startsInsidePairs: Lowering['startsInsidePairs'];
}

const cache = new WeakMap<LoweredRegex, Program>();

/** Undefined where the pattern names a Unicode property that this engine lacks. */
export function programOf(regex: LoweredRegex): Program | undefined {
  let program = cache.get(regex);
  const term = program ? undefined : termOf(regex);
  if (term) cache.set(regex, (program = compile(term, regex)));
  return program;
}

const asciiTables = new WeakMap<CharSet, Uint8Array>();

function asciiTable(set: CharSet): Uint8Array {
  let table = asciiTables.get(set);
  if (!table) {
    asciiTables.set(set, (table = new Uint8Array(0x80)));
    for (const [first, last] of set.ranges) if (first < 0x80) table.fill(1, first, last + 1);
  }
  return table;
}

function compile(root: Term, { lowering, flags }: LoweredRegex): Program {
  const { groupCount, leaksCaptures, startsInsidePairs } = lowering;
  const instructions: Instruction[] = [];
  let registerCount = 2 * (groupCount + 1);
  let loops: CountedLoop | undefined;
  const held: Instruction[] = [];

  const emit = (op: Op, term: Term, backward: boolean, register = 0, set = CharSet.empty): Instruction => {
    const branches = op === Op.Star || op === Op.Fork || op === Op.ForkLazy || op === Op.Loop;
    const instruction = { op, term, backward, set, ascii: asciiTable(set), register, branches, loops, target: 0 };
    instructions.push(instruction);
    return instruction;
  };

  const iteration = (term: TermOf<'repeat'>, backward: boolean): void => {
    if (term.firstGroup <= term.lastGroup)
      emit(Op.Clear, term, backward, 2 * term.firstGroup).target = 2 * term.lastGroup + 2;
    add(term.body, backward);
  };

  const countedLoop = (term: TermOf<'repeat'>, backward: boolean): void => {
    const count = registerCount;
    registerCount += 2;
    emit(Op.ResetCount, term, backward, count);
    const { min, max, greedy, endsWhenEmpty = false, endsEarly = false, recurses = false } = term;
    const lastCount = max === Infinity ? min : max;
    loops = { register: count, min, max, greedy, endsWhenEmpty, endsEarly, recurses, lastCount, outer: loops };
    const head = instructions.length;
    const loop = emit(Op.Loop, term, backward, count);
    const recall = term.remembersFailures ? emit(Op.Recall, term, backward, count) : undefined;
    emit(Op.Mark, term, backward, count + 1);
    iteration(term, backward);
    emit(Op.EndIteration, term, backward, count).target = head;
    if (recall) {
      const exit = emit(Op.Jump, term, backward);
      recall.target = instructions.length;
      emit(Op.Remember, term, backward, count);
      exit.target = instructions.length;
    }
    loop.target = instructions.length;
    if (term.setsAgain) {
      const hold = emit(Op.Hold, term.body, backward, count);
      hold.target = registerCount;
      registerCount += 2;
      held.push(hold);
    }
    loops = loop.loops?.outer;
  };

  /** At the end of a part that is final once it has matched, and that began when so many groups were held. */
  const release = (before: number): void => {
    for (const { term, target } of held.splice(before)) emit(Op.Release, term, false, target);
  };

  const repeat = (term: TermOf<'repeat'>, backward: boolean): void => {
    const { body, min, max, greedy } = term;
    if (term.remembersFailures) countedLoop(term, backward);
    else if (body.kind === 'chars' && greedy && max === Infinity && min <= 8) {
      for (let i = 0; i < min; i++) add(body, backward);
      emit(Op.Star, body, backward, 0, body.set);
    } else if (term.recurses || term.setsAgain || min > 1 || (max !== 1 && max !== Infinity) || minLength(body) === 0) {
      countedLoop(term, backward);
    } else {
      // `?`, `*` and `+` on a body that always consumes need neither a count nor the check for an empty iteration.
      const skip = min === 0 ? emit(greedy ? Op.Fork : Op.ForkLazy, term, backward) : undefined;
      const head = instructions.length;
      iteration(term, backward);
      if (max === Infinity) emit(greedy ? Op.ForkLazy : Op.Fork, term, backward).target = head;
      if (skip) skip.target = instructions.length;
    }
  };

  const choice = (term: TermOf<'choice'>, backward: boolean): void => {
    const barrier = term.isMerged ? emit(Op.Barrier, term, backward, registerCount++) : undefined;
    const exits: Instruction[] = [];
    term.options.forEach((option, index) => {
      const fork = index < term.options.length - 1 ? emit(Op.Fork, term, backward) : undefined;
      add(option, backward);
      if (!fork) return;
      exits.push(emit(Op.Jump, term, backward));
      fork.target = instructions.length;
    });
    for (const exit of exits) exit.target = instructions.length;
    if (barrier) emit(Op.Cut, term, backward, barrier.register);
  };

  const steppingBack = (term: TermOf<'look'>): void => {
    const origin = registerCount;
    registerCount += 2;
    emit(Op.Mark, term, false, origin);
    emit(Op.ResetCount, term, false, origin + 1);
    emit(Op.StepBack, term, false, origin);
    add(term.body, false);
    emit(Op.Arrive, term, false, origin);
  };

  const add = (term: Term, backward: boolean): void => {
    switch (term.kind) {
      case 'chars':
        emit(Op.Char, term, backward, 0, term.set);
        break;
      case 'sequence': {
        const barrier = term.isAtomic ? emit(Op.Barrier, term, backward, registerCount++) : undefined;
        const before = held.length;
        for (const part of backward ? term.terms.toReversed() : term.terms) add(part, backward);
        if (barrier) release(before);
        if (barrier) emit(Op.Cut, term, backward, barrier.register);
        break;
      }
      case 'choice':
        choice(term, backward);
        break;
      case 'repeat':
        repeat(term, backward);
        break;
      case 'capture':
        emit(Op.Mark, term, backward, 2 * term.group + (backward ? 1 : 0));
        add(term.body, backward);
        emit(Op.Mark, term, backward, 2 * term.group + (backward ? 0 : 1));
        break;
      case 'look': {
        const barrier = registerCount++;
        const start = emit(Op.Look, term, backward, barrier);
        const before = held.length;
        if (term.stepsBack) steppingBack(term);
        else add(term.body, term.behind);
        release(before);
        emit(Op.LookMatched, term, backward, barrier);
        start.target = instructions.length;
        emit(Op.LookFailed, term, backward);
        break;
      }
      default:
        emit(Op.Test, term, backward);
    }
  };

  add(root, false);
  release(0);
  emit(Op.Accept, root, false);
  const { unicode, sticky, retriesEmpty = false, readsUtf8 = false } = flags;
  const leaks = leaksCaptures === true;
  const hasHistory =
    leaks ||
    instructions.some(({ op, term }) => term.kind === 'backreference' || op === Op.Recall || op === Op.StepBack);
  return {
    instructions,
    registers: new Int32Array(registerCount),
    groupCount,
    unicode,
    isLinear: flags.isLinear === true,
    readsUtf8,
    sticky,
    retriesEmpty,
    hasHistory,
    leakedRegisters: leaks ? 2 * (groupCount + 1) : 0,
    startsInsidePairs,
  };
}
