// Python's flags, and the call that runs the pattern, as a text that travels wherever JavaScript's flags do.

export type PythonCall = 'search' | 'match' | 'fullmatch';

export interface PythonFlags {
  /** Of `PYTHON_FLAG_LETTERS`. Those that the pattern sets itself, as with `(?i)`, are not among them. */
  readonly letters: string;
  readonly isBytes: boolean;
  readonly call: PythonCall;
  /** Whether the search goes on after a match, as in `sub`, `split`, `findall` and `finditer`. */
  readonly findsAll?: boolean;
}

export const PYTHON_FLAG_LETTERS = 'aiLmsx';

// The marks are Unicode's noncharacters, which are set aside for a program's own use. They are no letters, so code that
// adds or removes `g`, `i`, `m`, `s` or `y` works on either dialect's text.
const STR = '\ufdd0';
const BYTES = '\ufdd1';
const TO_THE_END = '\ufdd2';

export function pythonFlagText({ letters, isBytes, call, findsAll }: PythonFlags): string {
  const calling = { search: '', match: 'y', fullmatch: `y${TO_THE_END}` }[call];
  return lettersIn(letters) + (findsAll ? 'g' : '') + calling + (isBytes ? BYTES : STR);
}

/** Undefined for JavaScript's flags. */
export function readPythonFlags(text: string): Required<PythonFlags> | undefined {
  const isBytes = text.endsWith(BYTES);
  if (!isBytes && !text.endsWith(STR)) return undefined;
  const call = text.includes(TO_THE_END) ? 'fullmatch' : text.includes('y') ? 'match' : 'search';
  return { letters: lettersIn(text), isBytes, call, findsAll: text.includes('g') };
}

/** Python's flag text with some of its parts changed. JavaScript's stays as it is. */
export function withPythonFlags(text: string, changes: Partial<PythonFlags>): string {
  const flags = readPythonFlags(text);
  return flags ? pythonFlagText({ ...flags, ...changes }) : text;
}

function lettersIn(text: string): string {
  return Array.from(PYTHON_FLAG_LETTERS, (letter) => (text.includes(letter) ? letter : '')).join('');
}
