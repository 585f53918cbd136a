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

const exclude = {
  type: 'array',
  items: { type: 'string', minLength: 1 },
  default: [],
  description: 'Globs of files that get no findings, such as "dist" or "**/*.test.js".',
};

const targets = {
  type: 'string',
  default: '',
  description:
    'The engines that the code must run on, as a browserslist query such as "safari >= 15, node 18". It wins over ' +
    "the project's browserslist and engines.node.",
};

const codeLens = { type: 'boolean', default: false, description: 'Show a link to the tester above each regex.' };

export const settings = Object.fromEntries(
  Object.entries({ rules, requireUnicodeFlag, exclude, targets, codeLens }).map(([name, schema]) => [
    `regexwright.${name}`,
    { ...schema, scope: 'resource' },
  ]),
);

export const projectSchema = {
  title: 'regexwright.json',
  type: 'object',
  allowComments: true,
  allowTrailingCommas: true,
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    rules,
    requireUnicodeFlag,
    exclude,
    targets: { ...targets, type: ['string', 'array'], items: { type: 'string' } },
  },
};
