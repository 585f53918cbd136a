// What an example says that the groups hold, against what they do hold.
import { countOf, listOf, quote, visibleText } from '../../text/quoting';
import { closestName } from '../../text/closest-name';
import type { GroupTexts } from '../examples/matches';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import type { WantedGroups } from './suggestion';

export interface Expectation {
  /** "group 2" or "the group year". */
  readonly label: string;
  /** Several, where they share a name. */
  readonly groups: readonly AST.CapturingGroup[];
  readonly text: string | null;
}

function isList(groups: WantedGroups): groups is readonly (string | null)[] {
  return Array.isArray(groups);
}

export function expectationsOf({ groups }: Regex, wanted: WantedGroups): Expectation[] {
  if (isList(wanted))
    return wanted.map((text, at) => ({ label: `group ${at + 1}`, groups: groups.slice(at, at + 1), text }));
  return Object.entries(wanted).map(([key, text]) => ({
    label: `group ${visibleText(key)}`,
    groups: groups.filter(({ name }, at) => name === key || String(at + 1) === key),
    text,
  }));
}

/** Why no text could give these captures, in a sentence. */
export function unknownGroupIn(regex: Regex, wanted: WantedGroups): string | undefined {
  const { length } = regex.groups;
  if (isList(wanted)) {
    const has = length === 0 ? 'no groups' : countOf(length, 'group');
    return wanted.length === length
      ? undefined
      : `This lists ${countOf(wanted.length, 'capture')}, but the regex has ${has}. List each group, without the whole match.`;
  }
  const unknown = Object.keys(wanted)[expectationsOf(regex, wanted).findIndex(({ groups }) => groups.length === 0)];
  if (unknown === undefined) return undefined;
  const names = [...new Set(regex.groups.flatMap(({ name }) => name ?? []))];
  const meant = closestName(unknown, names);
  const advice = meant
    ? `Did you mean ${quote(meant)}?`
    : names.length > 0
      ? `It has ${listOf(
          names.map((name) => quote(name)),
          'and',
        )}.`
      : 'Its groups have no names, so list them in [ ].';
  return `The regex has no group ${quote(unknown)}. ${advice}`;
}

/** The expectations that a match does not meet, each with what it has there. */
export function wrongCaptures(
  regex: Regex,
  wanted: WantedGroups,
  found: GroupTexts,
): (Expectation & { readonly actual: string | null })[] {
  return expectationsOf(regex, wanted).flatMap((expectation) => {
    const texts = expectation.groups.map((group) => found[regex.groups.indexOf(group) + 1]);
    const actual = texts.find((text) => text !== undefined) ?? null;
    return actual === expectation.text ? [] : [{ ...expectation, actual }];
  });
}
