// The conditions that hold at a place, by the branches, operators and statements around it in its function.
import { type Syntax, unwrapped, viewOf } from './code';

export interface Guard<Node> {
  readonly condition: Node;
  /** Whether it holds when the code runs. Undefined where it matters in some other way, as a `switch`'s does. */
  readonly wanted: boolean | undefined;
}

export interface Reach<Node> {
  /** Whether what comes after the place counts too. */
  readonly looksAhead: boolean;
  /** What holds once the code has got past a statement. */
  readonly guardsPast: (statement: Node) => readonly Guard<Node>[];
}

export function guardsAround<Node>(place: Node, reach: Reach<Node>, code: Syntax<Node>): Guard<Node>[] {
  const found: (readonly Guard<Node>[])[] = [];
  const path = new Set([place]);
  const isOnPath = (each: Node): boolean => path.has(each);
  for (let node = code.parentOf(place); node !== undefined; node = code.parentOf(node)) {
    const view = code.view(node);
    if (view.kind === 'function') break;
    if ((view.kind === 'and' || view.kind === 'or') && (reach.looksAhead || isOnPath(view.right)))
      found.push(partsOf(isOnPath(view.left) ? view.right : view.left, view.kind === 'and', code));
    else if (view.kind === 'branch' && !isOnPath(view.condition))
      found.push(partsOf(view.condition, view.whenTrue.some(isOnPath), code));
    else if (view.kind === 'block')
      for (const other of view.statements) {
        if (!isOnPath(other)) found.push(reach.guardsPast(other));
        else if (!reach.looksAhead) break;
      }
    path.add(node);
  }
  return found.flat();
}

/** Those of an assertion, and of a branch with a side that `stops` the code. */
export function guardsPast<Node>(
  statement: Node,
  stops: (body: readonly Node[]) => boolean,
  code: Syntax<Node>,
): Guard<Node>[] {
  const view = code.view(statement);
  if (view.kind === 'assert') return partsOf(view.condition, true, code);
  if (view.kind !== 'branch') return [];
  if (!stops(view.whenTrue)) return stops(view.whenFalse) ? partsOf(view.condition, true, code) : [];
  return [...partsOf(view.condition, false, code), ...view.whenFalse.flatMap((each) => guardsPast(each, stops, code))];
}

/** Without `not`, and without an `and` or `or` that says something of both its sides. */
function partsOf<Node>(condition: Node, wanted: boolean, code: Syntax<Node>): Guard<Node>[] {
  const view = viewOf(condition, code);
  if (view.kind === 'not') return partsOf(view.operand, !wanted, code);
  return view.kind === (wanted ? 'and' : 'or') && 'left' in view
    ? [view.left, view.right].flatMap((operand) => partsOf(operand, wanted, code))
    : [{ condition: unwrapped(condition, code), wanted }];
}
