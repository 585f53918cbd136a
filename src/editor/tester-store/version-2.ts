// Version 2 had no register. A text's file was named by two hashes: of its regex's pattern, and of its name or place.
import { createHash } from 'node:crypto';
import type { RegexOrigin } from '../../tester/messages';
import { hashedFlags } from './pairing';

export type Version2Regex = Pick<RegexOrigin, 'source' | 'flags' | 'twinIndex' | 'name' | 'index'> & {
  readonly line: number;
};

export interface Version2Text {
  readonly file: string;
  /** False where it was kept for another pattern, whose regex may still come back for it. */
  readonly isSure: boolean;
}

export function isOfVersion2(file: string): boolean {
  return /^[\da-f]{24}-[\da-f]{24}\.json$/.test(file);
}

/** `uris` are those that the regexes' file has had. No text goes to two regexes. */
export function textsOfVersion2<Regex extends Version2Regex>(
  files: readonly string[],
  uris: readonly string[],
  regexes: readonly Regex[],
): Map<Regex, Version2Text> {
  const found = new Map<Regex, Version2Text>();
  const left = new Set(files);
  const keyed = uris.flatMap((uri) => regexes.map((regex) => ({ regex, ...keysOf(uri, regex) })));
  const take = (isWanted: (file: string, keys: (typeof keyed)[number]) => boolean): void => {
    for (const keys of keyed) {
      const file = found.has(keys.regex) ? undefined : [...left].find((each) => isWanted(each, keys));
      if (file === undefined) continue;
      left.delete(file);
      found.set(keys.regex, { file, isSure: file.startsWith(keys.byPattern) });
    }
  };
  take((file, { byPattern, byPlace }) => file.startsWith(byPattern) && file.includes(byPlace));
  take((file, { regex, byPlace }) => regex.name !== undefined && file.includes(byPlace));
  take((file, { byPattern }) => file.startsWith(byPattern));
  take((file, { byPlace }) => file.includes(byPlace));
  return found;
}

function keysOf(uri: string, regex: Version2Regex): { byPattern: string; byPlace: string } {
  const { source, flags, twinIndex, name, line, index } = regex;
  const hash = (...parts: unknown[]): string =>
    createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 24);
  const label = `${decodeURIComponent(/[^/:]*$/.exec(uri.replace(/[?#].*/, ''))?.[0] ?? '')}:${line}`;
  return { byPattern: hash(uri, source, hashedFlags(flags), twinIndex), byPlace: hash(uri, name ?? [label, index]) };
}
