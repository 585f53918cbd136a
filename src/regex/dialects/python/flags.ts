import type { FlagKey } from '../../flag-key';

/** The letters of `re`, and those of the package `regex`. */
const FLAG_LETTERS = { re: 'aiLmsx', regex: 'abefiLmprsVwx' };

/** What is imported for a key's dialect. */
export function moduleOf({ dialect }: Partial<FlagKey>): 're' | 'regex' {
  return dialect === 'python-regex' ? 'regex' : 're';
}

/** With its letters in order, and each once. It is for `re`, unless it names the package's dialect. */
export function pythonKey(given: Partial<FlagKey> = {}): Required<FlagKey> {
  const { letters = '', isBytes = false, call = 'search', findsAll = false } = given;
  const module = moduleOf(given);
  const sorted = Array.from(FLAG_LETTERS[module]).filter((letter) => letters.includes(letter));
  return { dialect: module === 're' ? 'python' : 'python-regex', letters: sorted.join(''), isBytes, call, findsAll };
}
