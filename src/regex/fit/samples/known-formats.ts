// The library's patterns that samples seem to be values of.
import { FAMILIAR_TEXTS, PATTERNS } from '../../../library/catalog';
import type { LibraryPattern } from '../../../library/pattern';
import { wordsOf } from '../../examples/realistic-text';
import { accepts } from '../../matcher/match';
import { tryParse } from '../../parse';

export interface KnownFormat {
  readonly pattern: LibraryPattern;
  /** Whether the samples' marks or the regex's name speak for it. Five digits alone need not be a ZIP code. */
  readonly isSure: boolean;
}

/** A pattern that takes more of all the library's examples than this says little about a sample. */
const MAX_SHARE = 0.06;

/** The likeliest first. */
export function knownFormats(samples: readonly string[], name: string | undefined): KnownFormat[] {
  const words = (wordsOf(name) ?? '').toLowerCase().split(' ');
  const marksOf = (text: string): string => [...new Set(text.replace(/[\p{L}\d]/gu, ''))].sort().join('');
  const marks = samples.map(marksOf);
  return PATTERNS.flatMap((pattern, order) => {
    const regex = pattern.isSearch ? undefined : tryParse(`^${pattern.body}$`, pattern.flags ?? '');
    if (!regex || !samples.every((text) => accepts(regex, text))) return [];
    const isNamed = pattern.name.split('-').some((word) => word.length > 2 && words.includes(word));
    const share = FAMILIAR_TEXTS.filter((text) => accepts(regex, text)).length / FAMILIAR_TEXTS.length;
    const isTypical = Array.from(marksOf(pattern.accepts[0] ?? '')).every((mark) => marks.join('').includes(mark));
    const isVague = share > MAX_SHARE || pattern.body.endsWith('.*)');
    if (!isNamed && (isVague || !isTypical)) return [];
    return [{ pattern, isSure: isNamed || !marks.includes(''), rank: order - (isNamed ? PATTERNS.length : 0) }];
  }).sort((a, b) => a.rank - b.rank);
}
