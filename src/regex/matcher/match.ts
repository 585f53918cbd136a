// A backtracking matcher that counts its steps and stops at a budget.
import type { Span } from '../../text/span';
import { type Encoding, encodingOf } from '../chars/utf8';
import type { LoweredRegex, StepsBack, Term, TermOf } from '../terms/term';
import { forgetDeadEnds, NONE, noteDeadEnd, placeOf, stepsOfDeadEnd } from './dead-ends';
import { type CountedLoop, Op, type Program, programOf } from './program';
import { advanceOver, FAILED, type MatchState, splitsSurrogatePair, widthIn } from './text-tests';

/** One attempt of a character, an assertion or a backreference. */
export interface TraceStep {
  readonly term: Term;
  /** Where the search started this try. */
  readonly start: number;
  readonly position: number;
  /** The position afterwards. Undefined where the attempt failed. */
  readonly next: number | undefined;
}

export interface MatchOptions {
  readonly maxSteps: number;
  /** Where the search starts, as `lastIndex` says for g and y. */
  readonly from?: number;
  /** Whether an empty match at `from` is passed over, as `retriesEmpty` asks just after another. */
  readonly mustAdvance?: boolean;
  /** The most iterations of a loop that `recurses`. One more ends the run. */
  readonly maxDepth?: number;
  readonly trace?: (step: TraceStep) => void;
}

export type MatchResult =
  /** `captures[0]` is the whole match. */
  | { readonly kind: 'match'; readonly steps: number; readonly captures: readonly (Span | undefined)[] }
  /** `tooDeep` is the loop that passed `maxDepth`. */
  | { readonly kind: 'no-match' | 'out-of-steps'; readonly steps: number; readonly tooDeep?: Term };

/** A loop that `recurses` overflows the engine's stack after about this many rounds. */
export const MOST_ROUNDS = 2_000;
const QUICK_CHECK_STEPS = 20_000;

/** Whether the regex matches a short input. Undefined where a small budget does not settle it. */
export function accepts(regex: LoweredRegex, input: string, maxSteps = QUICK_CHECK_STEPS): boolean | undefined {
  const program = programOf(regex);
  const kind = program && match(program, input, { maxSteps }).kind;
  return kind === undefined || kind === 'out-of-steps' ? undefined : kind === 'match';
}

/**
 * The stack holds pairs. A first number from 0 up is a way back: an instruction and a position. A negative one is an
 * undo record: a register, complemented, and its earlier value. Past the registers it is a visit: a place, and the steps
 * on arrival. Backtracking to a visit shows that its place is a dead end.
 */
const INITIAL_STACK = new Int32Array(1 << 16);
/** Most runs end within this many steps and two for each character, and would gain nothing from noting dead ends. */
const PLAIN_STEPS = 200;

/** What one `exec` finds. A step is one instruction, or one character that a backreference compares. */
export function match(program: Program, input: string, options: MatchOptions): MatchResult {
  const encoding = program.readsUtf8 ? encodingOf(input) : undefined;
  if (encoding) return matchEncoded(program, encoding, options);
  const { maxSteps, from = 0, mustAdvance = false, maxDepth = 2 ** 30 - 1, trace } = options;
  // A whole number keeps the loop on integer arithmetic.
  return run(program, input, { maxSteps: Math.min(maxSteps, 2 ** 30) | 0, from, mustAdvance, maxDepth, trace });
}

/** Runs on a text's bytes, and tells of places in the text. */
function matchEncoded(program: Program, { bytes, offsets }: Encoding, options: MatchOptions): MatchResult {
  const { from = 0, trace } = options;
  const inText = (at: number): number => offsets[at] ?? 0;
  const result = match(program, bytes, {
    ...options,
    from: from === 0 ? 0 : offsets.findLastIndex((offset) => offset < from + 1) + Number(from > inText(bytes.length)),
    trace:
      trace &&
      (({ term, start, position, next }) => {
        trace({ term, start: inText(start), position: inText(position), next: next && inText(next) });
      }),
  });
  if (result.kind !== 'match') return result;
  const captures = result.captures.map((span) => span && { start: inText(span.start), end: inText(span.end) });
  return { ...result, captures };
}

