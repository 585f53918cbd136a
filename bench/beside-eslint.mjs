// The whole `check` process beside ESLint with eslint-plugin-regexp's recommended rules, on the same files.
import fs from 'node:fs';
import path from 'node:path';
import { CLI, percentile, scratchFolder, timeCheck, timeProcess } from './measuring.mjs';
import { peerFolder } from './packages.mjs';

const LATER_RUNS = 3;
const SCRIPT = /\.[cm]?[jt]s$/;
const TYPESCRIPT = /ts$/;

/** TypeScript's parser is slow to load, so only a project that needs it has it. */
function configFor(scripts) {
  const peer = (name) => `require(${JSON.stringify(path.join(peerFolder(), name))})`;
  const parts = [
    '{ linterOptions: { noInlineConfig: true } }',
    `${peer('eslint-plugin-regexp')}.configs.recommended`,
    ...(scripts.some((file) => TYPESCRIPT.test(file))
      ? [`{ files: ['**/*ts'], languageOptions: { parser: ${peer('@typescript-eslint/parser/dist')} } }`]
      : []),
  ];
  const file = path.join(scratchFolder(), 'eslint.config.cjs');
  fs.writeFileSync(file, `module.exports = [${parts.join(', ')}];`);
  return file;
}

/**
 * The files that `check` reports on, and the times of both tools in ms. Both keep a compile cache, which is empty for the
 * `first` run. `later` is the median of the runs after it. The tools take turns, since a machine's speed drifts.
 */
export function besideESLint(folder) {
  const { files } = timeCheck(folder, { runs: 1 });
  const scripts = files.map((file) => path.relative(folder, file.path)).filter((file) => SCRIPT.test(file));
  const eslint = [path.join(peerFolder(), 'eslint/bin/eslint.js'), '--config', configFor(scripts), '--format', 'json'];
  const options = { runs: 1, cwd: folder, env: { ...process.env, NODE_COMPILE_CACHE: scratchFolder() } };
  const [first, ...later] = Array.from({ length: 1 + LATER_RUNS }, () => ({
    ours: timeProcess([CLI, 'check'], options).ms,
    eslint: timeProcess([...eslint, ...scripts], options).ms,
  }));
  const median = (tool) =>
    percentile(
      later.map((run) => run[tool]),
      0.5,
    );
  return { files, first, later: { ours: median('ours'), eslint: median('eslint') } };
}

export function ratioText({ ours, eslint }) {
  return `${(eslint / ours).toFixed(1)}x (${(eslint / 1000).toFixed(2)} s / ${(ours / 1000).toFixed(2)} s)`;
}

export function sizeText(files) {
  return `${files.length} files, ${files.flatMap(({ regexes }) => regexes).length} regexes`;
}
