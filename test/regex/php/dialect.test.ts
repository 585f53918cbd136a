import assert from 'node:assert/strict';
import { join } from 'node:path';
import { regexOfArgument } from '../../../src/cli/regex-argument';
import { analyze } from '../../../src/index';
import { PATTERNS } from '../../../src/library/catalog';
import { mainForm } from '../../../src/library/pattern';
import { escapeDelimiter, splitDelimited } from '../../../src/regex/dialects/php/delimiters';
import { dialectNamed } from '../../../src/regex/dialects/registry';
import { typicalOf } from '../../../src/regex/examples/showcase';
import { firstMatch } from '../../../src/regex/fit/judge';
import { areSameFlags } from '../../../src/regex/flag-key';
import { accepts } from '../../../src/regex/matcher/match';
import { parseRegex, tryParse } from '../../../src/regex/parse';
import { opacityOf } from '../../../src/regex/syntax/constructs';
import { libraryForm } from '../../../src/regex/translation/library-form';
import { translate } from '../../../src/regex/translation/translate';
import { faultInBytes } from '../../../src/rules/php/split-characters';
import { callOf } from '../../../src/tester/dialect';
import { readRegexFlags } from '../../../src/tester/validation';
import { readingOf } from '../../../src/tester/pasting';
import { runRegex } from '../../../src/tester/worker/run-regex';
import { itAgreesWithEngine } from '../../support/real-engines';
import { CASES, PHP } from './cases';

const raw = String.raw;
const dialect = 'php' as const;
const php = dialectNamed(dialect);
const key = (letters = '') => ({ dialect, letters });
const regex = (source, letters = '') => tryParse(source, key(letters)) ?? assert.fail(source);

