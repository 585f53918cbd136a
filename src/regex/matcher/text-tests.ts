// The matcher's reads of the input that need no backtracking of their own.
import { equalIgnoringCase } from '../chars/case-folding';
import type { CharSet } from '../chars/char-set';
import { type CaseRule, lastBreaksOf, lineBreaksOf, type Term, type TermOf } from '../terms/term';

export const FAILED = -1;

/** The character that would be consumed at `position`, or `FAILED` at the end of the input. */
function characterAt(input: string, position: number, backward: boolean, unicode: boolean): number {
  const at = backward ? position - 1 : position;
  if (at < 0 || at >= input.length) return FAILED;
  const unit = input.charCodeAt(at);
  if (unit < 0xd800 || !unicode) return unit;
  const pair = input.codePointAt(backward ? at - 1 : at) ?? 0;
  return pair > 0xffff ? pair : unit;
}

/** The UTF-16 units of the next character if it is in the set, else 0. */
export function widthIn(set: CharSet, input: string, position: number, backward: boolean, unicode: boolean): number {
  const character = characterAt(input, position, backward, unicode);
  return set.has(character) ? (character > 0xffff ? 2 : 1) : 0;
}

export function splitsSurrogatePair(input: string, position: number): boolean {
  return (input.codePointAt(position - 1) ?? 0) > 0xffff;
}

export interface MatchState {
  readonly input: string;
  readonly unicode: boolean;
  readonly registers: Int32Array;
  /** Characters that backreferences have compared. They count as steps. */
  compared: number;
}

/** The position after an edge, a boundary, a backreference or an emoji sequence, or `FAILED`. */
export function advanceOver(term: Term, state: MatchState, position: number, backward: boolean): number {
  const { input } = state;
  switch (term.kind) {
    case 'edge': {
      const neighbour = characterAt(input, position, term.side === 'start', false);
      if (term.needsCharacter && position === input.length && (position > 0 || term.needsCharacter === true))
        return FAILED;
      if (term.joinsCrLf && input[position - 1] === '\r' && input[position] === '\n') return FAILED;
      if (term.allowsLastNewline && isAtLastBreak(term, input, position)) return position;
      return neighbour === FAILED || (term.multiline && lineBreaksOf(term).has(neighbour)) ? position : FAILED;
    }
    case 'boundary': {
      const wordBefore = isInWord(term, state, position, true);
      const wordAfter = isInWord(term, state, position, false);
      return (wordBefore !== wordAfter) !== term.negate ? position : FAILED;
    }
    case 'backreference':
      return advanceOverCapture(term, state, position, backward);
    case 'sequence-property': {
      const next = backward ? position - term.length : position + term.length;
      if (next < 0 || next > input.length || splitsSurrogatePair(input, next)) return FAILED;
      return term.members.test(input.substring(position, next)) ? next : FAILED;
    }
    default:
      throw new Error(`A ${term.kind} term cannot be tested in one step.`);
  }
}

function isAtLastBreak(term: TermOf<'edge'>, input: string, position: number): boolean {
  const left = input.length - position;
  if (left === 1) return lastBreaksOf(term).has(input.charCodeAt(position));
  return left === 2 && term.joinsCrLf === true && input.endsWith('\r\n');
}

function isInWord(
  { word, marks }: TermOf<'boundary'>,
  state: MatchState,
  position: number,
  backward: boolean,
): boolean {
  const character = characterAt(state.input, position, backward, state.unicode);
  if (!marks?.has(character)) return word.has(character);
  let base = position - 1;
  while (marks.has(state.input.codePointAt(base) ?? FAILED)) base--;
  return /^[\p{L}\p{Nd}]/u.test(state.input.charAt(base));
}

function advanceOverCapture(
  term: TermOf<'backreference'>,
  state: MatchState,
  position: number,
  backward: boolean,
): number {
  const { input, registers, unicode } = state;
  for (const group of term.groups) {
    const start = registers[2 * group] ?? -1;
    const end = registers[2 * group + 1] ?? -1;
    // A condition can stand inside its own group, whose end is then that of an earlier iteration.
    if (term.asks) return (start >= 0 && end >= start) === (term.asks === 'set') ? position : FAILED;
    if (start < 0 || end < 0) continue;
    const length = end - start;
    const from = backward ? position - length : position;
    if (from < 0 || from + length > input.length) return FAILED;
    for (let i = 0; i < length;) {
      const wanted = characterAt(input, start + i, false, unicode);
      const found = characterAt(input, from + i, false, unicode);
      state.compared++;
      if (wanted !== found && !(term.ignoreCase && equalBy(term.caseRule, wanted, found, unicode))) return FAILED;
      i += wanted > 0xffff ? 2 : 1;
    }
    const next = backward ? from : from + length;
    return unicode && length > 0 && splitsSurrogatePair(input, next) ? FAILED : next;
  }
  return term.failsUnset ? FAILED : position;
}

function equalBy(rule: CaseRule | undefined, a: number, b: number, unicode: boolean): boolean {
  return rule ? b !== FAILED && rule.keyOf(a) === rule.keyOf(b) : equalIgnoringCase(a, b, unicode);
}
