// The text that holds an edited regex in the way that the selection held the old one.
import { keyOf } from '../../regex/flag-key';
import { listOf, quote as quoted } from '../../text/quoting';
import { flagLetters, shownPattern } from '../dialect';
import type { Refusal, RegexText, SelectionOrigin } from '../messages';
import { fileKindOf } from './file-kinds';
import { NOTATIONS, type Unit, valueOf, writtenOf } from './notations';
import { flagFor, type Layout, layoutOf } from './read';

/** `isForced` leaves out the flags that have no place. */
export function writtenSelection(origin: SelectionOrigin, regex: RegexText, isForced = false): string | Refusal {
  const { selected, form } = origin;
  const layout = layoutOf(selected, form);
  const { head, close, tail, slashes } = layout;
  const pattern = slashes ? regex.pattern.replace(/\\[^]/g, (pair) => (pair === '\\/' ? '/' : pair)) : regex.pattern;
  const { letters, unplaced } = lettersFor(origin, layout, regex);
  const show = (source: string): string => shownPattern(source, regex.flags);
  const content = spelt(pattern, asShown(layout.units, show), origin, layout);
  const text = head + content + close + (slashes === 'selected' ? letters : '') + tail;
  const problem = text === selected.text ? undefined : problemIn(text, content, origin, layout);
  if (problem !== undefined) return refusal(problem);
  if (show(valueOf(layoutOf({ ...selected, text }, form).units)) !== show(pattern))
    return refusal('Written in this form, the text would be read as another pattern.');
  if (unplaced.length === 0 || isForced) return text;
  const flags = `${unplaced.length > 1 ? 'flags' : 'flag'} ${listOf(unplaced, 'and')}`;
  const advice = slashes === 'around' ? 'Select the slashes and the flags too, or apply' : 'You can apply';
  return {
    refused: `The selected text has no place for the ${flags}, so nothing was written. ${advice} the rest alone.`,
    canForce: true,
  };
}

function refusal(problem: string): Refusal {
  return { refused: `${problem} Nothing was written.` };
}

/** The letters keep their order, and those that the dialect lacks stay. */
function lettersFor(
  { selected, flags: oldFlags }: SelectionOrigin,
  { letters, slashes }: Layout,
  { flags }: RegexText,
): { letters: string; unplaced: string[] } {
  const [old, wanted] = [Array.from(flagLetters(oldFlags)), Array.from(flagLetters(flags))];
  const added = wanted.filter((letter) => !old.includes(letter));
  const removed = old.filter((letter) => !wanted.includes(letter));
  if (slashes !== 'selected') return { letters, unplaced: [...added, ...removed] };
  const meaning = (written: string): string => flagFor(written, selected, keyOf(flags).dialect) ?? '';
  const spellings = Object.keys(fileKindOf(selected).flags ?? {}).concat(added);
  const spelling = (letter: string): string => spellings.find((written) => meaning(written) === letter) ?? '';
  const kept = Array.from(letters).filter((written) => wanted.includes(meaning(written)) || meaning(written) === '');
  const missing = wanted.filter((letter) => !kept.some((written) => meaning(written) === letter));
  return {
    letters: [...kept, ...missing.map(spelling)].join(''),
    unplaced: missing.filter((letter) => spelling(letter) === ''),
  };
}

/** The box shows invisible characters as escapes, which is no reason to respell them in the file. */
function asShown(units: readonly Unit[], show: (source: string) => string): (readonly Unit[])[] {
  const shown = units.map(({ value, written }) => ({ written, value: /[ -~]/.test(value) ? value : show(value) }));
  return valueOf(shown) === show(valueOf(units)) ? [units, shown] : [units];
}

/** What comes before the first change and after the last keeps its spelling. */
function spelt(pattern: string, readings: (readonly Unit[])[], { form }: SelectionOrigin, layout: Layout): string {
  const units = readings.find((each) => valueOf(each) === pattern) ?? readings.at(-1) ?? [];
  if (valueOf(units) === pattern) return writtenOf(units);
  let [first, last, start, end] = [0, units.length, 0, pattern.length];
  const at = (index: number): string => units[index]?.value ?? '';
  while (first < last && pattern.startsWith(at(first), start)) start += at(first++).length;
  while (first < last && end - at(last - 1).length >= start && pattern.endsWith(at(last - 1), end))
    end -= at(--last).length;
  // How a backslash is spelled may depend on what follows it, and a digit could lengthen an escape.
  while (first > 0 && /^\\\d*$/.test(units[first - 1]?.written ?? '')) start -= at(--first).length;
  const notation = NOTATIONS[form.notation];
  const changed = Array.from(pattern.slice(start, end));
  const characters = layout.slashes ? changed.flatMap((each) => (each === '/' ? ['\\', '/'] : each)) : changed;
  const middle = characters.map((character, index) =>
    notation.spell(character, {
      quote: layout.quote,
      previous: characters[index - 1] ?? pattern.charAt(start - 1),
      next: characters[index + 1] ?? pattern.charAt(end),
    }),
  );
  return writtenOf(units.slice(0, first)) + middle.join('') + writtenOf(units.slice(last));
}

/** Only what the edit adds counts: the file has shown that it can hold the rest. */
function problemIn(text: string, content: string, origin: SelectionOrigin, layout: Layout): string | undefined {
  const { selected, form } = origin;
  const { quote } = layout;
  const old = writtenOf(layout.units);
  if (/[\r\n]/.test(content) && !/[\r\n]/.test(old))
    return 'The pattern has a line break, and the selected text is one line. Write it as \\n.';
  const isVerbatim = NOTATIONS[form.notation].escapes(quote) === undefined;
  // A quote at the end would run into three that close the string.
  const endsIn = (inner: string): number => (inner + quote.slice(1)).split(quote).length;
  if (quote !== '' && isVerbatim && endsIn(content) > endsIn(old))
    return `A ${quote} would end the string, which has no escapes. Write it as \\x${quote.charCodeAt(0).toString(16)} if the program that reads it knows that.`;
  const hazards = fileKindOf(selected).hazards?.[quote.charAt(0)];
  const hazardsIn = (middle: string): string[] =>
    (hazards && (selected.before + middle + selected.after).match(hazards)) ?? [];
  const [were, are] = [hazardsIn(selected.text), hazardsIn(text)];
  const count = (list: string[], token: string): number => list.filter((each) => each === token).length;
  const added = [...new Set(are)].find((token) => count(are, token) > count(were, token));
  if (added === undefined) return undefined;
  // After `=~`, quotes would make plain text of it.
  const canQuote = quote === '' && !layout.slashes && !selected.before.includes('=~');
  const advice = canQuote ? ' Put single quotes around it in the file, and apply again.' : '';
  return `This file would read ${quoted(added)} there as its own syntax, and not as part of the pattern.${advice}`;
}
