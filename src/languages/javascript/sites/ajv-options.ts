// Ajv stops at a value's first error, unless it has the option `allErrors`.
import ts from 'typescript';
import { callsOfMethods } from '../method-calls';
import { originOf } from '../modules/origins';
import type { Script } from '../script';
import { unwrapped } from '../syntax';

/** Whether the file sets that option, or gives schemas to a validator from a file that does. */
export function collectsAllErrors(script: Script): boolean {
  if (setsAllErrors(script)) return true;
  return callsOfMethods(['compile', 'compileAsync', 'validate', 'addSchema'], script).some(({ object }) => {
    const home = originOf(object, script)?.script;
    return home !== undefined && home !== script && setsAllErrors(home);
  });
}

function setsAllErrors({ scopes }: Script): boolean {
  return scopes.occurrencesOf('allErrors').some((name) => {
    const { parent } = name;
    if (!ts.isPropertyAssignment(parent) || parent.name !== name) return ts.isShorthandPropertyAssignment(parent);
    const value = unwrapped(parent.initializer);
    return ((ts.isIdentifier(value) && scopes.constantValueOf(value)) || value).kind !== ts.SyntaxKind.FalseKeyword;
  });
}
