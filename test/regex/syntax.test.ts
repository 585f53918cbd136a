import assert from 'node:assert/strict';
import fc from 'fast-check';
import { escapeForLiteral } from '../../src/regex/dialects/javascript/literal';
import { parseRegex } from '../../src/regex/parse';
import { editsForUnicodeMode } from '../../src/regex/dialects/javascript/unicode-mode';
import { applyEdits } from '../../src/text/span';
import { compiles, seeded, textsOf } from '../support/arbitraries';

const SOUP = [
  ...'ab18-_,{}[]()^$|*?/\n',
  '\\',
  '\\',
  '\\w',
  '\\c',
  '\\k',
  '\\0',
  '\\x',
  '(?=',
  '(?<n>',
  '{2}',
  '[',
  ']',
  '-',
];
const soup = textsOf(SOUP, 9);

describe('parsing', () => {
  it('accepts what V8 accepts, and places every problem inside the pattern', () => {
    const property = fc.property(soup, fc.constantFrom('', 'u'), (source, flags) => {
      const parsed = parseRegex(source, flags);
      // ES2025 lets alternatives share a group name; this engine may not.
      if (source.split('(?<n>').length <= 2)
        assert.equal(parsed.kind === 'valid', compiles(source, flags) !== undefined);
      if (parsed.kind === 'invalid')
        assert(parsed.problem.span.start < parsed.problem.span.end && parsed.problem.span.end <= source.length);
    });
    fc.assert(property, seeded(10_000));
  });

  it('writes a literal with the same meaning', () => {
    const property = fc.property(soup, (source) => {
      const regex = source && compiles(source, '');
      if (regex) assert.equal(escapeForLiteral(source), regex.source);
    });
    fc.assert(property, seeded(3000));
  });
});

describe('rewriting for the u flag', () => {
  it('makes every valid pattern valid under u, with the same matches', () => {
    const texts = fc.array(textsOf([...'ab18-_,{}]ckx\\\0\x01\x08\x11'], 4), { minLength: 12, maxLength: 12 });
    const property = fc.property(soup, texts, (source, inputs) => {
      const before = compiles(source, '');
      if (!before) return;
      const after = new RegExp(applyEdits(source, editsForUnicodeMode(source)), 'u');
      for (const input of [...inputs, source, source.replaceAll('\\', '')])
        assert.deepEqual(after.exec(input), before.exec(input));
    });
    fc.assert(property, seeded(10_000));
  });
});
