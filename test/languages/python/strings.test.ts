// How each kind of string is read and edited, with CPython as the judge.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits } from '../../../src/text/span';
import { seeded, textsOf } from '../../support/arbitraries';
import { cpython } from '../../support/cpython';
import { fixture, sourceOf } from '../../support/fixtures';

const JUDGE = `
def parsed(pattern):
    try:
        return repr(re._parser.parse(pattern))
    except re.error:
        return None

def value(expression):
    try:
        text = eval(f'({expression})')
    except Exception:
        return None
    text = text.decode('latin-1') if isinstance(text, bytes) else text
    return {'text': text, 'tree': parsed(text)} if isinstance(text, str) else None
`;
const CHARACTERS = [...'an1x \'"\\{}%#\né😀', '{{', '}}', '%%'];
const ESCAPES = String.raw`\\ \' \" \d \b \n \x41 \101 \0 \u00e9 \U0001F600`.split(' ');
const strings = fc.record({
  prefix: fc.constantFrom('', 'r', 'b', 'Rb', 'f', 'rf', 'u'),
  quote: fc.constantFrom('"', "'", '"""', "'''"),
  body: textsOf([...CHARACTERS, ...ESCAPES, '\\\n', '\r\n', '\\\r\n'], 5),
  after: fc.constantFrom('', '', ' % ()', '.format()'),
});
const codeOf = (expression) => `re.compile(${expression})`;

describe("Python's strings", () => {
  let valueOf;
  before(async () => (valueOf = (await cpython()).define(JUDGE)));

  /** The site of a string that is one token, and that CPython takes. */
  function read({ prefix, quote, body, after }) {
    const expression = prefix + quote + body + quote + after;
    const value = valueOf(expression);
    fc.pre(value !== null && !body.replace(/\\[^]/g, '').includes(quote[0]));
    const [site] = sourceOf(codeOf(expression), 'py').sites;
    fc.pre(site.pattern.holes.length === 0);
    return { expression, value, site };
  }

  it('are read as CPython reads them', () => {
    fc.assert(
      fc.property(strings, (string) => {
        const { value, site } = read(string);
        assert.equal(site.pattern.text, value.text);
      }),
      seeded(500),
    );
  });

  it('hold the intended pattern after an edit, within the same prefix and quotes', () => {
    let edited = 0;
    const insertions = textsOf([...'a1 \'"%\n\té', '"""', '\\\\', '\\d', '\\b', 'a{2}', '\\"', '\\{'], 3);
    fc.assert(
      fc.property(strings, fc.nat(6), fc.nat(2), insertions, (string, at, length, text) => {
        const { expression, site } = read(string);
        const characters = Array.from(site.pattern.text);
        const [start, end] = [at, at + length].map((count) => characters.slice(0, count).join('').length);
        const edit = { start, end, text };
        const wanted = valueOf(JSON.stringify(applyEdits(site.pattern.text, [edit])));
        const edits = wanted.tree === null ? undefined : site.edit([edit]);
        if (!edits) return;
        edited++;
        const result = applyEdits(codeOf(expression), edits).slice('re.compile('.length, -1);
        const { prefix, quote, after } = string;
        assert(result.startsWith(prefix + quote) && result.endsWith(quote + after), result);
        // A raw string cannot hold every text, so it may get another spelling of the same pattern.
        const key = /r/i.test(prefix) ? 'tree' : 'text';
        assert.equal(valueOf(result)?.[key], wanted[key], result);
      }),
      seeded(500),
    );
    assert(edited > 300);
  });

  function afterEdit(marked, text, letters) {
    const { file, spans } = fixture(marked, 'py');
    const [site] = file.sites;
    const start = site.pattern.fromFileOffset(spans[0].start);
    const edits = site.edit([{ start, end: start + spans[0].end - spans[0].start, text }], letters);
    return edits && applyEdits(file.text, edits);
  }

  it("keep a verbose pattern's layout, comments and line breaks", () => {
    const code = (part) => `re.compile(r"""\r\n\t${part}  # it's "one"\r\n\tb\r\n""", re.X)`;
    assert.equal(afterEdit(code('«a»'), '(?P<n>\\d)'), code('(?P<n>\\d)'));
    assert.equal(afterEdit(code('«a»'), '[\'"]'), code('[\'"]'));
  });

  it('are edited in an item of a list, and in a constant that nothing else uses', () => {
    assert.equal(afterEdit('re.compile("|".join(["a", "«b»"]))', '\\d'), 're.compile("|".join(["a", "\\\\d"]))');
    assert.equal(afterEdit('P = "«a»"\nre.compile(P)', 'b'), 'P = "b"\nre.compile(P)');
    assert.equal(afterEdit('P = "«a»"\nre.compile(P)\nprint(P)', 'b'), undefined);
  });

  it("get nothing in an f-string's field that Python 3.11 rejects there", () => {
    const code = (pattern) => `f"{re.sub(r'${pattern}', '', s)}"`;
    assert.equal(afterEdit(code('«a»'), 'b+'), code('b+'));
    for (const text of ['\\d', '"']) assert.equal(afterEdit(code('«a»'), text), undefined);
    assert.equal(afterEdit(code('«a»\\s'), '\\d'), code('\\d\\s'));
  });

  it('lose re.U where they get re.A', () =>
    assert.equal(afterEdit('re.compile("«a»", re.U | re.I)', 'a', 'ai'), 're.compile("a", re.ASCII | re.IGNORECASE)'));

  it('get flags under the name that the module has', () => {
    const code = (rest) => `import re as r\nr.sub("a", "", s${rest})`;
    assert.equal(afterEdit(code(',').replace('a"', '«a»"'), 'a', 'i'), code(', flags=r.IGNORECASE,'));
    assert.equal(afterEdit(code(', flags=r.M').replace('a"', '«a»"'), 'a', 'ms'), code(', flags=r.M | r.DOTALL'));
  });
});
