// Infers wrappers: the parameters and attributes whose text reaches an engine, in whatever file they are defined.
import { remembered } from '../../../flow/remembered';
import { declarationsFor } from '../../../site/declared-patterns';
import { argumentsOf } from '../arguments';
import type { Module } from '../module';
import { basesOf, classDefinedBy, originOf } from '../modules/definitions';
import { scopeOf } from '../scopes';
import { callTaking, isFunction, lastName, type Node } from '../syntax';
import { expectsError, PATTERN_ERROR } from '../uses/expected-errors';
import { importedNameOf } from '../values';
import { directRunsOf } from './direct-runs';
import { calleeOf } from './functions';
import { librarySinksOf } from './libraries';
import { hasOtherUse, isPlainAttribute } from './plain-text';
import { isOwnAttribute } from './possible-values';
import { isSameSlot, type Run, runAt, type Sink, type Slot, slotOf, UNKNOWN_FLAGS } from './sink';
import { attributeSinkOf, parameterSinksOf } from './summary';
import { type TextSource, textSourcesOf } from './text-sources';

/** Wrappers that call each other. */
const MAX_DEPTH = 6;
let depth = 0;

/** How an argument or an assigned value is run, as far as the libraries and the project's configuration tell. */
export function knownRunsOf(value: Node, module: Module): Run[] | undefined {
  const direct = directRunsOf(value, module);
  if (direct) return direct;
  const { call, slot } = placeOf(value);
  const { arguments: functions, variables } = module.declaredPatterns ?? {};
  const callee = call?.child('function');
  const target = value.field === 'right' ? value.parent?.child('left') : undefined;
  const declared = callee
    ? [callee.text, importedNameOf(callee, module.scopes) ?? callee.text]
        .flatMap((name) => declarationsFor(name, functions))
        .filter(({ index }) => index === slot?.index)
    : declarationsFor(target?.text ?? '', target && variables);
  const sinks = [
    ...(call && slot ? librarySinksOf(call, slot, module) : []),
    ...declared.flatMap(({ call: method }) =>
      [[], ['item' as const]].map((path): Sink => ({ path, engine: 're', method, flags: UNKNOWN_FLAGS })),
    ),
  ];
  return sinks.length > 0 ? sinks.map((sink) => (call ? runAt(call, sink) : sink)) : undefined;
}

/** How the project's own code runs it. */
export function inferredRunsOf(value: Node, module: Module): Run[] {
  const { call, slot } = placeOf(value);
  const callee = call?.child('function');
  if (call && callee && slot) return sinksOfCall(callee, slot, module).map((sink) => runAt(call, sink));
  const target =
    value.field === 'right' && value.parent?.type === 'assignment' ? value.parent.child('left') : undefined;
  const owner = target && module.scopes.variableOf(target)?.scope;
  return owner?.type === 'class_definition' ? [...sinksOfAttribute(owner, lastName(target) ?? '', module)] : [];
}

/** The arguments of calls, and the values of assignments. */
export function isHandedOver(node: Node): boolean {
  if (node.field === 'right') return node.parent?.type === 'assignment';
  return node.field !== 'name' && node.type !== 'keyword_argument' && callTaking(node) !== undefined;
}

function placeOf(value: Node): { readonly call?: Node; readonly slot?: Slot } {
  const call = callTaking(value);
  const given = call ? argumentsOf(call) : [];
  const argument = given.find((each) => each.value === value);
  return { call, slot: argument && slotOf(argument, given) };
}

function sinksOfCall(expression: Node, slot: Slot, module: Module): readonly Sink[] {
  const work = (): readonly Sink[] => {
    const callee = calleeOf(expression, module);
    const parameter = callee?.parameters.find((each) => isSameSlot(slot, each));
    if (!callee || !parameter) return [];
    return once(callee.module, `${parameter.name.start} ${parameter.index}`, () => {
      const isParameter = (node: Node): boolean => node === parameter.name;
      return parameterSinksOf(sourcesIn(callee.fn, isParameter, callee.module), callee);
    });
  };
  return summarised(foreignNameOf(expression, module), String(slot.keyword ?? slot.index), module, work);
}

