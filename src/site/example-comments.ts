// `// regex-matches: "a", "b"`, `// regex-rejects: "c"` and `// regex-captures: "a=1" => ["a", "1"]`, above the statement
// or property that holds a regex.
import type { WantedCaptures } from '../regex/fit/suggestion';
import { visibleText } from '../text/quoting';
import { type FileEdit, replace } from '../text/span';
import { directiveAfterCode, placeAboveDirectives } from './directives';
import { type ExampleList, readExamples } from './example-lists';
import type { RegexSite } from './regex-site';
import type { Comment, SourceFile } from './source-file';

export type ExampleKind = 'matches' | 'rejects';

export interface ExampleComment extends ExampleList {
  readonly comment: Comment;
  readonly kind: ExampleKind | 'captures';
  /** The first regex in the code below. */
  readonly site: RegexSite | undefined;
}

export type Examples = Readonly<Record<ExampleKind, readonly string[]>>;

const KINDS = ['matches', 'rejects', 'captures'] as const;
const MAX_LINE_LENGTH = 100;
const cache = new WeakMap<SourceFile, readonly ExampleComment[]>();

export function exampleCommentsOf(file: SourceFile): readonly ExampleComment[] {
  let comments = cache.get(file);
  if (!comments) {
    comments = file.commentsStartingWith('regex-').flatMap((comment) => {
      const word = /^regex-([\w-]+)/.exec(comment.text)?.[1];
      const kind = KINDS.find((each) => each === word);
      return kind ? [{ comment, kind, ...readExamples(comment, kind), site: file.siteBelow(comment.end) }] : [];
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

/** What the comments of a regex say that its groups hold. */
export function wantedCapturesOf(site: RegexSite, file: SourceFile): WantedCaptures[] {
  return exampleCommentsOf(file).flatMap((each) =>
    each.site === site
      ? each.examples.flatMap(({ text, captures }) => (captures ? { text, groups: captures.groups } : []))
      : [],
  );
}

/** Edits that give a group its new name in the comments of its regex. */
export function exampleRenames(site: RegexSite, file: SourceFile, from: string, to: string): FileEdit[] {
  return exampleCommentsOf(file)
    .flatMap((each) => (each.site === site ? each.examples : []))
    .flatMap(({ captures }) => captures?.names ?? [])
    .flatMap(({ text, ...span }) => (text === from ? replace(span, JSON.stringify(to)) : []));
}

/** Edits that make the comments of a regex list these examples, or the reason why there are none. Captures stay as they are. */
export function exampleEdits(site: RegexSite, file: SourceFile, examples: Examples): FileEdit[] | string {
  if (file.fileType === 'json') return 'JSON has no comments to keep examples in.';
  const existing = exampleCommentsOf(file).filter((each) => each.site === site && each.kind !== 'captures');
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
