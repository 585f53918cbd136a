import { exponentialBacktracking } from '../exponential-backtracking';
import { failingExample } from '../failing-example';
import { invalidRegex } from '../invalid-regex';
import { lostBackslash } from '../lost-backslash';
import { missingGlobalFlag } from '../missing-global-flag';
import { missingUnicodeFlag } from '../missing-unicode-flag';
import { nestedQuantifier } from '../nested-quantifier';
import { neverMatches } from '../never-matches';
import { notAnalyzed } from '../not-analyzed';
import { polynomialBacktracking } from '../polynomial-backtracking';
import { preferNamedGroups } from '../prefer-named-groups';
import type { Rule } from '../rule';
import { statefulRegex } from '../stateful-regex';
import { suspiciousClass } from '../suspicious-class';
import { unanchoredValidator } from '../unanchored-validator';
import { unescapedDot } from '../unescaped-dot';
import { unescapedInput } from '../unescaped-input';
import { unknownGroup } from '../unknown-group';

export const RULES: readonly Rule[] = [
  invalidRegex,
  nestedQuantifier,
  exponentialBacktracking,
  polynomialBacktracking,
  unanchoredValidator,
  missingUnicodeFlag,
  lostBackslash,
  unescapedDot,
  statefulRegex,
  missingGlobalFlag,
  unknownGroup,
  unescapedInput,
  suspiciousClass,
  neverMatches,
  preferNamedGroups,
  failingExample,
  notAnalyzed,
];
