// Starts the embedded VS Code on loopback, in a fresh profile, with the packaged extension installed.
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { installEmbeddedEditor } from './install.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const VSIX = path.join(ROOT, 'regexwright.vsix');

const START_LIMIT_MS = 60_000;
const QUIET_WINDOW = {
  'chat.disableAIFeatures': true,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'git.enabled': false,
  // The command line's switch does not reach the built-in extensions.
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
};
const LOGIN_PAGE = {
  WELCOME: 'VS Code with Regexwright',
  LOGIN_BELOW: '',
  LOGIN_PASSWORD: 'Enter the password that npm start printed in your terminal.',
};

/**
 * Resolves to `{ url, stop }`. The editor has a terminal, so leave `password` out only where the server lives no longer
 * than one test run. `extraExtensions` are folders to install beside the extension.
 */
export async function startEmbeddedEditor({
  password,
  settings = {},
  extraExtensions = [],
  env = {},
  trust = false,
} = {}) {
  const { node, entry } = installEmbeddedEditor();
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'regexwright-profile-'));
  const inProfile = (...parts) => path.join(profile, ...parts);
  fs.mkdirSync(inProfile('data', 'User'), { recursive: true });
  fs.writeFileSync(inProfile('data', 'User', 'settings.json'), JSON.stringify({ ...QUIET_WINDOW, ...settings }));
  fs.writeFileSync(inProfile('config.yaml'), password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n', {
    mode: 0o600,
  });
  fs.writeFileSync(inProfile('login.json'), JSON.stringify(LOGIN_PAGE));
  for (const folder of extraExtensions)
    fs.cpSync(folder, inProfile('extensions', path.basename(folder)), { recursive: true });

  const args = [
    entry,
    '--user-data-dir',
    inProfile('data'),
    '--extensions-dir',
    inProfile('extensions'),
    '--config',
    inProfile('config.yaml'),
  ];
  // code-server lets these variables override its arguments, and with them the address and the password.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^(?:PORT|PASSWORD|HASHED_PASSWORD|CODE_SERVER_\w+|VSCODE_\w+)$/.test(key),
  );
  const options = { env: { ...Object.fromEntries(inherited), ...env, EXTENSIONS_GALLERY: '{}' } };
  execFileSync(node, [...args, '--install-extension', VSIX], { ...options, stdio: 'pipe' });

  const flags = [
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
    '--i18n',
    inProfile('login.json'),
    ...(trust ? [] : ['--disable-workspace-trust']),
  ];
  const server = spawn(node, [...args, ...flags], { ...options, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = () => {
    process.off('exit', stop);
    try {
      process.kill(-server.pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => process.exit(128 + os.constants.signals[signal]));
  return { url: await addressOf(server), stop };
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    const fail = (cause) => reject(new Error(`The embedded VS Code ${cause}:\n${output}`));
    const timer = setTimeout(fail, START_LIMIT_MS, 'did not start in time');
    const read = (chunk) => {
      output = (output + chunk).slice(-10_000);
      const url = /listening on (http:\S+)/.exec(output)?.[1];
      if (!url) return;
      clearTimeout(timer);
      resolve(url);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => {
      clearTimeout(timer);
      fail('ended');
    });
  });
}
