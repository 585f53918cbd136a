import { type DialectId, keyOf, type RegexFlags } from '../regex/flag-key';
import { PROFILE } from './javascript/profile';
import type { RegexText } from './messages';
import type { LibraryRegex, Profile } from './profile';
import type * as Python from './python/profile';

type Module = Record<'PROFILE', Profile>;

/* eslint-disable @typescript-eslint/no-require-imports -- An import would run a dialect's code at every start. */
const LOADERS: Readonly<Record<DialectId, () => Profile>> = {
  javascript: () => PROFILE,
  python: () => (require('./python/profile') as typeof Python).PROFILE,
  'python-regex': () => (require('./python/profile') as typeof Python).PACKAGE_PROFILE,
  go: () => (require('./go/profile') as Module).PROFILE,
  java: () => (require('./java/profile') as Module).PROFILE,
  php: () => (require('./php/profile') as Module).PROFILE,
};
/* eslint-enable @typescript-eslint/no-require-imports */

export function profileOf(flags: RegexFlags): Profile {
  return LOADERS[keyOf(flags).dialect]();
}

/** For the kind of regex that `currentFlags` belong to. A string is the reason why there is no such form. */
export function libraryRegex(listed: RegexText, currentFlags: RegexFlags): LibraryRegex | string {
  return profileOf(currentFlags).libraryRegex(listed, keyOf(currentFlags));
}
