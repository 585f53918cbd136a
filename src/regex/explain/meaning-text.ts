// The words for each kind of reading.
import { listOf } from '../../text/quoting';
import { CharSet } from '../chars/char-set';
import type { NumberRange } from '../meaning/number-ranges';
import { counted, type Noun, quoted } from './characters';
import type { Elements, Meaning, Requirement } from './readings/reading';

/** Words the parts that a meaning refers to. */
export interface Describer {
  ofElements(elements: Elements): string;
  ofSet(set: CharSet): Noun;
}

type MeaningOf<Kind extends Meaning['kind']> = Extract<Meaning, { kind: Kind }>;

const DELIMITERS: Readonly<Record<string, string>> = {
  '"': 'double quotes',
  "'": 'single quotes',
  '`': 'backticks',
  '(': 'parentheses',
  '[': 'square brackets',
  '{': 'braces',
  '<': 'angle brackets',
};

export function meaningText(meaning: Meaning, describer: Describer): string {
  switch (meaning.kind) {
    case 'number':
      return rangeText(meaning.range);
    case 'number-from':
      return `a number from ${meaning.first} up with no leading zeros`;
    case 'decimal':
      return `a decimal number (such as ${listOf(meaning.examples, 'or')})`;
    case 'repetition': {
      const { set, min, max } = meaning;
      return `${describer.ofSet(set).one} ${max === 2 ? 'twice' : `${countText(min, max)} times`} in a row`;
    }
    case 'count':
      return counted(String(meaning.count), describer.ofSet(meaning.set));
    case 'words':
      return listOf(meaning.words.map(quoted), 'or');
    case 'string':
      return stringText(meaning);
    case 'list':
      return listText(meaning, describer);
    case 'stretch':
      return stretchText(meaning, describer);
    case 'condition': {
      const { verb, object, place } = conditionWords(meaning, describer);
      return `${verb} ${object}${place}`;
    }
  }
}

function rangeText({ first, last, except, padding, width }: NumberRange): string {
  const written = (value: number): string => String(value).padStart(padding === 'required' ? width : 1, '0');
  const exceptions = except.length > 0 ? ` except ${listOf(except.map(written), 'and')}` : '';
  const zeros = width === 2 ? 'a leading zero is allowed' : `leading zeros are allowed, up to ${width} digits`;
  return `a number from ${written(first)} to ${written(last)}${exceptions}${padding === 'optional' ? ` (${zeros})` : ''}`;
}

function stringText({ openings, contents: { escape, canBeEmpty, isOneLine } }: MeaningOf<'string'>): string {
  const delimiters = listOf(
    openings.map((opening) => DELIMITERS[opening] ?? `${quoted(opening)} marks`),
    'or',
  ).replace(/ quotes or (?=single)/, ' or ');
  const text = `${canBeEmpty ? '' : 'non-empty '}${escape === undefined ? 'text' : 'string'} in ${delimiters}`;
  const line = isOneLine ? ' on one line' : '';
  if (escape === undefined) return text + line;
  return `a ${text}${line} with ${escape === 'doubling' ? 'its closing mark escaped by doubling' : 'backslash escapes'}`;
}

/** Without the description of an item. */
export function listHeading({ separator, min, max }: MeaningOf<'list'>, describer: Describer, items = 'items'): string {
  const between = separator instanceof CharSet ? describer.ofSet(separator).one : describer.ofElements(separator);
  const spaced = between.replace(
    /^(?:optional whitespace, (?:then )?)?(.+?), (?:then )?optional whitespace$/,
    '$1 and optional whitespace',
  );
  return `${countText(min, max)} ${items} separated by ${spaced}`;
}

function listText(list: MeaningOf<'list'>, describer: Describer): string {
  const { item } = list;
  return item instanceof CharSet
    ? listHeading(list, describer, `runs of ${describer.ofSet(item).many.replace(/^of /, '')}`)
    : `${listHeading(list, describer)}, each ${describer.ofElements(item)}`;
}

function countText(min: number, max: number): string {
  if (min === max) return String(min);
  if (max === Infinity) return `${min === 1 ? 'one' : min} or more`;
  return min === 0 ? `at most ${max}` : `${min} ${max === min + 1 ? 'or' : 'to'} ${max}`;
}

function stretchText(
  { canBeEmpty, isOneLine, isLazy, until, limit }: MeaningOf<'stretch'>,
  describer: Describer,
): string {
  const text = canBeEmpty ? 'any text' : 'non-empty text';
  const stop = describer.ofElements(limit);
  const line = isOneLine ? ' on the line' : '';
  switch (until) {
    case 'end':
      return `the rest of the ${isOneLine ? 'line' : 'text'}${canBeEmpty ? '' : ' (not empty)'}`;
    case 'any':
      return `${text}${line}${isLazy ? ' (lazy: as little as possible)' : ''}`;
    case 'without':
      return `${text}${line} that does not contain ${stop}`;
    default: {
      const noun = stop
        .replace(/^an? |^(?=the same)/, '')
        .replace(/^the same text as/, 'copy of')
        .replace(/^one of/, 'of');
      return `${text} up to the ${until} ${noun}${line}${isLazy ? ' (lazy)' : ''}`;
    }
  }
}

/** In three pieces, so that conditions with the same verb and place can share them. */
export function conditionWords(
  { subject, negate, isOneLine, requirement }: MeaningOf<'condition'>,
  describer: Describer,
): { verb: string; object: string; place: string } {
  const [stem, object] = requirementWords(requirement, describer);
  const irregular = { be: negate ? 'is not' : 'is', have: 'has' }[stem];
  const verb = irregular ?? (negate ? `does not ${stem}` : stem.replace(/^\w+/, '$&s'));
  if (subject === 'rest') return { verb: `the rest of the ${isOneLine ? 'line' : 'text'} ${verb}`, object, place: '' };
  return { verb, object, place: isOneLine ? ' on its first line' : '' };
}

function requirementWords(requirement: Requirement, describer: Describer): [verb: string, object: string] {
  switch (requirement.kind) {
    case 'count': {
      const noun = describer.ofSet(requirement.set);
      return ['contain', requirement.count === 1 ? noun.one : counted(`${requirement.count} or more`, noun)];
    }
    case 'length':
      return ['have', `${countText(requirement.min, requirement.max)} character${requirement.max === 1 ? '' : 's'}`];
    case 'only':
      return ['consist only of', describer.ofSet(requirement.set).many.replace(/^of /, '')];
    default: {
      const verb = { contains: 'contain', starts: 'start with', ends: 'end with', is: 'be' }[requirement.kind];
      return [verb, describer.ofElements(requirement.what)];
    }
  }
}
