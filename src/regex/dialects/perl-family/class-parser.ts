// Reads what stands for one character: a class, an escape such as `\d`, or the character itself.
import { excerpt } from '../../../text/quoting';
import { insert, replace } from '../../../text/span';
import type * as AST from '../../syntax/ast';
import { readCharacterEscape } from './escapes';
import type { Grammar } from './grammar';
import { fail, type Scanner } from './scanner';

const SET_KINDS: Readonly<Record<string, AST.EscapeCharacterSet['kind']>> = { d: 'digit', s: 'space', w: 'word' };

export function readCharacter(
  scanner: Scanner,
  parent: AST.Alternative | AST.CharacterClass,
): AST.Character | AST.EscapeCharacterSet {
  const start = scanner.at;
  const first = scanner.take();
  const letter = first === '\\' ? scanner.read(/[dswDSW]/y)?.[0] : undefined;
  const kind = letter && SET_KINDS[letter.toLowerCase()];
  if (kind) return { type: 'CharacterSet', parent, ...scanner.since(start), kind, negate: letter < 'a' };
  const value =
    first === '\\' ? readCharacterEscape(scanner, start, parent.type === 'CharacterClass') : first.codePointAt(0);
  return { type: 'Character', parent, ...scanner.since(start), value: value ?? 0 };
}

export function readClass(scanner: Scanner, parent: AST.Alternative): AST.CharacterClass {
  const start = scanner.at++;
  const negate = scanner.eat('^');
  const node: AST.CharacterClass = {
    type: 'CharacterClass',
    parent,
    ...scanner.since(start),
    negate,
    elements: [],
  };
  while (node.elements.length === 0 || !scanner.eat(']')) {
    if (scanner.next === '') failUnclosed(node, scanner.grammar);
    const first = readCharacter(scanner, node);
    node.elements.push(scanner.read(/-(?=[^\]])/y) ? readRange(scanner, first, node) : first);
  }
  return Object.assign(node, scanner.since(start));
}

function readRange(
  scanner: Scanner,
  min: AST.Character | AST.EscapeCharacterSet,
  parent: AST.CharacterClass,
): AST.CharacterClassRange {
  const max = readCharacter(scanner, parent);
  const text = scanner.since(min.start);
  const escapeHyphen = ['Escape the hyphen', insert(min.end, '\\')] as const;
  if (min.type !== 'Character' || max.type !== 'Character') {
    const set = min.type === 'Character' ? max : min;
    fail(text, `${excerpt(text.raw)} is no range, since ${set.raw} is not one character.`, ...escapeHyphen);
  }
  if (min.value > max.value) {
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
