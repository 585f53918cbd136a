// Examples as a test file for pytest.
import { moduleOf } from '../../regex/dialects/python/flags';
import { compileCall, textString } from '../../regex/dialects/python/writing/literal';
import { keyOf } from '../../regex/flag-key';
import type { Work } from '../state';

export function pytestCode({ pattern, flags, examples }: Work): string {
  const key = keyOf(flags);
  const { call = 'search', isBytes = false } = key;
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
  const head = [`import ${moduleOf(key)}`, '', 'import pytest', '', `PATTERN = ${compileCall(pattern, key)}`];
  return [...head, ...test('matches', ''), ...test('rejects', 'not '), ''].join('\n');
}
