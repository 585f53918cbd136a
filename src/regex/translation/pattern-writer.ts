// Writes a pattern's tree in the destination dialect, and notes where the meaning does not carry over.
import { excerpt } from '../../text/quoting';
import { ASCII, type CharSet, LOWER_CASE, UPPER_CASE } from '../chars/char-set';
import type { Dialect } from '../dialect';
import { readFlags, tryParse } from '../parse';
import type * as AST from '../syntax/ast';
import { type ClassPart, wordCharacters } from '../syntax/class-contents';
import type { Regex } from '../regex';
import { emptinessOf } from '../inspections/unset-groups';
import { endAnchor, endsLoosely, lineBreaksIn, modeAt } from '../syntax/flags';
import {
  ancestorsOf,
  type Container,
  isCharacterLike,
  isLookaround,
  isSetBefore,
  nodesOf,
  referencedGroups,
} from '../syntax/tree';
import { widthOf } from '../syntax/width';
import { allTerms, minLength } from '../terms/term';
import { gapBetween, setOf, spellCharacter } from './characters';
import { characterText, rangesText } from './class-members';
import { fixedLookbehinds } from './lookbehinds';
import { type Direction, neighboursOf } from './neighbours';
import { pairAt } from './surrogate-pairs';
import type { Printer } from './printer';
import { contrast, type Difference, keyOfDestination, readsUnits, type Destination } from './destination';

/** Stands after a numbered backreference until it is known whether a digit follows. A pattern's own is an escape. */
const AFTER_NUMBER = '\0';

const GREEK_ALPHA = 0x3b1;

/** Whether it is a `(?i)` or a `(?-i)` after the start. */
export function switchesCase(node: AST.Node): boolean {
  return node.type === 'Special' && !!node.modifiers?.raw.includes('i');
}

export class PatternWriter {
  readonly differences: Difference[] = [];
  /** False once the pattern has something that the destination cannot come near. */
  isWritable = true;
  private readonly from: Dialect;
  private readonly to: Dialect;
  private readonly printer: Printer;
  /** Whether the two halves of an emoji become one character. */
  private readonly joinsPairs: boolean;
  private readonly switchesCase: boolean;

