import assert from 'node:assert/strict';
import { tokenize } from './tokenizer';

async function assertScopes(code, scope, expected) {
  const tokens = (await tokenize(code, scope)).flat();
  for (const [text, name] of Object.entries(expected))
    assert(
      tokens.some((token) => token[0] === text && token[1].startsWith(name)),
      `${text} is not ${name} in ${JSON.stringify(tokens)}`,
    );
}

for (const scope of ['source.js', 'source.js.jsx', 'source.ts', 'source.tsx'])
  describe(`the constructor grammar in ${scope}`, () => {
    it('colours a string, through its doubled backslashes', () =>
      assertScopes(String.raw`new RegExp('^(?<year>\\d{4})|[^\\]a]\\.', 'g')`, scope, {
        '^': 'keyword.control.anchor',
        year: 'variable.other.regexp',
        '\\\\d': 'constant.other.character-class',
        '{4}': 'keyword.operator.quantifier',
        '|': 'keyword.operator.or',
        a: 'constant.other.character-class.set',
        '\\\\.': 'constant.character.escape',
        g: 'string.quoted.single',
      }));

    it('colours templates and concatenations, over several lines', () =>
      assertScopes('RegExp(\n  "a+" + escape("b*") +\n  String.raw`\\w${name}?`,\n)', scope, {
        '+': 'keyword.operator.quantifier',
        'b*': 'string.quoted.double',
        '\\w': 'constant.other.character-class',
        name: 'variable.other.readwrite',
      }));

    it('leaves the code after it as it was', async () => {
      for (const first of [
        'new RegExp("[(");',
        'RegExp(`[${a}`, "g");',
        'RegExp();',
        "x = RegExp('a' + f(1, 2));",
        '// RegExp("',
        'myRegExp("a+");',
      ]) {
        const code = `${first}\nconst next = ['a+', 1];`;
        assert.deepEqual((await tokenize(code, scope))[1], (await tokenize(code, scope, 'without'))[1], first);
      }
    });
  });

describe('the grammar of hover blocks', () => {
  it('colours a literal with holes', () =>
    assertScopes(String.raw`/^\d+${'${name}'}[a/]\k<x>/gi`, 'source.regexwright', {
      '\\d': 'constant.other.character-class',
      '${name}': 'variable.other',
      'a/': 'constant.other.character-class.set',
      gi: 'keyword.other',
    }));
});
