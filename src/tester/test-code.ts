// Examples as a test file.
import { regexLiteral } from '../regex/dialects/javascript/literal';
import { readPythonFlags } from '../regex/dialects/python/flags';
import { compileCall, textString } from '../regex/dialects/python/writing/literal';
import { visibleText } from '../text/quoting';
import type { TesterState, Work } from './state';

const IMPORTS: Readonly<Record<TesterState['framework'], readonly string[]>> = {
  Jest: [],
  Vitest: ["import { expect, test } from 'vitest';", ''],
  'node:test': ["import assert from 'node:assert/strict';", "import { test } from 'node:test';", ''],
};

/** Python's tests are for pytest, whatever the framework. */
export function testCode({ pattern, flags, examples }: Work, framework: TesterState['framework']): string {
  if (readPythonFlags(flags)) return pytestCode({ pattern, flags, examples });
  const check = (expected: boolean): string =>
    framework === 'node:test'
      ? `assert.equal(matches(text), ${String(expected)});`
      : `expect(matches(text)).toBe(${String(expected)});`;
  const loop = (verb: string, texts: readonly string[], expected: boolean): string[] =>
    texts.length === 0
      ? []
      : [
          '',
          'for (const text of [',
          ...texts.map((text) => `  ${visibleText(JSON.stringify(text))},`),
          ']) {',
          `  test(\`${verb} \${JSON.stringify(text)}\`, () => {`,
          `    ${check(expected)}`,
          '  });',
          '}',
        ];
  // Inside a function the literal is made anew for each text, so g and y carry nothing over.
  const helper = `const matches = (text) => ${regexLiteral(pattern, flags)}.test(text);`;
  return [
    ...IMPORTS[framework],
    helper,
    ...loop('matches', examples.matches, true),
    ...loop('rejects', examples.rejects, false),
    '',
  ].join('\n');
}

function pytestCode({ pattern, flags, examples }: Pick<Work, 'pattern' | 'flags' | 'examples'>): string {
  const { call = 'search', isBytes = false } = readPythonFlags(flags) ?? {};
  const test = (verb: keyof typeof examples, negation: string): string[] =>
    examples[verb].length === 0
      ? []
      : [
          '',
          '',
          '@pytest.mark.parametrize("text", [',
          ...examples[verb].map((text) => `    ${textString(text, isBytes)},`),
          '])',
          `def test_${verb}(text):`,
          `    assert ${negation}PATTERN.${call}(text)`,
        ];
  const head = ['import re', '', 'import pytest', '', `PATTERN = ${compileCall(pattern, flags)}`];
  return [...head, ...test('matches', ''), ...test('rejects', 'not '), ''].join('\n');
}
