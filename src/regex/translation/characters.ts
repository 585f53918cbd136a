// Writes what matches one character in the target dialect: the first readable spelling with the same members.
import { codePointLabel, excerpt, isInvisible, quote } from '../../text/quoting';
import { CharSet, MAX_CODE_POINT, MAX_CODE_UNIT, SURROGATES } from '../chars/char-set';
import { readableCharacter } from '../chars/readable';
import { identityOf } from '../flag-key';
import { charactersOf, classContents, type ClassPart } from '../syntax/class-contents';
import { tryParse } from '../parse';
import type { Regex } from '../regex';
import { type Flags, modeAt } from '../syntax/flags';
import { nodesOf } from '../syntax/tree';
import { characterText, classText, plainMember, rangesText, standInFor } from './class-members';
import { type Difference, keyOfTarget, readsUnits, type Target } from './target';

export const ASTRAL = CharSet.range(MAX_CODE_UNIT + 1, MAX_CODE_POINT);

export interface Spelling {
  readonly text: string;
  readonly difference?: Difference;
}

const MAX_REMEMBERED = 2_000;
const remembered = new Map<string, Spelling | undefined>();

/** Undefined where nothing comes near. */
export function spellCharacter(node: ClassPart, regex: Regex, target: Target): Spelling | undefined {
  const { flags } = regex;
  const { ignoreCase, dotAll, ascii } = modeAt(node, flags);
  const key = [
    identityOf(keyOfTarget(target)),
    flags.dialect.id,
    flags.unicode,
    flags.unicodeSets,
    ignoreCase,
    dotAll,
    ascii,
    target.tolerated?.key,
    node.raw,
  ].join();
  if (!remembered.has(key)) {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(key, spell(node, regex, target));
  }
  return remembered.get(key);
}

function spell(node: ClassPart, regex: Regex, target: Target): Spelling | undefined {
  const wanted = setOf(node, regex);
  if (!wanted) return undefined;
  const { flags } = regex;
  const members = node.type === 'CharacterClass' ? node.elements : [node];
  const isNegated = node.type === 'CharacterClass' && node.negate;
  const plain = joined(members.map((member) => plainMember(member, target)));
  const asWritten =
    node.type === 'Character'
      ? characterText(node.value, 'pattern', target)
      : node.type === 'CharacterSet'
        ? node.raw
        : plain && classText(plain, isNegated);
  if (asWritten && gapBetween(asWritten, wanted, flags, target)?.isEmpty) return { text: asWritten };

  const isOpposite = node.type === 'CharacterSet' && node.kind !== 'any' && node.negate;
  const fitted = isOpposite
    ? fittedMember(
        { ...node, negate: false, raw: node.raw.replace(/\w/, (letter) => letter.toLowerCase()) },
        regex,
        target,
      )
    : joined(members.map((member) => fittedMember(member, regex, target)));
  const excludes = isNegated || isOpposite;
  const rest = wanted.complement(flags.isBytes ? 0xff : MAX_CODE_POINT);
  const gap = fitted ? gapBetween(classText(fitted, excludes), wanted, flags, target) : undefined;
  const added = gap && rangesText(gap.intersect(excludes ? rest : wanted), target);
  const [listed, unlisted] = [listOf(wanted, target), listOf(rest, target)];
  const exactOnly = [
    fitted && added && classText(fitted + added, excludes),
    listed && classText(listed, false),
    unlisted && classText(unlisted, true),
  ].sort((a, b) => (a?.length ?? 0) - (b?.length ?? 0));
  const guesses = [asWritten, fitted && classText(fitted, excludes)];
  const exact = [...target.printer.idioms, guesses[1], ...exactOnly].find(
    (text) => text && gapBetween(text, wanted, flags, target)?.isEmpty,
  );
  if (exact) return { text: exact };
  const near = closest([...guesses, standInFor(node, target.printer.nearClasses)], wanted, flags, target);
  return near && { text: near.text, difference: differenceOf(node, near.gap, wanted, target) };
}

function fittedMember(node: ClassPart, regex: Regex, target: Target): string | undefined {
  const wanted = setOf(node, regex);
  if (!wanted || (node.type === 'CharacterSet' && node.kind === 'any')) return undefined;
  const isListed = node.type === 'Character' || node.type === 'CharacterClassRange';
  if (isListed && target.ignoreCase === modeAt(node, regex.flags).ignoreCase) return plainMember(node, target);
  const guesses = [plainMember(node, target), standInFor(node, target.printer.standIns), listOf(wanted, target)];
  const classes = guesses.map((text) => text && `[${text}]`);
  return closest(classes, wanted, regex.flags, target)?.text.slice(1, -1);
}

function closest(
  texts: readonly (string | undefined)[],
  wanted: CharSet,
  flags: Flags,
  target: Target,
): { text: string; gap: CharSet } | undefined {
  return texts
    .flatMap((text) => {
      const gap = text && gapBetween(text, wanted, flags, target);
      return text && gap ? { text, gap } : [];
    })
    .sort((a, b) => a.gap.size - b.gap.size)[0];
}

/** The characters on which a spelling and a set disagree. Undefined where the spelling is not one character. */
export function gapBetween(text: string, wanted: CharSet, { isBytes }: Flags, target: Target): CharSet | undefined {
  const regex = tryParse(text, keyOfTarget(target));
  const [node, another] = regex?.pattern.alternatives[0]?.elements ?? [];
  const found = regex && !another ? charactersOf(node, regex.flags) : undefined;
  if (!regex || !found) return undefined;
  const written = isBytes ? found.intersect(CharSet.range(0, 0xff)) : asCodePoints(found, regex.flags);
  return counted(written.subtract(wanted).union(wanted.subtract(written)), target);
}

export function setOf(node: ClassPart, { flags }: Regex): CharSet | undefined {
  const contents = classContents(node, flags, modeAt(node, flags));
  return contents?.strings.length === 0 ? asCodePoints(contents.characters, flags) : undefined;
}

/** A class that takes every half of a pair stands for the pairs. surrogate-pairs.ts says where that is not the same. */
function asCodePoints(set: CharSet, flags: Flags): CharSet {
  return readsUnits(flags) && SURROGATES.isSubsetOf(set) ? set.union(ASTRAL) : set;
}

function counted(set: CharSet, { tolerated }: Target): CharSet {
  return tolerated ? set.subtract(tolerated) : set;
}

function listOf(set: CharSet, target: Target): string | undefined {
  return rangesText(counted(set, target), target);
}

function joined(texts: readonly (string | undefined)[]): string | undefined {
  return texts.includes(undefined) ? undefined : texts.join('');
}

function differenceOf(node: ClassPart, gap: CharSet, wanted: CharSet, target: Target): Difference {
  const { name } = target.dialect;
  const character = readableCharacter(gap);
  const value = character.codePointAt(0) ?? 0;
  const shown = isInvisible(value) ? codePointLabel(value) : `${quote(character)} (${codePointLabel(value)})`;
  const property = nodesOf(node).find((each) => each.type === 'CharacterSet' && each.kind === 'property');
  const verb = wanted.has(value) ? 'does not match' : 'also matches';
  const more = gap.size > 1 ? `, one of ${gap.size.toLocaleString('en-US')} characters that differ` : '';
  const message =
    property && !tryParse(property.raw, keyOfTarget(target))
      ? `${name} has no ${excerpt(property.raw)}, and what stands for it is right only for common characters.`
      : `In ${name}, ${excerpt(node.raw)} ${verb} ${shown}${more}.`;
  return { message, characters: gap };
}
