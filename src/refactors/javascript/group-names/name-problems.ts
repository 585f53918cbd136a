import { type Regex, tryParse } from '../../../regex/dialects/javascript/parse';
import { quote } from '../../../text/quoting';

/** Why a name that the user typed cannot be given to a group of this regex. */
export function problemWithName(name: string, { groups }: Regex): string | undefined {
  if (name === '') return 'A group name cannot be empty.';
  if (tryParse(`(?<${name}>)`, '')?.groups[0]?.name !== name)
    return `${quote(name)} is not a valid group name: ${causeOf(name)}. Use a JavaScript identifier.`;
  return groups.some((other) => other.name === name) ? `Another group is already named ${quote(name)}.` : undefined;
}

function causeOf(name: string): string {
  const [stray] = /[^\p{ID_Continue}$]/u.exec(name) ?? [];
  if (stray !== undefined) return `it has ${stray === ' ' ? 'a space' : quote(stray)} in it`;
  return /^\d/.test(name) ? 'it starts with a digit' : 'it does not start with a letter';
}
