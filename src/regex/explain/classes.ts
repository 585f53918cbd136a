// Words for whatever matches one character: escapes such as `\d`, classes, and the set operations of the v flag.
import { listOf, visibleText } from '../../text/quoting';
import type * as AST from '../syntax/ast';
import type { ClassPart } from '../syntax/class-contents';
import { modeAt } from '../syntax/flags';
import { displaySource, holeIn } from '../syntax/holes';
import { characterNoun, type Noun, quoted, rangeText } from './characters';
import type { ExplainContext } from './context';
import { isAboutCase, propertyNoun } from './properties';

const MAX_MEMBERS_LISTED = 16;
const ANY: Noun = { one: 'any character, line breaks included', many: 'characters of any kind, line breaks included' };
const DIGIT: Noun = { one: 'a digit', many: 'digits' };
const HEX_DIGIT: Noun = { one: 'a hex digit', many: 'hex digits' };
const LETTER: Noun = { one: 'a letter', many: 'letters' };
const LETTER_OR_DIGIT: Noun = { one: 'a letter or digit', many: 'letters or digits' };

const ESCAPES: Readonly<Record<AST.EscapeCharacterSet['kind'], readonly [Noun, Noun]>> = {
  digit: [DIGIT, { one: 'a non-digit', many: 'non-digits' }],
  word: [
    { one: 'a word character', many: 'word characters' },
    { one: 'a non-word character', many: 'non-word characters' },
  ],
  space: [
    { one: 'a whitespace character', many: 'whitespace characters' },
    { one: 'a non-whitespace character', many: 'non-whitespace characters' },
  ],
};

/** Keyed by a class's members, sorted and joined. */
const FAMILIAR_CLASSES: ReadonlyMap<string, Noun> = new Map([
  ['a-z', { one: 'a lowercase letter', many: 'lowercase letters' }],
  ['A-Z', { one: 'an uppercase letter', many: 'uppercase letters' }],
  ['A-Z a-z', LETTER],
  ['0-9 A-Z a-z', LETTER_OR_DIGIT],
  ['0-9 A-F a-f', HEX_DIGIT],
]);

/** The same, with the members in lower case, for a class under the i flag. */
const FAMILIAR_IGNORING_CASE: ReadonlyMap<string, Noun> = new Map([
  ['a-z', LETTER],
  ['0-9 a-z', LETTER_OR_DIGIT],
  ['0-9 a-f', HEX_DIGIT],
]);

export function classNoun(node: ClassPart, context: ExplainContext): Noun {
  const isAtom = node.type === 'Character' || node.type === 'CharacterSet' || node.type === 'CharacterClassRange';
  if (isAtom && holeIn(context.holes, node)) {
    const text = `what ${displaySource(context.regex.source, context.holes, node)} stands for`;
    return { one: text, many: `of ${text}` };
  }
  switch (node.type) {
    case 'Character':
      return characterNoun(node.value, context.regex.flags.isBytes && !node.isEncoded);
    case 'CharacterClassRange': {
      const range = rangeText(node.min.value, node.max.value, context.regex.flags.isBytes);
      // Where `\d` knows every script, "a digit" would say too much.
      if (range === '0–9' && context.regex.flags.ascii !== false) return DIGIT;
      if (/^\d–\d$/.test(range)) return { one: `a digit ${range}`, many: `digits ${range}` };
      if (/^(?:[a-z]–[a-z]|[A-Z]–[A-Z])$/.test(range)) return { one: `a letter ${range}`, many: `letters ${range}` };
      return { one: `a character in ${range}`, many: `characters in ${range}` };
    }
    case 'CharacterSet':
      return escapeNoun(node, context);
    case 'ClassStringDisjunction': {
      const strings = node.alternatives.map(({ elements }) =>
        quoted(visibleText(elements.map(({ value }) => String.fromCodePoint(value)).join(''))),
      );
      return { one: listOf(strings, 'or'), many: `of ${listOf(strings, 'or')}` };
    }
    case 'CharacterClass':
      return bracketNoun(node, context);
    case 'ExpressionCharacterClass': {
      const inner = classNoun(node.expression, context);
      return node.negate ? except(`(${inner.one})`, `(${inner.many})`) : inner;
    }
    case 'ClassIntersection':
    case 'ClassSubtraction': {
      const left = classNoun(node.left, context);
      const right = operandText(node.right, context);
      const rest = node.type === 'ClassSubtraction' ? `, but not ${right}` : `, if also ${right}`;
      return { one: left.one + rest, many: left.many + rest };
    }
  }
}

