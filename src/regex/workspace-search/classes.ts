// One character of a query, spelled so that JavaScript, Rust's regex and PCRE2 all read it alike.
import { excerpt, hex, isInvisible } from '../../text/quoting';
import { CharSet, LINE_BREAKS, MAX_CODE_POINT, NEWLINE, SURROGATES } from '../chars/char-set';
import { propertySet } from '../chars/unicode-properties';
import { tryParse } from '../parse';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import type { Flags } from '../syntax/flags';
import { Untranslatable } from './untranslatable';

export const WORD_MEMBERS = 'A-Za-z0-9_';
/** `\W` in a query is one of the things that make Search cross lines. */
export const ANY_CHARACTER = '[\\w\\W]';
export const NOTHING = '(?!)';

const RETURN = CharSet.ofText('\r');
const ASTRAL = CharSet.range(0x10000, MAX_CODE_POINT);
/** Under i, the long s and the Kelvin sign are letters only with the u flag, which Search always has. */
const FOLDED_LETTERS = CharSet.ofText('\u017F\u212A');
/** PCRE2 knows the general categories only by these names. */
const CATEGORIES =
  'L Lu Ll Lt Lm Lo LC M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp C Cc Cf Co Cn'.split(' ');
const SHARED_PROPERTIES =
  /^(?:(?:Script|sc|Script_Extensions|scx)=\w+|Alphabetic|ASCII|Emoji|Emoji_Presentation|Extended_Pictographic|ID_Start|ID_Continue|Lowercase|Uppercase|White_Space)$/;

export interface Surroundings {
  readonly flags: Flags;
  /** Those of Search. */
  readonly ignoreCase: boolean;
  readonly crossesLines: boolean;
  /** Even by line, PCRE2 sees the line feeds. Search would list a false match for each class that takes one. */
  readonly hidesNewline: boolean;
}

export function writeCharacter(value: number, inClass = false): string {
  const text = String.fromCodePoint(value);
  if (text === '\t') return '\\t';
  // Search rewrites `\u` for ripgrep only where it has four digits.
  if (value <= 0xffff && text !== ' ' && isInvisible(value))
    return value <= 0xff ? `\\x${hex(value, 2)}` : `\\u${hex(value, 4)}`;
  // A bare `${` would start one of VS Code's variables.
  return (inClass ? '\\[]^-{' : '\\^$.*+?()[]{}|').includes(text) ? `\\${text}` : text;
}

export function writeClass(node: AST.Element, around: Surroundings): string {
  const { flags, ignoreCase, crossesLines, hidesNewline } = around;
  const wanted = codePointsOf(node, flags);
  // An editor's text has no carriage returns, and a line has no line feed.
  const absent = crossesLines ? RETURN : RETURN.union(NEWLINE);
  const visible = wanted.subtract(absent);
  if (visible.isEmpty) return NOTHING;
  if (visible.key === NEWLINE.key) return '\\n';
  const missing = wanted.complement(MAX_CODE_POINT).subtract(SURROGATES);
  if (missing.isEmpty && crossesLines) return ANY_CHARACTER;
  const isDot = node.raw === '.' && missing.key === LINE_BREAKS.key;
  if (isDot || missing.subtract(absent).isEmpty || missing.subtract(RETURN).key === NEWLINE.key)
    return crossesLines && wanted.has(0x0a) ? ANY_CHARACTER : '.';

  const target = hidesNewline ? visible : wanted;
  const tolerated = CharSet.unionOf([
    SURROGATES,
    hidesNewline ? RETURN : absent,
    ignoreCase && !flags.unicode ? FOLDED_LETTERS : CharSet.empty,
  ]);
  const fits = (text: string): boolean => {
    const written = tryParse(text, ignoreCase ? 'iu' : 'u');
    const set = written && charactersOf(written.pattern.alternatives[0]?.elements[0], written.flags);
    return set?.subtract(tolerated).key === target.subtract(tolerated).key;
  };
  const [members, others] = [visible, target.complement(MAX_CODE_POINT)].map((set) => listed(set.subtract(SURROGATES)));
  const byMembers = [bracketed(members ?? '', false), bracketed(others ?? '', true)].sort(
    (a, b) => a.length - b.length,
  );
  const found = [asWritten(node, around), ...byMembers].find((text) => text !== undefined && fits(text));
  if (found === undefined) throw new Untranslatable(`Search has no way to write ${excerpt(node.raw)}.`);
  return found;
}

