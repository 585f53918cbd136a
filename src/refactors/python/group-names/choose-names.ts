import { tryParse } from '../../../regex/parse';
import type { Regex } from '../../../regex/regex';
import { withPythonFlags } from '../../../regex/dialects/python/flags';
import { parseTemplate } from '../../../regex/dialects/python/template';
import { quote } from '../../../text/quoting';
import { bestNames } from '../../group-names/best-names';
import { candidatesFor } from '../../group-names/candidates';
import type { SharedPattern } from '../shared-pattern';
import { codeEvidenceOf } from './from-code';

/** A new name for each group that has none. */
export function chooseNames(pattern: SharedPattern): (string | undefined)[] {
  const inUse = namesInUse(pattern);
  const regex = inAscii(pattern.regex);
  const isReserved = (name: string): boolean => inUse.has(inSnakeCase(name)) || !isValidName(name, regex);
  return bestNames(regex, candidatesFor(regex, codeEvidenceOf(pattern)), { inUse, isReserved }).map(
    ({ name, origin }) => (origin === 'existing' ? undefined : inSnakeCase(name)),
  );
}

/** Why a name that the user typed cannot be given to a group. */
export function problemWithName(name: string, pattern: SharedPattern): string | undefined {
  const { regex } = pattern;
  if (name === '') return 'A group name cannot be empty.';
  if (!isValidName(name, regex))
    return `${quote(name)} is not a valid group name. Use a Python identifier${regex.flags.isBytes ? ' in ASCII' : ''}.`;
  if (regex.groups.some((group) => group.name === name)) return `Another group is already named ${quote(name)}.`;
  return namesInUse(pattern).has(name)
    ? `The code already asks for a group ${quote(name)}, and would then find one.`
    : undefined;
}

/** With those that the code asks for in vain, which would start to have a value. */
function namesInUse(pattern: SharedPattern): Set<string> {
  const { regex } = pattern;
  const inTemplates = pattern
    .all(({ templates }) => templates)
    .flatMap(({ text }) => parseTemplate(text.text, regex).parts.map((part) => part.kind === 'reference' && part.ref));
  const keys = [
    ...regex.groups.map(({ name }) => name),
    ...pattern.all(({ reads }) => reads).map(({ group }) => group),
    ...inTemplates,
  ];
  return new Set(keys.filter((key) => typeof key === 'string'));
}

function isValidName(name: string, { flags }: Regex): boolean {
  return tryParse(`(?P<${name}>)`, flags.text)?.groups[0]?.name === name && !(flags.isBytes && /\P{ASCII}/u.test(name));
}

/** Whoever writes `\d` means a number, whatever other digits it takes. */
function inAscii(regex: Regex): Regex {
  const { text, python } = regex.flags;
  return tryParse(regex.source, withPythonFlags(text, { letters: `a${python?.letters ?? ''}` })) ?? regex;
}

function inSnakeCase(name: string): string {
  return name.replace(/(?<!^)\p{Lu}/gu, '_$&').toLowerCase();
}
