import { patternPlaceAt } from '../../site/pattern-place';
import type { Comment, CommentPlace, GroupNamePlace, SourceFile, SourceText, TextPlace } from '../../site/source-file';
import { Lines } from '../../text/lines';
import { contains, type FileSpan } from '../../text/span';
import { commentPlace, commentsStartingWith, nodeBelow } from './comments';
import { sitesIn } from './find-sites';
import type { Host } from './host';
import type { HostSite } from './host-site';
import type { Unit } from './unit';

/** A file in a C-like language. */
export class HostFile implements SourceFile {
  readonly language: Host['id'];
  readonly fileType: Host['id'];
  readonly file: string;
  readonly text: string;
  readonly lines: Lines;
  readonly project: SourceText['project'];
  readonly declaredPatterns: SourceText['declaredPatterns'];

  constructor(
    source: SourceText,
    { id }: Host,
    /** Or what parses it, for a file that shows no sign of a regex. */
    private parsed: Unit | (() => Unit),
    readonly mayHoldRegex = typeof parsed !== 'function',
  ) {
    ({ file: this.file, text: this.text, project: this.project, declaredPatterns: this.declaredPatterns } = source);
    this.language = this.fileType = id;
    this.lines = new Lines(source.text);
  }

  get unit(): Unit {
    return typeof this.parsed === 'function' ? (this.parsed = this.parsed()) : this.parsed;
  }

  get sites(): readonly HostSite[] {
    return this.mayHoldRegex ? sitesIn(this.unit) : [];
  }

  commentsStartingWith(marker: string): Comment[] {
    return this.text.includes(marker) ? commentsStartingWith(marker, this.unit) : [];
  }

  commentPlace(offset: number): CommentPlace | undefined {
    return commentPlace(this.unit, this.lines, offset);
  }

  siteBelow(offset: number): HostSite | undefined {
    const node = nodeBelow(this.unit, offset);
    // The comment may also stand above a constant that holds the pattern's text.
    const isWrittenIn = ({ pattern }: HostSite): boolean =>
      pattern.segments.every(({ piece }) => node && piece.written.file === this.file && contains(node, piece.written));
    return node && (this.sites.find(({ span }) => contains(node, span)) ?? this.sites.find(isWrittenIn));
  }

  holderStart({ maker, span }: HostSite): number {
    const { views } = this.unit;
    const holder = maker.pattern.closest(
      ({ parent, type }) => /^(?:block|class)$/.test(views.kindOf(parent) ?? '') || /_spec$|element/.test(type),
    );
    return holder?.start ?? span.start;
  }

  siteNamedAt(offset: number): { site: HostSite; name: FileSpan } | undefined {
    if (this.sites.length === 0) return undefined;
    const { root, views, scopes } = this.unit;
    const name = root.innermostAt(offset);
    const holder = views.kindOf(name.parent) === 'member' && name.parent?.children[0] !== name ? name.parent : name;
    const variable = scopes.variableOf(holder);
    const site = holder && variable && this.sites.find(({ usage }) => usage.holders.has(holder));
    return site ? { site, name: site.spanOf(name) } : undefined;
  }

  textPlaceAt(offset: number): TextPlace {
    const cursor = { start: offset, end: offset };
    const readable = this.sites.filter(({ problem }) => !problem);
    const place = patternPlaceAt(readable, this.file, offset);
    if (place) return place;
    const { root, host } = this.unit;
    const around = root.innermostAt(offset).closest((node) => host.syntax.stringOf(node) !== undefined);
    const token = around && host.syntax.stringOf(around);
    return token && contains(token.body, cursor) ? { kind: 'string', notation: token.notation } : { kind: 'code' };
  }

  groupNamePlacesAt(offset: number): GroupNamePlace[] {
    return this.sites.flatMap(({ regex, reads }) => {
      const read = reads.find(
        ({ key, label }) => typeof key === 'string' && contains(label, { start: offset, end: offset }),
      );
      return regex && read ? { regex, typed: read.label, closer: '' } : [];
    });
  }

  syntaxAt(): undefined {
    return undefined;
  }

  misreadingOf(): undefined {
    return undefined;
  }
}
