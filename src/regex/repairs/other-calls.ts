// A repair is proved for one way to call a regex. `fullmatch` can tell apart what `search` cannot, and the other way round.
import { Budget } from '../automaton/budget';
import { tryParse } from '../parse';
import type { Regex } from '../regex';
import { groupsChangedBy } from '../equivalence/compare';
import type { Term } from '../terms/term';
import { regexKey } from './analyses';
import type { Repair } from './repair';

const UNITS = 200_000;

/** Whether a repair of `found` changes no more than it says in each variant: the same pattern, called another way. */
export function holdsInEachCall(repair: Repair, found: Regex, variants: readonly Regex[]): boolean {
  return variants.every((variant) => isImplied(found, variant) || isProved(repair, variant));
}

/** `match` is a search that tries only its first start. */
function isImplied(found: Regex, variant: Regex): boolean {
  const [one, other] = [found.flags.key, variant.flags.key];
  const isFirstStart = one.call === 'search' && other.call === 'match' && one.letters === other.letters;
  return regexKey(found) === regexKey(variant) || (isFirstStart && found.source === variant.source);
}

function isProved({ source, changedGroups, starts, lost }: Repair, variant: Regex): boolean {
  const repaired = lost ? undefined : tryParse(source, variant.flags.key);
  if (!repaired) return false;
  const asCalled = (regex: Regex): Regex => (variant.flags.sticky && starts !== 'anywhere' ? atStart(regex) : regex);
  const changed = new Budget(UNITS).attempt(UNITS, (budget) =>
    groupsChangedBy(asCalled(variant), asCalled(repaired), budget),
  );
  return changed?.every((group) => changedGroups.includes(group)) ?? false;
}

function atStart({ source, flags, pattern, nodes, groups, lowering }: Regex): Regex {
  const { span } = lowering.root;
  const start: Term = { kind: 'edge', side: 'start', multiline: false, span };
  const root: Term = { kind: 'sequence', terms: [start, lowering.root], span };
  return { source, flags, pattern, nodes, groups, lowering: { ...lowering, root } };
}
