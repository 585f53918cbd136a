// Shares files out among threads. Each thread takes the next job from one counter, so none waits for another.
import fs from 'node:fs';
import os from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { type CheckJob, jobRunner, type JobResult } from './check-job';
import { prepareFileType } from './parsers';
import { threadCountFor } from './thread-count';
import { newWriteGate, shutOnSignal, type WriteGate } from './write-gate';

interface Queue {
  readonly jobs: readonly CheckJob[];
  readonly next: Int32Array;
  readonly gate: WriteGate;
}

export interface RunOptions {
  /** False for a caller that has to stay responsive. Fixes are never made on this thread, which has to hear signals. */
  readonly usesThisThread: boolean;
  readonly onProgress?: (done: number) => void;
  readonly signal?: AbortSignal;
}

/** As in the main thread, so that both give up on the same depth of nesting. */
const STACK_MB = 1.1;

async function drain({ jobs, next, gate }: Queue, onResult: (index: number, result: JobResult) => void): Promise<void> {
  const runJob = jobRunner(gate);
  for (let index = Atomics.add(next, 0, 1), job = jobs[index]; job; job = jobs[(index = Atomics.add(next, 0, 1))]) {
    try {
      await prepareFileType(job.fileType);
    } catch (error) {
      onResult(index, { failures: [{ path: job.path, message: `not checked: ${String(error)}` }] });
      continue;
    }
    onResult(index, runJob(job));
  }
}

/** What a thread that `runJobs` has started does. */
export function serveQueue(): void {
  void drain(workerData as Queue, (index, result) => parentPort?.postMessage([index, result]));
}

/** The results, in the order of the jobs. After an abort, only those that were done. */
export async function runJobs(
  jobs: readonly CheckJob[],
  { onProgress, signal, ...options }: RunOptions,
): Promise<JobResult[]> {
  if (jobs.length === 0) return [];
  const queue: Queue = { jobs, next: new Int32Array(new SharedArrayBuffer(4)), gate: newWriteGate() };
  const writes = jobs.some(({ fix }) => fix);
  const usesThisThread = options.usesThisThread && !writes;
  const results = new Map<number, JobResult>();
  const cores = writes && nameOneFileTwice(jobs) ? 1 : os.availableParallelism();
  const stopWatching = writes ? shutOnSignal(queue.gate) : undefined;
  const workers: Worker[] = [];
  const start = performance.now();
  let crash: unknown = 'its thread ended early';

  await new Promise<void>((resolve, reject) => {
    let running = Number(usesThisThread);
    const record = (index: number, result: JobResult): void => {
      results.set(index, result);
      onProgress?.(Math.min(jobs.length, Atomics.load(queue.next, 0)));
      if (results.size === jobs.length) resolve();
      else if (!signal?.aborted) addThreads();
    };
    const addThreads = (): void => {
      const done = Math.min(jobs.length, Atomics.load(queue.next, 0));
      const wanted = threadCountFor(cores, { total: jobs.length, done, elapsedMs: performance.now() - start });
      for (; workers.length + Number(usesThisThread) < wanted; running++)
        workers.push(
          // The bundle is its own worker: its entry point calls `serveQueue` off the main thread.
          new Worker(__filename, { workerData: queue, resourceLimits: { stackSizeMb: STACK_MB } })
            .on('message', ([index, result]: [number, JobResult]) => record(index, result))
            .on('error', (error) => (crash = error))
            .on('exit', () => --running === 0 && resolve()),
        );
    };
    signal?.addEventListener('abort', () => resolve());
    addThreads();
    if (usesThisThread) drain(queue, record).then(() => --running === 0 && resolve(), reject);
    if (signal?.aborted) resolve();
  });
  stopWatching?.();
  for (const worker of workers) void worker.terminate();
  const missing = ({ path }: CheckJob): JobResult[] =>
    signal?.aborted ? [] : [{ failures: [{ path, message: `not checked: ${String(crash)}` }] }];
  return jobs.flatMap((job, index) => results.get(index) ?? missing(job));
}

/** Through hard links. Two threads must not fix such a file at once. */
function nameOneFileTwice(jobs: readonly CheckJob[]): boolean {
  const linked = jobs.flatMap(({ path }) => {
    const stats = fs.existsSync(path) ? fs.statSync(path, { bigint: true }) : undefined;
    return stats && stats.nlink > 1 ? `${stats.dev} ${stats.ino}` : [];
  });
  return new Set(linked).size < linked.length;
}
