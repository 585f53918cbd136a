// Starts the command line's bundle, with the bytecode that an earlier run has left.
import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import { performance } from 'node:perf_hooks';
import v8 from 'node:v8';
import { isMainThread } from 'node:worker_threads';
import { version } from '../../package.json';
import { CachedScript } from '../node/cached-script';
import { setEngineFlags } from './engine-flags';

/** The build sets it to a hash of the bundle. */
declare const BUNDLE_DIGEST: string;

/** A language server may be killed, and V8 drops the bytecode of what has not run for a while. */
const SAVING_DELAY_MS = 20_000;

if (isMainThread) setEngineFlags(process.argv[2]);

/** Node 22.8 has them. They pick a folder for this user and this Node, and heed NODE_DISABLE_COMPILE_CACHE. */
const { enableCompileCache, getCompileCacheDir } = module as {
  enableCompileCache?: () => unknown;
  getCompileCacheDir?: () => string | undefined;
};
enableCompileCache?.();
// Node 20 picks none, and so has a cache only in a folder that the user names.
const { NODE_COMPILE_CACHE: named, NODE_DISABLE_COMPILE_CACHE: isOff } = process.env;
const folder = getCompileCacheDir ? getCompileCacheDir() : !isOff && named;
const bundle = path.join(__dirname, 'commands.js');
// The tag stands for V8's version and flags.
const name = `regexwright-${version}-${v8.cachedDataVersionTag()}`;
const cache = folder ? { file: path.join(folder, name), digest: BUNDLE_DIGEST } : undefined;
const script = new CachedScript(fs.readFileSync(bundle, 'utf8'), bundle, cache);
if (isMainThread) {
  const save = (): void => script.save(performance.now() - performance.nodeTiming.idleTime);
  process.on('exit', save);
  setTimeout(save, SAVING_DELAY_MS).unref();
}
// The bundle takes this file for itself, so its threads start here too.
(script.run() as (...locals: unknown[]) => void)(require, __filename, __dirname);
