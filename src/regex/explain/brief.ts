// Any part of a pattern as one phrase, with its readings in words. The outline and the summary are made of these.
import { listOf } from '../../text/quoting';
import type { CharSet } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { charactersOf, type ClassPart } from '../syntax/class-contents';
import { displaySource, holeIn } from '../syntax/holes';
import { type Container, isCharacterLike, isLookaround } from '../syntax/tree';
import { counted, type Noun, withoutQuoted } from './characters';
import { classNoun } from './classes';
import { type ExplainContext, knownName } from './context';
import { runText } from './literal-runs';
import { type Describer, meaningText } from './meaning-text';
import {
  amountOf,
  conditionOf,
  isOptional,
  lookaroundCondition,
  modifierEffects,
  positionOf,
  referenceOf,
  timesOf,
} from './phrases';
import { contentsOf } from './readings/lists';
import { meaningOfChoice, type Part, partsOf } from './readings/parts';
import type { Elements, Meaning } from './readings/reading';
import { setNoun } from './set-nouns';
import { alwaysSkips, isNegation } from './surroundings';

const MAX_ALTERNATIVES_LISTED = 6;

type Omission = 'optional spaces' | 'some exceptions';

export class Brief implements Describer {
  /** What terse phrases have left out so far. */
  readonly omissions = new Set<Omission>();

  /** With `isTerse`, a named group is its name alone, and optional white space and negative lookarounds are left out. */
  constructor(
    private readonly context: ExplainContext,
    private readonly isTerse = false,
  ) {}

  ofMeaning(meaning: Meaning): string {
    return meaningText(meaning, this);
  }

  ofElements(elements: Elements): string {
    return inOrder(this.ofParts(partsOf(elements, this.context)));
  }

  ofParts(parts: readonly Part[]): string[] {
    const essential = parts.filter((part) => !this.isTerse || omissionOf(part) === undefined);
    const kept = essential.length > 0 ? essential : parts;
    for (const omission of kept.length < parts.length ? parts.map(omissionOf) : [])
      if (omission) this.omissions.add(omission);
    const texts = kept.flatMap((part, index) => {
      if (endsAt(kept[index - 1], part, this.context)) return [];
      const text = this.ofPart(part, kept.length > 1);
      return endsAt(part, kept[index + 1], this.context)
        ? text.replace(' up to the ', ' through the ').replace(/ \(lazy\)$/, '')
        : text;
    });
    // `a[.]b` is one text.
    return texts.reduce<string[]>((joined, text) => {
      const previous = joined.at(-1) ?? '';
      const areLiteral = kept.length === parts.length && [previous, text].every((each) => /^"[^"]+"$/.test(each));
      return areLiteral ? joined.with(-1, previous.slice(0, -1) + text.slice(1)) : [...joined, text];
    }, []);
  }

  /** The alternatives, with those that are a few words each taken apart. */
  ofChoice(node: Container, describe = (elements: Elements): string => this.ofElements(elements)): string {
    const { alternatives } = node;
    const meaning = alternatives.length > 1 ? meaningOfChoice(node, this.context) : undefined;
    if (meaning) return this.ofMeaning(meaning);
    const plainest = alternatives.filter(({ elements }) => elements.every(({ type }) => type === 'Character'));
    const examples = (plainest.length > 1 ? plainest : alternatives).slice(0, 3);
    const listed = alternatives.length > MAX_ALTERNATIVES_LISTED ? examples : alternatives;
    const texts = listed.flatMap(({ elements }) => {
      const [part, more] = partsOf(elements, this.context);
      const words =
        part && !more && 'meaning' in part && part.meaning.kind === 'words' ? part.meaning.words : undefined;
      return words?.map((word) => this.ofMeaning({ kind: 'words', words: [word] })) ?? describe(elements);
    });
    const list = texts.some(isCompound) ? texts.join('; or ') : listOf(texts, 'or');
    return listed === alternatives ? list : `one of ${alternatives.length} alternatives, such as ${list}`;
  }

  ofSet(set: CharSet): Noun {
    const { regex } = this.context;
    const node = regex.nodes.find((each) => isCharacterLike(each) && charactersOf(each, regex.flags)?.key === set.key);
    const other = { one: 'a character of a class', many: 'characters of a class' };
    return node && isCharacterLike(node) ? this.ofClass(node) : (this.nounFor(set, regex.source) ?? other);
  }

  private nounFor(set: CharSet, written: string): Noun | undefined {
    return setNoun(set, this.context.regex.flags, written);
  }

