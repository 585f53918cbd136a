// Where a validator's pattern leaves room for text around a value, and an input that shows it.
import { DIGITS, LOWER_CASE, UPPER_CASE } from '../../regex/chars/char-set';
import { matchingExamples } from '../../regex/examples/sample-text';
import {
  anchoringOf,
  describesFormat,
  hasSplitAnchors,
  isAffixCheck,
  isAnchored,
  isNearlyAll,
  loneRun,
  type Side,
  stopsAtSeparator,
} from '../../regex/inspections/anchoring';
import { accepts } from '../../regex/matcher/match';
import type { Regex } from '../../regex/regex';
import type * as AST from '../../regex/syntax/ast';
import { endAnchor } from '../../regex/syntax/flags';
import type { LengthRange, Validation } from '../../site/use-facts';

export interface Gap {
  readonly sides: readonly Side[];
  readonly cause: string;
  readonly title: string;
}

export function gapIn(regex: Regex, validation: Validation): Gap | undefined {
  const { pattern, flags, source } = regex;
  const { alternatives } = pattern;
  const hasFormat = (): boolean => alternatives.some((each) => describesFormat(each, flags));
  const grouping = `Group the alternatives between ^ and ${endAnchor(flags)}`;
  const both: Side[] = ['start', 'end'];
  // `^\s|\s$` asks about either end on purpose.
  if (hasSplitAnchors(regex) && !/^\^(.+)\|\1\$$/.test(source))
    return {
      sides: both,
      cause: '^ applies only to the first alternative and $ only to the last',
      title: grouping,
    };
  const openSides = (alternative: AST.Alternative): Side[] =>
    both.filter((side) => anchoringOf(alternative, side, flags) === 'open');
  const sides = both.filter((side) => alternatives.some((alternative) => openSides(alternative).includes(side)));
  if (sides.length === 0) {
    const hasBothAnchors = alternatives.every((each) => both.every((side) => isAnchored(each, side, flags)));
    const flag = flags.dialect.words.multilineFlag;
    const isOneLine = flags.multiline && hasBothAnchors && hasFormat() && !/\\[nr]/.test(source);
    return isOneLine
      ? { sides: both, cause: `with ${flag} one matching line is enough`, title: `Remove ${flag}` }
      : undefined;
  }
  const isMeantAsWhole = (alternative: AST.Alternative): boolean => {
    const open = openSides(alternative);
    if (both.some((side) => anchoringOf(alternative, side, flags) === 'deliberate')) return false;
    if (open.length === 1)
      return (
        validation.isExplicit &&
        open.every((side) => !stopsAtSeparator(alternative, side, flags) && !isAffixCheck(alternative, side, flags))
      );
    // Beside other requirements, `\d{2}` asks for two digits somewhere.
    if (
      open.length === 2 &&
      validation.isOneOfSeveral &&
      alternative.elements.length === 1 &&
      alternative.elements[0]?.type === 'Quantifier'
    )
      return false;
    const run = loneRun(alternative, flags);
    // With a least length, `[A-Z]+` asks for a capital somewhere, as a password rule does. `[a-z0-9]+` is an alphabet.
    if (
      run &&
      validation.length.min > 1 &&
      !(run.overlaps(DIGITS) && (LOWER_CASE.isSubsetOf(run) || UPPER_CASE.isSubsetOf(run)))
    )
      return false;
    return open.length === 0 || !run || (!validation.isOneOfSeveral && !isNearlyAll(run, flags));
  };
  if (!alternatives.every(isMeantAsWhole) || !hasFormat()) return undefined;
  const anchors = sides.map((side) => (side === 'start' ? '^' : endAnchor(flags))).join(' and ');
  const cause =
    sides.length === 2
      ? 'nothing ties the pattern to the start and end of the text'
      : `nothing ties the pattern to the ${sides.join('')} of the text`;
  return {
    sides,
    cause,
    title: alternatives.length > 1 ? grouping : `Anchor with ${anchors}`,
  };
}

/** A valid value with something around it, that the regex accepts and its anchored form does not. */
export function wronglyAccepted(
  regex: Regex,
  anchored: Regex,
  sides: readonly Side[],
  { min, max }: LengthRange,
): string | undefined {
  const fits = ({ length }: string): boolean => min <= length && length <= max;
  const surroundings = [
    ['abc', 'xyz'],
    ['<a> ', ' <z>'],
    ['!', '!'],
    ...(regex.flags.multiline ? [['<a>\n', '\n<z>']] : []),
  ];
  // A format of control characters is a test of bytes, not of a value that someone typed.
  const values = matchingExamples(anchored, min > 1 || max < Infinity ? 12 : 3).filter(
    (value) => fits(value) && !/[^\P{Cc}\s]/u.test(value),
  );
  const candidates = values.flatMap((value) =>
    surroundings.flatMap(([before = '', after = '']) => {
      const [left, right] = [sides.includes('start') ? before : '', sides.includes('end') ? after : ''];
      return [left + value + right, value + right, left + value];
    }),
  );
  // A run such as `[^@]+` takes any surroundings, but not a second value.
  return [...candidates, ...values.map((value) => value + value)].find(
    (input) => fits(input) && accepts(regex, input) === true && accepts(anchored, input) === false,
  );
}
