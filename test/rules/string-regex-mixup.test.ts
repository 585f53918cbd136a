import assert from 'node:assert/strict';
import { mayHoldRegex } from '../../src/languages/javascript/quick-look';
import { fixture } from '../support/fixtures';
import { projectOf } from '../support/projects';
import { findingsIn, ruleChecks } from '../support/rule-checks';
import { checksFor } from '../support/mend-checks';

const raw = String.raw;

const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('string-regex-mixup', () => {
  const { flags, passes, mends } = checksFor('string-regex-mixup');
  passes(raw`const path = (layer) => layer.toString().replace('(?=\\/|$)', '$')`);
  mends(raw`x = 'a b c'.replace('/\s/gi', '')`, 'abc');
  mends(raw`x = 'a-b-c'.replace("/-/g", '')`, 'abc');
  mends(raw`x = 'a1b2'.replaceAll('[^a-z]', '')`, 'ab');
  mends(raw`const GAP = '\\s+'; x = 'a  b'.split(GAP)`, ['a', 'b']);
  mends(raw`x = 'a.b'.split('\\.')`, ['a', 'b']);
  mends("let w; w = 'a'; x = 'aba'.replace('/' + w + '/g', '')", 'b');
  mends("x = 'aba'.replace('a', '', 'g')", 'b');
  mends(raw`let sendTo; sendTo ??= String('a b'); x = sendTo.replace('/\s/gi', '')`, 'ab');
  mends(raw`x = 'a\nb'.split('\r?\n')`, ['a', 'b']);
  mends("x = '007'.replace('^0+', '')", '7');
  mends("new RegExp(/^a/ + /b$/).test('ab')", true);
  flags(raw`(sendTo) => sendTo.replace(«'/\s/gi'», '')`);
  mends(raw`new RegExp('/^\d+[a-z]$/i').test('1A')`, true);
  mends("let w; w = 'a'; new RegExp(`/${w}/gi`).test('A')", true);
  mends(raw`x = 'a1b2'.match('/\\d/g')`, ['1', '2']);
  mends(raw`const zip = '/^\d{5}$/'; zip.test('12345')`, true);
  mends(raw`x = ['1. a'.startsWith(/\d\.|-/)]`, [true]);
  mends(raw`x = 'a1'.endsWith(/\d/g)`, true);
  mends(raw`const D = /\d/; x = 'a1'.includes(D)`, true);
  mends(raw`x = 'a1'.indexOf(/\d/)`, 1);
  mends(raw`const s = '1'; x = s === /\d/`, true);
  mends("const D = /a|b/; r = new RegExp(`^-${D}$`); [r.test('-b'), r.test('b')]", [true, false]);
  mends("const D = /a+/; new RegExp('^' + D).test('a')", true);
  mends("x = 'a foo foo'.replace('/foo/g', 'b')", 'a b b');
  mends(raw`x = 'a\\b\\c'.replace('/\\/g', '/')`, 'a/b/c');
  mends("x = 'a,b;c'.split(',|;')", ['a', 'b', 'c']);
  mends("x = 'a//'.replace('/+$', '')", 'a');
  mends("x = 'a1b2'.match('[0-9]', 'g')", ['1', '2']);
  mends("let w; w = 'a'; x = 'a ab'.replace(`/\\b${w}\\b/g`, '-')", '- ab');
  mends("let w; w = 'a'; new RegExp(`/^\\d${w}$/`).test('1a')", true);
  mends("const d = '/[0-9]/g'; let n = 0; while (n < 9 && d.exec('1 2')) n++; n", 2);
  mends("const s = 'a1'\ns.includes(/1/)", true);
  mends("x = ' 1'.trim() === /1/", true);
  mends("const A = /a+/; new RegExp(`^${A}?b$`).test('b')", true);
  mends("const P = { a: /a/ }; new RegExp('^' + P.a.toString()).test('a')", true);
  flags('const A = /(a)\\1/; new RegExp(`(x)${«A»}`)', { fixed: null });
  for (const name of ['text', 'pattern', 'source', 'url']) {
    flags(raw`x = ${name}.replace(«'\\s+'», ' ')`);
    flags(`x = ${name}.replace(«'/word/g'», '')`);
    passes(raw`const ${name} = a.replace('\\s+', ' ').trim(); new RegExp('^' + ${name})`);
    passes(raw`const ${name} = a.source; x = ${name}.trim().replace('\\s+', ' ')`);
  }
  passes("y = router.match('/a', 'g'); z = a.toString() == /a/");
  flags(raw`Validators.pattern('«/^\d{2}$/»')`, { fixed: raw`Validators.pattern(/^\d{2}$/)` });
  flags('<input pattern="«/[a-z]+/»">', { language: 'html', fixed: '<input pattern="[a-z]+">' });
  flags('switch (s) { case «/a/»: }', { fixed: null });
  flags('const A = /a/i; new RegExp(`-${«A»}`)', { fixed: null });
  it('is the only finding for slashes in a pattern', () =>
    assert.deepEqual(
      findingsIn(fixture(raw`new RegExp('/^a\d$/')`).file).map(({ rule }) => rule),
      ['string-regex-mixup'],
    ));
  passes("x = url.replace('/api/', '/').replace('/users/g', '/g').replace('[name]', 'a').split('/img/')");
  passes(raw`new RegExp('/users/\\d+/'); new RegExp('/a/.*/i'); new RegExp('/$')`);
  passes(raw`x = a.source.replace('\\d', b); y = a.replace('\\w+', '[a-z]+'); z = RegExp(b.replace('(?:', '('))`);
  passes(raw`x = o.replace('\\d', '\\d\\-')`);
  passes(raw`x = a.replace('\\section', '').replace('C:\\d\\e', '').split('\\.').join('.')`);
  passes('const A = /a/; x = all.includes(A); expect(s).to.includes(/a/); y = _.includes(all, A)');
  passes('const f = (s, p) => (typeof p === "string" ? s.startsWith(p) : p.test(s)); f(a, /a/)');
  passes("expect(() => 'a'.startsWith(/a/)).toThrow()");
  mends(raw`[{ test: '/\.js$/', loader: 'babel-loader' }].some((rule) => rule.test.test?.('a.js'))`, true);
  passes("rules = [{ test: '/app/src/', loader: 'babel-loader' }]; cases = [{ test: '/^a$/', expected: 'regex' }];");
  flags(raw`x = s.replace(«'/\s/g'», '');`, { message: /"\/s\/g" itself \(the string drops a backslash\)/ });
  passes("x = ee.String(name).replace('_[^_]*$', '');");
  passes(`base = path.replace('/:rest(.*)*', '').replace('/(.*)', '');`);
  flags(`base = path.replace(«'/users/(.*)'», '$1');`);
  mends(`x = '1-2-3'.replace('[^0-9]', '')`, '123');
  mends(raw`x = [{ test: '\\.tsx?$', loader: 'ts' }][0].test.test('a.ts')`, true);
  mends(raw`x = [{ test: ['/\\.css$/'], use: 'css' }][0].test[0].test('a.css')`, true);
  passes(raw`it('reads rules', () => load({ rules: [{ test: '\\.css$', use: 'css' }] }));`);
  passes(raw`const marked = s.replace(/\W/g, '[^a-z]'); const words = marked.split('[^a-z]');`);
  passes(raw`const cells = s.split('\\|'); cells.map(f).join('\\|');`);
  passes("var regex = new RegExp(regex, 'g');");
  it('looks into a configuration that has no other sign of a regex', () =>
    assert(mayHoldRegex(raw`rules = [{ test: '\\.css$', use: 'css' }];`)));
  passes(raw`new CompressionPlugin({ test: '\\.js$' });`);
  passes(`json = text.replace('[,,]', '[null,null]');`);
});

