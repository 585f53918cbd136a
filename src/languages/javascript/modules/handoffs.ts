// Follows a regex, a match or its groups into a function of another file, and out of a function to its callers there.
import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import { type Arrival, type FlowStart, follow } from '../flow/flow';
import { parametersOf, readsArgumentsObject } from '../flow/functions';
import type { Script } from '../script';
import { callOf, enclosingFunction } from '../syntax';
import { callTaking } from '../wrappers/whole-texts';
import { isPartOf } from './exports';
import { originOf } from './origins';
import { reachOf } from './reach';

export interface Handoff {
  /** The places where the value comes in. */
  readonly entries: readonly { readonly script: Script; readonly start: FlowStart }[];
  /** Whether it goes nowhere else. */
  readonly isComplete: boolean;
}

interface Calls {
  readonly calls: readonly { readonly script: Script; readonly call: ts.CallExpression; readonly isCertain: boolean }[];
  readonly isComplete: boolean;
}

/** `exit` is an argument or a returned expression. `alike` are the expressions that certainly have such a value. */
export function handoffAt(exit: Arrival, alike: ReadonlySet<ts.Node>, script: Script): Handoff | undefined {
  const { expression, isCertain } = exit;
  const call = callTaking(expression);
  if (call) return intoCallee(expression, call, alike, script);
  const isReturned = ts.isReturnStatement(expression.parent) || ts.isArrowFunction(expression.parent);
  const fn = isReturned ? enclosingFunction(expression) : undefined;
  if (!fn) return undefined;
  const { calls, isComplete } = callsInProject(fn, script);
  const entries = calls
    .filter((each) => each.script.file !== script.file)
    .map((each) => ({ script: each.script, start: { expression: each.call, isCertain: isCertain && each.isCertain } }));
  return { entries, isComplete };
}

/** Only where every call passes such a value: an edit in the function would break any other caller. */
function intoCallee(
  argument: ts.Expression,
  call: ts.CallExpression | ts.NewExpression,
  alike: ReadonlySet<ts.Node>,
  script: Script,
): Handoff | undefined {
  const origin = ts.isCallExpression(call) ? originOf(call.expression, script) : undefined;
  if (!origin || !ts.isFunctionLike(origin.node) || readsArgumentsObject(origin.node, origin.script)) return undefined;
  const position = call.arguments?.indexOf(argument) ?? -1;
  const parameter = parametersOf(origin.node)[position];
  if (!parameter || parameter.dotDotDotToken || parameter.initializer) return undefined;
  const { calls, isComplete } = callsInProject(origin.node, origin.script);
  const passesAlike = ({ arguments: given }: ts.CallExpression): boolean =>
    !given.some(ts.isSpreadElement) && given[position] !== undefined && alike.has(given[position]);
  return isComplete && calls.length > 0 && calls.every((each) => passesAlike(each.call))
    ? { entries: [{ script: origin.script, start: { boundTo: parameter.name, isCertain: true } }], isComplete }
    : undefined;
}

const ownFlowOf = remembered((fn: ts.SignatureDeclaration, script: Script) => {
  const start = ts.isExpression(fn)
    ? { expression: fn }
    : ts.isFunctionDeclaration(fn) && fn.name && { boundTo: fn.name };
  return start ? follow({ ...start, isCertain: true }, script, { notesExports: true }) : undefined;
});

function callsInProject(fn: ts.SignatureDeclaration, script: Script): Calls {
  const { project } = script;
  const own = ownFlowOf(fn, script);
  if (!own || !project) return { calls: [], isComplete: false };
  const { importers, exposure } = reachOf(script, own.exports, (file, names) => project.importersOf(file, names));
  const flows = [
    { script, flow: own },
    ...importers.map((each) => ({ ...each, flow: follow(each.starts, each.script, { notesExports: true }) })),
  ];
  const calls = flows.flatMap((each) =>
    each.flow.arrivals.flatMap(({ expression, isCertain }) => {
      const call = callOf(expression);
      return call ? { script: each.script, call, isCertain } : [];
    }),
  );
  const isOnlyCalled = flows.every(({ flow: { arrivals, escapes, exports, destructurings } }) => {
    const others = arrivals
      .map(({ expression }) => expression)
      .filter((each) => !callOf(each) && !ts.isExpressionStatement(each.parent));
    const isExport = (node: ts.Node): boolean => exports.some((each) => isPartOf(node, each));
    return destructurings.length === 0 && [...escapes, ...others].every(isExport);
  });
  return { calls, isComplete: isOnlyCalled && !exposure };
}
