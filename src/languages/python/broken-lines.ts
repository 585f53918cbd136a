// Sets aside the lines that are not Python yet: those being typed, and a notebook's magics. Left in, one open bracket
// can make the parser misread all that follows it. The text keeps its length, so that offsets stay as they are.
//
//     total = count(m, 1    becomes     total,  count,m,0
//     %time re.sub(a, b, c)             0;    re.sub(a, b, c)
//
// The names stay, so that a regex or a match that such a line mentions counts as used in an unknown way.
import { applyEdits, type Edit, type Span } from '../../text/span';

interface Token extends Span {
  readonly text: string;
  /** A string without its closing quote, or a bracket without its partner. */
  isStray: boolean;
}

/** Of a string it takes the opening alone, whose quote is group 1. */
const TOKEN = /#.*|\\\r?\n|\n|[rbuft]{0,2}("""|'''|"|')|[\p{XID_Continue}]+|\.\.\.|\S/giu;
const OPENER_OF: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
const OPENS_BLOCK = /^(?:if|elif|else|for|while|try|except|finally|with|def|class|async)$/;
const NEEDS_MORE = /^(?:[-+/%&|^~<>=@.]|and|or|not|in|is|if|else|as|import|from|lambda|await|del|assert)$/;
const KEYWORD =
  /^(?:and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield)$/;
/** `%magic`, `!command`, `name = !command`, `?name` and `name?`. */
const MAGIC = /(?:[\w, ]{1,200}= *)?(?:%%?[a-z]|!(?!=)).*|\?.*|[\w.]+\?+[ \t]*$/imy;
/** These are followed by Python, after their options. */
const RUNS_CODE = /^%%?(?:time|timeit|prun)(?: +-(?:[nrpl] *\d+|[a-z]+))* +/;
const CELL_OF_OTHER_TEXT = /^\s*%%(?!(?:time|timeit|prun|capture|debug|python3?|memit)\b)[a-z]/i;

export function withoutBrokenLines(text: string): string {
  if (CELL_OF_OTHER_TEXT.test(text)) return blank(text);
  const { tokens, magics } = tokenize(text);
  const broken = logicalLines(tokens, text).filter(isBroken);
  return applyEdits(text, [...magics, ...broken.map(namesOnly)]);
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

function tokenize(text: string): { tokens: Token[]; magics: Edit[] } {
  const tokens: Token[] = [];
  const magics: Edit[] = [];
  const open: Token[] = [];
  let at = 0;
  for (TOKEN.lastIndex = at; ; TOKEN.lastIndex = at) {
    const found = TOKEN.exec(text);
    if (!found) return { tokens, magics };
    const { 0: written, 1: quote, index: start } = found;
    MAGIC.lastIndex = start;
    const magic = open.length === 0 && (tokens.at(-1)?.text ?? '\n') === '\n' ? MAGIC.exec(text)?.[0] : undefined;
    if (magic !== undefined) {
      const prefix = RUNS_CODE.exec(magic)?.[0];
      at = start + (prefix ?? magic).length;
      magics.push({ start, end: at, text: (prefix ? '0;' : '0').padEnd(at - start) });
      continue;
    }
    const { end, isStray } = quote
      ? restOfString(text, TOKEN.lastIndex, quote)
      : { end: TOKEN.lastIndex, isStray: /^[()[\]{}]$/.test(written) };
    at = end;
    if (/^(?:#|\\\r?\n)/.test(written)) continue;
    const token = { start, end, text: written, isStray };
    tokens.push(token);
    const opener = open.at(-1);
    if (/^[([{]$/.test(written)) open.push(token);
    else if (opener && opener.text === OPENER_OF[written]) {
      opener.isStray = token.isStray = false;
      open.pop();
    }
  }
}

/** One that is not closed ends with its line. */
function restOfString(text: string, start: number, quote: string): { end: number; isStray: boolean } {
  for (let at = start; at < text.length && (quote.length === 3 || text[at] !== '\n'); at++) {
    if (text.startsWith(quote, at)) return { end: at + quote.length, isStray: false };
    if (text[at] === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  const lineEnd = text.indexOf('\n', start);
  return { end: lineEnd < 0 ? text.length : lineEnd, isStray: true };
}

/** A line with a bracket that is never closed goes on for as long as the lines below it are indented further. */
function logicalLines(tokens: readonly Token[], text: string): Token[][] {
  const lines: Token[][] = [];
  let line: Token[] = [];
  let depth = 0;
  let isUnclosed = false;
  const indentOf = ({ start }: Token): number => start - text.lastIndexOf('\n', start);
  tokens.forEach((token, index) => {
    if (token.text !== '\n') {
      line.push(token);
      const step = /^[([{]$/.test(token.text) ? 1 : /^[)\]}]$/.test(token.text) ? -1 : 0;
      if (!token.isStray) depth += step;
      else isUnclosed ||= step > 0;
      return;
    }
    const [first, next] = [line[0], tokens[index + 1]];
    if (!first || depth > 0 || (isUnclosed && next?.text === '\n')) return;
    // What is below the head of a block is its body.
    if (isUnclosed && next && !OPENS_BLOCK.test(first.text) && indentOf(next) > indentOf(first)) return;
    lines.push(line);
    [line, isUnclosed] = [[], false];
  });
  return [...lines, line];
}

function isBroken(line: readonly Token[]): boolean {
  const [first, last, beforeLast] = [line[0], line.at(-1), line.at(-2)];
  if (!first || !last) return false;
  const isNumber = last.text === '.' && /^\d/.test(beforeLast?.text ?? '');
  return (
    line.some(({ isStray }) => isStray) ||
    (NEEDS_MORE.test(last.text) && !isNumber) ||
    (OPENS_BLOCK.test(first.text) && !line.some(({ text }) => text === ':'))
  );
}

/** A tuple of the line's names, each in its place. */
function namesOnly(line: readonly Token[]): Edit {
  const [start, end] = [line[0]?.start ?? 0, line.at(-1)?.end ?? 0];
  let text = '';
  line.forEach((token, index) => {
    const isName = /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(token.text) && !KEYWORD.test(token.text);
    const offset = token.start - start;
    if (isName && line[index - 1]?.text !== '.' && text.length <= offset) text = `${text.padEnd(offset)}${token.text},`;
    // Something has to show how far the line is indented.
    else if (index === 0) text = '0,';
  });
  // After a last comma, the grammar would go on to the next line.
  return { start, end, text: (text.length < end - start ? `${text}0` : text.slice(0, -1)).padEnd(end - start) };
}
