import assert from 'node:assert/strict';
import fc from 'fast-check';
import { tryParse } from '../../src/regex/parse';
import { forSearch } from '../../src/regex/workspace-search/for-search';
import { compiles, patterns, seeded, textsOf } from '../support/arbitraries';
import { crossesLines, replacementOf, searchRegex } from '../support/vscode-search';

const raw = String.raw;
const python = (letters = '', call = 'search', isBytes = false) => ({ dialect: 'python', letters, call, isBytes });
const formOf = (source, flags, replacement?) => forSearch(tryParse(source, flags), replacement);

describe("a regex for VS Code's Search", () => {
  for (const [source, flags, query, note] of [
    [raw`(?<y>\d{4})-\k<y>1`, 'g', raw`([0-9]{4})-(?:\1)1`],
    [raw`\bid\-\w+\b`, '', raw`(?<![A-Za-z0-9_])id-[A-Za-z0-9_]+(?![A-Za-z0-9_])`],
    [raw`^a\W[^,\n]*$`, '', '^a[^A-Za-z0-9_][^,]*$', /line by line, so the anchors .* and no match takes/],
    [raw`a\r?\n[^\n,]+`, 'u', raw`a\n[^\r\x0A,]+`],
    ['^<!--.*?-->', 'su', raw`(?<![\w\W])<!--[\w\W]*?-->`],
    ['a[^]b', 'u', raw`a[\w\W]b`, /CRLF/],
    [raw`\u{1F600}\p{Letter}\p{sc=Greek}\cA`, 'u', raw`😀\p{L}\p{sc=Greek}\x01`],
    [raw`\uD83D\uDE00{]\/`, '', raw`😀\{\]/`],
    ['[$' + '{a}][:a.:][a&&b]', '', raw`[$\{a}][:a.][a&b]`],
    ['[:a-c9-:]', '', raw`[\x3Aa-c9:]`],
    [raw`[\w--[a-y\d]]`, 'v', '[A-Z_z]'],
    [raw`(?<=\s)a`, '', raw`(?<=[^\S\x0A])a`, /line break/],
    [raw`a(?!b)[^,]\D`, 'u', raw`a(?!b)[^,\x0A][^0-9\x0A]`, /line break/],
    ['(?i:a)b', '', '(?:[Aa])b'],
    ['a|b', 'y', '^(?:a|b)', /anchors/],
    ['(?P<n> \\d+ ) . # number', python('x', 'fullmatch'), raw`^(\p{Nd}+).$`, /anchors/],
    ['^a$', python('m'), '^a$'],
    ['(?>a+)b', python(), '(?:a+)b', /atomic/],
  ])
    it(`writes ${source} as ${query}`, () => {
      const form = formOf(source, flags);
      assert.equal(form.query, query);
      assert.match(form.notes.join(' '), note ?? /^$/);
    });

  for (const [source, flags, replacement, query, replace] of [
    ['(?<a>x)(?<b>y)', 'g', raw`$<b>$$$&\n`, '(x)(y)', raw`$2$$$0\\n`],
    ['^(?=.*a).*$', 'g', '<$&>', '^(?=.*a).*$', '<$0>'],
    ['(^|,)(x)(;|$)', 'gm', '$2', '(^|,)(x)(;|$)', '$2'],
    ['(x)', 'g', '$10', '(x)', '$10'],
    ['(x)', 'g', '$100', '(x)()', '$1$200'],
    ['x', 'g', '$$ or $$5', 'x()', '$$ or $$5$1'],
    ['x', 'g', '5$$', 'x', '5$'],
    ['(x)', 'g', raw`C:\u$1`, '(x)()', raw`C:\\u$2$1`],
    ['x', 'g', '${file}', 'x()', '$$$1{file}'],
    ['(?P<a>x)', python(), raw`\g<a>\t$1\g<0>`, '(x)', raw`$1\t$$1$0`],
  ])
    it(`writes the replacement ${replacement} as ${replace}`, () => {
      const form = formOf(source, flags, replacement);
      assert.deepEqual([form.query, form.replace], [query, replace]);
    });

  for (const [source, flags, replacement, cause] of [
    ['(?<=a+)b', '', undefined, /more than 255/],
    [raw`(a)?\1`, '', undefined, /may not have matched/],
    [raw`a\r\n`, '', undefined, /never a \\r/],
    ['[😀]', '', undefined, /halves/],
    [raw`[\q{ab}]`, 'v', undefined, /strings/],
    ['a{70000}', '', undefined, /65,535/],
    ['(a)?(?(1)b|c)', python(), undefined, /conditionals/],
    ['a', python('', 'search', true), undefined, /bytes/],
    ['a', python(), raw`\2`, /no group 2/],
    ['a', '', '$`', /has no \$`/],
    [raw`(\d+)(?=px)`, 'g', '$1', /\(\?=px\) can fail/],
    [raw`\b(-\d)`, 'g', '$1', /\\b can fail/],
    [raw`(^|,)(\w*)`, 'gm', '$1"$2"', /\^ can hold/],
    [raw`(\w+)(?:;$|(;))`, 'gm', '$1$2', /\$ can hold/],
    ['(^#+)?([^;]+);', 'gm', '$2', /\^ can hold/],
    [raw`\b(\w)|(\w)`, 'g', '$2', /\\b can hold/],
  ])
    it(`refuses ${source} ${replacement ?? ''}`, () => assert.match(formOf(source, flags, replacement).refused, cause));

  it('finds what the regex finds, in each line or in the whole text', () => {
    const atoms = raw`a a b A 1 é . \w \W \d \D \s \S [ab] [^a] [^] [\W1] [^\n1] [,\n] \n \r \- { \u00e9 \p{Lu} \P{Ll}`;
    const flagSets = fc.subarray(['i', 'm', 's', 'u']).map((flags) => flags.join(''));
    const texts = fc.array(textsOf([...'aabA1 \n\n-,{éÉ٣']), { minLength: 6, maxLength: 6 });
    let translated = 0;
    const property = fc.property(patterns({ atoms: atoms.split(' ') }), flagSets, texts, (source, flags, inputs) => {
      const original = compiles(source, `${flags}g`);
      const form = original && formOf(source, flags);
      if (!form?.query) return;
      translated++;
      const found = (regex, text) => [...text.matchAll(regex)].map((match) => [match.index, ...match]);
      // What ripgrep would read otherwise, or not at all.
      assert.doesNotMatch(form.query.replaceAll(raw`[\w\W]`, ''), /\\[dDwWbBkc]|\\u\{|\[\^?\]|\[\^[^\]]*\\n/);
      for (const text of crossesLines(form.query) ? inputs : inputs.flatMap((each) => each.split('\n')))
        assert.deepEqual(found(searchRegex(form, 'g'), text), found(original, text), `${form.query} on ${text}`);
    });
    fc.assert(property, seeded(1500));
    assert(translated > 500, String(translated));
  });

  it("fills in each match's own groups, or says that it may not", () => {
    const atoms = raw`a a b , , \w [^,] (^|,) (,|$) (^a)? (a$)? (\b|a) (a) (\w*)`.split(' ');
    const lines = fc.array(textsOf([...'aab, ']), { minLength: 8, maxLength: 8 });
    let promised = 0;
    const property = fc.property(patterns({ atoms }), lines, (body, inputs) => {
      const [source, replacement] = [`(?:${body})()()()`, '[$1|$2|$3]'];
      const original = compiles(source, 'gm');
      const form = original && formOf(source, 'gm', replacement);
      if (!form?.query || form.notes.join().includes('check its preview')) return;
      promised++;
      for (const match of inputs.flatMap((line) => [...line.matchAll(original)]))
        assert.equal(replacementOf(form, match[0]), `[${match.slice(1, 4).join('|')}]`, `${source} on ${match.input}`);
    });
    fc.assert(property, seeded(1500));
    assert(promised > 200, String(promised));
  });

  it('replaces as the regex does', () => {
    const pieces = raw`$ $ $$ $& $1 $2 $01 $10 $<n> $<x> 0 1 \ \ u U n {file} { ' x`.split(' ');
    const sources = fc.constantFrom('ab', '(a)b', '(?<n>a)(c)?b', `(a)${'()'.repeat(8)}(b)`, `${'()'.repeat(11)}(ab)`);
    const property = fc.property(sources, textsOf([...pieces, '\n', '\t'], 6), (source, replacement) => {
      const form = formOf(source, 'g', replacement);
      if (form.refused) assert.match(replacement, /\$'/);
      else assert.equal(replacementOf(form, 'ab'), 'ab'.replace(new RegExp(source), replacement), form.replace);
    });
    fc.assert(property, seeded(3000));
  });
});
