// What a part of a pattern can be named after, where a group in its place would get no telling name.
import { CharSet, DIGITS, LOWER_CASE, UPPER_CASE, WHITESPACE } from '../../regex/chars/char-set';
import { type Example, stretchOf } from '../../regex/edge-cases/pieces';
import { showcaseOf } from '../../regex/examples/showcase';
import { accepts } from '../../regex/matcher/match';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import type * as AST from '../../regex/syntax/ast';
import { charactersOf } from '../../regex/syntax/class-contents';
import { isCharacterLike, isClass, isLookaround } from '../../regex/syntax/tree';
import { contains, type Span } from '../../text/span';
import { bracketsOf, contentsOf } from './seams';

const NOT_TELLING = /^(?:https?|www|com|org|net|the|and)$/i;
const MAX_LISTED = 26;

/** The characters that a stretch spells, with `…` for each class and `|` between alternatives. */
function sketchOf(span: Span, { nodes }: Regex): string {
  const sketch = (node: AST.Node): string => {
    if (node.type === 'Alternative') return node.parent.alternatives[0] === node ? '' : '|';
    if (!isCharacterLike(node) || isClass(node.parent) || node.parent.type === 'CharacterClassRange') return '';
    return node.type === 'Character'
      ? String.fromCodePoint(node.value)
      : node.raw === '.' && node.parent.type === 'Alternative'
        ? '.'
        : '…';
  };
  return nodes
    .filter(({ start }) => span.start <= start && start < span.end)
    .map(sketch)
    .join('')
    .replace(/^\|/, '');
}

/** A word further on, or one that it only looks for, says little of the whole. */
function leadingWordOf(span: Span, regex: Regex): string | undefined {
  if (/^\(\?<?[=!]/.test(regex.source.slice(span.start))) return undefined;
  const start = /^[^…]*/.exec(sketchOf(span, regex))?.[0];
  return start?.match(/[a-z]{3,}/gi)?.find((word) => !NOT_TELLING.test(word));
}

/** The site whose addresses a pattern is for. */
export function siteOf(regex: Regex): string | undefined {
  return /([a-z]{3,})\.(?:com|org|net|io|tv|app|be)(?![a-z]{3})/i.exec(
    sketchOf({ start: 0, end: regex.source.length }, regex),
  )?.[1];
}

/** Pieces of formats: a text of each list is taken whole, and none of the others. */
const PIECES: readonly (readonly [name: string, oneOf: string, noneOf: string])[] = [
  ['octet', '199 .199', '256 .256 300 .300'],
  ['time zone', '+02:00 +0200', '+abcd 0200 +020000'],
  ['minutes and seconds', ':30:45', ':ab:cd'],
  ['label', 'a-1', 'a- -a a.b a_b'],
  ['build', '+build.1', 'build.1'],
];

function aloneOf(span: Span, { source, flags }: Regex): Regex | undefined {
  return tryParse(`^(?:${source.slice(span.start, span.end)})$`, flags.key);
}

export function nameOfFormat(span: Span, regex: Regex): string | undefined {
  const alone = aloneOf(span, regex);
  if (!alone) return undefined;
  const takesAny = (texts: string): boolean => texts.split(' ').some((text) => accepts(alone, text));
  const noun = showcaseOf(alone, 1)
    .format?.noun.toLowerCase()
    .replace(/\b(?:an?|the|of|address)\b/g, '');
  return noun ?? PIECES.find(([, oneOf, noneOf]) => takesAny(oneOf) && !takesAny(noneOf))?.[0];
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

/** What is before it, what it holds and what is after it, as sketches. */
const IN_ADDRESS: readonly (readonly [before: RegExp, inside: RegExp, after: RegExp, name: string])[] = [
  [/^[^/]*$/, /^[^/]*:\/\/$/, /^/, 'protocol'],
  [/^[^/]*$/, /^[^/]+$/, /^:?\/\//, 'protocol'],
  [/\/\/[^/]*$/, /^[^/]*@$/, /^/, 'credentials'],
  [/\/\/[^/@]*$/, /^[^/@]+$/, /^@/, 'credentials'],
  [/\/\/[^/]*$/, /^:…$/, /^/, 'port'],
  [/\/\/[^/]+:$/, /^[^/.]+$/, /^(?![^/]*@)/, 'port'],
  [/(?:\/\/|@)(?:www\.)?$/, /^[^/]+$/, /^\.[a-z]|^[a-z]+\./, 'subdomain'],
  [/(?:\/\/|@)[^/]+\.$/, /^[^/.]+$/, /^(?:[/:]|$)/, 'top level domain'],
  [/\/\/(?:www\.|app\.|\|)*$/, /^[^/]+$/, /^(?:[/:…]|$)/, 'host'],
  [/^[^/]*@$/, /^[^/]*\.[^/]*$/, /^$/, 'domain'],
  [/^$/, /^[^/@:]+$/, /^@[^/]*\./, 'local part'],
  [/\/\//, /^\?/, /^/, 'query'],
  [/\/\/.*\?$/, /…/, /^/, 'query'],
  [/\/\//, /^#/, /^/, 'fragment'],
  [/\/\/[^/]+$/, /^\/…*$/, /^/, 'path'],
];

export function nameInAddress(span: Span, regex: Regex): string | undefined {
  const spans = [{ start: 0, end: span.start }, span, { start: span.end, end: regex.source.length }];
  const [before = '', inside = '', after = ''] = spans.map((each) => sketchOf(each, regex));
  return IN_ADDRESS.find(([left, own, right]) => left.test(before) && own.test(inside) && right.test(after))?.[3];
}

/** A few alternatives are named by a word of each. */
export function spelledName(span: Span, regex: Regex): string | undefined {
  const choice = regex.nodes.find(
    (node) =>
      'alternatives' in node &&
      node.type !== 'ClassStringDisjunction' &&
      contains(span, contentsOf(node)) &&
      contains(contentsOf(node), span),
  );
  const options = choice && 'alternatives' in choice ? choice.alternatives.filter(({ raw }) => raw !== '') : [span];
  const words = options.map((option) => leadingWordOf(option, regex));
  const name = [...new Set(words)].join(' or ');
  return words.includes(undefined) || name.length > MAX_LISTED ? undefined : name;
}

/** By the word before it, as in `/video/…` or `size=…`. */
export function nameByLabel(span: Span, regex: Regex): string | undefined {
  const [, word, mark] = /([a-z]{3,})([/=:])["' ]?$/i.exec(sketchOf({ start: 0, end: span.start }, regex)) ?? [];
  const isAllOfField = /^(?:$|[^a-z….-])/.test(sketchOf({ start: span.end, end: regex.source.length }, regex));
  const isLastOfList = /\)\\?[/=:][^a-z]*$/i.test(regex.source.slice(0, span.start));
  if (word === undefined || NOT_TELLING.test(word) || !isAllOfField || isLastOfList) return undefined;
  const inside = sketchOf(span, regex);
  return mark !== '/' ? word : `${word} ${inside.includes('/') ? 'path' : inside.includes('…') ? 'id' : 'kind'}`;
}

const LETTERS = LOWER_CASE.union(UPPER_CASE);

/** For one class, with or without a count. */
export function nameOfClass(span: Span, { nodes, flags }: Regex): string | undefined {
  const node = nodes.find(
    (each) => each.start === span.start && each.end === span.end && (isClass(each) || each.type === 'Quantifier'),
  );
  const set = charactersOf(node?.type === 'Quantifier' ? node.element : node, flags)?.intersect(CharSet.range(0, 0x7f));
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
