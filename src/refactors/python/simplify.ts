import { StringHost } from '../../languages/python/hosts';
import type { PythonSite } from '../../languages/python/python-site';
import { constantsOf, mentionsOf, placeOf } from '../../languages/python/uses/out-of-view';
import type { Budget } from '../../regex/automaton/budget';
import type { Regex } from '../../regex/regex';
import { groupsChangedBy, withUnknownSequel } from '../../regex/equivalence/compare';
import { layoutTexts } from '../../regex/inspections/layout';
import { simplifyingEdits } from '../../regex/repairs/simplify';
import { excerpt } from '../../text/quoting';
import { applyEdits, contains, type Edit } from '../../text/span';
import type { RefactorResult } from '../refactor';

/** Python warns of these in a class, since it keeps them for set operations. */
const RESERVED_IN_CLASS = /^\[\^?\[|--|&&|~~|\|\|/;

export function simplify(site: PythonSite): RefactorResult | undefined {
  const { regex, pattern, usage } = site;
  if (!regex || !site.isComplete || dependsOnLocale(regex)) return undefined;
  // An edit across two strings would move text from one into the other.
  const canEdit = (edit: Edit): boolean =>
    pattern.segments.some(({ piece, ...segment }) => {
      if (!contains(segment, edit) || piece.kind !== 'text' || !piece.isEditable) return false;
      // A raw string needs the backslash before its own quote.
      const { host } = piece;
      return !(
        host instanceof StringHost &&
        host.isRaw &&
        edit.text.replace(/\\./g, '').includes(host.quote.charAt(0))
      );
    });
  const steps = simplifyingEdits(regex, canEdit, isSameInPython);
  const edits = steps.length > 0 ? site.edit(steps) : undefined;
  if (!edits) return undefined;
  if (site.sourceReads.length > 0)
    return { declined: 'The code uses the text of this regex, which may run with other flags or in another pattern.' };
  if (usage.frameworks.some(({ kind }) => kind === 'route'))
    return { declined: 'Django reads the text of a route to build its URLs.' };
  const [taken] = mentionsOf(constantsOf(pattern, site.module), site.module) ?? [];
  if (taken)
    return { declined: `${placeOf(taken)} may use the text of this regex, with other flags or in another pattern.` };
  return { edits, note: `to ${excerpt(applyEdits(regex.source, steps))}`, needs: 'text' };
}

function isSameInPython(before: Regex, after: Regex, budget: Budget): boolean {
  return (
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
  return flags.python?.letters.includes('L') === true || /\(\?[a-z]*L/.test(source);
}

/** They are there for speed, which the proof does not look at. */
function countAtomic({ nodes }: Regex): number {
  return nodes.filter(
    (node) => (node.type === 'Group' && node.atomic) || (node.type === 'Quantifier' && node.possessive),
  ).length;
}
