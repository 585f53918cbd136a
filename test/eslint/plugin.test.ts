import assert from 'node:assert/strict';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import plugin from '../../src/eslint/plugin';
import { rulesFor } from '../../src/rules/engine/registry';
import { Service } from '../../src/service/service';
import { project } from '../support/command-line';

const TYPESCRIPT = { files: ['**/*.ts'], languageOptions: { parser: typescript.parser } };

function lint({ folder }, configs, options = {}) {
  const overrideConfig = [...configs, TYPESCRIPT];
  return new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig, ...options }).lintFiles('.');
}

async function lintOne(code, configs = [plugin.configs.recommended], options = {}, others = {}) {
  const [result] = await lint(project({ 'a.js': code, ...others }), configs, options);
  return result;
}

const idsOf = ({ messages }) => messages.map(({ ruleId }) => ruleId.replace('regexwright/', ''));

describe('the ESLint plugin', () => {
  // ESLint's own parser stops at a literal that is not valid.
  const examples = rulesFor('javascript')
    .flatMap(({ examples }) => examples.wrong)
    .filter((code) => !code.includes('[\\w-.]+/u'));
  const files = project(
    Object.fromEntries(
      examples.flatMap((code, index) => [
        [`${index}.js`, `\ufeff${code}`],
        [`${index}.ts`, `type Text = string;\r\n${code}`],
      ]),
    ),
  );

  for (const [config, levels] of [
    ['all', ['hint', 'information', 'warning', 'error']],
    ['recommended', ['warning', 'error']],
  ])
    it(`gives the findings of check under ${config}, in JavaScript and TypeScript`, async () => {
      const expected = files
        .check()
        .files.flatMap(({ path, findings }) =>
          findings
            .filter(({ severity }) => levels.includes(severity))
            .map(({ rule, message, range: { start, end } }) =>
              [
                files.pathOf(path),
                `regexwright/${rule}`,
                start.line,
                start.column,
                end.line,
                end.column,
                message,
              ].join(),
            ),
        );
      const actual = (await lint(files, [plugin.configs[config]])).flatMap(({ filePath, messages }) =>
        messages.map(({ ruleId, line, column, endLine, endColumn, message }) =>
          [filePath, ruleId, line, column, endLine, endColumn, message].join(),
        ),
      );
      assert(expected.length > 30);
      assert.deepEqual(actual.sort(), expected.sort());
    });

  it('makes errors of errors, and warnings of warnings', async () => {
    const { messages } = await lintOne(`'a'.matchAll(/a/);\n/[A-z]/;`);
    assert.deepEqual(
      messages.map(({ severity }) => severity),
      [2, 1],
    );
  });

  it('applies exact fixes, and only suggests the others', async () => {
    const { output, messages } = await lintOne('/^(a+)+-(?:b|b)+$/;\n/[A-z]/;', undefined, { fix: true });
    assert.equal(output, '/^(a+)-b+$/;\n/[A-z]/;');
    assert.deepEqual(
      messages.map(({ fix, suggestions }) => [fix, suggestions[0].desc, suggestions[0].fix.text]),
      [[undefined, 'Change to A-Za-z', '/[A-Za-z]/']],
    );
  });

  it('only suggests the exact fix of a hint, as check --fix leaves it', async () => {
    const others = { 'regexwright.json': '{ "rules": { "nested-quantifier": "hint" } }' };
    const { output, messages } = await lintOne('/^(?:a+)+$/;', [plugin.configs.all], { fix: true }, others);
    assert.deepEqual([output, messages[0].suggestions[0].fix.text], [undefined, '/^a+$/']);
  });

  it('checks a file once for all its rules', async () => {
    const { check } = Service.prototype;
    let count = 0;
    Service.prototype.check = function (...args) {
      count++;
      return check.apply(this, args);
    };
    await lintOne('/[A-z]/;').finally(() => (Service.prototype.check = check));
    assert.equal(count, 1);
  });

  it('keeps braces in a message as they are', async () => {
    assert.match(
      (await lintOne('/^(?:{{text}}|{{text}})+$/;')).messages[0].message,
      /\{\{text\}\} and another \{\{text\}\}/,
    );
  });

  it('reports every finding of a rule that is turned on by itself', async () => {
    const rules = { 'regexwright/polynomial-backtracking': 'warn' };
    const result = await lintOne('/\\s+$/; /[A-z]/;', [{ plugins: { regexwright: plugin }, rules }]);
    assert.deepEqual(idsOf(result), ['polynomial-backtracking']);
  });

  it('follows disable comments and regexwright.json, and tells of a mistake there', async () => {
    const code = '// regexwright-disable-next-line\n/[A-z]/;\n/^(a+)+$/;\n/$1a/;';
    const withProjectFile = (text) => lintOne(code, undefined, {}, { 'regexwright.json': text });
    assert.deepEqual(idsOf(await withProjectFile('{ "rules": { "never-matches": "off" } }')), ['nested-quantifier']);
    assert.deepEqual(idsOf(await withProjectFile('{ "exclude": ["a.js"] }')), []);
    const { messages } = await withProjectFile('{ "rule": {} }');
    assert.equal(messages.filter(({ message }) => /regexwright\.json:1:3: There is no option/.test(message)).length, 1);
  });

  it('follows what regexwright.json extends', async () => {
    const others = {
      'regexwright.json': '{ "extends": "./team.json" }',
      'team.json': '{ "overrides": [{ "files": ["a.js"], "rules": { "suspicious-class": "off" } }] }',
    };
    assert.deepEqual(idsOf(await lintOne('/[A-z]/; /^(a+)+$/;', undefined, {}, others)), ['nested-quantifier']);
  });

  it('tells an unused disable comment from a used one, with no other rule turned on', async () => {
    const code = '// regexwright-disable-next-line\n/[A-z]/;\n// regexwright-disable-next-line\n/a/;';
    const config = [{ plugins: { regexwright: plugin }, rules: { 'regexwright/unused-disable': 'warn' } }];
    const { output, messages } = await lintOne(code, config, { fix: true });
    assert.deepEqual([output, messages.map(({ line }) => line)], [undefined, [3]]);
  });

  describe('on a file that is not named as a script', () => {
    const SLOW = 'x = /^(a+)+$/;';
    /** As the parsers of other languages do: a Program, with nodes of their own or none. */
    const giving = (body) => ({
      parse: (text) => {
        const place = { range: [0, text.length], loc: { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } } };
        return { type: 'Program', body: body.map((type) => ({ type, ...place })), tokens: [], comments: [], ...place };
      },
    });
    const lintAs = async (name, text, parser = typescript.parser, config = 'recommended') => {
      const overrideConfig = [plugin.configs[config], { files: [name], languageOptions: { parser } }];
      const eslint = new ESLint({ cwd: project({}).folder, overrideConfigFile: true, overrideConfig, fix: true });
      return (await eslint.lintText(text, { filePath: name }))[0];
    };

    it('leaves prose and styles alone', async () => {
      for (const [name, body] of [
        ['a.md', []],
        ['a.css', []],
        ['a.py', []],
        ['a.mdx', ['ExportNamedDeclaration', 'MDParagraph']],
      ]) {
        const { output, messages } = await lintAs(name, `Use ${SLOW} here.`, giving(body));
        assert.deepEqual([output, messages], [undefined, []], name);
      }
    });

    it('reads it as a script where the parser has', async () => {
      const { output } = await lintAs('tool', `#!/usr/bin/env node\n// Slow.\n${SLOW}`);
      assert.equal(output, '#!/usr/bin/env node\n// Slow.\nx = /^(a+)$/;');
    });

    it('reads a whole page as markup', async () => {
      const { output } = await lintAs('a.html', `<p>${SLOW}</p><script>${SLOW}</script>`, giving(['Document']));
      assert.equal(output, `<p>${SLOW}</p><script>x = /^(a+)$/;</script>`);
    });

    it('checks and fixes a script that comes without its page', async () => {
      for (const name of ['a.html', 'a.vue', 'a.svelte', 'a.astro']) {
        const { output, messages } = await lintAs(name, `f<{ a: 1 }>(/[A-z]/);\n${SLOW}`);
        assert.equal(output, 'f<{ a: 1 }>(/[A-z]/);\nx = /^(a+)$/;', name);
        assert.deepEqual(
          messages.map(({ line, column, suggestions }) => [line, column, suggestions[0].fix.range]),
          [[1, 15, [12, 19]]],
        );
      }
    });

    it('minds that the rest of the page may use the regexes of such a script', async () => {
      const code = 'const end = /\\s+$/;\nend.test(text.slice(0, 10));';
      const idsIn = async (name) => idsOf(await lintAs(name, code, undefined, 'all'));
      assert.deepEqual([await idsIn('a.js'), await idsIn('a.vue')], [[], ['polynomial-backtracking']]);
    });
  });
});
