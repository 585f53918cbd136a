// Reads what stands for one character: a class, an escape such as `\d`, or the character itself.
import { excerpt } from '../../../text/quoting';
import { insert, replace } from '../../../text/span';
import { utf8Bytes } from '../../chars/utf8';
import { MAX_NESTING } from '../../regex';
import type * as AST from '../../syntax/ast';
import { isAboutCase } from '../../explain/properties';
import { readCharacterEscape } from './escapes';
import type { Grammar, Property, SetOperator } from './grammar';
import { fail, PastLimit, type Scanner } from './scanner';

const SET_KINDS: Readonly<Record<string, AST.EscapeCharacterSet['kind']>> = { d: 'digit', s: 'space', w: 'word' };

type Parent = AST.Alternative | AST.CharacterClass;
type AnyClass = AST.CharacterClass | AST.ExpressionCharacterClass;
type Operand = Exclude<AST.CharacterClassElement, AST.CharacterClassRange>;

export function readCharacter(
  scanner: Scanner,
  parent: Parent,
): AST.Character | AST.EscapeCharacterSet | AST.UnicodePropertyCharacterSet {
  const start = scanner.at;
  const own =
    scanner.next === '\\' ? scanner.grammar.escapes.readOwn?.(scanner, parent.type === 'CharacterClass') : undefined;
  if (own !== undefined) return { type: 'Character', parent, ...scanner.since(start), value: own };
  const property = scanner.next === '\\' ? readProperty(scanner, parent) : undefined;
  if (property) return property;
  const first = scanner.take();
  const letter = first === '\\' ? scanner.read(/[dswDSW]/y)?.[0] : undefined;
  const kind = letter && SET_KINDS[letter.toLowerCase()];
  if (kind) return { type: 'CharacterSet', parent, ...scanner.since(start), kind, negate: letter < 'a' };
  const value =
    first === '\\' ? readCharacterEscape(scanner, start, parent.type === 'CharacterClass') : first.codePointAt(0);
  return { type: 'Character', parent, ...scanner.since(start), value: value ?? 0 };
}

/** The characters of a `\Q…\E`, whose marks belong to the first and the last, so that an edit beside them is outside the quote. Undefined where none starts here. */
export function readQuoted(scanner: Scanner, parent: Parent): AST.Character[] | undefined {
  const start = scanner.at;
  if (!scanner.grammar.escapes.hasQuoting || !scanner.eat('\\Q')) return undefined;
  const characters: AST.Character[] = [];
  while (scanner.next !== '' && !scanner.eat('\\E'))
    characters.push({ ...plainCharacter(scanner, parent), isQuoted: true });
  const [first, last] = [characters[0], characters.at(-1)];
  if (first) Object.assign(first, { start, raw: scanner.source.slice(start, first.end) });
  if (last) Object.assign(last, scanner.since(last.start));
  return characters;
}

function plainCharacter(scanner: Scanner, parent: Parent): AST.Character {
  const start = scanner.at;
  const value = scanner.take().codePointAt(0) ?? 0;
  return { type: 'Character', parent, ...scanner.since(start), value };
}

function readProperty(scanner: Scanner, parent: Parent): AST.UnicodePropertyCharacterSet | undefined {
  const { properties, sets } = scanner.grammar.escapes;
  const start = scanner.at;
  const key = sets?.[scanner.source.charAt(start + 1)];
  if (key) {
    scanner.at += 2;
    return propertyNode(scanner, start, parent, { key: key.replace('^', ''), value: null }, key.startsWith('^'));
  }
  const [, letter, caret, braced, name = braced] = (properties && scanner.read(properties.spelling)) ?? [];
  if (name === undefined) return undefined;
  return propertyNode(scanner, start, parent, namedProperty(scanner, start, name, false), (letter === 'P') !== !!caret);
}

function readPosixClass(scanner: Scanner, parent: Parent): AST.UnicodePropertyCharacterSet | undefined {
  const { classes } = scanner.grammar;
  const start = scanner.at;
  const [, caret, name] = (classes?.posix && scanner.read(classes.posix)) ?? [];
  if (name === undefined) return undefined;
  return propertyNode(scanner, start, parent, namedProperty(scanner, start, name, true), !!caret);
}