describe('strings that are regexes', () => {
  const rulesIn = (code) => findingsIn(fixture(code).file).map(({ rule }) => rule);
  for (const code of [
    raw`class A { pin = '^\d$'; check = Validators.pattern(this.pin) }`,
    raw`const P = { pin: '^\d$' }; Validators.pattern(P.pin)`,
    raw`import { Validators as V } from '@angular/forms'; V.pattern('^\d$')`,
  ])
    it(`reads ${code}`, () => assert.deepEqual(rulesIn(code), ['lost-backslash']));
  for (const code of [
    raw`class A { pin = '^\d$'; set(p) { this.pin = p; Validators.pattern(this.pin) } }`,
    raw`const P = { pin: '^\d$', ...other }; Validators.pattern(P.pin)`,
    "app.get('/', (req, res) => res.json([index.search(req.query.q), User.search(req.query.q)]))",
  ])
    it(`leaves ${code}`, () => assert.deepEqual(rulesIn(code), []));
  it("knows that match compiles a request's text", () =>
    assert.deepEqual(rulesIn("app.get('/', (req, res) => res.json(user.name.match(req.query.q)))"), [
      'unescaped-input',
    ]));
});

describe('code that edits escapes or patterns on purpose', () => {
  ruleChecks('incomplete-escaping').passes("url = encodeURI(url).replace(/%25/g, '%').replace(/%7B/g, '{');");
  ruleChecks('string-regex-mixup').passes(
    String.raw`let path = layer.toString(); path = path.replace('(?:([^\\/]+?))', ':' + key);`,
  );
  ruleChecks('greedy-overrun').flags(String.raw`svg.replace(/<\?xml«.*»\?>/g, '');`, { level: 'hint' });
});