describe("PHP's preg functions", () => {
  itAgreesWithEngine(PHP, CASES, join(__dirname, 'answers.jsonl'));

  it('finds the delimiters as PHP does', () => {
    const split = (text) => {
      const found = splitDelimited(text);
      return 'problem' in found ? found.problem : [text.slice(found.start, found.end), text.slice(found.end + 1)];
    };
    assert.deepEqual(split(raw` /a\/b/i`), [raw`a\/b`, 'i']);
    assert.deepEqual(split('{a{2}}u'), ['a{2}', 'u']);
    assert.deepEqual(split('/[/]/'), ['[', ']/']);
    assert.match(split('abc') as string, /"a" cannot be one/);
    assert.match(split('^[a-z]+$') as string, /no "\^" ends the pattern/);
    assert.match(split(' ') as string, /empty/);
    assert.equal(escapeDelimiter(raw`a/\/\Q/\E`, '/'), raw`a\/\/\Q\E\/\Q\E`);
    assert.deepEqual([escapeDelimiter('a{2}', '{'), escapeDelimiter('a}', '{')], ['a{2}', raw`a\}`]);
  });

  it('takes a delimited regex on the command line, in the library and in the tester', () => {
    const { source, flags } = regexOfArgument('~a/b~iu', dialect, '');
    assert.deepEqual([source, flags.text], ['a/b', 'iu']);
    assert.equal(regexOfArgument('(a)b', dialect, '').source, '(a)b');
    assert.throws(() => regexOfArgument('/a/g', dialect, ''), /no modifier "g".*preg_match_all/);
    assert.equal(analyze('/^(a|A)+$/i', '', { dialect, repairs: false }).backtracking, 'exponential');
    const pasted = readingOf({ pattern: '', flags: key() }, raw`'#\\\\\'\d#x'`);
    assert.deepEqual(pasted.regex, { pattern: raw`\\'\d`, flags: key('x') });
    assert.equal(php.code.regex(raw`/\\'\d`, key('x')), raw`'~/\\\\\'\d~x'`);
  });

  it('reads what the matcher lacks, and runs none of it', () => {
    for (const source of raw`\((?:[^()]++|(?R))*\) a\Kb (?|(a)|(b))\1 a*(?:b)?+a a(*SKIP)(*F)|b (*UTF)\x{100} (?C"a)")a (?(DEFINE)(?<n>a))(?&n)
      (*pla:a) (?^i:a) (?[[a-z]-[b]]) (?(VERSION>=10.4)a|b) (?J)(?<n>a)|(?<n>b)\k<n>`.split(/\s+/)) {
      assert.ok(opacityOf(regex(source)), source);
      const { kind } = runRegex({ pattern: source, flags: key(), text: 'a', allMatches: true, eachLine: false });
      assert.equal(kind, 'unsupported', source);
    }
  });

  for (const [source, message] of [
    [raw`\u00e9`, /writes \\u00e9 as \\x\{00e9\}/],
    [raw`\x{100}`, /needs the modifier u/],
    ['[:alpha:]', /as \[\[:alpha:\]\]/],
    [raw`\p{Letter}`, /It writes \\p\{L\}/],
    ['(?<=a+)b', /has no limit/],
    ['(?<n>a)(?<n>b)', /unless the flag J/],
  ] as const)
    it(`says what is wrong with ${source}`, () => {
      const parsed = parseRegex(source, key());
      assert.match(parsed.kind === 'invalid' ? parsed.problem.message : parsed.kind, message);
    });

  it('reads a text as its bytes without u, and shows it as text', () => {
    assert.deepEqual(
      ['^[äöü]$', '^..$', '^ä$'].map((source) => accepts(regex(source), 'ä')),
      [false, true, true],
    );
    assert.deepEqual(firstMatch(regex(raw`é(\d+)(.*)`), 'жé12€'), ['é12€', '12', '€']);
    assert.deepEqual(typicalOf(regex('^café$'), 1).matches, ['café']);
    assert.deepEqual(typicalOf(regex('^[äö]+$'), 2).matches, ['ä', 'ö']);
    const request = { pattern: 'é', flags: key(), text: 'жé', allMatches: true, eachLine: false };
    const result = runRegex({ ...request, isUtf8: true, replacement: '€$0' });
    assert.deepEqual(result.kind === 'done' && [result.replaced, result.matches.indices?.[0]], ['ж€é', 2]);
  });

  it('has no call to choose, and the same flags once they were sent', () => {
    const sent = readRegexFlags(key('i')) ?? assert.fail();
    assert.deepEqual([callOf(sent), areSameFlags(sent, key('i'))], [undefined, true]);
  });

  it('gives nothing back where PCRE2 takes the next escape for disjoint', () => {
    assert.deepEqual(
      [raw`.*\R`, raw`[^\n]*\R`, raw`a\R?\s`].map((source) => accepts(regex(source), 'a\r')),
      [false, true, false],
    );
  });

  it('tells where u is missing', () => {
    const fault = (source, letters = '') => faultInBytes(regex(source, letters), [])?.message;
    assert.match(fault('^[äöü]$') ?? '', /holds the 2 bytes of "ä" one by one.*So "ä" does not match/);
    assert.match(fault('€+') ?? '', /only to the last of the 3 bytes/);
    assert.match(fault('é', 'i') ?? '', /"é" does not match "É"/);
    assert.match(fault(raw`\p{L}`) ?? '', /tests each byte/);
    for (const source of ['café|thé', '(?:ä)+', raw`[ä\x80]`, '(*UTF8)[ä]', '^.{3}$'])
      assert.equal(fault(source), undefined);
    assert.equal(fault('[ä]', 'u'), undefined);
  });

  it("reports only the slow inputs that get past PCRE2's shortcuts", () => {
    const analysis = (source) => analyze(source, '', { dialect, repairs: false });
    assert.match(analysis(raw`^(\w+\s?)+$`).worstCase, /^exponential.*preg_match returns false/);
    assert.equal(analysis('(a+)+b').witness?.suffix, '!b');
    assert.equal(analysis(raw`^\d*\.?\d*$`).backtracking, 'polynomial');
    for (const source of [raw`\s+$`, raw`\s++$`, '<.*?>', raw`"(\\.|[^"])*"`])
      assert.equal(analysis(source).witness, undefined, source);
  });

  it('shows no result where PHP would give up', () => {
    const kindOf = (pattern, text) => runRegex({ pattern, flags: key(), text, allMatches: true, eachLine: false }).kind;
    assert.equal(kindOf('^(?:(a+)+$|a)', `${'a'.repeat(24)}!`), 'failed');
    assert.deepEqual(
      ['(a|b)*', '(a|b)*+', '[ab]*'].map((pattern) => kindOf(pattern, 'a'.repeat(20_000))),
      ['failed', 'done', 'done'],
    );
  });

  for (const [source, flags, to, kind, expected] of [
    [raw`^\d+$`, key('D'), 'javascript', 'exact', raw`^\d+$`],
    [raw`é[^"]*\Z`, key(), 'python', 'exact', 'é[^"]*$'],
    ['^.{3}', key('s'), 'python', 'near', '^.{3}'],
    ['[äö]', key(), 'javascript', 'none', undefined],
    [raw`^\d+$`, '', dialect, 'exact', raw`^\d+\z`],
    [raw`\p{Letter}\p{Script=Greek}`, 'u', dialect, 'exact', raw`\p{L}\p{sc=Greek}`],
  ] as const)
    it(`translates ${source} into ${to}`, () => {
      const result = translate(tryParse(source, flags) ?? assert.fail(), dialectNamed(to));
      assert.deepEqual([result.kind, result.kind === 'none' ? undefined : result.regex.source], [kind, expected]);
    });

  it("has a form for the library's patterns, which passes their examples", () => {
    for (const pattern of PATTERNS.filter(({ name }) => name !== 'emoji')) {
      const form = libraryForm(mainForm(pattern), php);
      const texts = [...pattern.accepts, ...pattern.rejects];
      assert.deepEqual(form.kind !== 'none' && texts.filter((text) => accepts(form.regex, text)), pattern.accepts);
    }
  });
});
