// The part of a `Dialect` that follows from its tables.
import type { Dialect } from '../../dialect';
import { contentsOf, type Sets } from './class-contents';
import type { Grammar } from './grammar';
import { lower, type Quirks } from './lower';
import { parsePattern } from './parser';
import { tokenizerOf } from './tokens';

type Reading = Pick<Dialect, 'syntax' | 'flagProblem' | 'parse' | 'lower' | 'escapeSet' | 'contentsOf' | 'tokens'>;

export function readingBy(grammar: Grammar, sets: Sets, quirks: Quirks): Reading {
  const tokenize = tokenizerOf(grammar);
  return {
    syntax: grammar.syntax,
    flagProblem({ letters, isBytes = false }) {
      const message = grammar.flags.conflict(letters, isBytes);
      return message ? { part: 'flags', span: { start: 0, end: 0 }, message } : undefined;
    },
    parse: (source, flags) => parsePattern(source, flags, grammar),
    lower: (pattern, flags, groups) => lower(pattern, flags, groups, quirks),
    escapeSet: sets.escapeSet,
    contentsOf(node, flags, mode) {
      const characters = contentsOf(node, flags, mode, sets);
      return characters && { characters, strings: [] };
    },
    tokens: (source, { letters }) => tokenize(source, letters),
  };
}
