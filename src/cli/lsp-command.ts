import { startServer } from '../server/server';
import type { Outcome } from './command';
import { parse } from './options';
import { UsageError } from './usage-error';

export function run(args: readonly string[]): Outcome {
  const { values } = parse(args, { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } });
  if (!values.stdio) throw new UsageError('lsp needs --stdio, its only transport.');
  startServer();
  return {};
}
