// An attack is a path through an automaton that knows less than the matcher. These are the witnesses worth trying for it.
import { CharSet } from '../chars/char-set';
import { sampleText } from '../examples';
import { allTerms, type Term } from '../terms';
import type { Attack } from './attacks';
import type { Rivals } from './rivals';
import type { Witness } from './witness';

const LATIN_1 = CharSet.range(0, 0xff);

/** Witnesses for attacks that follow each other, the most readable first. */
export function* witnessesFor(attacks: readonly Attack[], rivals: Rivals, root: Term): Generator<Witness, void> {
  const { alphabet, isExact } = rivals.automaton;
  const parts = mergedParts(
    attacks.map(({ prefix, pump }) => ({ prefix: alphabet.spell(prefix), pump: alphabet.spell(pump.word) })),
  );
  const last = attacks.at(-1)?.rivals ?? rivals.empty;
  const failingEnd = alphabet.spell(rivals.failingEnd(last) ?? []);
  const suffixes = failingEnd === '' ? [''] : ['!', failingEnd];
  if (!isExact) suffixes.push('!', '\n', '', 'a', ' ', '\0');
  const wide = needsWideText(root) && parts.every(({ prefix, pump }) => !/[^\0-\xff]/.test(prefix + pump)) ? '€' : '';
  for (const suffix of new Set(suffixes)) yield { parts, suffix: /[^\0-\xff]/.test(suffix) ? suffix : suffix + wide };
  if (wide) yield { parts, suffix: failingEnd };
  if (!isExact) yield* withLookaheadTexts(parts, [failingEnd, '!'], root);
}

/** V8 compiles a regex apart for Latin-1 text, and leaves out what such text cannot match: perhaps the slow part. */
function needsWideText(root: Term): boolean {
  return allTerms(root).some((term) => term.kind === 'chars' && !term.set.overlaps(LATIN_1));
}

/** A lookahead such as `(?=.*\d)` guards the way to the loop, and wants a text that no path spells. */
function* withLookaheadTexts(parts: Witness['parts'], ends: readonly string[], root: Term): Generator<Witness, void> {
  const wanted = allTerms(root)
    .map((term) => (term.kind === 'look' && !term.negate && !term.behind ? (sampleText(term.body, 0) ?? '') : ''))
    .join('');
  const [first, ...rest] = parts;
  if (wanted === '' || !first) return;
  for (const end of new Set(ends)) {
    yield { parts, suffix: end + wanted };
    yield { parts, suffix: wanted + end };
    yield { parts: [{ ...first, prefix: first.prefix + wanted }, ...rest], suffix: end };
  }
}

/** Drops copies of a pump from the end of its prefix, and joins a pump to the same one just before it. */
function mergedParts(parts: Witness['parts']): Witness['parts'] {
  const merged: Witness['parts'][number][] = [];
  for (const { prefix, pump } of parts) {
    let rest = prefix;
    while (rest.endsWith(pump)) rest = rest.slice(0, -pump.length);
    if (rest !== '' || merged.at(-1)?.pump !== pump) merged.push({ prefix: rest, pump });
  }
  return merged;
}
