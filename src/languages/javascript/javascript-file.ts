import ts from 'typescript';
import type { FileType } from '../../site/file-types';
import { Lines } from '../../text/lines';
import { covers, type FileEdit, type FileSpan } from '../../text/span';
import { commentPlace, commentsStartingWith, siteBelow } from './comments';
import type { JavaScriptSite } from './javascript-site';
import { BREAKS_MARKUP, breaksMarkup } from './markup/fitting';
import type { Comment, CommentPlace, GroupNamePlace, SourceFile, SourceText, TextPlace } from '../../site/source-file';
import { hasServerPlaceholder, type MarkupFile } from './markup/regions';
import { ImportedSites } from './modules/imported-sites';
import type { Script } from './script';
import { findSites } from './sites/find-sites';
import { innermostNodeAt, spanOf } from './syntax';
import { textPlaceAt } from './text-places';
import { groupNamePlacesAt } from './groups/group-name-places';

/** JavaScript or TypeScript, alone or in markup. */
export class JavaScriptFile implements SourceFile {
  readonly language = 'javascript';
  readonly file: string;
  readonly text: string;
  readonly lines: Lines;
  readonly project: SourceText['project'];
  readonly compilerOptions: SourceText['compilerOptions'];
  readonly declaredPatterns: SourceText['declaredPatterns'];
  private readonly imports: ImportedSites;
  private cachedSites: readonly JavaScriptSite[] | undefined;

  constructor(
    readonly fileType: FileType,
    readonly script: Script,
    readonly markup: MarkupFile | undefined,
  ) {
    const { file, text } = script;
    this.file = file;
    this.text = text;
    this.lines = new Lines(text);
    this.project = script.project;
    this.compilerOptions = script.compilerOptions;
    this.declaredPatterns = script.declaredPatterns;
    this.imports = new ImportedSites(script);
  }

  /** Found when first asked for, since a file that another imports from may be needed only for one constant. */
  get sites(): readonly JavaScriptSite[] {
    const { script, markup, fileType, text } = this;
    return (this.cachedSites ??= findSites(script, markup?.patternAttributes).filter(
      ({ span }) => fileType !== 'html' || !hasServerPlaceholder(text.slice(span.start, span.end)),
    ));
  }

  get importedSites(): readonly JavaScriptSite[] {
    return this.imports.all;
  }

  isParsedFrom({ file, fileType, text, project, declaredPatterns }: SourceText): boolean {
    if (JSON.stringify(declaredPatterns) !== JSON.stringify(this.declaredPatterns)) return false;
    return file === this.file && fileType === this.fileType && project === this.project && text === this.text;
  }

  commentsStartingWith(marker: string): Comment[] {
    return commentsStartingWith(marker, this);
  }

  commentPlace(offset: number): CommentPlace | undefined {
    return commentPlace(this, offset);
  }

  siteBelow(offset: number): JavaScriptSite | undefined {
    return siteBelow(offset, this);
  }

  holderStart({ expression, span }: JavaScriptSite): number {
    const isHolder = (outer: ts.Node): boolean =>
      ts.isStatement(outer) || ts.isObjectLiteralElementLike(outer) || ts.isClassElement(outer);
    return ts.findAncestor(expression, isHolder)?.getStart() ?? span.start;
  }

  siteNamedAt(offset: number): { site: JavaScriptSite; name: FileSpan } | undefined {
    const name = innermostNodeAt(this.script.tree, offset);
    if (!ts.isMemberName(name) || !covers(spanOf(name), offset)) return undefined;
    const site = this.sites.find(({ usage }) => usage.holders.has(name)) ?? this.imports.named(name);
    return site && { site, name: spanOf(name) };
  }

  textPlaceAt(offset: number): TextPlace {
    return textPlaceAt(this, offset);
  }

  syntaxAt(offset: number): 'javascript' | 'typescript' | undefined {
    if (this.markup && !this.markup.regions.some((region) => covers(region, offset))) return undefined;
    return this.script.isTypeScript ? 'typescript' : 'javascript';
  }

  groupNamePlacesAt(offset: number): GroupNamePlace[] {
    return groupNamePlacesAt(this, offset);
  }

  misreadingOf(edits: readonly FileEdit[]): string | undefined {
    const isBroken = (file: string): boolean => {
      const source = file === this.file ? this : this.project?.read(file);
      return (
        source instanceof JavaScriptFile &&
        breaksMarkup(
          source,
          edits.filter((edit) => edit.file === file),
        )
      );
    };
    return [...new Set(edits.map(({ file }) => file))].some(isBroken) ? BREAKS_MARKUP : undefined;
  }
}
