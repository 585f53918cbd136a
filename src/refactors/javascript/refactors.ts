import type { PythonFile } from '../../languages/python/python-file';
import type { LibraryPattern } from '../../library/pattern';
import type { Regex } from '../../regex/regex';
import type { RegexSite, Valid } from '../../site/regex-site';
import type { LanguageId, SourceFile } from '../../site/source-file';
import type { FileEdit, FileSpan } from '../../text/span';
import type { Editable } from '../editable';
import { addUnicodeFlag } from './add-unicode-flag';
import { editableOf } from './editable';
import { nameGroups } from './name-groups';
import { simplify } from './simplify';
import { toConstructor } from './to-constructor';
import { toLiteral } from './to-literal';
import * as python from '../python/refactors';
import type { FittedPattern, Refactor, Renamable } from '../refactor';
import { renamableGroupAt } from '../rename-group';

export const REFACTORS: readonly Refactor[] = [
  nameGroups,
  simplify,
  toLiteral,
  toConstructor,
  addUnicodeFlag,
  python.nameGroups,
  python.simplify,
];

interface Editor {
  /** Gets the sites of its own language. */
  editableOf(site: Valid<RegexSite>): Editable;
}

const EDITORS: Partial<Record<LanguageId, Editor>> = { javascript: { editableOf }, python };

/** The `note` of a rename is what the user has to agree to first: some uses are out of view. */
export function renamableAt(file: SourceFile, offset: number): Renamable | undefined {
  const editor = file.language && EDITORS[file.language];
  return editor && renamableGroupAt(file, offset, (site) => editor.editableOf(site));
}

/** Undefined in a file that holds JavaScript. */
export function fittedByLanguage(
  pattern: LibraryPattern,
  file: SourceFile,
  selection: FileSpan,
): FittedPattern[] | string | undefined {
  return isPython(file) ? python.pythonRewrites().fittedPatterns(pattern, file, selection) : undefined;
}

/** The edits that insert the tester's regex, or why there are none. Undefined in a file that holds JavaScript. */
export function draftByLanguage(regex: Regex, file: SourceFile, selection: FileSpan): FileEdit[] | string | undefined {
  return isPython(file) ? python.pythonRewrites().draftEdits(regex, file, selection) : undefined;
}

/** `instanceof` would load the class. */
function isPython(file: SourceFile): file is PythonFile {
  return file.language === 'python';
}
