// Installs the dependencies on a fresh clone, and again when the lock file has changed.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const root = new URL('..', import.meta.url);
const readJson = (name) =>
  fs.existsSync(new URL(name, root)) ? JSON.parse(fs.readFileSync(new URL(name, root), 'utf8')) : undefined;

const wanted = readJson('package-lock.json').packages;
const installed = readJson('node_modules/.package-lock.json')?.packages ?? {};
const isMissing = ([name, { version, optional }]) => name !== '' && !optional && installed[name]?.version !== version;

// No dependency needs its install script: esbuild's binary comes as a package. The other switches undo what an outer
// `npm install --global` or `npm pack --dry-run` has put in the environment.
const INSTALL = 'npm ci --include=dev --ignore-scripts --global=false --location=project --dry-run=false --prefix .';

if (Object.entries(wanted).some(isMissing))
  execSync(INSTALL, { cwd: root, stdio: ['ignore', process.stderr, 'inherit'] });
