import { exponentialBacktracking } from '../exponential-backtracking';
import { invalidRegex } from '../invalid-regex';
import { missingUnicodeFlag } from '../missing-unicode-flag';
import { nestedQuantifier } from '../nested-quantifier';
import { notAnalyzed } from '../not-analyzed';
import { polynomialBacktracking } from '../polynomial-backtracking';
import type { Rule } from '../rule';
import { unanchoredValidator } from '../unanchored-validator';

export const RULES: readonly Rule[] = [
  invalidRegex,
  nestedQuantifier,
  exponentialBacktracking,
  polynomialBacktracking,
  unanchoredValidator,
  missingUnicodeFlag,
  notAnalyzed,
];