function sinksOfAttribute(owner: Node, name: string, module: Module): readonly Sink[] {
  const isAttribute = (node: Node): boolean => isOwnAttribute(node) && lastName(node) === name;
  const ofBase = (base: Node): readonly Sink[] =>
    summarised(foreignNameOf(base, module), `.${name}`, module, () => {
      const found = originOf(base, module);
      const parent = classDefinedBy(found);
      return found && parent ? sinksOfAttribute(parent, name, found.module) : [];
    });
  return once(module, `${owner.start}.${name}`, () => {
    const sinks = [
      ...methodsOf(owner)
        .filter(({ text }) => text.includes(`.${name}`))
        .flatMap((method) => sourcesIn(method, isAttribute, module))
        .map((source) => attributeSinkOf(source, module)),
      ...basesOf(owner).flatMap(ofBase),
    ];
    return sinks.length > 0 && isPlainAttribute(owner, name, module.scopes) ? sinks.map(doubted) : sinks;
  });
}

function doubted<T extends Sink>(way: T): T {
  return { ...way, isDoubtful: true };
}

const methodsOf = remembered((owner: Node): Node[] =>
  owner.descendants().filter((node) => isFunction(node) && scopeOf(node) === owner),
);

/** Each way by which a parameter or an attribute gets to an engine from within a function. */
function sourcesIn(fn: Node, isStart: (node: Node) => boolean, module: Module): TextSource[] {
  const found = valuesFrom(fn, isStart, module).flatMap((value) =>
    (knownRunsOf(value, module) ?? inferredRunsOf(value, module))
      .flatMap((run) => textSourcesOf(value, run, module, 'outside'))
      .filter(({ node }) => isStart(node))
      .map((source) => ({ source, value })),
  );
  if (found.length === 0) return [];
  const reads = fn
    .descendants()
    .filter(isStart)
    .flatMap((node) => (isOwnAttribute(node) ? node : (module.scopes.variableOf(node)?.reads ?? [])));
  const mayBePlain = hasOtherUse(
    reads,
    found.map(({ value }) => value),
  );
  return found.map(({ source, value }) =>
    mayBePlain || expectsError(value, PATTERN_ERROR) ? { ...source, run: doubted(source.run) } : source,
  );
}

/** The values that may be made from it. No other file is read for the rest. */
function valuesFrom(fn: Node, isStart: (node: Node) => boolean, { scopes }: Module): Node[] {
  const values = new Set<Node>();
  const reached = new Set(fn.descendants().filter(isStart));
  // The set grows while it is read.
  for (const node of reached) {
    for (const read of node.type === 'identifier' ? (scopes.variableOf(node)?.reads ?? []) : []) reached.add(read);
    for (let outer: Node | undefined = node; outer && outer !== fn && outer.type !== 'block'; outer = outer.parent) {
      if (isHandedOver(outer)) values.add(outer);
      const isBound = outer.field === 'right' || outer.parent?.type === 'named_expression';
      const target =
        isBound && /assignment$|^for_|^named/.test(outer.parent?.type ?? '') ? outer.parent?.children[0] : undefined;
      for (const name of target?.type === 'attribute' ? [] : (target?.descendants() ?? [])) reached.add(name);
    }
  }
  return [...values];
}

/** The same for every caller: that of something imported, or of a method that only imported bases can have. */
function foreignNameOf(expression: Node, module: Module): string | undefined {
  const { scopes, project, file } = module;
  const isInherited = isOwnAttribute(expression) && !scopes.variableOf(expression);
  const owner = isInherited ? scopes.classOf(expression.child('object')) : undefined;
  const bases = owner
    ? basesOf(owner)
        .filter((base) => !isOwnAttribute(base))
        .map((base) => foreignNameOf(base, module))
    : [];
  if (bases.length > 0) return bases.includes(undefined) ? undefined : `${bases.join()} ${lastName(expression) ?? ''}`;
  const name = importedNameOf(expression, scopes);
  const start = name && project?.resolveModule(/^\.*[^.]*/.exec(name)?.[0] ?? '', file);
  return start && `${start} ${name.replace(/^\.+/, '')}`;
}

function summarised(
  name: string | undefined,
  member: string,
  { project }: Module,
  work: () => readonly Sink[],
): readonly Sink[] {
  return name === undefined || !project ? work() : project.summary(`${name} ${member}`, work);
}

const sinksIn = remembered<[Module], Map<string, readonly Sink[]>>(() => new Map());

/** A function that calls itself finds no sinks there. */
function once(module: Module, key: string, work: () => readonly Sink[]): readonly Sink[] {
  const known = sinksIn(module);
  if (!known.has(key) && depth < MAX_DEPTH) {
    known.set(key, []);
    depth++;
    try {
      known.set(key, [...new Map(work().map((sink) => [JSON.stringify(sink), sink])).values()]);
    } finally {
      depth--;
    }
  }
  return known.get(key) ?? [];
}
