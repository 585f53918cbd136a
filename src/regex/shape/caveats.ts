// What a shape hides from a reader who thinks of ASCII, of case, and of `$` as the very end.
import { listOf } from '../../text/quoting';
import { allowsLastNewline } from '../explain/surroundings';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { type Flags, isHighByte, modeAt } from '../syntax/flags';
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

export function caveatsOf({ nodes, flags }: Regex, shape: Shape): string[] {
  const givesNothingBack = nodes.some(
    (node) => node.type === 'AtomicGroup' || (node.type === 'Quantifier' && node.possessive),
  );
  return [
    ...(flags.ignoreCase && allShapes(shape).some(showsCase) ? ['any case'] : []),
    ...(flags.isBytes && (!flags.readsUtf8 || nodes.some((node) => showsBytes(node, flags))) ? ['in bytes'] : []),
    ...(givesNothingBack ? ['a part that gives nothing back may rule out some such texts'] : []),
  ];
}

/** Whether it has part of a character, or counts what may be such parts. */
function showsBytes(node: AST.Node, flags: Flags): boolean {
  if (node.type === 'Character') return isHighByte(node, flags);
  const isCounted = node.parent?.type !== 'Quantifier' || node.parent.min > 1 || node.parent.max < Infinity;
  return isCounted && node.parent?.type !== 'CharacterClass' && (charactersOf(node, flags)?.has(0x80) ?? false);
}

function showsCase(shape: Shape): boolean {
  const hasCase = (text: string): boolean => text.toLowerCase() !== text.toUpperCase();
  if (shape.kind === 'literal') return hasCase(shape.text);
  if (shape.kind !== 'run') return shape.kind === 'opaque' || (shape.kind === 'reference' && !shape.isQuote);
  const { kinds, marks, set } = shape.members;
  return hasCase(marks) || (set.overlaps(LETTERS) && kinds.some(({ one }) => /–|case|capital/.test(one)));
}
