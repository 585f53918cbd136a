// The calls that run a regex, and the places where it is lost from view.
import { type Argument, argumentFor, argumentsOf } from '../arguments';
import type { Module } from '../module';
import type { Scopes, Variable } from '../scopes';
import { type Maker, makerOf } from '../sites/makers';
import { givesOneMatch, isMethod, type Method, methodNamed, parametersOf } from '../sites/signatures';
import { attributeTakenFrom, calleeName, callOf, callTaking, type Node } from '../syntax';
import { importedNameOf } from '../values';
import type { Run } from '../wrappers/sink';
import { type Flow, flowFrom, type Place } from './flow';

export interface RegexCall extends Place {
  readonly method: Method;
  /** `re.sub(pattern, …)`, and not `pattern.sub(…)`. */
  readonly isModuleLevel: boolean;
  /** The method's name, where the call spells it out after a dot. */
  readonly methodName: Node | undefined;
  readonly arguments: readonly Argument[];
  readonly subject: Node | undefined;
  readonly replacement: Node | undefined;
  /** `truth` where the code only asks whether there is a match. */
  readonly resultUse: 'ignored' | 'truth' | 'value';
  /** For a run inside a wrapper that does more than to return its result. The node is then the wrapper's call. */
  readonly hiddenRun?: Run;
}

/** A place where a regex, its match or the dictionary of its groups goes to another function or file, or comes from one. */
export interface Passage extends Place {
  readonly kind: 'regex' | 'match' | 'groupdict';
}

export interface RegexUsage extends Pick<Flow, 'names' | 'holders' | 'outerHolders' | 'outerReceivers'> {
  /** Whether a module or a class holds the regex itself. */
  readonly isImportable: boolean;
  /** Those of `outerHolders` that hold the regex itself, and none of its methods. */
  readonly exports: readonly Variable[];
  readonly calls: RegexCall[];
  /** The escapes of the regex itself. */
  readonly exits: Passage[];
  /** The calls of frameworks that run it. */
  readonly frameworks: Maker[];
  /** Reads of `groupindex`. */
  readonly groupIndexes: Place[];
  /** Places from which unknown code may run it. */
  readonly escapes: Node[];
  /** The escapes that hand on a method for one match, and not the whole pattern. */
  readonly handedMethods: Map<Node, 'search' | 'match' | 'fullmatch'>;
  /** Reads of `pattern`, whose text may become part of another regex. */
  readonly sourceReads: Node[];
  readonly flagReads: Node[];
}

export function usageOf(maker: Maker, module: Module): RegexUsage {
  const { scopes } = module;
  const { call, runs, kind, pattern } = maker;
  const isCompiled =
    runs?.some(({ gives, isOneOfSeveral }) => gives === 'regex' && !isOneOfSeveral) ?? kind === 'compile';
  const start = [{ node: call, isCertain: true }];
  const usage = usageFrom(isCompiled ? start : [], module);
  if (runs) addIndirectRuns(pattern.value, runs, usage, scopes);
  else if (!isCompiled) addRun(maker, true, usage, scopes);
  // A framework's validator is held as a compiled pattern is.
  const held = kind === 'route' || kind === 'validator' ? flowFrom(start, scopes) : undefined;
  // A constant that holds the pattern's text names it as well as one that holds the compiled pattern.
  const { value } = pattern;
  const constant = scopes.variableOf((value.field === 'right' ? value.parent?.child('left') : undefined) ?? value);
  return {
    ...usage,
    ...(held && {
      outerHolders: held.outerHolders,
      outerReceivers: held.outerReceivers,
      isImportable: held.outerHolders.length > 0,
    }),
    names: [...new Set([...(held ?? usage).names, ...(constant ? [constant.name] : [])])],
  };
}

/** Of a compiled pattern that is at these places. */
export function usageFrom(starts: readonly Place[], module: Module): RegexUsage {
  const { uses, ...flow } = flowFrom(starts, module.scopes);
  const usage: RegexUsage = {
    ...flow,
    isImportable: flow.outerHolders.length > 0,
    exports: [...flow.outerHolders],
    calls: [],
    exits: [],
    frameworks: [],
    groupIndexes: [],
    escapes: [],
    handedMethods: new Map(),
    sourceReads: [],
    flagReads: [],
  };
  for (const use of uses) addUse(use, usage, module);
  return usage;
}

/** The texts that it certainly runs on. */
export function certainSubjectsOf({ calls }: RegexUsage): Node[] {
  return calls.flatMap(({ subject, isCertain }) => (isCertain && subject) || []);
}

