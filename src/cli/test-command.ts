import { pipeline } from 'node:stream/promises';
import type { Capture, GroupReport, TextReport } from '../tester/match-reports';
import { countOf, quote, visibleText, withCommas } from '../text/quoting';
import type { Outcome } from './command';
import { linesOf } from './input-lines';
import { dialectIn, formatIn, withPatterns } from './options';
import { EXAMPLES, calledRegexOf } from './regex-argument';
import { DEFAULT_TIMEOUT_MS, timedTester } from './timed-tester';
import { UsageError } from './usage-error';

/** `line` is that of standard input. */
type Result = TextReport & { readonly line?: number };

const MAX_TIMEOUT_MS = 3_600_000;
const MAX_SHOWN_LENGTH = 200;
const EXIT_STATUS = { match: 0, noMatch: 1, noAnswer: 3 } as const;

export async function run(args: readonly string[]): Promise<Outcome> {
  const { values, patterns, strays } = withPatterns(args, ['--dialect', '--format', '--call', '--timeout'], ['--all']);
  const [dialect, format, [literal, ...given], [stray]] = [dialectIn(values), formatIn(values), patterns, strays];
  const example = `regexwright test ${EXAMPLES[dialect].explain} 'some text'`;
  if (stray !== undefined)
    throw new UsageError(`test has no option ${quote(stray)}. Put -- before a text that looks like one.`);
  if (literal === undefined) throw new UsageError(`test takes a regex and texts, each in quotes: ${example}`);
  const regex = calledRegexOf(literal, { dialect, call: values.get('--call') }, 'Not tested');
  const testTexts = timedTester(regex, values.has('--all'), timeoutIn(values));
  const readsInput = given.length === 0;
  if (readsInput && process.stdin.isTTY) throw new UsageError(`Give a text, or pipe lines in: ${example}`);

  const counts = { match: 0, 'no-match': 0, timeout: 0, unknown: 0 };
  let count = 0;
  const entryOf = (report: TextReport): string => {
    counts[report.outcome]++;
    count++;
    const result = readsInput ? { line: count, ...report } : report;
    // Its escapes are JSON's too.
    return format === 'json' ? `${count > 1 ? ',' : '['}\n  ${visibleText(JSON.stringify(result))}` : textOf(result);
  };
  async function* output(): AsyncGenerator<string, void> {
    for await (const texts of readsInput ? linesOf(process.stdin) : [given])
      yield testTexts(texts).map(entryOf).join('');
    if (format === 'json') yield count > 0 ? '\n]\n' : '[]\n';
  }
  await pipeline(output, process.stdout, { end: false }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  });

  if (count === 0) process.stderr.write('regexwright: No text was given, and standard input is empty.\n');
  const unanswered = counts.timeout + counts.unknown;
  if (unanswered === 0) return { status: counts.match > 0 ? EXIT_STATUS.match : EXIT_STATUS.noMatch };
  const advice = counts.timeout > 0 ? ' explain shows the worst case, and --timeout sets the time limit.' : '';
  process.stderr.write(`regexwright: No answer for ${withCommas(unanswered)} of ${countOf(count, 'text')}.${advice}\n`);
  return { status: EXIT_STATUS.noAnswer };
}

function timeoutIn(values: ReadonlyMap<string, string>): number {
  const given = values.get('--timeout') ?? String(DEFAULT_TIMEOUT_MS);
  if (/^[1-9]\d*$/.test(given) && Number(given) <= MAX_TIMEOUT_MS) return Number(given);
  throw new UsageError(`--timeout must be from 1 to ${MAX_TIMEOUT_MS} milliseconds, not ${quote(given)}.`);
}

function textOf(result: Result): string {
  const lines = [
    `${result.line === undefined ? '' : `line ${result.line}: `}${quote(result.text, MAX_SHOWN_LENGTH)}: ${verdictOf(result)}`,
    ...result.matches.flatMap((match) => [`  ${captureText(match)}`, ...match.groups.map(groupLine)]),
  ];
  return `${lines.join('\n')}\n`;
}

function verdictOf({ outcome, matches, truncated, reason }: TextReport): string {
  if (reason !== undefined) return `${outcome === 'timeout' ? 'timed out' : 'unknown'}: ${visibleText(reason)}`;
  if (outcome === 'no-match') return 'no match';
  return `${countOf(matches.length, 'match', 'matches')}${truncated ? ', and more that are not listed' : ''}`;
}

function groupLine(group: GroupReport): string {
  const name = group.name === null ? '' : ` ${visibleText(group.name)}`;
  return `    ${group.number}${name}: ${group.text === null ? 'unset' : captureText(group)}`;
}

function captureText({ text, start, end }: Capture): string {
  return `${quote(text, MAX_SHOWN_LENGTH)} at ${start}-${end}`;
}
