import { CharSet, MAX_CODE_POINT } from './char-set';
import { propertySet } from './unicode-properties';

export const anyOf = (...names: string[]): CharSet =>
  CharSet.unionOf(names.map((name) => propertySet(name) ?? CharSet.empty));
const graphic = (): CharSet => anyOf('White_Space', 'Cc', 'Cs', 'Cn').complement(MAX_CODE_POINT);

/** The Unicode forms of POSIX's classes that JavaScript has no property for. */
export const COMPATIBILITY_PROPERTIES: Readonly<Record<string, () => CharSet>> = {
  Alnum: () => anyOf('Alphabetic', 'Nd'),
  Blank: () => anyOf('Zs').union(CharSet.ofText('\t')),
  Graph: graphic,
  Print: () => graphic().union(anyOf('Zs')),
  Word: () => anyOf('Alphabetic', 'M', 'Nd', 'Pc', 'Join_Control'),
  XDigit: () => anyOf('Nd', 'Hex_Digit'),
};
