// All that decides how a pattern's text is read and run, as plain data.

export const DIALECT_IDS = ['javascript', 'python', 'python-regex', 'go', 'java', 'php'] as const;

export type DialectId = (typeof DIALECT_IDS)[number];

/** For a list of dialects, which should not load them. */
export const DIALECT_NAMES: Readonly<Record<DialectId, string>> = {
  javascript: 'JavaScript',
  python: 'Python',
  'python-regex': 'Python (regex)',
  go: 'Go',
  java: 'Java',
  php: 'PHP',
};

/** The language in whose code each is written. A language goes by the name of its main dialect. */
export const HOST_LANGUAGES = {
  javascript: 'javascript',
  python: 'python',
  'python-regex': 'python',
  go: 'go',
  java: 'java',
  php: 'php',
} as const satisfies Readonly<Record<DialectId, DialectId>>;

export type HostLanguage = (typeof HOST_LANGUAGES)[DialectId];

export const CALLS = ['search', 'match', 'fullmatch'] as const;

/** Finds the pattern anywhere, at the start, or as the whole text. */
export type Call = (typeof CALLS)[number];

export interface FlagKey {
  readonly dialect: DialectId;
  /** Those that the pattern sets itself, as with `(?i)`, are not among them. */
  readonly letters: string;
  readonly isBytes?: boolean;
  /** Absent in a dialect whose flags say how it is run, as `g` and `y` do. */
  readonly call?: Call;
  /** Whether the call goes on after a match. */
  readonly findsAll?: boolean;
}

/** JavaScript's flags may be given as their letters alone, as a RegExp has them. */
export type RegexFlags = string | FlagKey;

export function keyOf(flags: RegexFlags): FlagKey {
  return typeof flags === 'string' ? { dialect: 'javascript', letters: flags } : flags;
}

/** As flags are sent and stored. */
export function shortestForm(key: FlagKey): RegexFlags {
  return key.dialect === 'javascript' ? key.letters : key;
}

/** Equal for equal flags. Keys are objects, so `===` does not tell. */
export function identityOf(flags: RegexFlags): string {
  const { dialect, letters, isBytes = false, call = 'search', findsAll = false } = keyOf(flags);
  return [dialect, letters, isBytes, call, findsAll].join();
}

export function areSameFlags(a: RegexFlags, b: RegexFlags): boolean {
  return identityOf(a) === identityOf(b);
}
