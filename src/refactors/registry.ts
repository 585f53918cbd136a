import { nameGroups } from './name-groups';
import type { Refactor } from './refactor';

export const REFACTORS: readonly Refactor[] = [nameGroups];
