import { caveatOf, type Gated, unseenBy } from '../site/out-of-view';
import type { RegexSite } from '../site/regex-site';
import type { LinkedEdit } from '../text/linked-edits';
import type { FileEdit, FileSpan, Span } from '../text/span';

export interface Rewrite extends Gated {
  readonly edits: readonly FileEdit[];
  readonly note?: string;
  /** The same change with its new names marked, for an editor that lets the user type over them. */
  readonly linkedEdits?: () => LinkedEdit[];
  /** In the place of `linkedEdits` where other files change too: the names, for an editor that asks for them first. */
  readonly newNames?: readonly NewName[];
}

export interface NewName {
  readonly number: number;
  /** The group as it is written, cut short. */
  readonly source: string;
  readonly name: string;
}

/** By a group's number. A group that is not in it is left alone. */
export type ChosenNames = Readonly<Record<number, string>>;

export type RefactorResult = Rewrite | { readonly declined: string };

export interface Refactor<Site extends RegexSite = RegexSite> {
  /** The last part of its code action kind. */
  readonly id: string;
  /** The part of that kind after `refactor`. By default `rewrite`. */
  readonly family?: 'extract';
  readonly title: string;
  /** Markdown, for the generated page of the manual. */
  readonly description?: string;
  /** Shown in the manual, and run as a test. `«…»` marks a selection. */
  readonly example?: { readonly before: string; readonly after: string; readonly ending?: 'ts' };
  /** Undefined where the refactoring has nothing to do with this regex. A `note` is added to the title. */
  apply(site: Site, names?: ChosenNames, selection?: Span): RefactorResult | undefined;
  /** Whether `apply` would give edits, where that is far cheaper to tell than to make them. */
  canApply?(site: Site): boolean;
}

/** A group at a cursor. */
export interface Renamable {
  readonly site: RegexSite;
  readonly span: FileSpan;
  /** Its number, where it has no name yet. */
  readonly name: string;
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

export function kindOf({ id, family }: Refactor): string {
  return `refactor.${family ?? 'rewrite'}.regex.${id}`;
}

export const NOT_PROVED = 'The result could not be proved to match the same.';
export const SHARED_TEXT = 'Part of this regex is in a constant that other code uses too.';

/** Its note then says where uses that it depends on are out of view. */
export function withCaveat(result: RefactorResult, site: RegexSite): RefactorResult {
  if ('declined' in result) return result;
  const unseen = unseenBy(result, site);
  return unseen ? { ...result, note: [result.note, caveatOf(unseen)].filter(Boolean).join('; ') } : result;
}
