// What Go's escapes and properties match. `\d`, `\s`, `\w` and `\b` know ASCII alone, and ignoring case knows Unicode.
import { quote } from '../../../text/quoting';
import { withAllCases } from '../../chars/case-folding';
import { CharSet, DIGITS, WORD_CHARACTERS } from '../../chars/char-set';
import { propertySet } from '../../chars/unicode-properties';
import type { Sets } from '../perl-family/class-contents';
import type { Property } from '../perl-family/grammar';
import { posixClassNamed, posixClassSet } from '../perl-family/posix-classes';
import { unicodePropertyNamed } from '../perl-family/property-names';

const ESCAPES = { digit: DIGITS, space: CharSet.ofText('\t\n\f\r '), word: WORD_CHARACTERS };
/** Any other name of four letters is a script's code, which Go lacks. */
const SHORT_SCRIPTS = /^(?:Ahom|Cham|Kawi|Lisu|Miao|Modi|Newa|Thai|Toto)$/;

export function propertyNamed(name: string, isPosix: boolean): Property | string {
  if (isPosix) return posixClassNamed(name) ?? `Go has no POSIX class ${quote(name)}.`;
  const key = ['Any', 'ASCII', 'Assigned'].find((each) => each.toLowerCase() === name.toLowerCase());
  if (key) return { key, value: null };
  const category = unicodePropertyNamed(`gc=${name}`)?.value;
  if (category && !/[:=]/.test(name)) return { key: category, value: null };
  const script = /[:=]/.test(name) ? undefined : unicodePropertyNamed(`sc=${name}`);
  if (script?.value && (script.value.length !== 4 || SHORT_SCRIPTS.test(script.value))) return script;
  return `Go has no Unicode property ${quote(name)}. It has categories such as \\p{Lu}, and scripts such as \\p{Greek}.`;
}

export const SETS: Sets = {
  escapeSet: (kind) => ESCAPES[kind],
  withCases: (set) => withAllCases(set, true),
  foldsSets: true,
  propertySet: ({ key, value }) => posixClassSet({ key, value }) ?? propertySet(value ? `${key}=${value}` : key),
};
