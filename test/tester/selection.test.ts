import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { foundAgain, isUnchanged, moved, placeOf, trimmed } from '../../src/editor/selections/place';
import { DIALECT_IDS, keyOf } from '../../src/regex/flag-key';
import { regexAt } from '../../src/service/tester-link';
import { flagLetters, withFlagSet } from '../../src/tester/dialect';
import { hasRegexChanged, regexTextOf } from '../../src/tester/drafts';
import { NOTATION_IDS } from '../../src/tester/messages';
import { readPageMessage } from '../../src/tester/validation';
import { writtenSelection } from '../../src/tester/selection/write';
import { EMPTY_STATE, restoreState } from '../../src/tester/state';
import { withText } from '../../src/tester/test-text';
import { afterMessage, restored, withDialect, withForm } from '../../src/tester/transitions';
import { applyEdits } from '../../src/text/span';
import { seeded } from '../support/arbitraries';
import { Disk, uriOf, Window } from './store-window';

const r = String.raw;

/** `«…»` marks the selection. `kind` is a language, or a file's name. */
function selectedIn(kind, marked) {
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  const file = marked.replace(/[«»]/g, '');
  const place = placeOf(file, trimmed(file, span));
  return { id: 'one', mark: 'mark', uri: `file:///project/${kind}`, label: `${kind}:1`, languageId: kind, ...place };
}
const opened = (kind, marked) => afterMessage(EMPTY_STATE, { type: 'selected', selected: selectedIn(kind, marked) });
const applied = (state, changes = {}, isForced = false) =>
  writtenSelection(state.origin, regexTextOf({ ...state, ...changes }), isForced);
const withFlag = (state, letter, isOn = true) => ({ ...state, flags: withFlagSet(state.flags, letter, isOn) });

