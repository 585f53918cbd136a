// A short comment for each line of a verbose pattern: the part's name, and the hover's words for it.
import type { Regex } from '../../regex/regex';
import { readerFor } from '../../regex/shape/of-pattern';
import { plainPhrase } from '../../regex/shape/phrase';
import { conditionOf, sentenceOf } from '../../regex/shape/prose';
import { isAssertion, rowOf, type Shape, shapeOfRow } from '../../regex/shape/shape';
import { enclosureOf } from '../../regex/shape/notation';
import type { Span } from '../../text/span';
import type { Editable } from '../editable';
import { wordsOf } from '../group-names/words';
import { namesOfParts } from './part-names';
import { bracketsOf, contentsOf, type Row, spanOfRow } from './seams';

/** A line of a pattern that is laid out with a part to a line. */
export interface PartLine {
  /** The elements that it is about. A line that closes a group, or has only fixed text, is about none. */
  readonly subject?: Row;
  /** Whether it only opens its subject. */
  readonly isOpening?: boolean;
  readonly comment?: string;
}

/** `room` is the length of a comment that fits. */
export function withComments<Line extends PartLine>(lines: readonly Line[], editable: Editable, room: number): Line[] {
  const { regex } = editable.site;
  const subjects = lines.flatMap(({ subject }) => (subject ? [subject] : []));
  const names = namesOfParts(
    subjects.map((row) => ({ places: [namedSpanOf(row)] })),
    editable,
  );
  return lines.map((line) => {
    const { subject } = line;
    const found = subject && names[subjects.indexOf(subject)];
    if (!subject || !found) return line;
    const name = wordsOf(found.name).join(' ');
    const { words, isOptional } = describe(subject, regex);
    const start = isOptional ? 'optional ' : '';
    // A word that stands on the line needs no comment.
    const own = found.isVague || found.isSpelled ? undefined : start + name;
    const told = words === undefined ? undefined : `${isOptional ? 'optional: ' : ''}${words}`;
    const choices = [
      // The words are of the line's one value, and the name may be of all its text.
      spellsWord(subject) ? undefined : own && words && `${own}: ${words}`,
      own,
      told,
      line.isOpening ? start.trim() : /^(?:part|prefix|suffix|keyword|names|\w+ form)$/.test(name) ? '' : start + name,
    ];
    return { ...line, comment: choices.find((each) => each && each.length <= room && isWritable(each, regex)) };
  });
}

function spellsWord(row: Row): boolean {
  return /[a-z]{3}/i.test(row.map((element) => (element.type === 'Character' ? element.raw : ' ')).join(''));
}

function namedSpanOf(row: Row): Span {
  const group = row.length === 1 ? bracketsOf(row[0]) : undefined;
  const contents = group && contentsOf(group);
  return contents && contents.start < contents.end ? contents : spanOfRow(row);
}

/** The fixed text around a part's one value can be read on the line. */
function describe(row: Row, regex: Regex): { words: string | undefined; isOptional: boolean } {
  const whole = readerFor({ regex, holes: [] })?.ofElements(row);
  if (!whole) return { words: undefined, isOptional: false };
  if (whole.kind === 'look') return { words: plainPhrase(conditionOf(whole)), isOptional: false };
  const valueOf = (shape: Shape): Shape => {
    const { inner } = enclosureOf(shape);
    const values = rowOf(inner).filter((part) => part.kind !== 'literal' && !isAssertion(part));
    return inner.kind === 'sequence' && values.length === 1 ? valueOf(shapeOfRow(values)) : inner;
  };
  const value = valueOf(whole);
  const [only, another] = row;
  const isOptional = !another && only?.type === 'Quantifier' && only.min === 0 && bracketsOf(only) !== undefined;
  if (value.kind === 'choice' && value.options.length > 2)
    return { words: `one of ${value.options.length}`, isOptional };
  const sentence =
    value.kind === 'literal' || value.kind === 'choice'
      ? undefined
      : sentenceOf(value.kind === 'run' && value.until === 'delimiter' ? { ...value, until: undefined } : value);
  return {
    words: sentence && plainPhrase(sentence).replace(/^one or more /, ''),
    isOptional,
  };
}

/** A backslash at its end would take the line break into the comment. */
function isWritable(comment: string, { flags }: Regex): boolean {
  return !/\\$|"""/.test(comment) && !(flags.isBytes && /[^ -~]/.test(comment));
}
