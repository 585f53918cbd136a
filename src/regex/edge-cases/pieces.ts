// An example, cut into the pieces that the pattern's parts took.
import { contains, type Span } from '../../text/span';
import type { CharSet } from '../chars/char-set';
import { match } from '../matcher/match';
import { programOf } from '../matcher/program';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { atomAt } from '../syntax/tree';
import type { TermOf } from '../terms/term';

/** Its span is in the example. */
export interface Piece extends Span {
  readonly text: string;
  /** Its text, with the letters of the same word that stand beside it. */
  readonly word: string;
  /** What took it. Of a fixed word, that is its first letter. */
  readonly node: AST.Node;
  readonly set: CharSet;
  /** How many characters its part can take. */
  readonly min: number;
  readonly max: number;
  /** Whether the pattern spells it out: a word, a number or one mark. */
  readonly isFixed: boolean;
}

export interface Example {
  readonly regex: Regex;
  readonly text: string;
  readonly match: Span;
  /** Those of the match, in order. The text of a backreference has none. */
  readonly pieces: readonly Piece[];
}

type Bare = Omit<Piece, 'word'>;

const MAX_STEPS = 5_000;

/** Undefined where the text does not match. */
export function exampleOf(regex: Regex, text: string): Example | undefined {
  const program = programOf(regex);
  // The last attempt at each place is the one that the match kept.
  const takers = new Map<number, { readonly term: TermOf<'chars'>; readonly end: number } | undefined>();
  const result =
    program &&
    match(program, text, {
      maxSteps: MAX_STEPS,
      trace: ({ term, position, next = position }) => {
        for (let at = position; at < next; at++)
          takers.set(at, term.kind === 'chars' && at === position ? { term, end: next } : undefined);
      },
    });
  const whole = result?.kind === 'match' ? result.captures[0] : undefined;
  if (!whole) return undefined;
  const pieces: Bare[] = [];
  for (let start = whole.start; start < whole.end; start++) {
    const taker = takers.get(start);
    if (!taker) continue;
    const piece = pieceOf(taker.term, { start, end: taker.end }, text, regex);
    const last = pieces.at(-1);
    if (last?.end === start && continues(last, piece))
      pieces[pieces.length - 1] = { ...last, end: piece.end, text: last.text + piece.text };
    else pieces.push(piece);
  }
  return { regex, text, match: whole, pieces: pieces.map((piece) => ({ ...piece, word: wordAt(piece, text) })) };
}

function pieceOf({ set, span }: TermOf<'chars'>, place: Span, text: string, { pattern }: Regex): Bare {
  const node = atomAt(pattern, span.start);
  const { min = 1, max = 1 } = countOf(node) ?? {};
  const isFixed = (node.type === 'Character' || set.size === 1) && max === 1;
  return { ...place, text: text.slice(place.start, place.end), node, set, min, max, isFixed };
}

/** Also where the node is one of the alternatives of a loop, as in `(?:[^"]|\\.)*`. */
function countOf(node: AST.Node): AST.Quantifier | undefined {
  const { parent } = node;
  if (parent?.type === 'Quantifier') return parent;
  const outer = parent?.type === 'Alternative' && parent.elements.length === 1 ? parent.parent.parent : undefined;
  return outer?.type === 'Quantifier' && outer.max > 1 ? outer : undefined;
}

function continues(last: Bare, next: Bare): boolean {
  if (last.isFixed) return next.isFixed && /^(?:[a-z]+|\d+)$/i.test(last.text + next.text);
  return last.node === next.node;
}

function wordAt({ start, end, text }: Bare, whole: string): string {
  if (!/^[a-z]+$/i.test(text)) return text;
  return (
    (/(?<![a-z])[a-z]$/i.exec(whole.slice(0, start))?.[0] ?? '') +
    text +
    (text.length === 1 ? (/^[a-z]+/i.exec(whole.slice(end))?.[0] ?? '') : '')
  );
}

/** What a part of the pattern took in its first round. */
export function stretchOf(part: Span, { pieces }: Example): Span | undefined {
  const from = pieces.findIndex(({ node }) => contains(part, node));
  const first = pieces[from];
  const to = pieces.findIndex(({ node }, at) => at > from && (!contains(part, node) || node === first?.node));
  const last = to < 0 ? pieces.at(-1) : pieces[to - 1];
  return first && last && { start: first.start, end: last.end };
}