  constructor(
    private readonly regex: Regex,
    private readonly destination: Destination,
  ) {
    this.from = regex.flags.dialect;
    this.to = destination.dialect;
    this.printer = destination.printer;
    this.switchesCase = regex.nodes.some(switchesCase);
    this.joinsPairs = readsUnits(regex.flags) && !readsUnits(readFlags(keyOfDestination(destination)));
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
    const { name, syntax } = this.to;
    switch (node.type) {
      case 'Special':
        // Each part after a switch is written for the flags in force there.
        if (node.construct === 'flagSwitch') return '';
        return this.lacks(`${excerpt(node.raw)} has no translation into ${name}.`);
      case 'Conditional':
        if (!syntax.conditional) return this.lacks(`${name} has no conditionals such as ${excerpt(node.raw)}.`);
        return `${syntax.conditional.spelling}${this.numberOf(node.condition.resolved)})${this.body(node)})`;
      case 'AtomicGroup':
        if (!syntax.atomicGroup)
          this.differs(`${name} has no atomic groups, so ${excerpt(node.raw)} may give back what it took.`);
        return `${syntax.atomicGroup?.spelling ?? '(?:'}${this.body(node)})`;
      case 'Group':
        return this.group(node);
      case 'CapturingGroup':
        return `${this.opening(node)}${this.body(node)})`;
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

  /** A group keeps its own i flag where the destination has such groups. Elsewhere both cases are listed. */
  private destinationAt(node: AST.Node): Destination {
    const { flags } = this.regex;
    return this.keepsCaseGroups()
      ? { ...this.destination, ignoreCase: modeAt(node, flags).ignoreCase }
      : this.destination;
  }

  private keepsCaseGroups(): boolean {
    return (
      this.printer.hasFlagGroups && this.destination.ignoreCase === this.regex.flags.ignoreCase && !this.switchesCase
    );
  }

  private character(node: ClassPart): string {
    if (this.joinsPairs && node.type === 'Character' && node.parent.type === 'Alternative') {
      const { elements } = node.parent;
      const previous = node.value >> 10 === 0x37 ? elements[elements.indexOf(node) - 1] : undefined;
      if (previous && pairAt(previous)) return '';
      const units = pairAt(node)?.map(({ value }) => value);
      if (units) return characterText(String.fromCharCode(...units).codePointAt(0) ?? 0, 'pattern', this.destination);
    }
    const spelling = spellCharacter(node, this.regex, this.destinationAt(node));
    const isNested = node.type === 'ExpressionCharacterClass';
    if (!spelling && isNested) return this.lacks(`${excerpt(node.raw)} has no translation into ${this.to.name}.`);
    if (!spelling) return this.lacks(`${this.to.name} has nothing like ${excerpt(node.raw)}.`);
    if (spelling.difference) this.differences.push(spelling.difference);
    return spelling.text;
  }

  private group(node: AST.Group): string {
    const { add, remove } = (this.keepsCaseGroups() && node.modifiers) || {};
    return `(?${add?.ignoreCase ? 'i' : remove?.ignoreCase ? '-i' : ''}:${this.body(node)})`;
  }

  private opening(node: AST.CapturingGroup): string {
    if (node.name === null) return '(';
    const obstacle = this.obstacleToName(node);
    if (!obstacle) return `${this.printer.namedGroup}${node.name}>`;
    this.differs(`${this.to.name} allows ${obstacle}, so a group ${node.name} has only its number.`);
    return '(';
  }

  private obstacleToName(node: AST.CapturingGroup): string | undefined {
    if (!tryParse(`${this.printer.namedGroup}${node.name ?? ''}>)`, keyOfDestination(this.destination)))
      return 'no such name';
    return this.regex.groups.find(({ name }) => name === node.name) === node ? undefined : 'no name twice';
  }

  private numberOf(group: AST.CapturingGroup): number {
    return this.regex.groups.indexOf(group) + 1;
  }

  private quantifier(node: AST.Quantifier): string {
    const { element, min, max } = node;
    const once = this.element(element);
    const usual = max === Infinity ? ['*', '+'][min] : min === 0 && max === 1 ? '?' : undefined;
    const count = usual ?? (min === max ? `{${min}}` : `{${min},${max === Infinity ? '' : max}}`);
    const text = (element.type === 'Assertion' ? `(?:${once})` : once) + count + (node.greedy ? '' : '?');
    if (!node.possessive) return text;
    const { possessiveCount } = this.to.syntax;
    if (possessiveCount) return text + possessiveCount.spelling;
    const isOneCharacter = isCharacterLike(element);
    if (isOneCharacter && (min === max || this.isFollowedByOthers(node, element))) return text;
    if (isOneCharacter && max === Infinity && this.printer.lookbehindWidth) return `${text}(?!${once})`;
    this.differs(`${this.to.name} has no possessive counts, so ${excerpt(node.raw)} may give back what it took.`);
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
    const { references } = this.printer;
    const shown = excerpt(node.raw);
    const unset = contrast(this.from, this.to, ({ semantics }) => semantics.unsetReference === 'fails');
    const onlyTargetFails = unset?.[0] === this.to;
    if (onlyTargetFails && emptinessOf(node)) return '(?:)';
    if (!group || another || !references || this.numberOf(group) > references.maxNumber)
      return this.lacks(`${this.to.name} cannot write the backreference ${shown}.`);
    const number = this.numberOf(group);
    const name = typeof node.ref === 'string' && !this.obstacleToName(group) ? node.ref : undefined;
    const text = name ? references.byName.join(name) : `\\${number}${AFTER_NUMBER}`;
    if (!this.comparesAlike(node, group))
      this.differs(`The two dialects ignore case by other rules in the backreference ${shown}.`);
    const [backward] =
      contrast(this.from, this.to, ({ semantics }) => semantics.lookbehindDirection === 'backward') ?? [];
    if (backward && ancestorsOf(node).some((outer) => isLookaround(outer) && outer.kind === 'lookbehind'))
      this.differs(
        `${backward.name} matches a lookbehind from right to left, which may change what ${shown} refers to.`,
      );
    if (!unset || isSetBefore(group, node)) return text;
    const { conditional } = this.to.syntax;
    if (onlyTargetFails && conditional) return `${conditional.spelling}${name ?? number})${text})`;
    this.differs(
      `Where its group has not matched, ${shown} fails in ${unset[0].name}, and matches nothing in ${unset[1].name}.`,
    );
    return text;
  }

  private comparesAlike(node: AST.Backreference, group: AST.CapturingGroup): boolean {
    const { flags } = this.regex;
    const mode = modeAt(node, flags);
    const destination = this.destinationAt(node);
    if (!mode.ignoreCase && !destination.ignoreCase) return true;
    const sets = nodesOf(group).flatMap((part) =>
      part.type === 'Backreference' ? undefined : isCharacterLike(part) ? setOf(part, this.regex) : [],
    );
    if (!sets.every((set) => set?.isSubsetOf(ASCII))) return false;
    if (sets.every((set) => !set?.overlaps(UPPER_CASE.union(LOWER_CASE)))) return true;
    return mode.ignoreCase === destination.ignoreCase && !destination.isUnicode && (mode.ascii ?? !flags.unicode);
  }

  private lookaround(node: AST.LookaroundAssertion): string {
    const { lookbehindWidth } = this.printer;
    if (!lookbehindWidth) return this.lacks(`${this.to.name} has no lookarounds such as ${excerpt(node.raw)}.`);
    if (node.kind === 'lookahead' || lookbehindWidth === 'any')
      return `(?${node.kind === 'lookbehind' ? '<' : ''}${node.negate ? '!' : '='}${this.body(node)})`;
    const fixed = fixedLookbehinds(node, (part) => this.element(part));
    const limit = `${this.to.name}'s lookbehind must have one fixed length`;
    if (!fixed || (!node.negate && fixed.text === ''))
      return this.lacks(`${limit}, and ${excerpt(node.raw)} has none.`);
    if (!fixed.isComplete)
      this.differs(`${limit}, so ${fixed.text ? 'part of ' : ''}${excerpt(node.raw)} is left out.`);
    return fixed.text;
  }

  /** The destination never gets the m flag, so its `^` is the start of the text. */
  private edge(node: AST.EdgeAssertion): string {
    const { flags } = this.regex;
    if (modeAt(node, flags).multiline && !node.absolute) return this.lineEdge(node);
    if (node.kind === 'start') return '^';
    const end = endAnchor(this.destination);
    const isLast = this.regex.pattern.alternatives.some(({ elements }) => elements.at(-1) === node);
    if (!endsLoosely(node, flags) || (isLast && flags.call === 'fullmatch')) return end;
    if (lineBreaksIn(modeAt(node, flags), flags).size > 1)
      this.differs(
        `In ${this.from.name}, ${node.raw} also holds before a \\r\\n or another line break that ends the text.`,
      );
    if (this.to.semantics.dollarAllowsLastNewline && this.to.semantics.lineBreaks.size === 1) return '$';
    if (this.printer.lookbehindWidth) return `(?=\\n?${end})`;
    this.differs(`In ${this.to.name}, $ does not match before a line feed that ends the text.`);
    return end;
  }

  private lineEdge(node: AST.EdgeAssertion): string {
    const { kind, raw } = node;
    const { flags, lowering } = this.regex;
    const term = allTerms(lowering.root).find(({ span }) => span === node);
    if (term?.kind === 'edge' && term.joinsCrLf)
      this.differs(`In ${this.from.name}, ${raw} does not hold between the \\r and the \\n of a line break.`);
    const row = node.parent.type === 'Alternative' ? node.parent.elements : [];
    const mayBeLast = kind === 'start' && row.slice(row.indexOf(node)).every((each) => widthOf(each).min === 0);
    const isNeverLast = term?.kind === 'edge' && !!term.needsCharacter;
    if (mayBeLast && isNeverLast)
      this.differs(`In ${this.from.name}, ${raw} for each line does not hold at the end of the text.`);
    const { hasFlagGroups, lookbehindWidth } = this.printer;
    const lineBreaks = lineBreaksIn(modeAt(node, flags), flags);
    const isAlike = lineBreaks.key === this.to.semantics.lineBreaks.key;
    if (hasFlagGroups && isAlike && mayBeLast && !isNeverLast && this.to.semantics.lacksEmptyLastLine)
      this.differs(`In ${this.to.name}, ${raw} for each line does not hold after a line break that ends the text.`);
    if (hasFlagGroups && (isAlike || !lookbehindWidth)) {
      if (!isAlike) this.differs(`${this.from.name} and ${this.to.name} end a line at different characters.`);
      return `(?m:${raw})`;
    }
    const breaks = rangesText(lineBreaks, this.destination);
    if (!lookbehindWidth || !breaks) return this.lacks(`${this.to.name} has no ${raw} for each line.`);
    if (lookbehindWidth === 'fixed') return `(?${kind === 'start' ? '<' : ''}![^${breaks}])`;
    const lineBreak = lineBreaks.size === 1 ? breaks : `[${breaks}]`;
    return kind === 'start' ? `(?<=^|${lineBreak})` : `(?=${lineBreak}|${endAnchor(this.destination)})`;
  }

  private boundary(node: AST.WordBoundaryAssertion): string {
    const { flags, lowering } = this.regex;
    const { unicodeWord, asciiGroup, lookbehindWidth } = this.printer;
    const destination = this.destinationAt(node);
    const word = wordCharacters(flags, modeAt(node, flags));
    const gapOf = (text: string, of = destination): CharSet | undefined => gapBetween(text, word, flags, of);
    const [late, other] = contrast(this.from, this.to, ({ semantics }) => !!semantics.emptyBoundarySince) ?? [];
    const since = late?.semantics.emptyBoundarySince;
    if (since && other && node.negate && minLength(lowering.root) === 0)
      this.differs(
        `Before ${late.name} ${since.major}.${since.minor}, \\B does not match in an empty text. In ${other.name} it does.`,
      );
    const isWide = this.to.semantics.wideBoundaryUntil !== undefined;
    const noteWide = ({ name, semantics: { wideBoundaryUntil: until } }: Dialect): void => {
      if (until)
        this.differs(
          `Up to ${name} ${until}, ${node.raw} knows the letters of every script, and since then only ASCII.`,
        );
    };
    if (modeAt(node, flags).ascii) noteWide(this.from);
    if (!isWide && gapOf('\\w')?.isEmpty) return node.raw;
    const isBeside = (direction: Direction): boolean =>
      neighboursOf(node, direction).every(
        (next) => next !== 'end' && isCharacterLike(next) && setOf(next, this.regex)?.isSubsetOf(word),
      );
    if (unicodeWord && lookbehindWidth && gapOf(unicodeWord)?.isEmpty) {
      if (isBeside('forward')) return `(?<${node.negate ? '=' : '!'}${unicodeWord})`;
      if (isBeside('back')) return `(?${node.negate ? '=' : '!'}${unicodeWord})`;
    }
    noteWide(this.to);
    const knowsScripts = word.has(GREEK_ALPHA);
    const characters = gapOf('\\w', asciiGroup && !knowsScripts ? { ...destination, isUnicode: false } : destination);
    if (characters && !characters.isEmpty) {
      const [wide, narrow] = characters.isSubsetOf(word) ? [this.from, this.to] : [this.to, this.from];
      // Both may know every script, and differ only in such things as combining marks.
      const isFine = knowsScripts && !characters.has(GREEK_ALPHA);
      const message = characters.isSubsetOf(wide.semantics.foldedLetters)
        ? `Where it ignores case by Unicode's rules, ${wide.name}'s ${node.raw} takes ſ and the Kelvin sign for letters.`
        : isFine
          ? `${node.raw} goes by \\w, which differs between ${this.from.name} and ${this.to.name}.`
          : `Here ${narrow.name}'s ${node.raw} knows only ASCII words, and ${wide.name}'s those of every script.`;
      this.differences.push({ message, characters });
    }
    return asciiGroup && !knowsScripts && destination.isUnicode ? `${asciiGroup}${node.raw})` : node.raw;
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
