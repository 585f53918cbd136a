import type { LibraryPattern } from '../../library/pattern';
import type { Editable } from '../../refactors/editable';
import type { FittedPattern, Refactor } from '../../refactors/refactor';
import type { Version } from '../../regex/dialect';
import type { Regex } from '../../regex/regex';
import type { Rule } from '../../rules/rule';
import type { Markable } from '../../site/markers';
import type { RegexSite, Valid } from '../../site/regex-site';
import type { Language, SourceFile } from '../../site/source-file';
import type { FileEdit, FileSpan } from '../../text/span';
import type { Workspace } from '../workspace';

/** All that the product has for one language. Each method gets the files and sites that `language` has read. */
export interface LanguageSupport {
  readonly language: Language;
  readonly rules: readonly Rule[];
  readonly refactors: readonly Refactor[];
  /** Without it, groups cannot be renamed. */
  editableOf?(site: Valid<RegexSite>): Editable;
  /** The ways to insert a pattern of the library, or why there is none. Without it, JavaScript's are taken. */
  fittedPatterns?(pattern: LibraryPattern, file: SourceFile, selection: FileSpan): FittedPattern[] | string;
  /** The same for the tester's regex. */
  draftEdits?(regex: Regex, file: SourceFile, selection: FileSpan): FileEdit[] | string;
  /** The string at an offset. Without it, none can be marked as a regex. */
  markableAt?(file: SourceFile, offset: number): Markable | undefined;
  /** The oldest version of the language that the project around a file allows. */
  oldestVersion?(path: string, workspace: Workspace): Version | undefined;
}
