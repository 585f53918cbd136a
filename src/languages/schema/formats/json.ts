// JSON, with or without comments. The parser reads on after a mistake, as a file that is being typed needs.
import { type Node, type ParseError, parseTree, visit } from 'jsonc-parser';
import { decodeEscapes } from '../../../site/escapes';
import { EmbeddedText } from '../../../site/embedded-text';
import type { Notation } from '../../../site/notation';
import { type TextPiece, textPiece } from '../../../site/pieces';
import type { SourceText } from '../../../site/source-file';
import { visibleText } from '../../../text/quoting';
import type { Edit, FileEdit, FileSpan, Span } from '../../../text/span';
import { type Entry, UNKNOWN, type Value } from '../value';
import type { DataFile, WrittenString } from './format';

const ESCAPE = /\\(?:u[\da-fA-F]{4}|[^])/g;

function isEscape(written: string): boolean {
  return /^\\(?:["\\/bfnrt]|u....)$/.test(written);
}

const JSON_STRING: Notation = {
  decode: (written) =>
    decodeEscapes(written, ESCAPE, (escape) =>
      isEscape(escape) ? (JSON.parse(`"${escape}"`) as string) : escape.slice(1),
    ),
  encode: (text) => visibleText(text.replace(/["\\]/g, '\\$&')),
  staysInside: (written) => !/["\\\r\n]/.test(written.replace(/\\./g, '')),
  emptyPattern: '',
  isEscape,
};

export function readJson(source: SourceText): DataFile {
  const { file, fileType } = source;
  const text = source.text.replace(/^\ufeff/, ' ');
  const holders: Span[] = [];
  /** JSON Schema's own way to write a comment, and the only one in strict JSON. */
  const commentKeywords: (Span & { body: Span })[] = [];
  const spanOf = ({ offset, length }: Node): FileSpan => ({ file, start: offset, end: offset + length });

  const entryOf = (property: Node): Entry<WrittenString>[] => {
    const [key, value] = property.children ?? [];
    if (!key) return [];
    const span = spanOf(property);
    holders.push(span);
    if (key.value === '$comment' && value && String(value.value).startsWith('regexwright-'))
      commentKeywords.push({ ...span, body: { start: value.offset + 1, end: value.offset + value.length - 1 } });
    return [{ key: String(key.value), keyText: new JsonString(source, spanOf(key)), value: valueOf(value), span }];
  };
  const valueOf = (node: Node | undefined): Value<WrittenString> => {
    if (!node) return UNKNOWN;
    const { type, children = [] } = node;
    if (type === 'object') return { kind: 'mapping', entries: children.flatMap(entryOf) };
    if (type === 'array') return { kind: 'list', items: children.map(valueOf) };
    const string = type === 'string' ? new JsonString(source, spanOf(node)) : undefined;
    return { kind: 'scalar', value: node.value, text: string };
  };

  let comments: ReturnType<typeof commentsIn> | undefined;
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  return {
    documents: [valueOf(tree)],
    firstMistake: errors[0]?.offset,
    holders,
    tokens: () => (comments ??= commentsIn(text)),
    comments: () => [...(comments ??= commentsIn(text)), ...commentKeywords],
    commentMark: fileType === 'jsonc' ? '//' : undefined,
  };
}

function commentsIn(text: string): (Span & { body: Span })[] {
  const comments: (Span & { body: Span })[] = [];
  visit(text, {
    onComment(start, length) {
      const end = start + length;
      comments.push({ start, end, body: { start: start + 2, end: text.startsWith('/*', start) ? end - 2 : end } });
    },
  });
  return comments;
}

class JsonString implements WrittenString {
  constructor(
    private readonly source: SourceText,
    readonly span: FileSpan,
  ) {}

  piece(): TextPiece | undefined {
    const { text } = this.source;
    const inside = { ...this.span, start: this.span.start + 1, end: this.span.end - 1 };
    const isClosed =
      inside.start <= inside.end &&
      text[inside.end] === '"' &&
      JSON_STRING.staysInside(text.slice(inside.start, inside.end));
    return isClosed ? textPiece(text, inside, JSON_STRING) : undefined;
  }

  edit(edits: readonly Edit[]): FileEdit[] | undefined {
    const piece = this.piece();
    return piece && new EmbeddedText(this.source, [piece]).toFileEdits(edits);
  }

  mentionCount(): number {
    return 1;
  }
}
