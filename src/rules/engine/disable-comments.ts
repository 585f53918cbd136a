// `// regexwright-disable-next-line rule, rule -- reason` and `// regexwright-disable rule`.
import { type Edit, insert, type Span } from '../../regex/span';
import { type Comment, commentableLine, commentsStartingWith, insertCommentAbove } from '../../source/comments';
import type { Lines } from '../../source/lines';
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
  private readonly lines: Lines;

  constructor({ scripts, lines }: SourceFile) {
    this.lines = lines;
    for (const comment of scripts.flatMap((script) => commentsStartingWith(MARKER, script))) {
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
  silences(rule: string, span: Span, site: RegexSite): boolean {
    const names = ({ rules }: Directive): boolean => rules.length === 0 || rules.includes(rule);
    if (this.toEndOfFile.some((directive) => directive.comment.end <= span.start && names(directive))) return true;
    if (this.byLine.size === 0) return false;
    return [span.start, site.span.start]
      .flatMap((offset) => [this.lines.positionAt(offset).line, commentableLine(site.script, this.lines, offset)])
      .some((line) => this.byLine.get(line)?.some(names));
  }

  /** Adds the rule to the comment above a finding, or writes one. */
  silencingEdit(rule: string, span: Span, { script }: RegexSite): Edit {
    const line = commentableLine(script, this.lines, span.start);
    const [existing] = this.byLine.get(line) ?? [];
    if (existing) return insert(existing.rulesEnd, `, ${rule}`);
    return insertCommentAbove(script, this.lines, line, `${MARKER}-next-line ${rule}`);
  }
}
