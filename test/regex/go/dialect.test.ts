import assert from 'node:assert/strict';
import { join } from 'node:path';
import { analyze, explain } from '../../../src/index';
import { PATTERNS } from '../../../src/library/catalog';
import { mainForm } from '../../../src/library/pattern';
import { dialectNamed } from '../../../src/regex/dialects/registry';
import { anchoringEdits } from '../../../src/regex/inspections/anchoring';
import { accepts } from '../../../src/regex/matcher/match';
import { edited, parseRegex, tryParse } from '../../../src/regex/parse';
import { opacityOf } from '../../../src/regex/syntax/constructs';
import { libraryForm } from '../../../src/regex/translation/library-form';
import { inDialect } from '../../../src/tester/copies';
import { runRegex } from '../../../src/tester/worker/run-regex';
import { applyEdits } from '../../../src/text/span';
import { itAgreesWithEngine } from '../../support/real-engines';
import { CASES, GO } from './cases';

const raw = String.raw;
const dialect = 'go' as const;
const key = (letters = '') => ({ dialect, letters });
const go = dialectNamed(dialect);

describe("Go's regexp", () => {
  itAgreesWithEngine(GO, CASES, join(__dirname, 'answers.jsonl'));

  for (const [source, message, repaired] of [
    ['a(?!b)', /^Go has no lookaheads, such as \(\?!…\)/],
    ['(?<=a>)b', /no lookbehinds/],
    [raw`(a)\1`, /no backreferences/],
    ['a{2}+', /no possessive counts/],
    ['a{1001}', /up to 1,000/],
    ['(a{40}){26}', /counts around it/],
    [raw`\p{Alpha}`, /no Unicode property "Alpha"/],
    [raw`[\u4e00-z]`, /writes/, raw`[\x{4E00}-z]`],
    [raw`a\Z`, /writes/, raw`a\z`],
  ] as const)
    it(`says what it lacks in ${source}`, () => {
      const parsed = parseRegex(source, key());
      assert(parsed.kind === 'invalid');
      assert.match(parsed.problem.message, message);
      assert.equal(parsed.problem.repair && applyEdits(source, [parsed.problem.repair.edit]), repaired);
    });

  it('claims nothing where Go would take another match', () => {
    assert.match(opacityOf(tryParse('a|ab', key('P'))), /longest match/);
    assert.match(opacityOf(tryParse('(a*?)+', key())), /empty first/);
  });

  it('has no slow input, in the verdict or in the matcher', () => {
    const source = raw`^(\w+\s?)+$`;
    assert.equal(analyze(source, '', { dialect }).backtracking, 'linear');
    assert.match(explain(source, '', { dialect }), /never backtracks/);
    assert.equal(accepts(tryParse(source, key()), `${'a'.repeat(60)}!`), false);
  });

  it('names its sets in a shape', () =>
    assert.match(explain(raw`(?i)^\pL\s$`, '', { dialect }), /‹Unicode letter›‹1 whitespace›/));

  it('keeps edits outside a quote', () => {
    const anchored = (source) => edited(tryParse(source, key()), anchoringEdits(tryParse(source, key()))).source;
    assert.deepEqual([raw`\Qa.b\E`, raw`\Qa.b`].map(anchored), [raw`^\Qa.b\E$`, raw`^\Qa.b\E$`]);
  });

  it('reads the longest name in a template', () => {
    const [{ template }, regex] = [go, tryParse(raw`(\d+)`, key())];
    assert.deepEqual(template.referencesIn('$$1 $1px', regex), [{ start: 4, end: 8, ref: '1px', group: undefined }]);
    assert.match(template.problemIn('$1px', regex).message, /empty text.*write \$\{1\}px/);
    assert.deepEqual([template.reference(1, 'px'), template.reference(1, '.')], ['${1}', '$1']);
  });

  it('counts indices in bytes', () => {
    const result = runRegex({ pattern: 'a', flags: key('i'), text: 'é😀aA', allMatches: true, eachLine: false });
    assert.deepEqual(result.kind === 'done' && [...result.matches.indices], [6, 7]);
  });

  it('is copied with its flags inline, and in a string that can hold it', () => {
    assert.equal(go.code.regex('a\n\\Q\t', key('is')), 'regexp.MustCompile(`(?is)a\\n\\Q\\E\\t\\Q`)');
    assert.equal(go.code.regex('`\\d', key()), 'regexp.MustCompile("`\\\\d")');
  });

  it('translates both ways, and says what differs', () => {
    const fromJavaScript = (source, flags) => inDialect(tryParse(source, flags), dialect);
    const exact = fromJavaScript(raw`(?<n>\p{Script=Greek}\p{Mark})$`, 'u');
    assert.equal(exact.text, 'regexp.MustCompile(`(?P<n>\\p{Greek}\\p{M})$`)');
    assert.equal(inDialect(tryParse(raw`^(?i)\Qa.b\E.$`, key()), 'javascript').text, raw`/^a\.b[^\n]$/iu`);
    assert.match(fromJavaScript('(a*)*', 'u').note, /matches nothing/);
    assert.match(fromJavaScript('a(?=b)', '').note, /no lookarounds/);
    assert.match(fromJavaScript('a*', 'g').note, /passes over an empty match/);
    assert.equal(inDialect(tryParse(raw`(?U)\Qa.\E+[[:digit:]]\z`, key()), 'javascript').text, raw`/a\.+?[0-9]$/u`);
  });

  it("has a form for most of the library's patterns, which passes their examples", () => {
    const forms = PATTERNS.map((each) => [each, libraryForm(mainForm(each), go)] as const);
    for (const [{ name, accepts: good, rejects }, form] of forms)
      if (form.kind !== 'none')
        assert.deepEqual(
          [...good, ...rejects].filter((text) => accepts(form.regex, text)),
          good,
          name,
        );
    assert(forms.filter(([, { kind }]) => kind === 'exact').length > 0.8 * forms.length);
  });
});
