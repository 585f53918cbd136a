// A regex rewritten to stand inside another, with that one's flags.
import { applyEdits, type Edit, insert, replace } from '../../../text/span';
import { LOWER_CASE, UPPER_CASE } from '../../chars/char-set';
import type * as AST from '../../syntax/ast';
import type { Flags } from '../../syntax/flags';
import { bodyStart } from '../../syntax/tree';
import { classContents } from '../../syntax/class-contents';
import type { Regex } from '../../regex';

export interface Fragment {
  readonly source: string;
  /** The flags that it cannot do without, and that the outer regex lacks. */
  readonly missingFlags: string;
}

/** Its groups stop capturing, so that the outer regex's keep their numbers and names. Case is spelled out for ASCII letters. */
export function fragmentFor(regex: Regex, outer: Flags): Fragment {
  const { flags, nodes } = regex;
  const hasReference = nodes.some(({ type }) => type === 'Backreference');
  const spellsCase = flags.ignoreCase && !outer.ignoreCase && !hasReference;
  const edits = nodes.flatMap((node) => [
    ...(node.type === 'CapturingGroup' && node.references.length === 0
      ? [replace({ start: node.start, end: bodyStart(node) }, '(?:')]
      : []),
    ...(spellsCase ? otherCase(node, regex) : []),
    ...(outer.unicodeSets && !flags.unicodeSets ? escapedForSets(node) : []),
  ]);
  const missing = [
    flags.ignoreCase && !outer.ignoreCase && !spellsCase ? 'i' : '',
    flags.multiline && !outer.multiline ? 'm' : '',
    flags.unicodeSets ? (outer.unicodeSets ? '' : 'v') : flags.unicode && !outer.unicode ? 'u' : '',
  ];
  return { source: applyEdits(regex.source, edits), missingFlags: missing.join('') };
}

function otherCase(node: AST.Node, { flags }: Regex): Edit[] {
  if (node.type === 'Character' && /^[a-z]$/i.test(node.raw) && /^(?:Alternative|Quantifier)$/.test(node.parent.type))
    return [replace(node, `[${node.raw.toLowerCase()}${node.raw.toUpperCase()}]`)];
  if (node.type !== 'CharacterClass' || node.negate) return [];
  const [folded, exact] = [true, false].map(
    (ignoreCase) => classContents(node, flags, { ...flags, ignoreCase })?.characters,
  );
  const added = folded && exact ? folded.subtract(exact).intersect(LOWER_CASE.union(UPPER_CASE)).ranges : [];
  const text = added
    .map(([first, last]) => String.fromCharCode(...(first === last ? [first] : [first, 0x2d, last])))
    .join('');
  return text === '' ? [] : [insert(node.start + 1, text)];
}

/** The v flag reserves more characters in a class. */
function escapedForSets(node: AST.Node): Edit[] {
  const isInClass = node.parent?.type === 'CharacterClass' || node.parent?.type === 'CharacterClassRange';
  return node.type === 'Character' && isInClass && /^[()[{}/|-]$/.test(node.raw) ? [insert(node.start, '\\')] : [];
}
