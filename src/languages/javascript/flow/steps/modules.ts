// The steps of a value into its file's exports.
import ts from 'typescript';
import { commonJsIn } from '../../modules/common-js';
import { exportAt } from '../../modules/exports';
import { isExportedName } from '../../modules/origins';
import type { Variable } from '../../scope/scopes';
import { hasModifier, isWritten } from '../../syntax';
import type { Carrier, Follower } from '../flow';
import { mentionsToward } from '../key-paths';

/** `export const name = value`, and a later assignment to it. */
export function outOfDeclaration(flow: Follower, name: ts.Identifier, variable: Variable, carrier: Carrier): void {
  const exported = variable.declarations.find((each) => isExportedName((each as ts.NamedDeclaration).name ?? each));
  const namespace = exported ? undefined : ts.findAncestor(name.parent.parent, ts.isModuleDeclaration)?.name;
  if (namespace && ts.isIdentifier(namespace))
    intoExportedHolder(flow, namespace, { ...carrier, path: [name.text, ...carrier.path] });
  if (!exported) return;
  const key = hasModifier(exported, ts.SyntaxKind.DefaultKeyword) ? 'default' : name.text;
  // A template may use the variable too, and that use stays out of view.
  const nodes = flow.script.tree.text === flow.script.text ? [name] : [];
  flow.exports.push({ path: [key, ...carrier.path], isCommonJs: false, isCertain: carrier.isCertain, nodes });
}

/** The exports of a class or a namespace that has the value as a member. The member itself stays an escape. */
export function intoExportedHolder(flow: Follower, holder: ts.Identifier, carrier: Carrier): void {
  const variable = flow.script.scopes.variableOf(holder);
  if (!variable) return;
  outOfDeclaration(flow, holder, variable, carrier);
  for (const read of mentionsToward(carrier.path, variable.reads)) {
    flow.noteWrite(read, carrier);
    const isListed = ts.isShorthandPropertyAssignment(read.parent) || ts.isPropertyAssignment(read.parent);
    if (isListed || exportAt(read, carrier, flow.script)) flow.expression(read, carrier);
  }
}

/** `export { value }`, `export default value` and `exports.key = value`. */
export function outOfModule(flow: Follower, node: ts.Expression, carrier: Carrier): void {
  const exported = exportAt(node, carrier, flow.script);
  if (!exported) return;
  flow.exports.push(exported);
  if (!exported.isCommonJs) return;
  // The file itself can read it back.
  for (const object of mentionsToward(exported.path, commonJsIn(flow.script).objects)) {
    const isMarking = /^Object\.defineProperty\(\s*exports,\s*['"]__esModule/.test(object.parent.getText());
    if (!isWritten(object) && !isMarking)
      flow.expression(object, { path: exported.path, isCertain: exported.isCertain });
  }
}
