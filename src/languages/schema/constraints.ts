// What the rest of a schema asks of the string that a pattern checks.
import { ANY_LENGTH, type LengthRange } from '../../site/use-facts';
import { constantOf, itemsOf, type Mapping, member, stringsOf, type Value } from './value';

export interface Constraints {
  readonly length: LengthRange;
  /** Whether something else may say what the value looks like, so that the pattern need describe only a part. */
  readonly hasOtherFormat: boolean;
}

export const NO_CONSTRAINTS: Constraints = { length: ANY_LENGTH, hasOtherFormat: false };

/** OpenAPI's formats that say how to show or store a string, and `string`, which people write for none. */
const NEUTRAL_FORMATS = /^(?:password|string|text)$/;

/** A schema with the members of its `allOf`, all of which a value has to satisfy. */
function conjuncts(schema: Mapping<unknown>): Value<unknown>[] {
  return [schema, ...itemsOf(member(schema, 'allOf'))];
}

/** Adds what a schema says to what the schemas around it say of the same value. */
export function constraintsOf(schema: Mapping<unknown>, outer: Constraints): Constraints {
  let { min, max } = outer.length;
  const all = conjuncts(schema);
  for (const each of all) {
    const [least, most] = ['minLength', 'maxLength'].map((keyword) => constantOf(member(each, keyword)));
    if (typeof least === 'number') min = Math.max(min, least);
    if (typeof most === 'number') max = Math.min(max, most);
    const choices = stringsOf(member(each, 'enum') ?? member(each, 'const'));
    if (choices.length > 0)
      max = Math.min(
        max,
        choices.reduce((longest, { length }) => Math.max(longest, length), 0),
      );
  }
  const describing = all.filter((each) => member(each, 'pattern') ?? member(each, '$ref')).length;
  return { length: { min, max }, hasOtherFormat: outer.hasOtherFormat || describing > 1 || all.some(statesFormat) };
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
