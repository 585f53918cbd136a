// Goes back from an expression to all that it may be, through variables, loops, lists and dictionaries.
import { argumentsOf } from '../arguments';
import type { Module } from '../module';
import { isCompile } from '../sites/signatures';
import { plainStringOf } from '../sites/strings';
import {
  attributeTakenFrom,
  calleeName,
  callOf,
  integerOf,
  isComprehension,
  isFunction,
  type Node,
  withoutParentheses,
} from '../syntax';
import { bindingsReaching, importedNameOf, valueGivenTo } from '../values';
import { calleeOf, returnedBy } from './functions';
import { isEscaped, isTakenAsText } from './plain-text';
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

/** `calls` is how many functions deep it may go, each of which may be in another file. */
export function possibleValues(expression: Node, path: readonly Step[], module: Module, calls = MAX_CALLS): Value[] {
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
  if (isParameter(node))
    return [...to([node.field === 'name' ? node.parent?.child('value') : undefined]), ...testCasesOf(value)];
  if (isComprehension(node)) return step === 'item' ? to([node.child('body')], rest) : undefined;
  switch (node.type) {
    case 'parenthesized_expression':
    case 'boolean_operator':
      return to(node.children);
    case 'named_expression':
      return to([node.child('value')]);
    case 'conditional_expression': {
      const choices = node.children.toSpliced(1, 1);
      // As in `quote(text) if is_plain else text`.
      const isChanged = ({ text }: Node): boolean =>
        step === undefined &&
        choices.some(
          (other) =>
            other.type === 'call' && other.text !== text && other.descendants().some((each) => each.text === text),
        );
      return to(choices).map((each) => (isChanged(each.node) ? { ...each, isDoubtful: true } : each));
    }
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
      if (typeof step === 'string' && step.startsWith('key ')) return [];
      if (typeof step === 'number') return to([node.children[step]], rest);
      return node.children.flatMap((item) => (item.type === 'list_splat' ? to(item.children) : to([item], rest)));
    case 'dictionary': {
      const pairs = node.children.filter(
        (pair) => step === 'item' || step === 'value' || stepFor(pair.child('key')) === step,
      );
      return step === undefined
        ? undefined
        : to(
            pairs.map((pair) => pair.child(step === 'item' ? 'key' : 'value')),
            rest,
          );
    }
    case 'subscript':
      return picked(value, node.child('value'), node.child('subscript'));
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
  const reads = scopes.variableOf(value.node)?.reads ?? [];
  const isText = value.path.length === 0;
  // Code that escapes a text on any way takes it for a plain one.
  if (isText && reads.some((read) => isEscaped(read, scopes))) return [];
  const mapsItems = (binding: Node): boolean => {
    const inside = valueGivenTo(binding)?.descendants() ?? [];
    const maps = inside.some((each) => isComprehension(each) || calleeName(each) === 'map');
    return maps && inside.some((each) => reads.includes(each));
  };
  const mayBePlain =
    (isText && reads.some(isTakenAsText)) || (bindings.length > 1 && bindings.some(isText ? isChanged : mapsItems));
  const values = bindings.flatMap((binding) => givenTo(binding, value.path) ?? []);
  const added = value.path[0] === 'item' ? reads.flatMap((read) => addedTo(read, value.path)) : [];
  const isDoubtful = value.isDoubtful || mayBePlain;
  return values.length > 0 ? [...values, ...added].map((each) => ({ ...each, isDoubtful })) : undefined;
}

function addedTo(list: Node, path: readonly Step[]): Pick<Value, 'node' | 'path'>[] {
  const method = attributeTakenFrom(list);
  const call = list.parent && callOf(list.parent);
  const node = call && argumentsOf(call).at(-1)?.value;
  if (!node || !/^(?:append|add|insert|extend)$/.test(method ?? '')) return [];
  return [{ node, path: method === 'extend' ? path : path.slice(1) }];
}

/** With a computed key, it may be any field of a record, and not all of those are patterns. */
function picked(value: Value, from: Node | undefined, key: Node | undefined): Value[] {
  const step = stepFor(key);
  const isDoubtful = value.isDoubtful || step === undefined;
  return from && key?.type !== 'slice' ? [{ node: from, path: [step ?? 'value', ...value.path], isDoubtful }] : [];
}

function stepFor(key: Node | undefined): Step | undefined {
  const name = plainStringOf(key)?.text;
  return name === undefined ? integerOf(key) : `key ${name}`;
}

/** What pytest's `parametrize` gives a parameter. */
function testCasesOf(value: Value): Value[] {
  const decorated = value.node.closest(isFunction)?.parent;
  return (decorated?.type === 'decorated_definition' ? decorated.children : []).flatMap(({ children: [call] }) => {
    const [names, cases] =
      call && calleeName(call) === 'parametrize' ? argumentsOf(call).map((each) => each.value) : [];
    const listed = names?.text.match(/\w+/g) ?? [];
    const index = listed.findIndex((name) => name === value.node.text);
    const isAlone = listed.length === 1 && names?.type === 'string';
    return cases && index >= 0
      ? { ...value, node: cases, path: ['item', ...(isAlone ? [] : [index]), ...value.path] }
      : [];
  });
}

function givenTo(target: Node, path: readonly Step[]): Pick<Value, 'node' | 'path'> | undefined {
  const { parent, field } = target;
  if (isParameter(target)) return { node: target, path };
  if (/^(?:pattern_list|tuple_pattern|list_pattern)$/.test(parent?.type ?? '') && parent)
    return givenTo(parent, [parent.children.indexOf(target), ...path]);
  const isLoop = field === 'left' && /^for_/.test(parent?.type ?? '');
  const isExtended = parent?.type === 'augmented_assignment' && path[0] === 'item';
  const node = isLoop || isExtended ? parent?.child('right') : valueGivenTo(target);
  return node && { node, path: isLoop ? ['item', ...path] : path };
}

function ofCall(value: Value, module: Module, calls: number): Value[] | undefined {
  const { node, path } = value;
  const [step, inner, ...rest] = path;
  const callee = node.child('function');
  const [name, object, first] = [calleeName(node) ?? '', callee?.child('object'), argumentsOf(node)[0]?.value];
  const to = (from: Node | undefined, onward: readonly Step[]): Value[] | undefined =>
    from && [{ ...value, node: from, path: onward }];
  if (object && name === 'get') return picked(value, object, first);
  if (object && step === 'item' && name === 'keys') return to(object, path);
  if (object && step === 'item' && name === 'values') return to(object, ['value', ...path.slice(1)]);
  if (object && step === 'item' && name === 'items') return to(object, [inner === 0 ? 'item' : 'value', ...rest]);
  if (!object && (step === undefined ? name === 'str' : KEEPS_ITEMS.test(name))) return to(first, path);
  if (!object && name === 'enumerate') return step === 'item' && inner === 1 ? to(first, ['item', ...rest]) : [];
  if (name === 'param' && typeof step === 'number') return to(argumentsOf(node)[step]?.value, path.slice(1));
  // Only a list is followed through a function, as through one that puts a single value in a list.
  const found = callee && step !== undefined && calls > 0 ? calleeOf(callee, module) : undefined;
  if (!found?.returnsPlainly) return undefined;
  return returnedBy(found.fn)
    .flatMap((returned) => possibleValues(withoutParentheses(returned), path, found.module, calls - 1))
    .flatMap((end) => {
      const parameter = found.parameters.find(({ name }) => name === end.node);
      return to(argumentAt(node, parameter), end.path) ?? (found.module === module && !parameter ? end : []);
    });
}
