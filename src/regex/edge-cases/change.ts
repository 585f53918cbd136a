import { quotePlainly } from '../../text/quoting';
import type { Edit, Span } from '../../text/span';
import { ancestorsOf } from '../syntax/tree';
import type { Piece } from './pieces';
import type { ChangeKind } from './weights';

/** One thing that can differ from an ordinary example. */
export interface Change {
  readonly kind: ChangeKind;
  /** A noun phrase: "a plus in the name". */
  readonly why: string;
  /** To the example. */
  readonly edits: readonly Edit[];
}

const MAX_QUOTED = 24;

export function change(kind: ChangeKind, why: string, { start, end }: Span, text: string): Change {
  return { kind, why, edits: [{ start, end, text }] };
}

export function at(offset: number): Span {
  return { start: offset, end: offset };
}

export function quoted(text: string): string {
  return quotePlainly(text, MAX_QUOTED);
}

/** By the name of its group, or else by its text. */
export function nameOf({ node, word }: Piece): string {
  const group = ancestorsOf(node).find((outer) => outer.type === 'CapturingGroup');
  return group?.name ?? quoted(word);
}
