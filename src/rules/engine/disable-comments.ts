// `// regexwright-disable-next-line rule, rule -- reason` and `// regexwright-disable rule`.
import { besideDirective, directiveAfterCode, placesUpFrom } from '../../site/directives';
import type { RegexSite } from '../../site/regex-site';
import type { Comment, CommentPlace, SourceFile } from '../../site/source-file';
import { closestName } from '../../text/closest-name';
import { type FileEdit, type FileSpan, insertAfter, type Span } from '../../text/span';

const MARKER = 'regexwright-disable';
const SYNTAX = /^regexwright-disable(-next-line)?(?=\s|$)((?:(?!\s--)[^])*)/;

interface DisableComment {
  readonly comment: Comment;
  /** The line that it covers. Undefined where it covers the rest of the file. */
  readonly line: number | undefined;
  /** None stands for all. */
  readonly rules: readonly string[];
  readonly rulesEnd: number;
}

export class DisableComments {
  private readonly toEndOfFile: DisableComment[] = [];
  private readonly byLine = new Map<number, DisableComment[]>();

  constructor(private readonly file: SourceFile) {
    const { lines } = file;
    for (const comment of file.commentsStartingWith(MARKER)) {
      const [whole, nextLine, list = ''] = SYNTAX.exec(comment.text) ?? [];
      if (whole === undefined) continue;
      const line = nextLine ? lines.positionAt(comment.end).line + 1 : undefined;
      const rules = list.split(/[\s,]+/).filter(Boolean);
      const disabling = { comment, line, rules, rulesEnd: comment.body.start + whole.trimEnd().length };
      if (line === undefined) this.toEndOfFile.push(disabling);
      else this.byLine.set(line, [...(this.byLine.get(line) ?? []), disabling]);
    }
  }

  silences(rule: string, span: Span, site: RegexSite | undefined): boolean {
    return this.covering(span, site).some(({ rules }) => rules.length === 0 || rules.includes(rule));
  }

  /** The word in a comment that was meant to silence this finding, but is none of the rules' ids. */
  misspelling(rule: string, span: Span, site: RegexSite | undefined, ids: readonly string[]): FileSpan | undefined {
    for (const { comment, rules } of this.covering(span, site)) {
      const word = rules.find((each) => closestName(each, ids) === rule);
      if (word === undefined) continue;
      const before = comment.text.split(/([\s,]+)/);
      const start = comment.body.start + before.slice(0, before.indexOf(word)).join('').length;
      return { file: comment.file, start, end: start + word.length };
    }
    return undefined;
  }

  /** Adds the rule to the comment above a finding, or writes one. */
  silencingEdits(rule: string, span: Span): FileEdit[] | undefined {
    const places = this.placesAbove(span.start);
    const [existing] = places.flatMap(({ line }) => this.byLine.get(line) ?? []);
    if (existing) return [insertAfter({ ...existing.comment, end: existing.rulesEnd }, `, ${rule}`)];
    const [place, body] = [places.at(-1), `${MARKER}-next-line ${rule}`];
    const afterCode = place && directiveAfterCode(this.file, place.line);
    return place && [afterCode ? besideDirective(this.file, afterCode, body) : place.insert(body)];
  }

  /** Other tools' directives may stand between a comment and its code. */
  private placesAbove(offset: number): CommentPlace[] {
    const place = this.file.commentPlace(offset);
    return place ? placesUpFrom(this.file, place) : [];
  }

  /** A comment counts above the finding, or above the start of its regex where that takes several lines. */
  private covering(span: Span, site: RegexSite | undefined): DisableComment[] {
    const open = this.toEndOfFile.filter(({ comment }) => comment.end <= span.start);
    if (this.byLine.size === 0) return open;
    const above = [span.start, site?.span.start ?? span.start]
      .flatMap((offset) => [
        this.file.lines.positionAt(offset).line,
        ...this.placesAbove(offset).map(({ line }) => line),
      ])
      .flatMap((line) => this.byLine.get(line) ?? []);
    return [...open, ...above];
  }
}
