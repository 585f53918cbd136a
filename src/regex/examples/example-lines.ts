// The lines that show examples, below a synopsis.
import { quotePlainly, shorten, visibleText } from '../../text/quoting';
import { readableInput } from '../chars/utf8';
import type { ExplainContext } from '../explain/context';
import { nameOfHole } from '../shape/hole-words';
import { fits } from '../shape/lines';
import { shapeOf } from '../shape/of-pattern';
import { example, groupLabel, joined, label, type Line, type Phrase, phrase, widthOf } from '../shape/phrase';
import { allShapes } from '../shape/shape';
import { type Capture, capturesIn } from './captures';

const MAX_TEXT_LENGTH = 150;
const MAX_CAPTURE_LENGTH = 32;
const MAX_CAPTURES = 8;
const MAX_LIST_WIDTH = 80;

/** A text whose ends and spaces can be seen. A hole's placeholder gives way to the name of its variable. */
export function shownText(text: string, { regex, holes }: ExplainContext, maxLength: number, whole?: string): Phrase {
  const { dialect, isBytes, readsUtf8 } = regex.flags;
  if (isBytes && !readsUtf8) return example(dialect.code.text(shorten(text, maxLength), true));
  const names = holes.map((hole) => `‹${nameOfHole(hole)}›`);
  const placeholders = holes.map(({ start, end }) => regex.source.slice(start, end));
  const named = Array.from(readableInput(regex.flags, text), (character) =>
    placeholders.includes(character) ? (names.shift() ?? '‹…›') : character,
  ).join('');
  // A backslash is doubled in quotes, so it has to be in all pieces of a text or in none.
  const isBare = isEvident(named) && (!named.includes('\\') || isEvident(whole ?? named));
  return example(isBare ? shorten(named, maxLength) : quotePlainly(named, maxLength));
}

/** Quotes of its own at both ends would be taken for ours. */
function isEvident(text: string): boolean {
  return !/^b?(["']).*\1$/.test(text) && /^\S+(?: \S+)*$/.test(text) && visibleText(text) === text;
}

/** As many as fit on a line, and at least one. */
export function textsLine(title: string, texts: readonly string[], context: ExplainContext): Line[] {
  const lineOf = (count: number): Phrase =>
    phrase(
      label(`${title}:`),
      ' ',
      joined(
        texts.slice(0, count).map((text) => shownText(text, context, MAX_TEXT_LENGTH)),
        ', ',
      ),
    );
  const count = texts.filter((_, index) => index === 0 || widthOf(lineOf(index + 1)) <= MAX_LIST_WIDTH).length;
  return count === 0 ? [] : [{ depth: 0, phrase: lineOf(count) }];
}

/** The first example with what its groups got, or else a few examples. `rest` are those that it leaves for later. */
export function exampleLines(
  texts: readonly string[],
  context: ExplainContext,
): { lines: Line[]; rest: readonly string[] } {
  const [first] = texts;
  // A part known only at run time may have groups of its own, and its name would be no capture.
  const found = first === undefined || context.holes.length > 0 ? undefined : capturesIn(first, context);
  const taken = found ? tellingCaptures(found.captures, first, context) : [];
  const isPart =
    found !== undefined && found.match !== '' && found.match !== first && (first?.length ?? 0) - found.match.length > 6;
  if (first === undefined || !found || (taken.length === 0 && !isPart))
    return { lines: textsLine('Matches', texts, context), rest: [] };
  const values = [
    ...(isPart ? [phrase('match ', shownText(found.match, context, MAX_CAPTURE_LENGTH, first))] : []),
    ...taken
      .slice(0, MAX_CAPTURES)
      .map(({ number, name, text = '' }) =>
        phrase(groupLabel(number, name), ' ', shownText(text, context, MAX_CAPTURE_LENGTH, first)),
      ),
    ...(taken.length > MAX_CAPTURES ? [phrase(`${taken.length - MAX_CAPTURES} more`)] : []),
  ];
  const [head, tail] = [
    phrase(label('Example:'), ' ', shownText(first, context, MAX_TEXT_LENGTH)),
    phrase('→ ', joined(values, ', ')),
  ];
  const whole = phrase(head, ' ', tail);
  return {
    lines: fits(whole)
      ? [{ depth: 0, phrase: whole }]
      : [
          { depth: 0, phrase: head },
          { depth: 1, phrase: tail },
        ],
    rest: texts.slice(1),
  };
}

/** Those that the shape marks. A lone group that got the whole text adds nothing to it. */
function tellingCaptures(captures: readonly Capture[], whole: string | undefined, context: ExplainContext): Capture[] {
  const shape = shapeOf(context);
  const marked = shape && allShapes(shape).flatMap((each) => (each.kind === 'capture' ? each.number : []));
  const taken = captures.filter(({ number, text }) => text !== undefined && (marked?.includes(number) ?? true));
  return captures.length === 1 && taken[0]?.text === whole ? [] : taken;
}
