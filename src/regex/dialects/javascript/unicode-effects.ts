// What a valid regex would do differently with the u flag.
import { CharSet, MAX_CODE_UNIT, SURROGATES } from '../../chars/char-set';
import type * as AST from '../../syntax/ast';
import { withFlag } from '../../syntax/flags';
import { isCharacterLike, isGroup } from '../../syntax/tree';
import { allTerms, minLength, type Term, termOf } from '../../terms/term';
import { edited } from '../../parse';
import type { Regex } from '../../regex';
import { tokenize } from './tokens';
import { editsForUnicodeMode, needsUnicodeMode } from './unicode-mode';

/** `escapes`: `\p{…}` or `\u{…}` take effect. `astral`: text above U+FFFF is read differently. `case`: i folds otherwise. */
export type UnicodeEffect = 'escapes' | 'astral' | 'case';

const WHOLE_UNITS = SURROGATES.complement(MAX_CODE_UNIT);

/** None means that the flag changes nothing. Undefined where it cannot be added. */
export function effectsOfUnicodeFlag(regex: Regex): UnicodeEffect[] | undefined {
  const edits = editsForUnicodeMode(regex.source);
  const after = edits && edited(regex, edits, withFlag(regex.flags.text, 'u'));
  const [root, rootAfter] = [termOf(regex), after && termOf(after)];
  if (!root || !rootAfter) return undefined;
  if (tokenize(regex.source, false).some(needsUnicodeMode)) return ['escapes'];
  const foldsDifferently =
    foldedSets(root) !== foldedSets(rootAfter) ||
    allTerms(root).some((term) => term.kind === 'backreference' && term.ignoreCase);
  return [...(splitsPairs(regex, root) ? (['astral'] as const) : []), ...(foldsDifferently ? (['case'] as const) : [])];
}

/** What each part matches below U+FFFF. */
function foldedSets(root: Term): string {
  const sets = allTerms(root).map((term) =>
    term.kind === 'chars' ? term.set : term.kind === 'boundary' ? term.word : CharSet.empty,
  );
  return sets
    .map((set) => set.intersect(WHOLE_UNITS).key)
    .filter(Boolean)
    .join(' ');
}

function splitsPairs({ nodes }: Regex, root: Term): boolean {
  // An empty match can lie between the halves of a pair, and a global search steps over it by one unit.
  if (minLength(root) === 0 && (root.kind === 'choice' || !startsWithAnchor(root))) return true;
  const terms = allTerms(root);
  const wideSets = new Map(
    terms.flatMap((term) =>
      term.kind === 'chars' && term.set.overlaps(SURROGATES) ? [[term.span.start, term.set]] : [],
    ),
  );
  const wide = nodes.filter(isCharacterLike).flatMap((node) => {
    const set = wideSets.get(node.start);
    return set ? { node, set } : [];
  });
  const wideNodes = new Set(wide.map(({ node }) => node));
  const looksAround = terms.some(
    (term) => term.kind === 'backreference' || term.kind === 'look' || (term.kind === 'boundary' && term.negate),
  );
  return wide.some(({ node, set }) => {
    const { parent } = node;
    // An emoji written out in a sequence matches the same either way.
    if (node.type === 'Character' && parent.type === 'Alternative')
      return /\p{Cs}/u.test(parent.raw) || node.raw.length > 1;
    const isRun =
      parent.type === 'Quantifier' && parent.min <= 1 && parent.max === Infinity && SURROGATES.isSubsetOf(set);
    return !isRun || looksAround || !endsBetweenCharacters(parent, parent.greedy, wideNodes);
  });
}

function startsWithAnchor(term: Term): boolean {
  if (term.kind === 'sequence') return term.terms.slice(0, 1).some(startsWithAnchor);
  return term.kind === 'edge' && term.side === 'start';
}

/** Whether what follows a run of arbitrary characters keeps it from stopping inside a pair. */
function endsBetweenCharacters(element: AST.Element, isGreedy: boolean, wide: ReadonlySet<AST.Node>): boolean {
  if (element.parent.type !== 'Alternative') return false;
  const { elements, parent } = element.parent;
  const next = elements[elements.indexOf(element) + 1];
  if (!next) return isGroup(parent) ? endsBetweenCharacters(parent, isGreedy, wide) : isGreedy;
  if (next.type === 'Assertion') return true;
  const atom = next.type === 'Quantifier' && next.min > 0 ? next.element : next;
  return atom.type !== 'Quantifier' && !isGroup(atom) && !wide.has(atom);
}
