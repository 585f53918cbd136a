// The comments that speak to Regexwright: where they are, what they stand above, and the place for a new one.
import type { Comment, CommentPlace } from '../../site/source-file';
import type { Lines } from '../../text/lines';
import { hex } from '../../text/quoting';
import { contains, insertBefore, type Span } from '../../text/span';
import type { Node } from '../tree-sitter/node';
import type { Unit } from './unit';

export function commentsStartingWith(marker: string, unit: Unit): Comment[] {
  return unit.comments.flatMap((comment) => {
    const { text, ...body } = bodyOf(comment, unit);
    return text.startsWith(marker) ? { file: unit.file, ...comment, text, body: { file: unit.file, ...body } } : [];
  });
}

export function bodyOf(comment: Span, unit: Unit): Span & { readonly text: string } {
  const written = unit.text.slice(comment.start, comment.end);
  const opening = /^(?:\/\/+|#|\/\*+)\s*/.exec(written)?.[0] ?? '';
  const text = written.slice(opening.length, opening.includes('*') ? -2 : undefined).trimEnd();
  const start = comment.start + opening.length;
  return { text, start, end: start + text.length };
}

/** No comment can go inside a string or another comment, nor in the page around PHP's code. */
export function commentPlace(unit: Unit, lines: Lines, offset: number): CommentPlace | undefined {
  const { file, root, comments, host } = unit;
  for (let { line } = lines.positionAt(offset); line >= 0; line--) {
    const { start } = lines.spanOfLine(line);
    if (isInPage(start, unit)) return undefined;
    const isInString = root
      .innermostAt(start)
      .closest((node) => node.start < start && host.syntax.stringOf(node) !== undefined);
    if (isInString || comments.some((each) => each.start < start && start < each.end)) continue;
    const at = Math.max(start, unit.text.startsWith('\ufeff') ? 1 : 0);
    return {
      line,
      insert: (body) =>
        insertBefore({ file, start: at, end: at }, `${lines.indentOfLine(line)}// ${harmless(body)}${lines.lineBreak}`),
    };
  }
  return undefined;
}

/** `?>` ends PHP's code even in a comment, and Java's compiler rejects `\u{…}` there. */
function harmless(body: string): string {
  const units = (code: string): string =>
    String.fromCodePoint(parseInt(code, 16)).replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
  return body
    .replaceAll('?>', String.raw`?\u003e`)
    .replace(/\\(?:\\|u\{(\w+)\})/g, (escape, code?: string) => (code ? units(code) : escape));
}

export function isInPage(offset: number, { root }: Unit): boolean {
  const cursor = { start: offset, end: offset };
  const node = root.innermostAt(offset).closest(({ type }) => /^(?:text|text_interpolation|php_tag)$/.test(type));
  return node !== undefined && contains(node, cursor) && (node.type !== 'text_interpolation' || node.start < offset);
}

/** The statement, argument or item that starts next after an offset. */
export function nodeBelow({ nodes, views }: Unit, offset: number): Node | undefined {
  return nodes.find((node) => node.start >= offset && views.kindOf(node) !== 'block');
}
