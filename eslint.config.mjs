import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/ that each one may import from. docs/architecture.md says why. */
const LAYERS = {
  regex: [],
  source: ['regex'],
  rules: ['regex', 'source', 'refactors'],
  refactors: ['regex', 'source'],
  library: [],
  project: ['regex', 'source', 'rules'],
  server: ['regex', 'source', 'rules', 'refactors', 'library', 'project', 'tester/messages'],
  cli: ['regex', 'source', 'rules', 'refactors', 'library', 'project', 'server'],
  tester: ['regex', 'library'],
  editor: ['library', 'server/protocol', 'tester/messages'],
};
const WITHOUT_IO = ['regex', 'source', 'rules', 'refactors', 'library', 'tester'];

function importLimits([folder, allowed]) {
  const others = Object.keys(LAYERS).filter((other) => other !== folder);
  const exceptions = allowed.map((path) => `(?!${path}(?:/|$))`).join('');
  const patterns = [
    {
      regex: `^(?:\\.\\./)+${exceptions}(?:${others.join('|')})/`,
      message: `src/${folder} may import only from: ${allowed.join(', ') || 'itself'}.`,
    },
    ...(folder === 'editor' ? [] : [{ regex: '^vscode$', message: 'Only src/editor talks to VS Code.' }]),
    ...(WITHOUT_IO.includes(folder)
      ? [{ regex: '^(?:node:|vscode-)', message: `src/${folder} does no I/O and knows no protocol.` }]
      : []),
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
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
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidOperator: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  ...Object.entries(LAYERS).map(importLimits),
);
