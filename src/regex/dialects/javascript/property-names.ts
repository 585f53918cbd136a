// The property that a `\p{…}` with an unknown name most likely stands for.
import { tryParse } from '../../parse';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** A shorter name is one letter away from several others. */
const MIN_TYPO_LENGTH = 5;
const MAX_NAME_LENGTH = 60;

/** For an escape such as `\p{Letters}`, `\p{Greek}` or Java's `\p{IsLatin}`. Undefined where none is evident. */
export function meantProperty(escape: string): string | undefined {
  const [, opening = '', negation, key, value = ''] = /^(\\[pP]\{)(\^?)(?:(\w+)[=:])?([\w -]+)\}$/.exec(escape) ?? [];
  if (value === '' || value.length > MAX_NAME_LENGTH) return undefined;
  const start = negation ? (opening === '\\p{' ? '\\P{' : '\\p{') : opening;
  const keys = key === undefined ? ['', 'Script='] : [key, titled(key), key.toLowerCase()].map((each) => `${each}=`);
  const known = (names: readonly string[]): string[] =>
    [...new Set(names)]
      .flatMap((name) => keys.map((each) => `${start}${each}${name}}`))
      .filter((each) => tryParse(each, 'u'));
  const name = titled(value.replace(/^Is(?=[A-Z])/, ''));
  const [respelt] = known([value, name, value.toUpperCase(), name.replace(/s$/, '')]);
  if (respelt !== undefined || name.length < MIN_TYPO_LENGTH) return respelt;
  const near = new Set(known(typosOf(name)));
  return near.size === 1 ? [...near][0] : undefined;
}

/** `Uppercase_Letter`, from `uppercase letter` or `UppercaseLetter`. */
function titled(name: string): string {
  const words = name.split(/[ _-]|(?<=[a-z])(?=[A-Z])/);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join('_');
}

/** With one letter more, less, changed or swapped. */
function typosOf(name: string): string[] {
  return Array.from({ length: name.length }, (_, index) => [name.slice(0, index + 1), name.slice(index + 1)]).flatMap(
    ([head = '', tail = '']) => [
      head + tail.slice(1),
      head + tail.charAt(1) + tail.charAt(0) + tail.slice(2),
      ...Array.from(LETTERS).flatMap((letter) => [head + letter + tail, head + letter + tail.slice(1)]),
    ],
  );
}
