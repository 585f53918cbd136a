// A file as the shared walks see it, forward and backward.
import { type Code, viewOf } from '../../flow/code';
import { type Guard, guardsAround, guardsPast } from '../../flow/conditions';
import { remembered } from '../../flow/remembered';
import type { OriginKind } from '../../flow/texts/origins';
import type { TextPath } from '../../flow/texts/paths';
import { partNamed, type Source } from '../../flow/texts/sources';
import { type Step, step, UNKNOWN } from '../../flow/texts/steps';
import type { TextCode } from '../../flow/texts/text';
import { inFile } from '../../text/span';
import type { Node } from '../tree-sitter/node';
import type { Unit } from './unit';
import { isAugmenting } from './views';

const MAX_DEFINITIONS = 100;

export const codeOf = remembered((unit: Unit): TextCode<Node> => {
  const { views, scopes, file, host } = unit;
  const code: Code<Node> = {
    view: views.view,
    parentOf: views.parentOf,
    nodesIn: (node) => node.descendants(),
    spanOf: (node) => inFile(file, node),
    sourceOf: (node) => node.text,
    constantValueOf: (name) => scopes.constantValueOf(name),
    readsAfter: (target) =>
      views.kindOf(scopes.variableOf(target)?.scope) === 'class' ? undefined : scopes.readsAfter(target),
  };
  const leaves = (statement: Node | undefined): boolean =>
    statement !== undefined &&
    (/^(?:continue|break)_/.test(statement.type) || /^(?:return|throw)$/.test(viewOf(statement, code).kind));
  const conditionsPast = remembered((statement: Node): Guard<Node>[] =>
    guardsPast(statement, (body) => leaves(body.at(-1)), code),
  );
  return {
    ...code,
    transfers: host.texts.transfers,
    ownStepOf: remembered((node: Node) => ownStepOf(node, unit)),
    originAt: (node) => originAt(node, unit),
    oneTextKeys: [],
    sourceAt: (path) => sourceAt(path, unit),
    guardsOf: remembered((place: Node) => guardsAround(place, { looksAhead: false, guardsPast: conditionsPast }, code)),
    constraintIn(condition, isTrue) {
      const call = isTrue ? views.callAt(condition) : undefined;
      const [, index = 0, shows] = host.texts.checks.find(([name]) => name.test(call?.name ?? '')) ?? [];
      const text = index === 'object' ? call?.object : call?.arguments[index];
      return text && shows ? { text, shows } : undefined;
    },
    ceilingsOf: (call) => (views.callAt(call)?.name === 'min' ? (views.callAt(call)?.arguments ?? []) : []),
    measuredBy(node) {
      const call = views.callAt(node);
      return call && host.texts.length.test(call.name) ? (call.arguments[0] ?? call.object) : undefined;
    },
  };
});

function ownStepOf(node: Node, unit: Unit): Step<Node> | undefined {
  const { scopes, views, host } = unit;
  const write = scopes.writeAt(node);
  if (write?.value) return step('chooses', write.value);
  if (write?.list) return step('picks', write.list);
  const maxLength = (write && host.texts.maxLengthOf?.(node, unit)) ?? Infinity;
  if (maxLength < Infinity) return { ...step('chooses'), mayBeSource: true, maxLength };
  if (write)
    return node.parent && isAugmenting(node.parent)
      ? { ...step('joins', node.parent.children[1]), isOpen: true }
      : UNKNOWN;
  const writes = scopes.writesReaching(node);
  if (writes.length > MAX_DEFINITIONS) return UNKNOWN;
  const definitions = writes.map(({ target }) => {
    const view = target.parent && views.view(target.parent);
    return view?.kind === 'assign' && view.target === target ? target.parent : target;
  });
  const items = views.itemsOf(node);
  return items
    ? { ...step('lists', ...items), isOpen: true }
    : writes.length > 0
      ? step('assigned', ...definitions)
      : undefined;
}

function originAt(node: Node, { views, host }: Unit): OriginKind | { from: Node | undefined } | undefined {
  const call = views.callAt(node);
  const written = call ? views.calleeOf(node) : /^(?:name|member)$/.test(views.kindOf(node) ?? '') ? node.text : '';
  const kind = host.texts.origins.find(([, name]) => name.test(written))?.[0];
  return kind === 'argument' ? { from: call?.arguments[0] } : kind;
}

function sourceAt({ root, keys }: TextPath<Node>, unit: Unit): Source | undefined {
  const { scopes, views, host } = unit;
  const isName = views.kindOf(root) === 'name';
  const isParameter = isName && scopes.isParameter(root);
  const declaration = isParameter && root.field === 'name' ? (root.parent?.text ?? '') : isName ? root.text : '';
  const part = partNamed(`${declaration.replace(/\s+/g, ' ')} ${keys.join('.')}`, host.texts.requests);
  if (part) return { kind: 'request', part };
  if (originAt(root, unit) === 'file') return { kind: 'file' };
  if (!isParameter || keys.length > 0) return undefined;
  return { kind: host.texts.textParameter.test(declaration) ? 'parameter' : 'plain' };
}
