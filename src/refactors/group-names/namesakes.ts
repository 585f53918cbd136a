// Tells apart groups that would get the same name, by what differs between them.
import type { Regex } from '../../regex/regex';
import { ancestorsOf } from '../../regex/syntax/tree';
import { contains } from '../../text/span';
import type { Candidate, Group } from './candidates';
import { joined } from './words';

/** What stands between values, and is best told apart by its place. */
const FILLING = /^(?:space|newline|separator|delimiter|punctuation|dot|comma|colon|slash|dash)$/;

type NameOf = (group: number) => string | undefined;

/** A name for each, or undefined where nothing tells one apart. `nameOf` gives the names that are settled. */
export function namesApart(
  { name, origin }: Candidate,
  groups: readonly Group[],
  regex: Regex,
  nameOf: NameOf,
): (string | undefined)[] {
  const [first, second] = groups;
  if (!first || !second) return [name];
  const nodes = groups.map(({ number }) => regex.groups[number - 1]);
  const [a, b] = nodes;
  if (groups.length === 2 && a && b && contains(a, b)) return [joined(name, 'part'), name];

  const byQuotes = groups.map((group) => quotingOf(group, regex));
  if (new Set(byQuotes).size === groups.length && byQuotes.filter((each) => each !== 'unquoted').length > 1)
    return byQuotes.map((quoting) =>
      /^(?:quoted|string|text|token)$/.test(name) ? joined(quoting) : joined(quoting, name),
    );

  const byPlace = FILLING.test(name) ? groups.map((group) => nameByPlace(name, group, nameOf)) : [];
  if (byPlace.some(Boolean)) return byPlace;
  const fork = a && b && ancestorsOf(a).find((node) => contains(node, b));
  if (groups.length > 2 || fork?.type !== 'Alternative') return [name];
  // A `firstName` would be taken for a person's.
  const isCountable = origin === 'pattern' && name !== 'name';
  const pairing = pairingOf(name, first, second) ?? (isCountable ? ['first', 'second'] : undefined);
  return pairing?.map((word) => joined(word, name)) ?? [name];
}

function quotingOf({ number, part }: Group, { groups, source }: Regex): string {
  const mark = source.charAt((groups[number - 1]?.start ?? 0) - 1);
  const has = (quote: string): boolean =>
    mark === quote || (part?.acceptsAny(quote + quote, `${quote}a${quote}`) === true && !part.accepts('a'));
  return has('"') ? 'double quoted' : has("'") ? 'single quoted' : has('`') ? 'backticked' : 'unquoted';
}

/** `leadingSpace`, `spaceAfterKey`. */
function nameByPlace(name: string, { number, outline }: Group, nameOf: NameOf): string | undefined {
  if (/^⊢?$/.test(outline?.before ?? '')) return joined('leading', name);
  if (/^⊣?$/.test(outline?.after ?? '')) return joined('trailing', name);
  const [previous, next] = [nameOf(number - 1), nameOf(number + 1)];
  if (previous && !FILLING.test(previous)) return joined(name, 'after', previous);
  return next && joined(name, 'before', next);
}

function pairingOf(name: string, first: Group, second: Group): readonly [string, string] | undefined {
  if (/^(?:quote|marker|fence|bracket|tag|\w+(?:Sign|tick|hashe|star)s?)$/.test(name)) return ['opening', 'closing'];
  const between = second.outline?.before.slice(
    (first.outline?.before.length ?? 0) + (first.outline?.inside.length ?? 0),
  );
  if (/^ ?(?:-|–|\.\.|to|-->) ?$/.test(between ?? '') && /date|time|year/i.test(name)) return ['start', 'end'];
  const cases = [first, second].map(({ part }) => (!part?.accepts('A') ? 'lower' : part.accepts('a') ? '' : 'upper'));
  const [one = '', other = ''] = cases;
  if (name === 'letter' && one && other && one !== other) return [one, other];
  return /^(?:char|letter|digit)$/.test(name) ? ['left', 'right'] : undefined;
}
