// The forward walk from a search to the first thing that is done with its result, where that takes a match for granted.
import { contains } from '../../text/span';
import { functionAround, unwrapped } from '../code';
import { guardsOn } from '../texts/guards';
import { stepOf } from '../texts/steps';
import type { TextCode } from '../texts/text';

export interface MatchCode<Node> extends TextCode<Node> {
  /** The code around a value that fails where there is no match, such as `m[1]`. */
  takerOf(value: Node): Node | undefined;
  /** Whether a handler is ready for that failure. */
  isCaught(taker: Node): boolean;
  /** Whether the runtime gives a text in a form of its own, as it does its version. */
  hasKnownForm(text: Node): boolean;
  /** All the reads of the variable that a target names. */
  readsOf(target: Node): readonly Node[];
}

export interface UncheckedRead<Node> {
  /** The search itself, or the variable that holds its result. */
  readonly value: Node;
  readonly taker: Node;
}

export function uncheckedReadOf<Node>(search: Node, code: MatchCode<Node>): UncheckedRead<Node> | undefined {
  const value = code.takerOf(search) ? search : firstReadAfter(search, code);
  const taker = value && code.takerOf(value);
  if (!value || !taker || code.isCaught(taker)) return undefined;
  // The condition of `m[1] if m else None` comes after the read.
  return value === search || guardsOn(value, code.guardsOf(value), code).length === 0 ? { value, taker } : undefined;
}

/** Any other first use may be a check, as the call of an assertion is. */
function firstReadAfter<Node>(search: Node, code: MatchCode<Node>): Node | undefined {
  const assignment = userOf(search, code);
  const view = assignment && code.view(assignment);
  if (!assignment || view?.kind !== 'assign' || unwrapped(view.value, code) !== search) return undefined;
  const user = userOf(assignment, code);
  const outer = user && code.view(user);
  const isTested =
    outer?.kind === 'branch'
      ? unwrapped(outer.condition, code) === assignment
      : outer?.kind !== 'block' && outer?.kind !== 'opaque';
  const span = code.spanOf(assignment);
  const read = isTested
    ? undefined
    : code.readsOf(view.target).find((each) => code.spanOf(each).start >= span.end && !isPrinted(each, code));
  if (!read || functionAround(read, code) !== functionAround(search, code)) return undefined;
  const [definition, another] = stepOf(read, code).links;
  return definition && !another && contains(span, code.spanOf(definition.node)) ? read : undefined;
}

function isPrinted<Node>(read: Node, code: MatchCode<Node>): boolean {
  const parent = code.parentOf(read);
  // A list of arguments may be a node of its own.
  const views = [parent, parent && code.parentOf(parent)].map((each) => each && code.view(each));
  return views.some(
    (view) => view?.kind === 'call' && /^(?:log|print|debug)$/.test(view.name) && view.arguments.includes(read),
  );
}

function userOf<Node>(node: Node, code: MatchCode<Node>): Node | undefined {
  const parent = code.parentOf(node);
  return parent !== undefined && code.view(parent).kind === 'wrapper' ? userOf(parent, code) : parent;
}
