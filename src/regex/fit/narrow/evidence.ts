import type { Example, Piece } from '../../edge-cases/pieces';
import type * as AST from '../../syntax/ast';

/** A match that should not be, beside some that should. */
export interface Evidence {
  readonly wrong: Example;
  /** Of the author's examples, or of ordinary texts where there are none. */
  readonly right: readonly Example[];
}

/** What a part took in the matches that should be. */
export function rightPieces(node: AST.Node, { right }: Evidence): Piece[] {
  return right.flatMap(({ pieces }) => pieces.filter((piece) => piece.node === node));
}
