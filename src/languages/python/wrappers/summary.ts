// Turns the runs inside a function into what its callers need to know.
import type { Module } from '../module';
import { type FlagValue, flagValueOf } from '../sites/flag-values';
import { calleeName, type Node, withoutParentheses } from '../syntax';
import { bindingsReaching } from '../values';
import { type Callee, type Parameter, returnedBy } from './functions';
import { isOwnAttribute, possibleValues } from './possible-values';
import { NO_FLAGS, type Run, type Sink, type Slot, union, UNKNOWN_FLAGS } from './sink';
import type { TextSource } from './text-sources';

export function parameterSinksOf(sources: readonly TextSource[], callee: Callee): Sink[] {
  const { fn, module, parameters, returnsPlainly, isDecorated } = callee;
  const parameterOf = (node: Node | undefined): Parameter | undefined => {
    const [binding, another] = node ? bindingsReaching(node, module.scopes) : [];
    return another ? undefined : parameters.find(({ name }) => name === binding);
  };
  const returned = returnsPlainly ? returnedBy(fn) : [];
  const results = returned
    .flatMap((each) => possibleValues(each, [], module))
    .filter(({ node }) => node.type !== 'none');
  const givesRuns = results.length > 0 && results.every(({ node }) => sources.some(({ run }) => run.call === node));
  return sources.map(({ path, run }): Sink => {
    const operands = run.givenFlags ? operandsOf(run.givenFlags) : [];
    const passed = operands.map(parameterOf).find(Boolean);
    const own = operands.filter((each) => !passed || parameterOf(each) !== passed);
    const isAllReturned = sources.length === 1 && returned.length === 1 && isAnswerOf(run.call, returned[0]);
    const [subject, key] = [run.subject, run.key].map(parameterOf);
    return {
      ...wayOf(run),
      path,
      flags: own.map((each) => ownFlagsOf(each, module)).reduce(union, run.flags),
      defaultFlags: passed && defaultOf(passed, module),
      slots: { flags: plain(passed), subject: plain(subject), key: plain(key) },
      gives: givesRuns || isAllReturned ? run.gives : undefined,
      isSealed: run.isSealed === true && isAllReturned,
      isDoubtful: run.isDoubtful === true || isDecorated,
    };
  });
}

export function attributeSinkOf({ path, run }: TextSource, module: Module): Sink {
  const flags = union(run.flags, run.givenFlags ? ownFlagsOf(run.givenFlags, module) : NO_FLAGS);
  return { ...wayOf(run), path, flags, isDoubtful: run.isDoubtful };
}

/** The caller may be a subclass that gives an attribute other flags. */
function ownFlagsOf(flags: Node, { scopes }: Module): FlagValue {
  return flags.descendants().some(isOwnAttribute) ? UNKNOWN_FLAGS : flagValueOf(flags, scopes);
}

function wayOf({ engine, method, flags, path, groupNames, isPart, isAssertion }: Run): Sink {
  return { engine, method, flags, path, groupNames, isPart, isAssertion };
}

function plain(slot: Slot | undefined): Slot | undefined {
  return slot && { index: slot.index, keyword: slot.keyword };
}

function defaultOf({ fallback }: Parameter, { scopes }: Module): FlagValue {
  return fallback ? union(NO_FLAGS, flagValueOf(fallback, scopes)) : UNKNOWN_FLAGS;
}

function operandsOf(flags: Node): Node[] {
  const node = withoutParentheses(flags);
  return node.type === 'binary_operator' && node.operators[0] === '|' ? node.children.flatMap(operandsOf) : [node];
}

/** The call itself, or whether it gave something. */
function isAnswerOf(call: Node | undefined, returned: Node | undefined): boolean {
  const isTruth = returned?.operators.join() === 'is not' && returned.children[1]?.type === 'none';
  const inner = isTruth
    ? returned.children[0]
    : calleeName(returned) === 'bool'
      ? returned?.child('arguments')?.children[0]
      : returned;
  return call !== undefined && inner === call;
}
