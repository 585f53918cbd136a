import assert from 'node:assert/strict';
import { UNKNOWN } from '../../src/regex/backtracking/verdict';
import { ImmediateAnalyses } from '../../src/regex/repairs/analyses';
import { checkFile } from '../../src/rules/engine/check-file';
import { safeEdits } from '../../src/rules/engine/fix-all';
import { RULES } from '../../src/rules/engine/registry';
import { supportOf } from '../../src/service/support/registry';
import { applyEdits } from '../../src/text/span';
import { sourceOf } from '../support/fixtures';
import { projectOf } from '../support/projects';
import { findingsIn, optionsWith, ruleChecks } from '../support/rule-checks';

const RULE = 'unused-disable';
const NEXT = 'regexwright-disable-next-line';
const SLOW = 'x = /^(?:a+)+$/;';
const { flags, passes } = ruleChecks(RULE);
const unusedAmong = (findings) => findings.filter(({ rule }) => rule === RULE);

describe(RULE, () => {
  describe('on a whole comment', () => {
    flags(`«// ${NEXT} nested-quantifier»\nx = /a/;`, {
      message: /^This disable comment silences nothing. There is no finding of nested-quantifier on the next line.$/,
      level: 'hint',
      fixed: 'x = /a/;',
    });
    flags(`${SLOW}\n«// regexwright-disable nested-quantifier»`, { message: /rest of the file/, fixed: `${SLOW}\n` });
    flags(`«// ${NEXT}»\n\n${SLOW}`, { fixed: `\n${SLOW}` });
    flags(`\ufeff«// ${NEXT}»\r\n\tf();\r\n`, { fixed: '\ufeff\tf();\r\n' });
    flags(`«// ${NEXT} redos»\n${SLOW}`, { message: /no rule named "redos"\.$/, fixed: SLOW });
    flags(`«// ${NEXT} nested-quantifer»\nf();`, { message: /Did you mean "nested-quantifier"/ });
    passes(`// ${NEXT}\n${SLOW}`);
    passes(`// regexwright-disable nested-quantifier\nf();\n${SLOW}`);
    passes(`// ${NEXT} nested-quantifier\n// eslint-disable-next-line no-var\nvar ${SLOW}`);
    passes(`x = '// ${NEXT}';\n// eslint-disable-next-line regexwright/nested-quantifier\nf();`);
    // The finding itself tells of the misspelling.
    passes(`// ${NEXT} nested-quantifer\n${SLOW}`);
    passes(`// ${NEXT} nested-quantifier, unused-disable\nf();`);
    passes(`// regexwright-disable\n// ${NEXT} nested-quantifier\nf();`);
  });

  describe('on one id', () => {
    const fixed = `// ${NEXT} nested-quantifier -- ours\n${SLOW}`;
    flags(`// ${NEXT} «unescaped-dot», nested-quantifier -- ours\n${SLOW}`, { fixed });
    flags(`// ${NEXT} nested-quantifier «unescaped-dot» -- ours\n${SLOW}`, { fixed });
    flags(`// ${NEXT} nested-quantifier, «no-such-thing» -- ours\n${SLOW}`, { fixed, message: /no rule named/ });
    passes(`// ${NEXT} nested-quantifier as the input is ours\n${SLOW}`);
    passes(`// ${NEXT} only for nested-quantifier\n${SLOW}`);
  });

  describe("keeps the user's text and code", () => {
    flags(`«// ${NEXT} unescaped-dot -- see the form»\nf();`, { fixed: '// see the form\nf();' });
    flags(`«// ${NEXT} unescaped-dot as it is ours»\nf();`, { fixed: '// as it is ours\nf();' });
    flags(`«/**\n * regexwright-disable unescaped-dot\n * Parses.\n */»`, { fixed: '/**\n * Parses.\n */' });
    flags(`f(); «// ${NEXT}»\ng();`, { fixed: 'f();\ng();' });
    flags(`«/* ${NEXT} */» // eslint-disable-next-line\ng();`, { fixed: '// eslint-disable-next-line\ng();' });
    flags(`typeof«/* ${NEXT} */»a;`, { fixed: 'typeof a;' });
    flags(`a = 1«/* ${NEXT}\n*/» b = 2`, { fixed: 'a = 1\nb = 2' });
    flags(`if (a)\n  {«/* ${NEXT} */»}\n{}`, { fixed: 'if (a)\n  {}\n{}', language: 'jsx' });
    flags(`<p>\n  {«/* ${NEXT} */»}\n  <b />\n</p>`, { fixed: '<p>\n  <b />\n</p>', language: 'jsx' });
    flags(`<p>\n  a\n  {«/* ${NEXT} */»}\n  b\n</p>`, { fixed: '<p>\n  a\n  {}\n  b\n</p>', language: 'jsx' });
    flags(`«<!-- ${NEXT} -->»\n<input pattern="a">`, { fixed: '<input pattern="a">', language: 'html' });
    flags(`f()  # noqa  «# ${NEXT}»\ng()`, { fixed: 'f()  # noqa\ng()', language: 'py' });
    flags(`«# ${NEXT} unescaped-dot  # pylint: disable-next=all»\ng()`, {
      fixed: '# pylint: disable-next=all\ng()',
      language: 'py',
    });
    flags(`package p\n«// ${NEXT}»\nvar a = 1`, { fixed: 'package p\nvar a = 1', language: 'go' });
    flags(`class A {\n  «/* ${NEXT} */»\n}`, { fixed: 'class A {\n}', language: 'java' });
    flags(`<?php «# ${NEXT}»\nf();`, { fixed: '<?php\nf();', language: 'php' });
    flags(`$schema: http://json-schema.org/schema\ntype: string\n«# ${NEXT}»\npattern: ^a$`, {
      fixed: '$schema: http://json-schema.org/schema\ntype: string\npattern: ^a$',
      language: 'yaml',
    });

    it('and offers to remove a reason too', () => {
      const text = `// ${NEXT} -- ours\nf();`;
      const [finding] = findingsIn(sourceOf(text));
      assert.deepEqual(
        finding.fixes().map(({ edits }) => applyEdits(text, edits)),
        ['// ours\nf();', 'f();'],
      );
    });

    it('and is never fixed in bulk', () => {
      const findings = findingsIn(sourceOf(`// ${NEXT}\nf();`), { rules: { [RULE]: 'error' } });
      assert.deepEqual([findings.length, safeEdits(findings)], [1, []]);
    });
  });

  describe('is silent where it cannot be sure', () => {
    const config = { rules: Object.fromEntries(RULES.flatMap(({ id }) => (id === RULE ? [] : [[id, 'off']]))) };
    passes(`// ${NEXT} nested-quantifier\n${SLOW}\n// ${NEXT}\n${SLOW}`, { config });
    flags(`«// ${NEXT} nested-quantifier»\nx = /a/;`, { config });
    passes(`// ${NEXT} nested-quantifier\nx = /^(?:a+)+($/;`);

    const checked = (text, options) => {
      const file = sourceOf(text);
      return unusedAmong(checkFile(file, { ...supportOf(file), ...optionsWith(), ...options(supportOf(file)) }));
    };

    for (const verdict of [undefined, UNKNOWN])
      it(`at the parts of a regex whose verdict is ${verdict?.kind ?? 'pending'}, and only there`, () => {
        const known = new ImmediateAnalyses();
        const analyses = {
          verdictOf: (regex) => (regex.source === 'a' ? known.verdictOf(regex) : verdict),
          repairsOf: () => [],
        };
        const comment = `// ${NEXT} nested-quantifier\n`;
        const text = `${comment}const P = '(?:a+)+';\nx = RegExp('^' + P + '$');\n${comment}y = /a/;`;
        assert.deepEqual(
          checked(text, () => ({ analyses })).map(({ span }) => span.start),
          [text.lastIndexOf(comment)],
        );
      });

    it('for a rule that throws', () => {
      const failing = ({ rules }) => ({
        rules: rules.map((rule) => (rule.id === 'unescaped-dot' ? { ...rule, check: () => assert.fail() } : rule)),
        onRuleError: () => undefined,
      });
      assert.deepEqual(checked(`// ${NEXT} unescaped-dot\nx = /a/;\n// ${NEXT}\ny = /a/;`, failing), []);
    });

    const FILES = {
      'parts.js': "export const WORD = 'a+';\nexport const PAIR = /(?<key>a)/;",
      'uses.js': `import { PAIR, WORD } from './parts.js';
        // ${NEXT} nested-quantifier
        x = new RegExp('^(?:' + WORD + ')+$');
        // ${NEXT} unknown-group
        y = PAIR.exec(s)?.groups.name;
        // ${NEXT} unknown-group
        z = PAIR.exec(s)?.groups.key;`,
    };

    it('until the imports are followed', () => {
      const { service, findingsIn, files } = projectOf(FILES);
      assert.deepEqual(
        service.project.withoutImports(() => unusedAmong(findingsIn('uses.js'))),
        [],
      );
      assert.deepEqual(
        unusedAmong(findingsIn('uses.js')).map(({ span }) => span.start),
        [files['uses.js'].lastIndexOf('//')],
      );
    });

    it('until the importers are known', () => {
      const files = {
        'a.js': `// ${NEXT} polynomial-backtracking\nexport const R = /\\s+$/;\n// ${NEXT} unescaped-dot\nf();`,
        'b.js': "import { R } from './a.js';\nR.test(s);",
      };
      assert.deepEqual(unusedAmong(projectOf(files, { build: () => undefined }).findingsIn('a.js')), []);
      assert.equal(unusedAmong(projectOf(files).findingsIn('a.js')).length, 1);
    });
  });

  it("finds each rule's comment used on its wrong examples, and removes it only where nothing comes back", () => {
    for (const { id, examples } of RULES.filter(
      ({ id, language = 'javascript' }) => id !== RULE && language === 'javascript',
    ))
      for (const code of [...examples.wrong, ...examples.right]) {
        const config = { targets: examples.targets && [examples.targets] };
        const plain = findingsIn(sourceOf(code), config);
        const text = `// regexwright-disable ${id}\n${code}`;
        const [unused] = unusedAmong(findingsIn(sourceOf(text), config));
        if (plain.some(({ rule }) => rule === id)) assert.equal(unused, undefined, text);
        else if (unused) assert.equal(applyEdits(text, unused.fixes()[0].edits), code);
      }
  });

  it('reads a file that has no regex', () => {
    const { service } = projectOf({});
    const source = { file: '/p/a.js', fileType: 'js', text: `// ${NEXT}\nf();` };
    assert.equal(service.check(source, optionsWith().config).length, 1);
  });
});
