// Runs the tools in threads, so that the server goes on listening, and can end a call that is cancelled or too slow.
import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import type { ToolName } from './tools';

export interface ToolCall {
  readonly name: ToolName;
  readonly input: unknown;
}

export type ToolAnswer = { readonly json: string } | { readonly error: string };

export type StartThread = () => Worker;

const MAX_THREADS = 3;

export class ToolThreads {
  private readonly idle: Worker[] = [];
  private readonly running = new Set<Promise<unknown>>();

  constructor(
    private readonly startThread: StartThread,
    private readonly timeLimitMs: number,
  ) {}

  /** Resolves to the result as JSON. The time limit includes the wait for a thread. */
  async call(call: ToolCall, cancelled: AbortSignal): Promise<string> {
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), this.timeLimitMs);
    cancelled.addEventListener('abort', () => stop.abort());
    try {
      while (this.running.size >= MAX_THREADS) await Promise.race(this.running);
      cancelled.throwIfAborted();
      const answering = this.inThread(call, stop.signal);
      const ended: Promise<unknown> = Promise.allSettled([answering]).then(() => this.running.delete(ended));
      this.running.add(ended);
      const answer = await answering;
      if ('error' in answer) throw new Error(answer.error);
      return answer.json;
    } catch (error) {
      if (!stop.signal.aborted || cancelled.aborted) throw error;
      const seconds = this.timeLimitMs / 1000;
      throw new Error(`${call.name} was stopped after ${seconds} seconds. Give it less at a time.`, { cause: error });
    } finally {
      clearTimeout(timer);
    }
  }

  private async inThread(call: ToolCall, signal: AbortSignal): Promise<ToolAnswer> {
    signal.throwIfAborted();
    const thread = this.idle.pop() ?? this.startThread();
    try {
      thread.postMessage(call);
      // It rejects where the thread crashes, as when it runs out of memory.
      const [answer] = (await once(thread, 'message', { signal })) as [ToolAnswer];
      thread.unref();
      this.idle.push(thread);
      return answer;
    } catch (error) {
      void thread.terminate();
      throw error;
    }
  }
}
