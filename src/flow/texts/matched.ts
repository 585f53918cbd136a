// What a regex that has matched a text shows of the whole of it.
import { isAnchored } from '../../regex/inspections/anchoring';
import type { Regex } from '../../regex/regex';
import { modeAt } from '../../regex/syntax/flags';
import { allTerms, maxLength, termOf } from '../../regex/terms/term';
import type { Constraint } from './guards';

export type Limits = Pick<Constraint<unknown>, 'maxLength' | 'mayHold'>;

/** Nothing, unless the pattern or its call ties it to both ends. */
export function limitsOfMatch(regex: Regex | undefined): Limits {
  const root = regex && termOf(regex);
  if (!regex || !root) return {};
  const { pattern, flags, nodes } = regex;
  const hasLineAnchor = nodes.some(
    (node) =>
      node.type === 'Assertion' &&
      (node.kind === 'start' || node.kind === 'end') &&
      !node.absolute &&
      modeAt(node, flags).multiline,
  );
  const isWhole =
    flags.call === 'fullmatch' ||
    (!hasLineAnchor &&
      pattern.alternatives.every(
        (each) => (flags.call === 'match' || isAnchored(each, 'start', flags)) && isAnchored(each, 'end', flags),
      ));
  const mayHold = (character: string): boolean =>
    allTerms(root).some((term) =>
      term.kind === 'chars'
        ? term.set.has(character.codePointAt(0) ?? 0) || (character.length > 1 && term.set.has(character.charCodeAt(0)))
        : term.kind === 'sequence-property' || (term.kind === 'backreference' && term.ignoreCase),
    );
  return isWhole ? { maxLength: maxLength(root), mayHold } : {};
}
