import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CLI } from './language-client';

const folders = [];
process.on('exit', () => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

export const withSlashes = (file) => file.replaceAll(path.sep, '/');

/** For a test that needs symbolic links or file modes. Windows has no modes, and links only with a privilege. */
export const itOnPosix = (title, test) => (process.platform === 'win32' ? it.skip : it)(title, test);

/** A folder with the given files, and the built command line to run in it under a heap of 1 GB. */
export function project(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'regexwright-project-')));
  folders.push(folder);
  const pathOf = (name) => path.join(folder, name);
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(pathOf(name)), { recursive: true });
    fs.writeFileSync(pathOf(name), contents);
  }
  const spawn = (subfolder, args) =>
    spawnSync(process.execPath, ['--max-old-space-size=1024', ...args], {
      cwd: pathOf(subfolder),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
  const runIn = (subfolder, ...args) => spawn(subfolder, [CLI, ...args]);
  /** As on a machine with so many cores, which decides the number of threads. */
  const runOnCores = (cores, ...args) =>
    spawn('.', [
      '--import',
      `data:text/javascript,import os from 'os'; os.availableParallelism = () => ${cores}`,
      CLI,
      ...args,
    ]);
  const run = (...args) => runIn('.', ...args);
  const check = (...args) => {
    const result = run('check', '--format', 'json', ...args);
    const files = JSON.parse(result.stdout).files.map((file) => ({ ...file, path: withSlashes(file.path) }));
    return {
      ...result,
      files,
      rules: Object.fromEntries(files.map((file) => [file.path, file.findings.map(({ rule }) => rule)])),
    };
  };
  return { folder, pathOf, run, runIn, runOnCores, check, read: (name) => fs.readFileSync(pathOf(name)) };
}
