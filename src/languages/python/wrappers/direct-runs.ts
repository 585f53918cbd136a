// How the engine's own functions, and the frameworks that call them, run a text.
import { remembered } from '../../../flow/remembered';
import { argumentFor, argumentsOf } from '../arguments';
import type { Module } from '../module';
import { type Maker, makerOf } from '../sites/makers';
import { engineOf, isCompile, isMethod, methodNamed } from '../sites/signatures';
import { calleeName, callTaking, type Node } from '../syntax';
import { expectsError, PATTERN_ERROR } from '../uses/expected-errors';
import { groupReadsOf } from '../uses/group-reads';
import { isDropped, usageOf } from '../uses/regex-uses';
import { importedNameOf } from '../values';
import { possibleValues } from './possible-values';
import { NO_FLAGS, type Run, UNKNOWN_FLAGS } from './sink';

/** Undefined where the call is not one of theirs. */
export function directRunsOf(argument: Node, module: Module): Run[] | undefined {
  const call = callTaking(argument);
  const maker = call && makerOf(call, module);
  if (maker) return maker.pattern.value === argument ? runsOf(maker, module) : [];
  const handsOn = calleeName(call);
  const given = call && (handsOn === 'map' || handsOn === 'partial') ? argumentsOf(call) : [];
  const name = given[1]?.value === argument ? importedNameOf(given[0]?.value, module.scopes) : undefined;
  if (!call || name === undefined) return undefined;
  const method = handsOn === 'partial' ? methodNamed(name) : undefined;
  const givenFlags = argumentFor(given, 'flags')?.value;
  if (method) return [{ path: [], engine: engineOf(name), flags: NO_FLAGS, givenFlags, method }];
  if (handsOn !== 'map' || !isCompile(name)) return undefined;
  const way: Run = { path: ['item'], engine: engineOf(name), flags: NO_FLAGS };
  const runs = runsFromLists(call, way, module);
  return runs.length > 0 ? runs : [way];
}

function runsOf(maker: Maker, module: Module): Run[] {
  const { call, engine, kind, takesFlags, frameworkCall, arguments: given } = maker;
  const givenFlags = takesFlags ? argumentFor(given, 'flags')?.value : undefined;
  const flags = takesFlags && !givenFlags && given.some(({ isUnpacked }) => isUnpacked) ? UNKNOWN_FLAGS : NO_FLAGS;
  // To compile a text and drop the result is to ask whether it is a pattern.
  const isDoubtful = expectsError(call, PATTERN_ERROR) || (kind === 'compile' && isDropped(call));
  const way: Run = { path: [], engine, flags, givenFlags, isDoubtful };
  if (frameworkCall) return [{ ...way, method: frameworkCall }];
  const usage = usageOf(maker, module);
  const { reads, wholeUses } = groupReadsOf(usage, module);
  const groupNames = reads.flatMap(({ group }) => (typeof group === 'string' ? group : []));
  const keys = wholeUses.flatMap(({ kind: use, node }) =>
    use === 'computed' && !mayBeMissing(node, module) ? node : [],
  );
  const runs = usage.calls.map(({ node, method, subject }): Run => {
    const gives = method.startsWith('sub') ? undefined : 'result';
    return { ...way, call: node, method, subject, key: keys.at(-1), groupNames, gives, isSealed: gives !== undefined };
  });
  if (kind === 'function' || (runs.length > 0 && usage.escapes.length === 0)) return runs;
  const fromLists = runsFromLists(call, way, module);
  return [...runs, ...(fromLists.length > 0 ? fromLists : [{ ...way, call, gives: 'regex', isSealed: true } as const])];
}

/** Whether the code allows for a key that is no group: it catches the error, or looks the key up first. */
function mayBeMissing(key: Node, { scopes }: Module): boolean {
  const isLookedUp = ({ parent }: Node): boolean => parent?.operators.some((each) => /\bin$/.test(each)) ?? false;
  return (
    expectsError(key, /\b(?:Index|Key|Lookup)Error\b/) || (scopes.variableOf(key)?.reads.some(isLookedUp) ?? false)
  );
}

/** Nothing follows a compiled pattern forward through a list, so this goes back from each call of a method. */
function runsFromLists(maker: Node, way: Run, module: Module): Run[] {
  return (methodsByReceiver(module).get(maker) ?? []).flatMap((method) => (isMethod(method) ? { ...way, method } : []));
}

const methodsByReceiver = remembered((module: Module): ReadonlyMap<Node, readonly string[]> => {
  const methods = new Map<Node, string[]>();
  for (const call of module.nodes) {
    const [name, object] = [calleeName(call), call.child('function')?.child('object')];
    if (!isMethod(name) || name === 'split' || !object) continue;
    for (const { node } of possibleValues(object, [], module, 0))
      methods.set(node, [...(methods.get(node) ?? []), name]);
  }
  return methods;
});
