import assert from 'node:assert/strict';
import { stackOverflow } from '../../src/rules/stack-overflow';
import { fixture } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';

const raw = String.raw;
const { flags, passes } = ruleChecks('stack-overflow', { language: 'java' });
const inMethod = (body, parameter = 'String s') =>
  `import java.util.regex.*; class A { void f(${parameter}) { ${body} } }`;

describe('stack-overflow', () => {
  flags(inMethod('s.matches("«(a|b)*»");'), {
    level: 'hint',
    message: /"a" × 10,000 overflows/,
    fixed: inMethod('s.matches("([ab])*");'),
  });
  flags(inMethod(raw`s.replaceAll("'«(?:[^'\\\\]|\\\\.)*»'", "");`), {
    level: 'information',
    fixed: inMethod(raw`s.replaceAll("'(?:[^'\\\\]|\\\\.)*+'", "");`),
  });
  flags(inMethod('s.matches("«(?:a|bc)*»");', '@RequestParam String s'), {
    level: 'warning',
    message: /anyone can send/,
  });
  flags(inMethod('s.matches("«(?:a|bc)*»a");'), { fixed: null });
  passes(inMethod('if (s.length() > 200) return; s.matches("(a|b)*");'));
  passes(inMethod('s.matches("(?:ab)*[ab]*");'));
  passes('/(a|b)*/.test(s);', { language: 'js' });

  it('has true examples', () => {
    const fires = (code) =>
      findingsIn(fixture(inMethod(code), 'java').file).some(({ rule }) => rule === stackOverflow.id);
    assert(stackOverflow.examples.wrong.every(fires));
    assert(!stackOverflow.examples.right.some(fires));
  });
});
