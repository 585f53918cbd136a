import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CORE = ['text', 'regex', 'site'];
const WAY_IN = [...CORE, 'rules', 'refactors', 'library', 'service', 'node'];

/** The folders of src/ that each one may import from. docs/architecture.md says why. */
const LAYERS = {
  text: [],
  regex: ['text', 'library/formats', 'library/catalog', 'library/pattern'],
  site: ['text', 'regex'],
  flow: CORE,
  languages: [...CORE, 'flow'],
  refactors: [...CORE, 'flow', 'languages', 'library'],
  rules: [...CORE, 'flow', 'languages', 'refactors'],
  library: [],
  tester: ['text', 'regex', 'library'],
  service: [...CORE, 'languages', 'refactors', 'rules', 'library', 'tester/messages'],
  node: [...CORE, 'rules', 'service'],
  server: [...WAY_IN, 'tester/messages'],
  cli: [...WAY_IN, 'server', 'tester'],
  eslint: WAY_IN,
  editor: ['text', 'library', 'server/protocol', 'tester/messages', 'tester/validation'],
};
const WITH_IO = ['node', 'server', 'cli', 'eslint', 'editor'];
const ON_TERMS = ['terms', 'matcher', 'automaton', 'backtracking'].map((folder) => `src/regex/${folder}/**`);

const NO_PARSER = { regex: '^typescript$', message: "Only a language's own folders see its parser." };
const NO_LANGUAGE = {
  regex: '(?:^|/)languages/',
  message: "A shared rule reads a site's facts, and knows no language.",
};
const NO_READER = { ...NO_LANGUAGE, message: 'The service reaches a language through support/registry.ts.' };
const IN_JAVASCRIPT_DIALECT = ['src/regex/dialects/javascript/**'];
const NO_REGEXPP = {
  regex: 'regexpp',
  message: "Only JavaScript's dialect sees regexpp. The tree is regex/syntax/ast.",
};
const NO_SYNTAX = {
  regex: '/(?:dialects|syntax)/',
  message: 'The matcher and the analysis depend on terms and spans, and on no syntax tree.',
};

/** The dialects besides JavaScript's. Each is also the name of its language's folders. */
const OTHER_DIALECTS = ['python', 'go', 'java', 'php'];
const OWN_DIALECT = [`src/**/{javascript,schema,${OTHER_DIALECTS.join()}}/**`];
const DIALECT_ID = `Literal[value=/^(?:javascript|${OTHER_DIALECTS.join('|')})$/]`;
const DIALECT = ':matches([name=/^(?:dialect|id)$/], [property.name=/^(?:dialect|id)$/])';
const NO_DIALECT_NAME = {
  selector: `:matches(BinaryExpression, SwitchStatement):has(> ${DIALECT}):has(> ${DIALECT_ID}, > SwitchCase > ${DIALECT_ID})`,
  message: 'Shared code asks a dialect for its features and semantics, and never compares its name.',
};
const NO_DIALECT_CODE = {
  selector: 'ImportDeclaration[importKind="value"][source.value=/dialects.(?!javascript|registry)/]',
  message: 'Shared code reaches a dialect through a regex or the registry, so that it loads only when it is needed.',
};
const NO_BARE_LETTERS = {
  selector:
    'CallExpression[callee.name=/^(?:tryParse|parseRegex|readFlags)$/] > MemberExpression:last-child[property.name=/^(?:text|certainFlags)$/]',
  message: "Letters alone are JavaScript's flags. Pass the key, which names the dialect.",
};

/** `more` are further limits. ESLint does not merge a rule's options, so each entry has to list them all. */
function importLimits(folder, files = [`src/${folder}/**`], more = [NO_PARSER]) {
  const allowed = LAYERS[folder];
  const others = Object.keys(LAYERS).filter((other) => other !== folder);
  const exceptions = allowed.map((path) => `(?!${path}(?:/|$))`).join('');
  const patterns = [
    {
      regex: `^(?:\\.\\./)+${exceptions}(?:${others.join('|')})/`,
      message: `src/${folder} may import only from: ${allowed.join(', ') || 'itself'}.`,
    },
    ...(files === IN_JAVASCRIPT_DIALECT ? [] : [NO_REGEXPP]),
    ...(folder === 'editor' ? [] : [{ regex: '^vscode$', message: 'Only src/editor talks to VS Code.' }]),
    ...(WITH_IO.includes(folder)
      ? []
      : [{ regex: '^(?:node:|vscode-)', message: `src/${folder} does no I/O and knows no protocol.` }]),
    ...more,
  ];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', 'examples', '.vscode-test', '.test-output'] },
  { linterOptions: { reportUnusedDisableDirectives: 'error' }, languageOptions: { globals: globals.node } },
  js.configs.recommended,
  { files: ['**/*.ts'], ignores: ['src/**'], extends: [typescript.configs.recommended] },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['test/editor/browser/**', 'bench/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidOperator: true },
      ],
      // It takes a tenth of the run, and the source declares no enum.
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    // The key knows its shortest form.
    ignores: [...OWN_DIALECT, 'src/regex/flag-key.ts'],
    rules: { 'no-restricted-syntax': ['error', NO_DIALECT_NAME, NO_DIALECT_CODE, NO_BARE_LETTERS] },
  },
  {
    files: OTHER_DIALECTS.map((id) => `src/**/${id}/**/*.ts`),
    rules: { 'no-restricted-syntax': ['error', NO_BARE_LETTERS] },
  },
  ...Object.keys(LAYERS).map((folder) => importLimits(folder)),
  importLimits('regex', IN_JAVASCRIPT_DIALECT),
  importLimits('regex', ON_TERMS, [NO_PARSER, NO_SYNTAX]),
  importLimits('rules', ['src/rules/**'], [NO_PARSER, NO_LANGUAGE]),
  ...['languages', 'rules', 'refactors'].map((folder) => importLimits(folder, [`src/${folder}/javascript/**`], [])),
  ...[...OTHER_DIALECTS, 'c-family'].map((id) => importLimits('rules', [`src/rules/${id}/**`])),
  importLimits('service', ['src/service/**'], [NO_PARSER, NO_READER]),
  importLimits('service', ['src/service/support/**']),
);
