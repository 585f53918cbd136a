import assert from 'node:assert/strict';
import { fittedSavedPattern } from '../../src/service/fitted-saved-pattern';
import { applyEdits } from '../../src/text/span';
import { fixture } from '../support/fixtures';

const raw = String.raw;
const python = (letters = '', call = 'search') => ({ dialect: 'python', letters, call });

describe('inserting a saved pattern', () => {
  for (const [pattern, flags, language, marked, expected, note] of [
    ['a/$1|`', 'gi', 'js', 'x = ‸;', 'x = /a\\/$1|`/gi;'],
    [raw`"\d`, '', 'js', 'x = "‸";', raw`x = "\"\\d";`],
    ['^(a)/|b$', 'i', 'js', 'x = /(x)‸y/;', raw`x = /(x)(?:(?:[Aa])\/|[Bb])y/;`],
    [raw`20\d`, '', 'js', raw`x = /(-)\1‸/;`, raw`x = /(-)\1(?:20\d)/;`],
    ['a.', 'su', 'js', 'x = /x‸/u;', raw`x = /xa[\s\S]/u;`],
    ['a', 'i', 'js', 'x = /«x»/;', 'x = /a/i;'],
    ['^a$', 'i', 'schema.json', '{"type": "string", "pattern": "‸"}', '{"type": "string", "pattern": "^[Aa]$"}'],
    ['(?P<n> a ) # one', python('x', 'fullmatch'), 'js', 'x = ‸;', 'x = /^(?<n>a)$/u;'],
    ['(?>a+)b', python(), 'js', 'x = ‸;', 'x = /(?:a+)b/u;', /atomic/],
    ['(?<n>a)', 'i', 'py', 'import re\nx = ‸', /x = re\.compile\(r.\(\?P<n>a\)., re\.I/],
    ['a+', python('', 'fullmatch'), 'py', 'import re\nx = ‸', /re\.compile\(r.a\+.\)/, /fullmatch/],
    [raw`(\w+)\d`, python('', 'fullmatch'), 'py', 'import re\nre.compile(r"x‸")', /"x\(\?:\\w\+\)\\d"/],
    ['(', '', 'js', 'x = ‸;', /^The pattern is not valid: /],
    [raw`(a)\1`, '', 'js', 'x = /(x)‸/;', /^It has a backreference/],
    ['a', '', 'js', 'x = /[x‸]/;', /inside a class/],
    ['(a)?(?(1)b|c)', python(), 'js', 'x = ‸;', /^It has no JavaScript form.*conditionals/],
  ])
    it(`fits ${pattern} to ${marked}`, () => {
      const { file, cursor, spans } = fixture(marked, language);
      const choices = fittedSavedPattern(
        { pattern, flags },
        file,
        spans[0] ?? { file: file.file, start: cursor, end: cursor },
      );
      const result = typeof choices === 'string' ? choices : applyEdits(file.text, choices[0].edits);
      (typeof expected === 'string' ? assert.equal : assert.match)(result, expected);
      if (note) assert.match(choices[0].note, note);
    });
});
