import { isMainThread } from 'node:worker_threads';
import { version } from '../../package.json';
import { GitError } from '../node/git/git-error';
import { quote } from '../text/quoting';
import type { Command, Outcome } from './command';
import { HELP } from './help';
import { UsageError } from './usage-error';

/** Each command loads only its own code. */
const COMMANDS = new Map<string | undefined, () => Promise<Command>>([
  ['check', () => import('./check-command')],
  ['explain', () => import('./explain-command')],
  ['test', () => import('./test-command')],
  ['edge-cases', () => import('./edge-cases-command')],
  ['suggest', () => import('./suggest-command')],
  ['compare', () => import('./compare-command')],
  ['diff', () => import('./diff-command')],
  ['mcp', () => import('./mcp-command')],
  ['lsp', () => import('./lsp-command')],
]);

async function run([name, ...args]: readonly string[]): Promise<Outcome> {
  // A thread that is given no command checks files.
  if (!isMainThread && name === undefined) {
    (await import('../node/job-queue')).serveQueue();
    return {};
  }
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (name === 'help' || [name, ...options].some((arg) => arg === '--help' || arg === '-h')) return { text: HELP };
  if (name === '--version' || name === '-v') return { text: `${version}\n` };
  const load = COMMANDS.get(name);
  if (!load)
    throw new UsageError(
      `${name === undefined ? 'Name a command.' : `There is no command ${quote(name)}.`}\n\n${HELP.trimEnd()}`,
    );
  return (await load()).run(args);
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader of a pipe, such as `head`, has seen enough.
  if (error.code !== 'EPIPE') throw error;
});

run(process.argv.slice(2)).then(
  ({ text, status = 0 }) => {
    if (text) process.stdout.write(text);
    process.exitCode = status;
  },
  (error: unknown) => {
    const message =
      error instanceof UsageError || error instanceof GitError
        ? error.message
        : `internal error: ${(error as Error).stack ?? String(error)}`;
    process.stderr.write(`regexwright: ${message}\n`);
    process.exitCode = 2;
  },
);
