// Schemas in object literals: for Ajv, Fastify, TypeBox, an ESLint rule's options or NestJS's @ApiProperty.
import ts from 'typescript';
import type { Expectation } from '../../schema/evidence';
import { findPatterns, type Root } from '../../schema/find-patterns';
import { flagsFor } from '../../schema/flags';
import { nameGivenTo } from '../given-names';
import { mayHoldSchemaLiteral } from '../quick-look';
import { SchemaCodeSite } from '../schema-code-site';
import type { Script } from '../script';
import { innermostNodeAt, spanOf, unwrapped, withWrappers } from '../syntax';
import { collectsAllErrors } from './ajv-options';
import { implied } from './attributes';
import { foldString } from './folding';
import { LiteralValues } from './literal-values';

/** Callees whose object argument is a schema, whatever keywords it has. */
const TAKES_SCHEMA =
  /^(?:(?:Type|t|T)\.(?:String|Object|Record|Array|Unsafe)|Api(?:Response)?Property(?:Optional)?)$|(?:ajv\w*|Ajv\w*\([^()]*\)\)?)\.(?:compile|compileAsync|validate|addSchema)$/i;
const MAX_CALLEE_LENGTH = 200;

export function schemaSites(script: Script): SchemaCodeSite[] {
  if (!mayHoldSchemaLiteral(script.text)) return [];
  let isCollecting: boolean | undefined;
  try {
    return [...findPatterns(rootsOf(script))].flatMap(([expression, uses]) => {
      const folded = foldString(expression, script);
      // A site in a script is read as JavaScript.
      if (!folded || uses.some(({ inGo }) => inGo)) return [];
      const span = spanOf(expression);
      const pattern = folded.segments.map(({ piece }) => piece);
      return new SchemaCodeSite(
        script,
        span,
        { pattern, flags: [implied(flagsFor(folded.text), span.end, script)] },
        uses,
        () => (isCollecting ??= collectsAllErrors(script)),
      );
    });
  } catch (error) {
    // Data that is nested this deeply is no schema.
    if (error instanceof RangeError) return [];
    throw error;
  }
}

/** The outermost literals that hold a key named like one of the two keywords, also through constants. */
function rootsOf(script: Script): Root<ts.Expression>[] {
  const { scopes, tree } = script;
  const quoted = [...tree.text.matchAll(/["']pattern(?:Properties)?["']\s*:/g)].map(({ index }) =>
    innermostNodeAt(tree, index),
  );
  const keys = [...scopes.occurrencesOf('pattern'), ...scopes.occurrencesOf('patternProperties'), ...quoted];
  const outermost = new Set(
    keys.flatMap((key) =>
      !ts.isSourceFile(key) &&
      ts.isObjectLiteralElementLike(key.parent) &&
      key.parent.name === key &&
      ts.isObjectLiteralExpression(key.parent.parent)
        ? outermostAround(key.parent.parent)
        : [],
    ),
  );
  const values = new LiteralValues(script);
  const roots: Root<ts.Expression>[] = [];
  // The loop also takes what it adds.
  for (const expression of outermost) {
    const { parent } = expression;
    const reads =
      ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)
        ? (scopes.variableOf(parent.name)?.reads ?? [])
        : [];
    for (const read of reads) outermost.add(outermostAround(read));
    const expectation = expectationOf(expression);
    if (expectation !== 'none' || !ts.isIdentifier(unwrapped(expression)))
      roots.push({ value: values.of(expression), expectation, name: nameGivenTo(expression) });
  }
  return roots;
}

function outermostAround(expression: ts.Expression): ts.Expression {
  const node = withWrappers(expression);
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent)) return outermostAround(parent);
  const isMember =
    ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent) || ts.isSpreadAssignment(parent);
  return isMember ? outermostAround(parent.parent) : node;
}

function expectationOf(expression: ts.Expression): Expectation {
  const { parent } = expression;
  if (!ts.isCallExpression(parent)) return /schema$/i.test(nameGivenTo(expression) ?? '') ? 'named' : 'none';
  const callee = parent.expression.getText().slice(-MAX_CALLEE_LENGTH);
  // TypeBox's `Object` takes the properties first, and Ajv's `validate` takes the data second.
  const position = /\.(?:Object|Array)$/.test(callee) ? 1 : callee.endsWith('.Record') ? 2 : 0;
  return TAKES_SCHEMA.test(callee) && parent.arguments[position] === expression ? 'certain' : 'none';
}
