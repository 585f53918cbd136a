/** A stretch of a text in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Puts `text` in the place of a span. An empty span inserts. */
export interface Edit extends Span {
  readonly text: string;
}

/** A span in a file. `file` is the name that the way in gave the document: a path or a URI. */
export interface FileSpan extends Span {
  readonly file: string;
}

export interface FileEdit extends Edit, FileSpan {}

export function inFile(file: string, { start, end }: Span): FileSpan {
  return { file, start, end };
}

/** The two offsets alone, which keep no syntax tree alive and can be sent between threads. */
export function bareSpan({ start, end }: Span): Span {
  return { start, end };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** Whether the character at `offset` is in the span. */
export function covers(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}

export function replace(span: FileSpan, text: string): FileEdit;
export function replace(span: Span, text: string): Edit;
export function replace({ file, start, end }: Span & Partial<FileSpan>, text: string): Edit | FileEdit {
  return file === undefined ? { start, end, text } : { file, start, end, text };
}

export function insertBefore({ file, start }: FileSpan, text: string): FileEdit {
  return { file, start, end: start, text };
}

export function insertAfter({ file, end }: FileSpan, text: string): FileEdit {
  return { file, start: end, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Edits in text order. Insertions at one place keep their order, and come before a replacement that starts there. */
export function inTextOrder<T extends Span>(edits: readonly T[]): T[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of inTextOrder(edits)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The edits to `text` that do what `edits` do, in text order, and then what `next` does to their result. */
export function followedBy(text: string, edits: readonly Edit[], next: Edit): Edit[] {
  const before: Edit[] = [];
  const after: Edit[] = [];
  // The stretch of the result that `next` and the edits that it meets cover, and how far its ends have moved.
  let { start, end } = next;
  let [startShift, endShift, shift] = [0, 0, 0];
  for (const edit of edits) {
    const [from, to] = [edit.start + shift, edit.start + shift + edit.text.length];
    shift += edit.text.length - (edit.end - edit.start);
    if (to <= next.start) {
      before.push(edit);
      startShift = endShift = shift;
    } else if (from >= next.end) after.push(edit);
    else [start, end, endShift] = [Math.min(start, from), Math.max(end, to), shift];
  }
  const result = applyEdits(text, edits);
  const joined = result.slice(start, next.start) + next.text + result.slice(next.end, end);
  return [...before, { start: start - startShift, end: end - endShift, text: joined }, ...after];
}

/** The one edit that turns a text into another, leaving their common start and end alone. */
export function difference(before: string, after: string): Edit {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < shortest - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // Editors refuse a position inside a surrogate pair.
  if (/[\ud800-\udbff]/.test(before.charAt(start - 1))) start--;
  if (tail > 0 && /[\udc00-\udfff]/.test(before.charAt(before.length - tail))) tail--;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

/** The last part of a path or a URI. */
export function fileNameOf(file: string): string {
  return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
}

/** Without repeats. Two uses of a regex may lead to one edit. */
export function distinctEdits(edits: readonly FileEdit[]): FileEdit[] {
  return [...new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.file}`, edit])).values()];
}
