// Turns the runs inside a function into what its callers need to know.
import type { Module } from '../module';
import { type FlagValue, flagValueOf } from '../sites/flag-values';
import { isEscape } from '../sites/signatures';
import { attributeTakenFrom, calleeName, callTaking, isFunction, type Node, withoutParentheses } from '../syntax';
import { bindingsReaching, importedNameOf } from '../values';
import { type Callee, type Parameter, returnedBy } from './functions';
import { possibleValues } from './possible-values';
import { NO_FLAGS, type Run, type Sink, type Slot, union, UNKNOWN_FLAGS } from './sink';
import type { TextSource } from './text-sources';

const TAKES_PLAIN_TEXT =
  /^(?:(?:start|end)swith|r?find|r?index|replace|r?split|count|fnmatch(?:case)?|i?glob|translate)$/;

export function parameterSinksOf(sources: readonly TextSource[], parameter: Parameter, callee: Callee): Sink[] {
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
  const isPlainElsewhere = readsOf(parameter.name, module).some(isTakenAsText);
  return sources.map(({ path, run }): Sink => {
    const operands = run.givenFlags ? operandsOf(run.givenFlags) : [];
    const passed = operands.map(parameterOf).find(Boolean);
    const own = operands.filter((each) => !passed || parameterOf(each) !== passed);
    const isAllReturned = sources.length === 1 && returned.length === 1 && isAnswerOf(run.call, returned[0]);
    const [subject, key] = [run.subject, run.key].map(parameterOf);
    return {
      ...wayOf(run),
      path,
      flags: own.map((each) => flagValueOf(each, module.scopes)).reduce(union, run.flags),
      defaultFlags: passed && defaultOf(passed, module),
      slots: { flags: plain(passed), subject: plain(subject), key: plain(key) },
      gives: givesRuns || isAllReturned ? run.gives : undefined,
      isSealed: run.isSealed === true && isAllReturned,
      isDoubtful: run.isDoubtful === true || isDecorated || (isPlainElsewhere && isInBranch(run.call)),
    };
  });
}

export function attributeSinkOf({ node, path, run }: TextSource, { scopes }: Module): Sink {
  const flags = union(run.flags, run.givenFlags ? flagValueOf(run.givenFlags, scopes) : NO_FLAGS);
  const owner = node.closest(({ type }) => type === 'class_definition');
  const reads = (owner?.descendants() ?? []).filter(({ type, text }) => type === 'attribute' && text === node.text);
  const mayBePlain =
    reads.some((read) => isEscaped(read, scopes)) || (reads.some(isTakenAsText) && isInBranch(run.call));
  return { ...wayOf(run), path, flags, isDoubtful: run.isDoubtful === true || mayBePlain };
}

/** A function that escapes a parameter on any way is one that takes plain text. */
export function mayEscape(parameter: Node, module: Module): boolean {
  return readsOf(parameter, module).some((read) => isEscaped(read, module.scopes));
}

function isEscaped(read: Node, scopes: Module['scopes']): boolean {
  return isEscape(importedNameOf(callTaking(read)?.child('function'), scopes));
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

function readsOf(parameter: Node, { scopes }: Module): readonly Node[] {
  return scopes.variableOf(parameter)?.reads ?? [];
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

function isTakenAsText(read: Node): boolean {
  const { parent } = read;
  if (parent?.type === 'comparison_operator') return !parent.children.some(({ type }) => type === 'none');
  return TAKES_PLAIN_TEXT.test(attributeTakenFrom(read) ?? calleeName(callTaking(read)) ?? '');
}

/** After a `return` in a branch, too. */
function isInBranch(call: Node | undefined): boolean {
  const fn = call?.closest(isFunction);
  return (
    !fn || fn.descendants().some(({ type }) => /^(?:if_statement|conditional_expression|boolean_operator)$/.test(type))
  );
}
