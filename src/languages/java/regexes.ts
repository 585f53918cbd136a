// java.util.regex, the methods of String that take a regex, and Bean Validation.
import { lastNameOf, resolved, unwrapped } from '../../flow/code';
import { type FileEdit, inFile, insertAfter, insertBefore, replace } from '../../text/span';
import { codeOf } from '../c-family/code';
import type { CallRow, HostRegexes } from '../c-family/host';
import type { Unit } from '../c-family/unit';
import type { Node } from '../tree-sitter/node';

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

function imports({ root }: Unit, name: RegExp): boolean {
  return root.children.some(({ type, text }) => type === 'import_declaration' && name.test(text));
}

function isOfPattern(call: Node, unit: Unit): boolean {
  const { object, name = '' } = unit.views.callAt(call) ?? {};
  if (!object) return imports(unit, new RegExp(String.raw`static +java\.util\.regex\.Pattern\.(?:${name}\b|\*)`));
  // RE2/J and Joni have a class of that name too.
  return (
    object.text === 'java.util.regex.Pattern' ||
    (object.text === 'Pattern' && !imports(unit, /(?<!java\.util\.regex)\.Pattern\s*;/))
  );
}

/** No types are known but those that the file declares. */
const isOnString =
  (...counts: number[]): CallRow['when'] =>
  (call, unit) => {
    const { object, name, arguments: given = [] } = unit.views.callAt(call) ?? {};
    if (!object || !counts.includes(given.length) || given[0]?.type === 'character_literal') return false;
    const value = unwrapped(object, unit.views);
    const declaration = unit.scopes.variableOf(value)?.declaration.parent;
    const type = (declaration?.child('type') ?? declaration?.parent?.child('type'))?.text ?? 'var';
    if (type !== 'var') return /^(?:java\.lang\.)?String$/.test(type);
    const origin = unit.views.callAt(resolved(value, codeOf(unit)));
    const last = origin?.name ?? lastNameOf(value, codeOf(unit)) ?? '';
    if (
      /^(?:text|concat)$/.test(unit.views.view(value).kind) ||
      /^(?:toString|trim|strip|substring|to(?:Lower|Upper)Case|replace\w*|readLine|getName)$/.test(last)
    )
      return true;
    const isClass = !origin && /^[A-Z]\w*[a-z]/.test(last);
    if (
      isClass ||
      /^(?:compile|on|matcher|trimResults|omitEmptyStrings|this|super)$|(?:pattern|splitter|matcher|regexp?)$/i.test(
        last || value.text,
      )
    )
      return false;
    return name === 'matches' ? 'doubtful' : true;
  };

const isConstraint: CallRow['when'] = (call, unit) =>
  call.type === 'annotation' &&
  (imports(unit, /validation\.constraints\.(?:Pattern|\*)/) || call.text.includes('validation.constraints.'));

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
  { on: 'matcher', name: /^group$/, takes: 'group' },
  { on: 'matcher', name: /^(?:start|end)$/, takes: 'group', reads: 'position' },
  { on: 'matcher', name: /^groupCount$/, reads: 'count' },
  { on: 'matcher', name: /^(?:appendTail|hitEnd)$/ },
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
  escape: {
    name: /(?:^|Pattern\.)quote$/,
    opening: (unit) => `${imports(unit, /java\.util\.regex\.(?:Pattern|\*)/) ? '' : 'java.util.regex.'}Pattern.quote(`,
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
  importsFor(unit, name = 'Pattern') {
    if (imports(unit, new RegExp(String.raw`import +java\.util\.regex\.(?:${name}\b|\*)`))) return [];
    const lineBreak = /\r?\n/.exec(unit.text)?.[0] ?? '\n';
    const statement = `import java.util.regex.${name};`;
    const heads = unit.root.children.filter(
      ({ type }) => type === 'import_declaration' || type === 'package_declaration',
    );
    const before = heads.findLast(({ type, text }) => type === 'package_declaration' || text < statement);
    if (before)
      return [
        insertAfter(
          inFile(unit.file, before),
          lineBreak.repeat(before.type === 'package_declaration' ? 2 : 1) + statement,
        ),
      ];
    const start = heads[0]?.start ?? Number(unit.text.startsWith('\ufeff'));
    return [insertBefore({ file: unit.file, start, end: start }, statement + lineBreak)];
  },
};
