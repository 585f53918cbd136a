// The names that groups get, and those that they cannot have.
import { remembered } from '../../flow/remembered';
import { tryParse } from '../../regex/parse';
import { quote } from '../../text/quoting';
import { type Editable, reasonAt } from '../editable';
import { bestNames, type ChosenName } from './best-names';
import { candidatesFor } from './candidates';

/** A name for each group, all different unless the pattern already repeats one. */
export const chooseNames = remembered((editable: Editable): readonly ChosenName[] => {
  const { syntax, evidence, possibleReads, namesNearby = [] } = editable;
  const { regex, qualifier } = evidence;
  // A name that the code asks for in vain would start to have a value.
  const asked = possibleReads.flatMap(({ key, isInert }) => (typeof key === 'string' && !isInert ? key : []));
  const inUse = new Set([...regex.groups.flatMap(({ name }) => name ?? []), ...asked, ...namesNearby]);
  const isReserved = (name: string): boolean =>
    inUse.has(syntax.inCase(name)) || problemWithSpelling(name, editable) !== undefined;
  return bestNames(regex, candidatesFor(regex, evidence), { inUse, qualifier, isReserved }).map(({ name, origin }) => ({
    name: origin === 'existing' ? name : syntax.inCase(name),
    origin,
  }));
});

/** Why names that the user typed cannot be given to groups of this regex. */
export function problemWithNames(
  names: readonly string[],
  editable: Editable,
  nearby = editable.namesNearby ?? [],
): string | undefined {
  const { site, possibleReads } = editable;
  for (const [index, name] of names.entries()) {
    const problem = problemWithSpelling(name, editable);
    if (problem) return problem;
    if (names.indexOf(name) < index || site.regex.groups.some((group) => group.name === name))
      return `Another group is already named ${quote(name)}.`;
    const read = possibleReads.find(({ key, isInert }) => key === name && !isInert);
    const clash = `already uses ${quote(name)} as a group name`;
    if (read) return reasonAt(read.span, site, (line) => `The code on ${line} ${clash}, and would start to get one.`);
    if (nearby.includes(name)) return `The file ${clash}, in code that this regex may reach.`;
  }
  return undefined;
}

function problemWithSpelling(name: string, { site: { regex }, syntax }: Editable): string | undefined {
  if (name === '') return 'A group name cannot be empty.';
  return tryParse(`(${syntax.opening(name)})`, regex.flags.key)?.groups[0]?.name === name
    ? syntax.objectionTo(name, regex)
    : `${quote(name)} is not a valid group name: ${causeOf(name)}. Use ${syntax.identifier}.`;
}

function causeOf(name: string): string {
  const [stray] = /[^\p{ID_Continue}$]/u.exec(name) ?? [];
  if (stray !== undefined) return `it has ${stray === ' ' ? 'a space' : quote(stray)} in it`;
  if (/^\d/.test(name)) return 'it starts with a digit';
  return name.includes('$') ? 'it has "$" in it' : 'it does not start with a letter';
}
