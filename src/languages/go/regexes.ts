// The package regexp.
import { patternString } from '../../regex/dialects/go/literal';
import type { CallRow, HostRegexes } from '../c-family/host';
import type { Unit } from '../c-family/unit';
import type { Node } from '../tree-sitter/node';
import { importEdits, importsIn } from './imports';

/** The forks have its functions and its syntax. */
const PACKAGE = /^(?:(?:.*\/)?regexp|github\.com\/wasilibs\/go-re2)$/;

/** The names that the file has for the package. */
function packageNamesIn(unit: Unit): string[] {
  return importsIn(unit).flatMap(({ name, path }) => (PACKAGE.test(path) ? name : []));
}

function isOfPackage(call: Node, unit: Unit): boolean {
  const object = unit.views.callAt(call)?.object;
  return !unit.scopes.variableOf(object) && packageNamesIn(unit).includes(object?.text ?? '.');
}

const CALLS: readonly CallRow[] = [
  { name: /^(?:Must)?Compile(?:POSIX)?$/, takes: 'pattern', gives: 'regex', when: isOfPackage },
  { name: /^Match(?:String|Reader)?$/, takes: 'pattern subject', runs: 'search', gives: 'boolean', when: isOfPackage },
  { on: 'regex', name: /^Match(?:String|Reader)?$/, takes: 'subject', runs: 'search', gives: 'boolean' },
  { on: 'regex', name: /^Find(?:String)?Submatch$/, takes: 'subject', runs: 'search', gives: 'groups' },
  { on: 'regex', name: /^FindAll(?:String)?Submatch$/, takes: 'subject limit', runs: 'all', gives: 'rows' },
  {
    on: 'regex',
    name: /^Find(?:String|Reader)?SubmatchIndex$/,
    takes: 'subject',
    runs: 'search',
    gives: 'other',
    reads: 'count',
  },
  {
    on: 'regex',
    name: /^FindAll(?:String)?SubmatchIndex$/,
    takes: 'subject limit',
    runs: 'all',
    gives: 'other',
    reads: 'count',
  },
  { on: 'regex', name: /^FindAll(?:String)?(?:Index)?$/, takes: 'subject limit', runs: 'all', gives: 'other' },
  { on: 'regex', name: /^Find(?:String|Reader)?(?:Index)?$/, takes: 'subject', runs: 'search', gives: 'other' },
  { on: 'regex', name: /^ReplaceAll(?:String)?$/, takes: 'subject replacement', runs: 'all', gives: 'other' },
  {
    on: 'regex',
    name: /^ReplaceAll(?:Literal(?:String)?|(?:String)?Func)$/,
    takes: 'subject',
    runs: 'all',
    gives: 'other',
  },
  { on: 'regex', name: /^Split$/, takes: 'subject limit', runs: 'split', gives: 'other' },
  { on: 'regex', name: /^Expand(?:String)?$/, takes: 'into replacement' },
  { on: 'regex', name: /^SubexpIndex$/, takes: 'group', reads: 'position' },
  { on: 'regex', name: /^SubexpNames$/, reads: 'names' },
  { on: 'regex', name: /^NumSubexp$/, reads: 'count' },
  { on: 'regex', name: /^(?:String|LiteralPrefix)$/, reads: 'source' },
];

export const REGEXES: HostRegexes = {
  calls: CALLS,
  // `Longest` chooses among matches as POSIX does, and may be called on any regex of the file.
  flagsOf: (_, call, { views, text }) => ({
    letters: views.callAt(call)?.name.endsWith('POSIX') ? 'P' : '',
    isKnown: !text.includes('.Longest()'),
  }),
  escape: {
    name: /\bQuoteMeta$/,
    opening: (unit) => `${packageNamesIn(unit)[0] ?? 'regexp'}.QuoteMeta(`.replace('..', ''),
    closing: () => ')',
  },
  replacementEscape: { opening: 'strings.ReplaceAll(', closing: ', "$", "$$")', needs: 'strings' },
  literalTwinOf: (method) => (method.startsWith('ReplaceAll') ? method.replace('All', 'AllLiteral') : undefined),
  patternString: (source) => patternString(source, { dialect: 'go', letters: '' }),
  formats: /^fmt\.Sprintf$/,
  plainSearches: [
    [/^strings\.(?:Replace(?:All)?|Split(?:N|Seq)?|Contains|Has(?:Pre|Suf)fix)$/, 1, 'the package regexp'],
  ],
  expectedError: /\b(?:Panics|Error)$/,
  namesAddKeys: false,
  readsByName: false,
  groupOpening: '?P<name>',
  words: {
    missingGroup: 'reading it panics',
    noMatch: 'panics',
    invalidPattern: 'is an error, at which MustCompile panics',
    replacementSyntax: '$ starts the name of a group, so "$5" or "$price" is dropped',
  },
  loneFile: (code) => `package main\nimport "regexp"\nvar result = ${code}\n`,
  importsFor: (unit, name = 'regexp') => importEdits(name, unit),
};
