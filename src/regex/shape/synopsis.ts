// A whole pattern in a few lines: the shape of its text, and then what else has to hold.
import { callName } from '../syntax/flags';
import type { ExplainContext } from '../explain/context';
import { caveatsOf, smallPrintOf } from './caveats';
import { literalShape } from './compose';
import { conditionsOf, type Frame, frameOf, headingOf, placeAlone, placeOf } from './frame';
import { fits, linesOf, type Option, optionLines } from './lines';
import { type Named, withNamedFormats, withNamedLists, withNamedRepeats } from './named-parts';
import { bareNotationOf, notationOf, placeholderWordsOf } from './notation';
import { shapeOf } from './of-pattern';
import { withoutPadding } from './padding';
import { capitalised, groupLabel, joined, type Line, listed, type Phrase, phrase, widthOf } from './phrase';
import { proseOf, sentenceOf } from './prose';
import { isWildcard } from './run-words';
import { allShapes, isNothing, type Shape } from './shape';
import { Footnotes, withBareDots, withSpaceSigns } from './signs';
import { spellingsOf, widthOfList } from './word-lists';

export interface Synopsis {
  readonly lead: readonly Line[];
  /** Conditions, what the signs stand for, and caveats. */
  readonly notes: readonly Line[];
  /** What the dialect adds to nearly every pattern. */
  readonly smallPrint: readonly Line[];
  /** Whether the pattern is one fixed text, so that the lead leaves nothing to add. */
  readonly isPlainText: boolean;
}

const MAX_SPELLINGS = 12;
const MAX_WORDS = 1_000;
const MAX_JOINED_WIDTH = 28;

/** Undefined for an empty pattern, and for one that has no shape. */
export function synopsisOf(context: ExplainContext): Synopsis | undefined {
  const { regex } = context;
  const whole = shapeOf(context);
  if (!whole || regex.source === '') return undefined;
  const unpadded = withoutPadding(whole);
  const dotted = withBareDots(unpadded.shape);
  const spaced = withSpaceSigns(dotted.shape);
  const formats = withNamedFormats(spaced.shape);
  const { shape, definitions } = fits(notationOf(formats.shape)) ? formats : withNamedParts(formats);
  const footnotes = new Footnotes();
  const { frame, group } = withoutOuterGroup(frameOf(shape));
  const called = calledFrame(frame, context);
  const { lead, conditions } = leadOf(called, footnotes);
  const defined = definitions.flatMap(({ name, shape: part }) =>
    linesOf(phrase(name, ' is '), footnotes.takenFrom(part)),
  );
  const remarks = [
    ...(called.isWord ? [phrase(isWordList(called.body) ? 'as a whole word' : 'between word boundaries')] : []),
    ...(unpadded.remark ? [unpadded.remark] : []),
    ...(called.start !== frame.start || called.end !== frame.end
      ? [phrase(`as ${callName(regex.flags, regex.flags.call ?? 'search')}() anchors it`)]
      : []),
    ...caveatsOf(regex, whole).map((text) => phrase(text)),
    ...(group ? [phrase('captured as ', group)] : []),
  ];
  const asLine = (text: Phrase): Line => ({ depth: 0, phrase: capitalised(text) });
  // A short remark is read with the lead, and saves a line.
  const oneLine =
    lead.length === 1 && remarks.length > 0
      ? phrase(lead[0]?.phrase ?? [], ' (', joined(remarks, ', '), ')')
      : undefined;
  const isJoined = oneLine !== undefined && fits(oneLine) && widthOf(remarks.flat()) < MAX_JOINED_WIDTH;
  const last = [...(isJoined ? [] : remarks), ...[dotted.legend, spaced.legend].filter((each) => each !== undefined)];
  const smallPrint = smallPrintOf(regex);
  return {
    lead: isJoined ? [asLine(oneLine)] : lead,
    notes: [
      ...conditions.map((each) =>
        asLine(/^(?:followed|preceded)/.test(each[0]?.text ?? '') ? phrase('only when ', each) : each),
      ),
      ...defined,
      ...footnotes.lines.map(asLine),
      ...(last.length > 0 ? [asLine(joined(last, '; '))] : []),
    ],
    smallPrint: smallPrint.length > 0 ? [asLine(joined(smallPrint, '; '))] : [],
    isPlainText: whole.kind === 'literal',
  };
}

/** The lists come last, since they are the longest to spell out and the least often read. */
function withNamedParts(given: Named): Named {
  const repeats = withNamedRepeats(given);
  return withNamedLists(repeats, withoutOuterGroup(frameOf(repeats.shape)).frame.body);
}

/** A group around all that is matched would put everything else one step deeper. */
function withoutOuterGroup(frame: Frame): { frame: Frame; group?: Phrase } {
  const { body } = frame;
  if (body.kind !== 'capture' || placeholderWordsOf(body.body) || body.body.kind === 'sign') return { frame };
  const isBare = !frame.start && !frame.end && !frame.isWord && frame.before.length + frame.after.length === 0;
  return {
    frame: isBare ? frameOf(body.body) : { ...frame, body: body.body },
    group: groupLabel(body.number, body.name),
  };
}

