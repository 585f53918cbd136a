// Texts that are a small mistake away from one that matches.
import { accepts } from '../matcher/match';
import type { Regex } from '../regex';

const MAX_TRIED = 40;

export function nearMisses(regex: Regex, matches: readonly string[], count: number): string[] {
  const candidates = [...new Set(interleaved(matches.map(variationsOf)))].filter((text) => text !== '');
  const misses: string[] = [];
  for (const text of candidates.slice(0, MAX_TRIED))
    if (misses.length < count && accepts(regex, text) === false) misses.push(text);
  return misses;
}

/** Small mistakes, of the kinds that people make. */
function variationsOf(text: string): string[] {
  const characters = Array.from(text);
  const changed = (index: number, replacement: string): string => characters.toSpliced(index, 1, replacement).join('');
  const separator = characters.findIndex((character) => /[^\p{L}\d]/u.test(character));
  const other = (index: number): string =>
    /\d/.test(characters.at(index) ?? '') ? 'x' : /\p{L}/u.test(characters.at(index) ?? '') ? '7' : 'x';
  const middle = characters.length >> 1;
  return [
    changed(-1, ''),
    ...(separator < 0 ? [] : [changed(separator, '')]),
    changed(middle, other(middle)),
    changed(0, ''),
    `${text}!`,
    changed(middle, ' '),
    changed(0, '!'),
    text.toUpperCase(),
    text.replace(/\d/g, 'x'),
    text.replace(/\p{L}/gu, '7'),
    text.replace(/[\p{L}\d]/gu, '-'),
    'hello',
  ];
}

/** Each list starts at a different kind of mistake, so that the first few differ. */
function interleaved(lists: readonly (readonly string[])[]): string[] {
  const longest = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length: longest }, (_, turn) =>
    lists.flatMap((list, index) => list[(turn + index) % list.length] ?? []),
  ).flat();
}
