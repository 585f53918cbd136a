import { parseArgs, type ParseArgsConfig } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { version } from '../../package.json';
import { DIALECT_IDS, type DialectId } from '../regex/flag-key';
import { LEVELS } from '../rules/rule';
import { listOf, quote, visibleText } from '../text/quoting';
import { optimizeOnlyHotCode } from './optimizer';
import { UsageError } from './usage-error';

const HELP = `Usage:
  regexwright check [PATH…] [--format text|json|sarif] [--fix] [--fail-on LEVEL]
  regexwright explain '/pattern/flags' [--format text|json]
  regexwright explain --dialect python 'pattern'
  regexwright edge-cases '/pattern/flags' [--name NAME] [--format text|json]
  regexwright compare '/old/flags' '/new/flags'
  regexwright compare --dialect python 'old' 'new'
  regexwright lsp --stdio

check     Reports the problems of the regexes in files and folders (default: the current folder).
          --fix applies the fixes that keep behaviour.
          --fail-on is hint, information, warning (the default) or error.
explain   Shows the shape of the texts that a regex matches, with examples, its parts and its worst case.
          A Python pattern has no slashes, and its flags go at its start, as in '(?i)a+'.
          It may be a raw string, as in 'r"a+"', or 'rb"a+"' for bytes.
edge-cases
          Shows texts near the border of what a regex matches, the likeliest surprise first.
          --name is what the code calls the regex, such as EMAIL.
compare   Shows texts that the new regex now also accepts, and those that it no longer accepts.
lsp       Runs the language server on standard input and output.

Exit status: 0; 1 for a finding at --fail-on or above; 2 for bad usage or an unreadable path.
For compare: 0 if both accept the same texts; 1 if not; 2 if it cannot tell, or for bad usage.
`;

const EXAMPLES: Readonly<Record<DialectId, { explain: string; compare: string }>> = {
  javascript: { explain: "'/a+/i'", compare: "'/^a+$/' '/^a*$/'" },
  python: { explain: "--dialect python '(?i)a+'", compare: "--dialect python '^a+$' '^a*$'" },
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

function parse<Options extends NonNullable<ParseArgsConfig['options']>>(
  args: readonly string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args: [...args], options, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/\.\s/);
    throw new UsageError(`${visibleText(firstSentence ?? '')}. See regexwright --help.`);
  }
}

/** The values of some options, and the other arguments. `parseArgs` would take a pattern such as `-?\d+` for options. */
function withPatterns(
  args: readonly string[],
  options: readonly string[],
): { values: Map<string, string>; patterns: string[] } {
  const values = new Map<string, string>();
  const patterns: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const option = options.find((each) => arg === each || arg.startsWith(`${each}=`));
    // A `--` that nothing follows is itself a pattern.
    if (arg === '--' && rest.length > 0) patterns.push(...rest.splice(0));
    else if (option) values.set(option, arg === option ? (rest.shift() ?? '') : arg.slice(option.length + 1));
    else patterns.push(arg);
  }
  return { values, patterns };
}

function onlyPattern(command: string, [literal, another]: readonly string[], dialect: DialectId): string {
  if (literal === undefined || another !== undefined)
    throw new UsageError(`${command} takes one regex, in quotes: regexwright ${command} ${EXAMPLES[dialect].explain}`);
  return literal;
}

function formatIn(values: ReadonlyMap<string, string>): 'text' | 'json' {
  return oneOf('--format', ['text', 'json'], values.get('--format') ?? 'text');
}

function dialectIn(values: ReadonlyMap<string, string>): DialectId {
  return oneOf('--dialect', DIALECT_IDS, values.get('--dialect') ?? 'javascript');
}

function oneOf<const T extends string>(option: string, allowed: readonly T[], value: string): T {
  const found = allowed.find((each) => each === value);
  if (found === undefined) throw new UsageError(`${option} must be ${listOf(allowed, 'or')}, not ${quote(value)}.`);
  return found;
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
