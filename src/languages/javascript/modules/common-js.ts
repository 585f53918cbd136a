// `exports` and `module.exports`.
import ts from 'typescript';
import type { Script } from '../script';
import { isBinary, isMemberAccess, keyText, memberKey, unwrapped } from '../syntax';

export interface CommonJsExport {
  /** None where the value takes the place of the whole object. */
  readonly keys: readonly string[];
  readonly assignment: ts.BinaryExpression;
}

/** Every expression that stands for the object. */
export function exportsObjectsIn({ scopes }: Script): ts.Expression[] {
  const isFree = (node: ts.Node, name: string): boolean =>
    ts.isIdentifier(node) && node.text === name && !scopes.variableOf(node);
  return scopes.occurrencesOf('exports').flatMap<ts.Expression>((name) => {
    const { parent } = name;
    if (ts.isPropertyAccessExpression(parent) && parent.name === name)
      return isFree(parent.expression, 'module') ? parent : [];
    return isFree(name, 'exports') && (parent as ts.NamedDeclaration).name !== name ? name : [];
  });
}

const cache = new WeakMap<ts.SourceFile, CommonJsExport[]>();

/** In source order. Compilers first set each export to `void 0`, which is left out. */
export function commonJsExportsIn(script: Script): readonly CommonJsExport[] {
  let found = cache.get(script.tree);
  if (!found) {
    found = exportsObjectsIn(script).flatMap((object) => {
      const { parent } = object;
      const key = isMemberAccess(parent) && parent.expression === object ? memberKey(parent) : undefined;
      const target = key === undefined ? object : parent;
      const assignment = target.parent;
      if (!isBinary(assignment, ts.SyntaxKind.EqualsToken) || assignment.left !== target) return [];
      // `exports = x` only changes a variable.
      if (ts.isIdentifier(target) || ts.isVoidExpression(assignedValue(assignment))) return [];
      return { keys: key === undefined ? [] : [key], assignment };
    });
    cache.set(
      script.tree,
      found.sort((a, b) => a.assignment.pos - b.assignment.pos),
    );
  }
  return found;
}

/** The `c` of `a = b = c`. */
export function assignedValue({ right }: ts.BinaryExpression): ts.Expression {
  let value = unwrapped(right);
  while (isBinary(value, ts.SyntaxKind.EqualsToken)) value = unwrapped(value.right);
  return value;
}

/** The one assignment that gives an export its value. Undefined where there are several. */
export function commonJsExportOf(key: string | undefined, script: Script): CommonJsExport | undefined {
  const all = commonJsExportsIn(script);
  const [whole, otherWhole] = all.filter(({ keys }) => keys.length === 0);
  const [keyed, otherKeyed] = all.filter(({ keys }) => key !== undefined && keys[0] === key);
  if (otherWhole || otherKeyed) return undefined;
  if (!keyed || !whole) return keyed ?? whole;
  const object = assignedValue(whole.assignment);
  const isInBoth = ts.isObjectLiteralExpression(object) && object.properties.some(({ name }) => keyText(name) === key);
  return isInBoth || whole.assignment.pos > keyed.assignment.pos ? undefined : keyed;
}
