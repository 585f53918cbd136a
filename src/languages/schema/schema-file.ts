import type { FileType } from '../../site/file-types';
import type { Comment, CommentPlace, SourceFile, SourceText, TextPlace } from '../../site/source-file';
import { Lines } from '../../text/lines';
import { contains, type FileEdit, insertBefore, type Span } from '../../text/span';
import { findPatterns } from './find-patterns';
import type { DataFile } from './formats/format';
import { type JestSite, jestSites } from './jest-site';
import { declaresSchema, isForHelm, isNamedAsSchema, patternOffsets } from './quick-look';
import { SchemaSite } from './schema-site';

/** What a template engine fills in before any validator reads the file: `{{ .name }}`, `${NAME}` or `<%= name %>`. */
const PLACEHOLDER = /(?<!\\)(?:\{\{[\s-]*[.a-z_][\w.]*[\s|}]|\$\{[a-z_][\w.:-]*\})|<%[=-]/i;

type DataSite = SchemaSite | JestSite;

/** A JSON or YAML file, with the patterns of the schemas or of Jest's options in it. */
export class SchemaFile implements SourceFile {
  readonly language = 'schema';
  readonly file: string;
  readonly fileType: FileType;
  readonly text: string;
  readonly lines: Lines;
  readonly sites: readonly DataSite[];
  readonly exceededLimit: string | undefined;

  /** There is no `data` for a file that was not worth parsing. */
  constructor(
    source: SourceText,
    private readonly data?: DataFile,
  ) {
    ({ file: this.file, fileType: this.fileType, text: this.text } = source);
    this.lines = new Lines(source.text);
    const expectation = isNamedAsSchema(source.file) ? 'named' : 'none';
    const inGo = isForHelm(source.file) ? 'certainly' : undefined;
    const found = findPatterns(data?.documents.map((value) => ({ value, expectation, inGo })) ?? []);
    const inSchemas = [...found].flatMap(([string, uses]) => {
      const piece = string.piece();
      const site = piece && !PLACEHOLDER.test(piece.text) ? new SchemaSite(source, string, piece, uses) : undefined;
      // What Go refuses shows that such a schema is for another validator.
      return !site || (uses.some((use) => use.inGo === 'probably') && !site.regex) ? [] : site;
    });
    this.sites = [...inSchemas, ...jestSites(source, data)].sort((a, b) => a.span.start - b.span.start);
    this.exceededLimit = data?.firstMistake === undefined ? undefined : this.lossAfter(data.firstMistake);
  }

  /** Says which pattern a syntax error may have hidden, in a file that is certainly meant as a schema. */
  private lossAfter(mistake: number): string | undefined {
    const { file, text, lines, sites } = this;
    if (!isNamedAsSchema(file) && !declaresSchema(text)) return undefined;
    const lineOf = (offset: number): number => lines.positionAt(offset).line + 1;
    const read = new Set(sites.map(({ span }) => span.start));
    const lost = patternOffsets(text).find((offset) => lineOf(offset) >= lineOf(mistake) && !read.has(offset));
    return lost === undefined
      ? undefined
      : `the pattern on line ${lineOf(lost)}, since the file cannot be parsed on line ${lineOf(mistake)}`;
  }

  commentsStartingWith(marker: string): Comment[] {
    const { file, text, data } = this;
    if (!data || this.sites.length === 0 || !text.includes(marker)) return [];
    return data.comments().flatMap(({ start, end, body }) => {
      const written = text.slice(body.start, body.end);
      const [words, from] = [written.trim(), body.end - written.trimStart().length];
      const trimmed = { file, start: from, end: from + words.length };
      return words.startsWith(marker) ? { file, start, end, body: trimmed, text: words } : [];
    });
  }

  commentPlace(offset: number): CommentPlace | undefined {
    const { file, lines, data } = this;
    const mark = data?.commentMark;
    if (!data || mark === undefined) return undefined;
    // A comment goes above a pattern's key, and not between the two.
    const unbroken = [...data.tokens(), ...this.sites.map((site) => ({ ...site.span, start: this.holderStart(site) }))];
    const lineAbove = (at: number): number => {
      const { line } = lines.positionAt(at);
      const lineStart = lines.spanOfLine(line).start;
      const around = unbroken.find(({ start, end }) => start < lineStart && lineStart < end);
      return around ? lineAbove(around.start) : line;
    };
    const line = lineAbove(offset);
    const start = Math.max(lines.spanOfLine(line).start, this.text.startsWith('\ufeff') ? 1 : 0);
    return {
      line,
      insert: (body) =>
        insertBefore({ file, start, end: start }, `${lines.indentOfLine(line)}${mark} ${body}${lines.lineBreak}`),
    };
  }

  siteBelow(offset: number): DataSite | undefined {
    let next: Span | undefined;
    for (const holder of this.data?.holders ?? [])
      if (holder.start >= offset && (!next || (holder.start - next.start || next.end - holder.end) < 0)) next = holder;
    return this.sites.find(({ span }) => next && contains(next, span));
  }

  holderStart(site: DataSite): number {
    const { span } = site;
    const uses = site instanceof SchemaSite ? site.uses : [];
    return uses.find(({ entry }) => contains(entry.span, span))?.entry.span.start ?? span.start;
  }

  textPlaceAt(offset: number): TextPlace {
    const site = this.sites.find(({ piece }) => contains(piece.written, { start: offset, end: offset }));
    if (!site) return { kind: 'code' };
    const { notation, written, origins, text } = site.piece;
    const local = offset - written.start;
    // Half of `\\` is not yet anything.
    if (notation.isEscape && origins?.some(({ start, end }) => start < local && local < end))
      return { kind: 'string', notation };
    const length = origins ? origins.findLastIndex(({ end }) => end <= local) + 1 : local;
    return {
      kind: 'pattern',
      notation,
      site,
      before: text.slice(0, length),
      after: text.slice(length),
      flags: site.certainFlags,
      key: site.flagKey,
    };
  }

  /** A regex literal has no place in data. */
  misreadingOf(edits: readonly FileEdit[]): string | undefined {
    const fits = (edit: FileEdit): boolean =>
      /^\s*(?:#|\/\/ |$)/.test(edit.text) ||
      this.sites.some(
        ({ span, piece }) =>
          contains(piece.written, edit) ||
          (span.start === edit.start && span.end === edit.end && /^["']/.test(edit.text)),
      );
    return edits.every(fits) ? undefined : "In JSON and YAML, a regex can go only in the string of a schema's pattern.";
  }

  siteNamedAt(): undefined {
    return undefined;
  }

  syntaxAt(): undefined {
    return undefined;
  }

  groupNamePlacesAt(): [] {
    return [];
  }
}
