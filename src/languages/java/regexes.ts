// java.util.regex, the methods of String that take a regex, and Bean Validation.
import { lastNameOf, resolved } from '../../flow/code';
import { type FileEdit, inFile, replace } from '../../text/span';
import { codeOf } from '../c-family/code';
import type { CallRow, HostRegexes } from '../c-family/host';
import type { Unit } from '../c-family/unit';
import type { Node } from '../tree-sitter/node';
import { fieldOf, isConstraint } from './constraints';
import { imports, importsFor, isTaken, qualified } from './imports';
import { isString, typeOf } from './receivers';

const FLAGS: readonly (readonly [letter: string, bit: number, name: string])[] = [
  ['d', 1, 'UNIX_LINES'],
  ['i', 2, 'CASE_INSENSITIVE'],
  ['m', 8, 'MULTILINE'],
  ['s', 32, 'DOTALL'],
  ['u', 64, 'UNICODE_CASE'],
  ['x', 4, 'COMMENTS'],
  ['U', 256, 'UNICODE_CHARACTER_CLASS'],
  ['L', 16, 'LITERAL'],
  ['c', 128, 'CANON_EQ'],
];

function isOfPattern(call: Node, unit: Unit): boolean {
  const { object, name = '' } = unit.views.callAt(call) ?? {};
  if (!object) return imports(unit, new RegExp(String.raw`static +java\.util\.regex\.Pattern\.(?:${name}\b|\*)`));
  return object.text === 'java.util.regex.Pattern' || (object.text === 'Pattern' && !isTaken('Pattern', unit));
}

const isOnString =
  (...counts: number[]): CallRow['when'] =>
  (call, unit) => {
    const { object, name = '', arguments: given = [] } = unit.views.callAt(call) ?? {};
    const isFit = object && counts.includes(given.length) && given[0]?.type !== 'character_literal';
    return isFit ? isString(object, name, unit) : false;
  };

const isOnMatcher: CallRow['when'] = (call, unit) =>
  typeOf(unit.views.callAt(call)?.object, unit)?.endsWith('MatchResult') !== true;

const CALLS: readonly CallRow[] = [
  { name: /^compile$/, takes: 'pattern flags', gives: 'regex', when: isOfPattern },
  { name: /^matches$/, takes: 'pattern subject', runs: 'fullmatch', gives: 'boolean', when: isOfPattern },
  {
    name: /^(?:Pattern|Email)$/,
    takes: 'pattern=regexp flags message',
    runs: 'fullmatch',
    gives: 'boolean',
    validates: true,
    when: isConstraint,
  },
  { on: 'subject', name: /^matches$/, takes: 'pattern', runs: 'fullmatch', gives: 'boolean', when: isOnString(1) },
  {
    on: 'subject',
    name: /^split(?:WithDelimiters)?$/,
    takes: 'pattern limit',
    runs: 'split',
    gives: 'other',
    when: isOnString(1, 2),
  },
  {
    on: 'subject',
    name: /^replaceAll$/,
    takes: 'pattern replacement',
    runs: 'all',
    gives: 'other',
    when: isOnString(2),
  },
  {
    on: 'subject',
    name: /^replaceFirst$/,
    takes: 'pattern replacement',
    runs: 'search',
    gives: 'other',
    when: isOnString(2),
  },
  { on: 'regex', name: /^matcher$/, takes: 'subject', gives: 'matcher' },
  { on: 'regex', name: /^split\w*$/, takes: 'subject limit', runs: 'split', gives: 'other' },
  { on: 'regex', name: /^asPredicate$/, runs: 'search', gives: 'other' },
  { on: 'regex', name: /^asMatchPredicate$/, runs: 'fullmatch', gives: 'other' },
  { on: 'regex', name: /^(?:pattern|toString|flags)$/, reads: 'source' },
  { on: 'regex', name: /^namedGroups$/, reads: 'names' },
  { on: 'matcher', name: /^find$/, takes: 'offset', runs: 'search', gives: 'boolean' },
  { on: 'matcher', name: /^lookingAt$/, runs: 'match', gives: 'boolean' },
  { on: 'matcher', name: /^matches$/, runs: 'fullmatch', gives: 'boolean' },
  { on: 'matcher', name: /^replaceAll$/, takes: 'replacement', runs: 'all', gives: 'other' },
  { on: 'matcher', name: /^replaceFirst$/, takes: 'replacement', runs: 'search', gives: 'other' },
  { on: 'matcher', name: /^appendReplacement$/, takes: 'into replacement' },
  { on: 'matcher', name: /^group$/, takes: 'group', when: isOnMatcher },
  { on: 'matcher', name: /^(?:start|end)$/, takes: 'group', reads: 'position', when: isOnMatcher },
  { on: 'matcher', name: /^groupCount$/, reads: 'count' },
  { on: 'matcher', name: /^(?:appendTail|hitEnd|requireEnd|hasMatch|toString)$/ },
  { on: 'matcher', name: /^pattern$/, gives: 'regex' },
  { on: 'matcher', name: /^namedGroups$/, reads: 'names' },
  { on: 'matcher', name: /^results$/, runs: 'all', gives: 'rows' },
  { on: 'matcher', name: /^toMatchResult$/, gives: 'result' },
  // Only since JDK 20 does a `MatchResult` take names.
  { on: 'result', name: /^group$/, takes: 'group' },
  { on: 'result', name: /^(?:start|end)$/, takes: 'group', reads: 'position' },
  { on: 'result', name: /^groupCount$/, reads: 'count' },
  { on: 'matcher', name: /^reset$/, takes: 'subject', gives: 'matcher' },
];

