// Python as the backward walk sees it.
import { pathsOf, type TextPath } from '../../../flow/texts/paths';
import { remembered } from '../../../flow/remembered';
import type { Source } from '../../../flow/texts/sources';
import { sourcedPathsOf, type TextCode } from '../../../flow/texts/text';
import { codeOf } from '../code';
import type { Module } from '../module';
import { isImport } from '../scopes';
import { calleeName, callOf, type Node } from '../syntax';
import { conditionsAt } from '../uses/conditions';
import { importedNameOf } from '../values';
import { constraintIn } from './constraints';
import { originAt } from './origins';
import { ONE_TEXT_KEYS, requestPartAt } from './requests';
import { ownStepOf, parameterOf } from './steps';
import { TRANSFERS } from './transfers';

export const textCodeOf = remembered((module: Module): TextCode<Node> => ({
  ...codeOf(module),
  transfers: TRANSFERS,
  ownStepOf: remembered((node: Node) => ownStepOf(node, module.scopes)),
  originAt: remembered((node: Node) => originAt(node, module.scopes)),
  oneTextKeys: ONE_TEXT_KEYS,
  sourceAt(path) {
    const part = requestPartAt(path, module);
    const kind = part ? 'request' : kindAt(path, module);
    return kind && { kind, part };
  },
  guardsOf: conditionsAt,
  constraintIn: (condition, isTrue) => constraintIn(condition, isTrue, module),
  ceilingsOf(call) {
    const [name = '', given = []] = [calleeName(call), call.child('arguments')?.children];
    return name === 'min' ? given : /^r?(?:find|index)$/.test(name) ? given.slice(2) : [];
  },
  measuredBy: (node) => (calleeName(node) === 'len' ? node.child('arguments')?.children[0] : undefined),
}));

function kindAt({ root, keys, isText }: TextPath<Node>, { scopes }: Module): Source['kind'] | undefined {
  if (/^read(?:_text|lines?)?$/.test(calleeName(root) ?? '')) return 'file';
  const callee = importedNameOf(root.child('function'), scopes) ?? '';
  if (/^os\.(?:getcwd|path\.(?:join|abspath|realpath|expanduser))$/.test(callee)) return 'path';
  const isDefined = root.type === 'lambda' || (root.field === 'name' && root.parent?.type === 'function_definition');
  if (isDefined || callee === 'functools.partial' || (!isText && root.closest(isImport))) return 'function';
  const parameter = keys.length === 0 ? parameterOf(root) : undefined;
  if (!parameter) return undefined;
  const type = parameter.child('type')?.text;
  if (/^(?:int|float|bool)\b/.test(type ?? '') || parameter.child('value')?.type === 'integer') return 'plain';
  if (type?.includes('Callable') || scopes.variableOf(root)?.reads.some(callOf)) return 'function';
  return type === undefined || /^(?:Optional\[)?str\b/.test(type) ? 'parameter' : undefined;
}

/** Whether it is a parameter that is annotated as `str`, under any name, and at most trimmed or the like. */
export function isDeclaredString(expression: Node, module: Module): boolean {
  const [path] = pathsOf(expression, textCodeOf(module)).filter(({ end }) => end !== 'passed');
  if (!path || path.keys.length > 0 || path.isEdited) return false;
  return parameterOf(path.root)?.child('type')?.text === 'str';
}

/** Whether anything shows that a value is a text, and so no function. */
export function isEvidentlyText(expression: Node, module: Module): boolean {
  const isText = ({ isText, source }: TextPath<Node>): boolean =>
    isText || /^(?:request|file|json|path)$/.test(source?.kind ?? '');
  return sourcedPathsOf(expression, textCodeOf(module)).some(isText) || isDeclaredString(expression, module);
}
