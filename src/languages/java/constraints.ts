// The annotations of Bean Validation.
import { viewOf, resolved } from '../../flow/code';
import { ANY_LENGTH, type LengthRange } from '../../site/use-facts';
import { codeOf } from '../c-family/code';
import type { HostRegexes } from '../c-family/host';
import type { Unit } from '../c-family/unit';
import type { Node } from '../tree-sitter/node';
import { imports } from './imports';

export function isConstraint(call: Node, unit: Unit): boolean {
  const name = call.type === 'annotation' ? call.child('name')?.text : undefined;
  if (name === undefined || name.includes('.')) return name?.includes('validation.constraints.') === true;
  return imports(unit, new RegExp(String.raw`validation\.constraints\.(?:${name}\b|\*)`));
}

export const fieldOf: HostRegexes['fieldOf'] = (annotation, unit) => {
  const declaration = annotation.closest(({ type }) => type === 'modifiers')?.parent;
  const name = (declaration?.child('declarator') ?? declaration)?.child('name');
  return { name: name?.text ?? '', length: sizeAmong(annotation.parent, unit) };
};

/** A parameter is validated before its method runs. */
export function maxLengthOf({ parent }: Node, unit: Unit): number {
  const isText = parent?.type === 'formal_parameter' && parent.child('type')?.text === 'String';
  return isText ? sizeAmong(parent.children[0], unit).max : Infinity;
}

/** By `@Size`, or Hibernate's `@Length`. */
function sizeAmong(modifiers: Node | undefined, unit: Unit): LengthRange {
  const { views } = unit;
  const size = modifiers?.children
    .map((each) => views.callAt(each))
    .find((call) => /^(?:Size|Length)$/.test(call?.name ?? ''));
  const bound = (key: keyof LengthRange): number => {
    const given = size?.arguments.find((each) => views.keywordOf(each) === key);
    const view = given && viewOf(resolved(given, codeOf(unit)), views);
    return view?.kind === 'number' ? view.value : ANY_LENGTH[key];
  };
  return { min: bound('min'), max: bound('max') };
}
