// The rules as an ESLint plugin for flat config. It reads the file's text, so it works with any parser.
import type { ESLint, Linter } from 'eslint';
import { name, version } from '../../package.json';
import { rulesFor } from '../rules/engine/registry';
import { canWarn, type Level, type Rule } from '../rules/rule';
import { eslintRuleOf } from './rules';

const RULES = rulesFor('javascript');

const plugin: ESLint.Plugin & { configs: Record<'recommended' | 'all', Linter.Config> } = {
  meta: { name, version, namespace: name },
  rules: Object.fromEntries(RULES.map((rule) => [rule.id, eslintRuleOf(rule)])),
  configs: { recommended: {}, all: {} },
};

/** Turns rules on, for their findings from a level up. */
function configOf(title: string, rules: readonly Rule[], minLevel: Level): Linter.Config {
  const entries = rules.map(({ id, level }) => {
    const entry: Linter.RuleEntry = [level === 'error' ? 'error' : 'warn', { minLevel }];
    return [`${name}/${id}`, entry] as const;
  });
  return { name: `${name}/${title}`, plugins: { [name]: plugin }, rules: Object.fromEntries(entries) };
}

plugin.configs = {
  recommended: configOf('recommended', RULES.filter(canWarn), 'warning'),
  all: configOf('all', RULES, 'hint'),
};

// The whole module is the plugin, so that `require` and a default import both give it.
export = plugin;
