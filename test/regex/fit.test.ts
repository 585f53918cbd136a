import assert from 'node:assert/strict';
import fc from 'fast-check';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { whereItStops } from '../../src/regex/fit/stop';
import { suggestionsFor } from '../../src/regex/fit/suggest';
import { tryParse } from '../../src/regex/parse';
import { applyEdits } from '../../src/text/span';
import { compiles, inputs, patterns, seeded, textsOf } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';

const { raw } = String;
const python = (source, call = 'search') => tryParse(source, { dialect: 'python', letters: '', call });
const best = (regex, accepts, rejects = [], captures = []) => suggestionsFor(regex, { accepts, rejects, captures })[0];
const literalOf = (suggestion) => suggestion && `/${suggestion.source}/${suggestion.letters}`;

describe('fitting a regex to examples', () => {
  for (const [before, accepts, rejects, after] of [
    [/^[a-z.]+@[a-z]+\.[a-z]+$/, ['ann+news@shop.test'], [], /^[a-z.+]+@[a-z]+\.[a-z]+$/],
    [/^[a-z_]+$/, ['utf8'], [], /^[a-z_0-9]+$/],
    [/^\w+$/, ['my-app'], [], /^[\w-]+$/],
    [/^[A-Z][a-z]+$/, ['José'], [], /^[A-Z]\p{Ll}+$/u],
    [/^\d\.\d\.\d$/, ['1.12.3'], [], /^\d\.\d+\.\d$/],
    [/^[a-z]{2,4}$/, ['museum'], [], /^[a-z]{2,}$/],
    [/^https:\/\//, ['http://a'], [], /^https?:\/\//],
    [/^color$/, ['colour'], [], /^colou?r$/],
    [/^(\w+) (\w+)$/, ['Ann'], [], /^(\w+)(?: (\w+))?$/],
    [/^(\w+)=(\w+)$/, ['a = b'], [], /^(\w+)\s*=\s*(\w+)$/],
    [/^---\n(\w+)\n/, ['---\r\na\r\n'], [], /^---\r?\n(\w+)\r?\n/],
    [/^"(\w+)"$/, ["'a'"], [], /^["'](\w+)["']$/],
    [/^src\/lib\/a\/b\/c$/, [raw`src\lib\a\b\c`], [], /^src[/\\]lib[/\\]a[/\\]b[/\\]c$/],
    [/^\d+$/, ['-4', '4.5'], [], /^-?\d+(?:\.\d+)?$/],
    [/^\d{3}-\d{4}$/, ['555 1234', '5551234', '555.1234'], [], /^\d{3}[ .-]?\d{4}$/],
    [/^\d{5}$/, ['12345-6789'], [], /^\d{5}(?:-\d{4})?$/],
    [/\.(jpg|png)$/, ['a.gif', 'b.JPG'], [], /\.(jpg|png|gif)$/i],
    [/^(\d+)px$/, ['12em'], [], /^(\d+)(?:px|em)$/],
    [/^\d{4}-\d\d$/, ['hello'], [], /^(?:\d{4}-\d\d|[a-z]+)$/],
    [/example.com$/, ['example.com'], ['example-com', 'myexample.com'], /^example\.com$/],
    [/^cat|dog$/, ['cat', 'dog'], ['cats'], /^(?:cat|dog)$/],
    [/cat/g, ['a cat sat'], ['cats'], /cat\b/g],
    [/^<b>(.*)<\/b>$/, ['<b>a</b>'], ['<b>a</b> <b>b</b>'], /^<b>([^<]*)<\/b>$/],
    [/^\d*$/, ['1', '234'], [''], /^\d+$/],
    [/^\d{4}-\d\d$/, ['2024-03'], ['2024-13'], /^\d{4}-(?:0[1-9]|1[0-2])$/],
    [/^[a-z.]+$/, ['ann'], ['a..b'], /^(?![a-z.]*\.\.)[a-z.]+$/],
    [/^[a-z]+$/i, ['abc'], ['ABC'], /^[a-z]+$/],
  ])
    it(`turns ${before} into ${after}`, () =>
      assert.equal(literalOf(best(regexOf(before), accepts, rejects)), String(after)));

  for (const [before, text, groups, after] of [
    [/^(?<name>[^,]+),/, '"Smith, Jo",42', { name: '"Smith, Jo"' }, /^(?<name>"[^"]*"|[^,]+),/],
    [/id=(\w+)/, 'id=a-b c', ['a-b'], /id=([\w-]+)/],
    [/^.*(\d+)$/, 'ab123', ['123'], /^.*?(\d+)$/],
    [/^(js|json)/, 'json', ['json'], /^(json|js)/],
  ])
    it(`fits the captures of ${before}`, () =>
      assert.equal(literalOf(best(regexOf(before), [], [], [{ text, groups }])), String(after)));

  it('keeps the layout of a verbose pattern, and spells as its dialect does', () => {
    const fit = best(python('(?x) ^ (?P<key>[a-z]+)  # name\n = (\\d+) # value\n $'), ['a_b=3'], ['a=3\n']);
    assert.equal(fit.source, '(?x) ^ (?P<key>[a-z_]+)  # name\n = (\\d+) # value\n \\Z');
    assert.equal(best(python('[a-z]+', 'fullmatch'), ['josé']).source, raw`[^\W\d_]+`);
    assert.equal(best(python(raw`\d+`, 'match'), ['12'], ['12 x']).source, raw`\d+\Z`);
  });

  it('takes a bounded count where an open one would be slow', () =>
    assert.equal(best(regexOf(/(\d)px/), [], [], [{ text: '12px', groups: ['12'] }]).source, raw`(\d{1,2})px`));

  it('says what else changes, and owns up to a last resort', () => {
    const wider = best(regexOf(/^[a-z]+$/), ['my-app']);
    assert.equal(wider.title, 'Allow "-" in [a-z]');
    assert(wider.alsoAccepts.length > 0 && wider.alsoAccepts.every((text) => text.includes('-') && text !== 'my-app'));
    assert(best(regexOf(/^\d\d/), ['12'], ['12 x']).noLongerAccepts.length > 0);
    assert.match(best(regexOf(/^\w+$/), ['bob'], ['admin']).title, /^As a last resort/);
  });

  it('offers nothing where the examples hold, or contradict each other', () => {
    assert.equal(best(regexOf(/a/), ['a'], ['b']), undefined);
    assert.equal(best(regexOf(/a/), ['b'], ['b']), undefined);
    assert.equal(best(regexOf(/(a)/), [], [], [{ text: 'a', groups: ['b'] }]), undefined);
  });

  it('satisfies all examples on V8, keeps the groups, and is no slower', () => {
    const rank = (regex) => {
      const { kind, degree } = analyzeBacktracking(regex);
      return kind === 'exponential' ? Infinity : (degree ?? 1);
    };
    const flagSets = fc.subarray(['i', 'm', 's', 'u']).map((flags) => flags.join(''));
    const lists = fc.array(inputs, { maxLength: 2 });
    let offered = 0;
    const property = fc.property(patterns(), flagSets, lists, lists, (source, flags, accepts, rejects) => {
      fc.pre(Boolean(compiles(source, flags)));
      const before = tryParse(source, flags);
      for (const fit of suggestionsFor(before, { accepts, rejects })) {
        offered++;
        const [engine, after] = [new RegExp(fit.source, fit.letters), tryParse(fit.source, fit.letters)];
        assert(accepts.every((text) => engine.test(text)) && !rejects.some((text) => engine.test(text)), fit.source);
        assert.equal(applyEdits(source, fit.edits), fit.source);
        assert(rank(after) <= rank(before), fit.source);
        if (before.groups.length > 0) assert.equal(after.groups.length, before.groups.length);
      }
    });
    fc.assert(property, seeded(120));
    assert(offered > 100);
  });
});

describe('patterns from nothing', () => {
  const blank = regexOf(/^$/);
  for (const [samples, pattern] of [
    [['INV-2024-00017', 'INV-2023-00420'], /^INV-\d{4}-\d{5}$/],
    [['INV-2024-00017'], /^INV-\d{4}-\d{5}$/],
    [['PROJ-1', 'OPS-1234'], /^[A-Z]+-\d+$/],
    [['2024-03-15', '2023-12-01'], /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/],
    [['v1.2', 'v1.10.3'], /^v\d+\.\d+(?:\.\d+)?$/],
    [['1.2.3', '2.0.0-beta.1'], /^\d+\.\d+\.\d+(?:-[a-z]+\.\d+)?$/],
    [['-3', '42', '7.5'], /^-?\d+(?:\.\d+)?$/],
    [['a=1', 'name=Ann Lee'], /^[a-z]+=.+$/],
    [['report.pdf', 'my-notes.txt', 'IMG_2041.jpg'], /^[\w-]+\.[a-z]+$/],
    [['Ann Lee,42,Paris', 'Bo,7,New York'], /^[^,]+,\d+,[^,]+$/],
    [['José', 'Anna'], /^\p{L}+$/u],
    [['09:30:45 INFO [db] Connection lost'], /^\d{2}:\d{2}:\d{2} [A-Z]+ \[[^\]]+\] .+$/],
    [['09:30 INFO [db] Retry 3 of 5', '09:31 ERROR Took 45 ms'], /^\d{2}:\d{2} [A-Z]+(?: \[[^\]]+\])? .+$/],
    [['GET /users/12 200 15ms', 'POST /login 401 230ms'], /^[A-Z]+ \S+ \d+ \d+ms$/],
    [['level=info msg="started up"', 'level=error msg="no db"'], /^level=[a-z]+ msg="[^"]+"$/],
  ])
    it(`gives ${pattern} for ${samples.join(', ')}`, () =>
      assert.equal(literalOf(best(blank, samples)), String(pattern)));

  it('goes from tight to loose, and respects the rejects', () => {
    const sources = (accepts, rejects) => suggestionsFor(blank, { accepts, rejects }).map(({ source }) => source);
    assert.deepEqual(sources(['AB-12', 'AB-34'], []), [
      raw`^AB-\d{2}$`,
      raw`^AB-\d+$`,
      raw`^[A-Z]+-\d+$`,
      raw`^\w+-\d+$`,
    ]);
    assert.deepEqual(sources(['AB-12', 'AB-34'], ['XY-12']), [raw`^AB-\d{2}$`, raw`^AB-\d+$`]);
    assert.equal(sources(['AB-12', 'XYZ-345'], ['A-1'])[0], raw`^[A-Z]{2,}-\d+$`);
  });

  it('writes for the dialect and its call', () => {
    assert.equal(best(python(''), ['A-12', 'B-34']).source, raw`^[A-Z]-\d{2}\Z`);
    assert.equal(best(python('(?x)', 'fullmatch'), ['#12 A', '#34 B']).source, raw`(?x)\#\d{2}\ [A-Z]`);
  });

  it('has a pattern for any samples, which V8 finds to satisfy them', () => {
    const text = textsOf(Array.from('aabZ0112 -./\\[]()"=,:^$+\t\né😀'), 12);
    const samples = fc.uniqueArray(text, { minLength: 1, maxLength: 3 }).filter((texts) => texts.some(Boolean));
    const property = fc.property(samples, fc.constantFrom('', 'u', 'v', 'i'), (accepts, flags) => {
      const fits = suggestionsFor(tryParse('', flags), { accepts, rejects: [] });
      assert(fits.length > 0);
      for (const { source, letters } of fits)
        assert(
          accepts.every((each) => new RegExp(source, letters).test(each)),
          source,
        );
    });
    fc.assert(property, seeded(120));
  });
});

describe('where a text stops matching', () => {
  for (const [regex, text, offset, words] of [
    [regexOf(/^[a-z.]+@/), 'ann+news@', 3, 'It stops at "+", after "ann", where the pattern wants [a-z.] or "@".'],
    [regexOf(/^\d{4}$/), '123', 3, raw`It ends where the pattern wants \d.`],
    [
      regexOf(/^(?:cat|dog)$/),
      'emu',
      0,
      'It stops at its first character, "e", where the pattern wants "cat" or "dog".',
    ],
    [python(raw`\d`, 'fullmatch'), '12', 1, 'It stops at "2", after "1", where the pattern wants the end.'],
  ])
    it(words, () => {
      const stop = whereItStops(regex, text);
      assert.deepEqual([stop.offset, stop.words], [offset, words]);
    });

  it('is undefined for a match', () => assert.equal(whereItStops(regexOf(/a/), 'a'), undefined));
});
