// What Simplify has to mind in Python alone.
import { StringHost } from '../../languages/python/hosts';
import type { PythonSite } from '../../languages/python/python-site';
import { constantsOf, mentionsOf, placeOf } from '../../languages/python/uses/out-of-view';
import type { Budget } from '../../regex/automaton/budget';
import type { Regex } from '../../regex/regex';
import { groupsChangedBy, withUnknownSequel } from '../../regex/equivalence/compare';
import { layoutTexts } from '../../regex/inspections/layout';
import type { TextPiece } from '../../site/pieces';

/** Python warns of these in a class, since it keeps them for set operations. */
const RESERVED_IN_CLASS = /^\[\^?\[|--|&&|~~|\|\|/;

export function obstacleToSimplifying({ usage, pattern, module }: PythonSite): string | undefined {
  if (usage.frameworks.some(({ kind }) => kind === 'route'))
    return 'Django reads the text of a route to build its URLs.';
  const [taken] = mentionsOf(constantsOf(pattern, module), module) ?? [];
  return taken && `${placeOf(taken)} may use the text of this regex, with other flags or in another pattern.`;
}

/** A raw string needs the backslash before its own quote. */
export function canWrite(text: string, { host }: TextPiece): boolean {
  return !(host instanceof StringHost && host.isRaw && text.replace(/\\./g, '').includes(host.quote.charAt(0)));
}

export function isAsGood(before: Regex, after: Regex, budget: Budget): boolean {
  return (
    !dependsOnLocale(before) &&
    layoutTexts(before).join('') === layoutTexts(after).join('') &&
    countAtomic(before) === countAtomic(after) &&
    countReserved(after) <= countReserved(before) &&
    // `fullmatch`, and the search after an empty match, go on to later ways of matching.
    groupsChangedBy(withUnknownSequel(before), withUnknownSequel(after), budget)?.length === 0
  );
}

function countReserved({ nodes }: Regex): number {
  return nodes.filter(({ type, raw }) => type === 'CharacterClass' && RESERVED_IN_CLASS.test(raw.replace(/\\./g, '_')))
    .length;
}

function dependsOnLocale({ flags, source }: Regex): boolean {
  return flags.key.letters.includes('L') || /\(\?[a-z]*L/.test(source);
}

/** They are there for speed, which the proof does not look at. */
function countAtomic({ nodes }: Regex): number {
  return nodes.filter(
    (node) => (node.type === 'Group' && node.atomic) || (node.type === 'Quantifier' && node.possessive),
  ).length;
}
