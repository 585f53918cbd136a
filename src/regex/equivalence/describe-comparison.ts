// A comparison in words, for the tester and the command line.
import { countOf, quotePlainly } from '../../text/quoting';
import type { Capture, Comparison, MatchComparison, UnknownReason } from './comparison';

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
  'too-large': 'They have too many states to go through, and no text that was tried shows a difference.',
};

export function describeComparison(comparison: Comparison): ComparisonText {
  if (comparison.kind === 'unknown')
    return {
      summary: 'Cannot tell whether they accept the same texts.',
      lists: [],
      notes: [REASONS[comparison.reason]],
    };
  if (comparison.kind === 'same')
    return { summary: 'Both accept the same texts.', lists: [], notes: [describeMatches(comparison.matches)] };

  const { nowAccepted, noLongerAccepted, isComplete } = comparison;
  const lists = [listOf('Now also accepts', nowAccepted), listOf('No longer accepts', noLongerAccepted)].filter(
    ({ examples }) => examples.length > 0,
  );
  const isWider = nowAccepted.length > 0;
  if (lists.length === 1 && isComplete) {
    const summary = isWider
      ? 'The new regex accepts all that the old one did, and more.'
      : 'The new regex accepts only part of what the old one did.';
    return { summary, lists, notes: [] };
  }
  const doubt = isWider
    ? 'Cannot tell whether it still accepts all that the old one did.'
    : 'Cannot tell whether it also accepts something new.';
  return { summary: 'They accept different texts.', lists, notes: isComplete ? [] : [doubt] };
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

function describeMatches(matches: MatchComparison): string {
  switch (matches.kind) {
    case 'same':
      return 'Each match and its groups are the same too.';
    case 'unknown':
      return 'Cannot tell whether each match and its groups are the same too.';
    case 'global-flag':
      return `The first match is the same too. But ${matches.isAdded ? 'with the g flag it now goes' : 'without the g flag it no longer goes'} on to further ones.`;
    case 'other-groups': {
      const { before, after } = matches;
      if (before.length !== after.length)
        return `But the old one has ${countOf(before.length, 'group')}, and the new one has ${countOf(after.length, 'group')}.`;
      const at = before.findIndex((name, index) => name !== after[index]);
      const called = (name: string | undefined): string =>
        name === undefined ? 'unnamed' : `named ${quotePlainly(name)}`;
      return `But group ${at + 1} was ${called(before[at])}, and is now ${called(after[at])}.`;
    }
    case 'different': {
      const { text, group, before, after } = matches;
      const shown = (capture: Capture | undefined): string => {
        if (!capture) return 'undefined';
        return quotePlainly(capture.text) + (before?.text === after?.text ? ` at index ${capture.index}` : '');
      };
      const part = group === 0 ? 'the match' : `group ${group}`;
      return `But in ${quotePlainly(text)} ${part} was ${shown(before)}, and is now ${shown(after)}.`;
    }
  }
}