function addIndirectRuns(pattern: Node, runs: readonly Run[], usage: RegexUsage, scopes: Scopes): void {
  for (const run of runs) {
    const { method, call, subject, isSealed, isOneOfSeveral, isAssertion } = run;
    if (!method || isAssertion) continue;
    const place = { node: call ?? pattern, isCertain: !isOneOfSeveral };
    const own = {
      ...place,
      method,
      subject,
      isModuleLevel: false,
      methodName: undefined,
      arguments: [],
      replacement: undefined,
    };
    usage.calls.push(
      isSealed
        ? { ...own, resultUse: resultUseOf(place, method, scopes) }
        : { ...own, resultUse: 'value', hiddenRun: run },
    );
  }
  if (runs.every(({ isSealed }) => isSealed)) return;
  usage.escapes.push(pattern);
  const methods = runs
    .filter(({ gives, isOneOfSeveral }) => gives !== 'regex' || isOneOfSeveral)
    .map(({ method }) => method);
  const [first] = methods;
  if (first && givesOneMatch(first) && !methods.includes(undefined)) usage.handedMethods.set(pattern, first);
}

function addRun(maker: Maker, isCertain: boolean, usage: RegexUsage, scopes: Scopes): void {
  const method = methodNamed(importedNameOf(maker.call.child('function'), scopes));
  if (method) usage.calls.push(regexCall({ node: maker.call, isCertain }, method, true, scopes));
  else usage.frameworks.push(maker);
  if (maker.kind !== 'route') return;
  // A route hands its groups to a view, and is still run in one way only.
  usage.escapes.push(maker.call);
  usage.handedMethods.set(maker.call, maker.frameworkCall ?? 'search');
}

function addUse({ node, isCertain }: Place, usage: RegexUsage, module: Module): void {
  const { scopes } = module;
  const attribute = attributeTakenFrom(node);
  const taker = callTaking(node);
  const maker = taker && makerOf(taker, module);
  const member = { node: node.parent ?? node, isCertain };
  if (isMethod(attribute)) {
    // The method may be kept for later, as in `match = re.compile(…).match`.
    const bound = flowFrom([member], scopes);
    usage.names.push(...bound.names);
    usage.outerHolders.push(...bound.outerHolders);
    usage.outerReceivers.push(...bound.outerReceivers);
    // What is kept and never called here is for other files.
    if (bound.uses.length === 0) bound.uses.push(member);
    for (const use of bound.uses) {
      const call = callOf(use.node);
      if (call) usage.calls.push(regexCall({ ...use, node: call }, attribute, false, scopes));
      else usage.escapes.push(use.node);
      if (!call && givesOneMatch(attribute)) usage.handedMethods.set(use.node, attribute);
    }
  } else if (attribute === 'groupindex') usage.groupIndexes.push(member);
  else if (attribute === 'pattern') usage.sourceReads.push(member.node);
  else if (attribute === 'flags') usage.flagReads.push(member.node);
  else if (maker?.pattern.value === node && maker.kind !== 'compile') addRun(maker, isCertain, usage, scopes);
  else if (attribute !== 'groups' && !isTested(node) && !isDropped(node)) {
    usage.escapes.push(node);
    usage.exits.push({ node, isCertain, kind: 'regex' });
  }
}

function regexCall(place: Place, method: Method, isModuleLevel: boolean, scopes: Scopes): RegexCall {
  const given = argumentsOf(place.node, parametersOf(method, isModuleLevel));
  const callee = place.node.child('function');
  const name = callee?.child('attribute');
  return {
    ...place,
    method,
    isModuleLevel,
    methodName: name?.text === method && callee && !scopes.variableOf(callee) ? name : undefined,
    arguments: given,
    subject: argumentFor(given, 'string')?.value,
    replacement: argumentFor(given, 'repl')?.value,
    resultUse: resultUseOf(place, method, scopes),
  };
}

function resultUseOf(call: Place, method: Method, scopes: Scopes): RegexCall['resultUse'] {
  const uses = flowFrom([call], scopes).uses.filter(({ node }) => !isDropped(node));
  const isAsked = (givesOneMatch(method) || method === 'findall') && uses.every(({ node }) => isTested(node));
  return uses.length === 0 ? 'ignored' : isAsked ? 'truth' : 'value';
}

export function isDropped({ parent }: Node): boolean {
  return parent?.type === 'expression_statement' && parent.children.length === 1;
}

/** Whether the code asks here only if a value is true, or `None`. */
export function isTested(node: Node): boolean {
  const { parent, field } = node;
  if (field === 'condition') return true;
  switch (parent?.type) {
    case 'not_operator':
    case 'boolean_operator':
    case 'if_clause':
    case 'assert_statement':
      return true;
    case 'conditional_expression':
      return parent.children[1] === node;
    case 'comparison_operator':
      return parent.children.some(({ type }) => type === 'none');
    case 'generator_expression':
    case 'list_comprehension':
      return field === 'body' && /^(?:any|all)$/.test(calleeName(callTaking(parent) ?? parent.parent) ?? '');
    default:
      return /^(?:bool|assert(?:True|False|IsNone|IsNotNone))$/.test(calleeName(callTaking(node)) ?? '');
  }
}
