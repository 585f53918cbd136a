// What users can configure about the rules, read from data that they wrote.
import { closestName } from '../../text/closest-name';
import { listOf, quote } from '../../text/quoting';
import type { TargetConfig } from '../javascript/targets/targets';
import { type Level, LEVELS, type RuleContext } from '../rule';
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

export interface ConfigProblem {
  /** The keys and list indexes that lead to the mistake. */
  readonly path: readonly (string | number)[];
  readonly message: string;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Lays what is valid in `data` over `base`. Each mistake is named, and costs only its own entry. */
export function readConfig(data: unknown, base = DEFAULT_CONFIG): { config: Config; problems: ConfigProblem[] } {
  const problems: ConfigProblem[] = [];
  const oneOf = <T extends string>(allowed: readonly T[], value: unknown, path: string[]): T | undefined => {
    const found = allowed.find((each) => each === value);
    const choices = listOf(
      allowed.map((each) => quote(each)),
      'or',
    );
    if (found === undefined)
      problems.push({ path, message: `${path.join('.')} must be ${choices}, not ${JSON.stringify(value)}.` });
    return found;
  };
  const {
    rules: givenRules = {},
    requireUnicodeFlag: policy = base.requireUnicodeFlag,
    exclude: globs = base.exclude,
    targets: givenTargets = base.targets ?? [],
  } = isRecord(data) ? data : {};
  const rules = { ...base.rules };
  if (!isRecord(givenRules))
    problems.push({ path: ['rules'], message: 'rules must be an object that maps rule names to levels.' });
  for (const [id, value] of Object.entries(isRecord(givenRules) ? givenRules : {})) {
    if (!RULES.some((rule) => rule.id === id))
      problems.push({
        path: ['rules', id],
        message: unknownName(
          'rule',
          id,
          RULES.map((rule) => rule.id),
        ),
      });
    else {
      const level = oneOf(SETTABLE_LEVELS, value, ['rules', id]);
      if (level) rules[id] = level;
    }
  }
  const requireUnicodeFlag = oneOf(UNICODE_POLICIES, policy, ['requireUnicodeFlag']) ?? base.requireUnicodeFlag;
  const isGlobList = Array.isArray(globs) && globs.every((glob) => typeof glob === 'string' && glob !== '');
  if (!isGlobList)
    problems.push({ path: ['exclude'], message: 'exclude must be a list of globs, such as ["dist", "**/*.test.js"].' });
  const exclude = isGlobList ? (globs as string[]) : base.exclude;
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

export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const guess = closestName(name, known);
  return `There is no ${kind} named ${quote(name)}.${guess === undefined ? '' : ` Did you mean ${quote(guess)}?`}`;
}
