import type { AST } from '@eslint-community/regexpp';
import { DIGITS, LOWER_CASE, UPPER_CASE } from '../regex/chars/char-set';
import { edited } from '../regex/parse';
import type { Regex } from '../regex/regex';
import { matchingExamples } from '../regex/examples/sample-text';
import {
  anchoringEdits,
  anchoringOf,
  describesFormat,
  hasSplitAnchors,
  isAffixCheck,
  isAnchored,
  isNearlyAll,
  loneRun,
  type Side,
  stopsAtSeparator,
} from '../regex/inspections/anchoring';
import { openEndings } from '../regex/inspections/file-endings';
import { accepts } from '../regex/matcher/match';
import type { RegexSite, Valid } from '../site/regex-site';
import { ANY_LENGTH, type LengthRange, type Validation } from '../site/use-facts';
import { quote } from '../text/quoting';
import { insert } from '../text/span';
import { wordsOf } from '../text/words';
import { fix, forUsesInView, type Report, type Rule } from './rule';

export interface Gap {
  readonly sides: readonly Side[];
  readonly cause: string;
  readonly title: string;
}

export const unanchoredValidator: Rule = {
  id: 'unanchored-validator',
  level: 'warning',
  summary: 'A check of a whole value also accepts text around the value.',
  description:
    'It takes two things. The code uses the regex only for a yes or no, and says by its names or by what it rejects ' +
    'that a match means "valid": a name such as `isValidZip` or `checkPhone`, an entry of `validators`, an error that ' +
    'says "invalid", or a request that it turns down. And the pattern describes a whole format, not a prefix, an ending or "contains a ' +
    'digit". The cause is a missing `^` or `$`, anchors that bind to one alternative each (`^a|b$`), or the `m` flag. ' +
    'A regex given to Zod, Valibot, Yup, Joi, Mongoose, React Hook Form, class-validator or Angular is a validator, since none of them anchors ' +
    'a RegExp (Angular anchors only a string or an attribute, and does not group its alternatives), unless another rule of the field, such as `email()`, `length(5)` or ' +
    'a second regex, may already say what the value looks like. Checks of the length or the format beside a ' +
    '`test` count in the same way. Test assertions and locators are searches. A list of file endings is reported ' +
    "where only some have a `$`, in any yes-or-no check and in a bundler's rule. With no `$` at all, it is reported in " +
    "a validator and on the name of an upload. In a bundler's rule it is then a hint, unless `.js` also takes `.json`.",
  examples: {
    wrong: [
      'const isValidZip = (s) => /\\d{5}/.test(s);',
      'const isValidSize = (s) => /^small|large$/.test(s);',
      'const isImage = (name) => /\\.png|jpg$/.test(name);',
    ],
    right: ['const isValidZip = (s) => /^\\d{5}$/.test(s);', 'const hasDigit = (s) => /\\d/.test(s);'],
  },
  needs: ['no-holes', 'known-flags'],
  check(site) {
    const { regex } = site;
    if (regex.flags.sticky) return [];
    const ofEndings = reportOnEndings(site);
    if (ofEndings) return [ofEndings];
    // The shape is far cheaper to judge than the use.
    const validation =
      gapIn(regex, { isExplicit: true, isOneOfSeveral: false, length: ANY_LENGTH }) && site.facts.validation;
    const gap = validation && gapIn(regex, validation);
    if (!validation || !gap) return [];
    const isTied = regex.pattern.alternatives.every(
      (each) => anchoringOf(each, 'start', regex.flags) !== 'open' && anchoringOf(each, 'end', regex.flags) !== 'open',
    );
    const edits = isTied ? [] : anchoringEdits(regex);
    const flags = regex.flags.text.replace('m', '');
    const anchored = edited(regex, edits, flags);
    const input = anchored && wronglyAccepted(regex, anchored, gap.sides, validation.length);
    if (input === undefined) return [];
    const title = !isTied && regex.flags.multiline ? `${gap.title}, and remove the m flag` : gap.title;
    return [
      {
        span: site.span,
        message: `This check also accepts ${quote(input)}, because ${causeOf(gap, site)}.`,
        input,
        fixes: () => [forUsesInView('runs', fix(title, site.edit(edits, flags)))],
      },
    ];
  },
};

