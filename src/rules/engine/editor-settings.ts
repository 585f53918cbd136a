// The editor's settings: those of a project file, and `level`, which holds a setting for each rule.
import { type Config, isRecord, readConfig, readLevels } from './config';
import type { ConfigProblem } from './config-problems';

/** An editor sends a value for every setting, so one value has to stand for none. */
export const UNSET_LEVEL = 'default';

export function readSettings(data: unknown): { config: Config; problems: ConfigProblem[] } {
  const { config, problems } = readConfig(data);
  const { level = {} } = isRecord(data) ? data : {};
  const chosen = isRecord(level)
    ? Object.fromEntries(Object.entries(level).filter(([, value]) => value !== UNSET_LEVEL))
    : level;
  return { config: { ...config, rules: { ...config.rules, ...readLevels(chosen, ['level'], problems) } }, problems };
}
