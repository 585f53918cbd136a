import type { Regex } from '../regex/regex';
import { closedEarly } from '../regex/inspections/misread-classes';
import { isGreedyWildcard, type Overrun, overrunsOf } from '../regex/inspections/overruns';
import type { UseFacts } from '../site/use-facts';
import { excerpt, quotePlainly } from '../text/quoting';
import { fix, forUsesInView, type Rule } from './rule';

export const greedyOverrun: Rule = {
  id: 'greedy-overrun',
  level: 'information',
  summary: 'A greedy wildcard runs past its closing delimiter, and joins two matches into one.',
  description:
    'Under `g`, `.*` between delimiters takes everything up to the last closing one. The finding is shown for ' +
    'delimiters that come several to a text and do not nest: placeholders, comments and quotes, and ' +
    'tags, links and marks of emphasis whose contents the code reads. For others, such as plain brackets, the longest match is often wanted, and it is a hint. So it is where the code takes only the first match, or puts a wildcard in its place.',
  examples: {
    wrong: ['const page = template.replace(/\\{\\{(.*)\\}\\}/g, fill);'],
    right: ['const page = template.replace(/\\{\\{(.*?)\\}\\}/g, fill);'],
  },
  needs: ['no-holes', 'known-flags', 'no-conditionals'],
  check(site) {
    const { facts, pattern } = site;
    const { regex } = site;
    const findsAll = regex.flags.call ? facts.findsAllMatches : regex.flags.global;
    if (!findsAll || !regex.nodes.some((node) => isGreedyWildcard(node, regex))) return [];
    const isUsedElsewhere = facts.hasEscaped && !facts.isOnlyAsserted;
    if (facts.usedGroups.length === 0 && !isUsedElsewhere) return [];
    // `suspicious-class` names the cause in `\[[^]+\]`.
    const isMisread = ({ loop: { element } }: Overrun): boolean =>
      element.type === 'CharacterClass' && closedEarly(element, regex) !== undefined;
    return overrunsOf(regex)
      .filter((overrun) => !isMisread(overrun))
      .map((overrun) => {
        const { loop, closing, input, edits } = overrun;
        const written = excerpt(loop.raw);
        return {
          span: pattern.toFileSpan(loop),
          level: comesSeveralToAText(overrun, facts, regex) ? undefined : 'hint',
          input,
          message: `The greedy ${written} runs on to the last ${quotePlainly(closing.trim())}, so ${quotePlainly(input, 90)} gives one match, not two.`,
          fixes: () => [
            forUsesInView(
              'runs',
              fix(`Stop at the first ${quotePlainly(closing.trim())}, with ${written}?`, site.edit(edits)),
            ),
          ],
        };
      });
  },
};

/** The opening and closing delimiters of placeholders and comments, with white space left out. */
const NEVER_NESTED: readonly (readonly [RegExp, RegExp])[] = [
  [/^(?:\{[{%#]|[$#%]\{|<%|<\?(?!xml)|\[\[)/, /(?:\}|[%?]>|\]\])$/],
  [/^<!--/, /-->$/],
  [/^\/\*/, /\*\/$/],
];

/** The same for tags and links. */
const MARKUP: typeof NEVER_NESTED = [
  [/^<\w/, />$/],
  [/^\[\w+\]/, /\[\/\w+\]$/],
  [/^!?\[/, /\)$/],
];

/** The end tags of elements that a page has once, or that nest. */
const OUTER_ELEMENT = /<\/(?:html|head|body|title|style|h1|main|svg|template|div|section|table|[ou]l|blockquote)\b/i;

const WILDCARD = /^\(?(?:\.[*+]\??|\*+)\)?$/;

function comesSeveralToAText(overrun: Overrun, facts: UseFacts, { groups, flags }: Regex): boolean {
  // Code out of view may be a sanitiser, which takes too much on purpose.
  if (facts.usedGroups.length === 0 || OUTER_ELEMENT.test(overrun.closing)) return false;
  // One match is then often meant to be the longest. A wildcard that takes its place covers all that it joins.
  if (!facts.findsAllMatches || WILDCARD.test(facts.replacement ?? '')) return false;
  const [opening = '', closing = ''] = [overrun.opening, overrun.closing].map((text) => text.replace(/\s/g, ''));
  const isOneOf = (pairs: typeof MARKUP): boolean =>
    pairs.some(([start, end]) => start.test(opening) && end.test(closing));
  const holder = overrun.loop.parent.parent;
  const isWholeGroup = holder.type === 'CapturingGroup' && overrun.loop.parent.raw === overrun.loop.raw;
  const isCaptured = isWholeGroup && facts.usedGroups.includes(groups.indexOf(holder) + 1);
  // With a wildcard on each side of it, a pattern looks for something inside the delimiters.
  // A comment with a label is one tool's marker, which has a line to itself.
  const isMarker = /^(?:<!--|\/\*)\W*\w{3}/.test(opening) && overrun.loop.element.raw === '.' && !flags.dotAll;
  if (isOneOf(NEVER_NESTED)) return isCaptured || (overrun.edits.length === 1 && !isMarker);
  // Code that strips or wraps markup may mean to take a run of it. Code that reads the contents means one.
  if (isOneOf(MARKUP) || (opening === closing && /^[`*_~$%]+$/.test(opening))) return isCaptured;
  // Braces around JSON nest. Those whose contents are looked up, match by match, hold a name.
  if (opening === '{' && closing === '}')
    return isCaptured && facts.usedGroups.join() === '0,1' && facts.replacement === undefined;
  if (!/^["']$/.test(closing)) return false;
  // Code that reads one quoted value, blanks it out or takes the quotes off it, wants the outermost pair.
  const { usedGroups, replacement } = facts;
  // With the m flag, the author thinks of one value to a line.
  if (replacement === undefined && (!isCaptured || flags.multiline)) return false;
  const reference = flags.dialect.template.anyReference;
  const keepsQuotes = replacement === undefined || (reference.test(replacement) && !/^\W?[$\\]1\W?$/.test(replacement));
  const wantsOutermost = !usedGroups.includes(0) || !keepsQuotes;
  return !wantsOutermost && (opening === closing || opening.endsWith(`=${closing}`));
}
