import { Budget } from '../../automaton/budget';
import { CharSet, DIGITS } from '../../chars/char-set';
import { tryParse } from '../../parse';
import { type Dfa, dfaOf, isSublanguage, stateAfter } from '../../meaning/dfa';
import { numberRangeOf } from '../../meaning/number-ranges';
import type * as AST from '../../syntax/ast';
import type { PartLanguages } from './part-languages';
import { type Elements, type Meaning, type Reading, readingOf } from './reading';

const NUMERIC = DIGITS.union(CharSet.ofText('+-.eE'));
const MAX_ELEMENTS = 6;
/** Fewer numbers than this read better as a list, or are the first digits of a longer number. */
const MIN_RANGE_SIZE = 4;
const DECIMALS = ['12', '1.5', '.5', '1.', '-1', '+1', '1e9'];

export function numberReadings(elements: Elements, languages: PartLanguages): Reading[] {
  const sets = elements.map((element) => languages.charactersInNumber(element));
  const readings: Reading[] = [];
  for (let from = 0; from < elements.length; from++) {
    let to = from;
    while (to - from < MAX_ELEMENTS && sets[to]?.isSubsetOf(NUMERIC)) to++;
    const first = elements[from];
    // A month or a day is a number of its own, whatever digits follow it.
    if (to > from && first && 'alternatives' in first && numberMeaning([first], languages)?.kind === 'number')
      to = from + 1;
    for (; to > from; to--) {
      const part = elements.slice(from, to);
      const meaning = part.every(({ type }) => type === 'Character') ? undefined : numberMeaning(part, languages);
      // Beside another dot, it is a part of a version or an address.
      if (!meaning || (meaning.kind === 'decimal' && (sets[from - 1]?.has(0x2e) || sets[to]?.has(0x2e)))) continue;
      if (
        meaning.kind === 'number' &&
        part.slice(1).some((each) => 'alternatives' in each && numberMeaning([each], languages))
      )
        continue;
      // A group of its own is read from inside, under its heading.
      if (part.length > 1 || first?.type === 'Quantifier') readings.push(readingOf(part, meaning));
      from = to - 1;
      break;
    }
  }
  return readings;
}

export function numberMeaning(nodes: readonly AST.Node[], languages: PartLanguages): Meaning | undefined {
  const sets = nodes.map((node) => languages.charactersInNumber(node));
  const isNumeric = sets.every((set) => set?.isSubsetOf(NUMERIC)) && sets.some((set) => set?.overlaps(DIGITS));
  const dfa = isNumeric ? languages.ofNumber(nodes) : undefined;
  if (!dfa) return undefined;
  const range = numberRangeOf(dfa);
  if (range) {
    const { first, last, except, width } = range;
    // "3 digits" and "a digit 1–5" are plainer.
    const isAnyDigits = first === 0 && last === 10 ** width - 1 && except.length === 0 && range.padding !== 'none';
    const size = last - first + 1 - except.length;
    return width > 1 && !isAnyDigits && size >= MIN_RANGE_SIZE + except.length ? { kind: 'number', range } : undefined;
  }
  if (dfa.key === reference(String.raw`0|[1-9]\d*`)?.key) return { kind: 'number-from', first: 0 };
  if (dfa.key === reference(String.raw`[1-9]\d*`)?.key) return { kind: 'number-from', first: 1 };
  const least = reference(String.raw`[1-9]\d*(?:\.\d+)?`);
  const most = reference(String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`);
  return least && most && isSublanguage(least, dfa) && isSublanguage(dfa, most)
    ? { kind: 'decimal', examples: DECIMALS.filter((text) => stateAfter(dfa.start, text)?.accepts) }
    : undefined;
}

const references = new Map<string, Dfa | undefined>();

function reference(source: string): Dfa | undefined {
  if (!references.has(source)) {
    const root = tryParse(source, '')?.lowering.root;
    references.set(source, root && dfaOf(root, false, new Budget(Infinity)));
  }
  return references.get(source);
}
