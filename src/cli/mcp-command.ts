import { isMainThread, Worker } from 'node:worker_threads';
import { quote } from '../text/quoting';
import type { Outcome } from './command';
import type * as Server from './mcp/server';
import { UsageError } from './usage-error';

/** Its threads run this command too. */
export async function run([unwanted]: readonly string[]): Promise<Outcome> {
  if (unwanted !== undefined) throw new UsageError(`mcp takes no arguments, and was given ${quote(unwanted)}.`);
  if (!isMainThread) {
    (await import('./mcp/answers')).answerCalls();
    return {};
  }
  if (process.stdin.isTTY)
    process.stderr.write('regexwright: This server is for an MCP client to start. Ctrl+C ends it.\n');
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The build leaves it in dist/deferred.
  const { startServer } = require('./mcp/server') as typeof Server;
  // `stdout` keeps whatever a thread may print out of the protocol.
  startServer(() => new Worker(__filename, { argv: ['mcp'], stdout: true }));
  return {};
}
