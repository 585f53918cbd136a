// The code of a pattern that is put together from named parts.
import { NOTATIONS, stringLiteral } from '../../../languages/javascript/notations';
import { escapeForLiteral } from '../../../regex/dialects/javascript/literal';
import type { Regex } from '../../../regex/regex';
import { ancestorsOf } from '../../../regex/syntax/tree';
import { visiblePattern } from '../../../text/quoting';
import { contains, type Span } from '../../../text/span';
import { type Part, partsWithin } from '../../split/part';
import { widthOf } from '../../split/code-style';
import type { ConstantsPlace } from './constants-place';

/** A line is broken at its shallowest seam after this share of it. */
const MIN_FILL = 0.5;
const MIN_LAST_LINE = 8;

interface Habits extends ConstantsPlace {
  readonly quotes: 'single' | 'double';
  /** Where the string takes the place of a literal's `source`, which has them escaped. */
  readonly keepsSlashes?: boolean;
}

export class PartCode {
  constructor(
    private readonly regex: Regex,
    private readonly parts: readonly Part[],
    private readonly names: readonly string[],
    private readonly place: Habits,
  ) {}

  /** With their margins and a line break after each. `marks` are written in place of the names. */
  declarations(marks = this.names): string {
    const { margin, indent, semicolon, lineBreak, isOld, width } = this.place;
    return this.parts
      .map(({ places: [span] }, index) => {
        const head = (names: readonly string[]): string => `${isOld ? 'var' : 'const'} ${names[index] ?? ''} =`;
        const room = width - widthOf(margin + indent) - 2;
        const fits = (code: string): boolean => widthOf(`${margin}${head(this.names)} ${code};`) <= width;
        const literal = this.literalOf(span);
        const isLiteral = literal !== undefined && (literal.length <= room || this.linesOf(span, room).length === 1);
        const [real, marked] = [this.names, marks].map((names) =>
          isLiteral ? [literal] : this.stringsOf(span, room, names),
        );
        const value =
          real?.length === 1 && fits(real[0] ?? '')
            ? ` ${marked?.[0] ?? ''}`
            : this.below(marked ?? [], margin + indent, margin + indent);
        return `${head(marks)}${value}${semicolon}${lineBreak}${margin}`;
      })
      .join('');
  }

  /** For a place with `before` and `after` on its line, which is indented by `margin`. */
  expression(around: { before: string; after: string; margin: string }, marks = this.names): string {
    const { indent, width, lineBreak, isOld } = this.place;
    const whole = { start: 0, end: this.regex.source.length };
    const flags = this.regex.flags.key.letters;
    const call = (given: string): string => `new RegExp(${given})`;
    const tail = flags === '' ? [] : [stringLiteral(flags, this.place.quotes)];
    const inLine = (names: readonly string[]): string => call([this.stringOf(whole, names), ...tail].join(', '));
    if (widthOf(around.before + inLine(this.names) + around.after) <= width) return inLine(marks);
    const inner = around.margin + indent;
    const strings = this.stringsOf(whole, width - widthOf(inner + indent) - 2, marks);
    const given = [this.below(strings, inner, inner + indent), ...tail.map((each) => lineBreak + inner + each)];
    return call(`${given.join(',')}${isOld ? '' : ','}${lineBreak}${around.margin}`);
  }

  /** One string, for the place of a literal whose `source` is all that the code takes. */
  string(marks = this.names): string {
    return this.stringOf({ start: 0, end: this.regex.source.length }, marks);
  }

  private below(strings: readonly string[], first: string, others: string): string {
    const { lineBreak } = this.place;
    return lineBreak + first + strings.join(` +${lineBreak}${others}`);
  }

  /** A literal has its own colours and hover. It cannot hold another part, or refer to a group outside. A named group
   * in it would belong to two regexes, and could not be renamed. */
  private literalOf(span: Span): string | undefined {
    const { nodes, source, flags } = this.regex;
    const refers = nodes.some(
      (node) =>
        (node.type === 'Backreference' || (node.type === 'CapturingGroup' && node.name !== null)) &&
        contains(span, node),
    );
    if (refers || this.place.isSilenced || partsWithin(span, this.parts).length > 0) return undefined;
    return `/${escapeForLiteral(visiblePattern(source.slice(span.start, span.end)))}/${flags.text.replace(/[^uv]/g, '')}.source`;
  }

