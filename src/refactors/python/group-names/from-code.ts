// What Python code calls a regex, its matches and its groups.
import { argumentsOf } from '../../../languages/python/arguments';
import type { Scopes } from '../../../languages/python/scopes';
import { plainStringOf } from '../../../languages/python/sites/strings';
import {
  attributeTakenFrom,
  calleeName,
  callOf,
  callTaking,
  integerOf,
  isFunction,
  lastName,
  type Node,
} from '../../../languages/python/syntax';
import { localFunctionOf } from '../../../languages/python/uses/flow';
import { withPythonFlags } from '../../../regex/dialects/python/flags';
import { tryParse } from '../../../regex/parse';
import type { Regex } from '../../../regex/regex';
import type { CodeEvidence, CodeName } from '../../group-names/candidates';
import { MEANINGLESS, subjectIn, VAGUE } from '../../group-names/code-words';
import { asGroupName, joined, singular, wordsOf } from '../../group-names/words';
import type { SharedPattern } from '../shared-pattern';

const CONVERSIONS =
  /^(?:int|float|str|bytes|Decimal|Fraction|unquote|unescape|_?(?:to|parse|decode|normalize|clean)(?:_\w+)?)$/;
const TIDYING_METHODS = /^(?:[lr]?strip|lower|upper|casefold|title|replace|decode|encode|zfill)$/;
const DATE_PARAMETERS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'microsecond'];
const KNOWN_PARAMETERS = new Map([
  ['date', DATE_PARAMETERS],
  ['datetime', DATE_PARAMETERS],
  ['time', DATE_PARAMETERS.slice(3)],
]);

export function codeEvidenceOf(pattern: SharedPattern): CodeEvidence {
  const { sites, module, site } = pattern;
  const calls = sites.flatMap((each) => each.calls);
  const ownNames = sites.flatMap(({ usage }) => usage.names).map(withoutCre);
  const ofMatches = calls.flatMap(({ node }) => nameGivenTo(node) ?? []);
  const subjects = calls.flatMap(({ subject }) => lastName(subject) ?? []);
  const around = site.origin.call.closest(isFunction)?.child('name')?.text ?? '';
  const reads = pattern.all((each) => each.reads);
  return {
    regex: inAscii(site.regex),
    topic: [...ownNames, ...ofMatches, ...subjects, around].flatMap(wordsOf).join(' '),
    subject: subjectIn([...ofMatches.filter((name) => /match|result/i.test(name)), ...ownNames]),
    namesOf: (group) => namesOfGroup(group, pattern, module.scopes),
    isRead: (group) => reads.some((read) => read.group === group),
  };
}

/** Whoever writes `\d` means a number, whatever other digits it takes. */
function inAscii(regex: Regex): Regex {
  const { text, python } = regex.flags;
  return tryParse(regex.source, withPythonFlags(text, { letters: `a${python?.letters ?? ''}` })) ?? regex;
}

function namesOfGroup(group: number, pattern: SharedPattern, scopes: Scopes): CodeName[] {
  const reads = pattern
    .all((each) => each.reads)
    .filter((read) => read.group === group && read.isCertain && /^(?:group|subscript)$/.test(read.via));
  const tuples = pattern.all((each) => each.wholeUses).filter(({ kind, isCertain }) => kind === 'groups' && isCertain);
  return [
    ...pattern
      .all((each) => each.unpackings)
      .flatMap(({ names, isCertain }) => (isCertain ? named(names[group - 1], true) : [])),
    ...reads.flatMap(({ node, receiver }) => {
      const call = callTaking(node);
      const value = call ? (argumentsOf(call).length === 1 ? call : undefined) : node.parent;
      return [...named(receiver, true), ...(value ? namesAround(value, scopes, true) : [])];
    }),
    ...tuples.flatMap(({ node }) => namesFromTuple(node, group, scopes)),
  ];
}

