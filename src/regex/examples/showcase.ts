// Examples for people to read: texts that match, and near misses that do not. The step matcher has judged each.
import { edited } from '../parse';
import type { Regex } from '../regex';
import { accepts } from '../matcher/match';
import { ofItsFormat } from './familiar-texts';
import { ordinaryExamples } from './ordinary-examples';

export interface Showcase {
  readonly matches: readonly string[];
  readonly misses: readonly string[];
}

const MAX_LENGTH = 60;
const MAX_NEAR_MISSES_TRIED = 40;

/** `familiar` are realistic texts, such as dates and addresses. Those of the regex's own format come first. */
export function showcaseOf(regex: Regex, count: number, familiar: readonly string[]): Showcase {
  // Without the i flag, a sample keeps the case that the pattern is written in.
  const asWritten = (regex.flags.ignoreCase && edited(regex, [], regex.flags.text.replace('i', ''))) || regex;
  const samplesOf = (model: Regex): string[] =>
    ordinaryExamples(model, 2 * count).filter((text) => text.length <= MAX_LENGTH && accepts(regex, text));
  let generated = samplesOf(asWritten);
  if (generated.length === 0 && asWritten !== regex) generated = samplesOf(regex);
  const isPlain = (text: string): boolean => text.trim() !== '' && !/[\p{Cc}\p{Cs}]/u.test(text);
  const borrowed = ofItsFormat(asWritten, familiar).filter((text) => accepts(regex, text));
  const all = [...borrowed.slice(0, 2), ...generated.filter(isPlain), ...generated];
  const { emptyBoundarySince } = regex.flags.dialect.semantics;
  const isDisputed = (text: string): boolean => text === '' && !!emptyBoundarySince && regex.source.includes('\\B');
const matches = [...new Set(all)].filter((text) => !isDisputed(text)).slice(0, count);
  const candidates = [...new Set(interleaved(matches.map(variationsOf)))].filter((text) => text !== '');
  const misses: string[] = [];
  for (const text of candidates.slice(0, MAX_NEAR_MISSES_TRIED))
    if (misses.length < count && accepts(regex, text) === false) misses.push(text);
  return { matches, misses };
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
    'abc',
  ];
}

/** Each list starts at a different kind of mistake, so that the first few differ. */
function interleaved(lists: readonly (readonly string[])[]): string[] {
  const longest = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length: longest }, (_, turn) =>
    lists.flatMap((list, index) => list[(turn + index) % list.length] ?? []),
  ).flat();
}
