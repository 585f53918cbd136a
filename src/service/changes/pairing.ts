// Which regex is which, before and after a change. The pairs with the best evidence are taken first.
import { type Call, HOST_LANGUAGES } from '../../regex/flag-key';
import { likenessOfSurroundings } from './surroundings';
import type { Version } from './versions';

/** What may have changed in one file. */
export interface FileVersions {
  readonly before: readonly Version[];
  readonly after: readonly Version[];
}

/** One side is absent for a regex that was added or removed. */
export interface Pair {
  readonly before?: Version;
  readonly after?: Version;
}

/** What each sign adds to the evidence. Surroundings that are just alike add 1. */
const WEIGHTS = {
  samePattern: 1.3,
  /** Among copies of a line, the one that is still the same is the old one, wherever the others were put. */
  samePatternInFile: 1.8,
  /** Times the likeness. Two short patterns are often alike by chance. */
  longPattern: 0.85,
  shortPattern: 0.6,
  /** Times the share of the patterns' words that both have. */
  words: 0.4,
  sameFile: 0.15,
  /** Between the same words, where no other regex is. */
  ownPlace: 1.5,
  /** Under the same heading in the same file. */
  ownName: 1.7,
  sameName: 0.3,
  otherName: -0.1,
};
const ENOUGH = 0.8;
const LONG_PATTERN = 20;
const WORD = /(?<!\\)\p{L}{4,}/gu;
/** Beyond this, a regex is weighed only against those near its place in the file, and against its equals. */
const MAX_WEIGHINGS = 250_000;
const NEIGHBOURS = 25;

interface Candidate {
  readonly version: Version;
  readonly file: FileVersions;
  /** From 0 to 1, among its file's. */
  readonly position: number;
  readonly hasOwnName: boolean;
  readonly pairsOfCharacters: ReadonlySet<string>;
  readonly words: ReadonlySet<string>;
}

/** Those that differ, in the order of the files and of their lines. A regex that has only moved is left out. */
export function changedPairs(files: readonly FileVersions[]): Pair[] {
  const [olds, news] = [candidatesIn(files, 'before'), candidatesIn(files, 'after')];
  const isSmall = olds.length * news.length <= MAX_WEIGHINGS;
  const weighed = news.flatMap((fresh) =>
    olds.flatMap((old) => {
      const evidence = isSmall || isObvious(old, fresh) ? evidenceFor(old, fresh) : 0;
      return evidence >= ENOUGH ? { old, fresh, evidence, distance: Math.abs(old.position - fresh.position) } : [];
    }),
  );
  const earlier = new Map<Version, Version>();
  const taken = new Set<Version>();
  for (const { old, fresh } of weighed.sort((a, b) => b.evidence - a.evidence || a.distance - b.distance)) {
    if (earlier.has(fresh.version) || taken.has(old.version)) continue;
    earlier.set(fresh.version, old.version);
    taken.add(old.version);
  }
  return files
    .flatMap((file): Pair[] => [
      ...file.after.map((after) => ({ before: earlier.get(after), after })),
      ...file.before.flatMap((before) => (taken.has(before) ? [] : { before })),
    ])
    .filter(isChange);
}

/** A call that has gone and one that has come, as where `re.search` becomes `re.match`. */
export function replacedCall(before: Version, after: Version): readonly [Call, Call] | undefined {
  const gone = before.seenCalls.find((call) => !after.calls.includes(call));
  const come = after.seenCalls.find((call) => !before.calls.includes(call));
  return gone && come && [gone, come];
}

/** Of a pattern that comes wholly at run time, only the flags can be seen to change. */
function isChange({ before, after }: Pair): boolean {
  const showsText = [before, after].some((version) => version?.parts.length);
  if (!before || !after) return showsText;
  if (!showsText) return before.key.letters !== after.key.letters;
  return before.identity !== after.identity || replacedCall(before, after) !== undefined;
}

function candidatesIn(files: readonly FileVersions[], side: keyof FileVersions): Candidate[] {
  return files.flatMap((file) => {
    const fullNameOf = ({ heading, report }: Version): string => `${heading}\n${report.name ?? ''}`;
    const names = file[side].map(fullNameOf);
    return file[side].map((version, index) => {
      const pattern = `\n${version.testableSource}\n`;
      return {
        version,
        file,
        position: index / names.length,
        hasOwnName: names.indexOf(fullNameOf(version)) === names.lastIndexOf(fullNameOf(version)),
        pairsOfCharacters: new Set(Array.from({ length: pattern.length - 1 }, (_, at) => pattern.slice(at, at + 2))),
        words: new Set(pattern.match(WORD)),
      };
    });
  });
}

function isObvious(old: Candidate, fresh: Candidate): boolean {
  const { name } = old.version.report;
  if (old.version.identity === fresh.version.identity) return true;
  if (name !== undefined && old.hasOwnName && name === fresh.version.report.name) return true;
  return old.file === fresh.file && Math.abs(old.position - fresh.position) * old.file.before.length <= NEIGHBOURS;
}

function evidenceFor(old: Candidate, fresh: Candidate): number {
  const [before, after] = [old.version, fresh.version];
  // The two dialects of Python are one language, but a regex does not change into another's.
  if (HOST_LANGUAGES[before.key.dialect] !== HOST_LANGUAGES[after.key.dialect]) return 0;
  const isInPlace = before.place !== undefined && before.place === after.place;
  return (
    likenessOfSurroundings(before.surroundings, after.surroundings) +
    evidenceOfPatterns(old, fresh) +
    evidenceOfNames(old, fresh) +
    (old.file === fresh.file ? WEIGHTS.sameFile + (isInPlace ? WEIGHTS.ownPlace : 0) : 0)
  );
}

function evidenceOfPatterns(old: Candidate, fresh: Candidate): number {
  if (old.version.identity === fresh.version.identity)
    return old.file === fresh.file ? WEIGHTS.samePatternInFile : WEIGHTS.samePattern;
  const isLong = Math.min(old.pairsOfCharacters.size, fresh.pairsOfCharacters.size) >= LONG_PATTERN;
  return (
    likenessOf(old.pairsOfCharacters, fresh.pairsOfCharacters) * (isLong ? WEIGHTS.longPattern : WEIGHTS.shortPattern) +
    likenessOf(old.words, fresh.words) * WEIGHTS.words
  );
}

/** Dice's coefficient. */
function likenessOf(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let shared = 0;
  for (const each of one) if (other.has(each)) shared++;
  return shared && (2 * shared) / (one.size + other.size);
}

function evidenceOfNames(old: Candidate, fresh: Candidate): number {
  const [before, after] = [old.version, fresh.version];
  if (before.report.name === undefined || after.report.name === undefined) return 0;
  if (before.report.name !== after.report.name) return WEIGHTS.otherName;
  const isOwn = old.hasOwnName && fresh.hasOwnName && old.file === fresh.file && before.heading === after.heading;
  return isOwn ? WEIGHTS.ownName : WEIGHTS.sameName;
}
