// A regex of any dialect, and its replacement, for VS Code's Search: what to fill in and what differs, or why not.
import { excerpt } from '../../text/quoting';
import { LINE_BREAKS } from '../chars/char-set';
import { dialectNamed } from '../dialects/registry';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { modeAt } from '../syntax/flags';
import { ancestorsOf } from '../syntax/tree';
import { allTerms, minLength } from '../terms/term';
import { showsEmptyRound } from '../translation/engine-differences';
import { translated } from '../translation/load';
import { maySplitPair } from '../translation/surrogate-pairs';
import { contextNotes } from './context';
import { type Query, writeQuery } from './query';
import { writeReplacement } from './replacement';
import { Untranslatable } from './untranslatable';

const MAX_QUERY_LENGTH = 10_000;

export interface SearchForm extends Query {
  readonly replace?: string;
  /** Sentences on how Search differs from the regex in code. */
  readonly notes: readonly string[];
}

export function forSearch(regex: Regex, replacement?: string): SearchForm | { readonly refused: string } {
  try {
    return formOf(regex, replacement);
  } catch (error) {
    if (error instanceof Untranslatable) return { refused: error.message };
    throw error;
  }
}

function formOf(given: Regex, replacement: string | undefined): SearchForm {
  const { regex, differences } = inJavaScript(given);
  const crossesLines = given.nodes.some((node) => asksForLineBreak(node, given));
  const { query, isCaseSensitive } = writeQuery(regex, crossesLines);
  if (query.length > MAX_QUERY_LENGTH) throw new Untranslatable('Spelled out for Search, the pattern is too long.');
  const notes = [...lineNotes(given, crossesLines), ...differences, ...engineNotes(regex)];
  if (replacement === undefined) return { query, isCaseSensitive, notes };

  const { template } = given.flags.dialect;
  const problem = template.problemIn(replacement, given);
  if (problem?.throws) throw new Untranslatable(problem.message);
  const parts = template.partsOf(replacement, given);
  const { replace, needsEmptyGroup } = writeReplacement(parts, regex.groups.length);
  if (parts.some((part) => typeof part === 'number')) notes.push(...contextNotes(given));
  if (!given.flags.global && !given.flags.call) notes.push('Search replaces every match, as the g flag would.');
  return { query: needsEmptyGroup ? `${query}()` : query, isCaseSensitive, replace, notes };
}

function inJavaScript(regex: Regex): { regex: Regex; differences: readonly string[] } {
  const javascript = dialectNamed('javascript');
  if (regex.flags.dialect === javascript) return { regex, differences: [] };
  if (regex.flags.isBytes) throw new Untranslatable('Search reads text, and this is a bytes pattern.');
  const translation = translated(regex, javascript);
  if (translation.kind === 'none')
    throw new Untranslatable(["Search takes JavaScript's syntax.", ...translation.differences].join(' '));
  return { regex: translation.regex, differences: translation.kind === 'near' ? translation.differences : [] };
}

/** A written `\n`, or a part that takes any character. `\s` and `[^,]` can take one too, but are seldom meant to. */
function asksForLineBreak(node: AST.Node, { flags }: Regex): boolean {
  if (node.type === 'Character')
    return (
      node.value === 0x0a &&
      node.parent.type !== 'CharacterClassRange' &&
      !ancestorsOf(node).some((outer) => outer.type === 'CharacterClass' && outer.negate)
    );
  return charactersOf(node, flags)?.complement(0xffff).isEmpty === true;
}

function lineNotes({ nodes, flags }: Regex, crossesLines: boolean): string[] {
  const isElement = (node: AST.Node): boolean => /^(?:Alternative|Quantifier)$/.test(node.parent?.type ?? '');
  const takers = nodes.filter((node) => isElement(node) && charactersOf(node, flags)?.has(0x0a));
  if (crossesLines) {
    const isSingle = (node: AST.Node): boolean =>
      charactersOf(node, flags)?.isSubsetOf(LINE_BREAKS) === false &&
      !(node.parent?.type === 'Quantifier' && node.parent.max === Infinity);
    const single = takers.find(isSingle);
    const note = single && `In a closed file with CRLF, ${excerpt(single.raw)} may take only half of a line end.`;
    return note ? [note] : [];
  }
  const isTextEdge = (node: AST.Node): boolean =>
    node.type === 'Assertion' &&
    (node.kind === 'start' || node.kind === 'end') &&
    (node.absolute === true || !modeAt(node, flags).multiline);
  const isAnchored = flags.sticky || (flags.call ?? 'search') !== 'search' || nodes.some(isTextEdge);
  const effects = [
    ...(isAnchored ? ['the anchors hold on each line'] : []),
    ...(takers.length > 0 ? ['no match takes a line break'] : []),
  ];
  return effects.length > 0 ? [`Search goes line by line, so ${effects.join(' and ')}.`] : [];
}

function engineNotes(regex: Regex): string[] {
  const { flags, lowering } = regex;
  const hasEmptyMatches = minLength(lowering.root) === 0 || allTerms(lowering.root).some(showsEmptyRound);
  return [
    flags.sticky && flags.global && 'Search has no y flag, and finds only the match at the start.',
    !flags.unicode && maySplitPair(regex) && 'Search takes an emoji for one character.',
    hasEmptyMatches && 'Where the pattern or a loop in it matches nothing, open and closed files may differ.',
  ].filter((note) => note !== false);
}
