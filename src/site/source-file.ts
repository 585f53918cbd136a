// What a language tells of a file. Everything above the languages asks here, and never sees a parser's nodes.
import type { Parser } from 'web-tree-sitter';
import type { Dialect, Version } from '../regex/dialect';
import { dialectNamed } from '../regex/dialects/registry';
import type { HostLanguage, FlagKey } from '../regex/flag-key';
import type { Regex } from '../regex/regex';
import type { Lines } from '../text/lines';
import { contains, type FileEdit, type FileSpan, type Span } from '../text/span';
import type { CompilerOptions } from './compiler-options';
import type { DeclaredPatterns } from './declared-patterns';
import { dialectOf, type FileType, type LanguageId } from './file-types';
import type { Notation } from './notation';
import type { Project } from './project';
import type { RegexSite } from './regex-site';

/** Gives a tree-sitter parser for a grammar. Both are files of their own, so only a way in can load them. */
export type LoadParser = (grammar: Exclude<HostLanguage, 'javascript'>) => Promise<Parser>;

/** A text to be read as a file. It need not be on disk. */
export interface SourceText {
  /** A path or a URI. Spans and edits carry it. */
  readonly file: string;
  readonly fileType: FileType;
  readonly text: string;
  /** Asked only when an edit depends on them, since they are read from other files. */
  readonly compilerOptions?: () => CompilerOptions;
  /** The oldest version of the language that the project allows, read when it is asked for. Undefined without a limit. */
  readonly oldestVersion?: () => Version | undefined;
  /** From the project's configuration. */
  readonly declaredPatterns?: DeclaredPatterns;
  /** Without it, the text is read alone. */
  readonly project?: Project;
  /** An earlier reading of the file. If the text is the same, it need not be parsed again. */
  readonly previous?: SourceFile;
}

export interface Language {
  /** Code that holds one regex and nothing else. Between each two `parts` is a text known only at run time. */
  loneRegex?(parts: readonly string[], key: FlagKey): string;
  /** Where the parser has to load before `read`. Undefined once it has. */
  prepare?(loadParser: LoadParser): Promise<void> | undefined;
  /** False only where the text certainly has nothing to report. Far cheaper than reading it. */
  mayHoldRegex(source: SourceText): boolean;
  read(source: SourceText): SourceFile;
}

/** A file with its regexes. */
export interface SourceFile extends SourceText {
  /** Undefined where the file was not searched. */
  readonly language: LanguageId | undefined;
  /** Why it was not searched. */
  readonly exceededLimit?: string;
  readonly lines: Lines;
  /** In source order. */
  readonly sites: readonly RegexSite[];
  /** The regexes of other files that this one runs. Their spans are in those files. */
  readonly importedSites?: readonly RegexSite[];

  /** The same words in a string or in plain text do not count. */
  commentsStartingWith(marker: string): Comment[];
  /** Above the line of `offset`, or the nearest earlier one that can have a comment above it. */
  commentPlace(offset: number): CommentPlace | undefined;
  /** The first regex of the statement, property, argument or tag that starts after an offset. */
  siteBelow(offset: number): RegexSite | undefined;
  /** Where the statement or property that holds a regex starts. */
  holderStart(site: RegexSite): number;
  /** The regex that the variable or property named at an offset certainly holds, and that name. */
  siteNamedAt(offset: number): { readonly site: RegexSite; readonly name: FileSpan } | undefined;
  textPlaceAt(offset: number): TextPlace;
  /** The syntax of the code at an offset. Undefined in markup. */
  syntaxAt(offset: number): 'javascript' | 'typescript' | undefined;
  /** One entry for each regex whose group is being named at an offset. */
  groupNamePlacesAt(offset: number): GroupNamePlace[];
  /** Why edits that are right for the code would be misread by the text around it. Undefined where they would not. */
  misreadingOf(edits: readonly FileEdit[]): string | undefined;
}

export interface Comment extends FileSpan {
  /** Where the text after its opening mark starts and ends, without spaces around it. */
  readonly body: FileSpan;
  readonly text: string;
}

export interface CommentPlace {
  /** The line that a comment goes above. */
  readonly line: number;
  /** Puts a comment on a line of its own there. */
  readonly insert: (body: string) => FileEdit;
}

/** What kind of text a cursor is in. */
export type TextPlace =
  /** `before` and `after` are pattern text. There is no site while a literal lacks its closing slash. */
  | {
      readonly kind: 'pattern';
      readonly notation: Notation;
      readonly before: string;
      readonly after: string;
      readonly flags: string;
      /** Where the letters of `flags` do not say it all. */
      readonly key?: FlagKey;
      readonly site?: RegexSite;
    }
  | { readonly kind: 'flags'; readonly flags: string }
  | { readonly kind: 'string'; readonly notation: Notation }
  | { readonly kind: 'code' };

/** A place where the name of a group is being typed. */
export interface GroupNamePlace {
  readonly regex: Regex;
  /** The part of the name that is there. */
  readonly typed: Span;
  /** What has to follow the name, and is not there yet. */
  readonly closer: string;
}

/** The regex at a cursor: the innermost one around it, or else one that a constant there is a part of. */
export function siteAt<Site extends RegexSite>(
  { sites }: { readonly sites: readonly Site[] },
  offset: number,
): Site | undefined {
  const cursor = { start: offset, end: offset };
  return (
    sites.findLast((site) => contains(site.span, cursor)) ??
    sites.find((site) =>
      site.pattern.segments.some(
        ({ piece }) =>
          piece.kind === 'text' && piece.written.file === site.span.file && contains(piece.written, cursor),
      ),
    )
  );
}

/** The file that holds a regex which `file` may only import, and its site there. */
export function whereWritten(file: SourceFile, site: RegexSite): { file: SourceFile; site: RegexSite } | undefined {
  if (site.span.file === file.file) return { file, site };
  const home = file.project?.read(site.span.file);
  const written = home?.sites.find(({ span }) => span.start === site.span.start && span.end === site.span.end);
  return home && written && { file: home, site: written };
}

export function dialectOfFile({ fileType }: Pick<SourceText, 'fileType'>): Dialect {
  return dialectNamed(dialectOf(fileType));
}
