import type * as AST from '../../syntax/ast';
import { holeIn } from '../../syntax/holes';
import type { PartLanguages } from './part-languages';
import { type Elements, type Reading, readingOf } from './reading';

const MAX_WORDS = 4;

/** A word with optional letters, such as `https?` or `Jan(?:uary)?`, as the words that it stands for. */
export function wordReadings(elements: Elements, { context }: PartLanguages): Reading[] {
  if (!elements.some(({ type }) => type === 'Quantifier')) return [];
  const spellings = elements.map((element) => (holeIn(context.holes, element) ? undefined : spellingsOf(element)));
  const readings: Reading[] = [];
  for (let from = 0, to = 0; from < elements.length; from = to += 1) {
    let words = [''];
    for (let endings; (endings = spellings[to]); to++) {
      const own = endings;
      words = words.flatMap((word) => own.map((ending) => word + ending)).slice(0, MAX_WORDS + 1);
    }
    if (words.length > 1 && words.length <= MAX_WORDS && !words.includes(''))
      readings.push(readingOf(elements.slice(from, to), { kind: 'words', words: [...new Set(words)] }));
  }
  return readings;
}

function spellingsOf(element: AST.Element): string[] | undefined {
  if (element.type === 'Character') return /^\p{L}$/u.test(element.raw) ? [element.raw] : undefined;
  if (element.type !== 'Quantifier' || element.min !== 0 || element.max !== 1 || !element.greedy) return undefined;
  const letters = /^(?:(\p{L})|\(\?:(\p{L}+)\))$/u.exec(element.element.raw);
  return letters ? ['', letters[1] ?? letters[2] ?? ''] : undefined;
}
