import { analyzeBacktracking } from '../regex/backtracking/analyze';
import { charactersRepeated, type Enclosure, enclosuresOf } from '../regex/inspections/enclosures';
import { closedEarly } from '../regex/inspections/misread-classes';
import { mayOverrun, type Overrun, overrunOf } from '../regex/inspections/overruns';
import type { Regex } from '../regex/regex';
import type { RegexSite, Valid } from '../site/regex-site';
import { excerpt, quotePlainly } from '../text/quoting';
import { contains } from '../text/span';
import { regexAsRun } from './reports/as-run';
import { fix, forUsesInView, type Report, type Rule } from './rule';
import { degreeOf } from '../regex/backtracking/verdict';

export const greedyOverrun: Rule = {
  id: 'greedy-overrun',
  level: 'information',
  summary: 'A wildcard runs past its closing delimiter, and joins two delimited parts into one match.',
  description:
    'A greedy `.*` takes everything up to the last closing delimiter. That is reported where the regex finds all ' +
    'matches, and for any block comment, link label or replacement that deletes. A lazy `.*?` crosses its delimiter ' +
    'too when the rest of the pattern does not fit there, as `\\[(.*?)\\]\\(` does in `[a] and [b](c)`. The finding ' +
    'is shown where the code reads or deletes the text, and the delimiters do not nest: placeholders, comments, ' +
    'quotes, tags, links and marks of emphasis. For others, such as parentheses, the longer match is often wanted, ' +
    'and it is a hint. So is a deleted tag that a text may have only once, and a lazy wildcard over several lines of an element or a placeholder. ' +
    'A pattern for a whole text or line is left alone. The fix stops at the first closing ' +
    'delimiter, with a negated class, a lookahead, or a lazy loop where nothing later can make it cross.',
  examples: {
    wrong: [
      'const page = template.replace(/\\{\\{(.*)\\}\\}/g, fill);',
      "const plain = text.replace(/\\[(.*?)\\]\\(\\S+\\)/g, '$1');",
    ],
    right: [
      'const page = template.replace(/\\{\\{(.*?)\\}\\}/g, fill);',
      "const plain = text.replace(/\\[([^\\]]*)\\]\\(\\S+\\)/g, '$1');",
    ],
  },
  needs: ['no-holes', 'known-flags', 'no-conditionals'],
  check(site) {
    const regex = regexAsRun(site);
    const enclosures = enclosuresOf(regex);
    const suspects = enclosures.filter((each) => mayOverrun(each, regex) && !isMisread(each, regex));
    if (suspects.length === 0) return [];
    const { facts } = site;
    if (facts.usedGroups.length === 0 && (!facts.hasEscaped || facts.isOnlyAsserted)) return [];
    // One fix stops all the wildcards of an alternative, so one finding is enough.
    return regex.pattern.alternatives.flatMap((alternative) => {
      const own = suspects.filter(({ loop }) => contains(alternative, loop));
      for (const weight of ['shown', 'hint'])
        for (const enclosure of own.filter((each) => weightOf(each, site) === weight)) {
          const overrun = overrunOf(enclosure, enclosures, regex);
          if (overrun) return { ...reportOn(enclosure, overrun, site), level: weight === 'hint' ? weight : undefined };
        }
      return [];
    });
  },
};

/** `suspicious-class` names the cause in `\[[^]+\]`. */
function isMisread({ loop: { element } }: Enclosure, regex: Regex): boolean {
  return element.type === 'CharacterClass' && closedEarly(element, regex) !== undefined;
}

function reportOn({ loop, sample, closing }: Enclosure, overrun: Overrun, site: Valid<RegexSite>): Report {
  const { input, taken, matchCount, edits, stopped } = overrun;
  const closer = quotePlainly(sample.slice(closing.start, closing.end));
  const cause = loop.greedy
    ? `The greedy ${excerpt(loop.raw)} runs on to the last ${closer}`
    : `The lazy ${excerpt(loop.raw)} goes past ${closer} when the rest of the pattern does not fit there`;
  const effect =
    matchCount === 2 && findsAll(site)
      ? `${quotePlainly(input, 90)} gives one match, not two`
      : `in ${quotePlainly(input, 90)} it takes ${quotePlainly(taken)}`;
  const title = `Stop at the first ${closer}, with ${excerpt(edits[0]?.text ?? '')}`;
  return {
    span: site.pattern.toFileSpan(loop),
    input,
    message: `${cause}, so ${effect}.`,
    fixes: () =>
      degreeOf(analyzeBacktracking(stopped)) > degreeOf(analyzeBacktracking(regexAsRun(site)))
        ? []
        : [forUsesInView('runs', fix(title, site.edit(edits)))],
  };
}

