// Inputs generated from a pattern.
import { CharSet, DIGITS, LOWER_CASE, UPPER_CASE } from '../chars/char-set';
import { readableCharacter } from '../chars/readable';
import { readableInput } from '../chars/utf8';
import { accepts, match } from '../matcher/match';
import { programOf } from '../matcher/program';
import { type LoweredRegex, type Term, termOf } from '../terms/term';
import { type Random, seededRandom } from './random';

const MAX_LENGTH = 300;
const MAX_TERMS_VISITED = 3000;
const ATTEMPTS = 60;
const KINDS = [LOWER_CASE, UPPER_CASE, DIGITS, CharSet.range(0x21, 0x2f), CharSet.ofText(' \n')];

/** Up to `count` different inputs that the step matcher has seen the regex match. The plainest come first. */
export function matchingExamples(regex: LoweredRegex, count: number): string[] {
  const root = termOf(regex);
  const examples = new Set<string>();
  for (let attempt = 0; root && attempt < ATTEMPTS && examples.size < count; attempt++) {
    const candidate = sampleText(root, attempt);
    if (candidate !== undefined && accepts(regex, candidate)) examples.add(readableInput(regex.flags, candidate));
  }
  return [...examples];
}

/**
 * A text that follows the term's shape. Assertions are passed over, so it need not match. Variant 0 is the plainest;
 * higher ones choose at random. Undefined where the text would be too long or a class is empty.
 */
export function sampleText(root: Term, variant: number, maxLength = MAX_LENGTH): string | undefined {
  const random: Random | undefined = variant === 0 ? undefined : seededRandom(variant);
  const captured = new Map<number, string>();
  const turns = new Map<string, number>();
  let text = '';
  let visited = 0;

  const character = (set: CharSet): string => {
    const kind = random && variant > 2 ? KINDS[random(KINDS.length)] : undefined;
    const from = kind?.overlaps(set) ? kind.intersect(set) : set;
    // Counting on from 1 gives "12345" and "abc".
    const turn = turns.get(from.key) ?? (from.isSubsetOf(DIGITS) && from.has(0x30) ? 1 : 0);
    turns.set(from.key, turn + 1);
    return readableCharacter(from, random && variant > 2 ? random(26) : turn);
  };

  /** False for the branch of a conditional that the captures so far rule out. */
  const isOpen = (option: Term): boolean => {
    const test = option.kind === 'sequence' ? option.terms[0] : undefined;
    if (test?.kind !== 'backreference' || !test.asks) return true;
    return test.groups.some((group) => captured.has(group)) === (test.asks === 'set');
  };

  const write = (term: Term): boolean => {
    if (++visited > MAX_TERMS_VISITED || text.length > maxLength) return false;
    switch (term.kind) {
      case 'chars':
        if (term.set.isEmpty) return false;
        text += character(term.set);
        return true;
      case 'sequence':
        return term.terms.every(write);
      case 'choice': {
        const options = term.options.filter(isOpen);
        const option = options[random?.(options.length) ?? 0];
        return option !== undefined && write(option);
      }
      case 'repeat': {
        const plainCount = term.body.kind === 'chars' && term.max > 1 ? Math.max(term.min, 3) : term.min;
        const count = Math.min(term.max, random ? term.min + random(4) : plainCount);
        for (let round = 0; round < count; round++) if (!write(term.body)) return false;
        return true;
      }
      case 'capture': {
        const start = text.length;
        const written = write(term.body);
        captured.set(term.group, text.slice(start));
        return written;
      }
      case 'backreference':
        if (!term.asks) text += term.groups.map((group) => captured.get(group) ?? '').join('');
        return true;
      case 'look': {
        // Context that the pattern asks for at either end is part of any input that matches.
        const isContext = !term.negate && (term.behind ? text === '' : variant % 2 === 1);
        return !isContext || write(term.body);
      }
      case 'sequence-property':
        text += '😀';
        return true;
      default:
        return true;
    }
  };

  return write(root) ? text : undefined;
}

export const EXAMPLE_STEPS = 500_000;

/** Whether the regex matches a user's example. Undefined where this engine lacks one of its Unicode properties. */
export function testExample(regex: LoweredRegex, input: string): boolean | 'too-slow' | undefined {
  const program = programOf(regex);
  const kind = program && match(program, input, { maxSteps: EXAMPLE_STEPS }).kind;
  return kind === 'out-of-steps' ? 'too-slow' : kind && kind === 'match';
}
