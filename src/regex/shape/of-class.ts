// The shape of what matches one character.
import { contains } from '../../text/span';
import { CharSet, lastCharacter, LOWER_CASE, UPPER_CASE } from '../chars/char-set';
import { classNoun } from '../explain/classes';
import type { ExplainContext } from '../explain/context';
import { propertyNoun } from '../explain/properties';
import type * as AST from '../syntax/ast';
import { charactersOf, classContents, type ClassPart } from '../syntax/class-contents';
import { type Flags, type Mode, modeAt } from '../syntax/flags';
import { holeIn } from '../syntax/holes';
import { isCharacterLike, nodesOf } from '../syntax/tree';
import { runOf } from './compose';
import { holeWords, nameOfHole } from './hole-words';
import { kindOf, LETTERS, membersOf, sorted } from './members';
import { phrase } from './phrase';
import { type Members, NOTHING, type Shape } from './shape';

export class ClassReader {
  private readonly knownMembers = new Map<string, Members>();

  constructor(private readonly context: ExplainContext) {}

  sorted(set: CharSet, mode: Mode, written: string): Members {
    const key = `${set.key} ${String(mode.ascii)} ${written}`;
    let members = this.knownMembers.get(key);
    if (!members) this.knownMembers.set(key, (members = membersOf(set, this.context.regex.flags, mode, written)));
    return members;
  }

  ofClass(node: ClassPart & AST.Node): Shape {
    const hole = holeIn(this.context.holes, node);
    if (hole && node.type === 'Character')
      return node.start <= hole.start ? { kind: 'opaque', words: holeWords(hole), hole } : NOTHING;
    const members = hole ? this.withHoles(node) : this.membersOf(node);
    return members ? runOf(members) : { kind: 'opaque', words: phrase(classNoun(node, this.context).one) };
  }

  private membersOf(node: ClassPart & AST.Node): Members | undefined {
    const { flags } = this.context.regex;
    const mode = modeAt(node, flags);
    const set = charactersOf(node, flags);
    if (!set) return undefined;
    // A note says that case is ignored, so a few letters are shown as they are written.
    const written = (mode.ignoreCase && classContents(node, flags, { ...mode, ignoreCase: false })?.characters) || set;
    const letters = set.intersect(LETTERS);
    const keepsCase =
      written.isSubsetOf(set) &&
      !LOWER_CASE.isSubsetOf(set) &&
      !UPPER_CASE.isSubsetOf(set) &&
      letters.key !== CharSet.ofText('abcdefABCDEF').key;
    const shown = keepsCase ? written : set;
    // A POSIX class of every script is a property too. One of ASCII reads better by its members.
    const isNamed = (part: AST.Node): boolean =>
      part.type === 'CharacterSet' &&
      (/^\\[phv]/i.test(part.raw) ||
        (part.kind === 'property' && part.raw.startsWith('[:') && !/^Ascii/i.test(part.key)));
    return /\\[phv]|\[:/i.test(node.raw) && nodesOf(node).some(isNamed) && flags.unicode
      ? withProperties(node, shown, flags, mode)
      : this.sorted(shown, mode, node.raw);
  }

  /** A class some of whose members are known only at run time. Undefined where a hole is an end of a range. */
  private withHoles(node: ClassPart & AST.Node): Members | undefined {
    const { regex, holes } = this.context;
    const set = charactersOf(node, regex.flags);
    const unknown = node.type === 'CharacterClass' ? node.elements.filter((element) => holeIn(holes, element)) : [];
    const placeholders = unknown.flatMap((element) =>
      element.type === 'Character' ? CharSet.range(element.value) : [],
    );
    if (!set || node.type !== 'CharacterClass' || placeholders.length < unknown.length) return undefined;
    const listed = node.negate ? set.complement(lastCharacter(regex.flags)) : set;
    const { kinds, marks } = sorted(
      listed.subtract(CharSet.unionOf(placeholders)),
      regex.flags,
      modeAt(node, regex.flags),
      node.raw,
    );
    const names = holes.filter((hole) => contains(node, hole)).map(nameOfHole);
    return {
      set,
      isNegated: node.negate,
      kinds: [...kinds, ...names.map((name) => kindOf(`character of ${name}`, `characters of ${name}`))],
      marks,
    };
  }

  membersFor(set: CharSet): Members {
    const { nodes, flags } = this.context.regex;
    const node = nodes.find((each) => isCharacterLike(each) && charactersOf(each, flags)?.key === set.key);
    return (
      (node && isCharacterLike(node) && this.membersOf(node)) || this.sorted(set, flags, set.size > 1000 ? '[^]' : '')
    );
  }
}

/** For a class that has a `\p{…}`, whose name says more than its members. Undefined for set operations. */
function withProperties(node: AST.Node, set: CharSet, flags: Flags, mode: Mode): Members | undefined {
  const elements: readonly AST.Node[] = node.type === 'CharacterClass' ? node.elements : [node];
  const properties = elements.filter((each) => each.type === 'CharacterSet' && each.kind === 'property');
  const isNegated = 'negate' in node && node.negate;
  const others = elements.filter((each) => !properties.some((property) => property === each));
  const sets = others.map((each) =>
    each.type === 'CharacterClassRange' ? CharSet.range(each.min.value, each.max.value) : charactersOf(each, flags),
  );
  if (
    properties.some((each) => each.negate && each !== node) ||
    properties.length === 0 ||
    others.some(({ raw }) => /\\p/i.test(raw))
  )
    return undefined;
  if (!sets.every((each) => each !== undefined)) return undefined;
  const { kinds, marks } = sorted(CharSet.unionOf(sets), flags, mode, node.raw);
  const named = properties.map(propertyNoun).map(({ one, many }) => kindOf(one.replace(/^an? /, ''), many));
  return { set, isNegated, kinds: [...named, ...kinds], marks };
}