/** Options of one shape: each new shape would have the engine compile this long function again. */
function run(
  program: Program,
  input: string,
  { maxSteps, from, mustAdvance, maxDepth, trace }: MatchOptions & { readonly from: number; readonly maxDepth: number },
): MatchResult {
  const { instructions, unicode, leakedRegisters, startsInsidePairs } = program;
  // A trace callback may itself call the matcher, so it shares neither registers nor stack. The stack grows as needed.
  const registers = (trace ? program.registers.slice() : program.registers).fill(-1);
  const state: MatchState = { input, unicode, registers, compared: 0 };
  let stack = trace ? new Int32Array(0) : INITIAL_STACK;
  /** The most that one instruction pushes. */
  const reserve = 2 * registers.length + 6;
  const { length } = input;
  const plainSteps = trace || program.hasHistory ? maxSteps : PLAIN_STEPS + 2 * length;
  let notesDeadEnds = false;
  let height = 0;
  let steps = 0;
  let failedRounds: Set<number> | undefined;
  let start = unicode && !startsInsidePairs && splitsSurrogatePair(input, from) ? from - 1 : from;
  let position = start;
  let at = 0;
  if (from > input.length) return { kind: 'no-match', steps };

  for (;;) {
    const instruction = instructions[at++];
    if (!instruction || ++steps > maxSteps) return { kind: 'out-of-steps', steps: maxSteps };
    if (height + reserve > stack.length) {
      const larger = new Int32Array(2 * stack.length + reserve);
      larger.set(stack);
      stack = larger;
    }
    const { register } = instruction;
    let { op } = instruction;
    if (steps > plainSteps && instruction.branches) {
      if (!notesDeadEnds) forgetDeadEnds();
      notesDeadEnds = true;
      const base = position * instructions.length + at - 1;
      const place = placeOf(instruction, registers, position, base, (length + 1) * instructions.length);
      const known = place === NONE ? NONE : stepsOfDeadEnd(place);
      if (known !== NONE) {
        if (known > maxSteps - steps) return { kind: 'out-of-steps', steps: maxSteps };
        steps += known;
        op = Op.Fail;
      } else if (place !== NONE) {
        stack[height++] = ~(registers.length + place);
        stack[height++] = steps;
      }
    }
    switch (op) {
      case Op.Fail:
        break;
      case Op.Char:
      case Op.Star: {
        const { backward, ascii } = instruction;
        if (op === Op.Star && !backward && !trace && !notesDeadEnds) {
          // The same steps as below, without going round the main loop for each character.
          const last = Math.min(
            length,
            position + maxSteps - steps,
            position + ((stack.length - height - reserve) >> 1),
          );
          for (; position < last; steps++) {
            const unit = input.charCodeAt(position);
            if (unit >= 0x80 || ascii[unit] === 0) break;
            stack[height++] = at;
            stack[height++] = position++;
          }
        }
        const index = backward ? position - 1 : position;
        let width = 0;
        if (index >= 0 && index < length) {
          const unit = input.charCodeAt(index);
          width = unit < 0x80 ? (ascii[unit] ?? 0) : widthIn(instruction.set, input, position, backward, unicode);
        }
        const next = backward ? position - width : position + width;
        if (trace) trace({ term: instruction.term, start, position, next: width > 0 ? next : undefined });
        if (op === Op.Char) {
          if (width === 0) break;
        } else if (width > 0) {
          stack[height++] = at--;
          stack[height++] = position;
        }
        position = next;
        continue;
      }
      case Op.Fork:
        stack[height++] = instruction.target;
        stack[height++] = position;
        continue;
      case Op.ForkLazy:
        stack[height++] = at;
        stack[height++] = position;
        at = instruction.target;
        continue;
      case Op.Jump:
        at = instruction.target;
        continue;
      case Op.Mark:
        height = store(stack, height, registers, register, position);
        continue;
      case Op.Clear:
        for (let each = register; each < instruction.target; each++)
          if (registers[each] !== -1) height = store(stack, height, registers, each, -1);
        continue;
      case Op.ResetCount:
        height = store(stack, height, registers, register, 0);
        continue;
      case Op.Loop: {
        const { min, max, greedy } = instruction.loops as CountedLoop;
        const count = registers[register] ?? 0;
        if (count >= max) at = instruction.target;
        else if (count >= min) {
          stack[height++] = greedy ? instruction.target : at;
          stack[height++] = position;
          if (!greedy) at = instruction.target;
        }
        continue;
      }
      case Op.EndIteration: {
        const count = registers[register] ?? 0;
        const { min, endsWhenEmpty, endsEarly, recurses } = instruction.loops as CountedLoop;
        if (recurses && count >= maxDepth) return { kind: 'out-of-steps', steps, tooDeep: instruction.term };
        if ((count >= min || endsEarly) && position === registers[register + 1]) {
          if (endsWhenEmpty) continue;
          break;
        }
        height = store(stack, height, registers, register, count + 1);
        at = instruction.target;
        continue;
      }
      case Op.Recall:
        // The engine asks only after an iteration, and only where it could leave the loop.
        if ((registers[register] ?? 0) < Math.max(1, (instruction.loops as CountedLoop).min)) continue;
        if (failedRounds?.has(position * registers.length + register)) break;
        stack[height++] = instruction.target;
        stack[height++] = position;
        continue;
      case Op.Remember:
        (failedRounds ??= new Set()).add(position * registers.length + register);
        break;
      case Op.Hold: {
        const isWanted = (registers[register] ?? 0) > (instruction.loops as CountedLoop).min;
        if (isWanted && registers[instruction.target] === -1)
          height = copySpan(
            stack,
            height,
            registers,
            2 * (instruction.term as TermOf<'capture'>).group,
            instruction.target,
          );
        continue;
      }
      case Op.Release:
        if (registers[register] === -1) continue;
        height = copySpan(stack, height, registers, register, 2 * (instruction.term as TermOf<'capture'>).group);
        height = store(stack, height, registers, register, -1);
        continue;
      case Op.StepBack: {
        const { min, max, inUnits } = (instruction.term as TermOf<'look'>).stepsBack as StepsBack;
        const distance = registers[register + 1] ?? 0;
        if (distance < max && position > 0) {
          height = store(stack, height, registers, register + 1, distance + 1);
          stack[height++] = at - 1;
          stack[height++] = position - (!inUnits && splitsSurrogatePair(input, position - 1) ? 2 : 1);
        }
        if (distance < min) break;
        continue;
      }
      case Op.Arrive:
        if (position !== registers[register]) break;
        continue;
      case Op.Look:
        height = store(stack, height, registers, register, height + 2);
        stack[height++] = instruction.target;
        stack[height++] = position;
        continue;
      case Op.LookMatched: {
        const barrier = registers[register] ?? 0;
        const term = instruction.term as TermOf<'look'>;
        const { negate } = term;
        position = stack[barrier + 1] ?? 0;
        height = dropWaysBack(stack, barrier, height, registers, leakedRegisters);
        trace?.({ term, start, position, next: negate ? undefined : position });
        if (negate) break;
        at++;
        continue;
      }
      case Op.LookFailed: {
        const term = instruction.term as TermOf<'look'>;
        const { negate } = term;
        trace?.({ term, start, position, next: negate ? position : undefined });
        if (negate) continue;
        break;
      }
      case Op.Barrier:
        height = store(stack, height, registers, register, height + 2);
        continue;
      case Op.Cut:
        height = dropWaysBack(stack, registers[register] ?? 0, height, registers, leakedRegisters);
        continue;
      case Op.Test: {
        const next = advanceOver(instruction.term, state, position, instruction.backward);
        steps += state.compared;
        state.compared = 0;
        trace?.({ term: instruction.term, start, position, next: next === FAILED ? undefined : next });
        if (next === FAILED) break;
        position = next;
        continue;
      }
      case Op.Accept:
        if (mustAdvance && position === from) break;
        registers[0] = start;
        registers[1] = position;
        return { kind: 'match', steps, captures: capturesOf(registers, program.groupCount) };
    }

    // The instruction failed: undo to the latest way back, or else start again one character later.
    for (at = -1; height > 0;) {
      position = stack[--height] ?? 0;
      at = stack[--height] ?? 0;
      if (at >= 0) break;
      if (~at < registers.length) registers[~at] = position;
      else noteDeadEnd(~at - registers.length, program.isLinear ? 0 : steps - position);
    }
    if (at >= 0) continue;
    if (program.sticky || start >= input.length) return { kind: 'no-match', steps };
    start += unicode && startsInsidePairs !== 'all' && splitsSurrogatePair(input, start + 1) ? 2 : 1;
    position = start;
    at = 0;
  }
}

