// Which texts can get to a place, as far as the conditions on the way and the text's sources tell.
import type { MatchCode } from '../checks/unchecked-reads';
import { functionAround, lastNameOf, resolved } from '../code';
import type { Guards } from './guards';
import { pathsOf, type TextPath } from './paths';
import { stepOf } from './steps';
import { TextConditions } from './text-conditions';

/** The calls whose results have met a pattern or a test. */
const SELECTS =
  /^(?:exec|test|match(?:All)?|search|fullmatch|find(?:all|iter)?|group(?:s|dict)?|filter|i?glob(?:Sync)?|rglob)$/;
const REPLACES = /^(?:replace(?:All)?|subn?)$/;

/**
 * The `samples` that can be the value of an expression at a place, with the fixed strings added that its conditions ask
 * for. None where a condition is not understood. `written` are those that the file spells out for it.
 */
export function possibleTexts<Node>(
  expression: Node,
  place: Node,
  samples: readonly string[],
  written: readonly string[],
  code: MatchCode<Node>,
): string[] {
  const paths = pathsOf(expression, code);
  const isKnown = ({ via, root }: TextPath<Node>): boolean => [...via, root].some((node) => code.hasKnownForm(node));
  if (paths.some((path) => isKnown(path) || isShaped(path, code))) return [];
  const texts = [...new Set(paths.flatMap((path) => holdersOn(path, code)))];
  const isOpen = paths.some(({ end, root }) => end === 'open' && stepOf(root, code).effect !== 'lists');
  // What the file passes to its own function may be cut up on the way, and is then not known.
  const isPassed = written.length === 0 && paths.some(({ root }) => ownerOf(root, code) !== undefined);
  const isFilled = paths.some(({ via }) => via.some((node) => dropsEmpty(node, code)));
  const conditions = new TextConditions(texts, place, code);
  return [...written, ...(isOpen || isPassed ? samples.flatMap((each) => conditions.fitted(each)) : [])].filter(
    (input) => (input !== '' || !isFilled) && conditions.allow(input),
  );
}

/** `filter(Boolean)`. */
function dropsEmpty<Node>(node: Node, code: Guards<Node>): boolean {
  const view = code.view(node);
  return view.kind === 'call' && view.name === 'filter' && lastNameOf(view.arguments[0], code) === 'Boolean';
}

/** The nodes that hold the text itself, and not a list or an object around it. */
function holdersOn<Node>({ via, root }: TextPath<Node>, code: Guards<Node>): Node[] {
  const nodes = [...via, root];
  return nodes.slice(
    0,
    nodes.findIndex((node) => /^(?:reads|picks)$/.test(stepOf(node, code).effect)) + 1 || undefined,
  );
}

/** Whether the code has given the text a form: by adding to it, by writing a number, or by an earlier search. */
function isShaped<Node>({ via, root, end }: TextPath<Node>, code: Guards<Node>): boolean {
  const nameOf = (node: Node): string => {
    const view = code.view(node);
    return view.kind === 'call' && !dropsEmpty(node, code) ? view.name : '';
  };
  const selects = (node: Node): boolean =>
    code.nodesIn(resolved(node, code)).some((each) => SELECTS.test(nameOf(each)));
  if (end === 'plain') return code.view(root).kind !== 'nothing';
  if (via.some((node) => stepOf(node, code).effect === 'joins' || SELECTS.test(nameOf(node)))) return true;
  const fn = ownerOf(root, code);
  if (fn === undefined) return end === 'open' && selects(root);
  // A callback gets matches, or the items of a list.
  let call = code.parentOf(fn);
  while (call !== undefined && /^(?:assign|opaque)$/.test(code.view(call).kind)) call = code.parentOf(call);
  const view = call && code.view(call);
  if (view?.kind !== 'call') return false;
  return (
    REPLACES.test(view.name) || [view.object, view.arguments[0]].some((list) => list && list !== fn && selects(list))
  );
}

/** The function that a node is a parameter of. */
function ownerOf<Node>(node: Node, code: Guards<Node>): Node | undefined {
  const fn = functionAround(node, code);
  const view = fn && code.view(fn);
  return view?.kind === 'function' && view.parameters.some((each) => each === node || code.parentOf(each) === node)
    ? fn
    : undefined;
}
