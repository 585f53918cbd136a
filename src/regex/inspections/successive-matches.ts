// What going from match to match in one text comes to.
import type { Regex } from '../regex';
import { matchingExamples } from '../examples/sample-text';
import { match } from '../matcher/match';
import { programOf } from '../matcher/program';
import { type LoweredRegex, minLength, subtermsOf, type Term, termOf } from '../terms/term';

const PLAIN_TEXTS = ['a', '1', 'a b', 'a,,b', 'a\n\nb', 'aB', '1234'];
const MAX_MATCHES = 20;

/** Whether every alternative starts with `^`, so that there is no second match to go on to. */
export function matchesOnce({ flags, pattern }: Regex): boolean {
  return !flags.multiline && pattern.alternatives.every(({ elements }) => elements[0]?.raw === '^');
}

/** Whether every match is empty and at index 0, as with `^(?=.*\d)`, so that `lastIndex` never moves. */
export function staysAtStart(regex: Regex): boolean {
  const consumes = (term: Term): boolean =>
    term.kind !== 'look' &&
    (term.kind === 'chars' ||
      term.kind === 'backreference' ||
      term.kind === 'sequence-property' ||
      subtermsOf(term).some(consumes));
  const root = matchesOnce(regex) ? termOf(regex) : undefined;
  return root !== undefined && !consumes(root);
}

/** A text, itself not empty, and the index of the first empty match in it. */
export function emptyMatchExample(regex: LoweredRegex): { input: string; index: number } | undefined {
  const root = termOf(regex);
  const program = root && minLength(root) === 0 ? programOf(regex) : undefined;
  if (!program) return undefined;
  for (const input of [...matchingExamples(regex, 3), ...PLAIN_TEXTS].filter((text) => text !== ''))
    for (let from = 0, count = 0; count < MAX_MATCHES; count++) {
      const result = match(program, input, { maxSteps: 20_000, from });
      const whole = result.kind === 'match' ? result.captures[0] : undefined;
      if (!whole) break;
      if (whole.start === whole.end) return { input, index: whole.start };
      from = whole.end;
    }
  return undefined;
}
