// Follows a regex and its matches out of their file and their function: through imports, returns and arguments.
import { argumentsOf } from '../arguments';
import type { Module } from '../module';
import type { PythonSite } from '../python-site';
import { isOuter, type Variable } from '../scopes';
import { callTaking, isFunction, type Node, withoutParentheses } from '../syntax';
import { flowFrom, type Place } from '../uses/flow';
import type { Passage } from '../uses/regex-uses';
import { calleeOf, returnedBy, returnsPlainly } from '../wrappers/functions';
import { isSameSlot, slotOf } from '../wrappers/sink';
import { MAX_FILES, outerNameOf, type References, referencesTo } from './references';

/** A name that other files can reach, and those of them in which every mention of it was followed. */
export interface Export {
  readonly variable: Variable;
  readonly module: Module;
  readonly followedIn: ReadonlySet<string>;
}

export interface Reach {
  /** The owner comes first. A file has one for each way by which something comes in. */
  readonly views: readonly PythonSite[];
  /** The exits whose every destination is in a view. */
  readonly followed: ReadonlySet<Node>;
  readonly exports: readonly Export[];
}

interface Destinations {
  readonly all: readonly Pick<References, 'module' | 'places'>[];
  readonly isComplete: boolean;
}

/** To follow the matches too may take many more files. */
export function reachOf(owner: PythonSite, followsMatches: boolean): Reach {
  const views = [owner];
  const followed = new Set<Node>();
  const exports: Export[] = [];
  const seen = new Set<string>();
  const referencesOf = (variable: Variable, module: Module): References[] => {
    const found = isOuter(variable) ? referencesTo(variable, module) : [];
    const followedIn = new Set(
      found.flatMap((each) => (each.isComplete && views.length < MAX_FILES ? each.module.file : [])),
    );
    if (isOuter(variable)) exports.push({ variable, module, followedIn });
    return found;
  };
  const enter = ({ module, places }: Destinations['all'][number], { kind, isCertain }: Omit<Passage, 'node'>): void => {
    const keyOf = ({ node }: Place): string => `${node.start} ${node.end} ${module.file}`;
    const entries = places.flatMap((place) =>
      seen.has(keyOf(place)) ? [] : { kind, node: place.node, isCertain: isCertain && place.isCertain },
    );
    for (const entry of entries) seen.add(keyOf(entry));
    if (entries.length > 0) views.push(owner.viewOf(module, entries));
  };
  // The list grows while it is read.
  for (const view of views) {
    const { usage, module } = view;
    for (const variable of new Set(usage.exports)) {
      const isCertain = variable.bindings.every((binding) => usage.holders.has(binding));
      for (const each of referencesOf(variable, module)) enter(each, { kind: 'regex', isCertain });
    }
    const exits = [...usage.exits, ...(followsMatches ? view.groupReads.exits : [])];
    for (const exit of views.length < MAX_FILES ? exits : []) {
      const found =
        callersAfter(exit, exits, module, referencesOf) ?? parameterAfter(exit, module, referencesOf, followsMatches);
      for (const each of found?.all ?? []) enter(each, exit);
      if (found?.isComplete) followed.add(exit.node);
    }
  }
  return { views, followed, exports };
}

type FindReferences = (variable: Variable, module: Module) => References[];

/** The calls of the function that returns it. */
function callersAfter(
  exit: Passage,
  exits: readonly Passage[],
  module: Module,
  find: FindReferences,
): Destinations | undefined {
  const fn = exit.node.parent?.type === 'return_statement' ? exit.node.closest(isFunction) : undefined;
  if (!fn || !returnsPlainly(fn)) return undefined;
  const isOurs = (node: Node): boolean =>
    exits.some((each) => each.kind === exit.kind && each.isCertain && withoutParentheses(each.node) === node);
  const callers = callsOf(fn, module, find);
  const isCertain = returnedBy(fn).every(isOurs);
  const all = callers?.all.map((each) => ({
    ...each,
    places: each.places.map((place) => ({ ...place, isCertain: isCertain && place.isCertain })),
  }));
  return callers && all && { ...callers, all };
}

/** It is certainly this regex's only where nothing else calls the function. */
function parameterAfter(
  { node }: Passage,
  module: Module,
  find: FindReferences,
  isThorough: boolean,
): Destinations | undefined {
  const call = callTaking(node);
  const expression = call?.child('function');
  const callee = expression && calleeOf(expression, module);
  const given = call ? argumentsOf(call) : [];
  const slot = given.filter(({ value }) => value === node).map((argument) => slotOf(argument, given))[0];
  const parameter = callee?.parameters.find((each) => isSameSlot(slot, each));
  if (!callee || !parameter || callee.isDecorated) return undefined;
  const variable = callee.module.scopes.variableOf(callee.fn.child('name') ?? callee.fn);
  const users = variable && isOuter(variable) ? module.project?.usersOf(callee.module.file, outerNameOf(variable)) : [];
  // A helper that many files call would have them all read.
  const isCommon = !isThorough && users?.some((file) => file !== module.file);
  const callers = isCommon ? { all: [], isComplete: false } : callsOf(callee.fn, callee.module, find, 2);
  const isCertain = callers?.isComplete === true && callers.all.flatMap(({ places }) => places).length === 1;
  return {
    all: [{ module: callee.module, places: [{ node: parameter.name, isCertain }] }],
    isComplete: callers !== undefined,
  };
}

/** Undefined for a function that Python itself calls, or that a subclass may replace. */
function callsOf(fn: Node, home: Module, find: FindReferences, enough = Infinity): Destinations | undefined {
  const name = fn.child('name');
  const variable = name && home.scopes.variableOf(name);
  if (
    !variable ||
    variable.name.startsWith('__') ||
    variable.bindings.length > 1 ||
    home.scopes.mayBeOverridden(variable)
  )
    return undefined;
  let isComplete = true;
  const all: Destinations['all'][number][] = [];
  const seen = new Set<string>();
  const users = [{ module: home, places: [{ node: name, isCertain: true }] as readonly Place[] }];
  // A file that imports it may hand it on, so the list grows while it is read.
  for (const { module, places } of users) {
    const fresh = places.filter(({ node }) => !seen.has(`${node.start} ${module.file}`));
    for (const { node } of fresh) seen.add(`${node.start} ${module.file}`);
    const { uses, outerHolders } = flowFrom(fresh, module.scopes);
    const calls = uses.flatMap(({ node, isCertain }) =>
      node.field === 'function' && node.parent ? { node: node.parent, isCertain } : [],
    );
    isComplete &&= calls.length === uses.length;
    all.push({ module, places: calls });
    if (all.flatMap((each) => each.places).length >= enough) return { all, isComplete: false };
    users.push(...outerHolders.flatMap((each) => find(each, module)));
  }
  return { all, isComplete };
}
