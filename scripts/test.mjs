// npm test: the unit tests on several cores while VS Code installs, and then the tests in VS Code.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import { HAS_EMBEDDED_EDITOR } from './vscode/install.mjs';

/** Each process starts a CPython of its own, so more gain little. */
const MAX_JOBS = 4;

async function runTogether(...commands) {
  const options = { cwd: new URL('..', import.meta.url), shell: true, stdio: 'inherit' };
  const endings = await Promise.all(commands.map((command) => once(spawn(command, options), 'close')));
  if (endings.some(([status]) => status !== 0)) process.exit(1);
}

await runTogether('npm run -s package');
await runTogether(
  `npm run -s test:unit -- --parallel --jobs ${Math.min(MAX_JOBS, os.availableParallelism())}`,
  ...(HAS_EMBEDDED_EDITOR ? ['node scripts/install-editor.mjs'] : []),
);
await runTogether('npm run -s test:editor');
