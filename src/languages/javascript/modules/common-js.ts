// `exports` and `module.exports`.
import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import { membersOf } from '../members';
import type { Script } from '../script';
import { isBinary, isMemberAccess, memberKey, unwrapped } from '../syntax';

export interface CommonJsExport {
  /** None where the value takes the place of the whole object. */
  readonly keys: readonly string[];
  readonly assignment: ts.BinaryExpression;
}

interface CommonJs {
  readonly objects: readonly ts.Expression[];
  readonly exports: readonly CommonJsExport[];
  /** Under undefined, those that take the place of the whole object. */
  readonly byKey: ReadonlyMap<string | undefined, readonly CommonJsExport[]>;
  readonly byAssignment: ReadonlyMap<ts.Node, CommonJsExport>;
  /** Whether it says with `__esModule` that its `default` is the default export. */
  readonly isCompiled: boolean;
}

/** `objects` are the expressions that stand for the object. `exports` are in source order. */
export const commonJsIn = remembered((script: Script): CommonJs => {
  const objects = objectsIn(script);
  const exports = objects.flatMap((each) => exportBy(each) ?? []).sort((a, b) => a.assignment.pos - b.assignment.pos);
  const byKey = new Map<string | undefined, CommonJsExport[]>();
  for (const each of exports) if (!byKey.get(each.keys[0])?.push(each)) byKey.set(each.keys[0], [each]);
  const byAssignment = new Map(exports.map((each) => [each.assignment, each]));
  const isCompiled = exports.length > 0 && script.text.includes('__esModule');
  return { objects, exports, byKey, byAssignment, isCompiled };
});

function objectsIn({ scopes }: Script): ts.Expression[] {
  const isFree = (node: ts.Node, name: string): boolean =>
    ts.isIdentifier(node) && node.text === name && !scopes.variableOf(node);
  return scopes.occurrencesOf('exports').flatMap<ts.Expression>((name) => {
    const { parent } = name;
    if (ts.isPropertyAccessExpression(parent) && parent.name === name)
      return isFree(parent.expression, 'module') ? parent : [];
    return isFree(name, 'exports') && (parent as ts.NamedDeclaration).name !== name ? name : [];
  });
}

/** Compilers first set each export to `void 0`, which is left out. */
function exportBy(object: ts.Expression): CommonJsExport | undefined {
  const { parent } = object;
  const key = isMemberAccess(parent) && parent.expression === object ? memberKey(parent) : undefined;
  const target = key === undefined ? object : parent;
  const assignment = target.parent;
  if (!isBinary(assignment, ts.SyntaxKind.EqualsToken) || assignment.left !== target) return undefined;
  // `exports = x` only changes a variable.
  if (ts.isIdentifier(target) || ts.isVoidExpression(assignedValue(assignment))) return undefined;
  return { keys: key === undefined ? [] : [key], assignment };
}

/** The `c` of `a = b = c`. */
export function assignedValue({ right }: ts.BinaryExpression): ts.Expression {
  let value = unwrapped(right);
  while (isBinary(value, ts.SyntaxKind.EqualsToken)) value = unwrapped(value.right);
  return value;
}

/** The one assignment that gives an export its value. Undefined where there are several. */
export function commonJsExportOf(key: string | undefined, script: Script): CommonJsExport | undefined {
  const { byKey } = commonJsIn(script);
  const [whole, otherWhole] = byKey.get(undefined) ?? [];
  const [keyed, otherKeyed] = (key === undefined ? undefined : byKey.get(key)) ?? [];
  if (otherWhole || otherKeyed) return undefined;
  if (!keyed || !whole) return keyed ?? whole;
  const object = assignedValue(whole.assignment);
  const isInBoth = ts.isObjectLiteralExpression(object) && membersOf(object).byKey.has(key ?? '');
  return isInBoth || whole.assignment.pos > keyed.assignment.pos ? undefined : keyed;
}
