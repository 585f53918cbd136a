// The lexical pieces of a Python pattern that is being typed, and so may not be valid.
import type { Token } from '../../../syntax/token';

type Shapes = readonly (readonly [Token['kind'], RegExp])[];

const ESCAPE = /\\(?:N\{[^{}]*\}|U[\da-fA-F]{8}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-7]{3}|\d\d?|[^]|$)/uy;
const VERBOSE: Shapes = [
  ['space', /[ \t\n\r\v\f]+/y],
  ['comment', /#(?:\\[^]|[^\n])*/y],
];
const OUTSIDE: Shapes = [
  ['escape', ESCAPE],
  ['class-open', /\[\^?/y],
  ['comment', /\(\?#(?:\\[^]|[^)])*\)?/y],
  ['flags', /\(\?[aiLmsux]+\)/y],
  ['reference', /\(\?P=[^()]*\)/y],
  ['open', /\((?:\?(?:<[=!]|[=!>]|P<[^<>()[\]|]*>|\([^()]*\)|[aiLmsux]*(?:-[imsx]+)?:))?/y],
  ['close', /\)/y],
  ['quantifier', /(?:[*+?]|\{(?:\d+|\d*,\d*)\})[?+]?/y],
  ['operator', /[|^$.]/y],
  ['character', /[^]/uy],
];
const CLASS_MEMBER: Shapes = [
  ['escape', ESCAPE],
  ['character', /[^]/uy],
];
const IN_CLASS: Shapes = [['class-close', /\]/y], ...CLASS_MEMBER];

/** `letters` are the flags that the pattern is compiled with. */
export function pythonTokens(source: string, letters: string): Token[] {
  const tokens: Token[] = [];
  const outerModes: boolean[] = [];
  let isVerbose = letters.includes('x');
  let shapes = isVerbose ? [...VERBOSE, ...OUTSIDE] : OUTSIDE;
  for (let start = 0; start < source.length;) {
    const [kind, text] = firstFitting(shapes, source, start);
    const inClass = shapes === CLASS_MEMBER || (shapes === IN_CLASS && kind !== 'class-close');
    tokens.push({ kind, text, start, end: start + text.length, inClass });
    start += text.length;
    if (kind === 'open') outerModes.push(isVerbose);
    if (kind === 'close') isVerbose = outerModes.pop() ?? isVerbose;
    const [, added = '', removed = ''] = /^\(\?([a-zL]*)(?:-([a-z]+))?[:)]$/.exec(text) ?? [];
    isVerbose = added.includes('x') || (isVerbose && !removed.includes('x'));
    // A bracket that comes first in a class is a member of it.
    if (kind === 'class-open') shapes = CLASS_MEMBER;
    else if (inClass) shapes = IN_CLASS;
    else shapes = isVerbose ? [...VERBOSE, ...OUTSIDE] : OUTSIDE;
  }
  return tokens;
}

function firstFitting(shapes: Shapes, source: string, start: number): [Token['kind'], string] {
  for (const [kind, shape] of shapes) {
    shape.lastIndex = start;
    const text = shape.exec(source)?.[0];
    if (text) return [kind, text];
  }
  return ['character', source.charAt(start)];
}

export function isLayout({ kind }: Token): boolean {
  return kind === 'space' || kind === 'comment';
}
