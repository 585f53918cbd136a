// Goes back from an expression to all that it may be, through variables, loops, lists and dictionaries.
import { argumentsOf } from '../arguments';
import type { Module } from '../module';
import { isCompile } from '../sites/signatures';
import { calleeName, integerOf, isComprehension, type Node, withoutParentheses } from '../syntax';
import { bindingsReaching, importedNameOf, valueGivenTo } from '../values';
import { calleeOf, returnedBy } from './functions';
import { argumentAt, type Step } from './sink';

/** Where the way back ends: at a written value, a parameter's name, an attribute of `self`, or an unknown call. */
export interface Value {
  readonly node: Node;
  /** The steps into it that are left. */
  readonly path: readonly Step[];
  /** Whether a variable on the way may have been given a changed text instead. */
  readonly isDoubtful: boolean;
}

const MAX_VISITS = 2_000;
const MAX_PATH = 4;
const MAX_CALLS = 2;
const KEEPS_ITEMS = /^(?:list|tuple|set|frozenset|sorted|reversed|iter)$/;

export function possibleValues(expression: Node, path: readonly Step[], module: Module, calls = 0): Value[] {
  const ends: Value[] = [];
  const seen = new Map<Node, Set<string>>();
  const queue: Value[] = [{ node: expression, path, isDoubtful: false }];
  for (const value of queue) {
    const paths = seen.get(value.node) ?? new Set<string>();
    if (paths.has(value.path.join()) || value.path.length > MAX_PATH || seen.size > MAX_VISITS) continue;
    seen.set(value.node, paths.add(value.path.join()));
    const earlier = stepsBack(value, module, calls);
    if (!earlier || isOwnAttribute(value.node) || isParameter(value.node)) ends.push(value);
    queue.push(...(earlier ?? []));
  }
  return ends;
}

export function isOwnAttribute(node: Node): boolean {
  return (
    node.type === 'attribute' && /^(?:self|cls|self\.__class__|type\(self\))$/.test(node.child('object')?.text ?? '')
  );
}

export function isParameter({ parent, field }: Node): boolean {
  const list = parent?.type.endsWith('parameters')
    ? parent
    : field === 'value' || field === 'type'
      ? undefined
      : parent?.parent;
  return list?.type.endsWith('parameters') ?? false;
}

function stepsBack(value: Value, module: Module, calls: number): Value[] | undefined {
  const { node, path } = value;
  const [step, ...rest] = path;
  const to = (nodes: readonly (Node | undefined)[], onward = path): Value[] =>
    nodes.flatMap((each) => (each ? { ...value, node: each, path: onward } : []));
  if (isParameter(node)) return to([node.field === 'name' ? node.parent?.child('value') : undefined]);
  if (isComprehension(node)) return step === 'item' ? to([node.child('body')], rest) : undefined;
  switch (node.type) {
    case 'parenthesized_expression':
    case 'boolean_operator':
      return to(node.children);
    case 'named_expression':
      return to([node.child('value')]);
    case 'conditional_expression':
      return to(node.children.toSpliced(1, 1));
    case 'binary_operator':
      return step !== undefined && node.operators[0] === '+' ? to(node.children) : undefined;
    case 'identifier':
    case 'attribute':
      return ofVariable(value, module);
    case 'list':
    case 'tuple':
    case 'set':
    case 'expression_list':
      if (step === undefined) return undefined;
      if (typeof step === 'number') return to([node.children[step]], rest);
      return node.children.flatMap((item) => (item.type === 'list_splat' ? to(item.children) : to([item], rest)));
    case 'dictionary':
      return step === undefined
        ? undefined
        : to(
            node.children.map((pair) => pair.child(step === 'item' ? 'key' : 'value')),
            rest,
          );
    case 'subscript':
      return to([node.child('value')], [integerOf(node.child('subscript')) ?? 'value', ...path]);
    case 'call':
      return ofCall(value, module, calls);
    default:
      return undefined;
  }
}

function ofVariable(value: Value, { scopes }: Module): Value[] | undefined {
  const bindings = bindingsReaching(value.node, scopes);
  const isChanged = (binding: Node): boolean => {
    const given = binding.parent?.type === 'augmented_assignment' ? binding.parent : valueGivenTo(binding);
    if (!given || isCompile(importedNameOf(given.child('function'), scopes))) return false;
    const reads = given.descendants().some((each) => scopes.variableOf(each) === scopes.variableOf(binding));
    return reads && /^(?:call|binary_operator|string|augmented_assignment)$/.test(given.type);
  };
  const isDoubtful = value.isDoubtful || (bindings.length > 1 && value.path.length === 0 && bindings.some(isChanged));
  const values = bindings.flatMap((binding) => givenTo(binding, value.path) ?? []);
  return values.length > 0 ? values.map((each) => ({ ...each, isDoubtful })) : undefined;
}

function givenTo(target: Node, path: readonly Step[]): Pick<Value, 'node' | 'path'> | undefined {
  const { parent, field } = target;
  if (isParameter(target)) return { node: target, path };
  if (/^(?:pattern_list|tuple_pattern|list_pattern)$/.test(parent?.type ?? '') && parent)
    return givenTo(parent, [parent.children.indexOf(target), ...path]);
  const isLoop = field === 'left' && /^for_/.test(parent?.type ?? '');
  const node = isLoop ? parent?.child('right') : valueGivenTo(target);
  return node && { node, path: isLoop ? ['item', ...path] : path };
}

function ofCall(value: Value, module: Module, calls: number): Value[] | undefined {
  const { node, path } = value;
  const [step, inner, ...rest] = path;
  const callee = node.child('function');
  const [name, object, first] = [calleeName(node) ?? '', callee?.child('object'), argumentsOf(node)[0]?.value];
  const to = (from: Node | undefined, onward: readonly Step[]): Value[] | undefined =>
    from && [{ ...value, node: from, path: onward }];
  if (object && name === 'get') return to(object, ['value', ...path]);
  if (object && step === 'item' && name === 'keys') return to(object, path);
  if (object && step === 'item' && name === 'values') return to(object, ['value', ...path.slice(1)]);
  if (object && step === 'item' && name === 'items') return to(object, [inner === 0 ? 'item' : 'value', ...rest]);
  if (!object && (step === undefined ? name === 'str' : KEEPS_ITEMS.test(name))) return to(first, path);
  if (!object && name === 'enumerate') return step === 'item' && inner === 1 ? to(first, ['item', ...rest]) : [];
  // Only a list is followed through a function, as through one that puts a single value in a list.
  const found = callee && step !== undefined && calls < MAX_CALLS ? calleeOf(callee, module) : undefined;
  if (!found?.returnsPlainly) return undefined;
  return returnedBy(found.fn)
    .flatMap((returned) => possibleValues(withoutParentheses(returned), path, found.module, calls + 1))
    .flatMap((end) => {
      const parameter = found.parameters.find(({ name }) => name === end.node);
      return to(argumentAt(node, parameter), end.path) ?? (found.module === module && !parameter ? end : []);
    });
}