/** `m.groups()[0]`, and `year, month = map(int, m.groups())`. */
function namesFromTuple(tuple: Node, group: number, scopes: Scopes): CodeName[] {
  const { parent } = tuple;
  if (parent?.type === 'subscript')
    return integerOf(parent.child('subscript')) === group - 1 ? namesAround(parent, scopes, true) : [];
  const converted =
    parent?.type === 'for_in_clause' ? parent.parent : calleeName(callTaking(tuple)) === 'map' && callTaking(tuple);
  const targets = converted && converted.field === 'right' ? converted.parent?.child('left') : undefined;
  return targets?.type.includes('pattern') ? named(lastName(targets.children[group - 1]), true) : [];
}

/** Looks past conversions and defaults: `port = int(m[2] or 80)`. */
function namesAround(node: Node, scopes: Scopes, followsVariable: boolean): CodeName[] {
  const { parent } = node;
  if (!parent) return [];
  const further = (outer: Node | undefined): CodeName[] => (outer ? namesAround(outer, scopes, followsVariable) : []);
  const attribute = attributeTakenFrom(node);
  if (attribute !== undefined) return TIDYING_METHODS.test(attribute) ? further(callOf(parent)) : [];
  const call = parent.type === 'argument_list' ? callTaking(node) : undefined;
  if (call) {
    const isConverted = parent.children[0] === node && CONVERSIONS.test(calleeName(call) ?? '');
    return [...(isConverted ? further(call) : []), ...namesOfArgument(node, call, scopes)];
  }
  const isCondition = parent.type === 'conditional_expression' && parent.children[1] === node;
  if (/^(?:parenthesized_expression|boolean_operator|conditional_expression)$/.test(parent.type))
    return isCondition ? [] : further(parent);
  if (parent.type === 'return_statement') {
    const name = parent.closest(isFunction)?.child('name')?.text ?? '';
    return named(
      /^_*(?:get|extract|parse|find|read|detect)_(\w+?)(?:_(?:from|of|in|for|by)(?:_\w+)?)?$/.exec(name)?.[1],
      true,
    );
  }
  if (parent.type === 'subscript')
    return parent.field === 'left' && node.field === 'subscript' ? named('key', false) : [];
  const target = parent.type === 'assignment' ? parent.child('left') : undefined;
  const variable = followsVariable && target?.type === 'identifier' ? scopes.variableOf(target) : undefined;
  const uses = variable?.bindings.length === 1 ? variable.reads : [];
  const given = nameGivenTo(node);
  return [
    ...(given === undefined && target?.type === 'subscript' ? named('value', false) : named(given, true)),
    ...uses.flatMap((use) => namesAround(use, scopes, false)),
  ];
}

function namesOfArgument(node: Node, call: Node, scopes: Scopes): CodeName[] {
  const callee = call.child('function');
  const given = argumentsOf(call);
  const position = given.findIndex(({ value }) => value === node);
  const declared = callee && localFunctionOf(callee, scopes)?.parameters[position]?.text;
  const name = calleeName(call) ?? '';
  const items = /^(?:append|add)$/.test(name) ? (lastName(callee?.child('object')) ?? '') : '';
  return [
    ...named(declared, !/^(?:value|name|content|source)$/.test(declared ?? '')),
    ...(given.length > 1 ? named(KNOWN_PARAMETERS.get(name)?.[position], true) : []),
    ...(singular(items) === items ? [] : named(singular(items), true)),
  ];
}

function nameGivenTo({ parent, field }: Node): string | undefined {
  if (parent?.type === 'assignment') return field === 'right' ? lastName(parent.child('left')) : undefined;
  return field === 'value' ? (plainStringOf(parent?.child('key'))?.text ?? lastName(parent?.child('name'))) : undefined;
}

/** In camel case, as the shared code has them. */
function named(text: string | undefined, isOwn: boolean): CodeName[] {
  const name = asGroupName(joined((text ?? '').replace(/(?<=\w{3})_?match$/i, '').replace(/_(?=\d)/g, '')));
  return name === undefined || MEANINGLESS.test(name) ? [] : [{ name, isOwn: isOwn && !VAGUE.test(name) }];
}

/** `KEYCRE` is the compiled regex of a key. */
function withoutCre(name: string): string {
  return name.replace(/cre(?![a-z])/i, '');
}
