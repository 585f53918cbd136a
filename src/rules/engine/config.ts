// What users can configure about the rules, read from data that they wrote.
import { listOf, quote } from '../../text/quoting';
import type { TargetConfig } from '../javascript/targets/targets';
import { type Level, LEVELS, type RuleContext } from '../rule';
import { type ConfigProblem, labelOf, mistake, type Path, unknownName } from './config-problems';
import { RULES } from './registry';

export const SETTABLE_LEVELS = ['off', ...LEVELS] as const;
export const UNICODE_POLICIES = ['whenItMatters', 'always'] as const;

/** Plain data, since it is sent between threads. */
export interface Config extends TargetConfig {
  readonly rules: Readonly<Record<string, Level | 'off'>>;
  readonly requireUnicodeFlag: RuleContext['requireUnicodeFlag'];
  /** Globs of files that are not checked. */
  readonly exclude: readonly string[];
}

export const DEFAULT_CONFIG: Config = { rules: {}, requireUnicodeFlag: 'whenItMatters', exclude: [] };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Lays what is valid in `data` over `base`. Each mistake is named, and costs only its own entry. */
export function readConfig(data: unknown, base = DEFAULT_CONFIG): { config: Config; problems: ConfigProblem[] } {
  const problems: ConfigProblem[] = [];
  const {
    rules: givenRules = {},
    requireUnicodeFlag: policy = base.requireUnicodeFlag,
    exclude: globs = base.exclude,
    targets: givenTargets = base.targets ?? [],
  } = isRecord(data) ? data : {};
  const rules = { ...base.rules, ...readLevels(givenRules, ['rules'], problems) };
  const requireUnicodeFlag =
    oneOf(UNICODE_POLICIES, policy, ['requireUnicodeFlag'], problems) ?? base.requireUnicodeFlag;
  if (!isGlobList(globs))
    problems.push({ path: ['exclude'], message: 'exclude must be a list of globs, such as ["dist", "**/*.test.js"].' });
  const exclude = isGlobList(globs) ? globs : base.exclude;
  // What the queries say is judged only when a regex needs them, since that loads browserslist.
  const queries = [givenTargets].flat();
  const areQueries = queries.every((query) => typeof query === 'string');
  if (!areQueries)
    problems.push({
      path: ['targets'],
      message: 'targets must be a browserslist query, such as "safari >= 15, node 18".',
    });
  const targets = areQueries ? queries.filter((query) => query.trim() !== '') : base.targets;
  return { config: { rules, requireUnicodeFlag, exclude, targets }, problems };
}

export function isGlobList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((glob) => typeof glob === 'string' && glob !== '');
}

/** The entries that are valid. The others are added to `problems`. */
export function readLevels(data: unknown, path: Path, problems: ConfigProblem[]): Config['rules'] {
  if (!isRecord(data)) {
    problems.push({ path, message: `${labelOf(path)} must be an object that maps rule names to levels.` });
    return {};
  }
  const ids = RULES.map(({ id }) => id);
  const levels: Record<string, Level | 'off'> = {};
  for (const [id, value] of Object.entries(data)) {
    if (!ids.includes(id)) problems.push({ path: [...path, id], message: unknownName('rule', id, ids) });
    else {
      const level = oneOf(SETTABLE_LEVELS, value, [...path, id], problems);
      if (level) levels[id] = level;
    }
  }
  return levels;
}

function oneOf<T extends string>(
  allowed: readonly T[],
  value: unknown,
  path: Path,
  problems: ConfigProblem[],
): T | undefined {
  const found = allowed.find((each) => each === value);
  if (found === undefined)
    problems.push(
      mistake(
        path,
        listOf(
          allowed.map((each) => quote(each)),
          'or',
        ),
        value,
      ),
    );
  return found;
}
