// `overrides` in `regexwright.json`: other levels for some of a project's files.
import { type Config, isGlobList, isRecord, readLevels } from './config';
import { type ConfigProblem, labelOf, mistake, type Path, unknownKeys } from './config-problems';

export interface Override {
  /** Globs. */
  readonly files: readonly string[];
  readonly rules: Config['rules'];
}

const KEYS = ['files', 'rules'];
const EXAMPLE = '{ "files": ["*.test.js"], "rules": { "nested-quantifier": "off" } }';

/** Each mistake is named, and costs only its own entry. */
export function readOverrides(data: unknown = []): { overrides: Override[]; problems: ConfigProblem[] } {
  if (!Array.isArray(data))
    return { overrides: [], problems: [mistake(['overrides'], `a list, such as [${EXAMPLE}]`, data)] };
  const problems: ConfigProblem[] = [];
  const overrides = data.flatMap((entry, index) => readOverride(entry, ['overrides', index], problems) ?? []);
  return { overrides, problems };
}

function readOverride(entry: unknown, path: Path, problems: ConfigProblem[]): Override | undefined {
  if (!isRecord(entry)) {
    problems.push(mistake(path, `an object, such as ${EXAMPLE}`, entry));
    return undefined;
  }
  const strangers = unknownKeys(entry, KEYS, path);
  const missing = KEYS.filter((key) => !(key in entry));
  // A misspelt key is one mistake.
  problems.push(
    ...(strangers.length > 0
      ? strangers
      : missing.map((key) => ({ path, message: `${labelOf(path)} needs the key "${key}".` }))),
  );
  if (missing.length > 0) return undefined;
  const { files } = entry;
  const rules = readLevels(entry.rules, [...path, 'rules'], problems);
  if (isGlobList(files) && files.some((glob) => !glob.startsWith('!'))) return { files, rules };
  const wanted = isGlobList(files)
    ? 'a list with a glob that takes files in, such as ["**", "!src"]'
    : 'a list of globs, such as ["test", "*.spec.js"]';
  problems.push(mistake([...path, 'files'], wanted, files));
  return undefined;
}
