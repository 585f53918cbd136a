// VS Code's own tokenizer, with its JavaScript and TypeScript grammars and the extension's.
import fs from 'node:fs';
import path from 'node:path';
import * as oniguruma from 'vscode-oniguruma';
import * as textmate from 'vscode-textmate';
import { contributes } from '../../package.json';

const ROOT = path.join(__dirname, '../..');
const builtIn = (name) => path.join(ROOT, 'node_modules/tm-grammars/grammars', `${name}.json`);
const FILES = {
  'source.js': builtIn('javascript'),
  'source.js.jsx': builtIn('jsx'),
  'source.ts': builtIn('typescript'),
  'source.tsx': builtIn('tsx'),
  ...Object.fromEntries(contributes.grammars.map((grammar) => [grammar.scopeName, path.join(ROOT, grammar.path)])),
};

const onigLib = oniguruma
  .loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
  .then(() => oniguruma);

function registry(withInjections) {
  return new textmate.Registry({
    onigLib,
    loadGrammar: async (scope) =>
      FILES[scope] ? textmate.parseRawGrammar(fs.readFileSync(FILES[scope], 'utf8'), FILES[scope]) : null,
    getInjections: (scope) =>
      contributes.grammars
        .filter(({ injectTo }) => withInjections && injectTo?.includes(scope))
        .map(({ scopeName }) => scopeName),
  });
}

const registries = { with: registry(true), without: registry(false) };

/** For each line, its tokens as `[text, innermost scope]`. */
export async function tokenize(code, scope, injections = 'with') {
  const grammar = await registries[injections].loadGrammar(scope);
  let state = textmate.INITIAL;
  return code.split('\n').map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex), scopes.at(-1)]);
  });
}