  private stringsOf(span: Span, room: number, names: readonly string[]): string[] {
    return this.linesOf(span, room).map((line) => this.stringOf(line, names, span));
  }

  private linesOf(span: Span, room: number): Span[] {
    const named = partsWithin(span, this.parts).map(({ place }) => place);
    const seams = this.regex.nodes
      .filter((node) => (node.type === 'Alternative' || node.parent?.type === 'Alternative') && contains(span, node))
      .filter(({ start }) => !named.some((place) => place.start < start && start < place.end))
      .filter((node) => node.type !== 'Alternative' || node.parent.alternatives[0] !== node)
      .filter((node) => node.parent?.type !== 'Alternative' || node.parent.start < node.start)
      // A word stays whole.
      .map((node) => ({
        at: node.start,
        depth:
          ancestorsOf(node).length +
          (node.type === 'Character' && /[\w.-]/.test(this.regex.source.charAt(node.start - 1)) ? 10 : 0),
      }));
    const lines: Span[] = [];
    for (let start = span.start; start < span.end;) {
      const lengthTo = (end: number): number => this.stringOf({ start, end }, this.names, span).length;
      const ahead = seams.filter(({ at }) => at > start && span.end - at >= MIN_LAST_LINE);
      const over = ahead.findIndex(({ at }) => lengthTo(at) > room);
      const fitting = over < 0 ? ahead : ahead.slice(0, Math.max(1, over));
      const late = fitting.filter(({ at }) => lengthTo(at) >= MIN_FILL * room);
      const best = (late.length > 0 ? late : fitting.slice(-1)).reduce<(typeof seams)[number] | undefined>(
        (most, seam) => (most && most.depth < seam.depth ? most : seam),
        undefined,
      );
      const end = lengthTo(span.end) <= room || !best ? span.end : best.at;
      lines.push({ start, end });
      start = end;
    }
    return lines;
  }

  /** `outer` is the part or the pattern that `span` is a line of. */
  private stringOf(span: Span, names: readonly string[], outer = span): string {
    const inner = partsWithin(outer, this.parts).filter(({ place }) => contains(span, place));
    const texts = [...inner.map(({ place }) => place.start), span.end].map((end, index) =>
      this.textOf({ start: inner[index - 1]?.place.end ?? span.start, end }),
    );
    const nameAt = (index: number): string | undefined =>
      names[this.parts.findIndex((part) => part === inner[index]?.part)];
    const isRaw = texts.some((text) => text.includes('\\'));
    if (this.place.isOld || (inner.length === 0 && !isRaw) || (inner.length === 1 && texts.join('') === ''))
      return texts
        .flatMap((text, index) => [text === '' ? [] : stringLiteral(text, this.place.quotes), nameAt(index) ?? []])
        .flat()
        .join(' + ');
    const notation = isRaw ? NOTATIONS.raw : NOTATIONS.template;
    const pieces = texts.map(
      (text, index) =>
        notation.encode(text).replaceAll('\\u0060', '\\x60') +
        (index < inner.length ? `\${${nameAt(index) ?? ''}}` : ''),
    );
    return `${isRaw ? 'String.raw' : ''}\`${pieces.join('')}\``;
  }

  /** A string needs no backslash before a slash. Inside a class, `source` would show that it went. */
  private textOf({ start, end }: Span): string {
    const { nodes, source } = this.regex;
    const isSlash = (at: number): boolean =>
      nodes.some(
        (node) =>
          node.start === at &&
          node.raw === '\\/' &&
          node.parent?.type !== 'CharacterClass' &&
          node.type === 'Character',
      );
    return visiblePattern(
      source
        .slice(start, end)
        .replace(/\\[^]/g, (escape, at: number) =>
          escape === '\\/' && !this.place.keepsSlashes && isSlash(start + at) ? '/' : escape,
        ),
    );
  }
}
