// Takes a comment out of a file of any language, and leaves the code as it was.
import { type FileEdit, replace } from '../text/span';
import type { Comment, SourceFile } from './source-file';

/** With its line, where it has that to itself. */
export function commentRemoval(file: SourceFile, comment: Comment): FileEdit {
  const { text, lines } = file;
  const { start, end } = withJsxBraces(file, comment);
  const [first, last] = [lines.positionAt(start).line, lines.positionAt(end).line];
  const before = text.slice(lines.spanOfLine(first).start, start).replace(/^\ufeff/, '');
  const after = text.slice(end, lines.spanOfLine(last).end);
  const between = (from: number, to: number, left = ''): FileEdit =>
    replace({ file: file.file, start: from, end: to }, left);
  if (after.trim() === '') {
    const lineEnd = end + after.length;
    if (before.trim() !== '') return between(start - (before.length - before.trimEnd().length), lineEnd);
    return between(start - before.length, Math.min(text.length, lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1)));
  }
  const next = end + after.length - after.trimStart().length;
  if (before.trim() === '') return between(start, next);
  const isScriptComment = text.startsWith('/*', start);
  // A comment in code keeps two tokens apart, and its line break may end a statement.
  if (isScriptComment && first !== last) return between(start, next, lines.lineBreak);
  if (/\s$/.test(before)) return between(start, next);
  return between(
    start,
    end,
    isScriptComment && next === end && !(before.endsWith('{') && after.startsWith('}')) ? ' ' : '',
  );
}

/** Between two texts the braces stay, since without them a space would come in. */
function withJsxBraces(file: SourceFile, comment: Comment): { start: number; end: number } {
  const [before, after] = [file.text.slice(0, comment.start).trimEnd(), file.text.slice(comment.end).trimStart()];
  if (!before.endsWith('{') || !after.startsWith('}')) return comment;
  const [start, end] = [before.length - 1, file.text.length - after.length + 1];
  const startsLine =
    file.text.slice(file.lines.spanOfLine(file.lines.positionAt(start).line).start, start).trim() === '';
  const isAmongChildren = startsLine && file.commentPlace(start)?.insert('').text.trimStart().startsWith('{');
  const isBesideTag = /[>}]/.test(before.slice(0, -1).trimEnd().slice(-1)) || /^\}\s*[<{]/.test(after);
  return isAmongChildren && isBesideTag ? { start, end } : comment;
}
