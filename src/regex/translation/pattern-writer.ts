// Writes a pattern's tree in the other dialect, and notes where the meaning does not carry over.
import { excerpt } from '../../text/quoting';
import { CharSet } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { type ClassPart, wordCharacters } from '../syntax/class-contents';
import type { Regex } from '../regex';
import { isGroupName } from '../dialects/perl-family/group-table';
import { emptinessOf } from '../inspections/unset-groups';
import { modeAt } from '../syntax/flags';
import {
  ancestorsOf,
  type Container,
  isCharacterLike,
  isLookaround,
  isSetBefore,
  nodesOf,
  referencedGroups,
} from '../syntax/tree';
import { minLength } from '../terms/term';
import { gapBetween, setOf, spellCharacter } from './characters';
import { characterText } from './class-members';
import { fixedLookbehinds } from './lookbehinds';
import { type Direction, neighboursOf } from './neighbours';
import { pairAt } from './surrogate-pairs';
import type { Difference, Target } from './target';

const ASCII = CharSet.range(0, 0x7f);
const NOT_A_LINE_BREAK = String.raw`[^\n\r\u2028\u2029]`;
const UNICODE_WORD = String.raw`[\p{L}\p{N}_]`;
/** Stands after a numbered backreference until it is known whether a digit follows. A pattern's own is an escape. */
const AFTER_NUMBER = '\0';

export class PatternWriter {
  readonly differences: Difference[] = [];
  /** False once the pattern has something that the other dialect cannot come near. */
  isWritable = true;
  private readonly toPython: boolean;

  constructor(
    private readonly regex: Regex,
    private readonly target: Target,
  ) {
    this.toPython = target.dialect === 'python';
  }

  pattern(): string {
    return this.body(this.regex.pattern)
      .replace(/\\\d+\0(?=\d)/g, '(?:$&)')
      .replaceAll(AFTER_NUMBER, '');
  }

  private body({ alternatives }: Container): string {
    return alternatives.map(({ elements }) => elements.map((node) => this.element(node)).join('')).join('|');
  }

  private element(node: AST.Element): string {
    switch (node.type) {
      case 'Conditional':
        return this.lacks(`JavaScript has no conditionals such as ${excerpt(node.raw)}.`);
      case 'AtomicGroup':
        this.differs(`JavaScript has no atomic groups, so ${excerpt(node.raw)} may give back what it took.`);
        return `(?:${this.body(node)})`;
      case 'Group':
        return this.group(node);
      case 'CapturingGroup':
        return `(${this.label(node)}${this.body(node)})`;
      case 'Quantifier':
        return this.quantifier(node);
      case 'Backreference':
        return this.reference(node);
      case 'Assertion':
        if (node.kind === 'word') return this.boundary(node);
        return isLookaround(node) ? this.lookaround(node) : this.edge(node);
      default:
        return this.character(node);
    }
  }

  /** Python keeps a group's own i flag. Few JavaScript engines have such groups, so there both cases are listed. */
  private targetAt(node: AST.Node): Target {
    const { flags } = this.regex;
    return this.keepsCaseGroups() ? { ...this.target, ignoreCase: modeAt(node, flags).ignoreCase } : this.target;
  }

  private keepsCaseGroups(): boolean {
    return this.toPython && this.target.ignoreCase === this.regex.flags.ignoreCase;
  }

  private character(node: ClassPart): string {
    if (this.toPython && !this.regex.flags.unicode && node.type === 'Character' && node.parent.type === 'Alternative') {
      const { elements } = node.parent;
      const previous = node.value >> 10 === 0x37 ? elements[elements.indexOf(node) - 1] : undefined;
      if (previous && pairAt(previous)) return '';
      const units = pairAt(node)?.map(({ value }) => value);
      if (units) return characterText(String.fromCharCode(...units).codePointAt(0) ?? 0, 'pattern', this.target);
    }
    const spelling = spellCharacter(node, this.regex, this.targetAt(node));
    if (!spelling)
      return this.lacks(`${this.toPython ? "Python's re" : 'JavaScript'} has nothing like ${excerpt(node.raw)}.`);
    if (spelling.difference) this.differences.push(spelling.difference);
    return spelling.text;
  }

