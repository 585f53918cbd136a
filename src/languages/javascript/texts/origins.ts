// The calls and constants that give a path of the system, or a file's text.
import ts from 'typescript';
import type { OriginCode, OriginRows } from '../../../flow/texts/origins';
import { functionAt, returnedExpressions } from '../flow/functions';
import { propertyWrites } from '../flow/other-values';
import { moduleOf } from '../scope/module-of';
import type { Script } from '../script';
import { isBinary, isMemberAccess, keyText, lastName, memberKey, methodCall, unwrapped } from '../syntax';

const READS_FILE = /^read(?:Text)?File(?:Sync)?$/;
const ROWS: OriginRows = [
  ['separator', /^path\.sep$/],
  ['relative-path', /^path\.(?:join|normalize|relative)\(\)$/],
  ['absolute-path', /^(?:path\.resolve|process\.cwd|os\.(?:home|tmp)dir|url\.fileURLToPath|require\.resolve)\(\)$/],
  ['absolute-path', /^(?:(?:import\.meta\.|__)(?:dir|file)name|fs\.(?:realpath|mkdtemp)Sync\(\))$/],
  ['argument', /^path\.dirname\(\)$/],
];
const MAX_DEPTH = 6;

export function originAt(node: ts.Node, script: Script): ReturnType<OriginCode<ts.Node>['originAt']> {
  if (ts.isParameter(node)) return handedTo(node);
  const call = ts.isCallExpression(node) ? node : undefined;
  const { method, object } = (call && methodCall(call)) ?? {};
  if (call && READS_FILE.test(lastName(call.expression) ?? '')) return 'file';
  // That of a `File`, or of one that was fetched.
  if (method === 'text' && ts.isAwaitExpression(node.parent)) return 'file';
  if (method === 'entries' && call?.arguments.length === 0) return { from: object };
  const [first] = call?.arguments ?? [];
  if (method === 'join' && first && fullNameOf(first, script) === 'path.sep') return 'relative-path';
  const mapper = method === 'map' && first && functionAt(first, script);
  if (mapper) return { from: only(returnedExpressions(mapper)) };
  if (ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword) {
    const write = only(propertyWrites(node.name.text, script));
    const isOwn = write?.getText() === node.getText() && isBinary(write.parent, ts.SyntaxKind.EqualsToken);
    return isOwn ? { from: write.parent.right } : undefined;
  }
  const name = fullNameOf(call?.expression ?? node, script);
  const [kind] = (name && ROWS.find(([, names]) => names.test(call ? `${name}()` : name))) || [];
  return kind === 'argument' ? { from: first } : kind;
}

function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** The text that a callback gets, as in `readFile(name, (error, text) => …)` and `.then((text) => …)`. */
function handedTo(parameter: ts.ParameterDeclaration): { from: ts.Node | undefined } | undefined {
  const { parent: call, parameters } = parameter.parent;
  if (!ts.isCallExpression(call)) return undefined;
  const name = lastName(call.expression) ?? '';
  if (READS_FILE.test(name) && parameters[1] === parameter) return { from: call };
  return name === 'then' && call.arguments[0] === parameter.parent ? { from: methodCall(call)?.object } : undefined;
}

/** `path.join`, however that is imported. A global goes by its own name. */
export function fullNameOf(written: ts.Node, script: Script, depth = 0): string | undefined {
  const node = ts.isExpression(written) ? unwrapped(written) : written;
  if (depth > MAX_DEPTH) return undefined;
  if (ts.isMetaProperty(node)) return node.getText();
  if (ts.isCallExpression(node))
    return lastName(node.expression) === 'require' ? keyText(node.arguments[0])?.replace(/^node:/, '') : undefined;
  if (isMemberAccess(node)) {
    const object = fullNameOf(node.expression, script, depth + 1);
    return object && `${object}.${memberKey(node) ?? ''}`;
  }
  if (!ts.isIdentifier(node)) return undefined;
  const [declaration] = script.scopes.variableOf(node)?.declarations ?? [];
  if (!declaration) return node.text;
  const module = moduleOf(node, script)?.replace(/^node:/, '');
  const isPart = ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration);
  return module && isPart ? `${module}.${keyText(declaration.propertyName) ?? node.text}` : module;
}
