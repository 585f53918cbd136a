// `// regexwright-disable-next-line rule, rule -- reason` and `// regexwright-disable rule`.
import { besideDirective, directiveAfterCode, placesUpFrom } from '../../site/directives';
import type { RegexSite } from '../../site/regex-site';
import type { Comment, CommentPlace, SourceFile } from '../../site/source-file';
import { closestName } from '../../text/closest-name';
import { type FileEdit, type FileSpan, insertAfter, type Span } from '../../text/span';

const MARKER = 'regexwright-disable';
const SYNTAX = /^regexwright-disable(-next-line)?(?=\s|$)((?:(?!\s--)[^])*)/;

export interface DisableComment {
  readonly comment: Comment;
  /** The line that it covers. Undefined where it covers the rest of the file. */
  readonly line: number | undefined;
  /** All that stands between the directive and the reason. None stands for all rules. */
  readonly words: readonly Word[];
  readonly directiveEnd: number;
}

export interface Word extends FileSpan {
  readonly text: string;
}

export function mayHoldDisableComment(text: string): boolean {
  return text.includes(MARKER);
}

export function namesRule({ words }: DisableComment, rule: string): boolean {
  return words.length === 0 || words.some(({ text }) => text === rule);
}

export class DisableComments {
  /** In source order. */
  readonly all: DisableComment[] = [];
  private readonly toEndOfFile: DisableComment[] = [];
  private readonly byLine = new Map<number, DisableComment[]>();

  constructor(private readonly file: SourceFile) {
    const { lines } = file;
    for (const comment of file.commentsStartingWith(MARKER)) {
      const [whole, nextLine, list = ''] = SYNTAX.exec(comment.text) ?? [];
      if (whole === undefined) continue;
      const line = nextLine ? lines.positionAt(comment.end).line + 1 : undefined;
      const directiveEnd = comment.body.start + whole.length - list.length;
      const words = Array.from(list.matchAll(/[^\s,]+/g), ({ 0: text, index }) => {
        const start = directiveEnd + index;
        return { file: comment.file, start, end: start + text.length, text };
      });
      const disabling = { comment, line, words, directiveEnd };
      this.all.push(disabling);
      if (line === undefined) this.toEndOfFile.push(disabling);
      else this.byLine.set(line, [...(this.byLine.get(line) ?? []), disabling]);
    }
  }

  silences(rule: string, span: Span, site: RegexSite | undefined): boolean {
    return this.covering(span, site).some((comment) => namesRule(comment, rule));
  }

  /** The word in a comment that was meant to silence this finding, but is none of the rules' ids. */
  misspelling(rule: string, span: Span, site: RegexSite | undefined, ids: readonly string[]): FileSpan | undefined {
    return this.covering(span, site)
      .flatMap(({ words }) => words)
      .find(({ text }) => closestName(text, ids) === rule);
  }

  /** Adds the rule to the comment above a finding, or writes one. */
  silencingEdits(rule: string, span: Span): FileEdit[] | undefined {
    const places = this.placesAbove(span.start);
    const [existing] = places.flatMap(({ line }) => this.byLine.get(line) ?? []);
    if (existing)
      return [insertAfter(existing.words.at(-1) ?? { ...existing.comment, end: existing.directiveEnd }, `, ${rule}`)];
    const [place, body] = [places.at(-1), `${MARKER}-next-line ${rule}`];
    const afterCode = place && directiveAfterCode(this.file, place.line);
    return place && [afterCode ? besideDirective(this.file, afterCode, body) : place.insert(body)];
  }

  /** A comment counts above the finding, or above the start of its regex where that takes several lines. */
  covering(span: Span, site: RegexSite | undefined): DisableComment[] {
    const open = this.toEndOfFile.filter(({ comment }) => comment.end <= span.start);
    if (this.byLine.size === 0) return open;
    const above = [span.start, site?.span.file === this.file.file ? site.span.start : span.start]
      .flatMap((offset) => [
        this.file.lines.positionAt(offset).line,
        ...this.placesAbove(offset).map(({ line }) => line),
      ])
      .flatMap((line) => this.byLine.get(line) ?? []);
    return [...open, ...above];
  }

  /** Those that would cover a finding anywhere in a stretch of the file. */
  coveringAnyOf({ start, end }: Span): DisableComment[] {
    const [first, last] = [this.file.lines.positionAt(start).line, this.file.lines.positionAt(end).line];
    const inside = this.all.filter(({ comment, line }) =>
      line === undefined ? comment.end <= end : first < line && line <= last,
    );
    return [...this.covering({ start, end }, undefined), ...inside];
  }

  /** Other tools' directives may stand between a comment and its code. */
  private placesAbove(offset: number): CommentPlace[] {
    const place = this.file.commentPlace(offset);
    return place ? placesUpFrom(this.file, place) : [];
  }
}
