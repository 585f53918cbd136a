// Classes that hold what only works outside one: a bracket that ends it, a backreference, an anchor, or a sequence of
// code points.
import { codePointLabel, excerpt, quote } from '../../text/quoting';
import { contains, type Edit, insert, replace, type Span } from '../../text/span';
import { sequenceEdits, sequencesIn } from '../dialects/javascript/character-sequences';
import { edited } from '../parse';
import type { Regex } from '../regex';
import { describeDifference } from '../examples/matches';
import { matchingExamples } from '../examples/sample-text';
import type * as AST from '../syntax/ast';
import { modeAt } from '../syntax/flags';
import { ancestorsOf } from '../syntax/tree';

export interface Suspicion {
  readonly span: Span;
  readonly message: string;
  readonly repair?: { readonly title: string; readonly edits: readonly Edit[] };
  /** Whether the regex probably does its job all the same. */
  readonly isMild?: boolean;
}

/** Adds an input on which the repair makes a difference. Without one, the suspicion is mild. */
function shown(regex: Regex, span: Span, cause: string, title: string, edits: readonly Edit[]): Suspicion | undefined {
  const meant = edited(regex, edits);
  if (!meant) return undefined;
  const evidence = describeDifference(regex, meant);
  return { span, message: evidence ? `${cause} ${evidence}` : cause, repair: { title, edits }, isMild: !evidence };
}

function rewritten(regex: Regex, node: AST.Node, cause: string, text: string): Suspicion | undefined {
  return shown(regex, node, cause, `Change to ${excerpt(text)}`, [replace(node, text)]);
}

/** `[^]]+` and `\[[^]+\]`, for `[^\]]+`. */
export function closedEarly(node: AST.CharacterClass, regex: Regex): Suspicion | undefined {
  if (node.raw !== '[^]') return undefined;
  const before = regex.source.slice(Math.max(0, node.start - 40), node.start);
  const after = regex.source.slice(node.end, node.end + 40);
  const cause = 'The first "]" ends the class, and [^] matches any character, "]" too.';
  // The class was to go on, up to a bracket that now closes nothing.
  if (/^(?:\]|\[\]|(?:\\[^[]|[^\\[\]*+?{()|]){1,6}\][*+])/.test(after))
    return shown(regex, node, cause, 'Escape the "]"', [insert(node.end - 1, '\\')]);
  const isBetweenBrackets =
    /^\(?$|\\\[(?:\\[^[\]]|[^\\[\]|])*$/.test(before) && /^[*+]\)?\\?\](?!\)*\$|\\?\])/.test(after);
  return isBetweenBrackets ? rewritten(regex, node, '[^] matches any character, "]" too.', '[^\\]]') : undefined;
}

/** `[]x]` and `[][]`, which other dialects read as one class with a "]" in it. In `name[][]` the brackets are text. */
export function isClosedAtOnce(node: AST.Node, { source, flags }: Regex): boolean {
  if (node.raw !== '[]' || node.type !== 'CharacterClass' || flags.unicodeSets) return false;
  const after = source.slice(node.end, node.end + 40);
  if (after.startsWith('[]')) return !/[\w\]]/.test(source.charAt(node.start - 1));
  return /^(?:\\[^[]|[^\\[\]()|])*\]/.test(after);
}

/** `(['"])[^\1]*\1` */
export function referenceInClass(node: AST.CharacterClass, regex: Regex): Suspicion | undefined {
  const members: readonly AST.CharacterClassElement[] = node.elements;
  const references = members.filter(({ raw }) => /^\\[1-9]$/.test(raw));
  const followsItsGroup = ({ raw }: AST.Node): boolean =>
    (regex.groups[Number(raw[1]) - 1]?.end ?? Infinity) <= node.start;
  const [first] = references;
  if (first?.type !== 'Character' || !references.every(followsItsGroup)) return undefined;
  const rest = members
    .filter((member) => !references.includes(member))
    .map(({ raw }) => raw.replace(/^[-^\]]$/, '\\$&'))
    .join('');
  const choices = references.map(({ raw }) => raw).join('|');
  const text = node.negate
    ? `(?:(?!${choices})${rest === '' ? '[\\s\\S]' : `[^${rest}]`})`
    : `(?:${choices}${rest === '' ? '' : `|[${rest}]`})`;
  const cause = `In a class ${first.raw} is the character ${codePointLabel(first.value)}, and not the text of group ${first.raw.slice(1)}.`;
  return rewritten(regex, node, cause, text);
}

/** What people put beside an anchor. Other marks, as in `[&|^]`, make a list of operators. */
const SEPARATOR = String.raw`(\\[snW/]|[ ,;/])`;
const SEPARATOR_OR_START = new RegExp(String.raw`^\[${SEPARATOR}\|\^\]$`);
const SEPARATOR_OR_END = new RegExp(String.raw`^\[(?:(?:&|${SEPARATOR})\|\$|\$\|(?:&|${SEPARATOR}))\]$`);

