import assert from 'node:assert/strict';
import { readSource, supportNamed } from '../../src/service/support/registry';
import { checkFile } from '../../src/rules/engine/check-file';
import { readConfig } from '../../src/rules/engine/config';
import { RULES, rulesFor } from '../../src/rules/engine/registry';
import { PYTHON_RULES } from '../../src/rules/python/rules';
import { applyEdits } from '../../src/text/span';
import { fixture } from '../support/fixtures';
import { findingsIn, optionsWith } from '../support/rule-checks';

const rulesIn = (code, config) => findingsIn(fixture(code).file, config).map(({ rule }) => rule);
const raw = String.raw;
const pythonRulesIn = (code) => findingsIn(fixture(code, 'py').file).map(({ rule }) => rule);

describe("each rule's examples", () => {
  for (const { id, examples } of rulesFor('javascript'))
    it(id, () => {
      const { config } = readConfig({ targets: examples.targets });
      for (const code of examples.wrong) assert(rulesIn(code, config).includes(id), code);
      for (const code of examples.right) assert(!rulesIn(code, config).includes(id), code);
    });
});

describe('disable comments', () => {
  const SLOW = 'x = /^(a+)+$/;';
  /** Some of these comments name rules that have nothing to report. */
  const LAX = { rules: { 'unused-disable': 'off' } };
  const silenced = (code, language, config) => {
    const { file } = fixture(code, language);
    const after = applyEdits(code, findingsIn(file, config)[0].silence().edits);
    assert.deepEqual(findingsIn(fixture(after, language).file, config), []);
    return after;
  };

  it('cover the next line, or the rest of the file', () => {
    assert.deepEqual(rulesIn(`// regexwright-disable-next-line other, nested-quantifier -- why\n${SLOW}\n${SLOW}`), [
      'unused-disable',
      'nested-quantifier',
    ]);
    assert.deepEqual(rulesIn(`${SLOW}\n/* regexwright-disable */\n${SLOW}\n${SLOW}`), ['nested-quantifier']);
    assert.deepEqual(rulesIn(`// regexwright-disable -- generated file\n${SLOW}`), []);
  });
  it('cover only the rules that they name', () =>
    assert.equal(rulesIn(`// regexwright-disable invalid-regex\n${SLOW}`, LAX).length, 1));
  it('are not read from strings', () =>
    assert.equal(rulesIn(`"// regexwright-disable";\n\`\n// regexwright-disable\`;\n${SLOW}`).length, 1));
  it('are written with the indent and line ends of the file', () => {
    assert.equal(
      silenced(`{\r\n\t${SLOW}\r\n}`),
      `{\r\n\t// regexwright-disable-next-line nested-quantifier\r\n\t${SLOW}\r\n}`,
    );
  });
  it('join a comment that is already there', () => {
    assert.equal(
      silenced(`// regexwright-disable-next-line a -- why\n${SLOW}`, 'js', LAX),
      `// regexwright-disable-next-line a, nested-quantifier -- why\n${SLOW}`,
    );
  });
  it('have a misspelt rule pointed out and corrected', () => {
    const code = `// regexwright-disable-next-line a,nested-quantifer -- why\n${SLOW}`;
    assert.match(findingsIn(fixture(code).file, LAX)[0].message, /The disable comment misspells nested-quantifier\.$/);
    assert.equal(silenced(code, 'js', LAX), code.replace('quantifer', 'quantifier'));
  });
  it('never become part of a template or of JSX text', () => {
    assert.equal(
      silenced('x = `\n${/^(a+)+$/}`'),
      '// regexwright-disable-next-line nested-quantifier\nx = `\n${/^(a+)+$/}`',
    );
    assert.equal(
      silenced('<p>\n  <I m={/^(a+)+$/} />\n</p>', 'tsx'),
      '<p>\n  {/* regexwright-disable-next-line nested-quantifier */}\n  <I m={/^(a+)+$/} />\n</p>',
    );
  });
});

describe('configuration', () => {
  const levels = (code, rules) => findingsIn(fixture(code).file, { rules }).map(({ level }) => level);
  it('sets levels, and leaves mild cases mild', () => {
    assert.deepEqual(levels('/^(a+)+$/, /(a+)+/', { 'nested-quantifier': 'error' }), ['error', 'information']);
    assert.deepEqual(levels('/^(a+)+$/, /(a+)+/', { 'nested-quantifier': 'hint' }), ['hint', 'hint']);
    assert.deepEqual(levels('/^(a+)+$/', { 'nested-quantifier': 'off' }), []);
  });
  it('names each mistake, and keeps the rest', () => {
    const { config, problems } = readConfig({
      rules: { nested: 'off', 'invalid-regex': 'warn', 'not-analyzed': 'off' },
      requireUnicodeFlag: true,
    });
    assert.deepEqual(config.rules, { 'not-analyzed': 'off' });
    assert.deepEqual(
      problems.map(({ path }) => path.join('.')),
      ['rules.nested', 'rules.invalid-regex', 'requireUnicodeFlag'],
    );
  });
});

describe('running the rules', () => {
  it('reports a shared constant once', () =>
    assert.deepEqual(rulesIn("const A = '(a+)+$'; RegExp('x' + A); RegExp('y' + A)"), ['nested-quantifier']));
  it('loses only the findings of a rule that throws', () => {
    const failed = [];
    const analyses = { verdictOf: () => assert.fail('broken'), repairsOf: () => [] };
    const findings = checkFile(fixture('/\\p{L}/').file, {
      ...supportNamed('javascript'),
      ...optionsWith(),
      analyses,
      onRuleError: (rule) => failed.push(rule),
    });
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ['missing-unicode-flag'],
    );
    assert(failed.includes('nested-quantifier'));
  });
});

describe("each rule's examples in Python", () => {
  for (const { id, examples } of PYTHON_RULES)
    it(id, () => {
      assert(RULES.some((rule) => rule.id === id));
      for (const code of examples.wrong) assert(pythonRulesIn(code).includes(id), code);
      for (const code of examples.right) assert(!pythonRulesIn(code).includes(id), code);
    });
  it("leaves out the rules about JavaScript's flags", () =>
    assert.deepEqual(pythonRulesIn(raw`A = re.compile(r"\bé😀+")` + '\nwhile A.search(s): s = A.sub("", s, 1)'), []));
});

describe('levels in Python', () => {
  const levelsIn = (code) =>
    findingsIn(readSource({ file: 'app.py', fileType: 'python', text: code })).map(({ level }) => level);
  const CUBIC = (subject) => `from flask import request\nre.search("<a.*b.*>", ${subject})`;

  it('polynomial time is a hint, unless a request brings the text', () => {
    assert.deepEqual(levelsIn(CUBIC('page')), ['hint']);
    assert.deepEqual(levelsIn(CUBIC('request.args["q"]')), ['warning']);
  });
  it('a length check counts where it ends in abort()', () =>
    assert.deepEqual(levelsIn(CUBIC('q').replace('\n', '\nq = request.args["q"]\nif len(q) > 50: abort(400)\n')), []));
});

describe('messages in Python', () => {
  it('show a hole as an f-string does', () => {
    const [{ message }] = findingsIn(fixture(raw`re.match(rf"(?:(?:\w|{re.escape(x)}!)+\s?)+$", s)`, 'py').file);
    assert.match(message, /\|\{re\.escape\(x\)\}/);
  });
});