function except(one: string, many: string): Noun {
  return { one: `any character except ${one}`, many: `characters other than ${many.replace(/^of /, '')}` };
}

function escapeNoun(node: AST.CharacterSet, context: ExplainContext): Noun {
  if (node.kind === 'any') {
    const lineEnd = context.regex.flags.dialect.words.lineBreak;
    return modeAt(node, context.regex.flags).dotAll ? ANY : except(`a ${lineEnd}`, `${lineEnd}s`);
  }
  if (node.kind !== 'property') return ESCAPES[node.kind][node.negate ? 1 : 0];
  const members = propertyNoun(node);
  if (!node.negate) return members;
  const { flags } = context.regex;
  if (!isAboutCase(node) || !modeAt(node, flags).ignoreCase) return except(members.one, members.many);
  // Under u the complement is taken before case is ignored, and under v after.
  const caveat = flags.unicodeSets ? ' in any case' : ' that has no other case';
  return except(members.one + caveat, members.many + caveat.replace('has', 'have'));
}

/** A nested class is put in parentheses where its own "except" or "but not" would swallow what follows. */
function operandText(node: ClassPart, context: ExplainContext, form: keyof Noun = 'one'): string {
  const text = classNoun(node, context)[form].replace(/^of /, '');
  return node.type === 'ExpressionCharacterClass' || / except | other than /.test(text) ? `(${text})` : text;
}

function bracketNoun(node: AST.CharacterClass, context: ExplainContext): Noun {
  const elements: readonly AST.CharacterClassElement[] = node.elements;
  const coversAll = elements.some(
    (element) => /^\\[DSW]$/.test(element.raw) && elements.some((other) => other.raw === element.raw.toLowerCase()),
  );
  if (coversAll || elements.length === 0) {
    if (coversAll !== node.negate) return ANY;
    return { one: 'no character at all, so it never matches', many: 'of an empty class' };
  }

  const members = (form: keyof Noun, listed = elements): string => {
    const texts = listed.slice(0, MAX_MEMBERS_LISTED).map((element) => {
      const isRange = element.type === 'CharacterClassRange' && !holeIn(context.holes, element);
      return isRange
        ? rangeText(element.min.value, element.max.value, context.regex.flags.isBytes)
        : operandText(element, context, form);
    });
    const unlisted = listed.length - texts.length;
    return listOf(unlisted > 0 ? [...texts, `${unlisted} more`] : texts, 'or');
  };
  // `[^\S\n]` is the usual way to take characters out of `\s`.
  const [complement, ...moreComplements] = node.negate ? elements.filter(isComplementEscape) : [];
  if (complement && moreComplements.length === 0) {
    const [kept] = ESCAPES[complement.kind];
    const rest = elements.filter((element) => element !== complement);
    if (rest.length === 0) return kept;
    return {
      one: `${kept.one} except ${members('one', rest)}`,
      many: `${kept.many} other than ${members('many', rest)}`,
    };
  }
  if (node.negate) return except(members('one'), members('many'));

  const familiar = familiarNoun(node, context);
  if (familiar) return { one: `${familiar.one} (${members('one')})`, many: `${familiar.many} (${members('one')})` };
  const [first] = elements;
  if (first && elements.length === 1) return classNoun(first, context);
  const holdsStrings = /\\q\{|\\p\{(?:RGI_|Basic_Emoji|Emoji_Keycap)/.test(node.raw);
  return {
    one: first?.type === 'CharacterClassRange' ? `one of ${members('one')}` : members('one'),
    many: `${holdsStrings ? 'items' : 'characters'}, each ${members('one')}`,
  };
}

function isComplementEscape(element: AST.CharacterClassElement): element is AST.EscapeCharacterSet {
  return element.type === 'CharacterSet' && element.kind !== 'property' && element.negate;
}

function familiarNoun(node: AST.CharacterClass, { regex }: ExplainContext): Noun | undefined {
  const { ignoreCase } = modeAt(node, regex.flags);
  const members = node.elements.map(({ raw }) => (raw === '\\d' ? '0-9' : ignoreCase ? raw.toLowerCase() : raw));
  return (ignoreCase ? FAMILIAR_IGNORING_CASE : FAMILIAR_CLASSES).get([...new Set(members)].sort().join(' '));
}