describe('a selection in the tester', () => {
  for (const [kind, marked, pattern, edited, text] of [
    ['yaml', r`match: «^\d+$»`, r`^\d+$`, r`^\d{2}$`, r`^\d{2}$`],
    ['yaml', r`match: «'it''s \w'»`, r`it's \w`, r`it's '\w'`, r`'it''s ''\w'''`],
    ['yaml', r`match: "«\\d\t\u00e9»"`, r`\d\té`, r`"\s\d\té`, r`\"\\s\\d\t\u00e9`],
    ['yaml', "a: «'''b'''»", "'b'", "'c", "'''c'"],
    ['json', r`{ "a": "b", "c": «"\\d\/",» }`, r`\d/`, r`\w\d/`, r`"\\w\\d\/",`],
    ['json', r`{ "a": "x|«\\d»|y" }`, r`\d`, r`\d"`, r`\\d\"`],
    ['shellscript', r`grep -E '«\.(a|b)$»' "$f"`, r`\.(a|b)$`, r`\.("|\\)$`, r`\.("|\\)$`],
    ['shellscript', r`grep "«^$name\.»"`, r`^$name\.`, r`"$name\$1`, r`\"$name\\\$1`],
    ['shellscript', r`[[ $a =~ «^a$» ]]`, '^a$', r`^(a|\.)$`, r`^(a|\.)$`],
    ['shellscript', r`sed 's/«a\/b»/c/'`, 'a/b', 'a/b/', r`a\/b\/`],
    ['markdown', "It's `«\\d+»`, isn't it", r`\d+`, r`'\d+`, r`'\d+`],
    ['markdown', 'Use `«"\\\\d+"»`', r`\d+`, r`\w+`, r`"\\w+"`],
    ['nginx.conf', r`location ~ «\.php$» {`, r`\.php$`, r`\.(php|html)$`, r`\.(php|html)$`],
    ['nginx.conf', r`location ~ "«^/\d{2}»" {`, r`^/\d{2}`, r`^/\d{2}\\\w`, r`^/\d{2}\\\\\w`],
    ['nginx.conf', 'location «/api/» {', '/api/', '/api/v1/', '/api/v1/'],
    ['ruby', r`x =~ «/\Aa\/b/io»`, r`\Aa/b`, r`\Aa/b\/[/]`, r`/\Aa\/b\/[\/]/io`],
    ['ruby', r`x =~ /«a+»/i`, 'a+', 'a+/', r`a+\/`],
    ['perl', r`f(«'/\d\'/i'»)`, r`\d'`, r`\d'/'`, r`'/\d\'\/\'/i'`],
    ['csharp', r`new Regex(«@"\d"""»)`, r`\d"`, r`"\d"`, r`@"""\d"""`],
    ['rust', r`Regex::new(r"«\d»")`, r`\d`, r`\d\w`, r`\d\w`],
    ['xml', '<a b="«(?&lt;n>a)»"/>', '(?<n>a)', '(?<n>a)(?<!")', '(?&lt;n>a)(?&lt;!&quot;)'],
    ['plaintext', '«  \\d+ \\w\r\n»next', r`\d+ \w`, r`\d+`, r`\d+`],
    ['plaintext', r`«"\bcat\b"»`, r`\bcat\b`, r`\bdog\b`, r`"\bdog\b"`],
    ['plaintext', '«"a"|"b"»', '"a"|"b"', '"a"|"c"', '"a"|"c"'],
  ])
    it(`reads and writes ${JSON.stringify(marked)} in ${kind}`, () => {
      const state = opened(kind, marked);
      assert.equal(state.pattern, pattern);
      assert(!hasRegexChanged(state));
      assert.equal(applied(state, { pattern: edited }), text);
    });

  for (const [kind, marked, pattern, message] of [
    ['shellscript', "grep '«a»'", "a'", /' would end the string/],
    ['shellscript', 'grep "«a»"', 'a$(b)', /would read "\$\("/],
    ['shellscript', 'grep «a» file', 'a|b', /would read "\|".*single quotes/],
    ['go', 'f(«`a`»)', 'a`', /` would end the string/],
    ['yaml', 'a: «b»', '[bc]', /would read "\["/],
    ['yaml', 'a: «b»', 'b #c', /would read " #"/],
    ['nginx.conf', 'location ~ «a» {', 'a{2}', /would read "\{"/],
    ['ruby', 'x =~ «/#+/»', '#{2}', /would read "#\{"/],
    ['python', 'a = r"«b»"', '(?x)b\nc', /line break/],
  ])
    it(`refuses ${JSON.stringify(pattern)} for ${marked} in ${kind}`, () =>
      assert.match(applied(opened(kind, marked), { pattern }).refused, message));

  it('writes flags after a selected slash, and leaves out others only when told to', () => {
    assert.equal(applied(withFlag(withFlag(opened('plaintext', '«/a+/mi»'), 'm', false), 'g')), '/a+/ig');
    const ruby = opened('ruby', '«/a./mo»');
    assert.equal(flagLetters(ruby.flags), 's');
    assert.equal(applied(withFlag(withFlag(ruby, 's', false), 'i')), '/a./oi');
    assert.match(applied(withFlag(ruby, 'm')).refused, /no place for the flag m/);
    assert.match(applied(withFlag(opened('ruby', '/«a+»/i'), 'i', false)).refused, /Select the slashes/);
    const bare = { ...withFlag(opened('yaml', 'a: «b»'), 'i'), pattern: 'c' };
    assert.equal(applied(bare).canForce, true);
    assert.equal(applied(bare, {}, true), 'c');
  });

  it('guesses a dialect that reads the pattern as it is meant', () => {
    const dialectFor = (kind, marked) => keyOf(opened(kind, marked).flags).dialect;
    assert.equal(dialectFor('yaml', 'a: «(?<n>b)»'), 'javascript');
    assert.equal(dialectFor('python', '# «b+»'), 'python');
    for (const pattern of ['(?P<n>b)', r`\Ab`, '/a b/x'])
      assert.notEqual(dialectFor('yaml', `«${pattern}»`), 'javascript');
    assert.equal(opened('json', r`"«\\p{L}»"`).flags, 'u');
  });

  const pieces = (...list) =>
    fc.array(fc.constantFrom(...list), { minLength: 1, maxLength: 8 }).map((all) => all.join(''));
  const patterns = pieces('a', '1', r`\d`, r`\\`, r`\$`, r`\"`, '$', '"', "'", '`', '/', '&', ' ', 'é', '😀', r`\n`);

  it('gives an unchanged text back byte for byte, in each form and dialect', () => {
    const texts = pieces(
      'a',
      '\\',
      '"',
      "'",
      '/',
      'i',
      '\t',
      'a\r\na',
      r`\u00E9`,
      r`\n`,
      r`\0`,
      '&#60;',
      '😀',
      '[',
      ']',
    );
    const choices = [fc.constantFrom(...NOTATION_IDS), fc.boolean(), fc.constantFrom(...DIALECT_IDS)];
    fc.assert(
      fc.property(
        texts,
        fc.constantFrom('', '"', "'", '/'),
        fc.boolean(),
        ...choices,
        (body, quote, isInside, ...rest) => {
          const [notation, hasSlashes, dialect] = rest;
          const marked = isInside ? `x ${quote}«${body}»${quote}` : `x «${quote}${body}${quote}»`;
          const state = withDialect(withForm(opened('plaintext', marked), { notation, hasSlashes }), dialect);
          assert.equal(applied(state), state.origin.selected.text);
        },
      ),
      seeded(1000),
    );
  });

  it('writes strings that JSON and a shell read as the pattern', () => {
    const pairs = fc.sample(fc.tuple(patterns, patterns), seeded(300));
    for (const [old, pattern] of pairs)
      assert.equal(JSON.parse(applied(opened('json', `«${JSON.stringify(old)}»`), { pattern })), pattern);
    if (process.platform === 'win32') return;
    const words = pairs
      .map(([old, pattern]) => [
        applied(opened('shellscript', `x «"${old.replace(/[\\"$`]/g, '\\$&')}"»`), { pattern }),
        pattern,
      ])
      .filter(([text]) => typeof text === 'string');
    assert(words.length > 100);
    const { stdout } = spawnSync('sh', {
      input: words.map(([text]) => `printf '%s\\n' ${text}`).join('\n'),
      encoding: 'utf8',
    });
    assert.deepEqual(
      stdout.split('\n').slice(0, -1),
      words.map(([, pattern]) => pattern),
    );
  });

  it('loses no work to another dialect or form', () => {
    const edited = withText({ ...opened('json', r`«"\\d"»`), pattern: r`\d+` }, 'mine');
    const python = withDialect(edited, 'python');
    assert.equal(applied(python), r`"\\d+"`);
    const plain = withForm(python, { notation: 'plain', hasSlashes: false });
    assert.deepEqual([plain.pattern, plain.text], [r`"\\d"`, 'mine']);
    assert.equal(applied(restored(plain)), r`"\\d+"`);
  });

  it('follows the file until it is edited itself', () => {
    const message = { type: 'selectedAgain', selected: selectedIn('yaml', 'a: «c»'), isChanged: true };
    const state = opened('yaml', 'a: «b»');
    assert.equal(afterMessage(state, message).pattern, 'c');
    assert.equal(afterMessage({ ...state, pattern: 'd' }, message).origin.selected.text, 'b');
  });

  it('can be applied once the file has the quotes that it needs', () => {
    const state = { ...opened('yaml', 'a: «b»'), pattern: r`[\d]` };
    const message = { type: 'selectedAgain', selected: selectedIn('yaml', 'a: "«b»"'), isChanged: true };
    assert.equal(applied(afterMessage(state, message)), r`[\\d]`);
  });

  it('gives way to a regex that is seen, wherever the selection reaches it', () => {
    const file = new Disk({ 'a.js': 'f(/b+/g); // c+' }).read(uriOf('a.js'));
    assert.equal(regexAt(file, 9, 0)?.pattern, 'b+');
    assert.equal(regexAt(file, 15, 13), undefined);
  });

  it('is stored, and sent to the extension, whole', () => {
    const { origin } = opened('ruby', '«/a/i»');
    const copy = JSON.parse(JSON.stringify({ ...EMPTY_STATE, origin }));
    assert.deepEqual(restoreState(copy).origin, origin);
    const write = { type: 'write', origin, change: { pattern: 'b', flags: '' }, text: '/b/' };
    assert.deepEqual(readPageMessage(write), write);
  });

  it('keeps its test text through a rename, and apart from the regexes of its file', async () => {
    const window = await new Window(new Disk({ 'a.js': '/b+/; // b+' })).open();
    const select = async (name) => {
      const selected = await window.store.locatedSelection({ ...selectedIn(name, '// «b+»'), id: undefined });
      window.post({ type: 'selected', selected });
      await window.settle();
      return window.text;
    };
    await select('a.js');
    await window.give('mine');
    assert.equal(await window.visit('a.js', 0), '');
    await window.rename('a.js', 'b.js');
    assert.equal(await select('b.js'), 'mine');
  });
});

describe("a selection's place", () => {
  const file = 'a: b+\nx: 1\na: b+\n';
  const span = { start: 14, end: 16 };
  const textAfter = (start, end, text) => {
    const now = moved(span, { start, end, text });
    return now && `${now.start} ${applyEdits(file, [{ start, end, text }]).slice(now.start, now.end)}`;
  };

  it('moves with edits elsewhere, and takes in those that touch the pattern', () => {
    assert.equal(textAfter(0, 0, 'a: b+\n'), '20 b+');
    assert.equal(textAfter(11, 12, 'key'), '16 b+');
    assert.equal(textAfter(16, 16, ' # note'), '14 b+');
    assert.equal(textAfter(16, 16, 'c'), '14 b+c');
    assert.equal(textAfter(14, 14, '^'), '14 ^b+');
    assert.equal(textAfter(11, 15, ''), undefined);
  });

  it('is found again by its line, and never taken for a twin', () => {
    const place = placeOf(file, span);
    assert.deepEqual(foundAgain(`y: b+\r\n${file.replaceAll('\n', '\r\n')}`, place), { start: 23, end: 25 });
    assert.equal(foundAgain('a: b+\nx: 1\na: b+c\n', place), undefined);
  });

  it('has changed when its quotes have', () =>
    assert(!isUnchanged(placeOf("a: 'b'", { start: 4, end: 5 }), placeOf('a: "b"', { start: 4, end: 5 }))));
});
