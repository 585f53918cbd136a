import type { LanguageId } from '../../site/file-types';
import { alwaysMatches } from '../always-matches';
import { exponentialBacktracking } from '../exponential-backtracking';
import { failingExample } from '../failing-example';
import { greedyOverrun } from '../greedy-overrun';
import { asciiBoundary } from '../javascript/ascii-boundary';
import { endlessLoop } from '../javascript/endless-loop';
import { foreignSyntax } from '../foreign-syntax';
import { incompleteEscaping } from '../javascript/incomplete-escaping';
import { invalidRegex } from '../javascript/invalid-regex';
import { likelyTypo } from '../likely-typo';
import { lineEnding } from '../javascript/line-ending';
import { lostBackslash } from '../lost-backslash';
import { missingGlobalFlag } from '../javascript/missing-global-flag';
import { missingUnicodeFlag } from '../javascript/missing-unicode-flag';
import { platformPath } from '../javascript/platform-path';
import { repeatedCapture } from '../repeated-capture';
import { statefulRegex } from '../javascript/stateful-regex';
import { stringRegexMixup } from '../javascript/string-regex-mixup';
import { uncheckedMatch } from '../javascript/unchecked-match';
import { unescapedInput } from '../javascript/unescaped-input';
import { unescapedReplacement } from '../javascript/unescaped-replacement';
import { unknownGroup } from '../javascript/unknown-group';
import { unsupportedSyntax } from '../javascript/unsupported-syntax';
import { looseHostCheck } from '../loose-host-check';
import { misplacedFlags } from '../misplaced-flags';
import { narrowFormat } from '../narrow-format';
import { nestedQuantifier } from '../nested-quantifier';
import { neverMatches } from '../never-matches';
import { notAnalyzed } from '../not-analyzed';
import { polynomialBacktracking } from '../polynomial-backtracking';
import { preferNamedGroups } from '../prefer-named-groups';
import type { Adaptation, Rule } from '../rule';
import { shadowedAlternative } from '../shadowed-alternative';
import { stackOverflow } from '../stack-overflow';
import { suspiciousClass } from '../suspicious-class';
import { unanchoredValidator } from '../unanchored-validator';
import { undefinedGroup } from '../undefined-group';
import { unescapedDot } from '../unescaped-dot';
import { unusedDisable } from '../unused-disable';

export const RULES: readonly Rule[] = [
  invalidRegex,
  nestedQuantifier,
  exponentialBacktracking,
  polynomialBacktracking,
  stackOverflow,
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
  likelyTypo,
  repeatedCapture,
  platformPath,
  lineEnding,
  uncheckedMatch,
  asciiBoundary,
  narrowFormat,
  preferNamedGroups,
  failingExample,
  notAnalyzed,
  unusedDisable,
];

const NO_CHECKS = { check: undefined, checkText: undefined, checkFile: undefined, needs: undefined };

/** Those that name no other language, and those that this one adapts. */
export function rulesFor(language: LanguageId, adaptations: readonly Adaptation[] = []): Rule[] {
  return RULES.flatMap((rule) => {
    const adaptation = adaptations.find(({ id }) => id === rule.id);
    if (!adaptation) return (rule.language ?? language) === language ? rule : [];
    const hasChecks = 'check' in adaptation || 'checkText' in adaptation || 'checkFile' in adaptation;
    return { ...rule, ...(hasChecks && NO_CHECKS), ...adaptation };
  });
}
