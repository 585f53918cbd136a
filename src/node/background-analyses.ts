import { Worker } from 'node:worker_threads';
import { quickVerdict, trivialVerdict } from '../regex/backtracking/analyze';
import { UNKNOWN, type Verdict } from '../regex/backtracking/verdict';
import type { Regex } from '../regex/regex';
import { type Analyses, regexKey } from '../regex/repairs/analyses';
import { mayHaveRepairs } from '../regex/repairs/find-repairs';
import type { Repair } from '../regex/repairs/repair';
import type { AnalysisAnswer, AnalysisJob } from './analysis-worker';

const MAX_CACHED = 20_000;

interface Cancellation {
  onCancellationRequested(listener: () => void): { dispose(): void };
}

interface Waiter {
  readonly regexes: Regex[];
  readonly withRepairs: boolean;
  readonly done: () => void;
}

/**
 * Verdicts and repairs, cached by pattern and flags and worked out in another thread. The thread gets one regex at a
 * time, and each is bounded by the analysis's budget, so stale work is dropped by taking it out of the queue.
 */
export class BackgroundAnalyses implements Analyses {
  private readonly answers = new Map<string, AnalysisAnswer>();
  private readonly waiters = new Map<string | symbol, Waiter>();
  private worker: Worker | undefined;
  /** The key of the regex that the thread is working on. */
  private running: string | undefined;

  constructor(
    private readonly workerPath: string,
    private readonly onError: (error: unknown) => void,
  ) {}

  verdictOf(regex: Regex): Verdict | undefined {
    return this.answers.get(regexKey(regex))?.verdict ?? this.remember(regex, trivialVerdict(regex));
  }

  repairsOf(regex: Regex): readonly Repair[] | undefined {
    const verdict = this.verdictOf(regex);
    return verdict && !mayHaveRepairs(regex, verdict) ? [] : this.answers.get(regexKey(regex))?.repairs;
  }

  /** The verdict, if it is cached or takes only a few milliseconds. */
  verdictWithoutWaiting(regex: Regex): Verdict | undefined {
    return this.verdictOf(regex) ?? this.remember(regex, quickVerdict(regex));
  }

  /**
   * Resolves when the regexes are analyzed, or when another call with the same `owner` takes the place of this one.
   * The latest call is served first, since that is where the user is.
   */
  analyze(owner: string | symbol, regexes: readonly Regex[], withRepairs = false): Promise<void> {
    this.cancel(owner);
    return new Promise((done) => {
      this.waiters.set(owner, { regexes: regexes.toReversed(), withRepairs, done });
      this.advance();
    });
  }

  /** Resolves when the regexes have their repairs, or the request is cancelled. No other request takes its place. */
  async repair(regexes: readonly Regex[], token: Cancellation): Promise<void> {
    const owner = Symbol();
    const listener = token.onCancellationRequested(() => this.cancel(owner));
    await this.analyze(owner, regexes, true);
    listener.dispose();
  }

  cancel(owner: string | symbol): void {
    this.waiters.get(owner)?.done();
    this.waiters.delete(owner);
  }

  private remember(regex: Regex, verdict: Verdict | undefined): Verdict | undefined {
    if (verdict) this.store(regexKey(regex), { verdict });
    return verdict;
  }

  private store(key: string, answer: AnalysisAnswer): void {
    if (this.answers.size >= MAX_CACHED)
      for (const oldest of [...this.answers.keys()].slice(0, MAX_CACHED / 4)) this.answers.delete(oldest);
    this.answers.set(key, answer);
  }

  private advance(): void {
    for (const [owner, { regexes, withRepairs }] of [...this.waiters].reverse()) {
      const isAnswered = (regex: Regex): boolean =>
        (withRepairs ? this.repairsOf(regex) : this.verdictOf(regex)) !== undefined;
      let next = regexes.at(-1);
      for (; next && isAnswered(next); next = regexes.at(-1)) regexes.pop();
      if (!next) this.cancel(owner);
      else if (!this.running) {
        this.running = regexKey(next);
        const job: AnalysisJob = { source: next.source, flags: next.flags.key, withRepairs };
        (this.worker ??= this.startWorker()).postMessage(job);
      }
    }
  }

  private startWorker(): Worker {
    const finish = (answer: AnalysisAnswer): void => {
      if (this.running) this.store(this.running, answer);
      this.running = undefined;
      this.advance();
    };
    const worker = new Worker(this.workerPath, { resourceLimits: { maxYoungGenerationSizeMb: 8 } });
    worker.on('message', finish).on('error', (error) => {
      this.onError(error);
      this.worker = undefined;
      finish({ verdict: UNKNOWN, repairs: [] });
    });
    worker.unref();
    return worker;
  }
}
