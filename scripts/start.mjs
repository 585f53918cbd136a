// Builds the extension and opens the tour with it: in desktop VS Code where there is one, else in the embedded one.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { findOnPath } from './vscode/install.mjs';
import { ROOT, startEmbeddedEditor } from './vscode/server.mjs';

const TICK_MS = 2000;
const examples = path.join(ROOT, 'examples');
const tour = path.join(examples, 'tour.js');
const desktop = findOnPath('code');

const STEPS = [
  ['Installing dependencies, unless they are there', 'npm run -s install-if-needed'],
  ['Building the extension', desktop ? 'npm run -s build' : 'npm run -s package'],
  ...(desktop
    ? []
    : [['Installing VS Code for the browser, a minute the first time', 'node scripts/install-editor.mjs']]),
];

/** Prints a dot now and then while it runs, and the command's own output only if it fails. */
async function run(command) {
  const ticker = setInterval(() => process.stdout.write('.'), TICK_MS);
  const child = spawn(command, { cwd: ROOT, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  clearInterval(ticker);
  console.log(status === 0 ? ' done' : ' failed');
  if (status === 0) return;
  console.error(`\n$ ${command}\n${Buffer.concat(output)}`);
  process.exit(status ?? 1);
}

const heading = (index, title) => `[${index + 1}/${STEPS.length + 1}] ${title}...`;
for (const [index, [title, command]] of STEPS.entries()) {
  process.stdout.write(heading(index, title));
  await run(command);
}
console.log(heading(STEPS.length, 'Starting VS Code'));

if (desktop) {
  // A development window leaves the user's own extensions as they are.
  const args = ['--new-window', `--extensionDevelopmentPath=${path.resolve(ROOT)}`, examples, tour];
  const shell = process.platform === 'win32';
  const quoted = (text) => (shell ? `"${text}"` : text);
  process.exitCode = spawnSync(quoted(desktop), args.map(quoted), { stdio: 'inherit', shell }).status ?? 1;
} else {
  const password = randomBytes(12).toString('hex');
  // In a browser VS Code saves as one types, and trying a fix should not change the clone.
  const { url } = await startEmbeddedEditor({ password, settings: { 'files.autoSave': 'off' } });
  const payload = JSON.stringify([['openFile', `vscode-remote://${new URL(url).host}${pathToFileURL(tour).pathname}`]]);
  console.log(`\nOpen this address in a browser:\n\n  ${url}?${new URLSearchParams({ folder: examples, payload })}\n`);
  console.log(`Password: ${password}\nPress Ctrl+C to stop it.`);
}
