import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import {
  changesUnseenText,
  harmAsFragment,
  isWrittenInSurrogates,
  unicodeRepair,
} from '../../languages/javascript/unicode-flag';
import { CharSet, SURROGATES } from '../../regex/chars/char-set';
import type * as AST from '../../regex/syntax/ast';
import { charactersOf } from '../../regex/syntax/class-contents';
import { edited, tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { meantProperty } from '../../regex/dialects/javascript/property-names';
import { tokenize } from '../../regex/dialects/javascript/tokens';
import { effectsOfUnicodeFlag } from '../../regex/dialects/javascript/unicode-effects';
import { editsForUnicodeMode, needsUnicodeMode } from '../../regex/dialects/javascript/unicode-mode';
import { sampleText } from '../../regex/examples/sample-text';
import { accepts } from '../../regex/matcher/match';
import { withFlag } from '../../regex/syntax/flags';
import { holeIn } from '../../regex/syntax/holes';
import type { Token } from '../../regex/syntax/token';
import { termOf } from '../../regex/terms/term';
import type { Valid } from '../../site/regex-site';
import { excerpt, listOf, quote } from '../../text/quoting';
import { applyEdits, difference, replace, type Span } from '../../text/span';
import { fix, forUsesInView, type Level, type Report } from '../rule';
import type { JavaScriptRule } from './javascript-rule';

interface Reason {
  readonly span: Span;
  readonly message: string;
  readonly level?: Level;
}

export const missingUnicodeFlag: JavaScriptRule = {
  id: 'missing-unicode-flag',
  language: 'javascript',
  level: 'warning',
  summary: 'The pattern needs the u flag to mean what it says.',
  description:
    'Without `u` or `v`, `\\p{…}` and `\\u{…}` are plain letters and braces, and an emoji is two characters, which a ' +
    'class or a quantifier splits. Where `.` or a negated class counts characters, the finding is a hint. The fix ' +
    'also rewrites what the flag forbids, such as `\\-`, a lone brace or an octal escape, and keeps a sequence such as 👍🏽 or 🇫🇷 whole: ' +
    '`[👍🏽😀]` becomes `(?:👍🏽|[😀])`. A pattern written in ' +
    'surrogates (`[\\ud800-\\udbff]`) is left alone. A property that does not exist, such as `\\p{Letters}` or `\\p{Greek}`, is reported too, and the fix gives it the name that was meant. With `requireUnicodeFlag` set to `always`, every other regex ' +
    'without the flag is reported too.',
  examples: {
    wrong: ['const name = /^\\p{L}+$/;', 'const mood = /[😀😎]/;'],
    right: ['const name = /^\\p{L}+$/u;', 'const digits = /^\\d+$/;'],
  },
  needs: ['known-flags'],
  check(site, { requireUnicodeFlag }) {
    const { regex } = site;
    if (regex.flags.unicode || !site.takesFlags || site.isRunOnlyLinearly) return [];
    const isAlways = requireUnicodeFlag === 'always';
    const tokens = /\\[pPu]\{|[\ud800-\udbff]/.test(regex.source) ? tokenize(regex.source, false) : [];
    const unknown = tokens.filter(isUnknownProperty).filter((token) => !holeIn(site.pattern.holes, token));
    if (unknown[0] && !isOnlyASource(site)) return [unknownPropertyReport(site, unknown[0], unknown)];
    const found = inactiveEscape(tokens) ?? splitCharacter(tokens) ?? (site.isComplete ? miscount(regex) : undefined);
    if ((!found && !isAlways) || isWrittenInSurrogates(site) || isOnlyASource(site)) return [];
    if (found && holeIn(site.pattern.holes, found.span)) return [];
    return [
      {
        span: found ? site.pattern.toFileSpan(found.span) : site.span,
        message: found?.message ?? 'This regex has no u or v flag, so it reads "😀" as two characters.',
        level: isAlways ? undefined : found?.level,
        fixes: () => {
          const { title, edits, regroups } = unicodeRepair(site);
          const isSame = !regroups && !changesUnseenText(site) && effectsOfUnicodeFlag(regex)?.length === 0;
          // Code that copies the flags may give them to a pattern that u does not suit.
          return [forUsesInView(isSame ? 'text' : 'runs', fix(title, edits, isSame && !site.usage.isBuildingBlock))];
        },
      },
    ];
  },
};

/** Where only its `source` is used, the flags of the regex that it becomes part of are what counts. */
function isOnlyASource({ usage }: JavaScriptSite): boolean {
  return usage.calls.length === 0 && usage.isBuildingBlock;
}

/** `\p{2}` is two letters p, however oddly spelt. */
function isUnknownProperty(token: Token): boolean {
  return token.kind === 'escape' && /^\\[pP]\{[a-z]/i.test(token.text) && !needsUnicodeMode(token);
}

/** The u flag alone would turn the wrong matches into a SyntaxError, so the fix mends the names too. */
function unknownPropertyReport(site: Valid<JavaScriptSite>, first: Token, all: readonly Token[]): Report {
  const remedy = tryParse(first.text, 'v')
    ? 'This property needs the v flag.'
    : 'With the flag it would be a SyntaxError, since JavaScript has no property of that name.';
  return {
    span: site.pattern.toFileSpan(first),
    message: `Without the u flag, ${excerpt(first.text)} matches ${plainReading(first)}. ${remedy}`,
    fixes: () => {
      const names = all.map(({ text }) => meantProperty(text));
      if (!names.every((name) => name !== undefined) || !site.isComplete || harmAsFragment(site)) return [];
      const { source, flags } = site.regex;
      const renamed = applyEdits(
        source,
        all.map((token, index) => replace(token, names[index] ?? '')),
      );
      const respelling = editsForUnicodeMode(renamed);
      const edits =
        respelling && site.edit([difference(source, applyEdits(renamed, respelling))], withFlag(flags.text, 'u'));
      return [fix(`Change to ${listOf([...new Set(names)], 'and')}, and add the u flag`, edits)];
    },
  };
}

function plainReading({ text, inClass }: Token): string {
  const plain = text.slice(1);
  const count = /^u\{(\d+)\}$/.exec(plain)?.[1];
  if (inClass) return `the characters of ${quote(plain)}`;
  return count === undefined ? `the text ${quote(plain)}` : `"u" ${count} times`;
}

function inactiveEscape(tokens: readonly Token[]): Reason | undefined {
  const token = tokens.find(needsUnicodeMode);
  if (!token) return undefined;
  const intended = tryParse(token.text, 'u');
  const term = token.text.startsWith('\\u') && intended ? termOf(intended) : undefined;
  const meant = term ? quote(sampleText(term, 0) ?? '') : 'a Unicode property';
  return {
    span: token,
    message: `Without the u flag, ${excerpt(token.text)} matches ${plainReading(token)}, not ${meant}.`,
  };
}

function splitCharacter(tokens: readonly Token[]): Reason | undefined {
  const isAstral = ({ kind, text }: Token): boolean => kind !== 'open' && /^\\?[\u{10000}-\u{10ffff}]$/u.test(text);
  const token = tokens.find(
    (each, index) => isAstral(each) && (each.inClass || tokens[index + 1]?.kind === 'quantifier'),
  );
  if (!token) return undefined;
  const character = token.text.slice(-2);
  const message = token.inClass
    ? `Without the u flag, this class holds the two halves of ${quote(character)}, and matches ${quote(character.charAt(0))} alone.`
    : `Without the u flag, the quantifier applies only to the second half of ${quote(character)}, which is ${quote(character.charAt(1))}.`;
  return { span: token, message };
}

/** A count of arbitrary characters, shown by an input on which the flag changes the answer. */
function miscount(regex: Regex): Reason | undefined {
  if (!/\.|\[\^|\\[SWD]/.test(regex.source)) return undefined;
  const counter = regex.nodes.find((node) => countsAnyCharacter(node, regex));
  const edits = counter && editsForUnicodeMode(regex.source);
  const withUnicode = edits && edited(regex, edits, withFlag(regex.flags.text, 'u'));
  if (!counter || !withUnicode) return undefined;
  const { min, max } = counter.type === 'Quantifier' ? counter : { min: 1, max: 1 };
  for (const count of [Math.ceil(min / 2), Math.floor(max / 2) + 1, max].filter((each) => each > 0 && each <= 600)) {
    const pinned = edited(regex, [{ start: counter.start, end: counter.end, text: `(?:😀){${count}}` }]);
    const term = pinned && termOf(pinned);
    const input = term && sampleText(term, 0, 1300);
    const now = input === undefined ? undefined : accepts(regex, input);
    if (input === undefined || now === undefined || accepts(withUnicode, input) !== !now) continue;
    const shown = input === '😀'.repeat(count) && count > 3 ? `"😀" × ${count}` : quote(input, 40);
    const message = `Without the u flag, ${excerpt(counter.raw)} counts an emoji as two characters, so ${shown} is ${now ? 'accepted' : 'rejected'}.`;
    return { span: counter, message, level: 'hint' };
  }
  return undefined;
}

/** `.{1,20}`, or the `.` of `^.$`. */
function countsAnyCharacter(node: AST.Node, { source, flags }: Regex): boolean {
  const isAny = (atom: AST.Node): boolean => SURROGATES.isSubsetOf(charactersOf(atom, flags) ?? CharSet.empty);
  const isAll = node.start === 1 && node.end === source.length - 1 && source === `^${node.raw}$`;
  if (node.type !== 'Quantifier') return isAll && isAny(node);
  return (isAll || node.min > 1 || (node.max > 1 && node.max < Infinity)) && isAny(node.element);
}