/** An anchor that the file does not show needs a word. Only Angular adds any without a group. */
function causeOf({ cause }: Gap, { pattern, regex }: Valid<RegexSite>): string {
  const isAdded = pattern.segments.some(({ piece }) => piece.kind === 'text' && piece.isImplied && piece.text !== '');
  return isAdded && hasSplitAnchors(regex) ? `Angular adds anchors without a group, so ${cause}` : cause;
}

export function reportOnEndings(site: Valid<RegexSite>): Report | undefined {
  const { regex, facts } = site;
  const endings = openEndings(regex);
  const use = endings && facts.yesNoUse;
  if (!endings || !use || use === 'assertion') return undefined;
  const { open, isPartlyAnchored, edits } = endings;
  const anchored = edited(regex, edits);
  const input = ['data.json', ...open.map((ending) => `file${ending}.exe`)].find(
    (name) => anchored && accepts(regex, name) && accepts(anchored, name) === false,
  );
  // A URL may go on after the ending, with a query.
  const isOfUrl = facts.subjectNames.flatMap(wordsOf).some((word) => /^(?:url|uri|href|src|link)$/.test(word));
  // Multer and Formidable give the name that the sender of an upload chose.
  const isOfUpload = facts.subjectNames.some((name) => /^original(?:file)?name$/i.test(name));
  const isMistake =
    isPartlyAnchored ||
    (use === 'file-rule' ? input === 'data.json' : !isOfUrl && (isOfUpload || facts.validation?.isExplicit));
  if (input === undefined || !(isMistake || use === 'file-rule')) return undefined;
  const cause = isPartlyAnchored
    ? '$ applies only to the alternative that it is in'
    : 'nothing ties the ending to the end of the name';
  return {
    span: site.span,
    message: `This ${use === 'file-rule' ? 'rule' : 'check'} also accepts ${quote(input)}, because ${cause}.`,
    level: isMistake ? undefined : 'hint',
    input,
    fixes: () => [
      forUsesInView('runs', fix(isPartlyAnchored ? 'Anchor every ending with $' : 'Anchor with $', site.edit(edits))),
      // The project may count on `\.js` to take its .jsx files too.
      /^\\\.[jt]s$/.test(regex.source)
        ? forUsesInView(
            'runs',
            fix(`Anchor with $, and keep ${open.join('')}x`, site.edit([insert(regex.source.length, 'x?$')])),
          )
        : undefined,
    ],
  };
}

export function gapIn(regex: Regex, validation: Validation): Gap | undefined {
  const { pattern, flags, source } = regex;
  const { alternatives } = pattern;
  const hasFormat = (): boolean => alternatives.some((each) => describesFormat(each, flags));
  const both: Side[] = ['start', 'end'];
  // `^\s|\s$` asks about either end on purpose.
  if (hasSplitAnchors(regex) && !/^\^(.+)\|\1\$$/.test(source))
    return {
      sides: both,
      cause: '^ applies only to the first alternative and $ only to the last',
      title: 'Group the alternatives between ^ and $',
    };
  const openSides = (alternative: AST.Alternative): Side[] =>
    both.filter((side) => anchoringOf(alternative, side, flags) === 'open');
  const sides = both.filter((side) => alternatives.some((alternative) => openSides(alternative).includes(side)));
  if (sides.length === 0) {
    const hasBothAnchors = alternatives.every((each) => both.every((side) => isAnchored(each, side, flags)));
    const isOneLine = flags.multiline && hasBothAnchors && hasFormat() && !/\\[nr]/.test(source);
    return isOneLine
      ? { sides: both, cause: 'with the m flag one matching line is enough', title: 'Remove the m flag' }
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
  const anchors = sides.map((side) => (side === 'start' ? '^' : '$')).join(' and ');
  const cause =
    sides.length === 2
      ? 'nothing ties the pattern to the start and end of the text'
      : `nothing ties the pattern to the ${sides.join('')} of the text`;
  return {
    sides,
    cause,
    title: alternatives.length > 1 ? 'Group the alternatives between ^ and $' : `Anchor with ${anchors}`,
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
