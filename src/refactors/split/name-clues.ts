// What a part of a pattern can be named after, where a group in its place would get no telling name.
import { ASCII, CharSet, DIGITS, LOWER_CASE, UPPER_CASE, WHITESPACE } from '../../regex/chars/char-set';
import { type Example, stretchOf } from '../../regex/edge-cases/pieces';
import { typicalOf } from '../../regex/examples/showcase';
import { accepts } from '../../regex/matcher/match';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import type * as AST from '../../regex/syntax/ast';
import { charactersOf } from '../../regex/syntax/class-contents';
import { ancestorsOf, isClass, isGroup, isLookaround } from '../../regex/syntax/tree';
import { widthOfAlternatives } from '../../regex/syntax/width';
import { contains, type Span } from '../../text/span';
import { bracketsOf, containerOf, contentsOf, isList } from './seams';
import { sketchesAround, sketchOf } from './sketch';

const NOT_TELLING = /^(?:https?|www|com|org|net|the|and)$/i;
const MAX_LISTED = 26;

/** A word further on, or one that it only looks for, says little of the whole. */
function leadingWordOf(span: Span, regex: Regex): string | undefined {
  if (/^\(\?<?[=!]/.test(regex.source.slice(span.start))) return undefined;
  const isAvoidable = (node: AST.Node): boolean =>
    node.type === 'Quantifier' ? node.min === 0 : isGroup(node) && node.alternatives.length > 1;
  const needed = regex.nodes.filter(
    (node) =>
      node.type !== 'Character' || !ancestorsOf(node).some((outer) => isAvoidable(outer) && contains(span, outer)),
  );
  const start = /^[^…]*/.exec(sketchOf(span, { nodes: needed }))?.[0];
  return start?.match(/[a-z]{3,}(?:_[a-z]+)?/gi)?.find((word) => !NOT_TELLING.test(word));
}

/** Pieces of formats: a text of each list is taken whole, and none of the others. */
const PIECES: readonly (readonly [name: string, oneOf: string, noneOf: string])[] = [
  ['octet', '199 .199', '256 .256 300 .300'],
  ['time zone', '+02:00 +0200', '+abcd 0200 +020000 +12345:00'],
  ['exponent', 'e+10 E+10', 'e+ab 10 eab'],
  ['hex number', '0x1F 0x1f', '0xZZ 12 1F'],
  ['identifier', 'aB1', '1aB a-b a.b a/b aB1:'],
  ['minutes and seconds', ':30:45', ':ab:cd'],
  ['label', 'a-1', 'a- -a a.b a_b'],
  ['build', '+build.1', 'build.1'],
  ['ipv6', '[::1] [2001:db8::1]', '[hello] localhost example.com 1.2.3.4'],
  ['visa', '4111111111111111', '5111111111111111 3111111111111111'],
  ['mastercard', '5555555555554444', '4555555555554444 5055555555554444 5955555555554444'],
  ['amex', '378282246310005', '388282246310005 478282246310005'],
  ['diners club', '30569309025904', '31569309025904 40569309025904'],
  ['discover', '6011111111111117', '6111111111111117 4011111111111117'],
  ['jcb', '3530111333300000', '3630111333300000 4530111333300000'],
];

const RANGES: Readonly<Record<string, string>> = { '1-12': 'month', '1-31': 'day', '0-23': 'hour' };

/** Much else goes up to 12, so a month needs a day beside it. */
function nameOfRange(span: Span, regex: Regex): string | undefined {
  const name = rangeOf(aloneOf(span, regex));
  const isDay = (node: AST.Node): boolean => isGroup(node) && rangeOf(aloneOf(contentsOf(node), regex)) === 'day';
  return name !== 'month' || regex.nodes.some(isDay) ? name : undefined;
}

/** For a part that takes just one run of numbers, however it spells them. */
function rangeOf(alone: Regex | undefined): string | undefined {
  if (!alone || widthOfAlternatives(alone.pattern.alternatives).max > 2) return undefined;
  const taken = Array.from({ length: 100 }, (_, value) => value).filter((value) =>
    accepts(alone, String(value).padStart(2, '0')),
  );
  const [first = 0, last = 0] = [taken[0], taken.at(-1)];
  return taken.length === last - first + 1 ? RANGES[`${first}-${last}`] : undefined;
}

function aloneOf(span: Span, { source, flags }: Regex): Regex | undefined {
  return tryParse(`^(?:${source.slice(span.start, span.end)})$`, flags.key);
}

export function nameOfFormat(span: Span, regex: Regex): string | undefined {
  const alone = aloneOf(span, regex);
  if (!alone) return undefined;
  const takesAny = (texts: string): boolean => texts.split(' ').some((text) => accepts(alone, text));
  const nounOf = (each: Regex | undefined): string | undefined =>
    each &&
    typicalOf(each, 1)
      .format?.noun.toLowerCase()
      .replace(/\b(?:an?|the|of|address)\b/g, '');
  // What one alternative is says nothing of the others.
  const noun = nounOf(alone);
  const isOfAll = noun !== undefined && optionsOf(span, regex).every((each) => nounOf(aloneOf(each, regex)) === noun);
  return (
    (isOfAll ? noun : undefined) ??
    nameOfRange(span, regex) ??
    PIECES.find(([, oneOf, noneOf]) => takesAny(oneOf) && !takesAny(noneOf))?.[0]
  );
}

/** An example gets these values only from what stands around them, as in the line of a server's log. */
const BY_VALUE: readonly (readonly [RegExp, string])[] = [
  [/^192\.168\.0\.12$/, 'ip'],
  [/^alice$/, 'user'],
  [/^\/index\.html$/, 'path'],
  [/^200$/, 'status'],
  [/\d:\d\d:\d\d/, 'time'],
];

export function nameByExample(span: Span, example: Example | undefined): string | undefined {
  const stretch = example && stretchOf(span, example);
  if (!stretch) return undefined;
  const isAfterStatus = /" 200 $/.test(example.text.slice(0, stretch.start));
  return isAfterStatus
    ? 'size'
    : BY_VALUE.find(([value]) => value.test(example.text.slice(stretch.start, stretch.end)))?.[1];
}

export function isNumber(span: Span, regex: Regex): boolean {
  const alone = aloneOf(span, regex);
  return (
    alone !== undefined &&
    accepts(alone, '42') === true &&
    ['a', 'ab', 'AB', '"a"'].every((text) => accepts(alone, text) === false)
  );
}

const JOINED_BY: Readonly<Record<string, string>> = { '.': 'dotted name', '-': 'hyphenated name', ',': 'list' };

/** For one or more words with a mark between them. */
export function nameOfChain(span: Span, regex: Regex): string | undefined {
  const alone = aloneOf(span, regex);
  const takes = (text: string): boolean => alone !== undefined && accepts(alone, text) === true;
  return Object.entries(JOINED_BY).find(
    ([mark]) => takes('ab') && takes(`ab${mark}cd${mark}ef`) && !takes(`${mark}ab`) && !takes(`ab${mark}${mark}cd`),
  )?.[1];
}

/** For a text with its quotes, or all that stands between them. */
export function nameByQuotes(span: Span, regex: Regex): string | undefined {
  const [before, inside, after] = sketchesAround(span, regex);
  const around = after.startsWith(before.at(-1) ?? '') ? before.at(-1) : undefined;
  if (/^(["'])[^"']+\1\|(["'])[^"']+\2$/.test(inside)) return 'quoted';
  const quote = /^[^|"']*(["'])[^|"']+\1$/.exec(inside)?.[1] ?? around;
  return quote === '"' ? 'double quoted' : quote === "'" ? 'single quoted' : undefined;
}

/** Its alternatives, or itself. */
export function optionsOf(span: Span, regex: Regex): readonly Span[] {
  return containerOf(span, regex)?.alternatives.filter(({ raw }) => raw !== '') ?? [span];
}

/** For a list of words that no vocabulary has, and for the version after one, as in `Firefox/120.0`. */
export function nameByList(span: Span, regex: Regex): string | undefined {
  const choice = containerOf(span, regex);
  const [before, inside, after] = sketchesAround(span, regex);
  const isEnding = /^\.[a-z\d]+(?:\|[a-z\d]+)+$/i.test(before.endsWith('.') ? `.${inside}` : inside);
  if (isEnding && after === '' && !/\/\/|@/.test(before)) return 'extension';
  if (choice && isList(choice) && choice.alternatives.length > 2 && /[a-z]{3}/i.test(inside)) {
    if (before.endsWith('node_modules/')) return 'packages';
    if (/^\.[a-z]{2,4}$/.test(after) && !before.includes('//')) return 'file names';
    return nameByLabel(span, regex) ?? (/\/\/.*\/$/.test(before) ? 'page kind' : 'names');
  }
  const alone = inside === '…' && /^\W*[a-z][^/]*\|[^/]+\/v?$/i.test(before) ? aloneOf(span, regex) : undefined;
  return alone && accepts(alone, '120.0') && !accepts(alone, 'a/b') ? 'version' : undefined;
}

/** A few alternatives are named by a word of each. */
export function spelledName(span: Span, regex: Regex): string | undefined {
  const words = optionsOf(span, regex).map((option) => leadingWordOf(option, regex));
  const name = [...new Set(words)].join(' or ');
  return words.includes(undefined) || name.length > MAX_LISTED ? undefined : name;
}

/** By the word before it, as in `/video/…` or `size=…`. */
export function nameByLabel(span: Span, regex: Regex): string | undefined {
  const [before, inside, after] = sketchesAround(span, regex);
  const [, word, mark] = /([a-z]{3,})([/=:])["' ]?$/i.exec(before) ?? [];
  const isAllOfField = /^(?:$|[^a-z….-])/.test(after);
  const isLastOfList = /\)\\?[/=:][^a-z]*$/i.test(regex.source.slice(0, span.start));
  const endsHost = /\/\/[^/]*\/$/.test(before);
  const holdsGroups = regex.groups.filter((group) => contains(span, group)).length > 1;
  // A word that may be missing is no label.
  const mayLack = /\)[?*]\\?[/=:]\W*$/.test(regex.source.slice(0, span.start));
  if (holdsGroups || mayLack) return undefined;
  if (word === undefined || NOT_TELLING.test(word) || !isAllOfField || isLastOfList || endsHost) return undefined;
  return mark !== '/' ? word : `${word} ${inside.includes('/') ? 'path' : inside.includes('…') ? 'id' : 'kind'}`;
}

const LETTERS = LOWER_CASE.union(UPPER_CASE);

/** For one class, with or without a count. */
export function nameOfClass(span: Span, { nodes, flags }: Regex): string | undefined {
  const node = nodes.find(
    (each) => each.start === span.start && each.end === span.end && (isClass(each) || each.type === 'Quantifier'),
  );
  const set = charactersOf(node?.type === 'Quantifier' ? node.element : node, flags)?.intersect(ASCII);
  if (!set) return undefined;
  const isOne = node?.type !== 'Quantifier';
  const isOf = (members: CharSet): boolean => set.isSubsetOf(members);
  if (set.isEmpty) return 'chars';
  if (isOf(WHITESPACE)) return `${set.has(0x0a) ? '' : 'inline'} space`;
  if (isOf(DIGITS.union(CharSet.ofText('abcdefABCDEF'))) && !isOf(DIGITS)) return isOne ? 'hex digit' : 'hex digits';
  if (isOf(LETTERS.union(DIGITS)) && set.overlaps(DIGITS) && set.overlaps(LETTERS)) return 'alphanumeric';
  if (!set.overlaps(LETTERS.union(DIGITS))) return 'punctuation';
  return set.overlaps(LETTERS) && !isOf(LETTERS)
    ? `${set.size > 80 ? 'text' : 'name'} ${isOne ? 'char' : 'chars'}`
    : undefined;
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth'];

export function nameOfRole(span: Span, { nodes }: Regex): string | undefined {
  const isAllOf = (node: AST.Element | undefined): boolean => {
    const group = bracketsOf(node);
    return group !== undefined && contains(group, span) && contains(span, contentsOf(group));
  };
  const around = nodes.filter(isLookaround).find(isAllOf);
  if (around) return around.negate ? 'excluded' : around.kind === 'lookahead' ? 'following' : 'preceding';
  const option = nodes
    .filter((node) => node.type === 'Alternative')
    .filter(({ parent }) => parent.alternatives.length > 1)
    .find(
      (node) =>
        (contains(node, span) && contains(span, node)) || (node.elements.length === 1 && isAllOf(node.elements[0])),
    );
  const ordinal = option && ORDINALS[option.parent.alternatives.indexOf(option)];
  return ordinal && `${ordinal} form`;
}
