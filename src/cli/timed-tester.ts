// Runs a regex on texts with the tester's engines, under a time limit for each text.
import { mapWithin, OUT_OF_TIME } from '../node/time-limit';
import type { Regex } from '../regex/regex';
import { opacityOf } from '../regex/syntax/constructs';
import { isForBytes } from '../tester/dialect';
import { type TextReport, textReportOf } from '../tester/match-reports';
import { engineFor, runRegex } from '../tester/worker/run-regex';
import { visibleText, withCommas } from '../text/quoting';
import { UsageError } from './usage-error';

export const DEFAULT_TIMEOUT_MS = 1000;

export type TestTexts = (texts: readonly string[], mostMatches?: number) => TextReport[];

export function timedTester(regex: Regex, all: boolean, timeoutMs: number): TestTexts {
  const { key, global, call = 'search' } = regex.flags;
  const findsAll = all || global;
  if (findsAll && call !== 'search') throw new UsageError(`Only a search finds all matches, and the call is ${call}.`);
  const flags = { ...key, findsAll };
  const request = { pattern: regex.source, flags, allMatches: findsAll, eachLine: false, isUtf8: isForBytes(flags) };
  const engine = engineFor(request);
  if (typeof engine === 'string')
    throw new UsageError(
      `Not tested: ${opacityOf(regex) ?? `Node ${process.version} cannot run it (${visibleText(engine)})`}.`,
    );
  return (texts, mostMatches) =>
    mapWithin(timeoutMs, texts, (text) => runRegex({ ...request, text }, engine)).map((result, index) => {
      const text = texts[index] ?? '';
      if (result === OUT_OF_TIME) {
        const reason = `it was stopped after ${withCommas(timeoutMs)} ms, so it may or may not match`;
        return { text, outcome: 'timeout', matches: [], reason };
      }
      return result.kind === 'done'
        ? textReportOf(text, result.matches, regex, mostMatches)
        : { text, outcome: 'unknown', matches: [], reason: result.message };
    });
}
