// What a message says of a group that the regex lacks.
import type { Regex } from '../../regex/regex';
import { closestName } from '../../text/closest-name';
import { countOf, listOf, quote } from '../../text/quoting';

function namesOf({ groups }: Regex): string[] {
  return [...new Set(groups.flatMap(({ name }) => name ?? []))];
}

export function groupCount({ groups }: Regex): string {
  return `The regex has ${groups.length === 0 ? 'no groups' : `only ${countOf(groups.length, 'group')}`}`;
}

/** More would bury the other quick fixes. */
const MAX_GUESSES = 3;

/** `read` are the names that the code asks for. Where none is near, a group that it never reads may be the one meant. */
export function missingName(
  name: string,
  regex: Regex,
  effect: string,
  read: readonly unknown[],
): { message: string; guesses: string[] } {
  const names = namesOf(regex);
  const [related, another] = names.filter((each) => isShortFor(each, name) || isShortFor(name, each));
  const guess = closestName(name, names) ?? (another === undefined ? related : undefined);
  const unread = names.filter((each) => !read.includes(each));
  const advice =
    guess === undefined
      ? `It has ${
          listOf(
            names.slice(0, 8).map((each) => quote(each)),
            'and',
          ) || 'no named groups'
        }.`
      : `Did you mean ${quote(guess)}?`;
  return {
    message: `The regex has no group named ${quote(name)}, so ${effect}. ${advice}`,
    guesses: guess !== undefined ? [guess] : unread.length <= MAX_GUESSES ? unread : [],
  };
}

/** `yr` and `y` for `year`, and `year` for `startYear`. */
function isShortFor(short: string, long: string): boolean {
  const [letters, whole] = [short.toLowerCase(), long.toLowerCase()];
  if (long.split(/_|(?=[A-Z])/).some((word) => word.toLowerCase() === letters)) return true;
  let found = 0;
  for (const letter of whole.split('')) if (letter === letters[found]) found++;
  return found === letters.length && letters[0] === whole[0];
}
