// From JavaScript's syntax tree to terms.
import type { Span } from '../../../text/span';
import { CharSet } from '../../chars/char-set';
import type * as AST from '../../syntax/ast';
import { type Flags, type Mode, modified } from '../../syntax/flags';
import { type Container, isSetBefore, referencedGroups } from '../../syntax/tree';
import type { Lowering, Term } from '../../terms/term';
import { classContents, type ClassPart, wordCharacters } from '../../syntax/class-contents';
import { stringKey } from './class-contents';

/** In UTF-16 units, with room to spare. */
const LONGEST_EMOJI_SEQUENCE = 20;

export function lower(pattern: AST.Pattern, flags: Flags, groups: readonly AST.CapturingGroup[]): Lowering {
  const unlisted: ClassPart[] = [];
  let groupsSeen = 0;

  const sequence = (terms: Term[], span: Span): Term =>
    terms.length === 1 && terms[0] ? terms[0] : { kind: 'sequence', terms, span };

  const alternatives = (node: Container, mode: Mode): Term => {
    const options = node.alternatives.map((alternative) =>
      sequence(
        alternative.elements.map((child) => element(child, mode)),
        alternative,
      ),
    );
    return options.length === 1 && options[0] ? options[0] : { kind: 'choice', options, span: node };
  };

  const characterClass = (node: ClassPart, span: Span, mode: Mode): Term => {
    // Most of a pattern is plain characters.
    if (node.type === 'Character' && !mode.ignoreCase) return { kind: 'chars', set: CharSet.range(node.value), span };
    const contents = classContents(node, flags, mode);
    if (!contents) {
      const term = flags.unicodeSets ? testedByEngine(node, span, mode) : undefined;
      if (!term) unlisted.push(node);
      return term ?? sequence([], span);
    }
    const chars = (set: CharSet): Term => ({ kind: 'chars', set, span });
    if (contents.strings.length === 0) return chars(contents.characters);
    const distinct = new Map(contents.strings.map((string) => [stringKey(string), string]));
    const longestFirst = [...distinct.values(), [contents.characters]].sort((a, b) => b.length - a.length);
    return { kind: 'choice', options: longestFirst.map((string) => sequence(string.map(chars), span)), span };
  };

  const element = (node: AST.Element, mode: Mode): Term => {
    // A node serves as its own span, which spares an object for each character.
    const span: Span = node;
    switch (node.type) {
      case 'Group':
        return { ...alternatives(node, modified(mode, node.modifiers)), groupedSpan: span };
      case 'CapturingGroup':
        return { kind: 'capture', group: ++groupsSeen, body: alternatives(node, mode), span };
      case 'Quantifier': {
        const firstGroup = groupsSeen + 1;
        const body = element(node.element, mode);
        const { min, max, greedy } = node;
        return { kind: 'repeat', body, min, max, greedy, firstGroup, lastGroup: groupsSeen, span };
      }
      case 'Backreference': {
        const targets = referencedGroups(node).map((group) => groups.indexOf(group) + 1);
        const isSurelySet = referencedGroups(node).some((group) => isSetBefore(group, node));
        return { kind: 'backreference', groups: targets, ignoreCase: mode.ignoreCase, isSurelySet, span };
      }
      case 'Assertion':
        if (node.kind === 'word')
          return { kind: 'boundary', negate: node.negate, word: wordCharacters(flags, mode), span };
        if (!('alternatives' in node)) return { kind: 'edge', side: node.kind, multiline: mode.multiline, span };
        return {
          kind: 'look',
          body: alternatives(node, mode),
          behind: node.kind === 'lookbehind',
          negate: node.negate,
          span,
        };
      case 'AtomicGroup':
      case 'Conditional':
      case 'Special':
        throw new Error(`JavaScript has no ${node.raw}.`);
      default:
        return characterClass(node, span, mode);
    }
  };

  const root = alternatives(pattern, flags);
  return { root, groupCount: groups.length, isFaithful: unlisted.length === 0 };
}

function testedByEngine(node: ClassPart, span: Span, mode: Mode): Term | undefined {
  let members: RegExp;
  try {
    members = new RegExp(`^${node.raw}$`, mode.ignoreCase ? 'iv' : 'v');
  } catch {
    return undefined;
  }
  const longest = node.raw.includes('\\q') ? Math.max(LONGEST_EMOJI_SEQUENCE, node.raw.length) : LONGEST_EMOJI_SEQUENCE;
  const options: Term[] = [];
  for (let length = longest; length >= (members.test('') ? 0 : 1); length--)
    options.push({ kind: 'sequence-property', length, members, span });
  return { kind: 'choice', options, span };
}
