import { type DialectId, keyOf, type RegexFlags } from '../regex/flag-key';
import { PROFILE } from './javascript/profile';
import type { RegexText } from './messages';
import type { LibraryRegex, Profile } from './profile';
import type * as Python from './python/profile';

/** Each but JavaScript's loads on first use. */
const LOADERS: Readonly<Record<DialectId, () => Profile>> = {
  javascript: () => PROFILE,
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run the dialect's code at every start.
  python: () => (require('./python/profile') as typeof Python).PROFILE,
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- As above.
  'python-regex': () => (require('./python/profile') as typeof Python).PACKAGE_PROFILE,
};

export function profileOf(flags: RegexFlags): Profile {
  return LOADERS[keyOf(flags).dialect]();
}

/** For the kind of regex that `currentFlags` belong to. A string is the reason why there is no such form. */
export function libraryRegex(listed: RegexText, currentFlags: RegexFlags): LibraryRegex | string {
  return profileOf(currentFlags).libraryRegex(listed, keyOf(currentFlags));
}
