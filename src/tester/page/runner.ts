// Runs jobs in a worker, and ends the worker where one takes too long. The page itself never runs a user's pattern.
import type { Job, JobResult } from '../worker/jobs';

/** The worker's bundle, put in by the build: a webview can start a worker only from a blob. */
declare const WORKER_SOURCE: string;

export const TIME_LIMIT_MS = 1000;
/** A job that is this old when the next arrives is not waited for. */
const PATIENCE_MS = 100;

export type RunOutcome = JobResult | { readonly kind: 'stopped' };

export class Runner {
  private readonly url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  private worker = this.startWorker();
  private running: Job | undefined;
  private waiting: Job | undefined;
  private timer: number | undefined;

  constructor(private readonly onOutcome: (job: Job, outcome: RunOutcome) => void) {}

  /** Only the latest job is answered. */
  run(job: Job): void {
    if (!this.running) {
      this.running = job;
      this.worker.postMessage(job);
      this.stopAfter(TIME_LIMIT_MS);
      return;
    }
    if (!this.waiting) this.stopAfter(PATIENCE_MS);
    this.waiting = job;
  }

  private stopAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.replaceWorker({ kind: 'stopped' });
    }, delay);
  }

  private replaceWorker(outcome: RunOutcome): void {
    this.worker.terminate();
    this.worker = this.startWorker();
    this.finish(outcome);
  }

  private finish(outcome: RunOutcome): void {
    const { running, waiting } = this;
    clearTimeout(this.timer);
    this.running = this.waiting = undefined;
    if (waiting) this.run(waiting);
    else if (running) this.onOutcome(running, outcome);
  }

  private startWorker(): Worker {
    const worker = new Worker(this.url);
    worker.addEventListener('message', ({ data }: MessageEvent<JobResult>) => {
      if (worker === this.worker) this.finish(data);
    });
    worker.addEventListener('error', ({ message }) => {
      if (worker === this.worker && this.running) this.replaceWorker({ kind: 'failed', message });
    });
    return worker;
  }
}
