import { isMainThread } from 'node:worker_threads';
import { version } from '../../package.json';
import type { DialectId } from '../regex/flag-key';
import { LEVELS } from '../rules/rule';
import { quote } from '../text/quoting';
import { optimizeOnlyHotCode } from './optimizer';
import { dialectIn, formatIn, oneOf, parse, withPatterns } from './options';
import { UsageError } from './usage-error';

const HELP = `Usage:
  regexwright check [PATH…] [--format text|json|sarif] [--fix] [--fail-on LEVEL]
  regexwright explain '/pattern/flags' [--format text|json]
  regexwright explain --dialect python|python-regex|go|java|php 'pattern'
  regexwright edge-cases '/pattern/flags' [--name NAME] [--format text|json]
  regexwright suggest ['/pattern/flags'] [--match TEXT]… [--reject TEXT]… [--format text|json]
  regexwright compare '/old/flags' '/new/flags'
  regexwright compare --dialect python 'old' 'new'
  regexwright lsp --stdio

check     Reports the problems of the regexes in files and folders (default: the current folder).
          --fix applies the fixes that keep behaviour.
          --fail-on is hint, information, warning (the default) or error.
explain   Shows the shape of the texts that a regex matches, with examples, its parts and its worst case.
          With --dialect, a pattern has no slashes, and its flags go at its start, as in '(?i)a+'.
          Python's may be a raw string, as in 'r"a+"' or 'rb"a+"'. PHP's may keep its delimiters.
edge-cases
          Shows texts near the border of what a regex matches, the likeliest surprise first.
          --name is what the code calls the regex, such as EMAIL.
suggest   Shows the smallest edits after which a regex matches each --match text and no --reject text.
          Without a regex, it shows patterns for those texts, from tight to loose. It takes --name too.
compare   Shows texts that the new regex now also accepts, and those that it no longer accepts.
lsp       Runs the language server on standard input and output.

Exit status: 0; 1 for a finding at --fail-on or above; 2 for bad usage or an unreadable path.
For suggest: 0 if something fits, or all the texts hold already; 1 if nothing fits.
For compare: 0 if both accept the same texts; 1 if not; 2 if it cannot tell, or for bad usage.
`;

const EXAMPLES: Readonly<Record<DialectId, { explain: string; compare: string }>> = {
  javascript: { explain: "'/a+/i'", compare: "'/^a+$/' '/^a*$/'" },
  python: { explain: "--dialect python '(?i)a+'", compare: "--dialect python '^a+$' '^a*$'" },
  go: { explain: "--dialect go '(?i)a+'", compare: "--dialect go '^a+$' '^a*$'" },
  java: { explain: "--dialect java '(?i)a+'", compare: "--dialect java '^a+$' '^a*$'" },
  php: { explain: "--dialect php '/a+/i'", compare: "--dialect php '/^a+$/' '/^a*$/'" },
  'python-regex': { explain: "--dialect python-regex '\\p{L}+'", compare: "--dialect python-regex '^a+$' '^a*$'" },
};

/** Each command loads only its own code. */
async function run([command, ...args]: readonly string[]): Promise<number> {
  if (!isMainThread) {
    (await import('../node/job-queue')).serveQueue();
    return 0;
  }
  if (command === 'help' || [command, ...args].some((arg) => arg === '--help' || arg === '-h')) return print(HELP);
  switch (command) {
    case '--version':
    case '-v':
      return print(`${version}\n`);
    case 'check': {
      const { values, positionals } = parse(args, {
        format: { type: 'string' },
        'fail-on': { type: 'string' },
        fix: { type: 'boolean' },
      });
      const format = oneOf('--format', ['text', 'json', 'sarif'], values.format ?? 'text');
      const failOn = oneOf('--fail-on', LEVELS, values['fail-on'] ?? 'warning');
      optimizeOnlyHotCode();
      return (await import('./check')).check(positionals.length > 0 ? positionals : ['.'], {
        format,
        failOn,
        fix: values.fix === true,
      });
    }
    case 'explain': {
      const { values, patterns } = withPatterns(args, ['--dialect', '--format']);
      const [dialect, format] = [dialectIn(values), formatIn(values)];
      const literal = onlyPattern(command, patterns, dialect);
      return print((await import('./explain-command')).explainLiteral(literal, dialect, format));
    }
    case 'edge-cases': {
      const { values, patterns } = withPatterns(args, ['--dialect', '--format', '--name']);
      const [dialect, format] = [dialectIn(values), formatIn(values)];
      const literal = onlyPattern(command, patterns, dialect);
      const { edgeCasesOfLiteral } = await import('./edge-cases-command');
      return print(edgeCasesOfLiteral(literal, dialect, format, values.get('--name')));
    }
    case 'suggest': {
      const { values, repeated, patterns } = withPatterns(args, [
        '--dialect',
        '--format',
        '--name',
        '--match',
        '--reject',
      ]);
      const [dialect, format, [literal, another]] = [dialectIn(values), formatIn(values), patterns];
      if (another !== undefined) {
        const unknown = patterns.find((each) => /^--[a-z]/.test(each));
        throw new UsageError(
          unknown
            ? `suggest has no option ${quote(unknown)}. See regexwright --help.`
            : 'suggest takes at most one regex. Put --match or --reject before each text.',
        );
      }
      const wanted = { accepts: repeated('--match'), rejects: repeated('--reject') };
      const { suggestForLiteral } = await import('./suggest-command');
      const { text, status } = suggestForLiteral(literal, wanted, { dialect, format, name: values.get('--name') });
      return print(text, status);
    }
    case 'compare': {
      const { values, patterns } = withPatterns(args, ['--dialect']);
      const [dialect, [before, after, another]] = [dialectIn(values), patterns];
      if (before === undefined || after === undefined || another !== undefined)
        throw new UsageError(
          `compare takes two regexes, each in quotes: regexwright compare ${EXAMPLES[dialect].compare}`,
        );
      const { text, status } = (await import('./compare-command')).compareLiterals(before, after, dialect);
      return print(text, status);
    }
    case 'lsp': {
      const { values } = parse(args, { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } });
      if (!values.stdio) throw new UsageError('lsp needs --stdio, its only transport.');
      (await import('../server/server')).startServer();
      return 0;
    }
    default:
      throw new UsageError(
        `${command === undefined ? 'Name a command.' : `There is no command ${quote(command)}.`}\n\n${HELP.trimEnd()}`,
      );
  }
}

function print(text: string, status = 0): number {
  process.stdout.write(text);
  return status;
}

function onlyPattern(command: string, [literal, another]: readonly string[], dialect: DialectId): string {
  if (literal === undefined || another !== undefined)
    throw new UsageError(`${command} takes one regex, in quotes: regexwright ${command} ${EXAMPLES[dialect].explain}`);
  return literal;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader of a pipe, such as `head`, has seen enough.
  if (error.code !== 'EPIPE') throw error;
});

run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    const message =
      error instanceof UsageError ? error.message : `internal error: ${(error as Error).stack ?? String(error)}`;
    process.stderr.write(`regexwright: ${message}\n`);
    process.exitCode = 2;
  },
);
