// What the page asks of the worker, which alone runs users' patterns on the JavaScript engine.

export const MAX_MATCHES = 200_000;
/** Bounds the memory of a pattern with many groups. */
const MAX_SPANS = 3_000_000;

export interface Job {
  readonly pattern: string;
  readonly flags: string;
  readonly text: string;
}

/** Matches as numbers, so that a hundred thousand of them cross to the page without being copied. */
export interface MatchList {
  readonly count: number;
  /** The whole match and each group. */
  readonly spansPerMatch: number;
  /** A start and an end for each span, both -1 for a group that is undefined. */
  readonly offsets: Int32Array;
  /** Whether the list stops before the matches do. */
  readonly isCapped: boolean;
}

export type JobResult =
  | { readonly kind: 'done'; readonly matches: MatchList }
  /** The engine refused the pattern, or gave up on the text. */
  | { readonly kind: 'unsupported' | 'failed'; readonly message: string };

export function runJob(job: Job): JobResult {
  let regex: RegExp;
  try {
    regex = new RegExp(job.pattern, job.flags.includes('d') ? job.flags : `${job.flags}d`);
  } catch (error) {
    return { kind: 'unsupported', message: (error as Error).message };
  }
  try {
    return { kind: 'done', matches: findMatches(regex, job.text) };
  } catch (error) {
    return { kind: 'failed', message: (error as Error).message };
  }
}

function findMatches(regex: RegExp, text: string): MatchList {
  const offsets: number[] = [];
  let count = 0;
  let spansPerMatch = 1;
  let isCapped = false;
  for (const match of regex.global ? text.matchAll(regex) : [regex.exec(text)].filter((each) => each !== null)) {
    if ((isCapped = count >= MAX_MATCHES || offsets.length >= 2 * MAX_SPANS)) break;
    count++;
    spansPerMatch = match.length;
    const spans: readonly ([number, number] | undefined)[] = match.indices ?? [];
    for (const span of spans) offsets.push(span?.[0] ?? -1, span?.[1] ?? -1);
  }
  return { count, spansPerMatch, offsets: Int32Array.from(offsets), isCapped };
}