function namedProperty(scanner: Scanner, start: number, name: string, isPosix: boolean): Property | string {
  const found = scanner.grammar.escapes.properties?.named(name, isPosix, scanner.letters);
  return typeof found === 'string' ? fail(scanner.since(start), found) : (found ?? name);
}

/** A string stands for a name that is not known. */
function propertyNode(
  scanner: Scanner,
  start: number,
  parent: Parent,
  property: Property | string,
  negate: boolean,
): AST.UnicodePropertyCharacterSet {
  const names = typeof property === 'string' ? { key: property, value: null, isUnknown: true } : property;
  const text = scanner.since(start);
  const node = { type: 'CharacterSet', parent, ...text, kind: 'property', ...names, negate, strings: false } as const;
  if (typeof property === 'string') scanner.meet('property', text);
  else if (scanner.has('i') && isAboutCase(node)) scanner.meet('casedProperty', text);
  return node;
}

export function readClass(scanner: Scanner, parent: AST.Alternative): AnyClass | AST.Special {
  const reader = new ClassReader(scanner);
  const node = reader.bracketed(parent);
  if (!reader.hasSymmetricDifference) return node;
  return scanner.special('symmetricDifference', node.start, parent);
}

class ClassReader {
  hasSymmetricDifference = false;
  /** Undefined where classes do not nest. */
  private readonly operators: readonly SetOperator[] | undefined;
  private depth = 0;
  private isQuoting = false;

  constructor(private readonly scanner: Scanner) {
    const nesting = scanner.grammar.classes?.nesting;
    this.operators = nesting && (!nesting.flag || scanner.has(nesting.flag)) ? nesting.operators : undefined;
  }

  bracketed(parent: Parent): AnyClass {
    const { scanner } = this;
    if (++this.depth > MAX_NESTING) throw new PastLimit(`the pattern is nested more than ${MAX_NESTING} levels deep`);
    const start = scanner.at++;
    scanner.skipEmptyQuotes();
    const negate = scanner.eat('^');
    const opening: AST.CharacterClass = {
      type: 'CharacterClass',
      parent,
      ...scanner.since(start),
      negate,
      elements: [],
    };
    const node = this.operation(opening, 0);
    scanner.take();
    this.depth--;
    return Object.assign(node, { parent, negate }, scanner.since(start));
  }

  /** A class without brackets, of the operators from `level` on. */
  private operation(opening: AST.CharacterClass, level: number): AnyClass {
    const { scanner } = this;
    const operator = this.operators?.[level];
    if (!operator) return this.members(opening);
    let node = this.operation(opening, level + 1);
    const { start } = node;
    while (scanner.eat(operator)) {
      const [left, right] = [operandOf(node), operandOf(this.operation(opening, level + 1))];
      const base = { parent: opening, ...scanner.since(start), negate: false };
      this.hasSymmetricDifference ||= operator === '~~';
      if (operator === '&&' || operator === '--') {
        const type = operator === '&&' ? 'ClassIntersection' : 'ClassSubtraction';
        // The class and its expression refer to each other, so one is finished after the other.
        node = { type: 'ExpressionCharacterClass', ...base } as AST.ExpressionCharacterClass;
        node.expression = left.parent = right.parent = { type, parent: node, ...scanner.since(start), left, right };
      } else node = left.parent = right.parent = { type: 'CharacterClass', ...base, elements: [left, right] };
    }
    return node;
  }

  private members(opening: AST.CharacterClass): AST.CharacterClass {
    const { scanner } = this;
    const start = scanner.at;
    const node: AST.CharacterClass = {
      type: 'CharacterClass',
      parent: opening.parent,
      start,
      end: start,
      raw: '',
      negate: false,
      elements: [],
    };
    const { elements } = node;
    while (this.isAtQuoted() || elements.length === 0 || !(scanner.next === ']' || this.isAtOperator())) {
      if (scanner.next === '') failUnclosed({ ...opening, elements }, scanner.grammar);
      elements.push(...this.rangeOrMembers(node));
    }
    return Object.assign(node, scanner.since(start));
  }

