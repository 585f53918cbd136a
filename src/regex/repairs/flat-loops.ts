// Repairs for a loop that overflows the engine's stack: one class for its alternatives, or a possessive count.
import { contains, type Edit, insert, replace, type Span } from '../../text/span';
import { Budget } from '../automaton/budget';
import { CharSet } from '../chars/char-set';
import { groupsChangedBy } from '../equivalence/compare';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { modeAt } from '../syntax/flags';
import { allTerms } from '../terms/term';
import { classSource } from './class-source';
import { holdsProperty, isPlainGroup, joinedClass, rewritten } from './pattern-text';

export interface FlatLoop {
  readonly edit: Edit;
  /** The groups that may capture something else. */
  readonly changedGroups: readonly number[];
}

const UNITS = 200_000;

/** The first that is proved to match the same in each of the regex's variants. */
export function flatLoop(variants: readonly Regex[], loop: Span): FlatLoop | undefined {
  const [regex] = variants;
  const node = regex?.nodes.find((each) => each.type === 'Quantifier' && contains(each, loop) && contains(loop, each));
  if (!regex || node?.type !== 'Quantifier') return undefined;
  for (const edit of [...asClass(node, regex), ...(node.greedy ? [insert(node.end, '+')] : [])]) {
    const changes = variants.map((each) => changesBy(edit, each, loop));
    if (changes.every((each) => each !== undefined)) return { edit, changedGroups: [...new Set(changes.flat())] };
  }
  return undefined;
}

/** Undefined where it is not proved, or leaves the loop as deep as it was. */
function changesBy(edit: Edit, regex: Regex, loop: Span): number[] | undefined {
  const repaired = rewritten(regex, [edit]);
  const recursing = ({ lowering }: Regex): number =>
    allTerms(lowering.root).filter((term) => term.kind === 'repeat' && term.recurses).length;
  if (!repaired || recursing(repaired) >= recursing(regex)) return undefined;
  const changed = new Budget(UNITS).attempt(UNITS, (budget) => groupsChangedBy(regex, repaired, budget));
  // The proof does not know of captures that outlive a failed try.
  const mayLeak = repaired.lowering.leaksCaptures && edit.start === loop.end;
  const inside = regex.groups.flatMap((group, index) => (mayLeak && contains(loop, group) ? index + 1 : []));
  return changed && [...changed, ...inside];
}

/** `(?:a|b)*` to `[ab]*`, and `(a|b)*` to `([ab])*`, whose rounds have one length and take no stack. */
function asClass({ element }: AST.Quantifier, { flags }: Regex): Edit[] {
  if (element.type !== 'Group' && element.type !== 'CapturingGroup') return [];
  const atoms = element.alternatives.flatMap(({ elements }) => elements);
  const sets = atoms.map((atom) => charactersOf(atom, flags));
  const [first] = atoms;
  if (!first || element.alternatives.some(({ elements }) => elements.length !== 1)) return [];
  if (!sets.every((set) => set !== undefined)) return [];
  const listed = holdsProperty(element) ? undefined : classSource(CharSet.unionOf(sets), flags, modeAt(first, flags));
  const span = isPlainGroup(element) ? element : { start: element.bodyStart ?? first.start, end: element.end - 1 };
  return [joinedClass(atoms), listed].flatMap((text) => (text ? replace(span, text) : []));
}
