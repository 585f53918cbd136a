import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../scripts/vscode/server.mjs';

export const CLI = path.join(ROOT, 'dist', 'cli.js');

export function scratchFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'regexwright-bench-')));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The exports of core.ts, bundled as the product is: a loader that keeps modules apart would slow every call. */
export function loadCore() {
  const outfile = path.join(scratchFolder(), 'core.cjs');
  buildSync({ entryPoints: [path.join(ROOT, 'bench', 'core.ts')], outfile, bundle: true, platform: 'node' });
  return createRequire(import.meta.url)(outfile);
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export async function timed(count, work) {
  const times = [];
  for (let round = 0; round < count; round++) {
    const start = performance.now();
    await work(round);
    times.push(performance.now() - start);
  }
  return times;
}

export function megabytesOf(pid) {
  return execFileSync('ps', ['-o', 'rss=', '-p', String(pid)]) / 1024;
}

const PEAK_MEMORY_PROBE = path.join(ROOT, 'bench', 'peak-memory.cjs');

/** The run of median length: its wall time, its peak memory in MB, and its output. */
export function timeProcess(args, { runs = 3, cwd, env } = {}) {
  const results = Array.from({ length: runs }, () => {
    const start = performance.now();
    const { stdout, stderr, status } = spawnSync(process.execPath, ['--require', PEAK_MEMORY_PROBE, ...args], {
      cwd,
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    const ms = performance.now() - start;
    if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
    return { ms, stdout, megabytes: Math.max(...[...stderr.matchAll(/^peak (\d+)/gm)].map((peak) => peak[1] / 1024)) };
  });
  return results.sort((a, b) => a.ms - b.ms)[runs >> 1];
}

export function timeCheck(folder, options) {
  const run = timeProcess([CLI, 'check', '--format', 'json', folder], options);
  return { ...run, files: JSON.parse(run.stdout).files };
}

export function report(label, value) {
  console.log(`  ${label.padEnd(58)} ${value}`);
}
