// Node's own compile cache is written before a module runs, and so lacks nearly all its functions, which V8 compiles at
// their first call. This one is written after a run.
import fs from 'node:fs';
import vm from 'node:vm';

export interface Cache {
  readonly file: string;
  /** Tells one source from another. V8 itself compares only their lengths. */
  readonly digest: string;
}

/** By then a run has called most of what any run calls. */
const FULL_RUN_MS = 2_000;
const MAX_HEADER_LENGTH = 200;

export class CachedScript {
  private readonly script: vm.Script;
  /** How long the run that wrote the cache had worked. */
  private savedAfterMs: number;

  constructor(
    source: string,
    filename: string,
    private readonly cache: Cache | undefined,
  ) {
    const stored = cache && storedIn(cache);
    this.script = new vm.Script(source, { filename, cachedData: stored?.bytecode });
    this.savedAfterMs = stored && !this.script.cachedDataRejected ? stored.workedMs : 0;
  }

  run(): unknown {
    return this.script.runInThisContext();
  }

  /** Replaces the cache only after a much longer run, which will have compiled more. */
  save(workedMs: number): void {
    if (!this.cache || Math.min(workedMs, FULL_RUN_MS) < 2 * this.savedAfterMs) return;
    this.savedAfterMs = Math.ceil(workedMs);
    const { file, digest } = this.cache;
    const draft = `${file}.${process.pid}`;
    try {
      const bytes = Buffer.concat([Buffer.from(`${digest} ${this.savedAfterMs}\n`), this.script.createCachedData()]);
      // V8 has no checksum for it, so it gets its name only when it is whole.
      fs.writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
      fs.renameSync(draft, file);
    } catch {
      // A full or read-only disk costs only time.
      fs.unlink(draft, () => {});
    }
  }
}

/** It is code in a shared folder, so only the user's own file counts. */
function storedIn({ file, digest }: Cache): { workedMs: number; bytecode: Buffer } | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW);
    if (process.getuid && fs.fstatSync(descriptor).uid !== process.getuid()) return undefined;
    const bytes = fs.readFileSync(descriptor);
    const [header, writtenFor, ms] = /^(\S+) (\d+)\n/.exec(bytes.toString('latin1', 0, MAX_HEADER_LENGTH)) ?? [];
    return header && writtenFor === digest
      ? { workedMs: Number(ms), bytecode: bytes.subarray(header.length) }
      : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
