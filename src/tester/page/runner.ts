// Runs jobs in a worker, and ends the worker where one takes too long. The page itself never runs a user's pattern.
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { JobName, RequestOf, ResultOf } from '../worker/jobs';

/** The worker's bundle, put in by the build: a webview can start a worker only from a blob. */
declare const WORKER_SOURCE: string;

/** Only `run` is unbounded. The other jobs count steps, and have a limit only as a last resort. */
const TIME_LIMITS_MS: Readonly<Record<JobName, number>> = {
  run: 1000,
  analyze: 20_000,
  examples: 20_000,
  debug: 20_000,
  compare: 20_000,
  export: 20_000,
  search: 20_000,
  synopsis: 20_000,
  edgeCases: 20_000,
  fit: 20_000,
  nameSelection: 20_000,
};
/** A job that is this old when the next arrives is not waited for. */
const PATIENCE_MS = 100;

export type Answer<Name extends JobName> = { readonly request: RequestOf<Name> } & (
  { readonly kind: 'answered'; readonly result: ResultOf<Name> } | { readonly kind: 'stopped' | 'crashed' }
);

let workerUrl: string | undefined;

class Runner<Name extends JobName> {
  private worker: Worker | undefined;
  private running: RequestOf<Name> | undefined;
  private waiting: RequestOf<Name> | undefined;
  private timer: number | undefined;

  constructor(
    private readonly name: Name,
    private readonly onAnswer: (answer: Answer<Name>) => void,
  ) {}

  /** Only the latest request is answered. */
  run(request: RequestOf<Name>): void {
    if (this.running) {
      if (!this.waiting) this.stopAfter(PATIENCE_MS);
      this.waiting = request;
    } else {
      this.running = request;
      (this.worker ??= this.startWorker()).postMessage({ name: this.name, request });
    }
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = undefined;
  }

  private stopAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.abandon('stopped'), delay);
  }

  private abandon(kind: 'stopped' | 'crashed'): void {
    this.dispose();
    this.finish((request) => ({ kind, request }));
  }

  private finish(answerFor: (request: RequestOf<Name>) => Answer<Name>): void {
    const { running, waiting } = this;
    clearTimeout(this.timer);
    this.running = this.waiting = undefined;
    if (waiting) this.run(waiting);
    else if (running) this.onAnswer(answerFor(running));
  }

  private startWorker(): Worker {
    const worker = new Worker(
      (workerUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }))),
    );
    worker.addEventListener('message', ({ data }: MessageEvent<'started' | { result: ResultOf<Name> }>) => {
      if (worker !== this.worker) return;
      if (data !== 'started') this.finish((request) => ({ kind: 'answered', request, result: data.result }));
      // The clock starts with the job, so that a slow start of the worker is not held against the pattern.
      else if (!this.waiting) this.stopAfter(TIME_LIMITS_MS[this.name]);
    });
    worker.addEventListener('error', () => {
      if (worker === this.worker) this.abandon('crashed');
    });
    return worker;
  }
}

/** The latest answer, which may be to an earlier request. Pass the same object until the request changes. */
export function useJob<Name extends JobName>(
  name: Name,
  request: RequestOf<Name> | undefined,
): Answer<Name> | undefined {
  const [answer, setAnswer] = useState<Answer<Name>>();
  const runner = useMemo(() => new Runner(name, setAnswer), [name]);
  useLayoutEffect(() => () => runner.dispose(), [runner]);
  useLayoutEffect(() => {
    if (request) runner.run(request);
  }, [runner, request]);
  return request && answer;
}

/** The result, if it is for just this request. */
export function currentResult<Name extends JobName>(
  answer: Answer<Name> | undefined,
  request: RequestOf<Name> | undefined,
): ResultOf<Name> | undefined {
  return answer?.kind === 'answered' && answer.request === request ? answer.result : undefined;
}
