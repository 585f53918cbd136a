// Opens examples/ with the extension: in desktop VS Code where there is one, else in the embedded one.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { findOnPath } from './vscode/install.mjs';
import { ROOT, startEmbeddedEditor } from './vscode/server.mjs';

const examples = path.join(ROOT, 'examples');
const desktop = findOnPath('code');

if (desktop) {
  // A development window leaves the user's own extensions as they are.
  const args = ['--new-window', `--extensionDevelopmentPath=${path.resolve(ROOT)}`, examples];
  const shell = process.platform === 'win32';
  const quoted = (text) => (shell ? `"${text}"` : text);
  process.exitCode = spawnSync(quoted(desktop), args.map(quoted), { stdio: 'inherit', shell }).status ?? 1;
} else {
  const password = randomBytes(12).toString('hex');
  const { url } = await startEmbeddedEditor({ password });
  console.log(`\nVS Code with Regexwright is running at\n\n  ${url}?folder=${encodeURIComponent(examples)}\n`);
  console.log(`Password: ${password}\nPress Ctrl+C to stop it.`);
}
