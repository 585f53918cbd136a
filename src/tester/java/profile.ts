import { compileCall, javaString, stringIn, withInlineFlags } from '../../regex/dialects/java/literal';
import { METHODS } from '../../regex/dialects/java/words';
import { keyOf } from '../../regex/flag-key';
import { shorten } from '../../text/quoting';
import { translatedLibraryRegex } from '../library-regex';
import type { Profile } from '../profile';
import type { Work } from '../state';

export const PROFILE: Profile = {
  patternHint: 'Type a pattern, or paste a Java string',
  copyLabel: 'Copy as Pattern.compile(…)',
  splitLimitLabel: 'limit',
  testsLabel: 'Copy for JUnit',
  hasFrameworks: false,
  hasReplaceCount: false,
  isNamedInHeading: true,
  holeSigil: '',
  readPasted(code, { flags }) {
    const call = /^Pattern\.compile\(([^]*)\);?$/.exec(code)?.[1];
    // Without a doubled backslash, `"[^"]*"` and the like are more often meant with their quotes.
    const string = call !== undefined || code.includes('\\\\') ? stringIn(call ?? code) : undefined;
    return string && { regex: { pattern: string.source, flags } };
  },
  libraryRegex: translatedLibraryRegex,
  shownValue: (value, maxLength) => (value === undefined ? 'null' : javaString(shorten(value, maxLength))),
  asString: ({ source, flags: { key } }) => ({ text: javaString(withInlineFlags(source, key)) }),
  testCode,
};

function testCode({ pattern, flags, examples }: Work): string {
  const key = keyOf(flags);
  const test = (verb: keyof typeof examples, assertion: string): string => {
    const call = METHODS[key.call ?? 'search'];
    const lines = examples[verb].map(
      (text) => `        ${assertion}(PATTERN.matcher(${javaString(text)}).${call}());\n`,
    );
    return lines.length === 0 ? '' : `\n    @Test\n    void ${verb}() {\n${lines.join('')}    }\n`;
  };
  return `import static org.junit.jupiter.api.Assertions.*;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PatternTest {
    private static final Pattern PATTERN = ${compileCall(pattern, key)};
${test('matches', 'assertTrue')}${test('rejects', 'assertFalse')}}
`;
}
