// The names that each group could have, from every source, with the best evidence first.
import type { Regex } from '../../regex/regex';
import { holdsPlaceholder } from '../../regex/syntax/holes';
import { allTerms, type TermOf } from '../../regex/terms/term';
import { agrees } from './agreement';
import { withContestsSettled } from './contests';
import {
  isPunctuation,
  nameOfCharacters,
  nameOfForm,
  nameOfPunctuation,
  nameOfVocabulary,
  nameOfWord,
} from './from-contents';
import { nameInFormat } from './from-formats';
import { nameOfKind, namesInRecord } from './from-library';
import { namesInLog } from './from-log';
import { elementAround, followsKey, labelBefore, nameOfPlace, namesInSyntax, namesOfRole } from './from-surroundings';
import { namesInUrl } from './from-url';
import { type Outline, outlineOf } from './outline';
import { Part } from './part';
import { joined } from './words';

/** Each group's outline costs work in proportion to the pattern. Past this product, names come from the code alone. */
const MAX_GROUPS_TIMES_TERMS = 30_000;
const MAX_GROUPS = 60;

export interface Candidate {
  readonly name: string;
  readonly origin: 'code' | 'pattern';
  /** True where only the text beside the group, or its own, suggests it. Another group may then fit it better. */
  readonly isContestable?: boolean;
}

export interface Group {
  readonly number: number;
  /** Each position is one kind of evidence, the same for all groups. */
  readonly candidates: readonly (Candidate | undefined)[];
  readonly outline?: Outline;
  readonly part?: Part;
}

export interface CodeName {
  readonly name: string;
  /** False for a vague name, and for one of something that the text is only passed to or compared with. */
  readonly isOwn: boolean;
}

/** What the code around a regex says of its groups, in any language. */
export interface CodeEvidence {
  /** The regex as its author reads it. */
  readonly regex: Regex;
  /** What tells it from the others in its file. */
  readonly qualifier?: string;
  /** The words in the names near the regex, with spaces between. */
  readonly topic: string;
  /** What the name of the regex says that it matches. */
  readonly subject: string | undefined;
  namesOf(group: number): readonly CodeName[];
  isRead(group: number): boolean;
}

export function candidatesFor(regex: Regex, code: CodeEvidence): Group[] {
  const terms = allTerms(regex.lowering.root);
  const count = regex.groups.length;
  const isSmall = count <= MAX_GROUPS && count * terms.length <= MAX_GROUPS_TIMES_TERMS;
  const captures = regex.groups.map((_, index) =>
    terms.find((term): term is TermOf<'capture'> => isSmall && term.kind === 'capture' && term.group === index + 1),
  );
  const parts = captures.map((capture) => capture && new Part(capture.body, regex));
  const outlines = captures.map((capture) => capture && outlineOf(regex, capture, 'groups'));
  const hasSlashes = outlines.some((each) => each && /:…? ?\/\/|^⊢?\/\/…/.test(each.before + each.inside + each.after));
  const inWhole = hasSlashes ? namesInUrl(regex) : isSmall ? namesInRecord(regex, parts) : [];
  const { topic, subject } = code;
  const isAlone = count === 1 && regex.lowering.root.kind !== 'choice';
  const inFormats = captures.map((capture, index) => {
    const outline = outlines[index];
    if (!capture || !outline) return undefined;
    const detail = outlineOf(regex, capture, 'characters');
    return { detail, name: nameInFormat(index + 1, outline, topic) ?? nameInFormat(index + 1, detail, topic) };
  });
  const holders = parts.map((part, index) => {
    const outline = outlines[index];
    return part && outline && { part, outline };
  });
  const inLog = namesInLog(holders, inFormats[0]?.name ?? (parts[0] && nameOfKind(parts[0])));

  const groups = captures.map((_, index): Group => {
    const number = index + 1;
    const [part, outline, inFormat] = [parts[index], outlines[index], inFormats[index]];
    const inCode = code.namesOf(number);
    const [own, hinted] = [true, false].map((wanted) =>
      candidate('code', inCode.find(({ isOwn }) => isOwn === wanted)?.name),
    );
    if (!part || !outline || !inFormat) return { number, candidates: [own, hinted] };

    const hasValue = !isPunctuation(part);
    // Every guess passes here. What the author has spelt out, in the pattern or the code, is no guess.
    const agreeing = (...names: (string | undefined)[]): Candidate | undefined =>
      candidate(
        'pattern',
        names.find((name) => name && agrees(name, { part, outline })),
      );
    const placed = (name: string | undefined): Candidate | undefined => (hasValue ? agreeing(name) : undefined);
    const guessed = (...names: (string | undefined)[]): Candidate | undefined => {
      const guess = hasValue ? agreeing(...names) : undefined;
      return guess && { ...guess, isContestable: true };
    };
    const spelt = (name: string | undefined): Candidate | undefined =>
      candidate('pattern', hasValue ? name : undefined);
    const label = labelBefore(outline, part, regex.source);
    // What a hole accepts is not known.
    const isKnown = !holdsPlaceholder(regex.groups[index]?.raw ?? '');
    const isOutermost = outline.values.every(({ groups }) => groups.indexOf(number) <= 0);
    const isRead = code.isRead(number);
    const isOnlyNumber = count > 1 && part.isInteger && parts.filter((other) => other?.isNumber).length === 1;
    const candidates = [
      own,
      placed(inWhole[index]),
      placed(inFormat.name),
      guessed(...namesInSyntax(outline, part)) ??
        spelt(elementAround(outline, regex.source)) ??
        (followsKey(outline) ? spelt : guessed)(label),
      guessed(nameOfVocabulary(part, outline), nameOfKind(part)),
      candidate('code', isAlone && (isAllThatVaries(outline) || (isRead && hasValue)) ? subject : undefined),
      spelt(nameOfWord(part, inFormat.detail, regex.source)) ?? guessed(nameOfForm(part, inFormat.detail)),
      hinted,
      guessed(inLog[index], ...namesOfRole(outline, part)),
      candidate('code', subject && isOnlyNumber ? joined(subject, 'number') : undefined),
      isKnown ? agreeing(hasValue ? nameOfCharacters(part) : nameOfPunctuation(part, outline)) : undefined,
      placed(isOutermost ? nameOfPlace(outline) : undefined),
    ];
    return { number, candidates, outline, part };
  });
  return withContestsSettled(groups, regex);
}

function candidate(origin: Candidate['origin'], name: string | undefined): Candidate | undefined {
  return name ? { name, origin } : undefined;
}

/** The regex's name then says what the group is. */
function isAllThatVaries({ before, inside, after }: Outline): boolean {
  return inside.includes('…') ? !(before + after).includes('…') : /^[⊢⊣ ]*$/.test(before + after);
}
