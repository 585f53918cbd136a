// Writes a shape as a manual page writes a command: [optional], (one | other), (repeated)…, and ‹placeholders›.
import type { NumberRange } from '../meaning/number-ranges';
import { groupLabel, joined, label, listed, literal, type Phrase, phrase, placeholder } from './phrase';
import {
  countText,
  excludedWords,
  isEitherSlash,
  isWildcard,
  manyOf,
  oneOf,
  runWords,
  tellsOfEmptiness,
} from './run-words';
import { type Idiom, isNothing, type Shape, type ShapeOf } from './shape';

/** A class of this many marks or fewer is shown as a choice among them. */
const MAX_MARKS_AS_CHOICE = 3;

/** What one pair of brackets says of the shape in it. */
export interface Enclosure {
  readonly isOptional: boolean;
  /** From the outside in: groups and modifiers. */
  readonly labels: readonly Phrase[];
  readonly inner: Shape;
}

export function enclosureOf(
  shape: Shape,
  outer: Omit<Enclosure, 'inner'> = { isOptional: false, labels: [] },
): Enclosure {
  const within = (inner: Shape, own: Phrase | undefined, isOptional = false): Enclosure =>
    enclosureOf(inner, {
      isOptional: outer.isOptional || isOptional,
      labels: own ? [...outer.labels, own] : outer.labels,
    });
  if (shape.kind === 'capture') return within(shape.body, groupLabel(shape.number, shape.name));
  if (shape.kind === 'qualified') return within(shape.body, phrase(shape.label));
  if (shape.kind === 'repeat' && shape.max === 1 && !shape.separator) return within(shape.body, undefined, true);
  if (shape.kind === 'run' && shape.min === 0 && !tellsOfEmptiness(shape))
    return within({ ...shape, min: 1 }, undefined, true);
  return { ...outer, inner: shape };
}

/** A part is measured again for each part around it. */
const notations = new WeakMap<Shape, Phrase>();

export function notationOf(shape: Shape): Phrase {
  let notation = notations.get(shape);
  if (!notation) notations.set(shape, (notation = bracketed(shape)));
  return notation;
}

function bracketed(shape: Shape): Phrase {
  if (
    shape.kind === 'run' &&
    shape.min === 0 &&
    shape.max === Infinity &&
    shape.members.set.size === 1 &&
    shape.members.marks
  )
    return phrase('[', literal(shape.members.marks), ']…');
  const { isOptional, labels, inner } = enclosureOf(shape);
  const heading = labels.length > 0 ? phrase(joined(labels, ', '), ': ') : [];
  if (isOptional) return phrase('[', heading, bareNotationOf(inner), ']');
  const options = optionsOf(inner);
  const words = options ? undefined : placeholderWordsOf(inner);
  if (words && labels.every(([first]) => first?.style === 'label')) return placeholder(words, heading);
  const bare = inner.kind === 'literal' && labels.length === 0 ? literal(inner.text) : bareNotationOf(inner);
  return labels.length > 0 || options || isList(inner) ? phrase('(', heading, bare, ')') : bare;
}

function isList(shape: Shape): boolean {
  return shape.kind === 'repeat' && shape.separator !== undefined;
}

function loopNotation({ body, separator, min, max }: ShapeOf<'repeat'>): Phrase {
  const isOpen = min <= 1 && max === Infinity;
  if (separator) {
    const between = separator.kind === 'literal' ? bareNotationOf(separator) : notationOf(separator);
    return phrase(isOpen ? 'list of ' : `${countText({ min, max })} × `, notationOf(body), ' separated by ', between);
  }
  const round = bareNotationOf(body);
  if (isOpen) return min === 0 ? phrase('[', round, ']…') : phrase('(', round, ')…');
  return phrase('(', round, `)×${min === 0 ? `0–${max}` : countText({ min, max })}`);
}

/** Without the brackets that keep a choice or a list apart from its neighbours. */
export function bareNotationOf(shape: Shape): Phrase {
  if (enclosureOf(shape).inner !== shape) return notationOf(shape);
  const options = optionsOf(shape);
  if (options) return joined(options.map(bareOption), options.every(({ kind }) => kind === 'literal') ? '|' : ' | ');
  switch (shape.kind) {
    case 'literal':
      // Alone, it would be an empty box.
      return shape.text === ' ' ? placeholder('space') : literal(shape.text);
    case 'sequence':
      return isNothing(shape) ? placeholder('nothing') : phrase(...shape.parts.map(notationOf));
    case 'repeat':
      return loopNotation(shape);
    case 'sign':
      return shape.phrase;
    default:
      return placeholder(placeholderWordsOf(shape) ?? []);
  }
}

