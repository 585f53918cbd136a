// `patterns` in `regexwright.json`. It describes a project's code, so it is no setting of the editor.
import { CALLS } from '../../regex/flag-key';
import type { DeclaredArgument, DeclaredPatterns, DeclaredVariable } from '../../site/declared-patterns';
import { listOf, quote } from '../../text/quoting';
import { isRecord } from './config';
import { type ConfigProblem, labelOf, mistake, type Path, unknownKeys } from './config-problems';

/** Words with dots between them. It is also the pattern in the file's JSON schema. */
export const DECLARED_NAME = /^[\p{ID_Continue}$#*]+(?:\.[\p{ID_Continue}$#*]+)*$/u;

/** The first key of an entry holds its name. */
const LISTS = {
  arguments: { keys: ['function', 'index', 'call'], example: '["route", { "function": "find", "index": 1 }]' },
  variables: { keys: ['name', 'call'], example: '["*_PATTERN", { "name": "ROUTE", "call": "match" }]' },
} as const;

/** Each mistake is named, and costs only its own entry. There are no `patterns` where nothing is declared. */
export function readPatterns(data: unknown): { patterns?: DeclaredPatterns; problems: ConfigProblem[] } {
  const problems: ConfigProblem[] = [];
  if (data === undefined) return { problems };
  if (!isRecord(data))
    return { problems: [mistake(['patterns'], 'an object, such as { "variables": ["*_PATTERN"] }', data)] };
  problems.push(...unknownKeys(data, Object.keys(LISTS), ['patterns']));
  const entriesOf = (list: keyof typeof LISTS): DeclaredArgument[] => {
    const { keys, example } = LISTS[list];
    const { [list]: entries = [] } = data;
    if (!Array.isArray(entries)) problems.push(mistake(['patterns', list], `a list, such as ${example}`, entries));
    return (Array.isArray(entries) ? entries : []).flatMap((entry, index) => {
      const read = readEntry(entry, keys, ['patterns', list, index]);
      if (!Array.isArray(read)) return read;
      problems.push(...read);
      return [];
    });
  };
  const patterns = {
    arguments: entriesOf('arguments'),
    variables: entriesOf('variables').map(({ name, call }) => ({ name, call })),
  };
  return patterns.arguments.length + patterns.variables.length > 0 ? { patterns, problems } : { problems };
}

function readEntry(
  entry: unknown,
  keys: readonly [string, ...string[]],
  path: Path,
): DeclaredArgument | ConfigProblem[] {
  const [nameKey] = keys;
  const fields = isRecord(entry) ? entry : { [nameKey]: entry };
  const strangers = unknownKeys(fields, keys, path);
  if (strangers.length > 0) return strangers;
  const { [nameKey]: name, index = 0, call: given = 'search' } = fields;
  if (name === undefined) return [{ path, message: `${labelOf(path)} needs the key ${quote(nameKey)}.` }];
  const namePath = isRecord(entry) ? [...path, nameKey] : path;
  if (typeof name !== 'string' || !DECLARED_NAME.test(name))
    return [mistake(namePath, 'a name, which may have dots and a *', name)];
  if (!/[^*.]/.test(name)) return [mistake(namePath, 'a name with more than * in it', name)];
  if (typeof index !== 'number' || !Number.isInteger(index) || index < 0)
    return [mistake([...path, 'index'], 'a whole number, with 0 for the first argument', index)];
  const call = CALLS.find((each) => each === given);
  const calls = CALLS.map((each) => quote(each));
  return call ? { name, index, call } : [mistake([...path, 'call'], listOf(calls, 'or'), given)];
}

/** Where two declare the same argument or variable, the later one counts. */
export function joinedPatterns(all: readonly DeclaredPatterns[]): DeclaredPatterns | undefined {
  if (all.length < 2) return all[0];
  return {
    arguments: all.reduce<DeclaredArgument[]>(
      (earlier, { arguments: later }) => [
        ...later,
        ...earlier.filter(({ name, index }) => !later.some((each) => each.name === name && each.index === index)),
      ],
      [],
    ),
    variables: all.reduce<DeclaredVariable[]>(
      (earlier, { variables: later }) => [
        ...later,
        ...earlier.filter(({ name }) => !later.some((each) => each.name === name)),
      ],
      [],
    ),
  };
}
