// Follows a value forward through variables, attributes and the parameters of the file's own functions.
import { argumentsOf } from '../arguments';
import { isBinding, isOuter, type Scopes, type Variable } from '../scopes';
import { callTaking, type Node, withoutParentheses } from '../syntax';
import { bindingsReaching, readsReachedBy, valueGivenTo } from '../values';

/** An expression that has the value. It is not certain where it may have another one too, apart from `None`. */
export interface Place {
  readonly node: Node;
  readonly isCertain: boolean;
}

export interface Flow {
  /** Where something is done with the value, other than to pass it on. */
  readonly uses: Place[];
  /** The variables and attributes that hold it, nearest first. */
  readonly names: string[];
  /** The names and attributes that certainly stand for it. */
  readonly holders: Set<Node>;
  /** The variables of a module or a class that hold it, which other files can reach. */
  readonly outerHolders: Variable[];
  /** The functions and methods that it is given to, to which other files can give another value. */
  readonly outerReceivers: Variable[];
}

/** With more places that only may mean a variable, its value counts as lost from view. */
const MAX_DOUBTFUL = 200;

/** A start is an expression, or a name that is bound to the value. */
export function flowFrom(starts: readonly Place[], scopes: Scopes): Flow {
  const flow: Flow = { uses: [], names: [], holders: new Set(), outerHolders: [], outerReceivers: [] };
  const seen = new Set<Node>();
  const queue = [...starts];
  for (const place of queue) {
    const { node, isCertain } = place;
    if (seen.has(node)) continue;
    seen.add(node);
    if (isCertain && scopes.variableOf(node)) flow.holders.add(node);
    if (isBinding(node)) for (const read of readsOf(place, flow, scopes)) queue.push(read);
    else {
      const next = stepsFrom(place, scopes);
      if (next) queue.push(...next);
      if (!next || node.parent?.type === 'boolean_operator') flow.uses.push(place);
    }
  }
  return flow;
}

function readsOf({ node, isCertain }: Place, flow: Flow, scopes: Scopes): Place[] {
  const variable = scopes.variableOf(node);
  if (!variable) {
    flow.uses.push({ node, isCertain });
    return [];
  }
  flow.names.push(variable.name);
  if (isOuter(variable)) flow.outerHolders.push(variable);
  const fn =
    node.closest(({ field }) => field === 'parameters' || field === 'body')?.field === 'parameters' && variable.scope;
  const name = fn ? (fn.child('name') ?? fn.parent?.child('left')) : undefined;
  const receiver = name && scopes.variableOf(name);
  if (receiver && isCertain && isOuter(receiver)) flow.outerReceivers.push(receiver);
  const namesakes = scopes.namesakesOf(variable);
  const isOnly = isCertain && !scopes.mayBeOverridden(variable);
  const reads = readsReachedBy(node, variable, scopes);
  const doubtful = namesakes.length + (variable.bindings.length > MAX_DOUBTFUL ? reads.length : 0);
  if (doubtful > MAX_DOUBTFUL) {
    flow.uses.push({ node, isCertain: false });
    return [];
  }
  return [
    ...reads.map((read) => {
      const bindings = bindingsReaching(read, scopes);
      const isAlone = bindings.every((each) => each === node || valueGivenTo(each)?.type === 'none');
      return { node: read, isCertain: isOnly && isAlone };
    }),
    ...namesakes.flatMap((read) => (isBinding(read) ? [] : { node: read, isCertain: false })),
  ];
}

/** Undefined where the value is not simply passed on. */
function stepsFrom({ node, isCertain }: Place, scopes: Scopes): Place[] | undefined {
  const { parent, field } = node;
  const to = (...targets: (Node | undefined)[]): Place[] =>
    targets.flatMap((target) => (target ? { node: target, isCertain } : []));
  switch (parent?.type) {
    case 'parenthesized_expression':
      return to(parent);
    case 'named_expression':
      return to(parent.child('name'), parent);
    case 'assignment': {
      const left = parent.child('left');
      if (field !== 'right' || (left?.type !== 'identifier' && left?.type !== 'attribute')) return undefined;
      return to(left, parent.parent?.type === 'assignment' ? parent : undefined);
    }
    case 'boolean_operator':
      // Left of `and`, only a false value goes on.
      if (field === 'left' && parent.operators[0] === 'and') return undefined;
      return [{ node: parent, isCertain: isCertain && parent.operators[0] === 'and' }];
    case 'conditional_expression': {
      const [first, condition, second] = parent.children;
      const other = node === first ? second : first;
      if (node === condition) return undefined;
      return [{ node: parent, isCertain: isCertain && !!other && withoutParentheses(other).type === 'none' }];
    }
    case 'default_parameter':
    case 'typed_default_parameter':
      return to(parent.child('name')).map((place) => ({ ...place, isCertain: false }));
    default: {
      const parameter = parameterReceiving(node, scopes);
      return parameter && [{ node: parameter.node, isCertain: isCertain && parameter.isCertain }];
    }
  }
}

function parameterReceiving(argument: Node, scopes: Scopes): Place | undefined {
  const call = callTaking(argument);
  const callee = call?.child('function');
  const fn = callee && localFunctionOf(callee, scopes);
  if (!call || !fn) return undefined;
  const names = fn.parameters.map(({ text }) => text);
  const name = argumentsOf(call, names).find(({ value }) => value === argument)?.parameter;
  const node = fn.parameters.find(({ text }) => text === name);
  return node && { node, isCertain: fn.isUsedOnce };
}

export interface LocalFunction {
  /** The names of those that a caller fills by position, so without `self`. */
  readonly parameters: readonly Node[];
  readonly isUsedOnce: boolean;
}

/** The lambda, function or method of this file that an expression stands for. */
export function localFunctionOf(expression: Node, scopes: Scopes): LocalFunction | undefined {
  const node = withoutParentheses(expression);
  const variable = scopes.variableOf(node);
  const [binding, another] = bindingsReaching(node, scopes);
  const fn = binding ? (valueGivenTo(binding) ?? (binding.field === 'name' ? binding.parent : undefined)) : node;
  if (another || (fn?.type !== 'lambda' && fn?.type !== 'function_definition')) return undefined;
  if (variable && scopes.mayBeOverridden(variable)) return undefined;
  const decorators = fn.parent?.children.filter(({ type }) => type === 'decorator').map(({ text }) => text) ?? [];
  if (decorators.some((text) => !/^@(?:static|class)method\s*$/.test(text))) return undefined;
  const parameters: Node[] = [];
  for (const each of fn.child('parameters')?.children ?? []) {
    const name = each.type === 'typed_parameter' ? each.children[0] : (each.child('name') ?? each);
    if (name?.type === 'identifier') parameters.push(name);
    else if (each.type !== 'positional_separator') break;
  }
  const isBound = node.type === 'attribute' && /^(?:self|cls)$/.test(parameters[0]?.text ?? '');
  if (isBound && !/^(?:self|cls)$/.test(node.child('object')?.text ?? '')) return undefined;
  return {
    parameters: parameters.slice(isBound ? 1 : 0),
    isUsedOnce: !variable || variable.reads.length + scopes.namesakesOf(variable).length === 1,
  };
}
