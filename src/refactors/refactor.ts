import type { RegexSite } from '../site/regex-site';
import type { LanguageId } from '../site/source-file';
import type { LinkedEdit } from '../text/linked-edits';
import type { FileEdit, FileSpan } from '../text/span';

export interface Rewrite {
  readonly edits: readonly FileEdit[];
  readonly note?: string;
  /** The same change with its new names marked, for an editor that lets the user type over them. */
  readonly linkedEdits?: () => LinkedEdit[];
}

export type RefactorResult = Rewrite | { readonly declined: string };

export interface Refactor<Site extends RegexSite = RegexSite> {
  /** The last part of its code action kind. */
  readonly id: string;
  readonly title: string;
  /** The one language that it is for. Its sites are then of that language's own type. */
  readonly language?: LanguageId;
  /** Markdown, for the manual. */
  readonly description: string;
  /** Shown in the manual, and run as a test. */
  readonly example: { readonly before: string; readonly after: string };
  /** Undefined where the refactoring has nothing to do with this regex. A `note` is added to the title. */
  apply(site: Site): RefactorResult | undefined;
}

/** A group at a cursor. */
export interface Renamable {
  readonly span: FileSpan;
  /** Its number, where it has no name yet. */
  readonly name: string;
  /** The `note` of the result warns of uses that cannot be seen. */
  renameTo(name: string): RefactorResult;
}

/** A pattern of the library, as it goes in at a cursor. */
export interface FittedPattern {
  readonly form: 'whole' | 'search' | 'fragment';
  readonly preview: string;
  readonly edits: readonly FileEdit[];
  /** To show once it is inserted. */
  readonly note?: string;
}

export const SHARED_TEXT = 'Part of this regex is in a constant that other code uses too.';
