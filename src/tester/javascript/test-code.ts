// Examples as a test file.
import { visibleText } from '../../text/quoting';
import { regexCode } from '../dialect';
import type { TesterState, Work } from '../state';

const IMPORTS: Readonly<Record<TesterState['framework'], readonly string[]>> = {
  Jest: [],
  Vitest: ["import { expect, test } from 'vitest';", ''],
  'node:test': ["import assert from 'node:assert/strict';", "import { test } from 'node:test';", ''],
};

export function testCode({ pattern, flags, examples }: Work, framework: TesterState['framework']): string {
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
  const helper = `const matches = (text) => ${regexCode(pattern, flags)}.test(text);`;
  return [
    ...IMPORTS[framework],
    helper,
    ...loop('matches', examples.matches, true),
    ...loop('rejects', examples.rejects, false),
    '',
  ].join('\n');
}
