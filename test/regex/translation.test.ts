import assert from 'node:assert/strict';
import fc from 'fast-check';
import { tryParse } from '../../src/regex/parse';
import { pythonKey } from '../../src/regex/dialects/python/flags';
import { dialectNamed } from '../../src/regex/dialects/registry';
import { translate } from '../../src/regex/translation/translate';
import { compiles, patterns, seeded, textsOf } from '../support/arbitraries';
import { cpython } from '../support/cpython';

const raw = String.raw;
const python = (source, letters = '', call = 'search', findsAll = false) =>
  tryParse(source, pythonKey({ letters, isBytes: false, call, findsAll }));
const javascript = (literal) => tryParse(...literal.match(/^\/(.*)\/(\w*)$/).slice(1));
const across = (regex) => translate(regex, dialectNamed(regex.flags.call ? 'javascript' : 'python'));
const shown = ({ source, flags }) =>
  flags.call ? `${source} ${flags.key.letters}`.trim() : `/${source}/${flags.text}`;

/** For each text, the start of each match in UTF-16 units, and its groups. */
const MATCHES = `
def matches(source, letters, call, finds_all, texts):
    pattern = re.compile(source, sum(getattr(re, letter.upper()) for letter in letters))
    def found(text):
        every = pattern.finditer(text) if finds_all else filter(None, [getattr(pattern, call)(text)])
        return [[len(text[:m.start()].encode('utf-16-le')) // 2, m[0], *m.groups()] for m in every]
    return [found(text) for text in texts]
`;

