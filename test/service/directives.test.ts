import assert from 'node:assert/strict';
import { Linter } from 'eslint';
import { exampleEdits, examplesOf } from '../../src/site/example-comments';
import { applyEdits } from '../../src/text/span';
import { sourceOf } from '../support/fixtures';
import { findingsIn } from '../support/rule-checks';

const OURS = 'regexwright-disable-next-line nested-quantifier';
const EXAMPLES = { matches: ['a'], rejects: ['b'] };
const JS = 'var slow = /^(a+)+$/;';
const PYTHON = 're.compile(r"^(a+)+$")';

const slowIn = (code, language) =>
  findingsIn(sourceOf(code, language)).filter(({ rule }) => rule === 'nested-quantifier');

function silenced(code, language) {
  const after = applyEdits(code, slowIn(code, language)[0].silence().edits);
  assert.deepEqual(slowIn(after, language), []);
  return after;
}

function withExamples(code, language) {
  const file = sourceOf(code, language);
  const edits = exampleEdits(file.sites.at(-1), file, EXAMPLES);
  if (typeof edits === 'string') return edits;
  const after = sourceOf(applyEdits(code, edits), language);
  assert.deepEqual(examplesOf(after.sites.at(-1), after), EXAMPLES);
  return after.text;
}

describe("other tools' directives", () => {
  const inScript = (comment) => ['ts', 'first();\n', `${comment}\n${JS}`];
  const inPython = (comment) => ['py', 'import re\n', `${comment}\n${PYTHON}`];
  const inYaml = (comment) => ['yaml', 'type: string\n', `${comment}\npattern: ^(a+)+$`];
  for (const [language, before, kept] of [
    ...[
      '// eslint-disable-next-line no-var -- why',
      '/* eslint-disable-next-line no-var,\n   no-undef */',
      '//oxlint-disable-next-line',
      '// @ts-expect-error: why',
      '/** @ts-ignore */',
      '// prettier-ignore',
      '// biome-ignore lint/style/noVar: why',
      '// deno-lint-ignore no-var',
      '/* istanbul ignore next */',
      '/* istanbul ignore else */',
      '/* c8 ignore next */',
      '/* node:coverage ignore next */',
      '// Stryker disable next-line Regex',
      '// cSpell:disable-next-line',
      '// $FlowFixMe[incompatible-type]',
      '// nosemgrep: some-rule',
      '// codeql[js/redos]',
      '// prettier-ignore\n// @ts-expect-error\n// eslint-disable-next-line',
    ].map(inScript),
    ...['# pylint: disable-next=invalid-name', '# noinspection RegExpRedundantEscape', '# pyre-fixme[6]: why'].map(
      inPython,
    ),
    ...['# yamllint disable-line rule:line-length', '# prettier-ignore', '# pragma: allowlist nextline secret'].map(
      inYaml,
    ),
    ['jsonc', '{ "type": "string",\n', '// cspell:disable-next-line\n"pattern": "^(a+)+$" }'],
    ['tsx', '<p other={/b/}>\n', '{/* eslint-disable-next-line */}\n<I m={/^(a+)+$/} />\n</p>'],
    ['svelte', '<p>\n', '<!-- svelte-ignore a11y_autofocus -->\n<input\n  pattern="(a+)+">'],
    ['vue', '<template>\n', '<!-- @vue-expect-error -->\n<input pattern="(a+)+">\n</template>'],
  ])
    it(`stay with their line: ${JSON.stringify(kept)}`, () => {
      const code = before + kept;
      const both = [withExamples(silenced(code, language), language), silenced(withExamples(code, language), language)];
      for (const after of both) {
        assert.ok(after.startsWith(before) && after.endsWith(kept), after);
        assert.deepEqual(slowIn(after, language), []);
      }
    });

  it('still work, also after code', () => {
    for (const above of ['// eslint-disable-next-line no-var', 'first(); // eslint-disable-next-line no-var'])
      assert.deepEqual(new Linter().verify(silenced(`${above}\n${JS}`), { rules: { 'no-var': 'error' } }), []);
    assert.equal(
      silenced(`import re  # pylint: disable-next=a\n${PYTHON}`, 'py'),
      `import re  # pylint: disable-next=a  # ${OURS}\n${PYTHON}`,
    );
    assert.match(withExamples(`first(); // eslint-disable-next-line\n${JS}`), /Give that a line of its own/);
  });

  it('stay with their line where a fix adds a statement', () => {
    const kept = '  // @ts-expect-error\n  use(match);\n}';
    const code = `const RE = /a*/g;\nlet match;\nwhile ((match = RE.exec(text))) {\n${kept}`;
    const [fix] = findingsIn(sourceOf(code))
      .find(({ rule }) => rule === 'endless-loop')
      .fixes()
      .filter(({ edits }) => /lastIndex/.test(edits[0].text));
    assert.ok(applyEdits(code, fix.edits).endsWith(kept));
  });

  it('let a second rule join our comment above them', () =>
    assert.equal(
      silenced(`// regexwright-disable-next-line a\n// @ts-ignore\n${JS}`),
      `// regexwright-disable-next-line a, nested-quantifier\n// @ts-ignore\n${JS}`,
    ));

  it('may also stand above our comment', () => assert.deepEqual(slowIn(`// @ts-ignore\n// ${OURS}\n${JS}`), []));

  it('are all that a disable comment reaches past', () => {
    for (const between of [
      '',
      '// var old = /a/;',
      '// We ignore case here.',
      '// TODO: ignore case',
      '// regex-matches: "a"',
      '// regexwright-disable-next-line other',
      '/* c8 ignore next */ first();',
      'first(); // eslint-disable-line',
      '"// prettier-ignore"; /* */',
    ])
      assert.equal(slowIn(`// ${OURS}\n${between}\n${JS}`).length, 1, between);
  });
});
