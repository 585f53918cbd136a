import { CharSet, DIGITS, LOWER_CASE, UPPER_CASE } from '../regex/chars/char-set';
import type * as AST from '../regex/syntax/ast';
import { classContents } from '../regex/syntax/class-contents';
import type { Regex } from '../regex/regex';
import {
  anchorInClass,
  closedEarly,
  referenceInClass,
  repeatedNegation,
  splitSequence,
  type Suspicion,
} from '../regex/inspections/misread-classes';
import { modeAt } from '../regex/syntax/flags';
import { holeIn } from '../regex/syntax/holes';
import { excerpt, listOf, quote } from '../text/quoting';
import { insert, replace } from '../text/span';
import { fix, type Rule } from './rule';

/** A cheap filter. */
const SUSPECT = /[-|]|\\[1-9]|^\[\^\]|^\[\^.+\^|[^ -~]/;
const ALPHANUMERIC = CharSet.unionOf([DIGITS, LOWER_CASE, UPPER_CASE]);
/** What people write on either side of a hyphen that they mean literally. */
const LISTED_BESIDE_HYPHEN = /^\\?[ +.,*/)_'&:=]-\\?[._/=:+@*,]$/;
/** Whole blocks of ASCII, which are ranges on purpose. */
const BLOCKS = new Set([' -/', ':-@', ' -@']);

export const suspiciousClass: Rule = {
  id: 'suspicious-class',
  level: 'warning',
  summary: 'A character class matches more, or other, than it appears to.',
  description:
    'Covers `[A-z]`, a hyphen that makes a range by accident (`[+-=]`), alternatives in brackets (`[cat|dog]`), ' +
    'number ranges (`[1-12]`), a bracket that ends the class early (`[^]]`, `\\[[^]+\\]`), a backreference or an anchor in a ' +
    'class (`[^\\1]`, `[^|^\\\\]`, `[\\s|$]`), a second negation (`[^a-z^0-9]`, `[^,^;]`), and an emoji of several code points (`[👍🏽]`). ' +
    'Ranges that cover a block of ASCII, such as `[ -~]` or `[!-/]`, are left alone, as is a `^` in a list of signs (`[^~^<]`).',
  examples: {
    wrong: ['const word = /^[A-z]+$/;', 'const pet = /[cat|dog]s/;'],
    right: ['const word = /^[A-Za-z]+$/;', 'const ascii = /^[ -~]+$/;'],
  },
  judgesChoices: true,
  check(site) {
    const { regex, pattern } = site;
    const classes = regex.nodes.filter((node) => node.type === 'CharacterClass');
    return classes.flatMap((node) => {
      if (!SUSPECT.test(node.raw) || holeIn(pattern.holes, node)) return [];
      const sequence = splitSequence(node, regex);
      const found =
        alternativesInBrackets(node) ??
        numberRange(node) ??
        accidentalRange(node, regex) ??
        closedEarly(node, regex) ??
        referenceInClass(node, regex) ??
        anchorInClass(node, regex) ??
        repeatedNegation(node, regex) ??
        sequence;
      if (!found) return [];
      const { span, message, repair } = found;
      // Removing each part of a sequence removes the whole.
      const isMild = found.isMild || (found === sequence && regex.flags.global && site.facts.replacement === '');
      return {
        level: isMild ? 'hint' : undefined,
        span: pattern.toFileSpan(span),
        message,
        fixes: () => [repair && fix(repair.title, site.edit(repair.edits))],
      };
    });
  },
};

function alternativesInBrackets(node: AST.CharacterClass): Suspicion | undefined {
  // `[(jpg)|(png)]` and `[(jpg|png)]` are the same mistake.
  const parts = node.raw
    .slice(node.negate ? 2 : 1, -1)
    .split('|')
    .map((part) => part.replace(/^\(?([a-z\d]{2,})\)?$/i, '$1'));
  if (parts.length < 2 || !parts.every((part) => /^(?:[a-z\d]+|(?:[a-z\d]-[a-z\d])+|\\[dwnr]|\\r\\n)$/i.test(part)))
    return undefined;
  const words = parts.filter((part) => /^[a-z\d]{2,}$/i.test(part));
  if (words.length === 0) {
    const bars = node.elements.filter(({ raw }) => raw === '|').map((bar) => replace(bar, ''));
    const message = `In a class "|" is an ordinary character, so ${excerpt(node.raw)} also ${node.negate ? 'excludes' : 'matches'} "|".`;
    return { span: node, message, repair: { title: 'Remove the "|"', edits: bars } };
  }
  const group = `(?:${parts.join('|')})`;
  const isConvertible = !node.negate && !node.raw.includes('-') && node.parent.type !== 'CharacterClass';
  const message = `A class matches one character, so ${excerpt(node.raw)} ${node.negate ? 'excludes' : 'matches'} ${quote(words[0]?.charAt(0) ?? '')} or "|", not the word ${quote(words[0] ?? '')}.`;
  return {
    span: node,
    message,
    repair: isConvertible ? { title: `Change to ${excerpt(group)}`, edits: [replace(node, group)] } : undefined,
  };
}

/** `[1-12]` and `[0-255]`, but not `[0-57]`: a digit that the class already has gives the intent away. */
function numberRange(node: AST.CharacterClass): Suspicion | undefined {
  const [, low = '', high = ''] = /^\[(\d{1,3})-(\d{2,5})\]$/.exec(node.raw) ?? [];
  if (high === '' || Number(low) >= Number(high)) return undefined;
  const [first = '', last = ''] = [low.at(-1), high[0]];
  const others = (low.slice(0, -1) + high.slice(1)).split('');
  const repeats =
    first === last || others.some((digit, index) => (first <= digit && digit <= last) || others.indexOf(digit) < index);
  return repeats
    ? {
        span: node,
        message: `A class matches one character, so ${node.raw} is not the numbers ${low} to ${high}: it cannot match "${high}" as a whole.`,
      }
    : undefined;
}

function accidentalRange(node: AST.CharacterClass, regex: Regex): Suspicion | undefined {
  const elements: readonly AST.CharacterClassElement[] = node.elements;
  const ranges = elements.filter((element) => element.type === 'CharacterClassRange');
  const isOverPunctuation = ({ min, max, raw }: AST.CharacterClassRange): boolean =>
    /^\\?[ -~]-\\?[ -~]$/.test(raw) &&
    !/\\\w/.test(raw) &&
    !CharSet.range(min.value, max.value).isSubsetOf(ALPHANUMERIC);
  const odd = ranges.filter(isOverPunctuation);
  const range = odd.find(({ raw }) => raw === 'A-z') ?? (odd.length === 1 ? odd[0] : undefined);
  if (!range) return undefined;
  const isLetters = range.raw === 'A-z';
  const others = elements.filter((element) => element !== range);
  const listsHyphen = others.some((element) => element.type === 'Character' && element.value === 0x2d);
  if (
    !isLetters &&
    (!LISTED_BESIDE_HYPHEN.test(range.raw) || BLOCKS.has(range.raw.replaceAll('\\', '')) || listsHyphen)
  )
    return undefined;

  const mode = modeAt(node, regex.flags);
  const meant = isLetters
    ? UPPER_CASE.union(LOWER_CASE)
    : CharSet.ofText(String.fromCharCode(range.min.value, 0x2d, range.max.value));
  const listed = CharSet.unionOf([
    meant,
    ...others.map((element) => classContents(element, regex.flags, mode)?.characters ?? CharSet.empty),
  ]);
  const extra = CharSet.range(range.min.value, range.max.value).subtract(listed);
  if (extra.isEmpty) return undefined;
  const samples = extra.ranges.flatMap(([first, last]) => (first === last ? [first] : [first, last])).slice(0, 3);
  const shown = listOf(
    samples.map((value) => quote(String.fromCharCode(value))),
    'and',
  );
  const message = `${range.raw} is a range, so the class also ${node.negate ? 'excludes' : 'matches'} ${extra.size > samples.length ? `${extra.size} other characters, such as ` : ''}${shown}.`;
  if (!isLetters)
    return { span: range, message, repair: { title: 'Escape the hyphen', edits: [insert(range.min.end, '\\')] } };
  const letters = others.some(({ raw }) => raw === 'a-z') ? 'A-Z' : 'A-Za-z';
  return { span: range, message, repair: { title: `Change to ${letters}`, edits: [replace(range, letters)] } };
}
