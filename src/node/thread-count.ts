// How many threads should check files. Each has to warm up the same code, and V8 keeps a second core busy for it,
// compiling and collecting garbage. So the other half of the cores pays only in a long run.

export interface Progress {
  readonly total: number;
  readonly done: number;
  readonly elapsedMs: number;
}

const MAX_THREADS = 4;
const JOBS_PER_THREAD = 12;
/** The first files run on cold code, and say little about the rest. */
const TRIAL_MS = 1_000;
const LONG_RUN_MS = 5_000;

export function threadCountFor(cores: number, { total, done, elapsedMs }: Progress): number {
  const left = total - done;
  const isLong = elapsedMs >= TRIAL_MS && elapsedMs * left >= LONG_RUN_MS * done;
  return Math.max(1, Math.floor(Math.min(isLong ? cores : cores / 2, MAX_THREADS, total / JOBS_PER_THREAD)));
}
