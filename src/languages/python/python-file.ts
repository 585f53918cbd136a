import { patternPlaceAt } from '../../site/pattern-place';
import type { Comment, CommentPlace, GroupNamePlace, SourceFile, SourceText, TextPlace } from '../../site/source-file';
import { Lines } from '../../text/lines';
import { contains, type FileSpan } from '../../text/span';
import { commentPlace, commentsStartingWith, nodeBelow } from './comments';
import type { Module } from './module';
import { importedSiteAt, importedSitesIn } from './modules/imported-sites';
import type { Tree } from './parser';
import type { PythonSite } from './python-site';
import { sitesIn } from './sites/find-sites';
import { stringTokenOf } from './sites/strings';
import { isStatement } from './syntax';
import { groupNamePlacesAt } from './uses/group-name-places';

/** A Python file, or a cell of a notebook. */
export class PythonFile implements SourceFile {
  readonly language = 'python';
  readonly fileType = 'python';
  readonly file: string;
  readonly text: string;
  readonly lines: Lines;
  readonly oldestVersion: SourceText['oldestVersion'];
  readonly project: SourceText['project'];
  readonly declaredPatterns: SourceText['declaredPatterns'];

  constructor(
    source: SourceText,
    private readonly mayHoldRegex: boolean,
    /** Or what parses it. */
    private parsed: Module | (() => Module),
  ) {
    ({ file: this.file, text: this.text, oldestVersion: this.oldestVersion, project: this.project } = source);
    this.declaredPatterns = source.declaredPatterns;
    this.lines = new Lines(source.text);
  }

  get module(): Module {
    return typeof this.parsed === 'function' ? (this.parsed = this.parsed()) : this.parsed;
  }

  /** Undefined until something has needed it. */
  get parsedTree(): Tree | undefined {
    if (typeof this.parsed === 'function') return undefined;
    const { root, nodes, comments } = this.parsed;
    return { root, nodes, comments };
  }

  /** A file that is read only for what another imports is not searched. */
  get sites(): readonly PythonSite[] {
    return this.mayHoldRegex ? sitesIn(this.module) : [];
  }

  get importedSites(): readonly PythonSite[] {
    return this.mayHoldRegex ? importedSitesIn(this.module) : [];
  }

  commentsStartingWith(marker: string): Comment[] {
    return this.text.includes(marker) ? commentsStartingWith(marker, this.module) : [];
  }

  commentPlace(offset: number): CommentPlace {
    return commentPlace(this.module, this.lines, offset);
  }

  siteBelow(offset: number): PythonSite | undefined {
    const node = nodeBelow(this.module, offset);
    if (!node) return undefined;
    // The comment may also stand above a constant that holds the pattern's text.
    return (
      this.sites.find(({ span }) => contains(node, span)) ??
      this.sites.find(({ pattern }) =>
        pattern.segments.every(({ piece }) => piece.written.file === this.file && contains(node, piece.written)),
      )
    );
  }

  holderStart({ maker, span }: PythonSite): number {
    return maker.call.closest((node) => isStatement(node) || node.type === 'pair')?.start ?? span.start;
  }

  siteNamedAt(offset: number): { site: PythonSite; name: FileSpan } | undefined {
    if (!this.mayHoldRegex) return undefined;
    const name = this.module.root.innermostAt(offset);
    const holder = name.field === 'attribute' ? name.parent : name;
    if (name.type !== 'identifier' || !holder) return undefined;
    const site = this.sites.find(({ usage }) => usage.holders.has(holder)) ?? importedSiteAt(holder, this.module);
    return site && { site, name: site.spanOf(name) };
  }

  textPlaceAt(offset: number): TextPlace {
    const cursor = { start: offset, end: offset };
    const place = patternPlaceAt(this.sites, this.file, offset);
    if (place) return place;
    const around = this.module.root.innermostAt(offset).closest(({ type }) => /^(?:string|interpolation)$/.test(type));
    const token = stringTokenOf(around);
    return token && contains(token.body, cursor) ? { kind: 'string', notation: token.notation } : { kind: 'code' };
  }

  groupNamePlacesAt(offset: number): GroupNamePlace[] {
    return groupNamePlacesAt([...this.sites, ...this.importedSites], offset);
  }

  syntaxAt(): undefined {
    return undefined;
  }

  misreadingOf(): undefined {
    return undefined;
  }
}
