// The tester on Python's regexes. CPython judges its results, the code that it writes, and its edits.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PATTERNS } from '../../src/library/catalog';
import { mainForm } from '../../src/library/pattern';
import { dialectNamed } from '../../src/regex/dialects/registry';
import { CALLS } from '../../src/regex/flag-key';
import { tryParse } from '../../src/regex/parse';
import { pythonKey, pythonKey } from '../../src/regex/dialects/python/flags';
import { Service } from '../../src/service/service';
import { regexAt } from '../../src/service/tester-link';
import { draftInPlace } from '../../src/service/tester/draft-findings';
import { planInsertion } from '../../src/service/tester/plan-insertion';
import { planWrite } from '../../src/service/tester/plan-write';
import { parseTyped, readsUtf8 } from '../../src/tester/bytes';
import { inDialect } from '../../src/tester/copies';
import { callOf, regexCode, withCall, withFlagSet, writtenFlags } from '../../src/tester/dialect';
import { hasRegexChanged } from '../../src/tester/drafts';
import { exportMatches } from '../../src/tester/match-export';
import { indexOfMatch, missedLineStarts, spanAt, valueAt } from '../../src/tester/match-list';
import { PROFILE } from '../../src/tester/python/profile';
import { libraryRegex } from '../../src/tester/profiles';
import { EMPTY_STATE, restoreState } from '../../src/tester/state';
import { withGeneratedLines, withText } from '../../src/tester/test-text';
import { afterMessage, withDialect, withPattern } from '../../src/tester/transitions';
import { findallText } from '../../src/tester/values';
import { runRegex } from '../../src/tester/worker/run-regex';
import { applyEdits } from '../../src/text/span';
import { seeded } from '../support/arbitraries';
import { cpython } from '../support/cpython';
import { fixture } from '../support/fixtures';

const dialect = dialectNamed('python');
const flagsOf = (letters = '', isBytes = false) => pythonKey({ letters, isBytes, call: 'search' });
const service = new Service({ workspace: {}, onError: ({ message }) => assert.fail(message) });
const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((each) => each.join(''));

