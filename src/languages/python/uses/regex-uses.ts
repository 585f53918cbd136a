// The calls that run a regex, and the places where it is lost from view.
import { type Argument, argumentFor, argumentsOf } from '../arguments';
import type { Module } from '../module';
import type { Scopes } from '../scopes';
import { type Maker, makerOf } from '../sites/makers';
import { givesOneMatch, isMethod, type Method, methodNamed, parametersOf } from '../sites/signatures';
import { attributeTakenFrom, calleeName, callOf, callTaking, type Node } from '../syntax';
import { importedNameOf } from '../values';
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
}

export interface RegexUsage extends Pick<Flow, 'names' | 'holders' | 'outerHolders' | 'outerReceivers'> {
  /** Whether a module or a class holds the regex itself. */
  readonly isImportable: boolean;
  readonly calls: RegexCall[];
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
}

export function usageOf(maker: Maker, module: Module): RegexUsage {
  const { scopes } = module;
  const start = { node: maker.call, isCertain: true };
  const { uses, ...flow } = flowFrom(maker.kind === 'function' ? [] : [start], scopes);
  const usage: RegexUsage = {
    ...flow,
    isImportable: flow.outerHolders.length > 0,
    calls: [],
    frameworks: [],
    groupIndexes: [],
    escapes: [],
    handedMethods: new Map(),
    sourceReads: [],
  };
  if (maker.kind === 'compile') for (const use of uses) addUse(use, usage, module);
  else addRun(maker, true, usage, scopes);
  // A constant that holds the pattern's text names it as well as one that holds the compiled pattern.
  const constant = scopes.variableOf(maker.pattern.value);
  return {
    ...usage,
    names: [...new Set([...usage.names, ...(constant ? [constant.name] : [])])],
    holders: maker.kind === 'compile' ? usage.holders : new Set(),
  };
}

/** The texts that it certainly runs on. */
export function certainSubjectsOf({ calls }: RegexUsage): Node[] {
  return calls.flatMap(({ subject, isCertain }) => (isCertain && subject) || []);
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
  else if (maker?.pattern.value === node && maker.kind !== 'compile') addRun(maker, isCertain, usage, scopes);
  else if (attribute !== 'flags' && attribute !== 'groups' && !isTested(node) && !isDropped(node))
    usage.escapes.push(node);
}

function regexCall(place: Place, method: Method, isModuleLevel: boolean, scopes: Scopes): RegexCall {
  const given = argumentsOf(place.node, parametersOf(method, isModuleLevel));
  const callee = place.node.child('function');
  const uses = flowFrom([place], scopes).uses.filter(({ node }) => !isDropped(node));
  const isAsked = (givesOneMatch(method) || method === 'findall') && uses.every(({ node }) => isTested(node));
  const name = callee?.child('attribute');
  return {
    ...place,
    method,
    isModuleLevel,
    methodName: name?.text === method && callee && !scopes.variableOf(callee) ? name : undefined,
    arguments: given,
    subject: argumentFor(given, 'string')?.value,
    replacement: argumentFor(given, 'repl')?.value,
    resultUse: uses.length === 0 ? 'ignored' : isAsked ? 'truth' : 'value',
  };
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
