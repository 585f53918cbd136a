// Reads the options of a command.
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { DIALECT_IDS, type DialectId } from '../regex/flag-key';
import { listOf, quote, visibleText } from '../text/quoting';
import { UsageError } from './usage-error';

export function parse<Options extends NonNullable<ParseArgsConfig['options']>>(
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

/**
 * The values of some options, and the other arguments. `parseArgs` would take a pattern such as `-?\d+` for options.
 * `switches` take no value. `strays` are those of the other arguments that look like an option, and follow no `--`.
 */
export function withPatterns(
  args: readonly string[],
  options: readonly string[],
  switches: readonly string[] = [],
): { values: Map<string, string>; repeated: (option: string) => string[]; patterns: string[]; strays: string[] } {
  const given: [option: string, value: string][] = [];
  const patterns: string[] = [];
  const strays: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const option = options.find((each) => arg === each || arg.startsWith(`${each}=`));
    // A `--` that nothing follows is itself a pattern.
    if (arg === '--' && rest.length > 0) patterns.push(...rest.splice(0));
    else if (arg === option && rest.length === 0) throw new UsageError(`${option} needs a value.`);
    else if (option) given.push([option, arg === option ? (rest.shift() ?? '') : arg.slice(option.length + 1)]);
    else if (switches.includes(arg)) given.push([arg, '']);
    else {
      patterns.push(arg);
      if (/^--[a-z]/.test(arg)) strays.push(arg);
    }
  }
  const repeated = (option: string): string[] => given.flatMap(([name, value]) => (name === option ? [value] : []));
  return { values: new Map(given), repeated, patterns, strays };
}

export function formatIn(values: ReadonlyMap<string, string>): 'text' | 'json' {
  return oneOf('--format', ['text', 'json'], values.get('--format') ?? 'text');
}

export function dialectIn(values: ReadonlyMap<string, string>): DialectId {
  return oneOf('--dialect', DIALECT_IDS, values.get('--dialect') ?? 'javascript');
}

export function oneOf<const T extends string>(option: string, allowed: readonly T[], value: string): T {
  const found = allowed.find((each) => each === value);
  if (found === undefined) throw new UsageError(`${option} must be ${listOf(allowed, 'or')}, not ${quote(value)}.`);
  return found;
}
