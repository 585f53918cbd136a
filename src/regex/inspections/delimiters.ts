// Pairs up the quotes, brackets, tags and comment marks of a text.
import type { Span } from '../../text/span';

/**
 * A `tag` is `<a …>`, and an `element` runs on to `</a>`. A `label` is the `[…]` of a link. A `block` lies between two
 * placeholders or comments, as in `{% raw %}…{% endraw %}`.
 */
export type DelimiterKind =
  | 'comment'
  | 'placeholder'
  | 'block'
  | 'quote'
  | 'emphasis'
  | 'tag'
  | 'element'
  | 'label'
  | 'square'
  | 'brace'
  | 'parenthesis';

export interface DelimiterPair {
  readonly kind: DelimiterKind;
  readonly opening: Span;
  readonly closing: Span;
}

interface Open {
  readonly kind: DelimiterKind;
  readonly opening: Span;
  readonly closer: string;
  /** Of a tag, whose end tag closes it too. */
  readonly name?: string;
}

/** Longer openers come first. One without a closer closes itself. */
const OPENERS: readonly (readonly [RegExp, DelimiterKind, string?])[] = [
  [/<!--/y, 'comment', '-->'],
  [/\/\*/y, 'comment', '*/'],
  [/\{#/y, 'comment', '#}'],
  [/<!\[CDATA\[/y, 'placeholder', ']]>'],
  [/\{\{\{/y, 'placeholder', '}}}'],
  [/\{\{/y, 'placeholder', '}}'],
  [/\{%/y, 'placeholder', '%}'],
  [/[$#%]\{(?!\{)/y, 'placeholder', '}'],
  [/<%/y, 'placeholder', '%>'],
  [/<\?(?!xml)/y, 'placeholder', '?>'],
  [/\[\[/y, 'placeholder', ']]'],
  [/<([a-z][\w:-]*)?/iy, 'tag', '>'],
  [/\[(\w+)?/y, 'square', ']'],
  [/\{/y, 'brace', '}'],
  [/\(/y, 'parenthesis', ')'],
  [/"""|'''|"|(?<![a-z])'|'(?![a-z])/iy, 'quote'],
  [/(?<![a-z\d])([`*_~$%])\1*(?!\{)/iy, 'emphasis'],
];

const END_TAG = /<\/([\w:-]+)>|\[\/(\w+)\]/y;

/** In the order in which they close, so an inner pair comes before those around it. */
function delimiterPairsIn(text: string): DelimiterPair[] {
  const pairs: DelimiterPair[] = [];
  const open: Open[] = [];
  const started: Open[] = [];
  for (let at = 0; at < text.length;) {
    const start = at;
    const endTag = matchAt(END_TAG, text, start);
    const inner = open.findLast(({ closer }) => text.startsWith(closer, start));
    if (endTag) {
      at += endTag[0].length;
      const element = started.findLast(({ name }) => name === (endTag[1] ?? endTag[2]));
      if (!element) continue;
      pairs.push({ kind: 'element', opening: element.opening, closing: { start, end: at } });
      started.splice(started.indexOf(element));
    } else if (inner) {
      at += inner.closer.length;
      // `${…}$` ends with the sigil that it starts with.
      const sigil = text.charAt(inner.opening.start);
      if (inner.kind === 'placeholder' && '$#%'.includes(sigil) && /^.(?!\{)/.exec(text.slice(at))?.[0] === sigil) at++;
      const kind = inner.kind === 'square' && /[([]/.test(text.charAt(at)) ? 'label' : inner.kind;
      pairs.push({ kind, opening: inner.opening, closing: { start, end: at } });
      open.splice(open.indexOf(inner));
    } else {
      const opened = openerAt(text, start);
      at++;
      // The stars of `/** … **/` are no emphasis.
      if (!opened || (opened.kind === 'emphasis' && open.at(-1)?.kind === 'comment')) continue;
      at = opened.opening.end;
      open.push(opened);
      if (opened.name) started.push(opened);
    }
  }
  // With a quote left over, there is no telling which of the others open and which close.
  const odd = open.filter(({ kind }) => kind === 'quote').map(({ closer }) => closer);
  return pairs.filter(({ closing }) => !odd.includes(text.slice(closing.start, closing.end)));
}

/** Innermost first. */
export function pairsAround(span: Span, text: string): DelimiterPair[] {
  const pairs = delimiterPairsIn(text);
  const around = pairs.filter(({ opening, closing }) => opening.end <= span.start && span.end <= closing.start);
  const next = pairs.find(
    ({ opening }) => opening.start >= span.end && text.slice(span.end, opening.start).trim() === '',
  );
  if (around.length > 0 || (next?.kind !== 'placeholder' && next?.kind !== 'comment')) return around;
  const start = text.slice(0, span.start).lastIndexOf(text.slice(next.opening.start, next.opening.end));
  const closing = { start: next.opening.start, end: next.closing.end };
  return start < 0 ? [] : [{ kind: 'block', opening: { start, end: span.start }, closing }];
}

function openerAt(text: string, start: number): Open | undefined {
  if (/[\w ]/.test(text.charAt(start)) && text[start] !== '_') return undefined;
  for (const [opener, kind, closer] of OPENERS) {
    const found = matchAt(opener, text, start);
    if (!found) continue;
    const opening = { start, end: start + found[0].length };
    return closer ? { kind, opening, closer, name: found[1] } : { kind, opening, closer: found[0] };
  }
  return undefined;
}

function matchAt(sticky: RegExp, text: string, start: number): RegExpExecArray | null {
  sticky.lastIndex = start;
  return sticky.exec(text);
}
