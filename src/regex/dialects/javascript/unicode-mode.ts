// The u flag turns off Annex B's leniency. These edits rewrite what it would reject, with the same meaning.
import { hex } from '../../../text/quoting';
import { applyEdits, type Edit, insert, replace } from '../../../text/span';
import { tryParse } from '../../parse';
import { countCapturingGroups, type Token } from '../../syntax/token';
import { opensNamedGroup, tokenize } from './tokens';

/** Whether a token is `\p{…}` or `\u{…}`, and has a meaning under the u flag. */
export function needsUnicodeMode(token: Token): boolean {
  return token.kind === 'escape' && /^\\[pPu]\{/.test(token.text) && tryParse(token.text, 'u') !== undefined;
}

/**
 * Edits that make a pattern valid under the u flag, or undefined where they would not be enough. `\p{…}` and `\u{…}`
 * stay, and take on their meaning; everything else keeps the meaning that it has without the flag.
 */
export function editsForUnicodeMode(source: string): Edit[] | undefined {
  const tokens = tokenize(source, false);
  const groups = { count: countCapturingGroups(tokens), areNamed: tokens.some(opensNamedGroup) };
  const edits = [...hyphensBesideSets(tokens), ...quantifiedLookaheads(tokens)];
  tokens.forEach((token, index) => {
    const isLoneBracket = token.kind === 'character' && !token.inClass && '{}]'.includes(token.text);
    if (isLoneBracket) edits.push(insert(token.start, '\\'));
    if (token.kind !== 'escape') return;
    const next = tokens[index + 1];
    if (token.text === '\\c' && token.inClass && next && /^[\d_]$/.test(next.text)) {
      edits.push(replace({ start: token.start, end: next.end }, hexEscape(next.text.charCodeAt(0) % 32)));
      return;
    }
    const spelling = respell(token, groups, tokens[index - 1]);
    if (spelling !== undefined) edits.push(replace(token, spelling));
  });
  return tryParse(applyEdits(source, edits), 'u') ? edits : undefined;
}

/** The first `\1` or `\k<name>` with no such group: a plain character here, but a reference in a larger pattern. */
export function danglingReference(source: string): Token | undefined {
  const tokens = tokenize(source, false);
  const count = countCapturingGroups(tokens);
  const areNamed = tokens.some(opensNamedGroup);
  return tokens.find(
    ({ text, inClass }) =>
      !inClass && (/^\\[1-9]/.test(text) ? Number(text.slice(1)) > count : text.startsWith('\\k<') && !areNamed),
  );
}

function hexEscape(value: number): string {
  return `\\x${hex(value, 2)}`;
}

/** The new text of an escape, or undefined where it can stay. */
function respell(token: Token, groups: { count: number; areNamed: boolean }, previous?: Token): string | undefined {
  const { text, inClass } = token;
  const body = text.slice(1);
  if (/^\d/.test(body)) {
    const isReference = !inClass && !body.startsWith('0') && Number(body) <= groups.count;
    if (isReference || body === '0') return undefined;
    const octal = /^(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/.exec(body)?.[0];
    if (octal) return hexEscape(parseInt(octal, 8)) + body.slice(octal.length);
    // A bare digit would join a backreference before it.
    return /^\\\d/.test(previous?.text ?? '') ? hexEscape(body.charCodeAt(0)) + body.slice(1) : body;
  }
  if (body.startsWith('k')) return groups.areNamed ? undefined : body;
  if (body === 'c') return '\\\\c';
  // `\p{Typo}` was meant as a property. Left alone it fails the final check, and no fix is offered.
  if (/^[pPu]\{/.test(body)) return undefined;
  return tryParse(inClass ? `[${text}]` : text, 'u') ? undefined : body;
}

/** In `[\w-.]` the hyphen is literal, because a set cannot start or end a range. */
function hyphensBesideSets(tokens: readonly Token[]): Edit[] {
  const literal = new Set<Token>();
  const isSet = (token: Token): boolean => /^\\(?:[dswDSW]$|[pP]\{)/.test(token.text);
  for (let index = 0; index < tokens.length; index++) {
    const [min, hyphen, max] = [tokens[index], tokens[index + 1], tokens[index + 2]];
    if (!min?.inClass || hyphen?.text !== '-' || !max?.inClass) continue;
    index += 2;
    if (!isSet(min) && !isSet(max)) continue;
    // Once the three are apart, a hyphen among or after them could join a new range.
    const after = tokens[index + 2]?.inClass ? tokens[index + 1] : undefined;
    for (const token of [min, hyphen, max, after]) if (token?.text === '-') literal.add(token);
  }
  return [...literal].map((token) => insert(token.start, '\\'));
}

function quantifiedLookaheads(tokens: readonly Token[]): Edit[] {
  const edits: Edit[] = [];
  const open: Token[] = [];
  tokens.forEach((token, index) => {
    if (token.kind === 'open') open.push(token);
    const opening = token.kind === 'close' ? open.pop() : undefined;
    if (opening && /^\(\?[=!]/.test(opening.text) && tokens[index + 1]?.kind === 'quantifier')
      edits.push(insert(opening.start, '(?:'), insert(token.end, ')'));
  });
  return edits;
}
