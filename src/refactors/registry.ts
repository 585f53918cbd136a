import { JavaScriptFile } from '../languages/javascript/javascript-file';
import type { SourceFile } from '../site/source-file';
import { addUnicodeFlag } from './javascript/add-unicode-flag';
import { nameGroups } from './javascript/name-groups';
import { unnamedGroupAt } from './javascript/name-one-group';
import { renamableGroupAt, renameGroup } from './javascript/rename-group';
import { simplify } from './javascript/simplify';
import { toConstructor } from './javascript/to-constructor';
import { toLiteral } from './javascript/to-literal';
import type { Refactor, Renamable } from './refactor';

export const REFACTORS: readonly Refactor[] = [nameGroups, simplify, toLiteral, toConstructor, addUnicodeFlag];

export function renamableAt(file: SourceFile, offset: number): Renamable | undefined {
  if (!(file instanceof JavaScriptFile)) return undefined;
  const group = renamableGroupAt(file, offset);
  if (!group) return unnamedGroupAt(file, offset);
  return { span: group.here.span, name: String(group.here.key), renameTo: (name) => renameGroup(file, group, name) };
}
