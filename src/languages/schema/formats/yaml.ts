// YAML, with its anchors, merges and several documents. The parser reads on after a mistake.
import type * as Yaml from 'yaml';
import type { SourceText } from '../../../site/source-file';
import { withoutLoneReturns } from '../../../text/lines';
import { covers, type FileSpan, type Span } from '../../../text/span';
import { type Entry, itemsOf, UNKNOWN, type Value } from '../value';
import type { DataFile, WrittenString } from './format';
import { blockNotation, DOUBLE_QUOTED, plainNotation, SINGLE_QUOTED } from './yaml-notations';
import { type WrittenScalar, YamlString } from './yaml-string';

type Node = Yaml.ParsedNode;

/** Merges of merges can multiply a mapping's entries without end. */
const MAX_MERGED_ENTRIES = 1000;

export function readYaml(source: SourceText): DataFile {
  return new YamlReader(source);
}

class YamlReader implements DataFile {
  readonly documents: readonly Value<WrittenString>[];
  readonly firstMistake: number | undefined;
  readonly holders: Span[] = [];
  readonly commentMark = '#';
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run the parser's code at every start.
  private readonly yaml = require('yaml') as typeof Yaml;
  private readonly scalars: Span[] = [];
  private readonly anchors = new Map<string, Value<YamlString>>();
  private readonly errorOffsets: readonly number[];

  constructor(private readonly source: SourceText) {
    // Looking for twin keys takes quadratic time.
    const options = { keepSourceTokens: true, uniqueKeys: false, prettyErrors: false };
    const documents = this.yaml.parseAllDocuments(withoutLoneReturns(source.text), options);
    // A bad escape is a finding, and no reason to pass the string over.
    this.errorOffsets = documents.flatMap(({ errors }) =>
      errors.flatMap(({ code, pos }) => (code === 'BAD_DQ_ESCAPE' ? [] : pos[0])),
    );
    this.firstMistake = this.errorOffsets[0];
    this.documents = documents.map(({ contents }) => {
      this.anchors.clear();
      return this.valueOf(contents, false);
    });
  }

  readonly tokens = (): readonly Span[] => this.scalars;

  readonly comments = (): (Span & { body: Span })[] => {
    const gaps = [...this.scalars, { start: this.source.text.length }].map(({ start }, index) => ({
      start: this.scalars[index - 1]?.end ?? 0,
      end: start,
    }));
    return gaps.flatMap((gap) =>
      [...this.source.text.slice(gap.start, gap.end).matchAll(/#[^\r\n]*/g)].map(({ 0: { length }, index }) => {
        const [start, end] = [gap.start + index, gap.start + index + length];
        return { start, end, body: { start: start + 1, end } };
      }),
    );
  };

  private valueOf(node: Node | null, isInFlow: boolean, isKey = false): Value<YamlString> {
    const { isAlias, isMap, isSeq } = this.yaml;
    if (!node) return UNKNOWN;
    if (isAlias(node)) {
      const target = this.anchors.get(node.source) ?? UNKNOWN;
      if (target.kind === 'scalar' && target.text) target.text.mentions++;
      return target;
    }
    const isFlow = isInFlow || ('flow' in node && node.flow === true);
    const value: Value<YamlString> = isMap(node)
      ? { kind: 'mapping', entries: this.entriesOf(node.items, isFlow) }
      : isSeq(node)
        ? { kind: 'list', items: node.items.map((item) => this.itemOf(item, isFlow)) }
        : this.scalarOf(node, isInFlow, isKey);
    if (node.anchor) this.anchors.set(node.anchor, value);
    return value;
  }

  private itemOf(item: Node | Yaml.Pair<Node | null, Node | null>, isInFlow: boolean): Value<YamlString> {
    // The tags `!!omap` and `!!pairs` make a list of bare pairs.
    if (this.yaml.isPair<Node | null, Node | null>(item))
      return { kind: 'mapping', entries: this.entriesOf([item], isInFlow) };
    this.holders.push(this.spanOf(item));
    return this.valueOf(item, isInFlow);
  }

