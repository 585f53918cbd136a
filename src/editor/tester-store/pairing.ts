// Which regex of a file is which, after edits that nobody has watched.
import { createHash } from 'node:crypto';
import type { RegexPlace } from '../../tester/messages';

/** What a regex is known by: the fields of its `RegexPlace`, the long ones as hashes. */
export interface Traits {
  readonly pattern: string;
  readonly name: string | undefined;
  /** Empty for a regex that only the page has told of. */
  readonly code: string;
  readonly around: string;
  readonly line: number;
}

/** A spare is a regex as it was before a guess took it for another. It gets its text back if the guess was wrong. */
export const STATUSES = ['present', 'gone', 'spare'] as const;

export interface KnownRegex extends Traits {
  readonly status: (typeof STATUSES)[number];
  /** Given when the tester first takes it. */
  id?: string;
  /** The file with its text, which others may share until one of them gets a new text. */
  text?: string;
}

type Step = readonly [among: KnownRegex['status'], same: readonly (keyof Traits)[], isGuess?: 'guess'];

/** The best evidence first. Each step pairs what those before it have left. */
const STEPS: readonly Step[] = [
  ['present', ['pattern', 'code', 'around']],
  ['gone', ['pattern', 'code', 'around']],
  ['present', ['pattern', 'name']],
  ['gone', ['pattern', 'name']],
  ['present', ['pattern', 'code']],
  ['gone', ['pattern', 'code']],
  ['present', ['code', 'around']],
  ['spare', ['pattern', 'code']],
  ['present', ['name'], 'guess'],
  ['present', ['code'], 'guess'],
  ['present', ['pattern'], 'guess'],
  ['gone', ['pattern', 'line'], 'guess'],
  ['gone', ['pattern'], 'guess'],
  ['spare', ['pattern'], 'guess'],
  ['gone', ['name'], 'guess'],
  ['gone', ['code', 'around'], 'guess'],
  ['present', ['line'], 'guess'],
];

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 12);
}

/** The flags of a regex in a file, as they go into hashes. Stored hashes cannot be made anew, so this must never change. */
export function hashedFlags(flags: RegexPlace['flags']): string {
  return typeof flags === 'string' ? flags : flags.letters + (flags.isBytes ? '\ufdd1' : '\ufdd0');
}

export function traitsOf({ source, flags, name, code, around, line }: Omit<RegexPlace, 'written'>): Traits {
  return { pattern: hashOf(`${hashedFlags(flags)}/${source}`), name, code: hashOf(code), around: hashOf(around), line };
}

function grouped<T>(items: Iterable<T>, keyOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export interface Pairing {
  /** For each regex of now, the one that it was. */
  readonly earlier: ReadonlyMap<Traits, KnownRegex>;
  readonly guessed: ReadonlySet<Traits>;
  /** Those that were not found, and new spares. The latest come first. */
  readonly left: readonly KnownRegex[];
}

export function paired(known: readonly KnownRegex[], now: readonly Traits[]): Pairing {
  const earlier = new Map<Traits, KnownRegex>();
  const guessed = new Set<Traits>();
  const left = new Set(known);
  const spares: KnownRegex[] = [];
  for (const [among, same, isGuess] of STEPS) {
    const keyOf = (traits: Traits): string | undefined =>
      same.every((trait) => traits[trait] !== undefined) ? same.map((trait) => traits[trait]).join('/') : undefined;
    const candidates = grouped([...spares, ...left], (each) =>
      each.status === among && left.has(each) ? keyOf(each) : undefined,
    );
    for (const [key, group] of grouped(now, (each) => (earlier.has(each) ? undefined : keyOf(each)))) {
      const olds = candidates.get(key) ?? [];
      // Among equals only the order decides, and that says little once their number has changed.
      const isSure = !isGuess && olds.length === group.length;
      for (const [index, traits] of group.entries()) {
        const old = olds[index];
        if (!old) break;
        earlier.set(traits, old);
        left.delete(old);
        if (isGuess) guessed.add(traits);
        const isAllKnownAlike = old.code === '' && old.pattern === traits.pattern;
        if (isSure || isAllKnownAlike || old.text === undefined || among === 'spare') continue;
        const spare: KnownRegex = { ...old, status: 'spare', id: undefined };
        spares.push(spare);
        left.add(spare);
      }
    }
  }
  return { earlier, guessed, left: [...new Set([...spares.filter((spare) => left.has(spare)), ...left])] };
}
