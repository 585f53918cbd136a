// What Python code calls a regex, its matches and its groups.
import { argumentsOf } from '../../../languages/python/arguments';
import { codeOf } from '../../../languages/python/code';
import type { Module } from '../../../languages/python/module';
import { plainStringOf } from '../../../languages/python/sites/strings';
import { calleeName, callTaking, integerOf, isFunction, lastName, type Node } from '../../../languages/python/syntax';
import { localFunctionOf } from '../../../languages/python/uses/flow';
import { type GroupReads, targetsOf } from '../../../languages/python/uses/group-reads';
import { tryParse } from '../../../regex/parse';
import type { Regex } from '../../../regex/regex';
import { contains } from '../../../text/span';
import type { CodeEvidence, CodeName } from '../../group-names/candidates';
import { subjectIn } from '../../group-names/code-words';
import { DATE_PARTS, namesOfTarget, namesOfValue, type NamingCode } from '../../group-names/from-code';
import { joined, wordsOf } from '../../group-names/words';
import type { SharedPattern } from '../shared-pattern';

const DATE_PARAMETERS = [...DATE_PARTS, 'microsecond'];
const KNOWN_PARAMETERS = new Map([
  ['date', DATE_PARAMETERS],
  ['datetime', DATE_PARAMETERS],
  ['time', DATE_PARAMETERS.slice(3)],
]);

export function codeEvidenceOf(pattern: SharedPattern): CodeEvidence {
  const { sites, views, site } = pattern;
  const calls = views.flatMap((each) => each.calls);
  const ownNames = sites.flatMap(({ usage }) => usage.names).map(withoutCre);
  const ofMatches = calls.flatMap(({ node }) => nameGivenTo(node) ?? []);
  const subjects = calls.flatMap(({ subject }) => lastName(subject) ?? []);
  const around = site.maker.call.closest(isFunction)?.child('name')?.text ?? '';
  const reads = pattern.all((each) => each.reads);
  return {
    regex: inAscii(site.regex),
    topic: [...ownNames, ...ofMatches, ...subjects, around].flatMap(wordsOf).join(' '),
    subject: subjectIn([...ofMatches.filter((name) => /match|result/i.test(name)), ...ownNames]),
    namesOf: (group) =>
      views.flatMap(({ groupReads, module }) => namesOfGroup(group, groupReads, namingCodeOf(module))),
    isRead: (group) => reads.some((read) => read.group === group),
  };
}

/** Whoever writes `\d` means a number, whatever other digits it takes. */
function inAscii(regex: Regex): Regex {
  const { key } = regex.flags;
  return tryParse(regex.source, { ...key, letters: `a${key.letters}` }) ?? regex;
}

function namesOfGroup(group: number, found: GroupReads, code: NamingCode<Node>): CodeName[] {
  const reads = found.reads.filter(
    (read) => read.group === group && read.isCertain && /^(?:group|subscript)$/.test(read.via),
  );
  const tuples = found.wholeUses.filter(({ kind, isCertain }) => kind === 'groups' && isCertain);
  const unpacked = found.unpackings.flatMap(({ targets, isCertain }) =>
    isCertain ? targets.slice(group - 1, group) : [],
  );
  return [
    ...unpacked.flatMap((target) => namesOfTarget(target, code)),
    ...reads.flatMap(({ node }) => namesOfKey(node, code)),
    ...tuples.flatMap(({ node }) => namesFromTuple(node, group, code)),
  ];
}

/** `a, b = m.group(1, 2)` and `a, b = m[1], int(m[2])` give each group to the target at its own position. */
function namesOfKey(key: Node, code: NamingCode<Node>): CodeName[] {
  const call = callTaking(key);
  const keys = call ? argumentsOf(call).map(({ value }) => value) : [key];
  const value = call ?? key.parent ?? key;
  const list = keys.length > 1 ? value : value.closest(({ type }) => type === 'expression_list' || type === 'tuple');
  const position = (keys.length > 1 ? keys : (list?.children ?? [])).findIndex((each) => contains(each, key));
  return [...(keys.length > 1 ? [] : namesOfValue(value, code)), ...namesOfItem(list, position, code)];
}

/** `m.groups()[0]`, and `year, month = map(int, m.groups())`. */
function namesFromTuple(tuple: Node, group: number, code: NamingCode<Node>): CodeName[] {
  const { parent } = tuple;
  if (parent?.type === 'subscript')
    return integerOf(parent.child('subscript')) === group - 1 ? namesOfValue(parent, code) : [];
  const mapping = calleeName(callTaking(tuple)) === 'map' ? callTaking(tuple) : undefined;
  return namesOfItem(parent?.type === 'for_in_clause' ? parent.parent : mapping, group - 1, code);
}

function namesOfItem(list: Node | undefined, position: number, code: NamingCode<Node>): CodeName[] {
  const target = list && targetsOf(list)?.children[position];
  return target ? namesOfTarget(target, code) : [];
}

function namingCodeOf(module: Module): NamingCode<Node> {
  return {
    ...codeOf(module),
    knownParameters: KNOWN_PARAMETERS,
    parametersOf: (call) =>
      localFunctionOf(call.child('function') ?? call, module.scopes)?.parameters.map(({ text }) => text),
    camelCase: (name) => joined(name.replace(/_(?=\d)/g, '')),
  };
}

function nameGivenTo({ parent, field }: Node): string | undefined {
  if (parent?.type === 'assignment') return field === 'right' ? lastName(parent.child('left')) : undefined;
  return field === 'value' ? (plainStringOf(parent?.child('key'))?.text ?? lastName(parent?.child('name'))) : undefined;
}

/** `KEYCRE` is the compiled regex of a key. */
function withoutCre(name: string): string {
  return name.replace(/cre(?![a-z])/i, '');
}
