import type { PythonSite } from '../../languages/python/python-site';
import { calleeName } from '../../languages/python/syntax';
import { resolved } from '../../languages/python/values';
import { edited, tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { matchingExamples } from '../../regex/examples/sample-text';
import { anchoringEdits, hasSplitAnchors, isAnchored } from '../../regex/inspections/anchoring';
import { accepts } from '../../regex/matcher/match';
import type { Valid } from '../../site/regex-site';
import type { Validation } from '../../site/use-facts';
import { quote } from '../../text/quoting';
import { type Edit, insert, overlaps, replace } from '../../text/span';
import { regexAsRun } from '../reports/as-run';
import { type Fix, fix, forUsesInView, type Report } from '../rule';
import { gapIn, reportOnEndings, wronglyAccepted } from '../unanchored-validator';
import type { PythonRule } from './python-rule';

export const unanchoredValidator: PythonRule = {
  id: 'unanchored-validator',
  description:
    "`match` ties a pattern to the start alone, and the fix is `fullmatch`. Django's `RegexValidator` searches, " +
    'and the `Regexp` of WTForms and marshmallow uses `match`. A `$` also matches before a last newline: that is a hint, or information where the text comes from a request.',
  examples: {
    wrong: ['def is_valid_zip(text):\n    return bool(re.match(r"\\d{5}", text))'],
    right: ['def is_valid_zip(text):\n    return bool(re.fullmatch(r"\\d{5}", text))'],
  },
  needs: ['no-holes', 'known-flags', 'no-conditionals'],
  check(site) {
    const regex = regexAsRun(site);
    const ofEndings = site.variants.some(({ flags }) => flags.sticky) ? undefined : reportOnEndings(site);
    if (ofEndings) return [ofEndings];
    const { validation } = site.facts;
    // Where the calls differ, the author has chosen between them.
    if (!validation || site.variants.some(({ flags }) => flags.call !== regex.flags.call)) return [];
    const whole = tryParse(regex.source, { ...regex.flags.key, call: 'fullmatch' });
    const report = whole && (openEndReport(site, regex, whole, validation) ?? newlineReport(site, regex, whole));
    return report ? [report] : [];
  },
};

function openEndReport(
  site: Valid<PythonSite>,
  regex: Regex,
  whole: Regex,
  validation: Validation,
): Report | undefined {
  const { pattern, flags } = regex;
  const isMatch = flags.call === 'match';
  // The shape is judged as if the anchor of `match` were written out.
  const loose =
    isMatch && !hasSplitAnchors(regex) ? pattern.alternatives.filter((each) => !isAnchored(each, 'start', flags)) : [];
  const tied = edited(
    regex,
    loose.map(({ start }) => insert(start, '^')),
  );
  const gap = tied && gapIn(tied, validation);
  const input = gap && wronglyAccepted(regex, whole, gap.sides, validation.length);
  if (!gap || input === undefined) return undefined;
  const cause =
    isMatch && gap.sides.length === 1
      ? 'match() ties the pattern only to the start of the text'
      : gap.cause.replace('the m flag', 're.MULTILINE');
  const edits = anchoringEdits(regex);
  const anchored = edited(regex, edits);
  const isMended = anchored && accepts(anchored, input) === false && !flags.multiline;
  return {
    span: site.span,
    message: `This check also accepts ${quote(input)}, because ${cause}.`,
    input,
    fixes: () => [
      fullmatchFix(site) ??
        (isMended
          ? forUsesInView('runs', fix('Anchor the whole pattern', site.edit([...edits, ...strictEnds(regex, edits)])))
          : undefined),
    ],
  };
}

function newlineReport(site: Valid<PythonSite>, regex: Regex, whole: Regex): Report | undefined {
  const { pattern, flags } = regex;
  const isTied = pattern.alternatives.every(
    (each) => isAnchored(each, 'end', flags) && (flags.sticky || isAnchored(each, 'start', flags)),
  );
  const isStripped = site.calls.some(({ subject }) =>
    /^r?strip$/.test(calleeName(subject && resolved(subject, site.module.scopes)) ?? ''),
  );
  if (!isTied || flags.multiline || isStripped) return undefined;
  const input = matchingExamples(whole, 3)
    .map((value) => `${value}\n`)
    .find((text) => text !== '\n' && accepts(regex, text) && accepts(whole, text) === false);
  const edits = strictEnds(regex, []);
  const [first] = edits;
  if (input === undefined || !first) return undefined;
  return {
    span: site.pattern.toFileSpan(first),
    level: site.facts.subjects.some(({ request }) => request) ? 'information' : 'hint',
    message: `This check also accepts ${quote(input)}, because $ matches before a last newline too.`,
    input,
    fixes: () => [forUsesInView('runs', fix('Change $ to \\Z', site.edit(edits))) ?? fullmatchFix(site)],
  };
}

/** Turns into `\Z` each `$` that ends an alternative, and that other edits leave. */
function strictEnds({ nodes }: Regex, others: readonly Edit[]): Edit[] {
  return nodes
    .filter(({ type, raw, parent, end }) => type === 'Assertion' && raw === '$' && parent.end === end)
    .filter((node) => !others.some((edit) => overlaps(edit, node)))
    .map((node) => replace(node, '\\Z'));
}

/** Undefined where a call does not spell out its method, or is not all about this regex. */
function fullmatchFix(site: PythonSite): Fix | undefined {
  const { calls, frameworks } = site.usage;
  const edits = calls.flatMap(({ methodName, isCertain }) =>
    methodName && isCertain ? replace(site.spanOf(methodName), 'fullmatch') : [],
  );
  return frameworks.length === 0 && edits.length === calls.length ? fix('Use fullmatch()', edits) : undefined;
}
