// The items of an array that is known without running the code.
import ts from 'typescript';
import { changesList, isChanged } from './changed-values';
import { isGlobal } from './constructors';
import { isMemberAccess, methodCall, unwrapped, withWrappers } from '../syntax';
import { helperAt, resultOf } from './helper-calls';
import { argumentOf, FoldingLimitError, type Traced, type Trail, valueNamedBy } from './trail';

const MAX_ITEMS = 10_000;

export interface Item extends Traced {
  /** The function that a `map` passes it through, where that is no helper. */
  readonly mappedBy?: ts.Expression;
}

export function itemsOf(expression: ts.Expression, trail: Trail): readonly Item[] | undefined {
  const node = unwrapped(expression);
  if (ts.isArrayLiteralExpression(node)) return listed(node.elements, trail);
  if (ts.isCallExpression(node)) return returnedBy(node, trail);
  const argument = argumentOf(node, trail);
  if (argument && !('expression' in argument)) return mayBeChanged(node, trail) ? undefined : argument;
  const named = mayBeChanged(node, trail) ? undefined : valueNamedBy(node, trail);
  if (!named) return undefined;
  // An array of another file may be changed there.
  const { parent } = withWrappers(named.expression);
  const isChangedAtHome = ts.isVariableDeclaration(parent) && mayBeChanged(parent.name, named.trail);
  const items = isChangedAtHome ? undefined : itemsOf(named.expression, named.trail);
  return items && !isChanged(named.expression, named.trail.script) ? items : undefined;
}

/** The elements of an array literal, or the arguments of a call. */
export function listed(elements: readonly ts.Expression[], trail: Trail): Item[] | undefined {
  const items: Item[] = [];
  for (const element of elements) {
    const inner = ts.isSpreadElement(element) ? itemsOf(element.expression, trail) : [{ expression: element, trail }];
    if (!inner || ts.isOmittedExpression(element)) return undefined;
    if (items.length + inner.length > MAX_ITEMS)
      throw new FoldingLimitError(
        `the pattern is built from a list of more than ${MAX_ITEMS.toLocaleString('en-US')} items`,
      );
    items.push(...inner);
  }
  return items;
}

function returnedBy(call: ts.CallExpression, trail: Trail): readonly Item[] | undefined {
  const callee = methodCall(call);
  const [argument, another] = call.arguments;
  if (!callee || !argument || another) return undefined;
  if (callee.method === 'freeze' && isGlobal(callee.object, 'Object', trail.script)) return itemsOf(argument, trail);
  const items = callee.method === 'map' ? itemsOf(callee.object, trail) : undefined;
  if (!items || items.some(({ mappedBy }) => mappedBy)) return undefined;
  const helper = helperAt(argument, trail.script);
  // A second parameter would get the index.
  const results = items.map((item) =>
    helper?.fn.parameters.length === 1 && !helper.fn.parameters[0]?.dotDotDotToken
      ? resultOf(helper, [item], call, trail)
      : { ...item, mappedBy: argument },
  );
  return results.every((item) => item !== undefined) ? results : undefined;
}

/** Whether the file does anything with a list but read it, or export it. */
function mayBeChanged(list: ts.Node, { script }: Trail): boolean {
  const { scopes } = script;
  const key = ts.isPropertyAccessExpression(list) ? list.name.text : undefined;
  const uses = ts.isIdentifier(list)
    ? (scopes.variableOf(list)?.reads ?? [])
    : scopes.occurrencesOf(key ?? '').flatMap(({ parent }) => (ts.isPropertyAccessExpression(parent) ? parent : []));
  return uses.some((use) => {
    const { parent } = withWrappers(use);
    if (isMemberAccess(parent)) return changesList(use);
    return !(
      ts.isSpreadElement(parent) ||
      ts.isForOfStatement(parent) ||
      ts.isExportSpecifier(parent) ||
      ts.isExportAssignment(parent) ||
      (ts.isCallExpression(parent) && helperAt(parent.expression, script) !== undefined)
    );
  });
}