  private group(node: AST.Group): string {
    const { add, remove } = (this.keepsCaseGroups() && node.modifiers) || {};
    return `(?${add?.ignoreCase ? 'i' : remove?.ignoreCase ? '-i' : ''}:${this.body(node)})`;
  }

  private label(node: AST.CapturingGroup): string {
    const { name } = node;
    if (name === null) return '';
    if (!this.toPython) return `?<${name}>`;
    if (this.keepsName(node)) return `?P<${name}>`;
    this.differs(`Python allows no $ in a group's name, and no name twice, so a group ${name} has only its number.`);
    return '';
  }

  private keepsName(node: AST.CapturingGroup): boolean {
    const { name } = node;
    return (
      name !== null &&
      !name.includes('$') &&
      isGroupName(name) &&
      this.regex.groups.find((group) => group.name === name) === node
    );
  }

  private quantifier(node: AST.Quantifier): string {
    const { element, min, max } = node;
    const once = this.element(element);
    const usual = max === Infinity ? ['*', '+'][min] : min === 0 && max === 1 ? '?' : undefined;
    const count = usual ?? (min === max ? `{${min}}` : `{${min},${max === Infinity ? '' : max}}`);
    const text = (element.type === 'Assertion' ? `(?:${once})` : once) + count + (node.greedy ? '' : '?');
    if (!node.possessive) return text;
    const isOneCharacter = isCharacterLike(element);
    if (isOneCharacter && (min === max || this.isFollowedByOthers(node, element))) return text;
    if (isOneCharacter && max === Infinity) return `${text}(?!${once})`;
    this.differs(`JavaScript has no possessive counts, so ${excerpt(node.raw)} may give back what it took.`);
    return text;
  }

  /** Whether nothing that the loop gave back could match what follows it. */
  private isFollowedByOthers(loop: AST.Quantifier, element: ClassPart): boolean {
    const set = setOf(element, this.regex);
    return neighboursOf(loop, 'forward').every(
      (next) => next !== 'end' && isCharacterLike(next) && set && setOf(next, this.regex)?.overlaps(set) === false,
    );
  }

  private reference(node: AST.Backreference): string {
    const [group, another] = referencedGroups(node);
    if (this.toPython && emptinessOf(node)) return '(?:)';
    const number = group ? this.regex.groups.indexOf(group) + 1 : 0;
    if (!group || another || (this.toPython && number > 99))
      return this.lacks(`Python cannot write the backreference ${excerpt(node.raw)}.`);
    const name = typeof node.ref === 'string' && this.keepsName(group) ? node.ref : undefined;
    const text = name ? (this.toPython ? `(?P=${name})` : `\\k<${name}>`) : `\\${number}${AFTER_NUMBER}`;
    if (!this.comparesAlike(node, group))
      this.differs(`The two dialects ignore case by other rules in the backreference ${excerpt(node.raw)}.`);
    if (ancestorsOf(node).some((outer) => isLookaround(outer) && outer.kind === 'lookbehind'))
      this.differs(
        `JavaScript matches a lookbehind from right to left, which may change what ${excerpt(node.raw)} refers to.`,
      );
    if (isSetBefore(group, node)) return text;
    if (this.toPython) return `(?(${name ?? number})${text})`;
    this.differs(
      `Where its group has not matched, ${excerpt(node.raw)} fails in Python, and matches nothing in JavaScript.`,
    );
    return text;
  }

