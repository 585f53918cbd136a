import { addUnicodeFlag } from './add-unicode-flag';
import { nameGroups } from './name-groups';
import type { Refactor } from './refactor';
import { toConstructor } from './to-constructor';
import { toLiteral } from './to-literal';

export const REFACTORS: readonly Refactor[] = [nameGroups, toLiteral, toConstructor, addUnicodeFlag];