describe('the tester in Python', () => {
  let python;
  before(async () => {
    python = await cpython();
  });

  it('gives what CPython gives', () => {
    const judge = python.define(`
import ast
def results(code, call, text, template, maxsplit, listed, is_utf8):
    regex = eval(code)
    typed = lambda text: text.encode('latin-1') if isinstance(regex.pattern, bytes) else text
    text = text.encode() if is_utf8 else typed(text)
    found = list(regex.finditer(text)) if call == 'finditer' else filter(None, [getattr(regex, call)(text)])
    try: replaced = regex.sub(typed(template), text, maxsplit)
    except (re.error, IndexError): replaced = None
    if is_utf8 and replaced: replaced = replaced.decode(errors='replace')
    isListed = call != 'finditer' or ast.literal_eval(listed) == regex.findall(text)
    return [[[each.start(), each[0], *each.groups()] for each in found], replaced, regex.split(text, maxsplit), isListed]`);
    const patterns = textOf('a', '(a)?', '(b|)', '(?P<n>\\w)', '\\d*', '.', '$', '\\b', '|', 'é', '[^a]*?', ' #"\'\n');
    const inputs = textOf('a', 'b', 'É', '1', '\n', ' ', '"', '😀', '٣');
    const templates = textOf('-', '\\1', '\\g<0>', '\\n', '$1', '\\g<n>');
    const flagTexts = fc.tuple(fc.subarray([...'aimsx']), fc.boolean(), fc.constantFrom(...CALLS));
    const property = fc.property(
      patterns,
      flagTexts,
      inputs,
      templates,
      fc.nat(2),
      fc.boolean(),
      (pattern, [letters, isBytes, call], input, replacement, splitLimit, wantsUtf8) => {
        const flags = withCall(flagsOf(letters.join(''), isBytes), call);
        fc.pre(tryParse(pattern, flags) !== undefined);
        const isUtf8 = isBytes && wantsUtf8;
        const text = isBytes && !isUtf8 ? input.replace(/[😀٣]/gu, '\xff') : input;
        const { matches, replaced, parts } = runRegex({
          pattern,
          flags,
          text,
          replacement,
          splitLimit,
          replaceCount: splitLimit,
          isUtf8,
          allMatches: true,
          eachLine: false,
        });
        const rows = Array.from({ length: matches.count }, (_, match) => [
          indexOfMatch(matches, match),
          ...Array.from({ length: matches.spansPerMatch }, (_, group) => valueAt(matches, text, match, group) ?? null),
        ]);
        assert.deepEqual(
          [rows, replaced ?? null, parts.map(({ value }) => value ?? null), true],
          judge(
            regexCode(pattern, flags),
            call,
            text,
            replacement,
            splitLimit,
            findallText(matches, text, flags),
            isUtf8,
          ),
        );
      },
    );
    fc.assert(property, seeded(600));
  });

  it('counts from the start of each line, and says which character is no byte', () => {
    const request = { pattern: 'a', flags: withCall(flagsOf(), 'finditer'), text: '😀a😀a\n😀😀a', eachLine: true };
    assert.deepEqual([...runRegex(request).matches.indices], [1, 3, 2]);
    assert.match(runRegex({ ...request, flags: flagsOf('', true) }).message, /Latin-1.*"😀"/);
  });

  it('marks and exports the characters that a bytes pattern finds in UTF-8', () => {
    const text = 'é😀 né\n-\n€ü';
    const flags = withCall(flagsOf('', true), 'finditer');
    const { matches } = runRegex({ pattern: '\\xC3.', flags, text, isUtf8: true, eachLine: true });
    const spans = [0, 1, 2].map((match) => spanAt(matches, match, 0));
    assert.deepEqual(
      spans.map(({ start, end }) => text.slice(start, end)),
      ['é', 'é', 'ü'],
    );
    assert.deepEqual(missedLineStarts(matches, text), [text.indexOf('-')]);
    const rows = JSON.parse(exportMatches({ format: 'json', text, matches, names: [] }));
    assert.deepEqual(
      rows.map(({ line, index, match }) => [line, index, match]),
      [
        [1, 0, 'é'],
        [1, 8, 'é'],
        [3, 3, 'ü'],
      ],
    );
  });

  it('takes and offers only what a bytes pattern can hold', () => {
    assert.match(parseTyped('a😀', flagsOf('', true)).problem.message, /\\xF0\\x9F\\x98\\x80/);
    assert.equal(parseTyped('a😀', flagsOf()).kind, 'valid');
    assert.doesNotMatch(JSON.stringify(dialect.reference(pythonKey({ isBytes: true }))), /\\[uUN]|any script/);
    assert.doesNotMatch(JSON.stringify(dialect.reference(pythonKey())), /LOCALE/);
  });

  it("loads the library's patterns as text or as bytes, and says what differs", () => {
    const loaded = (name, isBytes) => {
      const { source, flags } = mainForm(PATTERNS.find((each) => each.name === name));
      return libraryRegex({ pattern: source, flags }, flagsOf('x', isBytes));
    };
    assert.match(loaded('name', false).note, /Unicode properties/);
    assert.equal(loaded('email', false).note, undefined);
    assert.match(loaded('emoji', false), /no Python form/);
    assert.match(loaded('name', true), /bytes/);
    const { pattern, flags } = loaded('uuid', true);
    const check = `print(bool(${regexCode(pattern, flags)}.match(b"123E4567-e89b-42d3-a456-426614174000")))`;
    assert.equal(python.run(`import re\n${check}`), 'True\n');
  });

  it('copies strings and tests that run', () => {
    const [pattern, flags] = ['\\d+ # "one\'s"""\n ["\']', withCall(flagsOf('xi'), 'fullmatch')];
    assert.equal(
      python.run(`import re\nprint(re.findall(${PROFILE.asString(tryParse(pattern, flags)).text}, "12'"))`),
      `["12'"]\n`,
    );
    const code = PROFILE.testCode(
      { pattern, flags, examples: { matches: ['1"', "٣'"], rejects: ['1"\n', '\\'] } },
      'Jest',
    );
    const runner = `
class pytest:
    class mark:
        parametrize = lambda name, texts: lambda test: print(len([test(text) for text in texts]))`;
    assert.equal(python.run(code.replace('import pytest', runner)), '2\n2\n');
  });

  it('copies a translation only where it is exact', () => {
    assert.equal(inDialect(tryParse('(?P<a>[0-9]+)', flagsOf()), 'javascript').text, '/(?<a>[0-9]+)/u');
    assert.equal(inDialect(tryParse('(?<a>[a-z])$', ''), 'python').text, String.raw`re.compile(r"(?P<a>[a-z])\Z")`);
    const { text, note } = inDialect(tryParse('(a)?\\1b', ''), 'python');
    assert.equal(text, undefined);
    assert.match(note, /Python/);
  });

  describe('state', () => {
    const opened = (code) => {
      const { file, cursor } = fixture(`import re\n${code}`, 'py');
      const message = { type: 'load', cause: 'cursor', regex: regexAt(file, cursor) };
      return { state: afterMessage(EMPTY_STATE, message), message };
    };

    it("starts with the file's call, and another call is no edit", () => {
      assert.equal(callOf(opened('re.sub(r"‸a", "", s)').state.flags), 'finditer');
      const { state, message } = opened('re.fullmatch(r"""‸a # b\n\tc""", s, re.X)');
      assert.deepEqual([state.pattern, callOf(state.flags)], ['a # b\n\tc', 'fullmatch']);
      const searching = { ...state, flags: withCall(state.flags, 'search') };
      assert(!hasRegexChanged(state) && !hasRegexChanged(searching));
      assert.equal(callOf(afterMessage(searching, message).flags), 'search');
      assert.deepEqual(restoreState(JSON.parse(JSON.stringify(state))).flags, state.flags);
    });

    it("reads the user's text as UTF-8 unless told otherwise, and generated bytes as they are", () => {
      const own = withText(opened('re.compile(rb"‸\\xff")').state, 'é');
      const chosen = restoreState(JSON.parse(JSON.stringify({ ...own, encoding: 'Latin-1', replaceCount: '2' })));
      assert.deepEqual([own, withGeneratedLines(own), chosen].map(readsUtf8), [true, false, false]);
      assert.equal(chosen.replaceCount, '2');
    });

    it('changes its dialect only without a file', () => {
      const { state } = opened('re.compile("‸a")');
      assert.equal(withDialect(state, 'javascript'), state);
      const lone = withDialect({ ...EMPTY_STATE, pattern: 'a b', flags: 'dgiy' }, 'python');
      assert.equal(regexCode(lone.pattern, lone.flags), 're.compile(r"a b", re.IGNORECASE)');
      assert.equal(withDialect({ ...lone, flags: withFlagSet(lone.flags, 'x', true) }, 'javascript').flags, 'gi');
    });

    it("takes pasted text, the library's patterns and renamed groups as Python's", () => {
      const empty = afterMessage(EMPTY_STATE, { type: 'opened', dialect: 'python' });
      assert.deepEqual([withPattern(empty, '/a/i').pattern, withPattern(empty, 'r"a+"').pattern], ['/a/i', 'a+']);
      assert.deepEqual(
        ['rb"a\\"b"', 'r"a" r"b"', "R'''a'b'''"].map((code) => withPattern(empty, code).pattern),
        ['a\\"b', 'r"a" r"b"', "a'b"],
      );
      const regex = { pattern: '^(?<a>x)$', flags: '', examples: empty.examples };
      const state = afterMessage(empty, { type: 'load', cause: 'command', regex });
      assert.equal(state.pattern, '^(?P<a>x)\\Z');
      assert.equal(
        withPattern({ ...state, replacement: '\\g<a>\\\\g<a>' }, '^(?P<b>x)\\Z').replacement,
        '\\g<b>\\\\g<a>',
      );
    });

    it('checks a draft without a file as Python, with its call', () => {
      const flags = withCall(flagsOf('x'), 'match');
      const { site } = draftInPlace(undefined, { draft: { pattern: '\\d "\n', flags } });
      assert.deepEqual(
        site.variants.map((each) => [each.source, each.flags.key]),
        [['\\d "\n', flags]],
      );
    });
  });

  describe('Apply', () => {
    const applied = (code, { letters, ...change }, project = {}) => {
      const { text, file, cursor } = fixture(`import re\n${code}`, 'py', project);
      const { origin, pattern, flags } = regexAt(file, cursor);
      const draft = { pattern, flags: letters === undefined ? writtenFlags(flags) : flagsOf(letters), ...change };
      const plan = planWrite(file, { origin, change: change.examples ? change : draft }, service);
      return { ...plan, code: plan.edits && applyEdits(text, plan.edits).slice('import re\n'.length) };
    };

    for (const [code, change, written, output] of [
      [
        'print(re.findall(r"""‸\n  a # one\n""", "aAb", re.X))',
        { pattern: '\n  a # one\n  b? # "two"\n', letters: 'ix' },
        /a # one\n {2}b\? # "two"\n"""/,
        "['a', 'Ab']",
      ],
      ['print(re.findall("‸a", "1\\"2"))', { pattern: '\\d"' }, /"\\\\d\\""/, `['1"']`],
      [
        'print(re.findall(r"‸a+" # one\n  r"b+c", "xbd"))',
        { pattern: 'x+b+d' },
        /r"x\+" # one\n {2}r"b\+d"/,
        "['xbd']",
      ],
      ['print(re.sub(r"‸a", "-", "aA"))', { letters: 'i' }, /flags=re\.I/, '--'],
      ['print(re.sub(r"‸(a)", r"\\1", "ab"))', { replacement: '\\g<1>0' }, /r"\\g<1>0"/, 'a0b'],
      [
        'def f():\n  p = re.compile(r"‸(?P<a>x)(?P=a)")\n  print(p.match("xxy")["a"], p.sub(r"\\g<a>", "xxy"))\nf()',
        { pattern: '(?P<b>x)(?P=b)y' },
        /\["b"\].*\\g<b>/,
        'x x',
      ],
      [
        'print(re.match(r"‸a", "a")[0])',
        { examples: { matches: ['a'], rejects: ['b'] } },
        /^# regex-matches: "a"\n# regex-rejects: "b"\nprint/,
        'a',
      ],
    ])
      it(`writes ${JSON.stringify(change)}`, () => {
        const result = applied(code, change);
        assert.match(result.code ?? result.refused, written);
        assert.equal(python.run(`import re\n${result.code}`), `${output}\n`);
      });

    for (const [code, change, reason, project] of [
      ['re.match(r"‸(a)(b)", s)[2]', { pattern: '(x)?(a)(b)' }, /would become group 3/],
      ['re.match(r"‸(?P<a>a)b", s)["a"]', { pattern: 'ab' }, /would break/],
      ['for each in re.findall(r"‸ab", s): print(each)', { pattern: '(?P<a>a)b' }, /number of groups/],
      ['a, b = re.match(r"‸(?P<a>a)(?P<b>b)", s).groups()', { pattern: '(?P<b>b)(?P<a>a)' }, /order|would become/],
      ['f(**re.match(r"‸(?P<a>a)", s).groupdict())', { pattern: '(a)' }, /names/],
      ['re.sub(r"‸a", r"b", s)', { replacement: '\\d' }, /not an escape/],
      ['re.compile(r"‸a", re.X)', { pattern: 'a # one\nb' }, /triple quotes/],
      ['re.compile(r"‸a")', { flags: flagsOf('', true) }, /another kind/],
      ['re.compile(r"‸a+")', { pattern: 'a++' }, /3\.11/, { python: '3.9' }],
    ])
      it(`holds ${JSON.stringify(change)} back from ${code}`, () => {
        assert.match(applied(code, change, project).refused, reason);
      });
  });

  describe('Insert at cursor', () => {
    const inserted = (code, pattern, flags, language = 'py') => {
      const { text, file, cursor } = fixture(code, language);
      const plan = planInsertion(file, { file: file.file, start: cursor, end: cursor }, { pattern, flags });
      return plan.refused ?? applyEdits(text, plan.edits);
    };

    it('writes code that finds the same, wherever it goes', () => {
      for (const code of [
        'p = ‸\nprint(p.findall(s))',
        'import re as r\nprint(r.findall(‸, s))',
        'import re\nprint(re.findall("‸", s))',
        "import re\nprint(re.findall(r'''‸''', s))",
        'text = r"‸"\nimport re\nprint(re.findall(str(text), s))',
      ]) {
        const program = inserted(`s = 'A"1 a'\n${code}`, 'a # it\'s\n"\\d', flagsOf('ix'));
        assert.equal(python.run(program), `['A"1']\n`, program);
      }
    });

    it("translates into the file's dialect, where that is exact", () => {
      assert.equal(inserted('import re\np = ‸', '(?<a>x)', ''), 'import re\np = re.compile(r"(?P<a>x)")');
      assert.equal(inserted('p = ‸;', '(?P<a>x)', flagsOf(), 'js'), 'p = /(?<a>x)/u;');
      assert.match(inserted('p = ‸;', '(a)?(?(1)b)', flagsOf(), 'js'), /would differ.*Nothing was inserted/);
    });
  });
});
