import { matchingExamples } from '../regex/examples/sample-text';
import { anchoringEdits, anchoringOf, hasSplitAnchors, isAnchored } from '../regex/inspections/anchoring';
import { accepts } from '../regex/matcher/match';
import { edited, tryParse } from '../regex/parse';
import type { Regex } from '../regex/regex';
import { callName, endAnchor } from '../regex/syntax/flags';
import type { RegexSite, Valid } from '../site/regex-site';
import { ANY_LENGTH } from '../site/use-facts';
import { quote } from '../text/quoting';
import { type Edit, insert, overlaps, replace } from '../text/span';
import { type Gap, gapIn, wronglyAccepted } from './reports/anchor-gaps';
import { regexAsRun } from './reports/as-run';
import { reportOnEndings } from './reports/ending-reports';
import { type Fix, fix, forUsesInView, type Report, type Rule } from './rule';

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
  needs: ['no-holes', 'known-flags', 'no-conditionals'],
  check(site) {
    const regex = regexAsRun(site);
    const { call, sticky } = regex.flags;
    // The y flag serves a tokenizer. Where the calls differ, the author has chosen between them.
    if ((sticky && !call) || site.variants.some(({ flags }) => flags.call !== call)) return [];
    const report =
      (sticky ? undefined : reportOnEndings(site)) ?? reportOnGap(site, regex) ?? reportOnNewline(site, regex);
    return report ? [report] : [];
  },
};

function reportOnGap(site: Valid<RegexSite>, regex: Regex): Report | undefined {
  const { pattern, flags } = regex;
  const isMatch = flags.call === 'match';
  // The shape is judged as if the anchor of `match` were written out.
  const loose =
    isMatch && !hasSplitAnchors(regex) ? pattern.alternatives.filter((each) => !isAnchored(each, 'start', flags)) : [];
  const tied =
    loose.length > 0
      ? edited(
          regex,
          loose.map(({ start }) => insert(start, '^')),
        )
      : regex;
  // The shape is far cheaper to judge than the use.
  const validation =
    tied && gapIn(tied, { isExplicit: true, isOneOfSeveral: false, length: ANY_LENGTH }) && site.facts.validation;
  const gap = validation && gapIn(tied, validation);
  if (!gap) return undefined;
  const isTied = pattern.alternatives.every(
    (each) => anchoringOf(each, 'start', flags) !== 'open' && anchoringOf(each, 'end', flags) !== 'open',
  );
  const anchors = isTied ? [] : anchoringEdits(regex);
  const edits = [...anchors, ...strictEnds(regex, anchors)];
  const letters = flags.text.replace('m', '');
  const anchored = edited(regex, edits, letters);
  const whole = asFullMatch(regex) ?? anchored;
  const input = whole && wronglyAccepted(regex, whole, gap.sides, validation.length);
  if (input === undefined) return undefined;
  const cause =
    isMatch && gap.sides.length === 1
      ? `${callName(flags, 'match')}() ties the pattern only to the start of the text`
      : causeOf(gap, site);
  const title =
    !isTied && flags.multiline ? `${gap.title}, and remove ${flags.dialect.words.multilineFlag}` : gap.title;
  const isMended = anchored && accepts(anchored, input) === false;
  return {
    span: site.span,
    message: `This check also accepts ${quote(input)}, because ${cause}.`,
    input,
    fixes: () => [
      withFullMatch(site) ?? forUsesInView('runs', fix(title, isMended ? site.edit(edits, letters) : undefined)),
    ],
  };
}

/** An anchor that the file does not show needs a word. Only Angular adds any without a group. */
function causeOf({ cause }: Gap, { pattern, regex }: Valid<RegexSite>): string {
  const isAdded = pattern.segments.some(({ piece }) => piece.kind === 'text' && piece.isImplied && piece.text !== '');
  return isAdded && hasSplitAnchors(regex) ? `Angular adds anchors without a group, so ${cause}` : cause;
}

/** In some dialects `$` lets a last newline through. */
function reportOnNewline(site: Valid<RegexSite>, regex: Regex): Report | undefined {
  const { pattern, flags } = regex;
  const edits = strictEnds(regex, []);
  const [first] = edits;
  const isTied = pattern.alternatives.every(
    (each) => isAnchored(each, 'end', flags) && (flags.sticky || isAnchored(each, 'start', flags)),
  );
  const validation = first && isTied && !flags.multiline ? site.facts.validation : undefined;
  const whole = validation && !validation.isTrimmed ? (asFullMatch(regex) ?? edited(regex, edits)) : undefined;
  if (!first || !whole) return undefined;
  const input = matchingExamples(whole, 3)
    .map((value) => `${value}\n`)
    .find((text) => text !== '\n' && accepts(regex, text) && accepts(whole, text) === false);
  if (input === undefined) return undefined;
  return {
    span: site.pattern.toFileSpan(first),
    level: site.facts.subjects.some(({ request }) => request) ? 'information' : 'hint',
    message: `This check also accepts ${quote(input)}, because $ matches before a last newline too.`,
    input,
    fixes: () => [
      forUsesInView('runs', fix(`Change $ to ${endAnchor(flags)}`, site.edit(edits))) ?? withFullMatch(site),
    ],
  };
}

function withFullMatch(site: Valid<RegexSite>): Fix | undefined {
  return fix(`Use ${callName(site.regex.flags, 'fullmatch')}()`, site.editCalls?.('fullmatch'));
}

/** Undefined in a dialect that has no such call. */
function asFullMatch({ source, flags }: Regex): Regex | undefined {
  return flags.call && tryParse(source, { ...flags.key, call: 'fullmatch' });
}

/** Ties to the very end each `$` that ends an alternative, and that other edits leave. */
function strictEnds({ nodes, flags }: Regex, others: readonly Edit[]): Edit[] {
  const anchor = endAnchor(flags);
  return (anchor === '$' ? [] : nodes)
    .filter(({ type, raw, parent, end }) => type === 'Assertion' && raw === '$' && parent.end === end)
    .filter((node) => !others.some((edit) => overlaps(edit, node)))
    .map((node) => replace(node, anchor));
}
