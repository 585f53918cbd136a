// The schema of the settings, from the rules.
import { SETTABLE_LEVELS, UNICODE_POLICIES } from '../../src/rules/engine/config';
import { RULES } from '../../src/rules/engine/registry';

const rules = {
  type: 'object',
  default: {},
  markdownDescription: 'The level of each rule: `off`, `hint`, `information`, `warning` or `error`.',
  additionalProperties: false,
  properties: Object.fromEntries(
    RULES.map(({ id, level, summary }) => [
      id,
      { type: 'string', enum: SETTABLE_LEVELS, default: level, description: summary },
    ]),
  ),
};

const requireUnicodeFlag = {
  type: 'string',
  enum: UNICODE_POLICIES,
  default: 'whenItMatters',
  description: 'When missing-unicode-flag reports a regex that has neither u nor v.',
  enumDescriptions: [
    'Where the flag changes what the pattern matches.',
    'Every regex, unless it is written in surrogates.',
  ],
};

export const settings = {
  'regexwright.rules': { ...rules, scope: 'resource' },
  'regexwright.requireUnicodeFlag': { ...requireUnicodeFlag, scope: 'resource' },
};
