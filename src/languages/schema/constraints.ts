// What the rest of a schema asks of the string that a pattern checks.
import { ANY_LENGTH, type LengthRange } from '../../site/use-facts';
import { constantOf, itemsOf, type Mapping, member, stringsOf, type Value } from './value';

export interface Constraints {
  readonly length: LengthRange;
  /** The longest value that gets as far as the pattern, in a validator that stops at its first error. */
  readonly longestRun: number;
  /** Whether something else may say what the value looks like, so that the pattern need describe only a part. */
  readonly hasOtherFormat: boolean;
}

export const NO_CONSTRAINTS: Constraints = { length: ANY_LENGTH, longestRun: Infinity, hasOtherFormat: false };

/** OpenAPI's formats that say how to show or store a string, and `string`, which people write for none. */
const NEUTRAL_FORMATS = /^(?:password|string|text)$/;

/** A schema with the members of its `allOf`, all of which a value has to satisfy. */
function conjuncts(schema: Mapping<unknown>): Value<unknown>[] {
  return [schema, ...itemsOf(member(schema, 'allOf'))];
}

/** Adds what a schema says to what the schemas around it say of the same value. */
export function constraintsOf(schema: Mapping<unknown>, outer: Constraints): Constraints {
  const all = conjuncts(schema);
  const longest = all.reduce((most, each) => Math.min(most, longestIn(each)), Infinity);
  const min = all.reduce((least, each) => Math.max(least, limitIn(each, 'minLength') ?? 0), outer.length.min);
  const describing = all.filter((each) => member(each, 'pattern') ?? member(each, '$ref')).length;
  return {
    length: { min, max: Math.min(outer.length.max, longest) },
    longestRun: Math.min(outer.longestRun, longest),
    hasOtherFormat: outer.hasOtherFormat || describing > 1 || all.some(statesFormat),
  };
}

/** Ajv applies the subschemas of `allOf`, `$ref` and their like before the `maxLength` that stands beside them. */
export function beforeOwnLength(schema: Mapping<unknown>, own: Constraints, outer: Constraints): Constraints {
  return { ...own, longestRun: Math.min(outer.longestRun, longestChoiceIn(schema)) };
}

/** For each member of an `allOf`, which are applied in order. */
export function inTurn(members: readonly Value<unknown>[], first: Constraints): Constraints[] {
  let { longestRun } = first;
  return members.map((each) => {
    const constraints = { ...first, longestRun };
    longestRun = Math.min(longestRun, longestIn(each));
    return constraints;
  });
}

function longestIn(schema: Value<unknown>): number {
  return Math.min(limitIn(schema, 'maxLength') ?? Infinity, longestChoiceIn(schema));
}

function limitIn(schema: Value<unknown>, keyword: string): number | undefined {
  const limit = constantOf(member(schema, keyword));
  return typeof limit === 'number' ? limit : undefined;
}

function longestChoiceIn(schema: Value<unknown>): number {
  const choices = stringsOf(member(schema, 'enum') ?? member(schema, 'const'));
  return choices.length > 0 ? choices.reduce((longest, { length }) => Math.max(longest, length), 0) : Infinity;
}

function statesFormat(schema: Value<unknown>): boolean {
  if (schema.kind !== 'mapping') return constantOf(schema) === undefined;
  const has = (keyword: string): boolean => member(schema, keyword) !== undefined;
  const format = member(schema, 'format');
  return (
    (format !== undefined && !NEUTRAL_FORMATS.test(String(constantOf(format)))) ||
    has('enum') ||
    has('const') ||
    (has('pattern') && ['$ref', 'anyOf', 'oneOf'].some(has)) ||
    schema.entries.some(({ key }) => key === undefined)
  );
}