function bareOption(option: Shape): Phrase {
  return isList(option) ? notationOf(option) : bareNotationOf(option);
}

export function optionsOf(shape: Shape): readonly Shape[] | undefined {
  if (shape.kind === 'choice') return shape.options;
  if (shape.kind !== 'run' || shape.min !== 1 || shape.max !== 1 || isEitherSlash(shape.members)) return undefined;
  const { isNegated, kinds, marks } = shape.members;
  const all = Array.from(marks);
  return !isNegated && kinds.length === 0 && all.length > 1 && all.length <= MAX_MARKS_AS_CHOICE
    ? all.map((text) => ({ kind: 'literal', text }))
    : undefined;
}

/** Undefined for a shape that is not shown as one placeholder. */
export function placeholderWordsOf(shape: Shape): Phrase | undefined {
  switch (shape.kind) {
    case 'run':
      return runWords(shape);
    case 'idiom':
      return idiomWords(shape.idiom);
    case 'format':
      return phrase(shape.name);
    case 'reference':
      return shape.isQuote ? phrase('same quote') : phrase('same as ', label(shape.label));
    case 'opaque':
      return shape.words;
    case 'edge':
      return phrase(shape.unit === 'line' ? `line ${shape.side}` : shape.side);
    case 'boundary':
      return phrase(shape.negate ? 'no word edge' : 'word edge');
    case 'look':
      return phrase(`${shape.negate ? 'not ' : ''}${shape.behind ? 'after' : 'before'} `, bareNotationOf(shape.body));
    default:
      return undefined;
  }
}

export function idiomWords(idiom: Idiom, isProse = false): Phrase {
  switch (idiom.kind) {
    case 'number':
      return phrase(rangeText(idiom.range, isProse));
    case 'number-from':
      return phrase(idiom.first === 0 ? 'number, no leading 0' : `number from ${idiom.first} up, no leading 0`);
    case 'decimal':
      return phrase('number like ', listed(idiom.examples, 'or'));
    case 'line-break':
      return phrase('line break');
    case 'counts':
      return phrase(listed(idiom.counts.map(String), 'or'), ' ', manyOf(idiom.members, true));
    case 'any-case':
      return phrase(literal(idiom.text), ' in any case');
    case 'repetition':
      return phrase(
        isWildcard(idiom.members) ? 'character' : oneOf(idiom.members),
        idiom.max === 2 ? ' twice' : ` ${countText(idiom, isProse)} times`,
        ' in a row',
      );
    case 'escaped': {
      const { stops, escapes, isClosed } = idiom;
      const hasStops = !isClosed && (stops.marks !== '' || stops.kinds.length > 0);
      return phrase(
        escapes
          ? phrase('text, ', listed(escapes.map(literal), 'and'), ' allowed')
          : phrase('text with ', literal('\\'), ' escapes'),
        hasStops ? phrase(', no bare ', excludedWords(stops)) : '',
      );
    }
    case 'string': {
      const escapes = {
        backslash: phrase(' with ', literal('\\'), ' escapes'),
        doubling: ', doubled inside',
        none: '',
      }[idiom.escape ?? 'none'];
      return phrase('string in ', listed(idiom.quotes.map(literal), 'or'), escapes);
    }
    case 'avoiding': {
      const { run, avoided, isClosed } = idiom;
      if (isClosed && isWildcard(run.members)) return phrase(run.min === 0 ? 'anything' : 'text', ' up to');
      return phrase(
        runWords(run),
        ', with no ',
        avoided.kind === 'choice' ? notationOf(avoided) : bareNotationOf(avoided),
      );
    }
  }
}

function rangeText({ first, last, except, padding, width }: NumberRange, isProse: boolean): string {
  const written = (value: number): string => String(value).padStart(padding === 'required' ? width : 1, '0');
  const range = isProse ? `number from ${written(first)} to ${written(last)}` : `${written(first)}–${written(last)}`;
  const exceptions = except.length > 0 ? ` except ${except.map(written).join(', ')}` : '';
  if (padding !== 'optional') return range + exceptions;
  return (
    range +
    exceptions +
    (width === 2 && first < 10 && last > 9 && !isProse && exceptions === ''
      ? ` or 0${first}–${last}`
      : `, leading 0${width > 2 ? 's' : ''} allowed`)
  );
}
