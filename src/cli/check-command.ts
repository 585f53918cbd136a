import { isAtLeast, LEVELS } from '../rules/rule';
import { quote } from '../text/quoting';
import type { Outcome } from './command';
import { oneOf, parse } from './options';
import { UsageError } from './usage-error';

export async function run(args: readonly string[]): Promise<Outcome> {
  const { values, positionals } = parse(args, {
    format: { type: 'string' },
    'fail-on': { type: 'string' },
    fix: { type: 'boolean' },
    'fixes-from': { type: 'string' },
    baseline: { type: 'string' },
    'update-baseline': { type: 'boolean' },
    since: { type: 'string' },
    'stdin-filename': { type: 'string' },
    hook: { type: 'boolean' },
  });
  const format = oneOf('--format', ['text', 'json', 'sarif', 'github', 'gitlab'], values.format ?? 'text');
  const failOn = oneOf('--fail-on', LEVELS, values['fail-on'] ?? 'warning');
  const usualFixes = isAtLeast(failOn, 'warning') ? 'warning' : failOn;
  const lowest = oneOf('--fixes-from', [...LEVELS, 'none'], values['fixes-from'] ?? usualFixes);
  const fixesFrom = lowest !== 'none' && (format === 'json' || format === 'sarif') ? lowest : undefined;
  const { baseline, since, 'stdin-filename': stdinFilename, 'update-baseline': updatesBaseline = false } = values;
  const { fix = false, hook: isHook = false } = values;

  // A variable that is not set in a script gives an empty value.
  const [empty] = Object.entries(values).find(([, value]) => value === '') ?? [];
  if (empty) throw new UsageError(`--${empty} has an empty value.`);
  if (updatesBaseline && baseline === undefined) throw new UsageError('--update-baseline needs --baseline FILE.');
  if (updatesBaseline && (since ?? stdinFilename) !== undefined)
    throw new UsageError(
      '--update-baseline records all findings of the files on disk. Leave out --since and --stdin-filename.',
    );
  // Other linters want a dash beside the name.
  const path = positionals.find((each) => each !== '-');
  if (stdinFilename === undefined && positionals.includes('-'))
    throw new UsageError('To check standard input, name its file with --stdin-filename PATH.');
  if (stdinFilename !== undefined && (path !== undefined || isHook))
    throw new UsageError(`--stdin-filename checks one text. Leave out ${path === undefined ? '--hook' : quote(path)}.`);
  if (stdinFilename !== undefined && process.stdin.isTTY)
    throw new UsageError('--stdin-filename reads standard input. Pipe or redirect the text into it.');

  const { check } = await import('./check');
  // A hook that has no files to pass asks for none.
  const targets =
    stdinFilename !== undefined ? [stdinFilename] : positionals.length > 0 || isHook ? positionals : ['.'];
  const readsStdin = stdinFilename !== undefined;
  return {
    status: await check({
      targets,
      format,
      failOn,
      fix,
      fixesFrom,
      baseline,
      updatesBaseline,
      since,
      readsStdin,
      isHook,
    }),
  };
}
