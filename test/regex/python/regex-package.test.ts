// With LIVE_CASES=40000, the installed package judges that many patterns. With RECORD=1, it also renews the answers on file.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyze, edgeCases, explain } from '../../../src/index';
import { parsePattern } from '../../../src/regex/dialects/perl-family/parser';
import { GRAMMAR } from '../../../src/regex/dialects/python/regex-package/grammar';
import { dialectNamed } from '../../../src/regex/dialects/registry';
import { accepts } from '../../../src/regex/matcher/match';
import { parseRegex, readFlags, tryParse } from '../../../src/regex/parse';
import { opacityOf } from '../../../src/regex/syntax/constructs';
import { nodesOf } from '../../../src/regex/syntax/tree';
import { translate } from '../../../src/regex/translation/translate';
import { renamableAt } from '../../../src/service/support/registry';
import { startEngine } from '../../../src/tester/worker/engines';
import { applyEdits } from '../../../src/text/span';
import { fixture } from '../../support/fixtures';
import { answerOfDialect, answersOfPackage, casesFor } from '../../support/regex-package';
import { findingsIn, ruleChecks } from '../../support/rule-checks';

const raw = String.raw;
const dialect = 'python-regex' as const;
const key = (letters = '') => ({ dialect, letters });
const RECORDED = join(__dirname, 'regex-package-answers.jsonl');

function judged(count) {
  const cases = casesFor(1, count);
  return answersOfPackage(cases).map((answer, index) => [cases[index], answer]);
}

