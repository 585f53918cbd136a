import type { FlagKey } from '../../flag-key';

const FLAG_LETTERS = 'aiLmsx';

/** With its letters in order, and each once. */
export function pythonKey(given: Partial<FlagKey> = {}): Required<FlagKey> {
  const { letters = '', isBytes = false, call = 'search', findsAll = false } = given;
  const sorted = Array.from(FLAG_LETTERS).filter((letter) => letters.includes(letter));
  return { dialect: 'python', letters: sorted.join(''), isBytes, call, findsAll };
}
