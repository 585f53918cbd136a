// `// regex-matches: "a", "b"` and `// regex-rejects: "c"`, above the statement or property that holds a regex.
import { visibleText } from '../text/quoting';
import { type FileEdit, type FileSpan, replace } from '../text/span';
import { directiveAfterCode, placeAboveDirectives } from './directives';
import type { RegexSite } from './regex-site';
import type { Comment, SourceFile } from './source-file';

export type ExampleKind = 'matches' | 'rejects';

export interface ExampleComment {
  readonly comment: Comment;
  readonly kind: ExampleKind;
  readonly examples: readonly (FileSpan & { readonly text: string })[];
  /** Where reading stopped, and why. The examples before it still count. */
  readonly problem?: FileSpan & { readonly message: string };
  /** The first regex in the code below. */
  readonly site: RegexSite | undefined;
}

export type Examples = Readonly<Record<ExampleKind, readonly string[]>>;

const MAX_LINE_LENGTH = 100;
const cache = new WeakMap<SourceFile, readonly ExampleComment[]>();

export function exampleCommentsOf(file: SourceFile): readonly ExampleComment[] {
  let comments = cache.get(file);
  if (!comments) {
    comments = file.commentsStartingWith('regex-').flatMap((comment) => {
      const kind = /^regex-(matches|rejects)(?![\w-])/.exec(comment.text)?.[1] as ExampleKind | undefined;
      return kind ? [{ comment, kind, ...readList(comment, kind), site: file.siteBelow(comment.end) }] : [];
    });
    cache.set(file, comments);
  }
  return comments;
}

export function examplesOf(site: RegexSite, file: SourceFile): Examples {
  const own = exampleCommentsOf(file).filter((each) => each.site === site);
  const texts = (kind: ExampleKind): string[] =>
    own.flatMap((each) => (each.kind === kind ? each.examples.map(({ text }) => text) : []));
  return { matches: texts('matches'), rejects: texts('rejects') };
}

function readList({ text, body }: Comment, kind: ExampleKind): Pick<ExampleComment, 'examples' | 'problem'> {
  const examples: ExampleComment['examples'][number][] = [];
  let at = `regex-${kind}`.length;
  const read = (shape: RegExp): string | undefined => {
    shape.lastIndex = at;
    const found = shape.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  };
  const stop = (message: string, from = at): Pick<ExampleComment, 'examples' | 'problem'> => ({
    examples,
    problem: { ...body, start: from < text.length ? body.start + from : body.start, message },
  });
  if (read(/\s*:\s*/y) === undefined) return stop(`Write a colon after regex-${kind}.`, 0);
  do {
    const start = at;
    const literal = read(/"(?:[^"\\]|\\.)*"/y);
    if (literal === undefined)
      return stop(
        text[at] === '"'
          ? 'This example has no closing quote.'
          : 'Write each example as a JSON string, in double quotes: "one", "two".',
      );
    try {
      examples.push({
        file: body.file,
        start: body.start + start,
        end: body.start + at,
        text: JSON.parse(literal) as string,
      });
    } catch {
      return stop('This is not a JSON string. Write a backslash as \\\\, and a tab as \\t.', start);
    }
    if (!read(/\s*,?\s*/y)?.includes(',') && at < text.length) return stop('Put a comma between examples.');
  } while (at < text.length);
  return { examples };
}

/** Edits that make the comments of a regex list these examples, or the reason why there are none. */
export function exampleEdits(site: RegexSite, file: SourceFile, examples: Examples): FileEdit[] | string {
  if (file.fileType === 'json') return 'JSON has no comments to keep examples in.';
  const existing = exampleCommentsOf(file).filter((each) => each.site === site);
  if (existing.some(({ problem }) => problem))
    return 'An example comment of this regex is malformed. Mend it first, so that nothing in it is lost.';
  const anchor = [file.holderStart(site), site.span.start].find((start) => {
    const lineStart = file.lines.spanOfLine(file.commentPlace(start)?.line ?? 0).start;
    return file.siteBelow(lineStart) === site;
  });
  const first = existing[0]?.comment.start;
  const place =
    first !== undefined ? file.commentPlace(first) : anchor !== undefined && placeAboveDirectives(file, anchor);
  if (!place)
    return 'Example comments belong to the first regex of the code below them. Give this regex a statement or a line of its own.';
  if (first === undefined && directiveAfterCode(file, place.line))
    return "Example comments would part this regex from the other tool's comment above it. Give that a line of its own.";
  const { insert } = place;
  const lines = (['matches', 'rejects'] as const).flatMap((kind) => commentLines(kind, examples[kind]));
  return [...lines.map((line) => insert(line)), ...existing.map(({ comment }) => removalOf(comment, file))];
}

function commentLines(kind: ExampleKind, examples: readonly string[]): string[] {
  const lines: string[] = [];
  // `<` is escaped where it could end a script element.
  for (const literal of examples.map((text) => visibleText(JSON.stringify(text)).replace(/<(?=\/|!--)/g, '\\u003C'))) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + literal.length < MAX_LINE_LENGTH)
      lines[lines.length - 1] = `${last}, ${literal}`;
    else lines.push(`regex-${kind}: ${literal}`);
  }
  return lines;
}

function removalOf(comment: Comment, { file, lines, text }: SourceFile): FileEdit {
  const { line } = lines.positionAt(comment.start);
  const isAlone =
    lines
      .textOfLine(line)
      .trim()
      .replace(/^\{(.*)\}$/, '$1') === text.slice(comment.start, comment.end).trim();
  return replace(
    isAlone ? { file, start: lines.spanOfLine(line).start, end: lines.spanOfLine(line + 1).start } : comment,
    '',
  );
}
