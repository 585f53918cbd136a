// Prepares the suite that runs inside VS Code, for the embedded editor and for the desktop one.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../scripts/vscode/server.mjs';

/** Bundles the tests beside the project's node_modules, where the extension host finds mocha. Returns the entry. */
export function buildSuite() {
  const outdir = path.join(ROOT, '.test-output', 'suite');
  fs.rmSync(outdir, { recursive: true, force: true });
  buildSync({
    absWorkingDir: ROOT,
    entryPoints: ['test/editor/inside/*.test.ts', 'test/editor/inside/index.ts'],
    outdir,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  return path.join(outdir, 'index.js');
}

const folders = [];
process.on('exit', () => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A folder with the given files, which is removed when the process ends. */
export function temporaryWorkspace(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'regexwright-workspace-')));
  folders.push(folder);
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return folder;
}

export async function keepPictureOfFailure({ state, title }, page) {
  if (state === 'failed')
    await page.screenshot({ path: path.join(ROOT, '.test-output', `${title.replace(/\W+/g, '-')}.png`) });
}
