// Stops work that takes too long, on the thread that runs it. V8 can end a script even in the middle of a regex.
import vm from 'node:vm';

export const OUT_OF_TIME = Symbol('out of time');

/** Setting a limit costs more than most items do, so those that start within this time share one. */
const SLICE_MS = 20;

const context = vm.createContext();
const script = new vm.Script('work()');

/** Each item gets at least `limitMs`. No `finally` runs when `work` is stopped, so it must hold no lock or file. */
export function mapWithin<Item, Result>(
  limitMs: number,
  items: readonly Item[],
  work: (item: Item) => Result,
): (Result | typeof OUT_OF_TIME)[] {
  const results: (Result | typeof OUT_OF_TIME)[] = [];
  let started = 0;
  context.work = (): void => {
    const sliceEnd = performance.now() + SLICE_MS;
    do results.push(work(items[started++] as Item));
    while (started < items.length && performance.now() < sliceEnd);
  };
  while (started < items.length)
    try {
      script.runInContext(context, { timeout: limitMs + SLICE_MS });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      if (results.length < started) results.push(OUT_OF_TIME);
    }
  return results;
}
