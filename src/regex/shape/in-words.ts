// The plain words for one part of a pattern, as the tree and the note on a token give them.
import { excerpt } from '../../text/quoting';
import type { Noun } from '../explain/characters';
import type { ExplainContext } from '../explain/context';
import type { Reading } from '../explain/readings/reading';
import { shownSource } from '../explain/shown-source';
import type * as AST from '../syntax/ast';
import type { Container } from '../syntax/tree';
import { readerFor } from './of-pattern';
import { plainPhrase } from './phrase';
import { proseOf, ruleSentences, sentenceOf } from './prose';
import { manyOf } from './run-words';

/** Undefined where it is more than one thing. */
export function partInWords(part: Reading | Container, context: ExplainContext): string | undefined {
  const reader = readerFor(context);
  const shape = 'meaning' in part ? reader?.ofPart(part) : reader?.ofContents(part);
  if (!shape) return undefined;
  const [words] = shape.kind === 'look' && shape.rule ? ruleSentences([shape.rule]) : [sentenceOf(shape)];
  return words && plainPhrase(words);
}

export function contentsInWords(node: Container, context: ExplainContext): string {
  const shape = readerFor(context)?.ofContents(node);
  return shape ? plainPhrase(proseOf(shape)) : `what ${excerpt(shownSource(context, node))} matches`;
}

export function setInWords(node: AST.CharacterClass, context: ExplainContext): Noun | undefined {
  const shape = readerFor(context)?.ofPart(node);
  return shape?.kind === 'run'
    ? { one: plainPhrase(proseOf(shape)), many: plainPhrase(manyOf(shape.members, true)) }
    : undefined;
}