describe('translation', () => {
  let inCPython;
  before(async () => (inCPython = (await cpython()).define(MATCHES)));

  function run({ source, flags }, texts) {
    if (flags.call) return inCPython(source, flags.key.letters, flags.call, flags.global, texts);
    return texts.map((text) => {
      const regex = new RegExp(source, flags.text);
      const every = flags.global ? [...text.matchAll(regex)] : [regex.exec(text)].filter(Boolean);
      return every.map((match) => [match.index, ...Array.from(match, (group) => group ?? null)]);
    });
  }

  for (const [regex, expected] of [
    [javascript(raw`/^(?<year>\d{4})-\d\d$/`), raw`^(?P<year>\d{4})-\d\d\Z a`],
    [javascript(raw`/\bcat\/\w+/i`), raw`\bcat/\w+ ai`],
    [javascript(raw`/"[^"]*"/g`), raw`"[^"]*"`],
    [javascript(raw`/a.*b/`), raw`a[^\n\r\u2028\u2029]*b`],
    [javascript(raw`/(a)?b\1/`), raw`(a)?b(?(1)\1)`],
    [javascript(raw`/(?<!ab?|c)😀\u{1F601}[^]/u`), raw`(?<!a|c)(?<!ab)😀😁[\s\S]`],
    [javascript(raw`/(?<=a+b)[[&&]/`), raw`(?<=ab)[\[&]`],
    [python(raw`(?P<d>\d+) - (?P=d)  # twice`, 'x'), raw`/(?<d>\p{Nd}+)-\k<d>/u`],
    [python(raw`\d{,3}|a/b`, 'a', 'fullmatch'), raw`/^(?:\d{0,3}|a\/b)$/u`],
    [python(raw`\bcat\b.$`), raw`/(?<![\p{L}\p{N}_])cat(?![\p{L}\p{N}_])[^\n](?=\n?$)/u`],
    [python(raw`(?i)[a-z]+`), raw`/[a-zİı]+/iu`],
    [python(raw`a++b*+`), raw`/a+(?!a)b*(?!b)/u`],
    [python(raw`(a)\1[0]{`), raw`/(a)\1[0]\{/u`],
  ])
    it(`writes ${shown(regex)} exactly`, () => {
      const translation = across(regex);
      assert.deepEqual([translation.kind, shown(translation.regex)], ['exact', expected]);
    });

  for (const [regex, difference] of [
    [javascript(raw`/a\s/`), /\\s (?:also matches|does not match) U\+/],
    [javascript('/^.$/s'), /emoji/],
    [javascript('/(?:(a)|b)+/'), /earlier round/],
    [javascript('/(a*)?b/'), /matches nothing/],
    [javascript(raw`/\p{Lu}/u`), /has no/],
    [python(raw`(a)?b\1`), /has not matched/],
    [python('(?>a|ab)c'), /atomic/],
    [python(raw`.\b.`), /ASCII words/],
  ])
    it(`says how ${shown(regex)} differs, with a text that shows it`, () => {
      const { kind, differences, example, regex: near } = across(regex);
      assert.equal(kind, 'near');
      assert.match(differences.join(), difference);
      assert.notDeepEqual(run(near, [example]), run(regex, [example]));
    });

  it('knows that V8 looks inside a pair', () => assert.equal(across(javascript('/(?!.)/u')).kind, 'near'));

  it('gives no form where none comes near', () => {
    for (const regex of [python('(a)?(?(1)b|c)'), javascript('/(?<=ab+)c/'), javascript(raw`/\p{RGI_Emoji}/v`)])
      assert.equal(across(regex).kind, 'none', regex.source);
  });

  describe('into a dialect that is known by its tables alone', () => {
    const full = dialectNamed('python');
    const lean = {
      ...full,
      name: 'Lean',
      syntax: { textEnd: full.syntax.textEnd },
      semantics: { ...full.semantics, dollarAllowsLastNewline: false },
      printer: () => ({ ...full.printer(), references: undefined, lookbehindWidth: undefined, anchoredCalls: [] }),
    };

    for (const [regex, to, expected] of [
      [python(raw`(?P<a>x)?(?(a)b|c)(?>d|de)f*+\1$`), full, raw`(?P<a>x)?(?(1)b|c)(?>d|de)f*+\1$`],
      [python('(?:(a)|b)+(c*)?'), full, '(?:(a)|b)+(c*)?'],
      [python('^a$', 'm'), lean, '(?m:^)a(?m:$)'],
      [python('a|b', '', 'fullmatch'), lean, '^(?:a|b)$'],
    ])
      it(`writes ${shown(regex)} with what ${to.name} has`, () => {
        const translation = translate(regex, to);
        assert.deepEqual([translation.kind, shown(translation.regex)], ['exact', expected]);
      });

    for (const [regex, kind, difference] of [
      [javascript('/a(?=b)/'), 'none', /^Lean has no lookarounds/],
      [javascript(raw`/(a)\1/`), 'none', /^Lean cannot write the backreference/],
      [javascript('/^a/m'), 'near', /^JavaScript and Lean end a line/],
      [python('a++'), 'near', /^Lean has no possessive counts/],
      [python('a$'), 'near', /^In Lean, \$ does not match before a line feed/],
    ])
      it(`says what it lacks for ${shown(regex)}`, () => {
        const translation = translate(regex, lean);
        assert.equal(translation.kind, kind);
        assert.match(translation.differences[0], difference);
      });
  });

  const ATOMS = raw`a a b b A k i 1 - . \w \W \d \D \s [ab] [^a] [^\W\d] [a-z1] \n 😀 é`.split(' ');
  const COUNTS = ['', '', '', '', '*', '+', '+', '?', '*?', '+?', '??', '{2}', '{1,2}'];
  const texts = fc.array(textsOf([...'aaabbA1 -\n\r😀éÉ٣kKıſ\u212a\x1c'], 5), { minLength: 30, maxLength: 30 });
  const letters = (all) => fc.subarray([...all]).map((each) => each.join(''));
  const sources = (options) =>
    fc.oneof(
      patterns(options),
      patterns({ ...options, references: false }).map((each) => each.replace(/\|[^()]*$/, '')),
    );

  function holdsWhereExact(regexes, to) {
    let exact = 0;
    fc.assert(
      fc.property(regexes, texts, (regex, inputs) => {
        const translation = regex && translate(regex, dialectNamed(to));
        if (translation?.kind !== 'exact') return;
        exact++;
        assert.deepEqual(
          run(translation.regex, inputs),
          run(regex, inputs),
          `${shown(regex)} as ${shown(translation.regex)}`,
        );
      }),
      seeded(150),
    );
    assert.ok(exact >= 15, `only ${exact} were exact`);
  }

  const REGEXES = {
    javascript: fc
      .tuple(sources({ atoms: ATOMS, quantifiers: COUNTS }), letters('imsu'), fc.constantFrom('', 'g', 'y'))
      .map(([source, flags, call]) => compiles(source, flags) && tryParse(source, flags + call)),
    python: fc
      .tuple(
        sources({ atoms: ATOMS, quantifiers: [...COUNTS, '*+', '++', '{,2}'] }),
        letters('aims'),
        fc.constantFrom(['search'], ['search', true], ['match'], ['fullmatch']),
      )
      .map(([source, flags, call]) => python(source, flags, ...call)),
  };

  // A dialect into itself takes the ways that two dialects with the same features would.
  for (const from of Object.keys(REGEXES))
    for (const to of Object.keys(REGEXES))
      it(`gives the same matches from ${from} to ${to} where it says exact`, () => holdsWhereExact(REGEXES[from], to));
});