describe('the regex package', () => {
  it('agrees with the package on validity, matches and captures', () => {
    const { LIVE_CASES, RECORD } = process.env;
    if (RECORD)
      writeFileSync(
        RECORDED,
        judged(500)
          .map((row) => `${JSON.stringify(row)}\n`)
          .join(''),
      );
    const rows = LIVE_CASES
      ? judged(Number(LIVE_CASES))
      : readFileSync(RECORDED, 'utf8')
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line));
    const claims = rows.filter(([each]) => !['opaque', 'past-limit'].includes(answerOfDialect(each) as string));
    for (const [each, answer] of claims) assert.deepEqual(answerOfDialect(each), answer, JSON.stringify(each));
    assert.ok(claims.length > 0.75 * rows.length);
  });

  for (const [source, lacked] of [
    [raw`\((?:[^()]|(?R))*\)`, /recursion, in \(\?R\)/],
    [raw`(?(DEFINE)(?<n>\d+))(?&n)`, /DEFINE/],
    [raw`(?|(a)|(b))\1`, /branch reset/],
    [raw`(?<n>a)(?<n>b)`, /one name/],
    [raw`(?(?=a)ab|c)`, /lookaround as a condition/],
    [raw`(?:()|(?(1)()|z)){0,2}(?(2)a|z)`, /round may be empty/],
    [raw`a\Kb`, /new start/],
    [raw`\X`, /grapheme/],
    [raw`a(*SKIP)(*F)|b`, /verb/],
    [raw`(?:cat){e<=1}`, /fuzzy/],
    [raw`\L<words>`, /named list/],
    [raw`\p{InGreek}`, /property/],
    [raw`(?V1)[a~~b]`, /symmetric/],
    [raw`(?V1i)strasse`, /full case folding/],
    [raw`(?r)ab`, /backwards/],
  ] as const)
    it(`names what it lacks in ${source}, and claims nothing`, () => {
      const regex = tryParse(source, key());
      assert.match(opacityOf(regex), lacked);
      assert.equal(accepts(regex, 'ab'), undefined);
      assert.equal(analyze(source, '', { dialect }).backtracking, 'unknown');
      assert.deepEqual(edgeCases(source, '', { dialect }), []);
      assert.doesNotMatch(explain(source, '', { dialect }), /Matches:|Near misses:/);
      assert.equal(translate(regex, dialectNamed('javascript')).kind, 'none');
      assert.throws(() => startEngine(source, key(), true), lacked);
      assert.deepEqual(findingsIn(fixture(`import regex\nregex.match(r"${source}", t)`, 'py').file, {}), []);
    });

  it('reports no slow input, since the engine remembers failures', () => {
    assert.equal(analyze(raw`^(\w+\s?)+$`, '', { dialect }).backtracking, 'unknown');
    assert.equal(analyze(raw`^\p{L}+$`, '', { dialect }).backtracking, 'linear');
  });

  it('numbers groups as the package does', () => {
    const names = (source) => tryParse(source, key()).groups.map(({ name }) => name);
    assert.deepEqual(names('(?|(a)|(b)(c))(?<d>d)'), [null, null, 'd']);
    assert.deepEqual(names('(?<n>a)(b)(?<n>c)'), ['n', null]);
    assert.equal(parseRegex(raw`(?|(a)|(b))\2`, key()).kind, 'invalid');
  });

  it('translates properties and flag switches by their meaning', () => {
    const inJavaScript = (source) => translate(tryParse(source, key()), dialectNamed('javascript'));
    const properties = inJavaScript(raw`\p{greek}\pL[[:^alpha:]]`);
    assert.equal(properties.kind === 'exact' && properties.regex.source, raw`\p{Script=Greek}\p{L}[\P{Alpha}]`);
    const switched = inJavaScript('a(?i)b');
    assert.equal(switched.kind === 'exact' && switched.regex.source, 'a[Bb]');
  });

  it('reads flags by the bits of the package', () => {
    const lettersOf = (flags) =>
      fixture(`import re, regex\nregex.compile("a", ${flags})`, 'py').file.sites[0].flagKey.letters;
    assert.deepEqual(['regex.V1 | regex.I', 'regex.A', 're.A'].map(lettersOf), ['iV', 'a', 'V']);
  });

  it('renames a group in each of its spellings', () => {
    const code = (name) =>
      raw`import regex as re${'\n'}re.sub(r"(?<${name}>a)\g<${name}>(?P=${name})", r"\g<${name}>", t)`;
    const { text, file, cursor } = fixture(code('old').replace('old', 'o‸ld'), 'py');
    const result = renamableAt(file, cursor).renameTo('fresh');
    assert.equal('edits' in result && applyEdits(text, result.edits), code('fresh'));
  });

  const imported = (code) => `import regex as re\n${code}`;
  const [invalid, foreign, unsupported] = ['invalid-regex', 'foreign-syntax', 'unsupported-syntax'].map((rule) =>
    ruleChecks(rule, { language: 'py' }),
  );
  invalid.passes(imported(raw`re.sub(r"(?<=a+)\p{L}", r"\x41\u00e9\N{EM DASH}", t)`));
  invalid.passes(imported(raw`re.compile(r"[b--a]", flags)`));
  invalid.passes(imported('re.DEFAULT_VERSION = re.V1\nre.compile(r"[b--a]")'));
  invalid.flags(imported(raw`re.sub(r"a", r"«\q»", t)`));
  invalid.flags(imported(raw`re.compile(r"«\x{41}»")`), { fixed: imported(raw`re.compile(r"\x41")`) });
  foreign.passes(imported(raw`re.compile(rb"[[:alpha:]]\h+\R\pL(a)\g<1>\N{EM DASH}")`));
  foreign.passes(imported(raw`re.compile(r"[a-z&&[^b]] a{2, 4}", re.V1 | re.X)`));
  foreign.flags(imported(raw`re.compile(r"[a-z«&&[^b]]»")`));
  ruleChecks('unescaped-input', { language: 'py' }).passes(
    imported('def find(word, text):\n    return re.search(rf"\\b{re.escape(word)}\\b", text)'),
  );
  unsupported.passes(imported(raw`re.compile(r"a++\z")`));
});

describe('a grammar of the Perl family', () => {
  it('may have quoting, codes in braces and names in quotes', () => {
    const escapes = { ...GRAMMAR.escapes, hasQuoting: true, bracedHex: 'x' };
    const grammar = { ...GRAMMAR, escapes, namedGroups: ['(?<', "(?'"] as const };
    const pattern = parsePattern(raw`(?'n'\Q(.\E+)[\Q]\E\x{1F600}]`, readFlags(key()), grammar);
    const nodes = 'kind' in pattern ? [] : nodesOf(pattern);
    const characters = nodes.flatMap((node) => (node.type === 'Character' ? String.fromCodePoint(node.value) : []));
    assert.equal(characters.join(''), '(.]😀');
    assert.equal(nodes.find((node) => node.type === 'CapturingGroup').name, 'n');
  });
});