  /** Moves past any `\Q` and `\E`, and says whether the next character is quoted. Such a one may be the end of a range. */
  private isAtQuoted(): boolean {
    const { scanner } = this;
    if (this.isQuoting && !scanner.eat('\\E')) return true;
    scanner.skipLayout();
    scanner.refuse('class');
    scanner.skipEmptyQuotes();
    return (this.isQuoting = !!scanner.grammar.escapes.hasQuoting && scanner.eat('\\Q'));
  }

  private isAtOperator(): boolean {
    return this.operators?.some((operator) => this.scanner.source.startsWith(operator, this.scanner.at)) ?? false;
  }

  private rangeOrMembers(parent: AST.CharacterClass): AST.CharacterClassElement[] {
    const { scanner } = this;
    const isLoose = scanner.grammar.classes?.hasLooseHyphens;
    const min = this.member(parent);
    if ((isLoose && min.type !== 'Character') || this.isAtQuoted() || this.isAtOperator()) return [min];
    const endsAtCharacter = scanner.grammar.classes?.endsRangeAtCharacter;
    if (!scanner.read(endsAtCharacter && this.operators ? /-(?=[^[\]])/y : /-(?=[^\]])/y)) return [min];
    const hyphen = { type: 'Character', parent, ...scanner.since(scanner.at - 1), value: 0x2d } as const;
    if (!this.isAtQuoted() && scanner.next === ']') return [min, hyphen];
    if (endsAtCharacter && !this.isQuoting) return [rangeOf(scanner, min, readCharacter(scanner, parent), parent)];
    const max = this.member(parent);
    return isLoose && max.type !== 'Character' ? [min, hyphen, max] : [rangeOf(scanner, min, max, parent)];
  }

  private member(parent: AST.CharacterClass): Operand {
    const { scanner } = this;
    if (this.isQuoting) return plainCharacter(scanner, parent);
    if (scanner.next !== '[') return readCharacter(scanner, parent);
    return (
      readPosixClass(scanner, parent) ?? (this.operators ? this.bracketed(parent) : readCharacter(scanner, parent))
    );
  }
}

/** One member needs no class around it, unless it is a range. */
function operandOf(node: AnyClass): Operand {
  const [only, other] = node.type === 'CharacterClass' ? node.elements : [];
  return only && !other && only.type !== 'CharacterClassRange' ? only : node;
}

function rangeOf(scanner: Scanner, min: Operand, max: Operand, parent: AST.CharacterClass): AST.CharacterClassRange {
  const text = scanner.since(min.start);
  const escapeHyphen = ['Escape the hyphen', insert(min.end, '\\')] as const;
  if (min.type !== 'Character' || max.type !== 'Character') {
    const set = min.type === 'Character' ? max : min;
    fail(text, `${excerpt(text.raw)} is no range, since ${set.raw} is not one character.`, ...escapeHyphen);
  }
  // Of a character that is written out, a range of bytes takes the last at its start and the first at its end.
  const valueOf = ({ raw, value }: AST.Character, at: number): number =>
    scanner.isBytes && scanner.grammar.encodesText && /[^\0-\x7f]/.test(raw)
      ? (utf8Bytes(String.fromCodePoint(value)).at(at)?.charCodeAt(0) ?? value)
      : value;
  if (valueOf(min, -1) > valueOf(max, 0)) {
    const swapped = `${max.raw}-${min.raw}`;
    const message = `The range ${excerpt(text.raw)} runs backwards.`;
    if (/^(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)$/.test(swapped))
      fail(text, message, `Change to ${swapped}`, replace(text, swapped));
    if (/^\w-\w$/.test(swapped)) fail(text, message);
    fail(text, message, ...escapeHyphen);
  }
  const range: AST.CharacterClassRange = { type: 'CharacterClassRange', parent, ...text, min, max };
  min.parent = max.parent = range;
  return range;
}

function failUnclosed({ start, end, negate, elements: [first] }: AST.CharacterClass, { name }: Grammar): never {
  if (!first?.raw.startsWith(']'))
    fail({ start, end: start + 1 }, 'This [ opens a class that no ] closes.', 'Escape the [', insert(start, '\\'));
  const span = { start, end: end + 1 };
  const message = `In ${name}, a ] at the start of a class is a member of it, so this class is never closed.`;
  return negate ? fail(span, message, 'Change to [\\s\\S]', replace(span, '[\\s\\S]')) : fail(span, message);
}
