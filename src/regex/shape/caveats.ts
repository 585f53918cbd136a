// What a shape hides from a reader who thinks of ASCII, of case, and of `$` as the very end.
import { listOf, quote } from '../../text/quoting';
import { utf8Bytes } from '../chars/utf8';
import { codeLabel } from '../explain/characters';
import { allowsLastNewline } from '../explain/surroundings';
import { partOfCharacter } from '../inspections/split-bytes';
import type { Regex } from '../regex';
import { modeAt } from '../syntax/flags';
import { LETTERS } from './members';
import { allShapes, type Shape } from './shape';

/** What holds for nearly every pattern of its dialect. */
export function smallPrintOf({ nodes, flags }: Regex): string[] {
  const hasUnicode = (kind: string): boolean =>
    flags.dialect.semantics.hasUnicodeEscapes &&
    nodes.some((node) => node.type === 'CharacterSet' && node.kind === kind && !modeAt(node, flags).ascii);
  const escapes = hasUnicode('word') ? ['letters', 'digits'] : hasUnicode('digit') ? ['digits'] : [];
  const endsLoosely = flags.call !== 'fullmatch' && nodes.some((node) => allowsLastNewline(node, flags));
  return [
    ...(escapes.length > 0 ? [`${listOf(escapes, 'and')} of any script`] : []),
    ...(endsLoosely ? ['a last newline is allowed'] : []),
  ];
}

export function caveatsOf(regex: Regex, shape: Shape): string[] {
  const { nodes, flags } = regex;
  const givesNothingBack = nodes.some(
    (node) => node.type === 'AtomicGroup' || (node.type === 'Quantifier' && node.possessive),
  );
  return [
    ...(flags.ignoreCase && allShapes(shape).some(showsCase) ? ['any case'] : []),
    ...inBytes(regex),
    ...(givesNothingBack ? ['a part that gives nothing back may rule out some such texts'] : []),
  ];
}

/** In a regex that reads UTF-8 it matters only where a character is taken apart. One that is written out shows how. */
function inBytes(regex: Regex): string[] {
  if (!regex.flags.readsUtf8) return regex.flags.isBytes ? ['in bytes'] : [];
  const part = partOfCharacter(regex);
  const [character] = /[^\0-\x7f]/u.exec(part?.raw ?? '') ?? [];
  if (!character) return part ? ['in bytes'] : [];
  const bytes = Array.from(utf8Bytes(character), (byte) => codeLabel(byte.charCodeAt(0), true));
  return [`in bytes: ${quote(character)} is ${bytes.join(' ')}`];
}

function showsCase(shape: Shape): boolean {
  const hasCase = (text: string): boolean => text.toLowerCase() !== text.toUpperCase();
  if (shape.kind === 'literal') return hasCase(shape.text);
  if (shape.kind !== 'run') return shape.kind === 'opaque' || (shape.kind === 'reference' && !shape.isQuote);
  const { kinds, marks, set } = shape.members;
  return hasCase(marks) || (set.overlaps(LETTERS) && kinds.some(({ one }) => /–|case|capital/.test(one)));
}