  ofClass(node: ClassPart & AST.Node): Noun {
    const { regex, holes } = this.context;
    if (node.raw === '.' && node.type === 'CharacterSet') return { one: 'a character', many: 'characters' };
    const isPlain = (node.type === 'CharacterClass' && !/\\p/i.test(node.raw)) || node.raw === '\\s';
    const set = isPlain && !holeIn(holes, node) ? charactersOf(node, regex.flags) : undefined;
    const { one, many } = (set && this.nounFor(set, node.raw)) ?? classNoun(node, this.context);
    const short = (text: string): string => text.replace(/ \(U\+[\dA-FU+–]+\)/g, '');
    return { one: short(one), many: short(many) };
  }

  private ofPart(part: Part, hasNeighbours: boolean): string {
    const { context } = this;
    if ('meaning' in part) {
      const text = this.ofMeaning(part.meaning);
      return hasNeighbours && part.meaning.kind === 'list' ? bracketed(text) : text;
    }
    if ('text' in part) return runText(part);
    if (part.type === 'Quantifier') return this.ofQuantifier(part) + (part.possessive ? ' (possessive)' : '');
    if (isLookaround(part)) return `${lookaroundCondition(part)} ${bracketed(this.ofChoice(part))}`;
    if (part.type === 'Assertion') return positionOf(part, context);
    if (part.type === 'Backreference') return referenceOf(part, context);
    if ('alternatives' in part) return this.ofGroup(part, hasNeighbours);
    const hole = part.type === 'Character' ? holeIn(context.holes, part) : undefined;
    return hole ? displaySource(context.regex.source, context.holes, hole) : this.ofClass(part).one;
  }

  private ofGroup(group: AST.AnyGroup, hasNeighbours: boolean): string {
    const name = group.type === 'CapturingGroup' ? knownName(group, this.context) : undefined;
    if (name !== undefined && this.isTerse) return name;
    if (group.type === 'Conditional') {
      const [yes, no] = group.alternatives.map(({ elements }) => bracketed(this.ofElements(elements)));
      return `(${yes ?? ''} if ${conditionOf(group.condition, this.context)}${no === undefined ? '' : `, else ${no}`})`;
    }
    const contents = this.ofChoice(group);
    if (group.type === 'AtomicGroup') return `${bracketed(contents)} (atomic)`;
    if (name !== undefined) return `${name} (${contents})`;
    if (group.type === 'Group' && group.modifiers) return `${bracketed(contents)} ${modifierEffects(group.modifiers)}`;
    return hasNeighbours && /; or |, each /.test(contents) ? `(${contents})` : contents;
  }

  private ofQuantifier(node: AST.Quantifier): string {
    const { element, min, max } = node;
    if (alwaysSkips(node, this.context.regex.flags)) return 'nothing';
    const isClass = isCharacterLike(element) && !holeIn(this.context.holes, element);
    if (!isClass || max === 1) {
      const text = this.ofPart(element, false);
      const grouped = isClass ? text : bracketed(text);
      return isOptional(node) ? `optionally ${grouped}` : `${grouped} ${timesOf(node, this.context)}`;
    }
    const noun = this.ofClass(element);
    const { many } = noun;
    const isOpen = max === Infinity && min <= 1 && !holeIn(this.context.holes, node);
    if (isOpen && !many.startsWith('of ')) return min === 0 ? `optional ${many}` : many;
    return counted(amountOf(node, this.context), noun);
  }
}

function omissionOf(part: Part): Omission | undefined {
  if (!('raw' in part)) return undefined;
  if (/^(?:\\s| )[*?]$/.test(part.raw)) return 'optional spaces';
  return isNegation(part) ? 'some exceptions' : undefined;
}

/** Whether a part is a stretch of text that the next part ends, so that one phrase can tell of both. */
function endsAt(part: Part | undefined, next: Part | undefined, context: ExplainContext): boolean {
  const isUnnamed = part && 'type' in part && part.type === 'CapturingGroup' && part.name === null;
  const [inner, more] = isUnnamed && part.alternatives.length === 1 ? partsOf(contentsOf([part]), context) : [part];
  const limit = inner && !more && 'meaning' in inner && inner.meaning.kind === 'stretch' ? inner.meaning.limit : [];
  return next !== undefined && limit[0]?.start === next.start && limit.at(-1)?.end === next.end;
}

/** Whether a phrase has several steps or choices of its own. What is quoted or bracketed does not count. */
function isCompound(text: string): boolean {
  return /, |; | or /.test(withoutQuoted(text).replace(/\([^()]*\)| or (?:more|double|\d)/g, ''));
}

export function bracketed(text: string): string {
  return isCompound(text) ? `(${text})` : text;
}

export function inOrder(texts: readonly string[]): string {
  return texts.length === 0 ? 'nothing' : texts.join(texts.some(isCompound) ? ', then ' : ', ');
}