describe("a regex as an input's pattern", () => {
  const { flags, passes } = ruleChecks('string-regex-mixup');
  for (const [language, code] of [
    ['jsx', raw`<input pattern={«/\d{5}/»} />`],
    ['tsx', raw`const ZIP = new RegExp('^\\d{5}$'); <input type="text" pattern={«ZIP»} />`],
    ['vue', raw`<template><input :name="a" :pattern="«/\d{5}/»"></template>`],
    ['vue', raw`<script setup>const zip = /\d{5}/;</script><template><input v-bind:pattern="«zip»"></template>`],
    ['svelte', raw`<script>const zip = /\d{5}/</script><input name={a} pattern={«zip»}>`],
    ['js', raw`field.setAttribute('pattern', «/\d{5}/»)`],
    ['js', raw`const field = document.querySelector('input'); field.pattern = «/\d{5}/»`],
  ])
    flags(code, { language, message: /rejects "\d{5}"/, fixed: code.replace('«', '').replace('»', '.source') });
  flags('<input pattern={«String(/a/)»} />', { language: 'jsx', fixed: '<input pattern={/a/.source} />' });
  flags('<input pattern={«/a/i»} />', { language: 'jsx', fixed: null });
  flags(raw`<input pattern={«/[\w-]+/»} />`, { language: 'jsx', message: /ignores it/, fixed: null });
  for (const code of [
    '<input pattern={/a/.source} />',
    '<Input pattern={/a/} />',
    '<input type="number" pattern={/a/} />',
    'rule.pattern = /a/',
  ])
    passes(code, { language: 'jsx' });

  it('is followed through an import', () => {
    const files = {
      'a.jsx': "import { ZIP } from './b.js';\n<input pattern={ZIP} />;",
      'b.js': 'export const ZIP = /a/;',
    };
    assert.deepEqual(projectOf(files).shown(), ['string-regex-mixup a.jsx: ZIP']);
  });
});

describe('string-regex-mixup in Python', () => {
  const { flags, passes } = checksOf('string-regex-mixup');
  flags('import re\ntitle.strip().replace(«r"\\s+"», "-")', {
    fixed: 'import re\nre.sub(r"\\s+", "-", title.strip())',
  });
  flags('import re\nline.startswith(«r"[0-9]+"»)', { fixed: null });
  flags(raw`name.replace(«"[^a-z0-9]"», "")`);
  flags(raw`pattern.replace(«r"\s+"», " ")  # as pandas does`);
  flags(raw`line.split(«"\\s"»)`);
  for (const code of [
    raw`s.replace("\\s", " ").replace("[name]", "x").split("a-z")`,
    raw`a.pattern.replace(r"\s+", " ")`,
    raw`re.compile(a.replace(r"\s+", " "))`,
    raw`a.str.replace(r"\s+", " ")`,
    'import pandas as pd\na.replace(r"\\s+", " ")',
    raw`s.replace(r"\s+", r"\s*")`,
    raw`s.replace(r"\s+", "", regex=True)`,
    raw`s.replace(r"\section{a}", "")`,
    'A = re.compile(",")\nA.split(r"\\s+")',
  ])
    passes(`import re\n${code}`);
});

describe('string-regex-mixup, with quotes around a host', () => {
  const { flags, passes, mends } = checksFor('string-regex-mixup');
  const warns = { level: 'warning' };
  mends(raw`[/"shop\.io"/].some((each) => each.test('https://shop.io/a.js'))`, true);
  mends(raw`const url = String('https://b.com'); /"a\.com"|"b\.com"/.test(url)`, true);
  flags(raw`init({ sites: [/«"shop\.io"»/] })`, { ...warns, message: /"shop.io" does not match/ });
  flags(raw`init([/«'^https:\/\/shop\.sh$'»/])`, { ...warns, fixed: raw`init([/^https:\/\/shop\.sh$/])` });
  flags(raw`if (/«"shop\.io"»/.test(body)) run()`, { level: 'hint' });
  flags(`import re\nif re.search(r'«"shop\\.io"»', url): run()`, {
    ...warns,
    language: 'py',
    fixed: `import re\nif re.search(r'shop\\.io', url): run()`,
  });
  passes(raw`init([/"main\.py"/, /"user\.name"/, /href="shop\.io"/, /"site":"shop\.io"/])`);
  passes(raw`src.replace(/"https:\/\/shop\.io"/, '"/"'), /"shop\.io"/.test('{"shop.io":1}')`);
});
