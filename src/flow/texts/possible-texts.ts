// Which texts can get to a place, as far as the conditions on the way and the text's sources tell.
import { functionAround, resolved, viewOf } from '../code';
import { isTrueWith } from '../checks/answers';
import type { Guard } from '../conditions';
import { type Guards, guardsOn, isSameText } from './guards';
import { pathsOf, type TextPath } from './paths';
import { stepOf } from './steps';

/** A condition that looks for a fixed string in a text. */
interface Sought {
  readonly where: 'startswith' | 'endswith' | 'includes';
  readonly part: string;
  /** Whether the condition is true when the string is there. */
  readonly isTrue: boolean;
}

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
  code: Guards<Node>,
): string[] {
  const paths = pathsOf(expression, code);
  if (paths.some((path) => isShaped(path, code))) return [];
  const texts = [...new Set(paths.flatMap((path) => holdersOn(path, code)))];
  const isAboutText = (guard: Guard<Node>): boolean => texts.some((text) => guardsOn(text, [guard], code).length > 0);
  const guards = [place, ...texts].flatMap((each) => code.guardsOf(each)).filter(isAboutText);
  const isText = (node: Node): boolean => texts.some((text) => isSameText(node, text, code));

  const canHold = (condition: Node, wanted: boolean, input: string, depth = 0): boolean => {
    if (isText(condition)) return (input !== '') === wanted;
    const node = depth < 8 ? resolved(condition, code) : condition;
    const view = code.view(node);
    if (view.kind === 'not') return canHold(view.operand, !wanted, input, depth + 1);
    if (view.kind === 'and' || view.kind === 'or')
      return [view.left, view.right][wanted === (view.kind === 'and') ? 'every' : 'some']((side) =>
        canHold(side, wanted, input, depth + 1),
      );
    const sought = soughtBy(node, isText, code);
    if (sought) return (isFound(sought, input) === sought.isTrue) === wanted;
    return asksForType(node, code) || !isAboutText({ condition: node, wanted });
  };

  const asked = guards
    .flatMap(({ condition }) => code.nodesIn(resolved(condition, code)))
    .flatMap((node) => soughtBy(node, isText, code) ?? []);
  const extended = samples.flatMap((sample) => [
    sample,
    ...asked.map((each) => withPart(sample, each)),
    asked.reduce(withPart, sample),
  ]);
  const isOpen = paths.some(({ end, root }) => end === 'open' && stepOf(root, code).effect !== 'lists');
  // What the file passes to its own function may be cut up on the way, and is then not known.
  const isPassed = written.length === 0 && paths.some(({ root }) => ownerOf(root, code) !== undefined);
  return [...written, ...(isOpen || isPassed ? extended : [])].filter((input) =>
    guards.every(({ condition, wanted }) => wanted !== undefined && canHold(condition, wanted, input)),
  );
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
    return view.kind === 'call' ? view.name : '';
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

function soughtBy<Node>(condition: Node, isText: (node: Node) => boolean, code: Guards<Node>): Sought | undefined {
  const sought = (where: Sought['where'], text?: Node, part?: Node, isTrue?: boolean): Sought | undefined => {
    const view = part && code.view(resolved(part, code));
    return text && isText(text) && view?.kind === 'text' && isTrue !== undefined
      ? { where, part: view.text, isTrue }
      : undefined;
  };
  const view = code.view(condition);
  const operand = view.kind === 'comparison' ? view.operands[0] : condition;
  const call = operand && viewOf(operand, code);
  if (operand && call?.kind === 'call' && call.arguments.length === 1) {
    const [
      name,
      {
        object,
        arguments: [part],
      },
    ] = [call.name.toLowerCase(), call];
    if (operand !== condition)
      return /^(?:indexof|find)$/.test(name)
        ? sought('includes', object, part, isTrueWith(operand, view, true, code))
        : undefined;
    if (name === 'startswith' || name === 'endswith') return sought(name, object, part, true);
  }
  const isTrue = [true, false].find((each) => code.constraintIn(condition, each)?.list);
  const found = isTrue === undefined ? undefined : code.constraintIn(condition, isTrue);
  return sought('includes', found?.list, found?.text, isTrue);
}

function isFound({ where, part }: Sought, input: string): boolean {
  return where === 'startswith'
    ? input.startsWith(part)
    : where === 'endswith'
      ? input.endsWith(part)
      : input.includes(part);
}

function withPart(input: string, sought: Sought): string {
  if (isFound(sought, input)) return input;
  return sought.where === 'startswith' ? sought.part + input : input + sought.part;
}

/** `text is None`, `typeof text === 'string'` and `isinstance(text, str)` let any text through. */
function asksForType<Node>(condition: Node, code: Guards<Node>): boolean {
  const view = code.view(condition);
  if (view.kind !== 'comparison') return view.kind === 'call' && view.name === 'isinstance';
  const operands = view.operands.map((each) => viewOf(each, code));
  const isType = operands.some((each) => each.kind === 'text' && /^(?:string|undefined)$/.test(each.text));
  const hasCall = operands.some(({ kind }) => kind === 'call' || kind === 'assign');
  const isOfSearch = view.operands.some((each) => code.constraintIn(resolved(each, code), true));
  return !hasCall && !isOfSearch && (isType || operands.some(({ kind }) => kind === 'nothing'));
}
