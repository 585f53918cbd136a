import { flagProblem } from '../../regex/dialects/php/flags';
import { CODE, delimited, textString } from '../../regex/dialects/php/literal';
import { keyOf } from '../../regex/flag-key';
import { shorten } from '../../text/quoting';
import { translatedLibraryRegex } from '../library-regex';
import type { Profile } from '../profile';
import type { Work } from '../state';

export const PROFILE: Profile = {
  patternHint: 'Type a pattern, or paste /pattern/i',
  copyLabel: "Copy as '/…/'",
  splitLimitLabel: 'Limit',
  testsLabel: 'Copy for PHPUnit',
  hasFrameworks: false,
  hasReplaceCount: true,
  isNamedInHeading: true,
  holeSigil: '',
  readPasted(code, asTyped) {
    const found = CODE.readString?.(code);
    const flags = { ...keyOf(asTyped.flags), letters: found?.letters ?? '' };
    if (!found?.source || flagProblem(flags)) return undefined;
    return { regex: { pattern: found.source, flags }, other: { ...asTyped, isLiteral: false } };
  },
  libraryRegex: translatedLibraryRegex,
  shownValue: (value, maxLength, isBytes) =>
    value === undefined ? '"" (no part)' : textString(shorten(value, maxLength), isBytes),
  asString: ({ source, flags: { key } }) => ({ text: delimited(source, key) }),
  testCode,
};

/** It asserts 0 and not just "no match", since `preg_match` gives false where it fails. */
function testCode({ pattern, flags, examples }: Work): string {
  const check = (result: number) => (text: string) =>
    `        $this->assertSame(${result}, preg_match($pattern, ${textString(text, false)}));\n`;
  return `<?php

use PHPUnit\\Framework\\TestCase;

final class PatternTest extends TestCase
{
    public function testExamples(): void
    {
        $pattern = ${CODE.regex(pattern, keyOf(flags))};
${[...examples.matches.map(check(1)), ...examples.rejects.map(check(0))].join('')}    }
}
`;
}
