// What Python does with a match that is None.
import type { MatchCode } from '../../../flow/checks/unchecked-reads';
import type { Guard } from '../../../flow/conditions';
import { remembered } from '../../../flow/remembered';
import type { Module } from '../module';
import { isComprehension, type Node } from '../syntax';
import { textCodeOf } from '../texts/text-code';
import { importedNameOf } from '../values';
import { conditionsAt } from './conditions';
import { expectsError } from './expected-errors';

const KNOWN_FORM = /^(?:sys\.version|platform\.(?:python_version|release))$/;

export const matchCodeOf = remembered((module: Module): MatchCode<Node> => {
  const code = textCodeOf(module);
  return {
    ...code,
    takerOf,
    isCaught: (taker) => expectsError(taker, /\b(?:(?:Attribute|Type)Error|(?:Base)?Exception)\b/),
    hasKnownForm: (text) => KNOWN_FORM.test(importedNameOf(text.child('function') ?? text, module.scopes) ?? ''),
    readsOf: (target) => code.readsAfter(target) ?? [],
    guardsOf: (place) => [...conditionsAt(place), ...loopConditionsAt(place)],
  };
});

function takerOf({ parent, field }: Node): Node | undefined {
  if (parent?.type === 'parenthesized_expression') return takerOf(parent);
  return field === 'object' || (field === 'value' && parent?.type === 'subscript') ? parent : undefined;
}

/** Those of `while`, and of a comprehension's `if`. */
function loopConditionsAt(place: Node): Guard<Node>[] {
  const conditions: (Node | undefined)[] = [];
  for (let node = place; node.parent; node = node.parent) {
    const { parent, field, start } = node;
    if (parent.type === 'while_statement' && field === 'body') conditions.push(parent.child('condition'));
    const clauses = isComprehension(parent) ? parent.children.filter(({ type }) => type === 'if_clause') : [];
    for (const clause of clauses) if (field === 'body' || clause.end <= start) conditions.push(clause.children[0]);
  }
  return conditions.flatMap((condition) => (condition ? { condition, wanted: true } : []));
}
