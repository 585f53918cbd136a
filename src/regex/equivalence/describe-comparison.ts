// A comparison in words, for the tester and the command line.
import { countOf, quotePlainly } from '../../text/quoting';
import {
  type Capture,
  type Comparison,
  isChange,
  type MatchChange,
  type MatchComparison,
  type UnknownReason,
} from './comparison';

export interface ComparisonText {
  /** The verdict, in one sentence. */
  readonly summary: string;
  /** Only those that have examples. */
  readonly lists: readonly ExampleList[];
  /** Sentences to show last. */
  readonly notes: readonly string[];
}

export interface ExampleList {
  readonly title: 'Now also accepts' | 'No longer accepts';
  /** `label` is the text in quotes, on one line, with nothing invisible in it. */
  readonly examples: readonly { readonly text: string; readonly label: string }[];
}

const MAX_LABEL_LENGTH = 72;
/** From here on nobody counts characters by eye, though the length may be the whole point. */
const MIN_COUNTED_LENGTH = 16;

const REASONS: Readonly<Record<UnknownReason, string>> = {
  backreference: 'A backreference rules out a proof, and no text that was tried shows a difference.',
  'atomic-group':
    'An atomic group or a possessive count rules out a proof, and no text that was tried shows a difference.',
  'string-property':
    'A property of strings, such as \\p{RGI_Emoji}, rules out a proof, and no text that was tried shows a difference.',
  'unknown-property': 'One of them names a Unicode property that this JavaScript engine lacks.',
  opaque: 'One of them has syntax or a flag that the matcher lacks.',
  bytes: 'Reading a text by its bytes rules out a proof, and no text that was tried shows a difference.',
  'too-large': 'They have too many states to go through, and no text that was tried shows a difference.',
};

/** `changes` are those of `matchChanges`. */
export function describeComparison(comparison: Comparison, changes: readonly MatchComparison[]): ComparisonText {
  const notes = matchNotes(changes, comparison.kind === 'same');
  if (comparison.kind === 'unknown')
    return {
      summary: 'Cannot tell whether they accept the same texts.',
      lists: [],
      notes: [REASONS[comparison.reason], ...notes],
    };
  if (comparison.kind === 'same') return { summary: 'Both accept the same texts.', lists: [], notes };

  const { nowAccepted, noLongerAccepted, isComplete } = comparison;
  const lists = exampleLists(nowAccepted, noLongerAccepted);
  const isWider = nowAccepted.length > 0;
  if (lists.length === 1 && isComplete) {
    const summary = isWider
      ? 'The new regex accepts all that the old one did, and more.'
      : 'The new regex accepts only part of what the old one did.';
    return { summary, lists, notes };
  }
  const doubt = isWider
    ? 'Cannot tell whether it still accepts all that the old one did.'
    : 'Cannot tell whether it also accepts something new.';
  return { summary: 'They accept different texts.', lists, notes: isComplete ? notes : [doubt, ...notes] };
}

export function exampleLists(nowAccepted: readonly string[], noLongerAccepted: readonly string[]): ExampleList[] {
  return [listOf('Now also accepts', nowAccepted), listOf('No longer accepts', noLongerAccepted)].filter(
    ({ examples }) => examples.length > 0,
  );
}

function listOf(title: ExampleList['title'], texts: readonly string[]): ExampleList {
  return { title, examples: texts.map((text) => ({ text, label: labelOf(text) })) };
}

function labelOf(text: string): string {
  const quoted = quotePlainly(text, MAX_LABEL_LENGTH);
  const { length } = Array.from(text);
  if (length === 0) return `${quoted} (the empty text)`;
  return length < MIN_COUNTED_LENGTH ? quoted : `${quoted} (${countOf(length, 'character')})`;
}

function matchNotes(changes: readonly MatchComparison[], acceptsTheSame: boolean): string[] {
  return changes.map((change, at) => {
    if (change.kind === 'same') return 'Each match and its groups are the same too.';
    if (!isChange(change)) return 'Cannot tell whether each match and its groups are the same too.';
    const clause = clauseOf(change);
    if (at > 0 || !acceptsTheSame) return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
    return `${change.kind === 'global-flag' ? 'The first match is the same too. ' : ''}But ${clause}.`;
  });
}

/** What has changed about a match, as part of a sentence. */
export function clauseOf(change: MatchChange): string {
  switch (change.kind) {
    case 'global-flag':
      return `${change.isAdded ? 'with the g flag it now goes' : 'without the g flag it no longer goes'} on to further matches`;
    case 'other-groups': {
      const { before, after } = change;
      if (before.length !== after.length)
        return `the old one has ${countOf(before.length, 'group')}, and the new one has ${countOf(after.length, 'group')}`;
      const [at = 0, ...more] = before.flatMap((name, index) => (name === after[index] ? [] : index));
      const called = (name: string | undefined): string =>
        name === undefined ? 'unnamed' : `named ${quotePlainly(name)}`;
      const others = more.length > 0 ? `; ${countOf(more.length, 'more name')} changed` : '';
      return `group ${at + 1} was ${called(before[at])}, and is now ${called(after[at])}${others}`;
    }
    case 'different': {
      const { text, group, name, before, after } = change;
      const shown = (capture: Capture | undefined): string => {
        if (!capture) return 'undefined';
        return quotePlainly(capture.text) + (before?.text === after?.text ? ` at index ${capture.index}` : '');
      };
      const part = group === 0 ? 'the match' : `group ${name === undefined ? group : quotePlainly(name)}`;
      return `in ${quotePlainly(text)} ${part} was ${shown(before)}, and is now ${shown(after)}`;
    }
  }
}
