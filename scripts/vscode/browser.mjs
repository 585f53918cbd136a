// A browser for the embedded VS Code, which can reach nothing but loopback.
import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { cachedInstall, findOnPath } from './install.mjs';

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('No Chromium was found. Put one on PATH, or name one in CHROMIUM_PATH.');
  const folder = path.join(cachedInstall('chromium', ['@sparticuz/chromium@147.0.0']), '@sparticuz', 'chromium', 'bin');
  const binary = path.join(folder, 'chromium');
  if (!fs.existsSync(binary)) {
    fs.writeFileSync(`${binary}.part`, brotliDecompressSync(fs.readFileSync(`${binary}.br`)), { mode: 0o755 });
    fs.renameSync(`${binary}.part`, binary);
  }
  return binary;
}

export function launchBrowser() {
  const executablePath =
    process.env.CHROMIUM_PATH || findOnPath('chromium', 'chromium-browser', 'google-chrome') || packagedChromium();
  return chromium.launch({
    executablePath,
    args: [...ARGS, '--disable-gpu', '--disable-software-rasterizer', '--in-process-gpu'],
  });
}