  private entriesOf(pairs: readonly Yaml.Pair<Node | null, Node | null>[], isInFlow: boolean): Entry<YamlString>[] {
    const entries = pairs.flatMap((pair): Entry<YamlString>[] => {
      const [key, value] = [this.valueOf(pair.key, isInFlow, true), this.valueOf(pair.value, isInFlow)];
      if (!pair.key?.range || key.kind !== 'scalar') return [];
      const span = { ...this.spanOf(pair.key), end: this.spanOf(pair.value ?? pair.key).end };
      this.holders.push(span);
      // YAML 1.1 reads `<<` as a symbol.
      const name = typeof key.value === 'symbol' ? key.value.description : String(key.value);
      return [{ key: name, keyText: key.text, value, span }];
    });
    const merges = entries.filter(({ key }) => key === '<<');
    if (merges.length === 0) return entries;
    const merged = merges
      .flatMap((merge) => itemsOf(merge.value).map((each) => ({ each, merge })))
      .toReversed()
      .flatMap(({ each, merge }) =>
        each.kind === 'mapping' && each.entries.length <= MAX_MERGED_ENTRIES
          ? each.entries
          : { ...merge, key: undefined },
      );
    const all = [...merged, ...entries.filter(({ key }) => key !== '<<')];
    return [...new Map(all.map((entry) => [entry.key, entry])).values()];
  }

  private scalarOf(node: Yaml.Scalar.Parsed, isInFlow: boolean, isKey: boolean): Value<YamlString> {
    const { value, tag } = node;
    const span = this.spanOf(node);
    this.scalars.push(span);
    // A tag of the reader's own, such as `!Sub`, computes the value.
    if (tag?.startsWith('!') && tag !== '!') return UNKNOWN;
    if (typeof value !== 'string') return { kind: 'scalar', value };
    const written = (): WrittenScalar | undefined =>
      this.errorOffsets.some((offset) => covers({ ...span, end: span.end + 1 }, offset))
        ? undefined
        : this.writtenScalarOf(node, span, isInFlow);
    return { kind: 'scalar', value, text: new YamlString(this.source, span, isKey, written) };
  }

  private writtenScalarOf(
    { srcToken: token }: Yaml.Scalar.Parsed,
    span: FileSpan,
    isInFlow: boolean,
  ): WrittenScalar | undefined {
    if (!token) return undefined;
    if (token.type === 'scalar') return { notation: plainNotation(isInFlow), inside: span };
    if (token.type !== 'block-scalar') {
      const notation = token.type === 'double-quoted-scalar' ? DOUBLE_QUOTED : SINGLE_QUOTED;
      const inside = { ...span, start: span.start + 1, end: span.end - 1 };
      return this.source.text[inside.end] === this.source.text[span.start] ? { notation, inside } : undefined;
    }
    const lastOfHeader = token.props.at(-1);
    if (lastOfHeader?.type !== 'newline') return undefined;
    const start = lastOfHeader.offset + lastOfHeader.source.length;
    const resolve = (lines: string): string => {
      let isValid = true as boolean;
      const { value } = this.yaml.CST.resolveAsScalar(
        { ...token, source: withoutLoneReturns(lines) },
        true,
        () => (isValid = false),
      );
      return isValid ? value : '\0';
    };
    return {
      notation: blockNotation(resolve),
      inside: { ...span, start, end: start + token.source.length },
      headerComment: /[ \t]#.*/.exec(this.source.text.slice(span.start, start))?.[0],
    };
  }

  /** Without the line breaks that end a block. */
  private spanOf({ range: [start, valueEnd] }: Node): FileSpan {
    const { file, text } = this.source;
    let end = valueEnd;
    while (end > start && /[ \t\r\n]/.test(text.charAt(end - 1))) end--;
    return { file, start, end };
  }
}
