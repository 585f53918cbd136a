// Where a text comes from: one path for each thing that may end up in it, as both sides of `a || b` and of `a + b` do.
import { isOverwritten } from './overwrites';
import type { Source } from './sources';
import { type Effect, type Link, type Step, stepOf, type Steps, UNKNOWN } from './steps';

/** For `q` after `const { q } = req.query`, the parameter `req` with the keys `query` and `q`. */
export interface TextPath<Node> {
  /** A declaration, a literal, or an expression that is not followed, such as a call. */
  readonly root: Node;
  /** What is read from the root. A method's call counts as its name, and a computed key is empty. */
  readonly keys: readonly string[];
  /** The nodes on the way to the root, nearest first. */
  readonly via: readonly Node[];
  /** `passed` is for a root whose values are all in view, and have paths of their own. */
  readonly end: 'fixed' | 'plain' | 'open' | 'passed';
  /** Whether something on the way may have escaped or cleaned it. */
  readonly isEdited: boolean;
  /** Whether something on the way shows that it is a text. */
  readonly isText: boolean;
  /** As far as a step on the way tells. */
  readonly source?: Source;
}

const MAX_STEPS = 300;
const MAX_LENGTH = 60;
const MAX_DEPTH = 12;
/** Each definition of a variable is compared with all the others. */
const MAX_RIVALS = 12;
/** A table is among them because other code may write to it. */
const EDITS: ReadonlySet<Effect> = new Set(['edits', 'escapes', 'converts', 'lists']);
const TAKES_TEXT: ReadonlySet<Effect> = new Set(['joins', 'keeps', 'cuts', 'splits', 'extends', 'edits']);

/** Nearest first. */
export function pathsOf<Node>(expression: Node, code: Steps<Node>): TextPath<Node>[] {
  const paths: TextPath<Node>[] = [];
  const pending: TextPath<Node>[] = [
    { root: expression, keys: [], via: [], end: 'open', isEdited: false, isText: false },
  ];
  const seen = new Map<Node, Set<string>>();
  const cleaners = new Map<Node, boolean>();
  const cleans = (definition: Node, name: Node): boolean => {
    if (!cleaners.has(definition)) cleaners.set(definition, mayClean(definition, code.sourceOf(name), code));
    return cleaners.get(definition) === true;
  };
  // The list grows while it is read.
  for (const [index, path] of pending.entries()) {
    const { root, keys, via } = path;
    const step = index < MAX_STEPS && via.length < MAX_LENGTH ? stepOf(root, code) : UNKNOWN;
    const { effect, mayBeSource, source = path.source }: Step<Node> = step;
    if (effect === 'fixed' || effect === 'plain' || effect === 'escapes') {
      paths.push({ ...path, end: effect === 'fixed' ? 'fixed' : 'plain' });
      continue;
    }
    const { links, isOpen, rest = keys } = narrowed(step, path);
    if (isOpen || mayBeSource) paths.push({ ...path, end: isOpen ? 'open' : 'passed' });
    // After `if (q) q = escape(q)`, the first value may well not get here.
    const mayBeCleaned = effect === 'assigned' && !path.isEdited && links.some(({ node }) => cleans(node, root));
    const isEdited = path.isEdited || EDITS.has(effect) || mayBeCleaned;
    const isText = path.isText || TAKES_TEXT.has(effect);
    const rivals =
      effect === 'assigned' && links.length > 1 && links.length < MAX_RIVALS ? links.map(({ node }) => node) : [];
    for (const { node, key } of links) {
      if (isOverwritten(node, rivals, root, code)) continue;
      const next = key === undefined ? rest : [key, ...rest];
      const state = [isEdited, ...next].join('.');
      const states = seen.get(node) ?? new Set();
      if (states.has(state) || via.includes(node)) continue;
      seen.set(node, states.add(state));
      pending.push({ root: node, keys: next, via: [...via, root], end: 'open', isEdited, isText, source });
    }
  }
  return paths;
}

/** The variables on the way, nearest first. */
export function namesOn<Node>({ via, root }: TextPath<Node>, code: Steps<Node>): string[] {
  return [...via, root].map((node) => code.view(node)).flatMap((view) => (view.kind === 'name' ? view.name : []));
}

/** Only the entry that the path reads of a table, and only the argument of the call by which it came into a function. */
function narrowed<Node>(
  step: Step<Node>,
  { keys: [key, ...rest], via }: TextPath<Node>,
): { links: readonly Link<Node>[]; isOpen?: boolean; rest?: readonly string[] } {
  const passed = step.links.filter(({ call }) => call !== undefined && via.includes(call));
  if (passed.length > 0) return { links: passed };
  if (step.effect !== 'lists' || key === undefined) return step;
  if (/^\d*$/.test(key)) return { ...step, rest };
  const entries = step.links.filter(({ entry }) => entry === key);
  if (entries.length > 0) return { links: entries, rest };
  return step.links.some(({ entry }) => entry !== undefined) ? UNKNOWN : step;
}

/** Whether a value is made by handing a variable to a call that does more than keep its text. */
function mayClean<Node>(node: Node, variable: string, code: Steps<Node>, depth = 0): boolean {
  const { effect, links, isOpen } = stepOf(node, code);
  if (code.view(node).kind === 'call' && (isOpen || effect === 'plain' || EDITS.has(effect)))
    return code.nodesIn(node).some((each) => code.view(each).kind === 'name' && code.sourceOf(each) === variable);
  const isInPlace = effect !== 'assigned' && depth < MAX_DEPTH && links.every(({ call }) => call === undefined);
  return isInPlace && links.some((link) => mayClean(link.node, variable, code, depth + 1));
}
