// The limits that a framework's field sets on the length of a value, beside its regex.
import { ANY_LENGTH, type LengthRange } from '../../../site/use-facts';
import { argumentFor, argumentsOf } from '../arguments';
import type { Scopes } from '../scopes';
import type { Maker } from '../sites/makers';
import { PYDANTIC_FIELD, settingsFor } from '../sites/pydantic';
import { calleeName, callTaking, integerOf, type Node } from '../syntax';
import { importedNameOf, resolved } from '../values';
import { flowFrom } from './flow';

/** The lengths that the field accepts. Where several fields share the validator, those of the roomiest. */
export function acceptedLengths({ call }: Maker, scopes: Scopes): LengthRange {
  if (isPydantic(call, scopes)) return lengthsInPydantic(call, scopes);
  const fields = usesOf(call, scopes).flatMap((use) => {
    const list = /^(?:list|tuple)$/.test(use.parent?.type ?? '') ? use.parent : undefined;
    const beside = list?.children.map((each) => resolved(each, scopes)) ?? [];
    const takers = list ? usesOf(list, scopes).map(callTaking) : [callTaking(use)];
    return (takers.length > 0 ? takers : [undefined]).map((field) =>
      commonRange([call, ...beside, field].map((each) => lengthsIn(each, scopes))),
    );
  });
  const [first = lengthsIn(call, scopes), ...others] = fields;
  return others.reduce((roomiest, each) => (each.max > roomiest.max ? each : roomiest), first);
}

/** Pydantic checks the length first. Django, REST framework, WTForms and marshmallow run every validator of a field. */
export function longestRun({ call }: Maker, scopes: Scopes): number {
  return isPydantic(call, scopes) ? lengthsInPydantic(call, scopes).max : Infinity;
}

function isPydantic(call: Node | undefined, scopes: Scopes): boolean {
  return PYDANTIC_FIELD.test(importedNameOf(call?.child('function'), scopes) ?? '');
}

function usesOf(node: Node, scopes: Scopes): Node[] {
  return flowFrom([{ node, isCertain: true }], scopes).uses.map((use) => use.node);
}

/** It merges a field's constraints: those in `Annotated[str, …]` and those of the default. The model's come last. */
function lengthsInPydantic(call: Node, scopes: Scopes): LengthRange {
  const declaration = call.closest(({ type }) => /^(?:assignment|typed_(?:default_)?parameter)$/.test(type));
  const calls = declaration?.descendants().filter(({ type }) => type === 'call') ?? [];
  // In `list[…]` and `A | B`, the others are about something else. A validator between them changes the order.
  const written = (declaration?.child('type') ?? declaration?.child('right'))?.text ?? '';
  const isOneString = /^(?:\w+\.)?(?:Annotated\[\s*str\s*,[^]*\]|constr\([^]*\))$/.test(written);
  const merged = isOneString && calls.every((each) => !calleeName(each)?.endsWith('Validator')) ? calls : [];
  const own = commonRange([call, ...merged].map((each) => lengthsIn(each, scopes)));
  if (own.max < Infinity) return own;
  const limits = settingsFor(call, 'str_max_length', scopes).map((limit) => integerOf(limit) ?? Infinity);
  return { ...own, max: limits.length > 0 ? limits.reduce((a, b) => Math.max(a, b)) : Infinity };
}

/** What one call says: a field, or a validator of lengths. A model's `TextField` does not enforce its `max_length`. */
function lengthsIn(call: Node | undefined, scopes: Scopes): LengthRange {
  const name = calleeName(call);
  if (!call || name === undefined || name === 'TextField') return ANY_LENGTH;
  const side = /^(Min|Max)Len(?:gthValidator)?$/.exec(name)?.[1]?.toLowerCase();
  const given = argumentsOf(call, side ? ['limit_value'] : ['min', 'max']);
  const limit = (end: 'min' | 'max'): number | undefined => {
    const keys = end === side ? ['limit_value'] : /^[lL]ength$/.test(name) ? [end, 'equal'] : [`${end}_length`];
    const [value] = keys.flatMap((key) => argumentFor(given, key)?.value ?? []);
    return integerOf(value && resolved(value, scopes));
  };
  return { min: limit('min') ?? 0, max: limit('max') ?? Infinity };
}

function commonRange(ranges: readonly LengthRange[]): LengthRange {
  return ranges.reduce((a, b) => ({ min: Math.max(a.min, b.min), max: Math.min(a.max, b.max) }), ANY_LENGTH);
}
