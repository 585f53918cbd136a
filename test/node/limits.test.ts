import assert from 'node:assert/strict';
import { project } from '../support/command-line';

const doubled = Array.from({ length: 40 }, (_, step) => `const s${step + 1} = s${step} + s${step};`).join('\n');

describe('limits', () => {
  const PAST_A_LIMIT = {
    'groups.js': [`/${'('.repeat(20_000)}${')'.repeat(20_000)}/`, /nested more than 200/],
    'stars.js': [`/${'a*'.repeat(3000)}b/`, /units of work/],
    'alternatives.js': [
      `/^(?:${Array.from({ length: 20_000 }, (_, index) => `word${index}`).join('|')})+$/`,
      /longer than 100,000/,
    ],
    'brackets.js': [`x = ${'['.repeat(50_000)}${']'.repeat(50_000)}`, /code is nested too deeply/],
    'doubled.js': [`const s0 = 'ab';\n${doubled}\nnew RegExp(s40)`, /more than 20,000 pieces/],
    'long.py': [
      `import re\n${'x = [f(a, b) + 1, g(c)]\n'.repeat(50_000)}`,
      /limit of 2,500,000 steps, which ran out near line \d\d,\d{3}\./,
    ],
    'huge.js': ['x = /a/;\n'.repeat(600_000), /longer than 5,000,000/],
  };

  it('are named, and the other files are still checked', () => {
    const files = Object.fromEntries(Object.entries(PAST_A_LIMIT).map(([name, [code]]) => [name, code]));
    const {
      files: reports,
      rules,
      stderr,
    } = project({ ...files, 'counts.js': '/(?:(?:a{1000}){1000}){1000}/', 'zzz.js': '/^(a+)+$/' }).check();
    for (const [name, [, message]] of Object.entries(PAST_A_LIMIT)) {
      assert.deepEqual(rules[name], ['not-analyzed'], name);
      assert.match(reports.find(({ path }) => path === name).findings[0].message, message);
    }
    assert.deepEqual([rules['counts.js'], rules['zzz.js'], stderr], [[], ['nested-quantifier'], '']);
  });
});
