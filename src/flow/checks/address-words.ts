// What names say of an address that is checked, and of what a match earns.
import type { AddressKind } from '../../regex/inspections/named-hosts';

const KINDS: readonly (readonly [AddressKind, RegExp])[] = [
  ['origin', /^origins?$/],
  ['host', /^(?:host|hostname|domain)s?$/],
  ['url', /^(?:url|uri|href|link|src|referr?er|redirect|endpoint|location)s?$/],
  ['mail', /^e?mails?$/],
];
const TRUSTING =
  /^(?:allow(?:ed|list)?|whitelist(?:ed)?|trust(?:ed)?|safe|permitted|authori[sz]ed|approved|valid(?:ate)?|verify|cors)$/;
export const DISTRUSTING =
  /^(?:block(?:ed|list)?|blacklist(?:ed)?|den(?:y|ied|ylist)|banned|disallowed|forbidden|ignored?)$/;

export function saysTrust(name: readonly string[]): boolean {
  return name.some((word) => TRUSTING.test(word));
}

/** The last such word decides: `originUrl` is a URL. */
export function kindNamedBy(name: readonly string[]): AddressKind | undefined {
  return name.flatMap((word) => KINDS.find(([, words]) => words.test(word))?.[0] ?? []).at(-1);
}
