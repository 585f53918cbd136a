import type { LanguageId } from '../../site/source-file';
import { alwaysMatches } from '../always-matches';
import { exponentialBacktracking } from '../exponential-backtracking';
import { failingExample } from '../failing-example';
import { greedyOverrun } from '../greedy-overrun';
import { asciiBoundary } from '../javascript/ascii-boundary';
import { endlessLoop } from '../javascript/endless-loop';
import { foreignSyntax } from '../javascript/foreign-syntax';
import { incompleteEscaping } from '../javascript/incomplete-escaping';
import { invalidRegex } from '../javascript/invalid-regex';
import { lostBackslash } from '../javascript/lost-backslash';
import { missingGlobalFlag } from '../javascript/missing-global-flag';
import { missingUnicodeFlag } from '../javascript/missing-unicode-flag';
import { statefulRegex } from '../javascript/stateful-regex';
import { stringRegexMixup } from '../javascript/string-regex-mixup';
import { unescapedInput } from '../javascript/unescaped-input';
import { unescapedReplacement } from '../javascript/unescaped-replacement';
import { unknownGroup } from '../javascript/unknown-group';
import { unsupportedSyntax } from '../javascript/unsupported-syntax';
import { looseHostCheck } from '../loose-host-check';
import { misplacedFlags } from '../misplaced-flags';
import { nestedQuantifier } from '../nested-quantifier';
import { neverMatches } from '../never-matches';
import { notAnalyzed } from '../not-analyzed';
import { polynomialBacktracking } from '../polynomial-backtracking';
import { preferNamedGroups } from '../prefer-named-groups';
import type * as Python from '../python/rules';
import type { Adaptation, Rule } from '../rule';
import { shadowedAlternative } from '../shadowed-alternative';
import { suspiciousClass } from '../suspicious-class';
import { unanchoredValidator } from '../unanchored-validator';
import { undefinedGroup } from '../undefined-group';
import { unescapedDot } from '../unescaped-dot';

export const RULES: readonly Rule[] = [
  invalidRegex,
  nestedQuantifier,
  exponentialBacktracking,
  polynomialBacktracking,
  unanchoredValidator,
  alwaysMatches,
  looseHostCheck,
  missingUnicodeFlag,
  lostBackslash,
  unescapedDot,
  statefulRegex,
  missingGlobalFlag,
  endlessLoop,
  misplacedFlags,
  unknownGroup,
  undefinedGroup,
  unescapedInput,
  unescapedReplacement,
  incompleteEscaping,
  stringRegexMixup,
  suspiciousClass,
  neverMatches,
  foreignSyntax,
  unsupportedSyntax,
  shadowedAlternative,
  greedyOverrun,
  asciiBoundary,
  preferNamedGroups,
  failingExample,
  notAnalyzed,
];

/** A language that is listed here gets only the rules that it adapts. They load with its first file. */
const ADAPTATIONS: Partial<Record<LanguageId, () => readonly Adaptation[]>> = {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run their code at every start.
  python: () => (require('../python/rules') as typeof Python).PYTHON_RULES,
};

const NO_CHECKS = { check: undefined, checkText: undefined, checkFile: undefined, needs: undefined };

export function adaptationsOf(language: LanguageId | undefined): readonly Adaptation[] | undefined {
  return language && ADAPTATIONS[language]?.();
}

/** The rules that run on a file of a language. */
export function rulesFor(language: LanguageId | undefined): Rule[] {
  const adaptations = adaptationsOf(language);
  if (!adaptations) return RULES.filter((rule) => (rule.language ?? language) === language);
  return RULES.flatMap((rule) => {
    const adaptation = adaptations.find(({ id }) => id === rule.id);
    if (!adaptation) return [];
    const hasChecks = 'check' in adaptation || 'checkText' in adaptation || 'checkFile' in adaptation;
    return { ...rule, ...(hasChecks && NO_CHECKS), ...adaptation };
  });
}
