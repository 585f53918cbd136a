// What the rules of a schema's field, such as `.email().max(20)`, ask of a value besides its regex.
import ts from 'typescript';
import { ANY_LENGTH, type LengthRange } from '../../../site/use-facts';
import type { Script } from '../script';
import { keyText, unwrapped } from '../syntax';

/** A method of a chain, a validator in a list, or a key of an options object. */
export interface SchemaRule {
  readonly name: string;
  readonly argument?: ts.Expression;
}

export interface Constraints {
  readonly length: LengthRange;
  /** Whether another rule may say what the value looks like, so that the regex need only describe a part of it. */
  readonly hasOtherFormat: boolean;
}

/** The rules that are known to say nothing of a value's form. Any other, `email` or a project's own, may. */
const NEUTRAL = new Set(
  [
    'string type array coerce strict readonly brand',
    'required defined exist nonempty nonNullable optional notRequired nullable nullish allow empty ensure or',
    'default prefault catch trim lowercase uppercase toLowerCase toUpperCase normalize transform',
    'describe description meta openapi label example note tag message messages error typeError',
    'parse safeParse parseAsync safeParseAsync validateSync validateAsync isValid isValidSync',
    'nonEmpty trimStart trimEnd title metadata examples flavor',
    'unique index sparse select immutable alias disabled onChange onBlur shouldUnregister deps',
  ].flatMap((line) => line.split(' ')),
);

export function constraintsOf(rules: readonly SchemaRule[], script: Script): Constraints {
  let { min, max } = ANY_LENGTH;
  let patternCount = 0;
  let hasOtherFormat = false;
  const isChain = rules.some(({ name }) => name === 'string');
  for (const { name, argument } of rules) {
    const side = /^(min|max)(?:length)?$/i.exec(name)?.[1];
    const bound = side && argument ? numberIn(argument, script) : undefined;
    // What follows is about the list.
    if (name === 'array' && isChain) break;
    if (/^(?:regex|matches|pattern)$/.test(name)) patternCount++;
    else if (bound !== undefined)
      [min, max] = side === 'min' ? [Math.max(min, bound), max] : [min, Math.min(max, bound)];
    // In a chain, `validate` runs the schema. In options, it is a rule.
    else hasOtherFormat ||= !NEUTRAL.has(name) && !(name === 'validate' && isChain);
  }
  return { length: { min, max }, hasOtherFormat: hasOtherFormat || patternCount > 1 };
}

/** `5`, a constant that holds it, `[5, message]` or `{ value: 5, message }`. */
function numberIn(expression: ts.Expression, { scopes }: Script): number | undefined {
  let node: ts.Expression | undefined = unwrapped(expression);
  if (ts.isArrayLiteralExpression(node)) node = node.elements[0];
  else if (ts.isObjectLiteralExpression(node))
    node = node.properties.filter(ts.isPropertyAssignment).find(({ name }) => keyText(name) === 'value')?.initializer;
  if (node && ts.isIdentifier(node)) node = scopes.constantValueOf(node);
  return node && ts.isNumericLiteral(node) ? Number(node.text) : undefined;
}
