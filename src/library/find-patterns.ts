import { PATTERNS } from './catalog';
import type { LibraryPattern } from './pattern';

/** A pattern's words in lower case. Each list includes the one before it. */
interface Entry {
  readonly pattern: LibraryPattern;
  readonly nameWords: readonly string[];
  readonly keywords: readonly string[];
  readonly allWords: readonly string[];
  readonly text: string;
}

let entries: readonly Entry[] | undefined;

/** The patterns that a search finds, best first. Among equals the catalog's order stands, which has common ones first. */
export function findPatterns(query: string): LibraryPattern[] {
  const typed = query.trim().toLowerCase().replace(/^rx-/, '');
  if (typed === '') return [...PATTERNS];
  return (entries ??= PATTERNS.map(entryOf))
    .map((entry) => ({ pattern: entry.pattern, rank: rankOf(entry, typed) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ pattern }) => pattern);
}

function entryOf(pattern: LibraryPattern): Entry {
  const { name, title, keywords, description, accepts } = pattern;
  const text = [name, title, ...keywords, description, ...accepts].join('\n').toLowerCase();
  const nameWords = [name, title].flatMap(wordsOf);
  return { pattern, nameWords, keywords: [...nameWords, ...keywords.flatMap(wordsOf)], allWords: wordsOf(text), text };
}

/** The lower, the better, and -1 for no match. */
function rankOf({ pattern, nameWords, keywords, allWords, text }: Entry, typed: string): number {
  const terms = wordsOf(typed);
  const has = (words: readonly string[], fits: (word: string, term: string) => boolean): boolean =>
    terms.length > 0 && terms.every((term) => words.some((word) => fits(word, term)));
  const isWhole = (word: string, term: string): boolean => word === term || `${word}s` === term;
  const isStart = (word: string, term: string): boolean => word.startsWith(term) || isWhole(word, term);
  return [
    pattern.name === typed || pattern.title.toLowerCase() === typed,
    has(nameWords, isWhole),
    has(keywords, isWhole),
    has(nameWords, isStart),
    has(keywords, isStart),
    // "zipcode" and "e-mail".
    terms.length > 0 && nameWords.join('').includes(terms.join('')),
    text.includes(typed),
    has(allWords, isStart),
  ].indexOf(true);
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
