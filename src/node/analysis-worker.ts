// The thread that runs the backtracking analysis, so that hovers and the other rules never wait behind it.
import { parentPort } from 'node:worker_threads';
import { analyzeBacktracking } from '../regex/backtracking/analyze';
import { UNKNOWN, type Verdict } from '../regex/backtracking/verdict';
import type { FlagKey } from '../regex/flag-key';
import { tryParse } from '../regex/parse';
import { findRepairs } from '../regex/repairs/find-repairs';
import type { Repair } from '../regex/repairs/repair';

export interface AnalysisJob {
  readonly source: string;
  readonly flags: FlagKey;
  readonly withRepairs: boolean;
}

export interface AnalysisAnswer {
  readonly verdict: Verdict;
  readonly repairs?: readonly Repair[];
}

parentPort?.on('message', ({ source, flags, withRepairs }: AnalysisJob) => {
  const regex = tryParse(source, flags);
  const verdict = regex ? analyzeBacktracking(regex) : UNKNOWN;
  const answer: AnalysisAnswer = withRepairs
    ? { verdict, repairs: regex ? findRepairs(regex, verdict) : [] }
    : { verdict };
  parentPort?.postMessage(answer);
});
