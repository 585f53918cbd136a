// The package regexp.
import { insertAfter, insertBefore, inFile } from '../../text/span';
import type { CallRow, HostRegexes } from '../c-family/host';
import type { Unit } from '../c-family/unit';
import type { Node } from '../tree-sitter/node';

/** Its forks keep its name and its syntax. */
function packageNameIn({ nodes }: Unit, path = /["/]regexp"$/): string | undefined {
  const spec = nodes.find((node) => node.type === 'import_spec' && path.test(node.text));
  return spec && (spec.child('name')?.text ?? /\w+(?="$)/.exec(spec.text)?.[0]);
}

function isOfPackage(call: Node, unit: Unit): boolean {
  const object = unit.views.callAt(call)?.object;
  return !unit.scopes.variableOf(object) && (object?.text ?? '.') === packageNameIn(unit);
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
    opening: (unit) => `${packageNameIn(unit) ?? 'regexp'}.QuoteMeta(`,
    closing: () => ')',
  },
  replacementEscape: { opening: 'strings.ReplaceAll(', closing: ', "$", "$$")', needs: 'strings' },
  formats: /^fmt\.Sprintf$/,
  plainSearches: [[/^strings\.(?:Replace(?:All)?|Split|Contains|Has(?:Pre|Suf)fix)$/, 1, 'the package regexp']],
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
  importsFor(unit, name = 'regexp') {
    const { root, nodes, file } = unit;
    if (packageNameIn(unit, new RegExp(`^"(?:.*/)?${name}"$`)) !== undefined) return [];
    const lineBreak = /\r?\n/.exec(unit.text)?.[0] ?? '\n';
    const specs = nodes.filter(({ type, parent }) => type === 'import_spec' && parent?.type === 'import_spec_list');
    // The standard packages come first, and in order.
    const before = specs.findLast(({ text }) => /^"[^.]*"$/.test(text) && text < `"${name}"`);
    if (before) return [insertAfter(inFile(file, before), `${lineBreak}\t"${name}"`)];
    if (specs[0]) return [insertBefore(inFile(file, specs[0]), `"${name}"${lineBreak}\t`)];
    return root.children
      .slice(0, 1)
      .map((clause) => insertAfter(inFile(file, clause), `${lineBreak}${lineBreak}import "${name}"`));
  },
};
