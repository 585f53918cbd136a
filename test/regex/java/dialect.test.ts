import assert from 'node:assert/strict';
import { join } from 'node:path';
import { PATTERNS } from '../../../src/library/catalog';
import { mainForm } from '../../../src/library/pattern';
import { dialectNamed } from '../../../src/regex/dialects/registry';
import { accepts } from '../../../src/regex/matcher/match';
import { parseRegex, tryParse } from '../../../src/regex/parse';
import { libraryForm } from '../../../src/regex/translation/library-form';
import { inDialect } from '../../../src/tester/copies';
import { startEngine } from '../../../src/tester/java/engine';
import { applyEdits } from '../../../src/text/span';
import { itAgreesWithEngine } from '../../support/real-engines';
import { CASES, JDK, javaKey } from './cases';

const raw = String.raw;
const java = dialectNamed('java');

describe('java.util.regex', () => {
  itAgreesWithEngine(JDK, CASES, join(__dirname, 'answers.jsonl'));

  for (const [source, message, repaired] of [
    ['${a}', /writes \{ as/, '$\\{a}'],
    ['a{,3}', /writes/, 'a{0,3}'],
    ['(?P<n>a)', /writes/, '(?<n>a)'],
    ['(?<a_b>x)', /no _/],
    [raw`\p{Latin}`, /IsLatin/],
    [raw`\k<n>(?<n>a)`, /comes before/],
    ['(?<=(?:a|b)+)c', /obvious maximum length/],
  ] as const)
    it(`refuses ${source}`, () => {
      const result = parseRegex(source, javaKey());
      assert(result.kind === 'invalid');
      assert.match(result.problem.message, message);
      if (repaired) assert.equal(applyEdits(source, [result.problem.repair.edit]), repaired);
    });

  it('never calls invalid what only the JDK reads', () => {
    const odd = ['[a&&]', raw`[\v-z]`, raw`(a)\2`, 'a{2}{3}', '(?x)a{1, 2}', raw`(?x)\x 41`, raw`\p{InGreek}\b{g}`];
    for (const source of odd) assert.notEqual(parseRegex(source, javaKey()).kind, 'invalid', source);
    assert.equal(parseRegex('(*', javaKey('L')).kind, 'valid');
  });

  it('lowers find, lookingAt and matches', () => {
    const accepted = (call) =>
      ['ba', 'ab', 'a\n', 'a'].filter((text) => accepts(tryParse('a', javaKey('', call)), text));
    assert.deepEqual(['search', 'match', 'fullmatch'].map(accepted), [
      ['ba', 'ab', 'a\n', 'a'],
      ['ab', 'a\n', 'a'],
      ['a'],
    ]);
  });

  it('gives the captures that the JDK leaves behind', () => {
    const groupOf = (source, text) => [...startEngine(source, javaKey()).matches(text)][0][1];
    assert.deepEqual(groupOf('(?:(a)+b)+', 'aabaab'), [1, 2]);
    assert.deepEqual(groupOf('(?=(a))b|a', 'a'), [0, 1]);
  });

  it('shows no result where the stack may overflow', () =>
    assert.throws(() => [...startEngine('(a|b)*', javaKey()).matches('a'.repeat(10_000))], /overflow/));

  it('reads a further digit of a replacement only while there is such a group', () => {
    const regex = tryParse('(a)', javaKey());
    assert.deepEqual(java.template.referencesIn(raw`\$1 $10`, regex), [{ start: 4, end: 6, ref: 1, group: 1 }]);
    for (const text of ['US$', 'a\\', '$2', '${1}', '${n}']) assert(java.template.problemIn(text, regex).throws, text);
  });

  it('writes and reads its strings', () => {
    assert.equal(
      java.code.regex('"\\d\n', javaKey('si')),
      raw`Pattern.compile("\"\\d\n", Pattern.CASE_INSENSITIVE | Pattern.DOTALL)`,
    );
    assert.equal(java.code.readString(raw`"\\d\"\101"`).source, '\\d"A');
  });

  it('translates both ways, and says what differs', () => {
    assert.equal(inDialect(tryParse(raw`\ba$`, 'u'), 'java').text, raw`Pattern.compile("(?<!\\w)a\\z")`);
    assert.equal(inDialect(tryParse(raw`\Qa.\E\p{Digit}\z`, javaKey()), 'javascript').text, raw`/a\.[0-9]$/u`);
    assert.match(inDialect(tryParse('a$', javaKey()), 'python').note, /\\r\\n/);
    assert.match(inDialect(tryParse(raw`\ba`, javaKey()), 'javascript').note, /Up to Java 18/);
  });

  it("has a form for nearly all of the library's patterns, which passes their examples", () => {
    const forms = PATTERNS.map((each) => [each, libraryForm(mainForm(each), java)] as const);
    for (const [{ name, accepts: good, rejects }, form] of forms)
      if (form.kind !== 'none')
        assert.deepEqual(
          [...good, ...rejects].filter((text) => accepts(form.regex, text)),
          good,
          name,
        );
    assert(forms.filter(([, { kind }]) => kind === 'exact').length > 0.9 * forms.length);
  });
});
