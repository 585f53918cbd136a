// What is said of Python's patterns. CPython judges the examples, and the numbers that a reading names.
import assert from 'node:assert/strict';
import { railroadOf } from '../../src/regex/diagram/railroad';
import { svgText } from '../../src/regex/diagram/svg';
import { dialectNamed } from '../../src/regex/dialects/registry';
import { tryParse } from '../../src/regex/parse';
import { pythonKey } from '../../src/regex/dialects/python/flags';
import { matchesIn } from '../../src/regex/examples/matches';
import { showcaseOf } from '../../src/regex/examples/showcase';
import { explainToken } from '../../src/regex/explain/token';
import { plainLines } from '../../src/regex/shape/phrase';
import { synopsisOf } from '../../src/regex/shape/synopsis';
import { hoverTargetAt } from '../../src/service/hover/hover-target';
import { hoverText } from '../../src/service/hover/hover-text';
import { MARKDOWN } from '../../src/service/hover/text-formats';
import { cpython } from '../support/cpython';
import { fixture } from '../support/fixtures';

const flagsOf = (flags) => pythonKey({ letters: '', isBytes: false, call: 'search', ...flags });
const contextOf = (source, flags) => ({ regex: tryParse(source, flagsOf(flags)), holes: [] });
const OCTET = String.raw`25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d`;

describe("the synopsis of Python's pattern", () => {
  const SYNOPSES = [
    [String.raw`^\d{4}$`, {}, 'Whole text: 4 digits\nDigits of any script; a last newline is allowed'],
    [String.raw`\A\d{4}\Z`, { letters: 'am' }, 'Whole text: 4 digits'],
    ['[0-9]+', { call: 'match' }, 'Starts with digits (as match() anchors it)'],
    ['a|b', { call: 'match' }, 'Starts with "a" or "b" (as match() anchors it)'],
    ['a$', { call: 'match', letters: 'm' }, 'From the start to the end of a line: "a" (as match() anchors it)'],
    [
      OCTET,
      { call: 'fullmatch' },
      'Whole text: a number from 0 to 255 (as fullmatch() anchors it)\nDigits of any script',
    ],
    [
      String.raw`\w+(?:,\w+)*`,
      { call: 'fullmatch' },
      'Whole text: runs of word characters separated by "," (as fullmatch() anchors it)\nLetters and digits of any script',
    ],
    [
      String.raw`(?=.*\d)(?=.*[A-Z]).{8,}`,
      { call: 'fullmatch' },
      'Whole text: 8 or more characters (as fullmatch() anchors it)\nContains a digit and a capital\nDigits of any script',
    ],
    ['(<)?a(?(1)>|;)', {}, 'Finds [#1: "<"]"a"((if #1 matched: ">") | (if not: ";"))'],
    ['.*+x', {}, 'Finds ‹anything›"x"\nA part that gives nothing back may rule out some such texts'],
    ['(?>.*)x', {}, 'Finds ‹anything›"x"\nA part that gives nothing back may rule out some such texts'],
    ['.*?x', { call: 'fullmatch' }, 'Whole text: ‹anything›"x" (as fullmatch() anchors it)'],
    ['(?=a)?b', {}, 'Finds [†]"b"\n† followed by "a"'],
    [String.raw`\xff[\x80-\xbf]`, { isBytes: true }, 'Finds ‹0xFF›‹0x80–BF› (in bytes)'],
    ['a b # c\n c', { letters: 'x' }, 'Finds the plain text "abc"'],
  ];
  for (const [source, flags, expected] of SYNOPSES)
    it(`is right for ${JSON.stringify(source)} with ${JSON.stringify(flags)}`, () => {
      const { lead, notes, smallPrint } = synopsisOf(contextOf(source, flags));
      assert.equal(plainLines([...lead, ...notes, ...smallPrint]).join('\n'), expected);
    });

  it('comes with examples that CPython agrees with', async () => {
    const matches = (await cpython()).define(`
def matches(source, letters, is_bytes, call, text):
    typed = lambda text: text.encode('latin-1') if is_bytes else text
    return bool(getattr(re, call)(typed(source), typed(text), sum(getattr(re, each.upper()) for each in letters)))`);
    for (const [source, flags] of SYNOPSES) {
      const { letters = '', isBytes = false, call = 'search' } = flags;
      const shown = showcaseOf(contextOf(source, flags).regex, 3);
      assert.equal(shown.matches.length === 0, /\.\*[+)]x/.test(source), source);
      for (const text of shown.matches) assert(matches(source, letters, isBytes, call, text), `${source} ${text}`);
      for (const text of shown.misses) assert(!matches(source, letters, isBytes, call, text), `${source} ${text}`);
    }
  });

  it('lists the matches after an empty one as CPython does', async () => {
    const findall = (await cpython()).define('def findall(source, text): return re.findall(source, text)');
    assert.deepEqual(matchesIn(contextOf('|.').regex, 'a😀', 9).flat(), findall('|.', 'a😀'));
  });

  it('names a range that holds in every script', async () => {
    const range = (await cpython()).run(`
import itertools, re
texts = [''.join(each) for size in (1, 2, 3) for each in itertools.product('0123456789٠٥٩', repeat=size)]
print({int(text) for text in texts if re.fullmatch(r'${OCTET}', text)} == set(range(256)))`);
    assert.equal(range, 'True\n');
  });
});

