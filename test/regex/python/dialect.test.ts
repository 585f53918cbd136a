import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseRegex } from '../../../src/regex/parse';
import { pythonKey } from '../../../src/regex/dialects/python/flags';
import { findall, finditer, split } from '../../../src/regex/dialects/python/operations';
import { withReplacements } from '../../../src/regex/matcher/each-match';
import { parseTemplate } from '../../../src/regex/dialects/python/template';
import { applyEdits } from '../../../src/text/span';
import { seeded, textsOf } from '../../support/arbitraries';
import { cpython } from '../../support/cpython';
import { calls, COMPILED, one, pythonPatterns, pythonRegex } from '../../support/python-patterns';

const LIMITS = { maxSteps: 1e6 };
const options = fc.record({
  letters: fc.subarray(['a', 'i', 'm', 's', 'x']).map((letters) => letters.join('')),
  isBytes: one(false, false, true),
  call: calls,
});
const texts = fc.array(textsOf(['a', 'a', 'a', 'b', 'A', '1', ' ', '\n', 'é', 'É'], 6), { minLength: 4, maxLength: 4 });
const jumbles = (tokens) =>
  fc.array(one(...tokens.split(' '), ' ', '\n'), { maxLength: 6 }).map((parts) => parts.join(''));
const parse = (source, letters = '') => parseRegex(source, pythonKey({ letters, isBytes: false, call: 'search' }));

const RESULTS = `${COMPILED}
def results(source, options, template, texts):
    encoded = lambda text: text.encode('latin-1') if options.get('isBytes') else text
    try:
        regex = compiled(source, options)
        regex.sub(encoded(template), encoded(''))
    except (re.error, ValueError, IndexError):
        return None
    def on(text):
        if options['call'] != 'search':
            return [found.regs for found in [getattr(regex, options['call'])(text)] if found]
        matches = [found.regs for found in regex.finditer(text)]
        return [matches, regex.findall(text), regex.split(text), regex.sub(encoded(template), text)]
    return [on(encoded(text)) for text in texts]
`;

function ourResults(source, flags, replacement, inputs) {
  const regex = pythonRegex(source, flags);
  const template = regex && parseTemplate(replacement, regex);
  if (!template || template.problems.length > 0) return null;
  return inputs.map((text) => {
    const { matches } = finditer(regex, text, LIMITS);
    const spans = matches.map((captures) => captures.map((span) => (span ? [span.start, span.end] : [-1, -1])));
    if (flags.call !== 'search') return spans;
    const pieces = split(text, matches).map((piece) => piece ?? null);
    return [
      spans,
      findall(text, matches),
      pieces,
      withReplacements(text, matches, regex.flags.dialect.template.partsOf(replacement, regex)),
    ];
  });
}

describe("Python's dialect", () => {
  let agree;
  before(async () => {
    const theirResults = (await cpython()).define(RESULTS);
    agree = (...args) => assert.deepEqual(ourResults(...args), theirResults(...args), JSON.stringify(args));
  });

  it('finds, captures, splits and replaces as CPython does', () => {
    // CPython can report what a failed iteration of a possessive group captured.
    const patterns = pythonPatterns().filter((source) => !/\)(?:[*+?]|\{[\d,]+\})\+/.test(source));
    fc.assert(fc.property(patterns, options, one('<\\g<0>>'), texts, agree), seeded(400));
  });

  it('accepts the patterns that CPython does', () => {
    const patterns = jumbles(
      String.raw`( ( ) ) ) (? (?: (?P<a> (?P=a) (?P (?<= (?> (?# (?( (?(1) (?i) (?x) (?a) (?u) (?-i: (?x: (?a: [ [^ ] ] - ^ $ * + ? { } {2} {,} {2,1} | \ \1 \0 \400 \8 \b \Z \z \d \x4 \x41 \u0041 \N \N{NULL} a a 1 < > # é`,
    );
    fc.assert(fc.property(patterns, options, one(''), one(['a1 -', 'aa{,}\n#A']), agree), seeded(1000));
  });

  it('reads templates as CPython does', () => {
    const templates = jumbles(String.raw`\ \ \1 \2 \3 \g \g< \g<1> \g<n> \g<m> \0 \n \- > < 0 1 4 7 8 n q x é`);
    const searches = options.map((each) => ({ ...each, call: 'search' }));
    fc.assert(fc.property(one('(a)|(?P<n>b)'), searches, templates, one(['ab']), agree), seeded(600));
  });

  it('knows Unicode, unless told to keep to ASCII', () => {
    const text = 'iIİısSſkK\u212aσςΣßẞµμǅǆ٣²Ⅷ_\u0301\x1c\x85\xa0\ufeff';
    const sources = [
      ...text,
      '\\w',
      '\\d',
      '\\s',
      '\\b',
      '[^\\W\\d]',
      '[h-t]',
      '[^k]',
      '(.)\\1',
      '\\N{no-break space}',
    ];
    for (const letters of ['', 'i', 'a', 'ai'])
      for (const source of sources) agree(source, { letters, call: 'search' }, '', [text]);
  });

  it('repeats a group possessively', () => {
    for (const source of ['(?:a|ab)++c', '(?:a|ab){2}+', '(a*)*+b', '(?:ab?)?+b'])
      agree(source, { call: 'search' }, '', ['aabc', 'abac', 'ab']);
  });

  it('merges the alternatives that CPython compiles to one class', async () => {
    const hasBranch = (await cpython()).define(`
def has_branch(source):
    return 'BRANCH' in repr(re._parser.parse(source))`);
    const atom = one(...String.raw`a a b [a] [ab] [^a] \w [\w] \W . ^ (?:a) (?:a|b) (?i:a) a?`.split(' '));
    const option = fc.array(atom, { maxLength: 2 }).map((atoms) => atoms.join(''));
    const property = fc.property(
      one('', 'a', '[ab]'),
      fc.array(option, { minLength: 2, maxLength: 3 }),
      (start, ends) => {
        const source = ends.map((end) => start + end).join('|');
        assert.equal(pythonRegex(source).lowering.root.isMerged, !hasBranch(source), source);
      },
    );
    fc.assert(property, seeded(400));
  });

  it('calls nothing invalid that one version accepts', () => {
    for (const source of ['a\\z', '(?t)a', '(a)(?(+1)b)', '(a)(?(١)b)']) assert.notEqual(parse(source).kind, 'invalid');
  });

  it('gives no verdict on the name of a rare character', () =>
    assert.equal(parse('\\N{TIBETAN SYLLABLE OM}').kind, 'past-limit'));

  for (const [source, place, cause, repaired] of [
    ['a(?<n>b)', '(?<n>', /named group/, 'a(?P<n>b)'],
    ['a(?i)b', '(?i)', /at the start/, '(?i)ab'],
    ['(?<=a+)b', '(?<=a+)', /fixed length/],
    ['(?<=a|bc)d', '(?<=a|bc)', /fixed length/, '(?:(?<=a)|(?<=bc))d'],
    ['[\\w-.]', '\\w-.', /no range/, '[\\w\\-.]'],
    ['a[^]', '[^]', /never closed/, 'a[\\s\\S]'],
    ['\\p{L}', '\\p{L}', /no Unicode properties/],
    ['(a)\\2', '\\2', /No group 2/],
  ])
    it(`says where and why ${source} is invalid`, () => {
      const { span, message, repair } = parse(source).problem;
      assert.equal(source.slice(span.start, span.end), place);
      assert.match(message, cause);
      assert.equal(repair && applyEdits(source, [repair.edit]), repaired);
    });
});
