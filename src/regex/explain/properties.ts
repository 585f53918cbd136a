// Words for `\p{…}`.
import type * as AST from '../syntax/ast';
import type { Noun } from './characters';

/** A row is the spellings of a property, then what one member is called. */
export const MEMBER_NAMES: readonly (readonly [string, string])[] = [
  ['L Letter', 'Unicode letter'],
  ['LC Cased_Letter', 'cased letter'],
  ['Lu Uppercase_Letter', 'uppercase letter'],
  ['Ll Lowercase_Letter', 'lowercase letter'],
  ['Lt Titlecase_Letter', 'titlecase letter'],
  ['Lm Modifier_Letter', 'modifier letter'],
  ['Lo Other_Letter', 'caseless letter'],
  ['M Mark Combining_Mark', 'combining mark'],
  ['Mn Nonspacing_Mark', 'non-spacing mark'],
  ['Mc Spacing_Mark', 'spacing mark'],
  ['Me Enclosing_Mark', 'enclosing mark'],
  ['N Number', 'Unicode number character'],
  ['Nd Decimal_Number digit', 'Unicode decimal digit'],
  ['Nl Letter_Number', 'letter-like numeral'],
  ['No Other_Number', 'fraction-like or superscript number'],
  ['P Punctuation punct', 'punctuation mark'],
  ['Pc Connector_Punctuation', 'connecting punctuation mark'],
  ['Pd Dash_Punctuation', 'dash punctuation mark'],
  ['Ps Open_Punctuation', 'opening bracket'],
  ['Pe Close_Punctuation', 'closing bracket'],
  ['Pi Initial_Punctuation', 'opening quotation mark'],
  ['Pf Final_Punctuation', 'closing quotation mark'],
  ['Po Other_Punctuation', 'miscellaneous punctuation mark'],
  ['S Symbol', 'symbol'],
  ['Sm Math_Symbol', 'math symbol'],
  ['Sc Currency_Symbol', 'currency symbol'],
  ['Sk Modifier_Symbol', 'modifier symbol'],
  ['So Other_Symbol', 'miscellaneous symbol'],
  ['Z Separator', 'separator'],
  ['Zs Space_Separator', 'space separator'],
  ['Zl Line_Separator', 'line separator'],
  ['Zp Paragraph_Separator', 'paragraph separator'],
  ['C Other', 'control, format, private-use, surrogate or unassigned code point'],
  ['Cc Control cntrl', 'control character'],
  ['Cf Format', 'format character'],
  ['Cs Surrogate', 'lone surrogate'],
  ['Co Private_Use', 'private-use character'],
  ['Cn Unassigned', 'unassigned code point'],
  ['Any', 'code point'],
  ['ASCII', 'ASCII character'],
  ['Assigned', 'assigned code point'],
  ['Alpha Alphabetic', 'alphabetic character'],
  ['Upper Uppercase', 'uppercase character'],
  ['Lower Lowercase', 'lowercase character'],
  ['space WSpace White_Space', 'Unicode whitespace character'],
  ['AHex ASCII_Hex_Digit', 'ASCII hex digit'],
  ['Dia Diacritic', 'diacritic'],
  ['Ideo Ideographic', 'ideograph'],
  ['IDS ID_Start', 'identifier-start character'],
  ['IDC ID_Continue', 'identifier character'],
  ['DI Default_Ignorable_Code_Point', 'normally invisible character'],
  ['EPres Emoji_Presentation', 'emoji-style character'],
  ['EMod Emoji_Modifier', 'skin-tone modifier'],
  ['ExtPict Extended_Pictographic', 'pictograph'],
  ['RI Regional_Indicator', 'flag letter'],
  ['RGI_Emoji', 'whole emoji sequence'],
  ['Basic_Emoji', 'basic emoji sequence'],
  ['Emoji_Keycap_Sequence', 'keycap emoji sequence'],
  ['RGI_Emoji_Flag_Sequence', 'flag emoji sequence'],
  ['RGI_Emoji_Modifier_Sequence', 'skin-toned emoji sequence'],
  ['RGI_Emoji_Tag_Sequence', 'regional-flag emoji sequence'],
  ['RGI_Emoji_ZWJ_Sequence', 'joined emoji sequence'],
];

/** The same for those that JavaScript lacks. */
const OTHER_MEMBER_NAMES: typeof MEMBER_NAMES = [
  ['Alnum PosixAlnum', 'alphanumeric character'],
  ['Blank', 'horizontal whitespace character'],
  ['Space', 'whitespace character'],
  ['VerticalSpace', 'vertical whitespace character'],
  ['NotNewline', 'non-newline character'],
  ['Graph', 'visible character'],
  ['Print', 'printable character'],
  ['Word', 'word character'],
  ['XDigit', 'Unicode decimal or hex digit'],
  ['PosixDigit AsciiDigit', 'ASCII digit'],
  ['PosixPunct', 'punctuation or symbol character'],
  ['PosixXDigit AsciiXDigit', 'ASCII hex digit'],
  ['HorizontalSpace', 'horizontal whitespace character'],
  ['Latin1', 'Latin-1 character'],
  ['LetterOrDigit', 'Unicode letter or digit character'],
  ['JavaWhitespace', 'whitespace character'],
  ['JavaIdentifierStart', 'Java identifier-start character'],
  ['JavaIdentifierPart', 'Java identifier character'],
  ['AsciiAlnum', 'ASCII letter or digit'],
  ['AsciiAlpha', 'ASCII letter'],
  ['AsciiBlank', 'space or tab'],
  ['AsciiCntrl', 'ASCII control character'],
  ['AsciiGraph', 'visible ASCII character'],
  ['AsciiLower', 'lowercase ASCII letter'],
  ['AsciiPrint', 'printable ASCII character'],
  ['AsciiPunct', 'ASCII punctuation mark'],
  ['AsciiSpace', 'ASCII whitespace character'],
  ['AsciiUpper', 'uppercase ASCII letter'],
  ['AsciiWord', 'ASCII word character'],
];

const memberNames = new Map(
  [...MEMBER_NAMES, ...OTHER_MEMBER_NAMES].flatMap(([spellings, name]) =>
    spellings.split(' ').map((spelling) => [spelling, name] as const),
  ),
);

/** The members of a property, whether or not the escape is negated. */
export function propertyNoun({ key, value }: AST.UnicodePropertyCharacterSet): Noun {
  const having = (trait: string): Noun => ({ one: `a character ${trait}`, many: `characters ${trait}` });
  if (key === 'Script' || key === 'sc') return having(`of the ${value ?? ''} script`);
  if (key === 'Script_Extensions' || key === 'scx') return having(`used with the ${value ?? ''} script`);
  const name = memberNames.get(value ?? key);
  if (!name) return having(`with the Unicode property ${value ?? key}`);
  return { one: `${/^(?!Uni)[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`, many: `${name}s` };
}

export function isAboutCase({ key, value }: AST.UnicodePropertyCharacterSet): boolean {
  return /^(?:L[ult]$|Lower|Upper|Title)/.test(value ?? key);
}
