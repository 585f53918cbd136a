// `// regexwright-disable-next-line rule, rule -- reason` and `// regexwright-disable rule`.
import { type Edit, insert, type Span } from '../../regex/span';
import { type Comment, commentPlace, commentsStartingWith } from '../../source/comments';
import type { RegexSite } from '../../source/site';
import type { SourceFile } from '../../source/source-file';

const MARKER = 'regexwright-disable';
const DIRECTIVE = /^regexwright-disable(-next-line)?(?=\s|$)((?:(?!\s--)[^])*)/;

interface Directive {
  readonly comment: Comment;
  /** The line that it covers. Undefined where it covers the rest of the file. */
  readonly line: number | undefined;
  /** None stands for all. */
  readonly rules: readonly string[];
  readonly rulesEnd: number;
}

export class DisableComments {
  private readonly toEndOfFile: Directive[] = [];
  private readonly byLine = new Map<number, Directive[]>();

  constructor(private readonly file: SourceFile) {
    const { lines } = file;
    for (const comment of commentsStartingWith(MARKER, file)) {
      const [whole, nextLine, list = ''] = DIRECTIVE.exec(comment.text) ?? [];
      if (whole === undefined) continue;
      const line = nextLine ? lines.positionAt(comment.end).line + 1 : undefined;
      const rules = list.split(/[\s,]+/).filter(Boolean);
      const directive = { comment, line, rules, rulesEnd: comment.body.start + whole.trimEnd().length };
      if (line === undefined) this.toEndOfFile.push(directive);
      else this.byLine.set(line, [...(this.byLine.get(line) ?? []), directive]);
    }
  }

  /** A comment counts above the finding, or above the start of its regex where that takes several lines. */
  silences(rule: string, span: Span, site: RegexSite | undefined): boolean {
    const names = ({ rules }: Directive): boolean => rules.length === 0 || rules.includes(rule);
    if (this.toEndOfFile.some((directive) => directive.comment.end <= span.start && names(directive))) return true;
    if (this.byLine.size === 0) return false;
    return [span.start, site?.span.start ?? span.start]
      .flatMap((offset) => [this.file.lines.positionAt(offset).line, commentPlace(this.file, offset)?.line ?? -1])
      .some((line) => this.byLine.get(line)?.some(names));
  }

  /** Adds the rule to the comment above a finding, or writes one. */
  silencingEdits(rule: string, span: Span): Edit[] | undefined {
    const place = commentPlace(this.file, span.start);
    const [existing] = this.byLine.get(place?.line ?? -1) ?? [];
    return existing ? [insert(existing.rulesEnd, `, ${rule}`)] : place && [place.insert(`${MARKER}-next-line ${rule}`)];
  }
}
