import { quote } from '../../text/quoting';
import type { Profile } from '../profile';
import { readPasted } from './pasting';
import { testCode } from './test-code';

export const PROFILE: Profile = {
  patternHint: 'Type a pattern, or paste /pattern/flags',
  copyLabel: 'Copy as a literal',
  splitLimitLabel: 'Limit',
  testsLabel: 'Copy as tests',
  hasFrameworks: true,
  hasReplaceCount: false,
  isNamedInHeading: false,
  holeSigil: '$',
  readPasted,
  libraryRegex: ({ pattern, flags }) => ({ pattern, flags }),
  shownValue: (value, maxLength) => (value === undefined ? 'undefined' : quote(value, maxLength)),
  asString: ({ source, flags }) => ({
    text: flags.dialect.code.text(source, false),
    note: flags.text === '' ? undefined : `A string has no flags: compile it with "${flags.text}".`,
  }),
  testCode,
};
