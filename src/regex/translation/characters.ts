// Writes what matches one character in the destination dialect: the first readable spelling with the same members.
import { codePointLabel, excerpt, isInvisible, quote } from '../../text/quoting';
import { CharSet, MAX_CODE_POINT, MAX_CODE_UNIT, SURROGATES } from '../chars/char-set';
import { readableCharacter } from '../chars/readable';
import { HIGH_BYTES } from '../chars/utf8';
import { identityOf } from '../flag-key';
import { charactersOf, classContents, type ClassPart } from '../syntax/class-contents';
import { tryParse } from '../parse';
import type { Regex } from '../regex';
import { type Flags, modeAt } from '../syntax/flags';
import { nodesOf } from '../syntax/tree';
import { characterText, classText, plainMember, rangesText, standInFor } from './class-members';
import { type Difference, keyOfDestination, readsUnits, type Destination } from './destination';

export const ASTRAL = CharSet.range(MAX_CODE_UNIT + 1, MAX_CODE_POINT);

export interface Translated {
  readonly text: string;
  readonly difference?: Difference;
}

const MAX_REMEMBERED = 2_000;
const remembered = new Map<string, Translated | undefined>();

/** Undefined where nothing comes near. */
export function spellCharacter(node: ClassPart, regex: Regex, destination: Destination): Translated | undefined {
  const { flags } = regex;
  const { ignoreCase, dotAll, ascii, asciiCase, unixLines, verbose } = modeAt(node, flags);
  const key = [
    identityOf(keyOfDestination(destination)),
    flags.dialect.id,
    flags.unicode,
    flags.unicodeSets,
    ignoreCase,
    dotAll,
    ascii,
    asciiCase,
    unixLines,
    verbose,
    destination.tolerated?.key,
    // In a quote, `.` is a character.
    node.type,
    node.raw,
    node.type === 'Character' && node.value,
  ].join();
  if (!remembered.has(key)) {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(key, spell(node, regex, destination));
  }
  return remembered.get(key);
}

function spell(node: ClassPart, regex: Regex, destination: Destination): Translated | undefined {
  const wanted = setOf(node, regex);
  if (!wanted) return undefined;
  const { flags } = regex;
  const members = node.type === 'CharacterClass' ? node.elements : [node];
  const isNegated = node.type === 'CharacterClass' && node.negate;
  const plain = joined(members.map((member) => plainMember(member, destination)));
  const asWritten =
    node.type === 'Character'
      ? characterText(node.value, 'pattern', destination)
      : node.type === 'CharacterSet'
        ? plain
        : plain && classText(plain, isNegated);
  if (asWritten && gapBetween(asWritten, wanted, flags, destination)?.isEmpty) return { text: asWritten };

  const isOpposite = node.type === 'CharacterSet' && node.kind !== 'any' && node.negate;
  const fitted = isOpposite
    ? fittedMember(
        { ...node, negate: false, raw: node.raw.replace(/\w/, (letter) => letter.toLowerCase()) },
        regex,
        destination,
      )
    : joined(members.map((member) => fittedMember(member, regex, destination)));
  const excludes = isNegated || isOpposite;
  const rest = wanted.complement(flags.key.isBytes ? 0xff : MAX_CODE_POINT);
  const gap = fitted ? gapBetween(classText(fitted, excludes), wanted, flags, destination) : undefined;
  const added = gap && rangesText(gap.intersect(excludes ? rest : wanted), destination);
  const [listed, unlisted] = [listOf(wanted, destination), listOf(rest, destination)];
  const exactOnly = [
    fitted && added && classText(fitted + added, excludes),
    listed && classText(listed, false),
    unlisted && classText(unlisted, true),
  ].sort((a, b) => (a?.length ?? 0) - (b?.length ?? 0));
  const guesses = [asWritten, fitted && classText(fitted, excludes)];
  const exact = [...destination.printer.idioms, guesses[1], ...exactOnly].find(
    (text) => text && gapBetween(text, wanted, flags, destination)?.isEmpty,
  );
  if (exact) return { text: exact };
  const near = closest([...guesses, standInFor(node, destination.printer.nearClasses)], wanted, flags, destination);
  return near && { text: near.text, difference: differenceOf(node, near.gap, wanted, destination) };
}

