import { LEVELS } from '../rules/rule';
import type { Outcome } from './command';
import { optimizeOnlyHotCode } from './optimizer';
import { oneOf, parse } from './options';

export async function run(args: readonly string[]): Promise<Outcome> {
  const { values, positionals } = parse(args, {
    format: { type: 'string' },
    'fail-on': { type: 'string' },
    fix: { type: 'boolean' },
  });
  const format = oneOf('--format', ['text', 'json', 'sarif'], values.format ?? 'text');
  const failOn = oneOf('--fail-on', LEVELS, values['fail-on'] ?? 'warning');
  optimizeOnlyHotCode();
  const { check } = await import('./check');
  const targets = positionals.length > 0 ? positionals : ['.'];
  return { status: await check(targets, { format, failOn, fix: values.fix === true }) };
}
