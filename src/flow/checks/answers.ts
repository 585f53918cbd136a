// The forward walk: whether a call's result is used only as "it matches" or "it does not", and what comes of that.
import { wordsOf } from '../../text/words';
import { type Code, type Comparison, functionAround, OPAQUE, type View, viewOf } from '../code';
import { saysValid } from './validation-words';

/** A call that looks for one match. */
export interface Search<Node> {
  readonly call: Node;
  readonly subject: Node | undefined;
  /** An index is -1 where there is no match. */
  readonly gives: 'boolean' | 'match' | 'index';
}

export type Outcome<Node> =
  /** The answer is stored under this name, or is the result of the function `fn`. */
  | { readonly kind: 'named'; readonly name: string; readonly matchMeansTrue: boolean; readonly fn?: Node }
  /** The answer chooses between two pieces of code. */
  | { readonly kind: 'branch'; readonly onMatch: readonly Node[]; readonly onMismatch: readonly Node[] }
  | { readonly kind: 'other' };

export interface Answer<Node> {
  readonly outcome: Outcome<Node>;
  /** Whether some other condition can give the same outcome as a match, as in `a || regex.test(s)`. */
  readonly hasAlternative: boolean;
}

/** An expression whose value still tells whether the call matched. */
interface Carrier<Node> {
  readonly node: Node;
  readonly gives: Search<Node>['gives'];
  readonly matchMeansTrue: boolean;
  readonly hasAlternative: boolean;
}

const TO_BOOLEAN = new Set(['Boolean', 'bool']);
const INDEX_TESTS: Readonly<Partial<Record<`${Comparison} ${number}`, boolean>>> = {
  '!= -1': true,
  '> -1': true,
  '>= 0': true,
  '== -1': false,
  '< 0': false,
};

const COUNT_TESTS: typeof INDEX_TESTS = {
  '== 1': true,
  '!= 0': true,
  '> 0': true,
  '>= 1': true,
  '!= 1': false,
  '== 0': false,
  '< 1': false,
};

/** Undefined where the code reads more from the call than whether it matched. */
export function answerOf<Node>({ call, gives }: Search<Node>, code: Code<Node>): Answer<Node> | undefined {
  return answerFrom({ node: call, gives, matchMeansTrue: true, hasAlternative: false }, code, true);
}

function answerFrom<Node>(first: Carrier<Node>, code: Code<Node>, followsVariable: boolean): Answer<Node> | undefined {
  let last = first;
  for (let next = nextCarrier(last, code); next; next = nextCarrier(last, code)) last = next;
  const { node, gives, hasAlternative } = last;
  if (gives === 'index') return undefined;
  const outcome = outcomeAt(last, code);
  // A validator often returns the match itself, for its callers to use as a boolean.
  const words = outcome.kind === 'named' && outcome.fn ? wordsOf(outcome.name) : [];
  const parent = code.parentOf(node);
  const user = parent === undefined ? OPAQUE : code.view(parent);
  if (gives === 'boolean' || outcome.kind === 'branch' || words[0] === 'is' || saysValid(words))
    return { outcome, hasAlternative };
  if (user.kind === 'assert' && user.condition === node) return { outcome, hasAlternative };
  const reads = user.kind === 'assign' && followsVariable ? code.readsAfter(user.target) : undefined;
  if (!reads || parent === undefined || reads.some((read) => isTakenApart(read, code))) return undefined;
  const answerAt = (place: Node): Answer<Node> | undefined => answerFrom({ ...last, node: place }, code, false);
  // An assignment may be a condition too.
  return reads.every(answerAt) ? [parent, ...reads.slice(0, 1)].map(answerAt).find(Boolean) : undefined;
}

/** `match[1]` and `match.group()`, which is what most stored matches are for, and is seen without a walk. */
function isTakenApart<Node>(read: Node, code: Code<Node>): boolean {
  const parent = code.parentOf(read);
  return parent !== undefined && code.view(parent).kind === 'member';
}

