// The comments that speak to Regexwright: where they are, what they stand above, and the place for a new one.
import type { Comment, CommentPlace } from '../../site/source-file';
import type { Lines } from '../../text/lines';
import { insertBefore } from '../../text/span';
import type { Module } from './module';
import type { Node } from './syntax';

/** A marker may follow another tool's comment on its line, as in `# noqa  # regexwright-disable`. */
export function commentsStartingWith(marker: string, { file, text, comments }: Module): Comment[] {
  return comments.flatMap((comment) => {
    const written = text.slice(comment.start, comment.end).trimEnd();
    const opening = [...written.matchAll(/(?<!\S)#+\s*/g)].find(
      ({ 0: mark, index }) => written.startsWith(marker, index + mark.length) && (index === 0 || !/["']/.test(written)),
    );
    if (!opening) return [];
    const [start, end] = [comment.start + opening.index, comment.start + written.length];
    const body = { file, start: start + opening[0].length, end };
    return { file, start, end, body, text: text.slice(body.start, end) };
  });
}

/** No comment can go inside a string, or after a line that a backslash continues. */
export function commentPlace({ file, text, root }: Module, lines: Lines, offset: number): CommentPlace {
  let { line } = lines.positionAt(offset);
  for (; line > 0; line--) {
    const { start } = lines.spanOfLine(line);
    const isInString = root.innermostAt(start).closest((node) => node.type === 'string' && node.start < start);
    if (!isInString && !lines.textOfLine(line - 1).endsWith('\\')) break;
  }
  const start = Math.max(lines.spanOfLine(line).start, text.startsWith('\ufeff') ? 1 : 0);
  return {
    line,
    insert: (body) =>
      insertBefore({ file, start, end: start }, `${lines.indentOfLine(line)}# ${body}${lines.lineBreak}`),
  };
}

/** The statement, argument or item that starts next after an offset. */
export function nodeBelow({ nodes }: Module, offset: number): Node | undefined {
  return nodes.find(({ start, type }) => start >= offset && type !== 'block');
}