/** Search reads code points, so a class with all halves of pairs takes the pairs. */
function codePointsOf(node: AST.Element, flags: Flags): CharSet {
  const set = charactersOf(node, flags);
  const part = excerpt(node.raw);
  if (!set) throw new Untranslatable(`Search has no classes of strings, and no such property as in ${part}.`);
  if (SURROGATES.isSubsetOf(set)) return flags.unicode ? set : set.union(ASTRAL);
  if (set.overlaps(SURROGATES) && !flags.unicode)
    throw new Untranslatable(`${part} is about halves of an emoji, and Search reads whole characters.`);
  return set.subtract(SURROGATES);
}

/** As near to the user's own spelling as the three engines allow. */
function asWritten(node: AST.Element, { crossesLines, hidesNewline, ignoreCase }: Surroundings): string | undefined {
  if (node.type === 'Character') return writeCharacter(node.value);
  // Ignoring case, JavaScript finds letters with such a class, and ripgrep does not.
  if (ignoreCase && /\\P\{(?:\w+=)?(?:L[ultC]\b|Lower|Upper|Title|Cased)/.test(node.raw)) return undefined;
  const lineEnd = crossesLines ? '\\r\\x0A' : '\\x0A';
  const hidden = hidesNewline ? lineEnd : '';
  if (node.type === 'CharacterSet' && node.kind !== 'any') {
    if (node.raw === '\\s' && hidden) return `[^\\S${hidden}]`;
    if (node.kind === 'property' && node.negate && hidden) {
      const member = memberOf(node);
      return member && `[^\\p${member.slice(2)}${hidden}]`;
    }
    if (node.kind === 'space' || node.kind === 'property') return memberOf(node);
    return bracketed((node.kind === 'digit' ? '0-9' : WORD_MEMBERS) + (node.negate ? hidden : ''), node.negate);
  }
  if (node.type !== 'CharacterClass') return undefined;
  // Search rewrites a `\n` for ripgrep, and gets that wrong in a negated class.
  const newline = node.negate ? (crossesLines ? lineEnd : '') : crossesLines ? '\\n' : '';
  const isOnly = (each: AST.Node, text: string): boolean =>
    each.type === 'Character' && each.value === text.charCodeAt(0);
  const members = node.elements.map((each) =>
    isOnly(each, '\r') ? '' : isOnly(each, '\n') ? newline : memberOf(each),
  );
  if (members.includes(undefined)) return undefined;
  return bracketed([...new Set(members)].join('') + (node.negate ? hidden : ''), node.negate);
}

function memberOf(node: AST.CharacterClassElement): string | undefined {
  if (node.type === 'Character') return SURROGATES.has(node.value) ? undefined : writeCharacter(node.value, true);
  if (node.type === 'CharacterClassRange')
    return listed(CharSet.range(node.min.value, node.max.value).subtract(SURROGATES));
  if (node.type !== 'CharacterSet') return undefined;
  if (node.kind === 'space') return node.raw;
  // For ripgrep, `\d` and `\w` know every script.
  if (node.kind !== 'property') return node.negate ? undefined : node.kind === 'digit' ? '0-9' : WORD_MEMBERS;
  const given = node.raw.slice(3, -1);
  const isShared = SHARED_PROPERTIES.test(given) || CATEGORIES.includes(given);
  const name = isShared ? given : CATEGORIES.find((each) => propertySet(each)?.key === propertySet(given)?.key);
  return name && `${node.raw.slice(0, 2)}{${name}}`;
}

function listed({ ranges }: CharSet): string {
  return ranges
    .map(([first, last]) => {
      const [from, to] = [writeCharacter(first, true), writeCharacter(last, true)];
      return first === last ? from : `${from}${last > first + 1 ? '-' : ''}${to}`;
    })
    .join('');
}

/** Rust reads `&&` and `~~` as operators, and PCRE2 reads `[:a:]`, `[.a.]` and `[=a=]` as POSIX does. */
function bracketed(members: string, negate: boolean): string {
  const escaped = (text: string): string => `\\x${hex(text.charCodeAt(0), 2)}`;
  const safe = members.replace(/([&~])(?=\1)|^([:.=])(?=.*\2$)/g, escaped);
  return safe === '' ? (negate ? ANY_CHARACTER : NOTHING) : `[${negate ? '^' : ''}${safe}]`;
}
