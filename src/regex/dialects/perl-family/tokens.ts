// The lexical pieces of a pattern that is being typed, and so may not be valid.
import type { Token } from '../../syntax/token';
import type { Grammar } from './grammar';

type Shapes = readonly (readonly [Token['kind'], RegExp])[];

const VERBOSE: Shapes = [
  ['space', /[ \t\n\r\v\f]+/y],
  ['comment', /#(?:\\[^]|[^\n])*/y],
];
const CHARACTER: Shapes = [['character', /[^]/uy]];

/** `letters` are the flags that the pattern is compiled with. */
export function tokenizerOf(grammar: Grammar): (source: string, letters: string) => Token[] {
  const escapes = escapeShapes(grammar);
  const outside = [...outsideShapes(grammar), ...escapes, ...CHARACTER];
  const { layout } = grammar;
  const ownLayout: Shapes = layout
    ? [
        ['space', layout.space],
        ['comment', layout.comment],
      ]
    : [];
  const verbose = [...(layout ? ownLayout : VERBOSE), ...outside];
  const { posix, nesting } = grammar.classes ?? {};
  const members: Shapes = [...(posix ? [['escape', posix] as const] : []), ...escapes];
  const [flat, nested] = [
    [...members, ...CHARACTER],
    [...members, ['class-open', /\[\^?/y] as const, ...CHARACTER],
  ];
  const verboseNested = [...ownLayout, ...nested];
  const nestingFlag = Object.entries(grammar.flags.longNames ?? {}).find(([, letter]) => letter === nesting?.flag)?.[0];

  return (source, letters) => {
    const tokens: Token[] = [];
    const outerModes: boolean[] = [];
    let isVerbose = letters.includes('x');
    let nests = nesting !== undefined && letters.includes(nesting.flag ?? '');
    let depth = 0;
    for (let start = 0; start < source.length;) {
      // A bracket that comes first in a class is a member of it.
      const closes = depth > 0 && source[start] === ']' && tokens.at(-1)?.kind !== 'class-open';
      const shapes = depth > 0 ? (nests ? (isVerbose ? verboseNested : nested) : flat) : isVerbose ? verbose : outside;
      const [kind, text] = closes ? (['class-close', ']'] as const) : firstFitting(shapes, source, start);
      if (closes) depth--;
      tokens.push({ kind, text, start, end: start + text.length, inClass: depth > 0 });
      start += text.length;
      if (kind === 'class-open') depth++;
      if (kind === 'open') outerModes.push(isVerbose);
      if (kind === 'close') isVerbose = outerModes.pop() ?? isVerbose;
      if (kind !== 'open' && kind !== 'flags') continue;
      const [, added = '', removed = ''] = /^\(\?(\w*)(?:-(\w+))?[:)]$/.exec(text) ?? [];
      isVerbose = added.includes('x') || (isVerbose && !removed.includes('x'));
      nests ||= nestingFlag !== undefined && added.includes(nestingFlag);
    }
    return tokens;
  };
}

function escapeShapes({
  escapes: { hexLengths, bracedHex, codes = [], characterNamed, properties, hasQuoting },
}: Grammar): Shapes {
  const long = [
    ...codes.map(([spelling]) => spelling.source),
    characterNamed && String.raw`N\{[^{}]*\}`,
    hasQuoting && String.raw`Q[^]*?(?:\\E|$)`,
    bracedHex && String.raw`[${bracedHex}]\{[\da-fA-F]+\}`,
    ...Object.entries(hexLengths).map(([letter, length]) => String.raw`${letter}[\da-fA-F]{${length}}`),
  ];
  const any = new RegExp(String.raw`\\(?:${oneOf([...long, String.raw`[0-7]{3}|\d\d?|[^]|$`])})`, 'uy');
  return [...(properties ? [properties.spelling] : []), any].map((shape) => ['escape', shape]);
}

function outsideShapes(grammar: Grammar): Shapes {
  const { syntax, flags, references, namedGroups, leaves = [], openings = [] } = grammar;
  const flag = `(?:${oneOf([...Object.keys(flags.longNames ?? {}), `[${flags.letters}]`])})`;
  const removed = `(?:-[${flags.letters.replace(new RegExp(`[${flags.lasting}]`, 'g'), '')}]+)?`;
  const opening = oneOf([
    grammar.lookbehindWidth && String.raw`\(\?<?[=!]`,
    syntax.atomicGroup && escaped(syntax.atomicGroup.spelling),
    ...namedGroups.map((each) => String.raw`${escaped(each)}[^<>()[\]|]*?${closingOf(each)}`),
    syntax.conditional && String.raw`${escaped(syntax.conditional.spelling)}[^()]*\)`,
    String.raw`\((?:\?${flag}*${removed}:)?`,
  ]);
  const shapes: (readonly [Token['kind'], string | RegExp | undefined])[] = [
    ['class-open', /\[\^?/y],
    ['comment', syntax.comment && /\(\?#(?:\\[^]|[^)])*\)?/y],
    ['flags', flags.leadingSince ? String.raw`\(\?${flag}+\)` : String.raw`\(\?${flag}*${removed}\)`],
    ['reference', references && references.byName.map(escaped).join('[^()]*?')],
    ...(references?.others ?? []).map((shape) => ['reference', shape] as const),
    ...leaves.map(([construct, shape]) => [construct === 'fuzzy' ? 'quantifier' : 'escape', shape] as const),
    ...openings.map(([, shape]) => ['open', shape] as const),
    ['open', opening],
    ['close', /\)/y],
    ['quantifier', String.raw`(?:[*+?]|\{(?:\d+|\d${grammar.mayOmitLeastCount ? '*' : '+'},\d*)\})[?+]?`],
    ['operator', /[|^$.]/y],
  ];
  return shapes.flatMap(([kind, shape]) =>
    shape ? [[kind, typeof shape === 'string' ? new RegExp(shape, 'y') : shape] as const] : [],
  );
}

/** What ends the name after the opening of a named group. */
export function closingOf(opening: string): string {
  return opening.endsWith("'") ? "'" : '>';
}

function oneOf(sources: readonly (string | false | undefined)[]): string {
  return sources.filter(Boolean).join('|');
}

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

function firstFitting(shapes: Shapes, source: string, start: number): [Token['kind'], string] {
  for (const [kind, shape] of shapes) {
    shape.lastIndex = start;
    const text = shape.exec(source)?.[0];
    if (text) return [kind, text];
  }
  return ['character', source.charAt(start)];
}
