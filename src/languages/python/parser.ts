// Parses Python, a second time without the lines that are broken.
import type { LoadParser } from '../../site/source-file';
import { withoutLoneReturns } from '../../text/lines';
import { type Tree, TreeParser } from '../tree-sitter/parser';
import { withoutBrokenLines } from './broken-lines';

export type { Tree };

const MAX_COMMENT_LINES = 100;

const parser = new TreeParser('python', { rootType: 'module', leaves: ['identifier', 'string_content'] });

/** Undefined once the parser is there. */
export function prepareParser(loadParser: LoadParser): Promise<void> | undefined {
  return parser.prepare(loadParser);
}

/** The tree, or the limit that the code is past. */
export function parse(text: string): Tree | string {
  const code = withoutLoneReturns(text);
  return parser.parse(text, [
    { code: () => forGrammar(code), allowsMistakes: false },
    { code: () => forGrammar(withoutBrokenLines(code)), allowsMistakes: true },
  ]);
}

/** The grammar reads `match [a]:` with one `case [b]: c` as an annotated subscript. */
function forGrammar(code: string): string {
  return withoutLongComments(code).replace(/^([ \t]*match +)\[(.*)\]:(?=[ \t]*(?:#|$))/gm, '$1($2):');
}

/** At each line of a comment, the grammar reads on to the next code. That is slow where thousands follow each other. */
function withoutLongComments(code: string): string {
  const lines = code.split('\n');
  for (let start = 0, end = 0; start < lines.length; start = ++end) {
    while (/^\s*(?:#|$)/.test(lines[end] ?? 'the end')) end++;
    if (end - start <= MAX_COMMENT_LINES) continue;
    // Such a line may also be the last of a string, or speak to Regexwright.
    for (const [index, line] of lines.slice(start, end).entries())
      if (!/"{3}|'{3}|regex(?:-|wright)/.test(line)) lines[start + index] = ' '.repeat(line.length);
  }
  return lines.join('\n');
}
