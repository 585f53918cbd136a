// Where a text that should match stops matching.
import { listOf, quotePlainly } from '../../text/quoting';
import { bareSpan, type Span } from '../../text/span';
import { record } from '../matcher/debug';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { atomAt } from '../syntax/tree';
import { isAlphanumeric } from './kinds';
import { characterOf } from './spelling';
import { shown } from './step';

export interface Stop {
  /** In the text: how far the best attempt got. */
  readonly offset: number;
  /** In the pattern: the last part that failed there. */
  readonly part: Span;
  /** A sentence. */
  readonly words: string;
}

const MAX_PARTS = 3;
const MAX_BEFORE = 20;

/** Undefined where the text matches, or takes too many steps. */
export function whereItStops(regex: Regex, text: string): Stop | undefined {
  const recording = record(regex, text);
  if (recording?.result.kind !== 'no-match') return undefined;
  const { position: offset, expected } = recording.furthest;
  const part = expected.at(-1);
  if (!part) return undefined;
  const parts = [...new Set(expected.map((span) => wantedAt(span, regex)))];
  const wanted = listOf(parts.length > MAX_PARTS ? [...parts.slice(0, MAX_PARTS), 'the like'] : parts, 'or');
  const read = Array.from(text.slice(0, offset));
  const before = quotePlainly((read.length > MAX_BEFORE ? '…' : '') + read.slice(-MAX_BEFORE).join(''));
  const [next] = text.slice(offset, offset + 2);
  const place =
    next === undefined
      ? 'It ends'
      : `It stops at ${offset === 0 ? `its first character, ${quotePlainly(next)},` : `${quotePlainly(next)}, after ${before},`}`;
  return { offset, part: bareSpan(part), words: `${place} where the pattern wants ${wanted}.` };
}

function wantedAt(span: Span, { pattern, source, flags }: Regex): string {
  const node = atomAt(pattern, span.start);
  // The end that a call asks for is written nowhere.
  if (span.start === span.end || span.end > node.end)
    return flags.call === 'fullmatch' ? 'the end' : shown(source.slice(span.start, span.end));
  if (node.type === 'Assertion' && (node.kind === 'start' || node.kind === 'end')) return `the ${node.kind}`;
  if (node.type === 'Assertion' && node.kind === 'word' && !node.negate) return 'a word boundary';
  return node.type === 'Character' ? quotePlainly(wordFrom(node)) : shown(node.raw);
}

/** A letter, with the rest of its fixed word. */
function wordFrom(node: AST.Character): string {
  const own = characterOf(node) ?? '';
  const row = node.parent.type === 'Alternative' && isAlphanumeric(own) ? node.parent.elements : [];
  const rest = row.slice(row.indexOf(node) + 1).map(characterOf);
  const end = rest.findIndex((each) => !isAlphanumeric(each));
  return own + (end < 0 ? rest : rest.slice(0, end)).join('');
}
