// The texts that make up the pattern of a run: those that are written here, and those that come from outside.
import { parseRegex } from '../../../regex/parse';
import { nodeAt } from '../../../regex/syntax/tree';
import { EmbeddedText } from '../../../site/embedded-text';
import type { Module } from '../module';
import { keyFor } from '../sites/flag-values';
import { piecesOf } from '../sites/folding';
import type { Node } from '../syntax';
import { expressionAt } from '../texts/holes';
import { type Callee, calleeOf, returnedBy } from './functions';
import { isOwnAttribute, isParameter, possibleValues, type Value } from './possible-values';
import { argumentAt, type Run, union } from './sink';

export interface TextSource extends Pick<Value, 'node' | 'path'> {
  readonly isWritten: boolean;
  /** As it is for this text. */
  readonly run: Run;
}

const MAX_DEPTH = 4;

/** An attribute of `self` is followed to its value only for `written`, since a subclass may give another. */
export function textSourcesOf(
  expression: Node,
  run: Run,
  module: Module,
  wanted: 'written' | 'outside',
  depth = 0,
): TextSource[] {
  const textOf = (node: Node): EmbeddedText | undefined => {
    const pieces = piecesOf(node, module, wanted === 'outside' ? isOwnAttribute : undefined);
    return pieces.some(({ kind }) => kind === 'text') ? new EmbeddedText(module, pieces, '') : undefined;
  };
  const isWhole = run.path.length === 0 && textOf(expression) !== undefined;
  const values = isWhole
    ? [{ node: expression, path: [], isDoubtful: false }]
    : possibleValues(expression, run.path, module);
  return values.flatMap(({ node, path, isDoubtful }): TextSource[] => {
    const own = { ...run, isDoubtful: run.isDoubtful === true || isDoubtful };
    const text = path.length === 0 && !isParameter(node) ? textOf(node) : undefined;
    const callee = !text && depth < MAX_DEPTH && path.length === 0 ? builderCalledBy(node, module) : undefined;
    if (callee)
      return returnedBy(callee.fn)
        .flatMap((returned) => textSourcesOf(returned, { ...own, path }, callee.module, wanted, depth + 1))
        .flatMap((source) => {
          const argument = argumentAt(
            node,
            callee.parameters.find(({ name }) => name === source.node),
          );
          if (!argument) return callee.module === module && source.isWritten ? source : [];
          return textSourcesOf(argument, { ...source.run, path: source.path }, module, wanted, depth + 1);
        });
    if (!text) return [{ node, path, isWritten: false, run: own }];
    const letters = /^\(\?([a-zL]+)\)/.exec(text.text)?.[1] ?? '';
    const flags = union(run.flags, { letters, isKnown: true });
    const asPart: Run = { ...own, path: [], flags, isPart: true, gives: undefined, isSealed: false, key: undefined };
    const parts = depth < MAX_DEPTH ? openParts(text, run, module) : [];
    return [
      { node, path, isWritten: true, run: own },
      ...parts.flatMap((part) => textSourcesOf(part, asPart, module, wanted, depth + 1)),
    ];
  });
}

/** A function of the project that may put a pattern together. */
function builderCalledBy(call: Node, module: Module): Callee | undefined {
  const expression = call.child('function');
  const callee = expression && calleeOf(expression, module);
  return callee?.returnsPlainly ? callee : undefined;
}

/** What fills a hole in a class, a count or a group's name is no pattern. */
function openParts({ text, segments, holes }: EmbeddedText, { engine, flags }: Run, module: Module): Node[] {
  const parsed = holes.length > 0 ? parseRegex(text, keyFor(engine, flags.letters)) : undefined;
  if (parsed?.kind !== 'valid') return [];
  return segments.flatMap(({ piece, start }) => {
    if (piece.kind !== 'hole' || piece.isLiteral) return [];
    const { type, parent, raw } = nodeAt(parsed.regex.pattern, start);
    const isAtom = type === 'Character' && !raw.startsWith('\\') && /^(?:Alternative|Quantifier)$/.test(parent.type);
    return (isAtom ? expressionAt(piece.written, module) : undefined) ?? [];
  });
}
