// What stands at the two ends of a pattern and consumes nothing. It says where a match lies, so it is told in words.
import { fits } from './lines';
import { notationOf } from './notation';
import { listed, type Phrase, phrase } from './phrase';
import { conditionOf, proseOf, ruleSentences } from './prose';
import { isAssertion, rowOf, type Rule, type Shape, type ShapeOf, shapeOfRow, type Unit } from './shape';

type Assertion = ShapeOf<'edge' | 'boundary' | 'look'>;

export interface Frame {
  readonly start?: Unit;
  readonly end?: Unit;
  /** Whether it has a word boundary at both ends. */
  readonly isWord: boolean;
  readonly before: readonly Assertion[];
  readonly body: Shape;
  readonly after: readonly Assertion[];
}

export function frameOf(shape: Shape): Frame {
  if (shape.kind === 'choice') return sharedFrameOf(shape);
  const row = lifted(lifted(rowOf(shape), 0), -1);
  const from = row.findIndex((part) => !isAssertion(part));
  const to = row.findLastIndex((part) => !isAssertion(part)) + 1;
  const middle = from < 0 ? [] : row.slice(from, to);
  const before = (from < 0 ? row : row.slice(0, from)).filter(isAssertion);
  const after = (from < 0 ? [] : row.slice(to)).filter(isAssertion);
  const edgeIn = (assertions: readonly Assertion[], side: string): ShapeOf<'edge'> | undefined =>
    assertions.filter((each) => each.kind === 'edge').find((each) => each.side === side);
  const [start, end] = [edgeIn(before, 'start'), edgeIn(from < 0 ? before : after, 'end')];
  const boundaries = [before, after].map((side) => side.find((each) => each.kind === 'boundary' && !each.negate));
  const isWord = !start && !end && boundaries.every(Boolean);
  const isLeft = (each: Assertion): boolean => each !== start && each !== end && !(isWord && boundaries.includes(each));
  return {
    start: start?.unit,
    end: end?.unit,
    isWord,
    before: before.filter(isLeft),
    body: shapeOfRow(middle),
    after: after.filter(isLeft),
  };
}

/** An assertion at the outer end of the first or last group is the pattern's. */
function lifted(row: readonly Shape[], at: 0 | -1): readonly Shape[] {
  const group = row.at(at);
  const inner = group?.kind === 'capture' ? lifted(rowOf(group.body), at) : [];
  const outermost = inner.at(at);
  if (group?.kind !== 'capture' || !outermost || !isAssertion(outermost) || inner.length === 1) return row;
  const rest = lifted(row.with(at, { ...group, body: shapeOfRow(inner.toSpliced(at, 1)) }), at);
  return at === 0 ? [outermost, ...rest] : [...rest, outermost];
}

/** Anchors that every alternative has are said once. */
function sharedFrameOf(choice: ShapeOf<'choice'>): Frame {
  const frames = choice.options.map(frameOf);
  const [first] = frames;
  const isShared = frames.every(
    ({ start, end, isWord, before, after, body }) =>
      start === first?.start &&
      end === first?.end &&
      isWord === first?.isWord &&
      before.length + after.length === 0 &&
      (rowOf(body).length > 0 || (start && end)),
  );
  const options = frames.flatMap(({ body }) => (body.kind === 'choice' ? body.options : body));
  return first && isShared
    ? { ...first, body: { kind: 'choice', options } }
    : { isWord: false, before: [], body: choice, after: [] };
}

/** What goes before the body: "Starts with". */
export function headingOf({ start, end, body }: Frame): string {
  if (start && start === end) return `Whole ${start}:`;
  if (start && end)
    return start === 'text' ? 'From the start to the end of a line:' : 'From the start of a line to the end:';
  if (start) return start === 'line' ? 'A line starts with' : 'Starts with';
  // "Ends in" would seem to be about the first of many parts.
  if (end && !fits(notationOf(body))) return `At the end of the ${end}:`;
  if (end) return end === 'line' ? 'A line ends in' : 'Ends in';
  return 'Finds';
}

/** What goes after the body of one alternative among several: "at the start". */
export function placeOf({ start, end, isWord }: Frame): string | undefined {
  if (start && start === end) return `as the whole ${start}`;
  const at = (side: string, unit: Unit | undefined): string[] =>
    unit ? [`at the ${side}${unit === 'line' ? ' of a line' : ''}`] : [];
  return (
    [...at('start', start), ...at('end', end), ...(isWord ? ['between word boundaries'] : [])].join(' and ') ||
    undefined
  );
}

/** One phrase for each thing that the frame asks, besides its anchors. */
export function conditionsOf({ before, after }: Frame): Phrase[] {
  const rules: Rule[] = [];
  const others: Phrase[] = [];
  for (const each of [...before, ...after]) {
    const isAfter = !before.includes(each);
    const verb = isAfter ? 'ends' : 'starts';
    if (each.kind === 'edge') others.push(phrase(`${verb} at `, proseOf(each)));
    else if (each.kind === 'boundary')
      others.push(phrase(`${verb} ${each.negate ? 'where there is no' : 'at a'} word boundary`));
    else if (each.rule && isAfter && each.rule.subject === 'rest') others.push(phrase('after it, ', conditionOf(each)));
    else if (each.rule) rules.push(each.rule);
    else if (each.behind !== isAfter || each.body.kind === 'edge') others.push(conditionOf(each));
    // It looks at the match itself.
    else
      rules.push({
        subject: 'text',
        negate: each.negate,
        isOneLine: false,
        verb: isAfter ? 'end with' : 'start with',
        object: each.body,
      });
  }
  return [...ruleSentences(rules), ...others];
}

/** For a frame around nothing: "the place before each capital, except at the start". */
export function placeAlone(frame: Frame): Phrase {
  const { start, end, before } = frame;
  if (start && end) return phrase(`an empty ${start === 'line' || end === 'line' ? 'line' : 'text'}`);
  const wordsOf = (each: Assertion): Phrase => {
    if (each.kind === 'boundary') return phrase('at a word boundary');
    if (each.kind === 'edge') return phrase('at ', proseOf(each));
    if (each.rule)
      return phrase(
        'where ',
        conditionOf({ ...each, rule: { ...each.rule, negate: each.rule.negate !== each.negate } }),
      );
    return each.body.kind === 'edge'
      ? phrase('at ', proseOf(each.body))
      : phrase(
          each.behind ? 'after ' : 'before ',
          proseOf(
            each.body,
            each.negate || before.some((other) => other !== each && !isException(other)) ? undefined : 'each',
          ),
        );
  };
  const isException = (each: Assertion): boolean => each.kind !== 'edge' && each.negate;
  const anchor = placeOf(frame);
  const wanted = [...(anchor ? [phrase(anchor)] : []), ...before.filter((each) => !isException(each)).map(wordsOf)];
  const exceptions = before.filter(isException).map(wordsOf);
  return phrase(
    wanted.length > 0 ? phrase('the place ', listed(wanted, 'and')) : 'every place',
    exceptions.length > 0 ? phrase(', except ', listed(exceptions, 'or')) : '',
  );
}