function flagsOf(flags: Node | undefined, _: Node, unit: Unit): { letters: string; isKnown: boolean } {
  let [bits, isKnown] = [0, true];
  const operands = flags ? [flags] : [];
  for (const operand of operands) {
    const node = resolved(operand, codeOf(unit));
    const view = unit.views.view(node);
    const parts =
      unit.views.itemsOf(node) ??
      (/^[|+]$/.test(node.operators[0] ?? '') && operands.length < 50 ? node.children : undefined);
    const bit =
      view.kind === 'number' ? view.value : FLAGS.find(([, , name]) => name === lastNameOf(node, codeOf(unit)))?.[1];
    operands.push(...(parts ?? []));
    isKnown &&= parts !== undefined || bit !== undefined;
    bits |= bit ?? 0;
  }
  return { letters: FLAGS.map(([letter, bit]) => (bits & bit ? letter : '')).join(''), isKnown };
}

function editFlags(
  letters: string,
  flags: Node | undefined,
  call: Node,
  { views, file }: Unit,
): FileEdit[] | undefined {
  const { name, object, arguments: [pattern] = [] } = views.callAt(call) ?? {};
  if (name !== 'compile' || !object || !pattern) return undefined;
  const spelt = FLAGS.flatMap(([letter, , flag]) => (letters.includes(letter) ? `${object.text}.${flag}` : [])).join(
    ' | ',
  );
  if (flags && spelt) return [replace(inFile(file, flags), spelt)];
  return [replace({ file, start: pattern.end, end: (flags ?? pattern).end }, spelt && `, ${spelt}`)];
}

export const REGEXES: HostRegexes = {
  calls: CALLS,
  hasCalls: true,
  flagsOf,
  editFlags,
  fieldOf,
  escape: {
    name: /(?:^|Pattern\.)quote$/,
    opening: (unit) =>
      `${importsFor(unit).length > 0 || isTaken('Pattern', unit) ? 'java.util.regex.' : ''}Pattern.quote(`,
    closing: () => ')',
  },
  replacementEscape: { opening: 'Matcher.quoteReplacement(', closing: ')', needs: 'Matcher' },
  formats: /^String\.format$|\.formatted$/,
  plainSearches: [
    [/\.replace$/, 0, 'replaceAll()'],
    [/\.(?:contains|(?:start|end)sWith)$/, 0, 'a Pattern'],
  ],
  expectedError: /\b(?:PatternSyntaxException|IllegalArgumentException|assertThrows|assertThatThrownBy)\b/,
  namesAddKeys: false,
  readsByName: true,
  groupOpening: '?<name>',
  words: {
    missingGroup: 'this throws',
    noMatch: 'throws an IllegalStateException',
    invalidPattern: 'throws a PatternSyntaxException',
    unsetGroup: 'throws',
    replacementSyntax: '$ and \\ are syntax, so a price such as "$5" throws, and a backslash is dropped',
  },
  loneFile(code, call = 'search') {
    const method = { search: '', match: '.matcher(text).lookingAt()', fullmatch: '.matcher(text).matches()' }[call];
    return `class Main { public Object result = ${code}${method}; }\n`;
  },
  importsFor,
  qualified,
  beforeText: /\b(?:String +\w+|regexp)\s*=\s*$/,
};
