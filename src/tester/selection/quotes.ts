// The quotes of a selected text, whether they are selected with it or stand around it.
import type { SelectedText } from '../messages';
import { fileKindOf } from './file-kinds';

export interface Quotes {
  /** Empty where the text is in no string. */
  readonly quote: string;
  /** What marks a kind of string, such as the `r` of `r"…"`. */
  readonly prefix: string;
  /** The parts of the selection that are not the string's content. */
  readonly open: string;
  readonly close: string;
}

/** Captures a string's prefix and its quote. Where a quote is escaped by doubling it, three of them are not one. */
function openingIn(selected: SelectedText): string {
  const triples = fileKindOf(selected).notations?.["'"] === 'doubled' ? '' : `(?<!@)"""|'''|`;
  return `([rRbBuUfFL]{1,2}#*|@|)(${triples}["'\`])`;
}

/** Those that stand around the selection, on its line. */
export function outerQuotes(selected: SelectedText): Quotes {
  const { before, after } = selected;
  const [, nearPrefix = '', near] = new RegExp(`${openingIn(selected)}$`).exec(before) ?? [];
  if (near && after.startsWith(near)) return { quote: near, prefix: nearPrefix, open: '', close: '' };
  // A quote after a word is an apostrophe.
  const opening = new RegExp(String.raw`(?<![\w\\])${openingIn(selected)}`, 'g');
  for (;;) {
    const [, prefix = '', quote = ''] = opening.exec(before) ?? [];
    const end = quote ? closingIn(before, quote, opening.lastIndex) : -1;
    if (end < 0) return { quote: after.includes(quote) ? quote : '', prefix, open: '', close: '' };
    opening.lastIndex = end + quote.length;
  }
}

/** Its own, where the selection is a whole string. */
export function quotesOf(selected: SelectedText): Quotes {
  const outer = outerQuotes(selected);
  const whole = new RegExp(String.raw`^(\s*${openingIn(selected)})([^]*)(\3#*[,;]?\s*)$`);
  const [, open = '', prefix = '', quote = '', content = '', close = ''] = whole.exec(selected.text) ?? [];
  const isWhole =
    quote !== '' && [content, content.replaceAll(quote + quote, '')].some((each) => closingIn(each, quote, 0) < 0);
  // In prose, backticks mark code, which may be a string.
  return isWhole && (outer.quote === '' || outer.quote === '`') ? { quote, prefix, open, close } : outer;
}

function closingIn(text: string, quote: string, from: number): number {
  for (let at = from; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text.startsWith(quote, at)) return at;
  return -1;
}