/** Sets a register with an undo record, and returns the stack's new height. */
function store(stack: Int32Array, height: number, registers: Int32Array, register: number, value: number): number {
  stack[height] = ~register;
  stack[height + 1] = registers[register] ?? -1;
  registers[register] = value;
  return height + 2;
}

function copySpan(stack: Int32Array, height: number, registers: Int32Array, from: number, to: number): number {
  const withStart = store(stack, height, registers, to, registers[from] ?? -1);
  return store(stack, withStart, registers, to + 1, registers[from + 1] ?? -1);
}

/** At the end of a lookaround or an atomic part, only its undo records stay. Returns the stack's new height. */
function dropWaysBack(
  stack: Int32Array,
  barrier: number,
  height: number,
  registers: Int32Array,
  leaked: number,
): number {
  let kept = barrier;
  for (let read = barrier; read < height; read += 2) {
    const first = stack[read] ?? 0;
    if (first >= 0 || ~first >= registers.length || ~first < leaked) continue;
    stack[kept++] = first;
    stack[kept++] = stack[read + 1] ?? 0;
  }
  return kept;
}

function capturesOf(registers: Int32Array, groupCount: number): (Span | undefined)[] {
  const captures: (Span | undefined)[] = [];
  for (let group = 0; group <= groupCount; group++) {
    const start = registers[2 * group] ?? -1;
    const end = registers[2 * group + 1] ?? -1;
    captures.push(start < 0 || end < 0 ? undefined : { start, end });
  }
  return captures;
}
