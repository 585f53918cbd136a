// Finding the comments that speak to Regexwright, and the place for a new one.
import ts from 'typescript';
import { type Edit, insert, type Span } from '../regex/span';
import type { Lines } from './lines';
import type { Script } from './script';
import type { SourceFile } from './source-file';
import { innermostNodeAt } from './syntax';

export interface Comment extends Span {
  /** Where the text after the opening `//` or `/*` starts and ends, without spaces around it. */
  readonly body: Span;
  readonly text: string;
}

/** The comments that start with `marker`. The same words in a string or in JSX text do not count. */
export function commentsStartingWith(marker: string, script: Script): Comment[] {
  const { text } = script;
  const comments: Comment[] = [];
  for (let at = text.indexOf(marker); at >= 0; at = text.indexOf(marker, at + marker.length)) {
    const opening = /\/[/*][*\s]*$/.exec(text.slice(Math.max(0, at - 40), at));
    const comment = opening && commentAt(script, at);
    if (comment?.pos !== at - (opening?.[0].length ?? 0)) continue;
    const closerLength = comment.kind === ts.SyntaxKind.MultiLineCommentTrivia ? 2 : 0;
    const body = text.slice(at, comment.end - closerLength).trimEnd();
    comments.push({ start: comment.pos, end: comment.end, body: { start: at, end: at + body.length }, text: body });
  }
  return comments;
}

function commentAt({ tree, text }: Script, offset: number): ts.CommentRange | undefined {
  const node = innermostNodeAt(tree, offset);
  if (ts.isJsxText(node)) return undefined;
  // Between a node's children there is only punctuation, keywords and trivia, which a plain scanner reads well.
  let from = node.pos;
  ts.forEachChild(node, (child) => void (from = child.end <= offset ? child.end : from));
  if (ts.isToken(node) && offset >= node.getStart()) return undefined;
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, text, undefined, from);
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    if (scanner.getTokenEnd() <= offset) continue;
    if (kind !== ts.SyntaxKind.SingleLineCommentTrivia && kind !== ts.SyntaxKind.MultiLineCommentTrivia)
      return undefined;
    return { kind, pos: scanner.getTokenStart(), end: scanner.getTokenEnd() };
  }
  return undefined;
}

export interface CommentPlace {
  /** The line that a comment goes above. */
  readonly line: number;
  /** Puts a comment on a line of its own there. */
  readonly insert: (body: string) => Edit;
}

/** Above the line of `offset`, or the nearest earlier one that does not start inside a string or a comment. */
export function commentPlace({ scripts, lines }: SourceFile, offset: number): CommentPlace | undefined {
  const [script] = scripts;
  if (!script) return undefined;
  const line = commentableLine(script, lines, offset);
  const { start } = lines.spanOfLine(line);
  const isAmongJsxChildren = start > 0 && ts.isJsxText(innermostNodeAt(script.tree, start - 1));
  const comment = (body: string): string =>
    isAmongJsxChildren ? `{/* ${body.replaceAll('*/', '*\\/')} */}` : `// ${body}`;
  return { line, insert: (body) => insert(start, lines.indentOfLine(line) + comment(body) + lines.lineBreak) };
}

function commentableLine(script: Script, lines: Lines, offset: number): number {
  for (let { line } = lines.positionAt(offset); ;) {
    const { start } = lines.spanOfLine(line);
    const node = innermostNodeAt(script.tree, start);
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
    const tokenStart = isText && node.getStart() < start ? node.getStart() : commentAt(script, start)?.pos;
    if (tokenStart === undefined || tokenStart >= start) return line;
    line = lines.positionAt(tokenStart).line;
  }
}
