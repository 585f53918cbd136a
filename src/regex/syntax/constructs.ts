// The constructs that only some dialects have. One without terms is opaque: nothing is claimed of a pattern that has it.
import { excerpt } from '../../text/quoting';
import type * as AST from './ast';

interface ConstructRow {
  /** As it stands in a sentence. */
  readonly name: string;
  /** As a line of the tree. */
  readonly brief: string;
  readonly hasTerms?: true;
}

const ROWS = {
  lineBreak: { name: 'a line break', brief: 'a line break of any kind', hasTerms: true },
  wordStart: { name: 'the start of a word', brief: 'the start of a word', hasTerms: true },
  wordEnd: { name: 'the end of a word', brief: 'the end of a word', hasTerms: true },
  fail: { name: 'the verb FAIL', brief: 'a failure, so that another way is tried', hasTerms: true },
  flagSwitch: { name: 'flags after the start', brief: 'other flags from here on', hasTerms: true },
  grapheme: { name: 'a grapheme', brief: 'a grapheme: a character with its combining marks' },
  graphemeBoundary: { name: 'a boundary of graphemes', brief: 'a boundary between graphemes' },
  keep: { name: 'a new start for the match', brief: 'the match starts here, without what came before' },
  searchStart: { name: 'an anchor at the last match', brief: 'where the search starts, or the last match ended' },
  recursion: { name: 'recursion', brief: 'the whole pattern again (recursion)' },
  call: { name: 'a subroutine call', brief: "a group's pattern again (subroutine call)" },
  verb: { name: 'a backtracking verb', brief: 'a verb that limits backtracking' },
  namedList: { name: 'a named list', brief: 'one of the texts in a named list' },
  fuzzy: { name: 'fuzzy matching', brief: 'with some errors allowed in the item before (fuzzy matching)' },
  branchReset: { name: 'a branch reset', brief: 'branch reset (each alternative uses the same group numbers)' },
  definitions: { name: 'a DEFINE group', brief: 'only defined here, for subroutine calls (DEFINE)' },
  lookaroundCondition: {
    name: 'a lookaround as a condition',
    brief: 'conditional (the first alternative if its lookaround holds, and else the second)',
  },
  engineCondition: {
    name: 'a condition on recursion or on the version',
    brief: 'conditional (the first alternative within that recursion or in that version, and else the second)',
  },
  namedGroupKind: {
    name: 'this kind of group',
    brief: 'a lookaround, an atomic group or a run of one script, as its opening says',
  },
  rareFlags: { name: 'these flags', brief: 'other flags' },
  option: { name: 'an option at the start', brief: 'an option for the whole pattern' },
  callout: { name: 'a callout', brief: 'a callout to the program' },
  codeUnit: { name: 'a single code unit', brief: 'one byte, even within a character' },
  extendedClass: { name: 'an extended class', brief: 'a character of the set that these operators give' },
  repeatedPosition: { name: 'a count on what matches no text', brief: 'a count on what matches no text' },
  symmetricDifference: { name: 'a symmetric difference', brief: 'a character that is in just one of the sets' },
  // The rest are told by their own nodes.
  sharedNumber: { name: 'two groups with one name', brief: '' },
  earlyReference: { name: 'a reference to a group that has not ended', brief: '' },
  emptyRound: { name: 'a reference to a group in a loop whose round may be empty', brief: '' },
  property: { name: 'a property whose members are not known here', brief: '' },
  casedProperty: { name: 'a property of case where case is ignored', brief: '' },
  backwardChoice: { name: 'an atomic part or a conditional in a lookbehind', brief: '' },
  unevenLookbehind: { name: 'a group in a lookbehind of varying length', brief: '' },
  possessiveOption: { name: "this engine's way with a possessive optional group after a loop", brief: '' },
  emptyIteration: { name: "this engine's way with an empty round of a loop", brief: '' },
  flag: { name: 'a flag that changes how it matches', brief: '' },
} as const satisfies Readonly<Record<string, ConstructRow>>;

export type Construct = keyof typeof ROWS;

export const CONSTRUCTS: Readonly<Record<Construct, ConstructRow>> = ROWS;

/** Why nothing is known of what a pattern matches, to follow "since" or a colon. Undefined where it has terms. */
export function opacityOf({ pattern: { opaque, raw } }: { readonly pattern: AST.Pattern }): string | undefined {
  if (!opaque) return undefined;
  const written = opaque.end > opaque.start ? `, in ${excerpt(raw.slice(opaque.start, opaque.end))}` : '';
  return `the matcher lacks ${opaque.name}${written}`;
}
