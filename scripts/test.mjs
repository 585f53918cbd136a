// npm test: the tests in VS Code, which mostly wait for one thing after another, and beside them the unit tests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { HAS_EMBEDDED_EDITOR } from './vscode/install.mjs';

/** Each process starts a CPython of its own, so more gain little. */
const MAX_JOBS = 4;

// The tests start the same programs hundreds of times.
const bytecode = fs.mkdtempSync(path.join(os.tmpdir(), 'regexwright-bytecode-'));
process.env.NODE_COMPILE_CACHE = bytecode;
process.on('exit', () => fs.rmSync(bytecode, { recursive: true, force: true }));

/** In the background a command yields the processor, and its output is held back. */
async function run(command, { inBackground = false } = {}) {
  const child = spawn(inBackground && process.platform !== 'win32' ? `nice -n 10 ${command}` : command, {
    cwd: new URL('..', import.meta.url),
    shell: true,
    stdio: inBackground ? 'pipe' : 'inherit',
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  return { isOk: status === 0, output: Buffer.concat(output) };
}

const installing = HAS_EMBEDDED_EDITOR ? run('node scripts/install-editor.mjs') : Promise.resolve({ isOk: true });
const isPackaged = (await run('npm run -s package')).isOk;
const jobs = Math.min(MAX_JOBS, os.availableParallelism());
const suites = isPackaged
  ? await Promise.all([
      installing.then((install) => (install.isOk ? run('npm run -s test:editor') : install)),
      run(`npm run -s test:unit -- --parallel --jobs ${jobs}`, { inBackground: true }),
    ])
  : [];
for (const { output = '' } of suites) process.stdout.write(output);
process.exitCode = isPackaged && suites.every(({ isOk }) => isOk) ? 0 : 1;
