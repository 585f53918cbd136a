// The backtracking analysis beside recheck and scslre, on the same regexes in one run.
import fs from 'node:fs';
import path from 'node:path';
import { CLI, loadCore, percentile, report, scratchFolder, timeCheck, timeProcess } from './measuring.mjs';
import { copyRealCode, requirePeer } from './packages.mjs';

const REGEXES_PER_FILE = 100;
const RECHECK_LIMIT_MS = 3000;
/** recheck would take ten minutes on all the packages' regexes. */
const SAMPLE_SIZE = 1500;
/** A machine's speed drifts over the minutes that recheck takes, so `check` is timed at even steps between its regexes. */
const CHECK_RUNS = 11;

export function packageRegexes() {
  const all = timeCheck(copyRealCode(scratchFolder()), { runs: 1 }).files.flatMap(({ regexes }) => regexes);
  const literals = all
    .filter(({ dynamic, source }) => !dynamic && source)
    .map(({ source, flags }) => new RegExp(source, flags));
  const distinct = [
    ...new Map(literals.map((regex) => [String(regex), { source: regex.source, flags: regex.flags }])).values(),
  ];
  return distinct.filter((_, index) => index % Math.ceil(distinct.length / SAMPLE_SIZE) === 0);
}

async function timeEach(rows, isSlow, between) {
  const results = [];
  for (const [index, row] of rows.entries()) {
    between?.(index);
    const start = performance.now();
    results.push({ isSlow: await isSlow(row), ms: performance.now() - start });
  }
  return { results, ms: results.reduce((sum, { ms }) => sum + ms, 0) };
}

/** `corpus` is a file of JSON lines with `source`, `flags` and, where known, `slow`. */
export async function run({ corpus }) {
  const rows = corpus
    ? fs
        .readFileSync(corpus, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
    : packageRegexes();
  const folder = scratchFolder();
  for (let first = 0; first < rows.length; first += REGEXES_PER_FILE) {
    const lines = rows
      .slice(first, first + REGEXES_PER_FILE)
      .map(({ source, flags }, index) => `export const r${index} = /${source}/${flags};`);
    fs.writeFileSync(path.join(folder, `${first}.js`), lines.join('\n'));
  }
  const checks = [];
  // In the text format: JSON would have it work out repairs, which recheck has none of.
  const timeCheckWhenDue = (index) => {
    if (index % Math.ceil(rows.length / CHECK_RUNS) === 0)
      checks.push(timeProcess([CLI, 'check', folder], { runs: 1 }));
  };

  const { analyzeBacktracking, findRepairs, tryParse } = loadCore();
  const ours = await timeEach(rows, (row) => {
    row.regex = tryParse(row.source, row.flags);
    row.verdict = row.regex && analyzeBacktracking(row.regex);
    return row.verdict?.slowdowns !== undefined;
  });
  process.env.RECHECK_BACKEND = 'native';
  const [recheck, scslre] = [requirePeer('recheck'), requirePeer('scslre')];
  const peers = {
    recheck: await timeEach(
      rows,
      async ({ source, flags }) =>
        (await recheck.check(source, flags, { timeout: RECHECK_LIMIT_MS })).status === 'vulnerable',
      timeCheckWhenDue,
    ),
    scslre: await timeEach(rows, ({ source, flags }) => {
      try {
        return scslre.analyse({ source, flags }).reports.length > 0;
      } catch {
        return false; // It lacks some newer syntax.
      }
    }),
  };

  const whole = checks.sort((a, b) => a.ms - b.ms)[checks.length >> 1];
  report('regexes', rows.length);
  for (const [name, { results, ms }] of Object.entries({ Regexwright: ours, ...peers })) {
    const found = (kind) =>
      `${rows.filter((row, index) => row.slow === kind && results[index].isSlow).length}/${rows.filter((row) => row.slow === kind).length} ${kind}`;
    const labelled = rows.some(({ slow }) => slow) ? `, ${found('exponential')}, ${found('polynomial')}` : '';
    report(
      name,
      `${(ms / rows.length).toFixed(2)} ms a regex, ${results.filter(({ isSlow }) => isSlow).length} flagged${labelled}`,
    );
  }
  report(
    'recheck / the whole check process',
    `${(peers.recheck.ms / whole.ms).toFixed(0)}x (${(peers.recheck.ms / 1000).toFixed(0)} s / ${(whole.ms / 1000).toFixed(2)} s)`,
  );
  report('the fastest and slowest check process', `${checks[0].ms.toFixed(0)} and ${checks.at(-1).ms.toFixed(0)} ms`);
  report(
    '99th percentile a regex',
    `${percentile(
      ours.results.map(({ ms }) => ms),
      0.99,
    ).toFixed(1)} ms`,
  );
  report('peak memory of the check process', `${whole.megabytes.toFixed(0)} MB`);
  report('verdict unknown', rows.filter(({ verdict }) => verdict?.kind === 'unknown').length);
  const missed = rows.filter((_, index) => peers.recheck.results[index].isSlow && !ours.results[index].isSlow);
  report('flagged by recheck alone', missed.length);
  if (process.env.SHOW)
    for (const { source, flags, verdict } of missed) console.log(`    ${verdict?.kind} /${source}/${flags}`);

  const slow = rows.filter(({ verdict }) => /^(?:exponential|polynomial)$/.test(verdict?.kind));
  // As for `match` or `matchAll`, by the regex's own flags.
  const cures = slow.flatMap(
    ({ regex, verdict }) =>
      findRepairs(regex, verdict).find(
        ({ isLinear, starts }) => isLinear && (starts !== 'first' || !regex.flags.global),
      ) ?? [],
  );
  const exact = cures.filter(({ changedGroups, lost }) => changedGroups.length === 0 && !lost);
  report('slow regexes that a repair makes linear', `${cures.length}/${slow.length}, ${exact.length} of them exactly`);
}
