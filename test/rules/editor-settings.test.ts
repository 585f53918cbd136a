import assert from 'node:assert/strict';
import { readSettings } from '../../src/rules/engine/editor-settings';

describe("a rule's own setting", () => {
  it('wins over the object of all rules, unless it is left at its default', () => {
    const { config, problems } = readSettings({
      rules: { 'nested-quantifier': 'off', 'unescaped-dot': 'off' },
      level: { 'nested-quantifier': 'default', 'unescaped-dot': 'error', 'never-matches': 'loud' },
    });
    assert.deepEqual(config.rules, { 'nested-quantifier': 'off', 'unescaped-dot': 'error' });
    assert.match(problems.map(({ message }) => message).join(), /^level.never-matches must be "off", .* not "loud".$/);
  });
});
