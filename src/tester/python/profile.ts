import { findall } from '../../regex/dialects/python/operations';
import { patternString, rawStringOf, textString, withInlineFlags } from '../../regex/dialects/python/writing/literal';
import { shorten } from '../../text/quoting';
import type { Profile } from '../profile';
import { pythonLibraryRegex } from './library-pattern';
import { pytestCode } from './test-code';

export const PROFILE: Profile = {
  patternHint: 'Type a pattern, or paste r"pattern"',
  copyLabel: 'Copy as re.compile(…)',
  splitLimitLabel: 'maxsplit',
  testsLabel: 'Copy for pytest',
  hasFrameworks: false,
  hasReplaceCount: true,
  isNamedInHeading: true,
  holeSigil: '',
  readPasted(code, { flags }) {
    const string = rawStringOf(code);
    return string && { regex: { pattern: string.source, flags } };
  },
  libraryRegex: pythonLibraryRegex,
  shownValue: (value, maxLength, isBytes) =>
    value === undefined ? 'None' : textString(shorten(value, maxLength), isBytes),
  asString: ({ source, flags: { key } }) => ({ text: patternString(withInlineFlags(source, key), key) }),
  testCode: pytestCode,
  findall,
};

export const PACKAGE_PROFILE: Profile = { ...PROFILE, copyLabel: 'Copy as regex.compile(…)' };