/** The calls `match` and `fullmatch` anchor a pattern. */
function calledFrame(frame: Frame, { regex }: ExplainContext): Frame {
  const { call = 'search' } = regex.flags;
  if (call === 'search') return frame;
  const boundary = frame.isWord ? [{ kind: 'boundary', negate: false } as const] : [];
  const end = call === 'fullmatch' ? 'text' : frame.end;
  return {
    ...frame,
    start: 'text',
    end,
    isWord: false,
    before: [...boundary, ...frame.before],
    after: [...frame.after, ...boundary],
  };
}

function withFootnotes(frame: Frame, footnotes: Footnotes): Frame {
  const taken = <Side extends readonly Shape[]>(side: Side): Side[number][] =>
    side.map((each) => footnotes.takenFromParts(each));
  return {
    ...frame,
    before: taken(frame.before),
    body: frame.body.kind === 'choice' ? frame.body : footnotes.takenFrom(frame.body),
    after: taken(frame.after),
  };
}

function leadOf(given: Frame, footnotes: Footnotes): { lead: Line[]; conditions: Phrase[] } {
  const frame = withFootnotes(given, footnotes);
  const line = (...parts: (string | Phrase)[]): Line[] => [{ depth: 0, phrase: capitalised(phrase(...parts)) }];
  const { body } = frame;
  const conditions = conditionsOf(frame);
  const [firstRule, ...otherRules] = conditions;
  const hasRule = frame.before.some((each) => each.kind === 'look' && each.rule);
  // After rules, a `.*` only takes the text that they are about.
  const takesAll = body.kind === 'run' && body.min === 0 && body.max === Infinity && isWildcard(body.members);
  if (firstRule && hasRule && frame.start && (takesAll || (isNothing(body) && !frame.end)))
    return { lead: line(`A ${frame.start} that `, firstRule), conditions: otherRules };
  if (isNothing(body))
    return {
      lead: line(frame.start && frame.end ? 'Finds ' : '', placeAlone(frame)),
      conditions: frame.start && frame.end ? conditions : [],
    };
  const heading = phrase(`${headingOf(frame)} `);
  if (body.kind === 'choice') return { lead: choiceLines(heading, body.options, footnotes), conditions };
  const words =
    allShapes(body).filter(({ kind }) => kind === 'capture').length <= 1
      ? spellingsOf(body, MAX_SPELLINGS, true)
      : undefined;
  if (
    words &&
    words.length > 1 &&
    !words.includes('') &&
    widthOfList(words) <= Math.max(56, 1.5 * widthOf(notationOf(body)))
  )
    return { lead: choiceLines(heading, words.map(literalShape), footnotes), conditions };
  const sentence =
    body.kind === 'literal' && frame.before.length + frame.after.length === 0 && headingOf(frame) === 'Finds'
      ? phrase('the plain text ', proseOf(body))
      : sentenceOf(body);
  return { lead: sentence ? line(heading, sentence) : linesOf(heading, body), conditions };
}

/** Alternatives that are all of a pattern. Each has a frame of its own, which is said after it. */
function choiceLines(heading: Phrase, shapes: readonly Shape[], footnotes: Footnotes): Line[] {
  const options = shapes.map((shape): Option => {
    const frame = withFootnotes(frameOf(shape), footnotes);
    if (isNothing(frame.body))
      return { shape: { kind: 'sign', phrase: isNothing(shape) ? phrase('nothing') : placeAlone(frame) } };
    const body = frame.body.kind === 'choice' ? footnotes.takenFrom(frame.body) : frame.body;
    const conditions = conditionsOf(frame).map((each) =>
      /^(?:not|followed|preceded|the|after|at) /.test(each[0]?.text ?? '') ? each : phrase('it ', each),
    );
    const place = placeOf(frame);
    const said = [
      ...(place ? [place] : []),
      ...(conditions.length > 0 ? [phrase('when ', listed(conditions, 'and'))] : []),
    ];
    return { shape: body, suffix: said.length > 0 ? joined(said, ', ') : undefined };
  });
  const texts = options.map(({ shape, suffix }) =>
    phrase(shape.kind === 'literal' ? bareNotationOf(shape) : notationOf(shape), suffix ? phrase(' ', suffix) : ''),
  );
  const hasWords = options.some(({ shape, suffix }) => suffix ?? shape.kind === 'sign');
  const inline = phrase(heading, hasWords ? joined(texts, ', or ') : listed(texts, 'or'));
  return fits(inline) && (!hasWords || options.length === 2)
    ? [{ depth: 0, phrase: inline }]
    : optionLines(heading, options);
}

function isWordList(shape: Shape): boolean {
  return spellingsOf(shape, MAX_WORDS, true)?.every((word) => /^\w+$/.test(word)) ?? false;
}
