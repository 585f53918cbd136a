// The family's parser, and what only the JDK does as it compiles.
import { excerpt, quote } from '../../../text/quoting';
import type { Span } from '../../../text/span';
import type { ParseFailure } from '../../regex';
import type * as AST from '../../syntax/ast';
import type { Flags } from '../../syntax/flags';
import { isLayout, type Token } from '../../syntax/token';
import { nodesOf } from '../../syntax/tree';
import { widthOfAlternatives } from '../../syntax/width';
import { parsePattern } from '../perl-family/parser';
import { GRAMMAR } from './grammar';
import { isLookbehind, maxLengthOf } from './study';

/** What the JDK reads in a way of its own in a class: `&&` without an operand, `\v` in a range, and an empty quote. */
const ODD_IN_CLASS = /\[\^?&&|&&[&\]]|&&(?:\[[^[\]]*\])+&(?!&)|[^[^]-v|v-|E/;

export function parseJava(source: string, flags: Flags): AST.Pattern | ParseFailure {
  if (flags.key.letters.includes('L')) return plainText(source);
  const tokens = flags.dialect.tokens(source, flags.key);
  if (ODD_IN_CLASS.test(tokens.map(outlineOf).join('')))
    return { kind: 'past-limit', reason: 'the pattern has a class with an odd &&, an empty \\Q\\E, or \\v in a range' };
  const pattern = parsePattern(source, flags, GRAMMAR);
  // The JDK skips layout and an empty quote even inside an item, as in `a{1, 2}`.
  const isSkipped = (token: Token): boolean => isLayout(token) || token.text === '\\Q\\E';
  if (!('kind' in pattern)) return faultIn(pattern) ?? withOpacity(pattern);
  if (pattern.kind !== 'invalid' || !tokens.some(isSkipped)) return pattern;
  const spaced = parsePattern(source, flags, { ...GRAMMAR, refusals: GRAMMAR.refusals?.with(1, SPACED_BRACE) });
  if (!('kind' in spaced)) return faultIn(spaced) ?? withOpacity(spaced);
  const bare = parsePattern(tokens.map((token) => (isSkipped(token) ? '' : token.text)).join(''), flags, GRAMMAR);
  if ('kind' in bare && bare.kind === 'invalid') return pattern;
  return { kind: 'past-limit', reason: 'the pattern has white space or an empty \\Q\\E inside an item' };
}

const SPACED_BRACE = { spelling: /\{(?!\d+\s*(?:,\s*\d*\s*)?\})/y, place: 'pattern', meant: () => '\\{' } as const;

/** One mark for each token, for `ODD_IN_CLASS`. */
function outlineOf(token: Token): string {
  const { kind, text, inClass } = token;
  if (kind === 'class-open' || kind === 'class-close') return text;
  if (!inClass) return '.';
  if (isLayout(token)) return '';
  if (text === '\\Q\\E') return 'E';
  return text === '\\v' ? 'v' : text === '&' || text === '-' ? text : '.';
}

function plainText(raw: string): AST.Pattern {
  const whole = { start: 0, end: raw.length, raw };
  const pattern: AST.Pattern = { type: 'Pattern', parent: null, ...whole, alternatives: [] };
  const parent: AST.Alternative = { type: 'Alternative', parent: pattern, ...whole, elements: [] };
  parent.elements = Array.from(raw.matchAll(/[^]/gu), ({ 0: text, index: start }) => {
    return { type: 'Character', parent, start, end: start + text.length, raw: text, value: text.codePointAt(0) ?? 0 };
  });
  // Opaque, since every edit would be written in the syntax of a regex.
  const opaque = { start: 0, end: 0, name: 'patterns of plain text (Pattern.LITERAL)' };
  return Object.assign(pattern, { alternatives: [parent], opaque });
}

function faultIn(pattern: AST.Pattern): ParseFailure | undefined {
  const invalid = ({ start, end }: Span, message: string): ParseFailure => ({
    kind: 'invalid',
    problem: { part: 'pattern', span: { start, end }, message },
  });
  for (const node of nodesOf(pattern)) {
    if (
      node.type === 'Backreference' &&
      typeof node.ref === 'string' &&
      !node.ambiguous &&
      node.resolved.start > node.start
    )
      return invalid(node, `No group named ${quote(node.ref)} comes before ${node.raw}.`);
    if (isLookbehind(node) && Number.isNaN(maxLengthOf(node)))
      return invalid(node, `In Java a lookbehind needs an obvious maximum length, and ${excerpt(node.raw)} has none.`);
  }
  return undefined;
}

function withOpacity(pattern: AST.Pattern): AST.Pattern {
  for (const node of nodesOf(pattern)) {
    let name: string | undefined;
    if (isLookbehind(node) && isMisjudged(node, pattern)) name = 'a lookbehind whose length the JDK cannot add up';
    if (node.type === 'ModifierFlags' && node.parent.remove === node && /u/i.test(node.raw))
      name = 'turning Unicode off within a pattern';
    if (name) pattern.opaque ??= { start: node.start, end: node.end, name };
  }
  return pattern;
}

/** Past 32 bits the JDK's sum turns negative. With one `*` or `+`, as in `(?<=a\s*)`, its arithmetic still comes out right. */
function isMisjudged(node: AST.LookbehindAssertion, { raw }: AST.Pattern): boolean {
  const { min, max } = widthOfAlternatives(node.alternatives);
  const counts = nodesOf(node).filter((part) => part.type === 'Quantifier' && part.max > 2 ** 10);
  if (max < 2 ** 31 || counts.length === 0) return false;
  const excess = (maxLengthOf(node) >>> 0) - 2 ** 31;
  return counts.length > 1 || excess < -1 || excess > min || /[\ud800-\udfff]/.test(raw);
}
