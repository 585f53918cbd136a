// The schema of the settings, from the rules.
import { CALLS } from '../../src/regex/flag-key';
import { SETTABLE_LEVELS, UNICODE_POLICIES } from '../../src/rules/engine/config';
import { UNSET_LEVEL } from '../../src/rules/engine/editor-settings';
import { DECLARED_NAME } from '../../src/rules/engine/patterns-config';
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

/** A setting for each rule, since Settings searches no keys inside an object. */
const levels = RULES.map(({ id, level, summary }): [string, object] => [
  `level.${id}`,
  {
    type: 'string',
    enum: [UNSET_LEVEL, ...SETTABLE_LEVELS],
    enumDescriptions: [`The level in Regexwright: Rules, or else ${level}.`, ...SETTABLE_LEVELS.map(() => '')],
    default: UNSET_LEVEL,
    description: `${summary} By default ${id} is ${level === 'information' ? level : `${level === 'error' ? 'an' : 'a'} ${level}`}.`,
  },
]);

const general = {
  rules: {
    ...rules,
    markdownDescription:
      'The levels of several rules in one place. The setting of a single rule wins over this, and `regexwright.json` over both.',
  },
  requireUnicodeFlag,
  exclude,
  targets,
  codeLens,
};

export const settings = Object.fromEntries(
  [...Object.entries(general), ...levels].map(([name, schema], order) => [
    `regexwright.${name}`,
    // Those without an order come last, by their names.
    { ...schema, scope: 'resource', order: name in general ? order : undefined },
  ]),
);

const declaredName = {
  type: 'string',
  pattern: DECLARED_NAME.source,
  patternErrorMessage: 'A name, which may have dots and a *.',
};

const call = {
  enum: CALLS,
  default: 'search',
  description: 'Where in a text the pattern has to match.',
  enumDescriptions: ['Anywhere.', 'At the start.', 'As the whole text.'],
};

function declarations(description: string, nameKey: string, others: object): object {
  const properties = { [nameKey]: declaredName, ...others };
  const entry = { type: 'object', additionalProperties: false, required: [nameKey], properties };
  return { type: 'array', description, items: { anyOf: [declaredName, entry] } };
}

const patterns = {
  type: 'object',
  description: "Where the project's strings are regexes, although no call of an engine shows it.",
  additionalProperties: false,
  properties: {
    arguments: declarations('Functions that take a pattern, such as "route" or "page.find*".', 'function', {
      index: { type: 'integer', minimum: 0, default: 0, description: 'Which argument is the pattern, from 0.' },
      call,
    }),
    variables: declarations('Variables, properties and fields that hold a pattern, such as "*_PATTERN".', 'name', {
      call,
    }),
  },
};

const overrides = {
  type: 'array',
  description: 'Other levels for some files. Where several entries name a file, the later one wins.',
  items: {
    type: 'object',
    additionalProperties: false,
    required: ['files', 'rules'],
    properties: {
      files: { type: 'array', items: exclude.items, minItems: 1, description: 'Globs, such as "test" or "*.spec.js".' },
      rules: { $ref: '#/properties/rules' },
    },
  },
};

export const projectSchema = {
  title: 'regexwright.json',
  type: 'object',
  allowComments: true,
  allowTrailingCommas: true,
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    extends: {
      type: 'string',
      minLength: 1,
      description: 'The path of a file to start from, such as "../regexwright.json". This file wins over it.',
    },
    rules,
    overrides,
    requireUnicodeFlag,
    exclude,
    targets: { ...targets, type: ['string', 'array'], items: { type: 'string' } },
    patterns,
  },
};
