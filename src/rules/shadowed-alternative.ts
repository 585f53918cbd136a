import type { Regex } from '../regex/regex';
import { matchesIn } from '../regex/examples/matches';
import { shadowedAlternatives, type Shadowing } from '../regex/inspections/shadowed-alternatives';
import type * as AST from '../regex/syntax/ast';
import { holeIn } from '../regex/syntax/holes';
import { isLookaround } from '../regex/syntax/tree';
import type { RegexSite, Valid } from '../site/regex-site';
import { excerpt, quote } from '../text/quoting';
import { contains, type FileSpan, replace } from '../text/span';
import { regexAsRun } from './reports/as-run';
import { partText } from './reports/part-text';
import { type Fix, fix, type Report, type Rule } from './rule';

export const shadowedAlternative: Rule = {
  id: 'shadowed-alternative',
  level: 'warning',
  summary: 'An earlier alternative always wins, so a later one is never used.',
  description:
    'The first alternative that leads to a match is taken, and not the longest. It fires only where the code reads, ' +
    'replaces or splits at a part of the match that the order changes. It is a hint where one of the two is only an ' +
    'anchor or a lookaround, where the earlier one ends in a lookahead, where another regex that is built from the same constant does use it, and where the code only returns the match or searches in it again. The fix moves each alternative before those that beat it.',
  examples: {
    wrong: ['const unit = text.match(/(\\d+)(m|ms)/)[2];', "const unix = text.replace(/\\r|\\r\\n/g, '\\n');"],
    right: ['const unit = text.match(/(\\d+)(ms|m)/)[2];', 'const hasMonth = /Jan|January/.test(text);'],
  },
  needs: ['known-flags', 'no-conditionals'],
  check(site, { file }) {
    const { facts } = site;
    if (!site.regex.source.includes('|')) return [];
    // Before the end of the text, every alternative gets its turn.
    if (site.variants.some(({ flags }) => flags.call === 'fullmatch')) return [];
    const regex = regexAsRun(site);
    const { usedGroups } = facts;
    if (usedGroups.length === 0) return [];
    const changedGroups = ({ actual, wanted }: Shadowing): number[] =>
      usedGroups.filter((group) => actual[group] !== wanted[group]);
    const matters = (found: Shadowing): boolean =>
      changedGroups(found).length > 0 &&
      // `missing-unicode-flag` names the cause there.
      (regex.flags.unicode || !/^\\p\{/i.test(found.loser.raw)) &&
      // Whatever is filled in after the winner may fail, and give the loser its turn.
      !holeIn(site.pattern.holes, { start: found.winner.start, end: regex.source.length }) &&
      !(facts.replacement === '' && isTakenInPieces(found, regex)) &&
      !onlyPrefixes(facts.replacement, found, regex);
    return shadowedAlternatives(regex, matters).map((found) => {
      const report = reportOf(found, changedGroups(found), site);
      return file.sites.some((other) => getsItsTurnIn(other, found, report.span))
        ? { ...report, level: 'hint' }
        : report;
    });
  },
};

/** Whether a regex is built from the constant that holds the loser, and does use it. */
function getsItsTurnIn({ pattern, regex }: RegexSite, { loser }: Shadowing, written: FileSpan): boolean {
  const isBuiltFromIt = pattern.segments.some(
    ({ piece }) => piece.via.length > 0 && piece.written.file === written.file && contains(piece.written, written),
  );
  return isBuiltFromIt && !!regex && shadowedAlternatives(regex, (found) => found.loser.raw === loser.raw).length === 0;
}

/** Whether the matches that follow take the rest, as with `\r|\n|\r\n`. */
function isTakenInPieces({ input, wanted }: Shadowing, regex: Regex): boolean {
  const pieces = matchesIn(regex, input)?.map(([whole]) => whole) ?? [];
  return pieces.length > 1 && pieces.join('') === wanted[0];
}

/** A replacement that ends in the end of the match changes only what comes before, however long the match is. */
function onlyPrefixes(replacement: string | undefined, { actual, wanted }: Shadowing, { flags }: Regex): boolean {
  if (flags.dialect.template.sigil !== '$' || !replacement || !/^(?:[^$]|\$[&1-9])*\$[&1-9]$/.test(replacement))
    return false;
  const groups = Array.from(replacement.matchAll(/\$(.)/g), ([, name]) => (name === '&' ? 0 : Number(name)));
  const last = groups.pop() ?? 0;
  const [before, beforeWanted] = [actual, wanted].map(({ 0: whole = '', [last]: end }) =>
    end !== undefined && whole.endsWith(end) ? whole.slice(0, whole.length - end.length) : undefined,
  );
  return before !== undefined && before === beforeWanted && groups.every((group) => actual[group] === wanted[group]);
}

function reportOf(found: Shadowing, changed: readonly number[], site: Valid<RegexSite>): Report {
  const { loser, winner, input, actual, wanted } = found;
  const noticed = changed.find(
    (each) => !actual[each] !== !wanted[each] || (site.facts.readsText?.(each, actual) ?? true),
  );
  const group = noticed ?? changed[0] ?? 0;
  const shown = (text: string | undefined): string => (text === undefined ? 'unset' : quote(text));
  const name = site.regex.groups[group - 1]?.name;
  const part = group === 0 ? 'the match' : `group ${name ? quote(name) : group}`;
  const earlier = winner.raw === '' ? 'an empty one' : partText(site, winner);
  // In `$|\n` the two are alternative ends, and the code seldom minds which it gets.
  const isMild = [winner, loser].some(
    ({ elements }) => elements.length > 0 && elements.every(({ type }) => type === 'Assertion'),
  );
  // The author has seen what follows the winner, and chosen to leave it out of the match.
  const last = winner.elements.at(-1);
  const stopsOnPurpose = last !== undefined && isLookaround(last) && last.kind === 'lookahead' && !last.negate;
  return {
    span: site.pattern.toFileSpan(loser),
    level: isMild || stopsOnPurpose || noticed === undefined ? 'hint' : undefined,
    input,
    message:
      `The alternative ${partText(site, loser)} is never used, because ${earlier} comes first and wins. ` +
      `In ${quote(input)}, ${part} is ${shown(actual[group])}, not ${shown(wanted[group])}.`,
    fixes: () => [reordering(found, site)],
  };
}

/** Undefined where it would renumber groups, or part alternatives from their comments. */
function reordering({ loser, winner, order }: Shadowing, site: Valid<RegexSite>): Fix | undefined {
  const groupsOf = (alternative: AST.Alternative): AST.Node[] =>
    site.regex.groups.filter((group) => contains(alternative, group));
  const { alternatives } = loser.parent;
  if (site.regex.pattern.comments?.some((comment) => contains(loser.parent, comment))) return undefined;
  const numbered = alternatives.flatMap(groupsOf);
  if (order.flatMap(groupsOf).some((group, index) => group !== numbered[index])) return undefined;
  const edits = alternatives.flatMap((place, index) =>
    order[index] === place ? [] : replace(place, order[index]?.raw ?? ''),
  );
  const earlier = winner.raw === '' ? 'the empty alternative' : excerpt(winner.raw);
  return fix(`Try ${excerpt(loser.raw)} before ${earlier}`, site.edit(edits));
}
