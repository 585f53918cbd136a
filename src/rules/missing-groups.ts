// What a message says of a group that the regex lacks.
import type { Regex } from '../regex/dialects/javascript/parse';
import { closestName } from '../text/closest-name';
import { countOf, listOf, quote } from '../text/quoting';

export function namesOf({ groups }: Regex): string[] {
  return [...new Set(groups.flatMap(({ name }) => name ?? []))];
}

export function groupCount({ groups }: Regex): string {
  return `The regex has ${groups.length === 0 ? 'no groups' : `only ${countOf(groups.length, 'group')}`}`;
}

export function missingName(
  name: string,
  regex: Regex,
  effect: string,
): { message: string; guess: string | undefined } {
  const names = namesOf(regex);
  const guess = closestName(name, names);
  const advice =
    guess === undefined
      ? `It has ${
          listOf(
            names.slice(0, 8).map((each) => quote(each)),
            'and',
          ) || 'no named groups'
        }.`
      : `Did you mean ${quote(guess)}?`;
  return { message: `The regex has no group named ${quote(name)}, so ${effect}. ${advice}`, guess };
}

/** Of a group's number or name, as text. Undefined where the regex lacks it. */
export function groupNumber(key: string, { groups }: Regex): number | undefined {
  if (/^\d+$/.test(key)) return Number(key) <= groups.length ? Number(key) : undefined;
  return groups.findIndex(({ name }) => name === key) + 1 || undefined;
}
