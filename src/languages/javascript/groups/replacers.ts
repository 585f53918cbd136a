// What the second argument of a `replace` may be, and whether a callback would notice one more argument.
import ts from 'typescript';
import type { Script } from '../script';
import { foldString } from '../sites/folding';
import { isMemberAccess, isWritten, memberKey } from '../syntax';
import { follow } from '../flow/flow';
import { argumentsObjectReads, parametersOf } from '../flow/functions';
import { isNothing } from '../flow/other-values';
import { ignoresValue } from '../uses/regex-uses';

/** The arguments that a callback gets besides the groups: the match, its offset and the whole text. */
export const OTHER_ARGUMENTS = 3;

/** Whether a replace callback would notice an argument after those that a regex with `groupCount` groups passes. */
export function countsArguments(fn: ts.SignatureDeclaration, groupCount: number, script: Script): boolean {
  const count = groupCount + OTHER_ARGUMENTS;
  const parameters = parametersOf(fn);
  const looksBeyond = (reads: readonly ts.Node[], length: number): boolean =>
    reads.some((read) => {
      const { parent } = read;
      return !(isMemberAccess(parent) && parent.expression === read && Number(memberKey(parent)) < length);
    });
  const rest = parameters.find((each) => each.dotDotDotToken);
  if (parameters.length > count || looksBeyond(argumentsObjectReads(fn, script), count)) return true;
  if (!rest) return false;
  const variable = ts.isIdentifier(rest.name) ? script.scopes.variableOf(rest.name) : undefined;
  return !variable || looksBeyond(variable.reads, count - parameters.indexOf(rest));
}

/** Whether a string goes nowhere but to the given places, so that it can be edited for their sake. */
export function goesOnlyTo(text: ts.Expression, places: ReadonlySet<ts.Node>, script: Script): boolean {
  const { arrivals, escapes, destructurings, types } = follow({ expression: text, isCertain: true }, script);
  const isCompared = ({ parent }: ts.Expression): boolean =>
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind !== ts.SyntaxKind.AmpersandAmpersandToken &&
    !isNothing(parent.right);
  return (
    escapes.length + destructurings.length === 0 &&
    types.every(({ type }) => !/['"`]/.test(type.getText()) && !isNamedType(type)) &&
    arrivals.every(
      ({ expression }) =>
        places.has(expression) || isWritten(expression) || (ignoresValue(expression) && !isCompared(expression)),
    )
  );
}

/** A named type may be a union of string literals. */
function isNamedType(type: ts.TypeNode): boolean {
  return ts.isTypeReferenceNode(type) && !/^(?:const|Record)$/.test(type.typeName.getText());
}

/** Whether an expression is text with a `$<` in it. */
export function hasNameSubstitution(expression: ts.Expression, script: Script): boolean {
  return foldString(expression, script)?.text.includes('$<') ?? false;
}
