import { CODE, patternString, textString } from '../../regex/dialects/go/literal';
import { keyOf } from '../../regex/flag-key';
import { shorten } from '../../text/quoting';
import type { Profile } from '../profile';
import type { Work } from '../state';
import { translatedLibraryRegex } from '../library-regex';

export const PROFILE: Profile = {
  patternHint: 'Type a pattern, or paste `pattern`',
  copyLabel: 'Copy as regexp.MustCompile(…)',
  splitLimitLabel: 'Most parts (n)',
  testsLabel: 'Copy for go test',
  hasFrameworks: false,
  hasReplaceCount: false,
  isNamedInHeading: true,
  holeSigil: '',
  readPasted(code, { flags }) {
    const string = CODE.readString(/^regexp\.(?:Must)?Compile\(([^]*)\)$/.exec(code)?.[1] ?? code);
    return string && { regex: { pattern: string.source, flags } };
  },
  libraryRegex: translatedLibraryRegex,
  shownValue: (value, maxLength) => (value === undefined ? '"" (no part)' : textString(shorten(value, maxLength))),
  asString: ({ source, flags: { key } }) => ({ text: patternString(source, key) }),
  testCode,
};

function testCode({ pattern, flags, examples }: Work): string {
  const cases = [
    ...examples.matches.map((text) => `\t\t{${textString(text)}, true},\n`),
    ...examples.rejects.map((text) => `\t\t{${textString(text)}, false},\n`),
  ];
  return `package main

import (
\t"regexp"
\t"testing"
)

func TestPattern(t *testing.T) {
\tpattern := ${CODE.regex(pattern, keyOf(flags))}
\tfor _, example := range []struct {
\t\ttext string
\t\twant bool
\t}{
${cases.join('')}\t} {
\t\tif got := pattern.MatchString(example.text); got != example.want {
\t\t\tt.Errorf("MatchString(%q) = %v, want %v", example.text, got, example.want)
\t\t}
\t}
}
`;
}
