// Other tools' comments that speak of the line below them. Nothing that we write may come between the two.
import { type FileEdit, insertAfter, insertBefore } from '../text/span';
import type { Comment, CommentPlace, SourceFile } from './source-file';

/** Tools are many and name their directives alike, so most are known by their shape. */
const SHAPES = [
  // Such as eslint-disable-next-line, pylint: disable-next, Stryker disable next-line, yamllint disable-line, c8 ignore next
  /[\w@][\w:.-]*?[- :] ?(?:disable|ignore|allowlist)[- ](?:next|nextline|line)\b/,
  // Such as @ts-expect-error, prettier-ignore, biome-ignore, svelte-ignore, pyre-fixme, pyrefly: ignore, checkov:skip
  /[a-z@][\w.-]*?(?:-|: ?)(?:ignore|expect-error|fixme|skip)\b/,
  /(?:istanbul|[cv]8) ignore (?:if|else)\b/,
  // And those with a word of their own.
  /(?:noinspection|nosem(?:grep)?|skipcq|\$Flow[A-Z]\w+)\b|(?:codeql|lgtm) ?\[|renovate:/,
];
const DIRECTIVE = new RegExp(
  String.raw`(?:\/\/+|\/\*+|<!--|#)\s*(?!regexwright-)(?<words>${SHAPES.map(({ source }) => source).join('|')})`,
  'g',
);
/** After code, the others speak of their own line. */
const NAMES_NEXT_LINE = /(?:disable|ignore)[- ]next/;
const COMMENT = /\{\s*\/\*[^]*?\*\/\s*\}|\/\*[^]*?\*\/|<!--[^]*?-->|(?:\/\/|#).*/g;
/** No directive needs more, and a line of minified code is not worth a search. */
const MAX_LENGTH = 2000;

/** The place above the directive that stands alone right above a line. Undefined where none does. */
function stepAboveDirective(file: SourceFile, line: number): CommentPlace | undefined {
  const { lines, text } = file;
  const last = lines.spanOfLine(line - 1);
  if (line === 0 || last.end - last.start > MAX_LENGTH) return undefined;
  if (!/^\s*(?:\/\/|#)|(?:\*\/|-->)[\s}]*$/.test(lines.textOfLine(line - 1))) return undefined;
  // A comment of several lines has its place above the first.
  const place = file.commentPlace(last.start);
  const written = place ? text.slice(lines.spanOfLine(place.line).start, last.end) : '';
  const isDirective =
    written.length <= MAX_LENGTH && written.search(DIRECTIVE) >= 0 && written.replace(COMMENT, '').trim() === '';
  return isDirective ? place : undefined;
}

/** A place, and then the one above each directive that is stacked on it. The last is where a new comment goes. */
export function placesUpFrom(file: SourceFile, place: CommentPlace): CommentPlace[] {
  const places: CommentPlace[] = [];
  for (let next: CommentPlace | undefined = place; next; next = stepAboveDirective(file, next.line)) places.push(next);
  return places;
}

/** Above the directives and the disable comments of a line, which have to stay next to it. */
export function placeAboveDirectives(file: SourceFile, offset: number): CommentPlace | undefined {
  const own = file.commentPlace(offset);
  const place = own && placesUpFrom(file, own).at(-1);
  return place && file.lines.textOfLine(place.line - 1).includes('regexwright-disable-next-line')
    ? placeAboveDirectives(file, file.lines.spanOfLine(place.line - 1).start)
    : place;
}

/** Puts code on a line of its own before a statement that starts its line. */
export function lineBefore(file: SourceFile, statementStart: number, code: string): FileEdit {
  const { lines } = file;
  const { line } = lines.positionAt(statementStart);
  const top = placeAboveDirectives(file, statementStart)?.line ?? line;
  const above = { file: file.file, ...lines.spanOfLine(top) };
  return insertBefore(above, lines.indentOfLine(line) + code + lines.lineBreak);
}

/** A directive for a line that ends the line of code above it, so that no whole line fits before it either. */
export function directiveAfterCode(file: SourceFile, line: number): Comment | undefined {
  const { lines } = file;
  const above = line > 0 ? lines.textOfLine(line - 1).slice(-MAX_LENGTH) : '';
  const words = [...above.matchAll(DIRECTIVE)].at(-1)?.groups?.words ?? '';
  // YAML's comments are read only from their start, so ours cannot follow another.
  if (!NAMES_NEXT_LINE.test(words) || file.language === 'schema') return undefined;
  return file.commentsStartingWith(words).find(({ end }) => lines.positionAt(end).line === line - 1);
}

/** Puts a comment of ours beside such a directive, where both cover the next line. */
export function besideDirective({ text }: SourceFile, directive: Comment, body: string): FileEdit {
  if (text.startsWith('#', directive.start)) return insertAfter(directive, `  # ${body}`);
  return insertBefore(directive, text.startsWith('<', directive.start) ? `<!-- ${body} --> ` : `/* ${body} */ `);
}
