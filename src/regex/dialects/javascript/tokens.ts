import type { Token } from '../../syntax/token';

const ESCAPE = /\\(?:[pP]\{[\w=]*\}|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|\d+|[^]|$)/uy;
const NAMED_REFERENCE = /\\k<[^<>()[\]|]{0,200}>/y;
const OPENING = /\((?:\?(?:<[=!]|[=!]|<[^<>()[\]|]{0,200}>|[a-z]*(?:-[a-z]*)?:))?/y;
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/y;

/** Splits a pattern into tokens, reading `\p{…}` and `\u{…}` as one each whatever the flags. */
export function tokenize(source: string, unicodeSets: boolean): Token[] {
  const tokens: Token[] = [];
  let classDepth = 0;
  let start = 0;
  const read = (shape: RegExp): string | undefined => {
    shape.lastIndex = start;
    return shape.exec(source)?.[0];
  };
  const next = (): [Token['kind'], string] => {
    const character = String.fromCodePoint(source.codePointAt(start) ?? 0);
    if (character === '\\') return ['escape', (classDepth ? undefined : read(NAMED_REFERENCE)) ?? read(ESCAPE) ?? '\\'];
    if (character === '[' && (classDepth === 0 || unicodeSets))
      return ['class-open', source[start + 1] === '^' ? '[^' : '['];
    if (classDepth > 0) return [character === ']' ? 'class-close' : 'character', character];
    if (character === '(') return ['open', read(OPENING) ?? '('];
    if (character === ')') return ['close', character];
    const quantifier = '*+?{'.includes(character) ? read(QUANTIFIER) : undefined;
    if (quantifier) return ['quantifier', quantifier];
    return ['|^$.'.includes(character) ? 'operator' : 'character', character];
  };
  while (start < source.length) {
    const [kind, text] = next();
    if (kind === 'class-close') classDepth--;
    tokens.push({ kind, text, start, end: start + text.length, inClass: classDepth > 0 });
    if (kind === 'class-open') classDepth++;
    start += text.length;
  }
  return tokens;
}

export function opensNamedGroup(token: Token): boolean {
  return token.kind === 'open' && token.text.endsWith('>');
}

/** The deepest nesting of groups, classes and set operations: what the parser and all later passes recurse on. */
export function nestingDepth(tokens: readonly Token[]): number {
  let depth = 0;
  let deepest = 0;
  for (const { kind } of tokens) {
    if (kind === 'open' || kind === 'class-open') deepest = Math.max(deepest, ++depth);
    else if (kind === 'close' || kind === 'class-close') depth = Math.max(0, depth - 1);
  }
  return deepest;
}