/** `[^|^\\]` for `(?:^|[^\\])`, and `[\s|$]` for `(?:\s|$)`. */
export function anchorInClass(node: AST.CharacterClass, regex: Regex): Suspicion | undefined {
  const members: readonly AST.CharacterClassElement[] = node.elements;
  const [first = '', second, third = ''] = members.map(({ raw }) => raw);
  if (members.length !== 3 || node.parent.type !== 'Alternative') return undefined;
  const at = (side: 'start' | 'end', group: string): Suspicion | undefined => {
    const isAtEdge = ancestorsOf(node).every(
      (outer) => outer.type !== 'Alternative' || contains(outer.elements.at(side === 'start' ? 0 : -1) ?? outer, node),
    );
    const cause = `In a class "|" and "${side === 'start' ? '^' : '$'}" are ordinary characters, and ${excerpt(node.raw)} fails at the ${side} of the text.`;
    return isAtEdge ? rewritten(regex, node, cause, group) : undefined;
  };
  if (node.negate && first === '|' && second === '^') return at('start', `(?:^|[^${third}])`);
  // On its own, `[;|$]` looks for the marks of a shell.
  if (node.raw === regex.source) return undefined;
  if (node.negate && second === '|' && third === '^' && /^\\[\\wd]$/.test(first))
    return at('start', `(?:^|[^${first}])`);
  // Outside a class, a slash ends a literal, and verbose mode drops a space.
  const needsEscape = regex.flags.dialect.code.hasLiterals ? /(?<!\\)\// : modeAt(node, regex.flags).verbose && / /;
  const choices = node.raw.slice(1, -1);
  const group = `(?:${needsEscape ? choices.replace(needsEscape, '\\$&') : choices})`;
  if (SEPARATOR_OR_START.test(node.raw)) return at('start', group);
  return SEPARATOR_OR_END.test(node.raw) ? at('end', group) : undefined;
}

/** Signs that are listed with `^` as operators, as the prefixes of a version, or as the syntax of a pattern. */
const KIN_OF_CARET = /^\\?[~$*+]$/;

/** `[^a|^b]`, `[^,^;]` and `[^a-z^0-9]`, whose authors negate each member anew. */
export function repeatedNegation(node: AST.CharacterClass, regex: Regex): Suspicion | undefined {
  const members: readonly AST.CharacterClassElement[] = node.elements;
  if (!node.negate || !members.some(({ raw }) => raw === '^')) return undefined;
  // One letter for each member: a range or an escape is `r`, and any other character `c`.
  const outline = members
    .map(({ raw, type }) => (/^[|^]$/.test(raw) ? raw : type === 'Character' ? 'c' : 'r'))
    .join('');
  // Among many punctuation marks, these are just some more.
  const hasBars = /^[cr]{1,3}(?:\|\^[cr]{1,2})+$/.test(outline);
  if (!hasBars && !/^(?:[cr|]|r+)(?:\^(?:[cr|]|r+))+$|^[cr|]{1,2}(?:\^[cr|]{1,2}){2,}$/.test(outline)) return undefined;
  const carets = members.filter(({ raw }) => raw === '^');
  if (!hasBars && carets.length === 1 && listsCaret(node, regex)) return undefined;
  const edits = carets.map(({ start, end }) => {
    const needsEscape = members.some((each) => each.start === end && each.raw.startsWith('-'));
    return replace({ start: hasBars ? start - 1 : start, end }, needsEscape ? '\\' : '');
  });
  // Members that come together could make a range, or an operator of sets.
  const meant = edited(regex, edits);
  const isIntact = meant?.nodes.length === regex.nodes.length - carets.length * (hasBars ? 2 : 1);
  const cause = hasBars
    ? `In a class "|" and "^" are ordinary characters, so ${excerpt(node.raw)} also excludes "|" and "^".`
    : `Only the first "^" negates a class, so ${excerpt(node.raw)} also excludes "^".`;
  const evidence = isIntact ? caretEvidence(node, regex, meant) : undefined;
  return {
    span: node,
    message: evidence ? `${cause} ${evidence}` : cause,
    repair: isIntact ? { title: `Remove the ${hasBars ? '"|^"' : 'extra "^"'}`, edits } : undefined,
  };
}

/** Whether the caret stands among its kin, as in `[^~^<]` and `[^&^|]`, or is a sign elsewhere in the pattern. */
function listsCaret(node: AST.CharacterClass, { nodes }: Regex): boolean {
  const members: readonly AST.CharacterClassElement[] = node.elements;
  const others = members.map(({ raw }) => raw).filter((raw) => raw !== '^');
  if (others.some((raw) => KIN_OF_CARET.test(raw)) || others.every((raw) => /^[&|]$|^[_\\]+$/.test(raw))) return true;
  return nodes.some(
    (each) =>
      each.type === 'Character' &&
      each.value === 0x5e &&
      !(each.raw === '^' && each.parent.type === 'CharacterClass' && each.parent.negate),
  );
}

/** What goes wrong in a text that has a caret where the class is. */
function caretEvidence(node: AST.CharacterClass, regex: Regex, meant: Regex): string | undefined {
  const isRun = node.parent.type === 'Quantifier' && node.parent.max > 2;
  const probe = edited(regex, [isRun ? replace(node.parent, 'x\\^2') : replace(node, '\\^')]);
  return probe && describeDifference(regex, meant, matchingExamples(probe, 2));
}

/** `[👍🏽]` and `[❤️✌️]`. A class that needs the u flag first is left to the rule for that. */
export function splitSequence(node: AST.CharacterClass, regex: Regex): Suspicion | undefined {
  if (!regex.flags.unicode && /[\ud800-\udfff]/.test(regex.source)) return undefined;
  const [sequence] = sequencesIn(node.elements);
  const [first, last] = [sequence?.[0], sequence?.at(-1)];
  if (!sequence || !first || !last) return undefined;
  const whole = String.fromCodePoint(...sequence.map(({ value }) => value));
  const edits = sequenceEdits(regex)?.filter((edit) => contains(node, edit));
  const part = quote(String.fromCodePoint(last.value));
  return {
    span: node,
    message: `"${whole}" is ${sequence.length} code points, and a class takes them one by one. So it ${node.negate ? 'excludes' : 'matches'} ${part} alone, and never the whole.`,
    repair: edits && edited(regex, edits) && { title: 'Match each sequence as a whole', edits },
    // A run takes the parts one after another.
    isMild: node.parent.type === 'Quantifier' && node.parent.max === Infinity,
  };
}
