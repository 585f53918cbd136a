// What a caller sees of a function: its parameters, and what it returns.
import { remembered } from '../../../flow/remembered';
import type { Module } from '../module';
import { classDefinedBy, type Definition, memberOf, originOf } from '../modules/definitions';
import { scopeOf } from '../scopes';
import { type Node, withoutParentheses } from '../syntax';
import { valueGivenTo } from '../values';
import type { Slot } from './sink';

export interface Parameter extends Slot {
  readonly name: Node;
  readonly fallback: Node | undefined;
}

export interface Callee {
  readonly module: Module;
  /** The `def` or the lambda. */
  readonly fn: Node;
  /** Those that the caller fills, so mostly without `self`. */
  readonly parameters: readonly Parameter[];
  /** Whether the call gives what the function returns, as that of a class or a coroutine does not. */
  readonly returnsPlainly: boolean;
  /** Whether a decorator may have changed what it takes and gives. */
  readonly isDecorated: boolean;
}

const PLAIN_DECORATOR = /^@(?:[\w.]+\.)?(?:staticmethod|classmethod|cache|lru_cache|final|override)\b/;

/** The function, method or constructor that an expression stands for, in any file of the project. */
export function calleeOf(expression: Node, module: Module): Callee | undefined {
  const named = originOf(expression, module);
  const isConstructor = classDefinedBy(named) !== undefined;
  const found = named && isConstructor ? memberOf(named, '__init__') : named;
  const fn = functionDefinedBy(found);
  if (!found || !fn) return undefined;
  const has = (name: string): boolean => decoratorsOf(fn).some((text) => text.startsWith(`@${name}`));
  const object = expression.child('object');
  const isOnClass = object !== undefined && classDefinedBy(originOf(object, module)) !== undefined;
  const isMethod = scopeOf(fn).type === 'class_definition' && !has('staticmethod');
  const isBound = isMethod && (isConstructor || has('classmethod') || !isOnClass);
  return {
    module: found.module,
    fn,
    parameters: parametersOf(fn, isBound),
    returnsPlainly: !isConstructor && returnsPlainly(fn),
    isDecorated: isDecorated(fn),
  };
}

export const returnsPlainly = remembered(
  (fn: Node): boolean =>
    !isDecorated(fn) && !fn.text.startsWith('async') && !ownNodesOf(fn).some(({ type }) => type === 'yield'),
);

function isDecorated(fn: Node): boolean {
  return decoratorsOf(fn).some((text) => !PLAIN_DECORATOR.test(text));
}

function decoratorsOf({ parent }: Node): string[] {
  return parent?.type === 'decorated_definition' ? parent.children.slice(0, -1).map(({ text }) => text) : [];
}

function functionDefinedBy(definition: Definition | undefined): Node | undefined {
  const binding = definition?.binding;
  const fn = binding && (valueGivenTo(binding) ?? (binding.field === 'name' ? binding.parent : undefined));
  return fn?.type === 'lambda' || fn?.type === 'function_definition' ? fn : undefined;
}

function parametersOf(fn: Node, isBound: boolean): Parameter[] {
  const parameters: Parameter[] = [];
  let index: number | undefined = isBound ? -1 : 0;
  for (const each of fn.child('parameters')?.children ?? []) {
    const name = each.type === 'typed_parameter' ? each.children[0] : (each.child('name') ?? each);
    if (name?.type === 'identifier') {
      if (index !== -1) parameters.push({ name, keyword: name.text, index, fallback: each.child('value') });
      if (index !== undefined) index++;
    } else if (each.type !== 'positional_separator') index = undefined;
  }
  return parameters;
}

/** Without `None`. */
export function returnedBy(fn: Node): Node[] {
  const values =
    fn.type === 'lambda'
      ? [fn.child('body') ?? fn]
      : ownNodesOf(fn).flatMap(({ type, children }) => (type === 'return_statement' ? children : []));
  return values.map(withoutParentheses).filter(({ type }) => type !== 'none');
}

/** Without those of the functions in it. */
function ownNodesOf(node: Node): Node[] {
  return node.children.flatMap((child) =>
    child.type === 'function_definition' || child.type === 'lambda' ? [] : [child, ...ownNodesOf(child)],
  );
}
