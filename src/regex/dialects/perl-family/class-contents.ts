// What a character, an escape or a class matches, under the flags in force.
import { CharSet, lastCharacter } from '../../chars/char-set';
import type { EscapeKind } from '../../dialect';
import type { ClassPart } from '../../syntax/class-contents';
import { type Flags, lineBreaksIn, type Mode } from '../../syntax/flags';
import type { Property } from './grammar';

/** A dialect's own sets. */
export interface Sets {
  readonly escapeSet: (kind: EscapeKind, mode: Mode) => CharSet;
  /** The set with what ignoring case adds to it. */
  withCases(set: CharSet, isAscii: boolean): CharSet;
  /** Whether it adds to escapes and properties too, before they are negated. */
  readonly foldsSets?: boolean;
  propertySet?(property: Property, mode: Mode): CharSet | undefined;
}

/** Undefined where it has a property that is not known. */
export function contentsOf(root: ClassPart, flags: Flags, mode: Mode, sets: Sets): CharSet | undefined {
  const folded = (set: CharSet): CharSet =>
    mode.ignoreCase ? sets.withCases(set, mode.asciiCase ?? mode.ascii ?? false) : set;
  const negatedIf = (negate: boolean, set: CharSet | undefined): CharSet | undefined =>
    negate ? set?.complement(lastCharacter(flags)) : set;
  const named = (negate: boolean, set: CharSet | undefined): CharSet | undefined =>
    negatedIf(negate, set && sets.foldsSets ? folded(set) : set);
  const of = (node: ClassPart): CharSet | undefined => {
    switch (node.type) {
      case 'Character':
        return folded(CharSet.range(node.value));
      case 'CharacterClassRange':
        return folded(CharSet.range(node.min.value, node.max.value));
      case 'CharacterClass': {
        const members = node.elements.map(of);
        return members.every((set) => set !== undefined) ? negatedIf(node.negate, CharSet.unionOf(members)) : undefined;
      }
      case 'ExpressionCharacterClass':
        return negatedIf(node.negate, of(node.expression));
      case 'ClassIntersection':
      case 'ClassSubtraction': {
        const right = of(node.right);
        return right && of(node.left)?.[node.type === 'ClassIntersection' ? 'intersect' : 'subtract'](right);
      }
      case 'CharacterSet':
        if (node.kind === 'any') return negatedIf(true, mode.dotAll ? CharSet.empty : lineBreaksIn(mode, flags));
        if (node.kind !== 'property') return named(node.negate, sets.escapeSet(node.kind, mode));
        return node.isUnknown ? undefined : named(node.negate, sets.propertySet?.(node, mode));
      case 'ClassStringDisjunction':
        return undefined;
    }
  };
  return of(root);
}
