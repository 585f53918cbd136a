import { tryParse } from '../../../regex/parse';
import type { Regex } from '../../../regex/regex';
import { quote } from '../../../text/quoting';

/** Why a name that the user typed cannot be given to a group of this regex. */
export function problemWithName(
  name: string,
  { groups }: Regex,
  alsoGiven: readonly string[] = [],
): string | undefined {
  if (name === '') return 'A group name cannot be empty.';
  if (tryParse(`(?<${name}>)`, '')?.groups[0]?.name !== name)
    return `${quote(name)} is not a valid group name: ${causeOf(name)}. Use a JavaScript identifier.`;
  if (isInherited(name)) return `Every object has a ${quote(name)}, which code could take for the group.`;
  return groups.some((other) => other.name === name) || alsoGiven.includes(name)
    ? `Another group is already named ${quote(name)}.`
    : undefined;
}

/** `constructor` has a value in the `{}` that stands in for a failed match, and a type of its own in TypeScript. */
export function isInherited(name: string): boolean {
  return name in Object.prototype;
}

function causeOf(name: string): string {
  const [stray] = /[^\p{ID_Continue}$]/u.exec(name) ?? [];
  if (stray !== undefined) return `it has ${stray === ' ' ? 'a space' : quote(stray)} in it`;
  return /^\d/.test(name) ? 'it starts with a digit' : 'it does not start with a letter';
}