  private comparesAlike(node: AST.Backreference, group: AST.CapturingGroup): boolean {
    const { flags } = this.regex;
    const mode = modeAt(node, flags);
    const target = this.targetAt(node);
    if (!mode.ignoreCase && !target.ignoreCase) return true;
    const sets = nodesOf(group).flatMap((part) =>
      part.type === 'Backreference' ? undefined : isCharacterLike(part) ? setOf(part, this.regex) : [],
    );
    if (!sets.every((set) => set?.isSubsetOf(ASCII))) return false;
    if (sets.every((set) => !set?.overlaps(CharSet.range(0x41, 0x5a).union(CharSet.range(0x61, 0x7a))))) return true;
    return (
      mode.ignoreCase === target.ignoreCase &&
      !target.isUnicode &&
      (this.toPython ? !flags.unicode : mode.ascii === true)
    );
  }

  private lookaround(node: AST.LookaroundAssertion): string {
    if (node.kind === 'lookahead' || !this.toPython)
      return `(?${node.kind === 'lookbehind' ? '<' : ''}${node.negate ? '!' : '='}${this.body(node)})`;
    const fixed = fixedLookbehinds(node, (part) => this.element(part));
    const limit = `Python's lookbehind must have one fixed length`;
    if (!fixed || (!node.negate && fixed.text === ''))
      return this.lacks(`${limit}, and ${excerpt(node.raw)} has none.`);
    if (!fixed.isComplete)
      this.differs(`${limit}, so ${fixed.text ? 'part of ' : ''}${excerpt(node.raw)} is left out.`);
    return fixed.text;
  }

  private edge(node: AST.EdgeAssertion): string {
    const { flags } = this.regex;
    const isStart = node.kind === 'start';
    const isOfLine = modeAt(node, flags).multiline && !node.absolute;
    if (this.toPython) return isOfLine ? `(?${isStart ? '<' : ''}!${NOT_A_LINE_BREAK})` : isStart ? '^' : '\\Z';
    if (isOfLine) return isStart ? '(?<=^|\\n)' : '(?=\\n|$)';
    const isLast =
      node.parent.type === 'Alternative' &&
      node.parent.parent.type === 'Pattern' &&
      node.parent.elements.at(-1) === node;
    return isStart ? '^' : node.absolute || (isLast && flags.call === 'fullmatch') ? '$' : '(?=\\n?$)';
  }

  private boundary(node: AST.WordBoundaryAssertion): string {
    const { flags, lowering } = this.regex;
    const target = this.targetAt(node);
    const word = wordCharacters(flags, modeAt(node, flags));
    const gapOf = (text: string, of = target): CharSet | undefined => gapBetween(text, word, flags, of);
    if (node.negate && minLength(lowering.root) === 0)
      this.differs('Before Python 3.14, \\B does not match in an empty text. In JavaScript it does.');
    if (gapOf('\\w')?.isEmpty) return node.raw;
    const inAscii = { ...target, isUnicode: false };
    const isBeside = (direction: Direction): boolean =>
      neighboursOf(node, direction).every(
        (next) => next !== 'end' && isCharacterLike(next) && setOf(next, this.regex)?.isSubsetOf(word),
      );
    if (!this.toPython && gapOf(UNICODE_WORD)?.isEmpty) {
      if (isBeside('forward')) return `(?<${node.negate ? '=' : '!'}${UNICODE_WORD})`;
      if (isBeside('back')) return `(?${node.negate ? '=' : '!'}${UNICODE_WORD})`;
    }
    const characters = gapOf('\\w', this.toPython ? inAscii : target);
    if (!characters?.isEmpty) {
      const message = this.toPython
        ? `With the flags i and u, JavaScript's ${node.raw} takes ſ and the Kelvin sign for letters.`
        : `JavaScript's ${node.raw} knows only ASCII words, and Python's those of every script unless re.ASCII is set.`;
      this.differences.push({ message, characters });
    }
    return this.toPython && target.isUnicode ? `(?a:${node.raw})` : node.raw;
  }

  private differs(message: string): void {
    this.differences.push({ message });
  }

  private lacks(message: string): string {
    this.isWritable = false;
    this.differences.unshift({ message });
    return '';
  }
}
