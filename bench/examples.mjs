// Edge cases and fits, on the regexes of real packages.
import { createRequire } from 'node:module';
import { packageRegexes } from './backtracking.mjs';
import { percentile, report } from './measuring.mjs';

/** A fit takes many times as long as edge cases do. */
const FIT_EVERY = 3;

function timeOf(work, times) {
  const start = performance.now();
  const result = work();
  times.push(performance.now() - start);
  return result;
}

export function run() {
  const { edgeCases, suggest } = createRequire(import.meta.url)('../dist/package/index.js');
  const regexes = packageRegexes();
  const [caseTimes, fitTimes] = [[], []];
  let fitted = 0;
  for (const [index, { source, flags }] of regexes.entries()) {
    const cases = timeOf(() => edgeCases(source, flags), caseTimes);
    if (index % FIT_EVERY > 0 || cases.length === 0) continue;
    // The author disagrees with the likeliest surprise, and agrees with the rest.
    const texts = (answer) =>
      cases.filter(({ matches }, at) => (matches !== (at === 0)) === answer).map(({ text }) => text);
    const options = { accepts: texts(true), rejects: texts(false) };
    if (timeOf(() => suggest(source, flags, options), fitTimes).length > 0) fitted++;
  }
  const figures = (times) =>
    `${percentile(times, 0.5).toFixed(1)} ms median, ${percentile(times, 0.95).toFixed(1)} ms at the 95th percentile`;
  report(`edge cases of ${regexes.length} regexes`, `${figures(caseTimes)} (target 50)`);
  report(`a fit for ${fitTimes.length} regexes`, `${figures(fitTimes)} (target 500)`);
  report('regexes with a fit', `${fitted}/${fitTimes.length}`);
}
