// What a language tells the shared refactorings of a regex that is to be edited.
import type { Regex } from '../regex/regex';
import type { GroupRead, Respelling } from '../site/group-reads';
import { fileLabelOf, type Used } from '../site/out-of-view';
import type { TextPiece } from '../site/pieces';
import type { RegexSite, Valid } from '../site/regex-site';
import type { SourceFile } from '../site/source-file';
import { Lines } from '../text/lines';
import type { Edit, FileEdit, FileSpan } from '../text/span';
import type { CodeEvidence } from './group-names/candidates';

/** One entry for each group. Undefined for a group that is left alone, with its reads. */
export type Names = readonly (string | undefined)[];

/** How a language writes the names of groups. */
export interface NameSyntax {
  /** What follows a group's parenthesis. */
  opening(name: string): string;
  backreference(name: string): string;
  /** What a name has to be, after the word "Use": "a JavaScript identifier". */
  readonly identifier: string;
  /** Why a name that the pattern's parser takes still will not do. */
  objectionTo(name: string, regex: Regex): string | undefined;
  /** From camel case to the language's own habit. */
  inCase(name: string): string;
}

export interface Renaming {
  readonly file: SourceFile;
  readonly from: string;
  readonly to: string;
  readonly edits: readonly FileEdit[];
}

/** A regex with all the code in view that an edit to its pattern reaches. Each obstacle is a sentence for the user. */
export interface Editable {
  readonly site: Valid<RegexSite>;
  /** Whose uses have to be in view, where the pattern is that of other sites too. */
  readonly changes?: Used;
  readonly syntax: NameSyntax;
  readonly reads: readonly GroupRead[];
  /** With those that may get a match by a way that cannot be followed. */
  readonly possibleReads: readonly GroupRead[];
  /** The first place that takes the text of the pattern. */
  readonly textUse: FileSpan | undefined;
  /** The first place that takes the names of all groups from a member, such as `groups`. */
  readonly listing: { readonly span: FileSpan; readonly member: string } | undefined;
  /** Why the same code may get another regex, or serve one. */
  readonly rival: string | undefined;
  /** What the code says of the groups. */
  readonly evidence: CodeEvidence;
  /** Names that code out of view could mix up with this regex's. */
  readonly namesNearby?: readonly string[];

  /** Undefined where that would change text that other code shares. */
  editPattern(edits: readonly Edit[]): FileEdit[] | undefined;
  /** What names take besides: edits that keep the pattern and its replacements as they were, or that span several reads. */
  furtherEdits?(names: Names): { readonly inPattern: Edit[]; readonly elsewhere: Respelling[] };

  // What stops a refactoring in this language alone.
  obstacleToNaming(): string | undefined;
  obstacleToRenaming(renaming: Renaming): string | undefined;
  obstacleToSimplifying?(): string | undefined;
  /** False where a string cannot hold a shorter spelling. */
  canWrite?(text: string, piece: TextPiece): boolean;
  /** False where a simpler pattern would not do, although it is proved to match the same. */
  allowsStep?(before: Regex, after: Regex): boolean;
}

/** A reason speaks of lines. One that was found in another file than the user's has to name that file. */
export function reasonIn(file: string, { document }: RegexSite, reason: string): string {
  return file === document.file ? reason : `In ${fileLabelOf(file)}: ${reason}`;
}

/** `wording` gets the place as "line 3". */
export function reasonAt({ file, start }: FileSpan, site: RegexSite, wording: (line: string) => string): string {
  const { text } = (site.groupViews.find(({ document }) => document.file === file) ?? site).document;
  return reasonIn(file, site, wording(`line ${new Lines(text).positionAt(start).line + 1}`));
}

export function reasonOfTextUse(use: Editable['textUse'], site: RegexSite): string | undefined {
  const wording = (line: string): string =>
    `Its source is used again on ${line}, where group names could clash or change a result.`;
  return use && reasonAt(use, site, wording);
}

export function reasonOfListing(use: Editable['listing'], site: RegexSite): string | undefined {
  return (
    use &&
    reasonAt(use.span, site, (line) => `The code takes all of "${use.member}" on ${line}, and would see the new name.`)
  );
}