function findsAll({ regex: { flags }, facts }: Valid<RegexSite>): boolean {
  return flags.call ? facts.findsAllMatches : flags.global;
}

/** The end tags of elements that a page has once, or that nest. */
const OUTER_ELEMENT = /^<\\?\/(?:html|head|body|title|h1|main|svg|template|div|section|table|[ou]l|blockquote)>/i;
/** The tags that a page has several of. An XML document may well have one of any other. */
const COMMON_TAG =
  /^<(?:a|b|i|u|p|em|strong|span|code|pre|img|h\d|li|t[dhr]|script|style|link|meta|iframe|su[bp])\b|^[<[](?![a-z?!])|^\[/i;
/** As a replacement, it covers all that the match joins. */
const WILDCARD = /^\(?(?:\.[*+]\??|\*+)\)?$/;

/** Whether an overrun is likely to be a bug, may be meant, or is not worth a word. */
function weightOf(enclosure: Enclosure, site: Valid<RegexSite>): 'shown' | 'hint' | undefined {
  if (matters(enclosure, site)) return 'shown';
  const { loop, kind } = enclosure;
  if (loop.greedy) return findsAll(site) ? 'hint' : undefined;
  return kind === 'brace' || kind === 'parenthesis' ? undefined : 'hint';
}

function matters(enclosure: Enclosure, { regex, facts }: Valid<RegexSite>): boolean {
  const { loop, kind, sample, opening, closing, closers, at } = enclosure;
  const { usedGroups, replacement } = facts;
  if (OUTER_ELEMENT.test(regex.source.slice(closers[0]?.term.span.start)) || WILDCARD.test(replacement ?? ''))
    return false;
  const holders = usedGroups.flatMap((group) => regex.groups[group - 1] ?? []).filter((group) => contains(group, loop));
  const isCaptured = holders.some(({ alternatives }) => alternatives[0]?.raw === loop.raw);
  // Code out of view may be a sanitiser, which takes too much on purpose.
  if (holders.length === 0 && !usedGroups.includes(0)) return false;
  const deletes = replacement?.trim() === '';
  const readsEach = isCaptured && (facts.findsAllMatches || !loop.greedy);
  const deletesMarkup = deletes && COMMON_TAG.test(sample.slice(opening.start));
  // A lazy wildcard over several lines reads a document whose layout its author knows.
  if (!loop.greedy && (kind === 'element' || kind === 'placeholder') && charactersRepeated(loop, regex).has(0x0a))
    return false;
  switch (kind) {
    case 'block':
      return loop.greedy && facts.findsAllMatches;
    case 'label':
      return isCaptured || deletes;
    case 'comment':
      // A comment with a label is one tool's marker, which has a line to itself.
      return (
        isCaptured || !/\w{3}/.test(sample.slice(opening.end, at)) || loop.element.raw !== '.' || regex.flags.dotAll
      );
    case 'placeholder':
      return deletes || facts.findsAllMatches || readsEach;
    case 'quote': {
      // Before a comma or a bracket, a lazy wildcard may be there to pass escaped quotes.
      const isPickedOut = /\w/.test(sample.slice(at, closing.start)) || /^[:>]|^ +\w+=/.test(sample.slice(closing.end));
      if (!loop.greedy && !isPickedOut) return false;
      const isAttribute = sample[opening.start - 1] === '=';
      if (deletes || (isAttribute && replacement !== undefined)) return true;
      // With the m flag, the author thinks of one value to a line.
      if (replacement === undefined) return readsEach && !regex.flags.multiline;
      // Code that blanks a value out, or takes the quotes off it, wants the outermost pair.
      return facts.findsAllMatches && holders.length > 0 && !/^\W?[$\\]1\W?$/.test(replacement);
    }
    case 'element':
      return deletesMarkup || readsEach;
    case 'emphasis':
      return deletes || readsEach;
    case 'tag':
      return deletesMarkup;
    case 'square':
      return (deletes && facts.findsAllMatches) || (isCaptured && !loop.greedy && !enclosure.isTiedToStart);
    case 'brace':
      // Braces around JSON nest. Those whose contents are looked up, match by match, hold a name.
      return loop.greedy && readsEach && usedGroups.join() === '0,1' && replacement === undefined;
    case 'parenthesis':
      // `\((.*?)\)$` is meant to read the last pair, and starts at the first.
      return isCaptured && !loop.greedy && enclosure.isTiedToEnd && sample.trimStart().startsWith('(');
  }
}
