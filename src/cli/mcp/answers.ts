// What the tools do, in their threads. Each calls what its command calls.
import { parentPort } from 'node:worker_threads';
import { comparisonReportOf } from '../../service/comparison-reports';
import { edgeCaseReportsOf } from '../../service/edge-case-reports';
import { explanationOf } from '../../service/explanation';
import { shorten, withCommas } from '../../text/quoting';
import { calledRegexOf, withCallNamed } from '../regex-argument';
import { regexToFit, suggested } from '../suggest-command';
import { DEFAULT_TIMEOUT_MS, timedTester } from '../timed-tester';
import { UsageError } from '../usage-error';
import { briefTextReports, MAX_TEXT_LENGTH, MOST_MATCHES, RESULT_LENGTH } from './brevity';
import type { ToolAnswer, ToolCall } from './tool-threads';
import type { InputOf, OutputOf, ToolName } from './tools';

/** The texts of one call share it, so that each has its result before the call's own time is up. */
const TEST_TIME_MS = 10_000;
/** A regex in a result is never shortened, so a result can pass the length that it aims at. */
const MAX_RESULT_LENGTH = 4 * RESULT_LENGTH;

const ANSWERS: { [Name in ToolName]: (input: InputOf<Name>) => OutputOf<Name> | Promise<OutputOf<Name>> } = {
  explain: (input) => ({
    explanation: shorten(explanationOf(calledRegexOf(input.regex, input, 'Not explained')), RESULT_LENGTH),
  }),
  test(input) {
    const timeoutMs = Math.min(DEFAULT_TIMEOUT_MS, Math.floor(TEST_TIME_MS / input.texts.length));
    const testTexts = timedTester(calledRegexOf(input.regex, input, 'Not tested'), input.all === true, timeoutMs);
    return { results: briefTextReports(testTexts(input.texts, MOST_MATCHES)) };
  },
  async check(input) {
    const { paths, text, path, regex } = input;
    const { checkPaths, checkRegex, checkUnsaved } = await import('./check');
    if ([paths, text ?? path, regex].filter((each) => each !== undefined).length === 1) {
      if (paths) return checkPaths(paths);
      if (regex !== undefined) return checkRegex(calledRegexOf(regex, input, 'Not checked'));
      if (text !== undefined && path !== undefined) return checkUnsaved(text, path);
    }
    throw new UsageError('Give exactly one of these: paths, or both text and path, or regex.');
  },
  edge_cases: (input) => ({
    cases: edgeCaseReportsOf(calledRegexOf(input.regex, input, 'No edge cases'), input.name).map(
      ({ text, matches, why, part }) => ({ text, matches, why, part }),
    ),
  }),
  suggest({ regex, dialect, call, accepts, rejects, name }) {
    const { suggestions, reason } = suggested(
      withCallNamed(regexToFit(regex, dialect), call),
      { accepts, rejects },
      name,
    );
    return { suggestions, reason };
  },
  compare(input) {
    const report = comparisonReportOf(
      calledRegexOf(input.before, input, 'Not compared', 'the old regex'),
      calledRegexOf(input.after, input, 'Not compared', 'the new regex'),
    );
    const short = (text: string): string => shorten(text, MAX_TEXT_LENGTH);
    return {
      ...report,
      alsoAccepts: report.alsoAccepts.map(short),
      noLongerAccepts: report.noLongerAccepts.map(short),
    };
  },
};

export function answerCalls(): void {
  parentPort?.on('message', (call: ToolCall) => void answerTo(call).then((answer) => parentPort?.postMessage(answer)));
}

async function answerTo({ name, input }: ToolCall): Promise<ToolAnswer> {
  try {
    // `never` fits every tool's input, which the SDK has checked against its schema.
    const json = JSON.stringify(await ANSWERS[name](input as never));
    if (json.length <= MAX_RESULT_LENGTH) return { json };
    return {
      error: `The result has ${withCommas(json.length)} characters, which is too long. Give ${name} less at a time.`,
    };
  } catch (error) {
    return {
      error: shorten(error instanceof UsageError ? error.problem : `Internal error: ${String(error)}`, RESULT_LENGTH),
    };
  }
}
