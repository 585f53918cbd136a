// Shorter spellings of a class that keep its members in their order, so that its author still knows it.
import { CharSet, DIGITS, WHITESPACE, WORD_CHARACTERS } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { classContents } from '../syntax/class-contents';
import { type Flags, modeAt } from '../syntax/flags';
import { holdsProperty } from './pattern-text';

interface Member {
  readonly text: string;
  readonly set: CharSet;
}

const ESCAPES: readonly Member[] = [
  { text: '\\w', set: WORD_CHARACTERS },
  { text: '\\d', set: DIGITS },
  { text: '\\s', set: WHITESPACE },
];
/** Fewer letters in a row are no longer than their range. */
const SHORTEST_RANGE = 4;
/** A longer class is a table that a program wrote. */
const MAX_MEMBERS = 100;

/** Best first. They are guesses: a hyphen may come to stand between two members, for one. */
export function shorterClasses(node: AST.CharacterClass, flags: Flags): string[] {
  const elements: readonly AST.CharacterClassElement[] = node.elements;
  // What a property holds changes with each version of Unicode, so nothing is dropped for being in one.
  if (elements.length > MAX_MEMBERS || holdsProperty(node)) return [];
  // `[ts|tsx]` and `[[:alpha:]]` are mistakes, and hard to see for what they are without their repeats.
  const letters = elements.flatMap(({ raw }) => (/^[a-z:]$/i.test(raw) ? raw : []));
  if (new Set(letters).size < letters.length) return [];
  const written = elements.map((element) => {
    const contents = classContents(element, flags, modeAt(node, flags));
    return contents?.strings.length === 0 ? { text: element.raw, set: contents.characters } : undefined;
  });
  if (!written.every((member) => member !== undefined)) return [];
  const members = withRanges(withoutRepeats(withEscapes(written)));
  const inBrackets = (texts: readonly string[]): string => `[${node.negate ? '^' : ''}${texts.join('')}]`;
  const texts = members.map(({ text }) => text);
  const [only, another] = texts;
  return [
    ...(only !== undefined && another === undefined ? alone(only, node.negate) : []),
    inBrackets(texts),
    inBrackets(texts.map((text) => text.replace(/^[-^]$/, '\\$&'))),
  ];
}

const unionOf = (members: readonly Member[]): CharSet => CharSet.unionOf(members.map(({ set }) => set));

/** `[a-zA-Z0-9_]` to `[\w]`. The escape takes the place of the first member that it covers. */
function withEscapes(written: readonly Member[]): readonly Member[] {
  return ESCAPES.reduce((members, escape) => {
    const covered = members.filter(({ set }) => set.isSubsetOf(escape.set));
    // Beside other ranges, `0-9` reads at least as well as `\d`.
    const isOneOfSeveral = covered.length === 1 && members.length > 1;
    if (isOneOfSeveral || !escape.set.isSubsetOf(unionOf(covered))) return members;
    return members.flatMap((member) => (member === covered[0] ? escape : covered.includes(member) ? [] : member));
  }, written);
}

/** `[\w\d_]` to `[\w]`, and under the i flag `[a-zA-Z]` to `[a-z]`. */
function withoutRepeats(members: readonly Member[]): readonly Member[] {
  return members.reduceRight((kept, member) => {
    const others = kept.filter((other) => other !== member);
    return member.set.isSubsetOf(unionOf(others)) ? others : kept;
  }, members);
}

/** `[abcdef]` to `[a-f]`. */
function withRanges(members: readonly Member[]): readonly Member[] {
  const runs: Member[][] = [];
  const codeOf = (member: Member | undefined): number =>
    member && /^[a-z\d]$/i.test(member.text) ? member.text.charCodeAt(0) : NaN;
  for (const member of members) {
    const run = runs.at(-1);
    if (run && codeOf(run.at(-1)) + 1 === codeOf(member)) run.push(member);
    else runs.push([member]);
  }
  return runs.flatMap((run) =>
    run.length < SHORTEST_RANGE ? run : { text: `${run[0]?.text ?? ''}-${run.at(-1)?.text ?? ''}`, set: unionOf(run) },
  );
}

/** A class of one member, without its brackets. `[ ]` stays, since it is there to be seen. */
function alone(text: string, negate: boolean): string[] {
  if (negate) return /^\\[dsw]$/i.test(text) ? [/[a-z]/.test(text) ? text.toUpperCase() : text.toLowerCase()] : [];
  if (text === ' ') return [];
  return [text.replace(/^\\-$/, '-').replace(/^[$()*+./?[^{|}]$/, '\\$&')];
}
