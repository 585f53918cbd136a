// Whether a rewrite also holds for code that builds on a regex: with other flags, from any start, joined to other
// patterns, without its anchors, or with a pattern in the place of a word.
import { contains, difference, type Span } from '../../text/span';
import { Budget } from '../automaton/budget';
import type { FlagKey } from '../flag-key';
import { tryParse } from '../parse';
import type { Regex } from '../regex';
import { groupsChangedBy, withUnknownSequel } from '../equivalence/compare';
import type * as AST from '../syntax/ast';
import { modeAt } from '../syntax/flags';

/** For all flags together. The language server does nothing else meanwhile. */
const UNITS = 60_000;

/** The rewritten elements are proved apart from the pattern, so that the proof leans on nothing that code may change. */
export function holdsInAnyUse(original: Regex, source: string): boolean {
  const rewritten = tryParse(source, original.flags.key);
  const row = rewritten && changedRow(original, rewritten);
  if (!row) return false;
  const texts = [original.source.slice(row.start, row.end), source.slice(row.start, row.end + row.growth)];
  const isProved = (flags: FlagKey, budget: Budget): boolean => {
    const [before, after] = texts.map((text) => tryParse(text, flags));
    // No code can run it with flags that make it invalid.
    if (!before) return flags.letters !== row.flags.letters;
    return !!after && groupsChangedBy(withUnknownSequel(before), withUnknownSequel(after), budget)?.length === 0;
  };
  const allFlags = [row.flags, ...otherFlags(original).filter(({ letters }) => letters !== row.flags.letters)];
  return new Budget(UNITS).attempt(UNITS, (budget) => allFlags.every((each) => isProved(each, budget))) === true;
}

interface Row extends Span {
  /** By how much the rewrite makes it longer. */
  readonly growth: number;
  /** Those under which it reads as it does in its place. */
  readonly flags: FlagKey;
}

/** The elements in a row around the change, up to the nearest that may not stay. They are whole elements afterwards too. */
function changedRow(original: Regex, rewritten: Regex): Row | undefined {
  const change = difference(original.source, rewritten.source);
  const growth = rewritten.source.length - original.source.length;
  const unsure = original.nodes.filter(mayNotStay);
  const seamsOf = ({ start, elements }: AST.Alternative): number[] => [start, ...elements.map(({ end }) => end)];
  const isSure = (start: number, end: number): boolean => !unsure.some((node) => contains({ start, end }, node));
  const around = alternativesOf(original).filter((each) => contains(each, change));
  for (const before of around.reverse()) {
    const after = alternativesOf(rewritten).find(({ start }) => start === before.start);
    const kept = new Set(after && seamsOf(after));
    const seams = seamsOf(before);
    const start = seams.find((seam) => seam <= change.start && kept.has(seam) && isSure(seam, change.end));
    if (start === undefined) continue;
    const end = seams.findLast((seam) => seam >= change.end && kept.has(seam + growth) && isSure(start, seam));
    const { key } = original.flags;
    const letters = modeAt(before, original.flags).verbose ? 'x' : '';
    if (end !== undefined) return { start, end, growth, flags: key.call ? { ...key, letters, call: 'search' } : key };
  }
  return undefined;
}

function alternativesOf({ nodes }: Regex): AST.Alternative[] {
  return nodes.filter((node) => node.type === 'Alternative');
}

/** An anchor may be cut off, a word may be a placeholder, and a reference's group may get another number. */
function mayNotStay(node: AST.Node): boolean {
  if (node.type === 'Assertion') return node.kind === 'start' || node.kind === 'end';
  if (node.type !== 'Character' || node.parent.type !== 'Alternative') return node.type === 'Backreference';
  const { elements } = node.parent;
  const at = elements.indexOf(node);
  const isLetter = (offset: number): boolean => /^\w$/.test(elements[at + offset]?.raw ?? '');
  return [-2, -1, 0].some((first) => isLetter(first) && isLetter(first + 1) && isLetter(first + 2));
}

/** Each set of the flags that change what a part without anchors matches. */
function otherFlags({ flags }: Regex): FlagKey[] {
  const sets = Array.from(flags.dialect.semantics.matchingFlags).reduce(
    (found, letter) => [...found, ...found.map((each) => each + letter)],
    [''],
  );
  return sets.map((letters) => ({ ...flags.key, letters, call: flags.call && 'search' }));
}
