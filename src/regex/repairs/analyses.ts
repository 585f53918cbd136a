// The two costly questions about a regex, answered in plain data that can be cached and sent between threads.
import { analyzeBacktracking } from '../backtracking/analyze';
import type { Verdict } from '../backtracking/verdict';
import type { Regex } from '../regex';
import { findRepairs } from './find-repairs';
import type { Repair } from './repair';

/** Each answer is undefined while it is not known yet. */
export interface Analyses {
  verdictOf(regex: Regex): Verdict | undefined;
  repairsOf(regex: Regex): readonly Repair[] | undefined;
}

const keys = new WeakMap<Regex, string>();

/** Equal for regexes that run alike. Several rules ask about each regex, and a long key is costly to hash again. */
export function regexKey(regex: Regex): string {
  let key = keys.get(regex);
  if (key === undefined) {
    const { dialect, text, isBytes, call } = regex.flags;
    keys.set(regex, (key = `${[dialect.id, text.replace(/[dg]/g, ''), isBytes, call].join()}/${regex.source}`));
  }
  return key;
}

/** An ESLint server or a user of the library may live for days. */
const MAX_REMEMBERED = 20_000;

/** Works each answer out when it is first asked for. */
export class ImmediateAnalyses implements Analyses {
  private readonly verdicts = new Map<string, Verdict>();
  private readonly repairs = new Map<string, readonly Repair[]>();

  verdictOf(regex: Regex): Verdict {
    return remembered(this.verdicts, regex, () => analyzeBacktracking(regex));
  }

  repairsOf(regex: Regex): readonly Repair[] {
    return remembered(this.repairs, regex, () => findRepairs(regex, this.verdictOf(regex)));
  }
}

function remembered<T>(answers: Map<string, T>, regex: Regex, compute: () => T): T {
  const key = regexKey(regex);
  let answer = answers.get(key);
  if (answer === undefined) {
    if (answers.size >= MAX_REMEMBERED) answers.clear();
    answers.set(key, (answer = compute()));
  }
  return answer;
}
