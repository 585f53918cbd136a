import type { DialectWords } from '../../../dialect';
import { WORDS as RE } from '../words';

/** What is said of `re`, for the package. Its words hold marks too, and no version of Python limits its syntax. */
export function inOwnWords(text: string): string {
  return text
    .replace(/\bre\.(?=[A-Z])/g, 'regex.')
    .replace('a letter or digit of any script', 'a letter, combining mark or digit of any script')
    .replace(/ \(Python [\d.]+\)|\. Its width must be fixed/, '');
}

export const WORDS: DialectWords = {
  ...RE,
  multilineFlag: inOwnWords(RE.multilineFlag),
  defaultFlag: { letter: 'u', label: 'regex.U' },
  setDetail: (node, mode, flags) => inOwnWords(RE.setDetail(node, mode, flags)),
  wordCharacters: (mode) => inOwnWords(RE.wordCharacters(mode)),
};
