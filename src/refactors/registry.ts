import { JavaScriptFile } from '../languages/javascript/javascript-file';
import type { PythonFile } from '../languages/python/python-file';
import type { LibraryPattern } from '../library/pattern';
import type { Regex } from '../regex/regex';
import { unseenBy } from '../site/out-of-view';
import type { SourceFile } from '../site/source-file';
import { quote } from '../text/quoting';
import type { FileEdit, FileSpan } from '../text/span';
import { addUnicodeFlag } from './javascript/add-unicode-flag';
import { nameGroups } from './javascript/name-groups';
import { unnamedGroupAt } from './javascript/name-one-group';
import { renamableGroupAt, renameGroup } from './javascript/rename-group';
import { simplify } from './javascript/simplify';
import { toConstructor } from './javascript/to-constructor';
import { toLiteral } from './javascript/to-literal';
import * as python from './python/refactors';
import type { FittedPattern, Refactor, RefactorResult, Renamable } from './refactor';

export const REFACTORS: readonly Refactor[] = [
  nameGroups,
  simplify,
  toLiteral,
  toConstructor,
  addUnicodeFlag,
  python.nameGroups,
  python.simplify,
];

/** The `note` of a rename is what the user has to agree to first: some uses are out of view. */
export function renamableAt(file: SourceFile, offset: number): Renamable | undefined {
  const group = groupAt(file, offset);
  return group && { ...group, renameTo: (name) => withWarning(group.renameTo(name), group) };
}

function groupAt(file: SourceFile, offset: number): Renamable | undefined {
  if (isPython(file)) return python.pythonRewrites().renamableAt(file, offset);
  if (!(file instanceof JavaScriptFile)) return undefined;
  const group = renamableGroupAt(file, offset);
  if (!group) return unnamedGroupAt(file, offset);
  const { site, here } = group;
  return { site, span: here.span, name: String(here.key), renameTo: (name) => renameGroup(file, group, name) };
}

function withWarning(result: RefactorResult, { site, name }: Renamable): RefactorResult {
  const unseen = 'edits' in result ? unseenBy(result, site) : undefined;
  if (!unseen) return result;
  const risk = /^\d/.test(name)
    ? `A name for group ${name} may break them`
    : `Any that read ${quote(name)} would break`;
  return { ...result, note: `Uses ${unseen.where} cannot be checked: ${unseen.cause}. ${risk}.` };
}

/** Undefined in a file of another language. */
export function fittedInPython(
  pattern: LibraryPattern,
  file: SourceFile,
  selection: FileSpan,
): FittedPattern[] | string | undefined {
  return isPython(file) ? python.pythonRewrites().fittedPatterns(pattern, file, selection) : undefined;
}

/** The edits that insert the tester's regex, or why there are none. Undefined in a file of another language. */
export function draftInPython(regex: Regex, file: SourceFile, selection: FileSpan): FileEdit[] | string | undefined {
  return isPython(file) ? python.pythonRewrites().draftEdits(regex, file, selection) : undefined;
}

/** `instanceof` would load the class. */
function isPython(file: SourceFile): file is PythonFile {
  return file.language === 'python';
}
