// The comments that speak to Regexwright: where they are, what they stand above, and the place for a new one.
import ts from 'typescript';
import type { Comment, CommentPlace } from '../../site/source-file';
import type { Lines } from '../../text/lines';
import { covers, inFile, insertBefore, type Span } from '../../text/span';
import type { JavaScriptFile } from './javascript-file';
import type { JavaScriptSite } from './javascript-site';
import type { MarkupFile } from './markup/regions';
import type { Script } from './script';
import { innermostNodeAt } from './syntax';

/** The comments, of the code or the markup, that start with `marker`. The same words in a string or in text do not count. */
export function commentsStartingWith(marker: string, { file, text, script, markup }: JavaScriptFile): Comment[] {
  const comments: Comment[] = [];
  for (let at = text.indexOf(marker); at >= 0; at = text.indexOf(marker, at + marker.length)) {
    const opening = /(?:\/[/*][*\s]*|<!--\s*)$/.exec(text.slice(Math.max(0, at - 40), at))?.[0];
    if (opening === undefined) continue;
    const start = at - opening.length;
    const comment = opening.startsWith('<')
      ? markup?.comments.find((each) => each.start === start)
      : commentAt(script, at);
    if (comment?.start !== start) continue;
    const closer = opening.startsWith('//') ? /$/ : /(?:\*\/|-->)?$/;
    const body = text.slice(at, comment.end).replace(closer, '').trimEnd();
    comments.push({ file, start, end: comment.end, body: { file, start: at, end: at + body.length }, text: body });
  }
  return comments;
}

function commentAt({ tree }: Script, offset: number): Span | undefined {
  const { text } = tree;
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
    return { start: scanner.getTokenStart(), end: scanner.getTokenEnd() };
  }
  return undefined;
}

/** Above the line of `offset`, or the nearest earlier one that does not start inside a string or a comment. */
export function commentPlace({ file, script, markup, lines }: JavaScriptFile, offset: number): CommentPlace {
  const above = (line: number, comment: (body: string) => string): CommentPlace => ({
    line,
    insert: (body) =>
      insertBefore(inFile(file, lines.spanOfLine(line)), lines.indentOfLine(line) + comment(body) + lines.lineBreak),
  });
  const line = commentableLine(script, lines, offset);
  const { start } = lines.spanOfLine(line);
  if (markup && !markup.regions.some((region) => region.kind === 'script' && covers(region, start)))
    return above(lineOutsideTags(markup, lines, line), (body) => `<!-- ${body.replaceAll('--', '-\\u002D')} -->`);
  const isAmongJsxChildren = start > 0 && ts.isJsxText(innermostNodeAt(script.tree, start - 1));
  return above(line, (body) => (isAmongJsxChildren ? `{/* ${body.replaceAll('*/', '*\\/')} */}` : `// ${body}`));
}

function lineOutsideTags(markup: MarkupFile, lines: Lines, line: number): number {
  const { start } = lines.spanOfLine(line);
  const regions = markup.regions.map(({ opener, end }) => ({ start: opener, end }));
  const around = [...markup.tags, ...markup.comments, ...regions].find(
    (span) => span.start < start && start < span.end,
  );
  return around ? lineOutsideTags(markup, lines, lines.positionAt(around.start).line) : line;
}

function commentableLine(script: Script, lines: Lines, offset: number): number {
  for (let { line } = lines.positionAt(offset); ;) {
    const { start } = lines.spanOfLine(line);
    const node = innermostNodeAt(script.tree, start);
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
    const tokenStart = isText && node.getStart() < start ? node.getStart() : commentAt(script, start)?.start;
    if (tokenStart === undefined || tokenStart >= start) return line;
    line = lines.positionAt(tokenStart).line;
  }
}

export function siteBelow(offset: number, { script, markup, sites }: JavaScriptFile): JavaScriptSite | undefined {
  if (markup && !markup.regions.some((region) => covers(region, offset))) {
    const tag = markup.tags.find(({ start }) => start >= offset);
    return tag && firstFrom(sites, offset, (tag.name === 'script' && tag.content?.end) || tag.end);
  }
  const { tree } = script;
  const innermost = innermostNodeAt(tree, offset);
  // Among JSX children the comment has braces of its own, and the code starts after them and a line break.
  const start = isJsxComment(innermost) ? innermost.end : offset;
  let node = innermostNodeAt(tree, start);
  while ((ts.isJsxText(node) || isJsxComment(node)) && node.end < tree.end) node = innermostNodeAt(tree, node.end);
  if (ts.isSourceFile(node) || node.getStart() < start) return undefined;
  while (!ts.isSourceFile(node.parent) && node.parent.pos === node.pos) node = node.parent;
  return firstFrom(sites, start, node.end);
}

function isJsxComment(node: ts.Node): boolean {
  return ts.isJsxExpression(node) && !node.expression;
}

function firstFrom(sites: readonly JavaScriptSite[], start: number, end: number): JavaScriptSite | undefined {
  let low = 0;
  for (let high = sites.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((sites[middle]?.span.start ?? 0) < start) low = middle + 1;
    else high = middle;
  }
  return (sites[low]?.span.end ?? Infinity) <= end ? sites[low] : undefined;
}
