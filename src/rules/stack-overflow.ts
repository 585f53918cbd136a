import { findOverflows, type Overflow, OVERFLOW_REPEATS, pumpOf } from '../regex/backtracking/overflow';
import { witnessInput, witnessText } from '../regex/backtracking/witness';
import { CharSet } from '../regex/chars/char-set';
import { MOST_ROUNDS } from '../regex/matcher/match';
import type { Regex } from '../regex/regex';
import { flatLoop } from '../regex/repairs/flat-loops';
import { holdsPlaceholder } from '../regex/syntax/holes';
import { oneCharacterOf, subtermsOf, type Term, termsAround } from '../regex/terms/term';
import type { RegexSite, Valid } from '../site/regex-site';
import { excerpt, listOf } from '../text/quoting';
import { applyEdits, type Span } from '../text/span';
import { layoutEdits } from './repairs/call-repairs';
import { partText } from './reports/part-text';
import { REQUEST_PARTS } from './reports/request-parts';
import { sentWitness } from './reports/sent-witness';
import { type Fix, fix, type Report, type Rule } from './rule';

export const stackOverflow: Rule = {
  id: 'stack-overflow',
  level: 'hint',
  hasWarnings: true,
  language: 'java',
  summary: 'A repeated group overflows the stack on long input.',
  description:
    'The JDK makes a nested call for each round of a group that has alternatives or a varying count, and throws ' +
    '`StackOverflowError` after a few thousand. It is a warning where the text comes from a request. It is information ' +
    'where each character of ordinary text is a round, as in `(.|\\n)*`, and elsewhere a hint. It is silent where a ' +
    'length check limits the text. The fix is a class or a possessive count, where that is proved to match the same.',
  examples: {
    wrong: [
      'Pattern comment = Pattern.compile("<!--(?:.|\\\\n)*?-->");',
      'Pattern list = Pattern.compile("(?:\\\\d+,)*;");',
    ],
    right: [
      'Pattern comment = Pattern.compile("(?s)<!--.*?-->");',
      'Pattern list = Pattern.compile("(?:\\\\d+,)*+;");',
    ],
  },
  needs: ['known-flags'],
  judgesChoices: true,
  check(site) {
    if (site.facts.isFragment) return [];
    // One finding for a regex: that of the loop which the shortest text overflows.
    const [overflow] = site.variants
      .flatMap(findOverflows)
      .filter(({ witness }) => !holdsPlaceholder(witnessInput(witness, 1)));
    return overflow ? reportsOn(site, overflow) : [];
  },
};

/** A text of fewer rounds than this fits the stack, with room for the program's own calls. */
const SAFE_ROUNDS = MOST_ROUNDS / 2;
const PROSE = CharSet.ofText('aeint .');

function reportsOn(site: Valid<RegexSite>, { loop, witness }: Overflow): Report[] {
  const { subjects, hasEscaped, isInTest } = site.facts;
  const isLong = (length = Infinity): boolean => length > SAFE_ROUNDS * pumpOf(witness).length;
  const exposed = subjects.filter(({ maxLength }) => isLong(maxLength));
  if (subjects.length > 0 && exposed.length === 0 && !hasEscaped) return [];
  const report: Report = {
    span: site.pattern.toFileSpan(loop),
    message: `Each round of ${partText(site, loop)} takes room on the stack, so ${witnessText(witness, OVERFLOW_REPEATS)} overflows it.`,
    witness,
    fixes: () => [repairOf(site, loop)],
  };
  if (isInTest) return [{ ...report, staysMild: true }];
  const { request, span } =
    exposed.find(
      (each) => each.request && isLong(each.maxRequestLength) && sentWitness(witness, each, site) === witness,
    ) ?? {};
  if (!request || !span) return [{ ...report, level: takesProse(site.regex, loop) ? 'information' : undefined }];
  return [
    {
      ...report,
      level: 'warning',
      message: `${report.message} The text comes from ${REQUEST_PARTS[request]}, so anyone can send that.`,
      related: [{ span, message: `This comes from ${REQUEST_PARTS[request]}.` }],
    },
  ];
}

/** Whether each character of a paragraph is a round, so that no ill will is needed. */
function takesProse({ lowering }: Regex, loop: Span): boolean {
  const singles = (term: Term): CharSet[] => {
    const set = oneCharacterOf(term);
    return set ? [set] : term.kind === 'capture' || term.kind === 'choice' ? subtermsOf(term).flatMap(singles) : [];
  };
  const repeat = termsAround(lowering.root, loop).find(
    (term) => term.kind === 'repeat' && term.span.start === loop.start && term.span.end === loop.end,
  );
  return repeat !== undefined && PROSE.isSubsetOf(CharSet.unionOf(subtermsOf(repeat).flatMap(singles)));
}

function repairOf(site: Valid<RegexSite>, loop: Span): Fix | undefined {
  const repair = site.hasKnownVariants ? flatLoop(site.variants, loop) : undefined;
  if (!repair) return undefined;
  const { edit, changedGroups } = repair;
  const source = applyEdits(site.regex.source, [edit]);
  const shown = source.slice(loop.start, loop.end + source.length - site.regex.source.length);
  const edits = layoutEdits(site, source);
  const made = fix(`Rewrite as ${excerpt(shown, 60)}`, edits && site.edit(edits), true);
  const groups =
    changedGroups.length > 1
      ? `groups ${listOf(changedGroups.map(String), 'and')} capture`
      : `group ${changedGroups.join()} captures`;
  // A possessive count is proved only for this regex's own calls and surroundings.
  const isPossessive = edit.start === loop.end;
  const unchecked =
    isPossessive && site.facts.isBuildingBlock ? 'the regexes built from this one were not checked' : '';
  return (
    made && {
      ...made,
      note: changedGroups.length > 0 ? `may change what ${groups}` : unchecked,
      needs: isPossessive ? 'text' : undefined,
    }
  );
}
