// All that decides how a pattern's text is read and run, as plain data.

export const DIALECT_IDS = ['javascript', 'python'] as const;

export type DialectId = (typeof DIALECT_IDS)[number];

/** For a list of dialects, which should not load them. */
export const DIALECT_NAMES: Readonly<Record<DialectId, string>> = { javascript: 'JavaScript', python: 'Python' };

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

// The marks are Unicode's noncharacters, which are set aside for a program's own use. They are no letters, so code that
// adds or removes `g`, `i`, `m`, `s` or `y` works on either dialect's text.
const STR = '\ufdd0';
const BYTES = '\ufdd1';
const TO_THE_END = '\ufdd2';

/** The key as a text that travels wherever JavaScript's flags do. */
export function textOfKey({ letters, isBytes, call, findsAll }: FlagKey): string {
  if (!call) return letters;
  const calling = { search: '', match: 'y', fullmatch: `y${TO_THE_END}` }[call];
  return lettersIn(letters) + (findsAll ? 'g' : '') + calling + (isBytes ? BYTES : STR);
}

export function keyOf(text: string | FlagKey): FlagKey {
  if (typeof text !== 'string') return text;
  const isBytes = text.endsWith(BYTES);
  if (!isBytes && !text.endsWith(STR)) return { dialect: 'javascript', letters: text };
  const call = text.includes(TO_THE_END) ? 'fullmatch' : text.includes('y') ? 'match' : 'search';
  return { dialect: 'python', letters: lettersIn(text), isBytes, call, findsAll: text.includes('g') };
}

function lettersIn(text: string): string {
  return Array.from('aiLmsx', (letter) => (text.includes(letter) ? letter : '')).join('');
}
