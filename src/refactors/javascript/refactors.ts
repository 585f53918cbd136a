import type { Refactor } from '../refactor';
import { addUnicodeFlag } from './add-unicode-flag';
import { nameGroups } from './name-groups';
import { simplify } from './simplify';
import { extractPart, split } from './split/split';
import { toConstructor } from './to-constructor';
import { toLiteral } from './to-literal';
import { typeGroups } from './type-groups/type-groups';

export const JAVASCRIPT_REFACTORS: readonly Refactor[] = [
  nameGroups,
  typeGroups,
  simplify,
  split,
  extractPart,
  toLiteral,
  toConstructor,
  addUnicodeFlag,
];
