import type { Adaptation } from '../rule';
import { invalidRegex } from './invalid-regex';
import { lineEnding } from './line-ending';
import { misplacedFlags } from './misplaced-flags';
import { platformPath } from './platform-path';
import { SHARED_RULES } from './shared-rules';
import { stringRegexMixup } from './string-regex-mixup';
import { uncheckedMatch } from './unchecked-match';
import { unescapedInput } from './unescaped-input';
import { unescapedReplacement } from './unescaped-replacement';
import { unknownGroup } from './unknown-group';
import { unsupportedSyntax } from './unsupported-syntax';

export const PYTHON_RULES: readonly Adaptation[] = [
  ...SHARED_RULES,
  invalidRegex,
  misplacedFlags,
  unknownGroup,
  unescapedInput,
  unescapedReplacement,
  stringRegexMixup,
  unsupportedSyntax,
  platformPath,
  lineEnding,
  uncheckedMatch,
];
