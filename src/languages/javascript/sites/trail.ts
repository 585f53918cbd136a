// The way from a regex to the expression that is being folded: through constants, imports and calls of helpers.
import ts from 'typescript';
import type { Reference } from '../../../site/pieces';
import { originOf } from '../modules/origins';
import type { Variable } from '../scope/scopes';
import type { Script } from '../script';
import { isMemberAccess, spanOf, unwrapped } from '../syntax';
import { isChanged } from './changed-values';

const MAX_DEPTH = 100;

export class FoldingLimitError extends Error {
  override readonly name = 'FoldingLimitError';
}

/** The reason to give for an error of folding. Any other error is thrown on. */
export function limitPassedIn(error: unknown): string {
  if (error instanceof FoldingLimitError) return error.message;
  if (error instanceof RangeError) return 'the expression is nested too deeply';
  throw error;
}

export interface Trail {
  /** The file that the expression is in. */
  readonly script: Script;
  /** The values on the way, to end a circle. */
  readonly values: readonly ts.Node[];
  readonly via: readonly Reference[];
  readonly isEditable: boolean;
  /** What the parameters of the helpers around the expression stand for. A rest parameter stands for a list. */
  readonly parameters?: ReadonlyMap<Variable, Traced | readonly Traced[]>;
  /** In another file or in a helper, where an unknown part cannot be pointed at. */
  readonly isAway?: boolean;
}

export interface Traced {
  readonly expression: ts.Expression;
  readonly trail: Trail;
}

export function startIn(script: Script): Trail {
  return { script, values: [], via: [], isEditable: true };
}

export function argumentOf(
  expression: ts.Expression,
  { script, parameters }: Trail,
): Traced | readonly Traced[] | undefined {
  const variable = parameters && ts.isIdentifier(expression) ? script.scopes.variableOf(expression) : undefined;
  return variable && parameters?.get(variable);
}

/** The value of a constant, a parameter, a member or an import. Throws `FoldingLimitError` past the limit. */
export function valueNamedBy(expression: ts.Expression, trail: Trail): Traced | undefined {
  const node = unwrapped(expression);
  if (!ts.isIdentifier(node) && !isMemberAccess(node)) return undefined;
  const argument = argumentOf(node, trail);
  if (argument) return 'expression' in argument ? argument : undefined;
  const { scopes } = trail.script;
  const variable = ts.isIdentifier(node) ? scopes.variableOf(node) : undefined;
  const [declaration] = variable?.declarations ?? [];
  const isPlain = declaration && ts.isVariableDeclaration(declaration) && ts.isIdentifier(node);
  const local = isPlain ? scopes.constantValueOf(node) : undefined;
  const origin = local ? { node: local, script: trail.script } : originOf(node, trail.script);
  if (!origin || ts.isFunctionDeclaration(origin.node) || trail.values.includes(origin.node)) return undefined;
  // Nothing can replace a constant, but any file that has an object can replace its members.
  if ('isMember' in origin && origin.isMember && isChanged(origin.node, origin.script)) return undefined;
  const isOnlyUse = local !== undefined && variable?.reads.length === 1 && !variable.isExported;
  return {
    expression: origin.node,
    trail: {
      ...deeper(trail, origin.node, spanOf(node), origin.script),
      isEditable: trail.isEditable && isOnlyUse,
    },
  };
}

/** One step further, to a value that `reference` leads to. */
export function deeper(trail: Trail, value: ts.Node, reference: Reference, script: Script): Trail {
  if (trail.via.length >= MAX_DEPTH)
    throw new FoldingLimitError(`the pattern is built through more than ${MAX_DEPTH} levels of constants`);
  return {
    ...trail,
    script,
    values: [...trail.values, value],
    via: [...trail.via, reference],
    isAway: trail.isAway === true || reference.isCall === true || script !== trail.script,
  };
}