describe("the note on a token of Python's", () => {
  for (const [marked, flags, note] of [
    ['‸\\d', {}, /any script/],
    ['(?a:‸\\d)', {}, /^Matches a digit: 0–9\.$/],
    ['‸\\b', { isBytes: true }, /a–z, A–Z/],
    ['‸.', {}, /except a line feed \(\\n\)/],
    ['a‸$', {}, /also before a line feed/],
    ['a‸$', { letters: 'm' }, /end of a line/],
    ['a‸\\Z', { letters: 'm' }, /very end/],
    ['‸(?ix)a', {}, /re\.I .* and re\.X .* whole pattern/],
    ['a # b ‸| c', { letters: 'x' }, /comment/],
    ['a‸ +', { letters: 'x' }, /ignores this white space/],
    ['[a‸ ]', { letters: 'x' }, /allows a space/],
    ['(a)?‸\\1', {}, /this fails/],
    ['(?:(a)|‸\\1)+', {}, /this fails/],
    ['(a)?(?(‸1)b)', {}, /^Conditional.* otherwise nothing/],
    ['(a)?(?(1)b‸|c)', {}, /^Else/],
    ['a*‸+', {}, /possessive/],
    ['‸(?>a)', {}, /^Atomic/],
    ['‸\\101', {}, /This is an octal escape for U\+0041\.$/],
  ])
    it(`is right for ${marked} with ${JSON.stringify(flags)}`, () => {
      assert.match(explainToken(contextOf(marked.replace('‸', ''), flags), marked.indexOf('‸')).text, note);
    });
});

describe("the hover on Python's regex", () => {
  const hoverAt = (code) => {
    const { file, cursor } = fixture(`import re\n${code}`, 'py');
    const { site, focus } = hoverTargetAt(file, cursor);
    return hoverText(site, focus, undefined, MARKDOWN);
  };

  it('shows a verbose pattern without its layout, and its flags by name', () => {
    const text = hoverAt('re.compile(r"""\n  (?P<a>‸\\d+  # ``` one\n  x) | (?<=b)c*+\n""", re.X | re.I)');
    assert.match(text, /^\(\?P<a>\\d\+x\)\|\(\?<=b\)c\*\+$/m);
    assert.match(text, /`re\.I` ignores case, `re\.X` ignores/);
    assert.match(text, /Python 3\.11, for possessive/);
    assert.doesNotMatch(text, /Chrome|lastIndex|``` one/);
  });

  it('says what the calls anchor', () => {
    assert.match(hoverAt('re.fullmatch(r"‸a+", s)'), /^Whole text[^]*`fullmatch` anchors it at both ends/);
    assert.match(hoverAt('p = re.compile(r"‸a+")\np.match(s)\np.search(s)'), /^Finds[^]*`match` anchors.*`search`/);
  });

  it('shows bytes as bytes, and a broken pattern without slashes', () => {
    assert.match(hoverAt('re.compile(rb"‸\\xff")'), /`b"\\xFF"`/);
    assert.match(hoverAt('re.compile(r"‸(a")'), /^\(a$/m);
  });
});

describe("Python's diagram and completion", () => {
  it('draws both branches of a conditional', () => {
    const svg = svgText(railroadOf(contextOf('(a)?(?(1)b)c++').regex));
    for (const caption of ['if group 1 has matched', 'otherwise', 'possessive'])
      assert(svg.includes(`>${caption}<`), caption);
  });

  it('offers what Python has', () => {
    const offered = (before, flags) =>
      dialectNamed('python')
        .suggestionsAt(before, '', flagsOf(flags))
        ?.items.map(({ text }) => text);
    assert(offered('(?').includes('(?P<'));
    assert(offered('\\').includes('\\Z') && !offered('\\').includes('\\p{'));
    assert(!offered('\\', { isBytes: true }).includes('\\u'));
    assert.deepEqual(offered('(?P<year>a)(?P='), ['year)']);
    assert.equal(offered('a # \\', { letters: 'x' }), undefined);
  });
});
