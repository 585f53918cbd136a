// What Simplify has to mind in Python alone.
import { StringNotation } from '../../languages/python/notations';
import type { PythonSite } from '../../languages/python/python-site';
import { constantsOf, mentionsOf, placeOf } from '../../languages/python/uses/out-of-view';
import type { Regex } from '../../regex/regex';
import type { TextPiece } from '../../site/pieces';

/** Python warns of these in a class, since it keeps them for set operations. */
const RESERVED_IN_CLASS = /^\[\^?\[|--|&&|~~|\|\|/;

export function obstacleToSimplifying({ views, pattern, module }: PythonSite): string | undefined {
  if (views.some(({ usage }) => usage.frameworks.some(({ kind }) => kind === 'route')))
    return 'Django reads the text of a route to build its URLs.';
  const [taken] = mentionsOf(constantsOf(pattern, module), module) ?? [];
  return taken && `${placeOf(taken)} may use the text of this regex, with other flags or in another pattern.`;
}

/** A raw string needs the backslash before its own quote. */
export function canWrite(text: string, { notation }: TextPiece): boolean {
  return !(
    notation instanceof StringNotation &&
    notation.isRaw &&
    text.replace(/\\./g, '').includes(notation.quote.charAt(0))
  );
}

export function allowsStep(before: Regex, after: Regex): boolean {
  return !dependsOnLocale(before) && countReserved(after) <= countReserved(before);
}

function countReserved({ nodes }: Regex): number {
  return nodes.filter(({ type, raw }) => type === 'CharacterClass' && RESERVED_IN_CLASS.test(raw.replace(/\\./g, '_')))
    .length;
}

function dependsOnLocale({ flags, source }: Regex): boolean {
  return flags.key.letters.includes('L') || /\(\?[a-z]*L/.test(source);
}