/** Undefined where what stands around the value does not hand the answer on. */
function nextCarrier<Node>(carrier: Carrier<Node>, code: Code<Node>): Carrier<Node> | undefined {
  const node = code.parentOf(carrier.node);
  if (node === undefined) return undefined;
  const view = code.view(node);
  const asBoolean = (isSame: boolean | undefined): Carrier<Node> | undefined =>
    isSame === undefined
      ? undefined
      : { ...carrier, node, gives: 'boolean', matchMeansTrue: carrier.matchMeansTrue === isSame };
  if (view.kind === 'wrapper') return { ...carrier, node };
  if (view.kind === 'comparison') return asBoolean(isTrueWith(carrier.node, view, carrier.gives === 'index', code));
  if (carrier.gives === 'index') return undefined;
  switch (view.kind) {
    case 'not':
      return asBoolean(false);
    case 'and':
    case 'or':
      return {
        ...carrier,
        node,
        hasAlternative: carrier.hasAlternative || (view.kind === 'or') === carrier.matchMeansTrue,
      };
    case 'branch': {
      const [yes, no] = [view.whenTrue, view.whenFalse].map(([value]) => value && viewOf(value, code));
      const isConversion = view.condition === carrier.node && yes?.kind === 'boolean' && no?.kind === 'boolean';
      return isConversion && yes.value !== no.value ? asBoolean(yes.value) : undefined;
    }
    default: {
      // A list of arguments may be a node of its own.
      const call = view.kind === 'opaque' ? code.parentOf(node) : node;
      const taker = call === undefined ? OPAQUE : code.view(call);
      const isConversion = taker.kind === 'call' && TO_BOOLEAN.has(taker.name) && taker.arguments[0] === carrier.node;
      return isConversion && call !== undefined ? { ...carrier, node: call, gives: 'boolean' } : undefined;
    }
  }
}

/** Whether a comparison is true when its operand is truthy, or is an index that was found. Undefined for any other. */
export function isTrueWith<Node>(
  operand: Node,
  comparison: View<Node>,
  isIndex: boolean,
  code: Pick<Code<Node>, 'view'>,
): boolean | undefined {
  if (comparison.kind !== 'comparison') return undefined;
  const [[left, right], [operator, another]] = [comparison.operands, comparison.operators];
  if (!operator || another || left === undefined || right === undefined) return undefined;
  const other = viewOf(left === operand ? right : left, code);
  if (isIndex)
    return left === operand && other.kind === 'number' ? INDEX_TESTS[`${operator} ${other.value}`] : undefined;
  // PHP's search gives 1 or 0.
  if (other.kind === 'number')
    return left === operand || /^[=!]=$/.test(operator) ? COUNT_TESTS[`${operator} ${other.value}`] : undefined;
  if ((operator !== '==' && operator !== '!=') || (other.kind !== 'boolean' && other.kind !== 'nothing'))
    return undefined;
  return (operator === '==') === (other.kind === 'boolean' && other.value);
}

function outcomeAt<Node>({ node, matchMeansTrue }: Carrier<Node>, code: Code<Node>): Outcome<Node> {
  const parent = code.parentOf(node);
  if (parent === undefined) return { kind: 'other' };
  const view = code.view(parent);
  const branch = (ifTrue: readonly Node[], ifFalse: readonly Node[]): Outcome<Node> =>
    matchMeansTrue
      ? { kind: 'branch', onMatch: ifTrue, onMismatch: ifFalse }
      : { kind: 'branch', onMatch: ifFalse, onMismatch: ifTrue };
  if (view.kind === 'branch' && view.condition === node)
    return branch(view.whenTrue, view.whenFalse.length > 0 ? view.whenFalse : afterExit(parent, view.whenTrue, code));
  if (view.kind === 'assign' && view.value === node && view.name !== undefined)
    return { kind: 'named', name: view.name, matchMeansTrue };
  const isResult = view.kind === 'return' || (view.kind === 'function' && view.result === node);
  if (!isResult && view.kind !== 'assert') return { kind: 'other' };
  const fn = functionAround(node, code);
  const name = nameOfFunction(fn, code);
  // Only its message tells what an assertion is for, and a test looks for what it needs.
  if (view.kind === 'assert' && view.message !== undefined && !name.startsWith('test'))
    return branch([], [view.message]);
  return isResult && fn !== undefined ? { kind: 'named', name, matchMeansTrue, fn } : { kind: 'other' };
}

/** What follows `if (…) return …` is its else branch, if that soon leaves too. */
function afterExit<Node>(statement: Node, body: readonly Node[], code: Code<Node>): readonly Node[] {
  const leaves = (each: Node | undefined): boolean =>
    each !== undefined && /^(?:return|throw)$/.test(code.view(each).kind);
  const parent = code.parentOf(statement);
  const block = parent === undefined ? OPAQUE : code.view(parent);
  if (block.kind !== 'block' || !leaves(body.at(-1))) return [];
  const rest = block.statements.slice(block.statements.indexOf(statement) + 1);
  const length = rest.findIndex((each) => leaves(each) || code.view(each).kind === 'branch') + 1 || rest.length;
  return length === 0 || code.view(rest[length - 1] ?? statement).kind === 'branch' ? [] : rest.slice(0, length);
}

/** Empty for one without a name, and outside any. */
export function nameOfFunction<Node>(fn: Node | undefined, code: Code<Node>): string {
  const view = fn === undefined ? OPAQUE : code.view(fn);
  return (view.kind === 'function' ? view.name : undefined) ?? '';
}
