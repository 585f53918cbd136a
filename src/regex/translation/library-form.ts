// The library's patterns, which are written for JavaScript, in another dialect.
import { CharSet } from '../chars/char-set';
import type { Dialect } from '../dialect';
import { readFlags, tryParse } from '../parse';
import type { Regex } from '../regex';
import { type Fixed, translate, type Translation } from './translate';

/** The flags i and u make the long s and the Kelvin sign equal to letters, which no pattern of the library means. */
const tolerated = CharSet.ofText('\u017F\u212A');
/** The control and format characters that only some dialects count as whitespace. */
const RARE_SPACES = CharSet.ofText('\v\x1C\x1D\x1E\x1F\x85\u180E\uFEFF');

export interface PatternForm {
  readonly source: string;
  readonly flags: string;
}

export function libraryForm(form: PatternForm, to: Dialect, fixed?: Fixed): Translation {
  const regex = onCodePoints(form);
  return regex ? lenientTranslation(regex, to, fixed) : { kind: 'none', differences: ['The pattern is not valid.'] };
}

/** A value's length is in characters. JavaScript counts halves of an emoji only for want of the u flag. */
export function onCodePoints({ source, flags }: PatternForm): Regex | undefined {
  return (readFlags(flags).unicode ? undefined : tryParse(source, `${flags}u`)) ?? tryParse(source, flags);
}

/** A difference in rare spaces alone is not worth a note. */
export function lenientTranslation(regex: Regex, to: Dialect, fixed?: Fixed): Translation {
  const strict = translate(regex, to, { ...fixed, tolerated });
  if (strict.kind !== 'near') return strict;
  const lenient = translate(regex, to, { ...fixed, tolerated: tolerated.union(RARE_SPACES) });
  const isSame = ({ source, flags }: Regex): boolean =>
    source === strict.regex.source && flags.text === strict.regex.flags.text;
  return lenient.kind !== 'none' && isSame(lenient.regex) ? lenient : strict;
}