function fittedMember(node: ClassPart, regex: Regex, destination: Destination): string | undefined {
  const wanted = setOf(node, regex);
  if (!wanted || (node.type === 'CharacterSet' && node.kind === 'any')) return undefined;
  const isListed = node.type === 'Character' || node.type === 'CharacterClassRange';
  if (isListed && destination.ignoreCase === modeAt(node, regex.flags).ignoreCase)
    return plainMember(node, destination);
  const guesses = [
    plainMember(node, destination),
    standInFor(node, destination.printer.standIns),
    listOf(wanted, destination),
  ];
  const classes = guesses.map((text) => text && `[${text}]`);
  return closest(classes, wanted, regex.flags, destination)?.text.slice(1, -1);
}

function closest(
  texts: readonly (string | undefined)[],
  wanted: CharSet,
  flags: Flags,
  destination: Destination,
): { text: string; gap: CharSet } | undefined {
  return texts
    .flatMap((text) => {
      const gap = text && gapBetween(text, wanted, flags, destination);
      return text && gap ? { text, gap } : [];
    })
    .sort((a, b) => a.gap.size - b.gap.size)[0];
}

/** The characters on which a spelling and a set disagree. Undefined where the spelling is not one character. */
export function gapBetween(
  text: string,
  wanted: CharSet,
  { key: { isBytes } }: Flags,
  destination: Destination,
): CharSet | undefined {
  const regex = tryParse(text, keyOfDestination(destination));
  const [node, another] = regex?.pattern.alternatives[0]?.elements ?? [];
  const found = regex && !another ? charactersOf(node, regex.flags) : undefined;
  if (!regex || !found) return undefined;
  // Some bytes of a character do not stand for the character that has their code.
  const isEncoded = node?.type === 'Character' && node.isEncoded;
  if (regex.flags.readsUtf8 && !isBytes && !isEncoded && found.overlaps(HIGH_BYTES) && !HIGH_BYTES.isSubsetOf(found))
    return undefined;
  const written = isBytes ? found.intersect(CharSet.range(0, 0xff)) : asCodePoints(found, regex.flags);
  return counted(written.subtract(wanted).union(wanted.subtract(written)), destination);
}

export function setOf(node: ClassPart, { flags }: Regex): CharSet | undefined {
  const contents = classContents(node, flags, modeAt(node, flags));
  return contents?.strings.length === 0 ? asCodePoints(contents.characters, flags) : undefined;
}

/** A class that takes every half of a pair stands for the pairs. surrogate-pairs.ts says where that is not the same. */
function asCodePoints(set: CharSet, flags: Flags): CharSet {
  if (flags.readsUtf8 && HIGH_BYTES.isSubsetOf(set)) return set.union(CharSet.range(0x80, MAX_CODE_POINT));
  return readsUnits(flags) && SURROGATES.isSubsetOf(set) ? set.union(ASTRAL) : set;
}

function counted(set: CharSet, { tolerated }: Destination): CharSet {
  return tolerated ? set.subtract(tolerated) : set;
}

function listOf(set: CharSet, destination: Destination): string | undefined {
  return rangesText(counted(set, destination), destination);
}

function joined(texts: readonly (string | undefined)[]): string | undefined {
  return texts.includes(undefined) ? undefined : texts.join('');
}

function differenceOf(node: ClassPart, gap: CharSet, wanted: CharSet, destination: Destination): Difference {
  const { name } = destination.dialect;
  const character = readableCharacter(gap);
  const value = character.codePointAt(0) ?? 0;
  const shown = isInvisible(value) ? codePointLabel(value) : `${quote(character)} (${codePointLabel(value)})`;
  const property = nodesOf(node).find((each) => each.type === 'CharacterSet' && each.kind === 'property');
  const verb = wanted.has(value) ? 'does not match' : 'also matches';
  const more = gap.size > 1 ? `, one of ${gap.size.toLocaleString('en-US')} characters that differ` : '';
  const message =
    property && !tryParse(property.raw, keyOfDestination(destination))
      ? `${name} has no ${excerpt(property.raw)}, and what stands for it is right only for common characters.`
      : `In ${name}, ${excerpt(node.raw)} ${verb} ${shown}${more}.`;
  return { message, characters: gap };
}
