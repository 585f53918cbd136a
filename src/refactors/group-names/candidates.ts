// The names that each group could have, from every source, with the best evidence first.
import type { Regex } from '../../regex/regex';
import { allTerms, type TermOf } from '../../regex/terms/term';
import {
  isPunctuation,
  nameOfCharacters,
  nameOfForm,
  nameOfPunctuation,
  nameOfVocabulary,
  nameOfWord,
} from './from-contents';
import { nameInFormat } from './from-formats';
import { nameAfterTime, nameOfKind, namesInRecord } from './from-library';
import { labelBefore, nameInSyntax, nameOfPlace, nameOfRole } from './from-surroundings';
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
  const startsWithTime = /^(?:date|time)/.test(inFormats[0]?.name ?? (parts[0] && nameOfKind(parts[0])) ?? '');

  return captures.map((_, index) => {
    const number = index + 1;
    const [part, outline, inFormat] = [parts[index], outlines[index], inFormats[index]];
    const inCode = code.namesOf(number);
    const [own, hinted] = [true, false].map((wanted) =>
      candidate('code', inCode.find(({ isOwn }) => isOwn === wanted)?.name),
    );
    if (!part || !outline || !inFormat) return { number, candidates: [own, hinted] };

    const hasValue = !isPunctuation(part);
    const ofValue = (name: string | undefined): Candidate | undefined =>
      candidate('pattern', hasValue ? name : undefined);
    const isOutermost = outline.values.every(({ groups }) => groups.indexOf(number) <= 0);
    const isRead = code.isRead(number);
    const isOnlyNumber = count > 1 && part.isInteger && parts.filter((other) => other?.isNumber).length === 1;
    const candidates = [
      own,
      ofValue(inWhole[index]),
      ofValue(inFormat.name),
      ofValue(nameInSyntax(outline, part, regex.source) ?? labelBefore(outline, part, regex.source)),
      ofValue(nameOfVocabulary(part, outline) ?? nameOfKind(part)),
      candidate('code', isAlone && (isAllThatVaries(outline) || (isRead && hasValue)) ? subject : undefined),
      ofValue(nameOfWord(part, inFormat.detail, regex.source) ?? nameOfForm(part, inFormat.detail)),
      hinted,
      ofValue((startsWithTime ? nameAfterTime(part, outline) : undefined) ?? nameOfRole(outline, part)),
      candidate('code', subject && isOnlyNumber ? joined(subject, 'number') : undefined),
      candidate('pattern', hasValue ? nameOfCharacters(part) : nameOfPunctuation(part, outline)),
      ofValue(isOutermost ? nameOfPlace(outline) : undefined),
    ];
    return { number, candidates, outline, part };
  });
}

function candidate(origin: Candidate['origin'], name: string | undefined): Candidate | undefined {
  return name ? { name, origin } : undefined;
}

/** The regex's name then says what the group is. */
function isAllThatVaries({ before, inside, after }: Outline): boolean {
  return inside.includes('…') ? !(before + after).includes('…') : /^[⊢⊣ ]*$/.test(before + after);
}
