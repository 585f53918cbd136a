import assert from 'node:assert/strict';
import { applyEdits } from '../../src/text/span';
import { outputOf, sourceOf } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';
import { checksFor } from '../support/mend-checks';

const raw = String.raw;

const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('unescaped-replacement', () => {
  const { flags, passes, mends } = checksFor('unescaped-replacement');
  flags(`export const f = (s, options) => s.replace('X', «JSON.stringify(options)»)`, { level: 'information' });
  flags(`(req) => html.replace('{host}', «req.headers.host»)`, { level: 'information' });
  flags(`export const f = (html) => html.replace('{style}', «fs.readFileSync('main.css', 'utf8')»)`, {
    level: 'information',
  });
  mends("const f = (s, name) => s.replace('N', name); f('N', 'A$$')", 'A$$');
  mends("const f = (s, name) => s.replace(/(a)N/, `$1 ${name}`); f('aN', 'A$$')", 'a A$$');
  mends("let n; n = 0; x = 'N N'.replaceAll('N', JSON.stringify(['$&', n++]))", '["$&",0] ["$&",0]');
  mends("const f = (q) => [['-', 'N'].map((s) => s.replace('N', q.shift())), q]; f(['a', '$$'])", [['-', '$$'], []]);
  for (const value of ['o.v', 'o[0]', 'late'])
    flags(`var late = get(); (o: T) => ${value} && text.replace('N', «${value}»)`, {
      language: 'ts',
      level: 'hint',
      fixed: raw`var late = get(); (o: T) => ${value} && text.replace('N', String(${value}).replace(/\$/g, '$$$$'))`,
    });
  const shown = { level: 'information' };
  flags("app.get('/', (req, res) => res.send(page.replace(/B/, «req.get('x-base')»)))", { level: 'information' });
  flags(`'key-{q}'.replace(/{q}/, «location.search»)`, { level: 'hint' });
  flags(`async () => page.replace(/{css}/, «await styleResponse.text()»)`, { level: 'information' });
  flags("x = page.replace('</head>', `<style>${«fs.readFileSync(file, 'utf8')»}</style>`)", shown);
  flags("const app = renderToString(a); x = page.replace('<!--app-->', «app»)", shown);
  flags("app.post('/', (req, res) => { const { title } = req.body; res.send(page.replace(/T/, «title»)); })", shown);
  flags("x = page.replace('STATE', «JSON.stringify(state)»)", shown);
  flags(`<select id="t"></select><script>x = url.replace('T', «document.getElementById('t').value»)</script>`, {
    level: 'hint',
    language: 'html',
  });
  passes("x = s.replace('A', readFileSync(f, 'base64')).replace(rule.from, rule.to).replace(/(a)/, restore(all))");
  flags('x = page.replace(key, «escapeHtml(event.target.value)»)', shown);
  flags("async () => page.replace('a', «await readFile(f)»)", {
    fixed: raw`async () => page.replace('a', String(await readFile(f)).replace(/\$/g, '$$$$'))`,
  });
  flags('x = page.replace(key, «values[key]»)', { level: 'hint' });
  passes("(s, n, all) => s.replace(/a/, ' '.repeat(n)).replace(/b/, String(all.length)).replace(/c/, n * 2)");
  passes('(s, callback, replacement, f) => f() + s.replace(/a/, callback).replace(/b/, replacement).replace(/c/, f)');
  passes(raw`(s, v) => s.replace('a', v.replace(/\$/g, '$$$$')).replace('b', encodeURIComponent(v))`);
  passes("(v) => { router.replace('/a', v); el.classList.replace('a', v); return history.replace('/a', v); }");
  passes("function up(m) {} const B = '$1'; x = s.replace(/a/, up).replace(/(b)/, B)");
  const helper = "const tidy = (s) => s.trim(); const page = tidy(fs.readFileSync('a.html', 'utf8'));";
  flags(`${helper} x = page.replace('{a}', «tidy(title)»);`, { level: 'hint' });
  flags(`${helper} x = frame.replace('{a}', «page»);`, { level: 'information' });
  flags("app.get('/', (req, res) => save(file.replace('.json', `.${«req.query.kind»}.json`)));", {
    level: 'information',
  });
  flags('const f = (s, name) => s.replace(/a/, «name»); f(s, mode.subLanguage);', { level: 'hint' });
  flags('x = line.replace(edit.oldText, «edit.newText»);', { level: 'hint' });
  passes(
    raw`function fill(page) { let code = fs.readFileSync('a.js'); code = code.replace(/\$/g, '$$$$'); return page.replace('{a}', code); }`,
  );
  passes(
    "function md5(s) { s = hash.update(s).digest('hex'); return s; } x = name.replace('#', md5(fs.readFileSync(f)));",
  );
  flags("x = page.replace('{map}', «JSON.stringify({ user, url })»);", { level: 'information' });
  flags('x = text.replace(new RegExp(findBox.value), «toBox.value»);', { level: 'information' });
  const inserting = (value) => `export const f = (page, name) => page.replace('<!--here-->', «${value}»)`;
  flags(inserting(`fs.readFileSync(path.join(__dirname, 'head.html'), 'utf8')`), { level: 'information' });
  flags(inserting(`fs.readFileSync(path.join(__dirname, 'app.js'), 'utf8')`), { level: 'information' });
  flags(`const read = (file) => fs.readFileSync(base + file); ${inserting(`read('a.css')`)}`, { level: 'information' });
  flags(`app.get('/', (req, res) => res.send(page.replace('X', «req.query.colorMode»)))`, { level: 'information' });
  const typed = (check) =>
    `field.oninput = (e) => { const { value } = e.target; if (${check}) go(url.replace('X', «value»)); }`;
  flags(typed('PAGES.includes(value)'), { level: 'hint' });
  flags(typed('value.length > 0'), { level: 'information' });
  flags(inserting(`fs.readFileSync('post.md', 'utf8')`), { level: 'information' });
  flags(inserting('JSON.stringify({ apps: [{ name }] })'), { level: 'information' });
  flags(inserting('JSON.stringify({ page: { user: name } })'), { level: 'information' });
  for (const name of ['version', 'id', 'callback'])
    flags(`const ${name} = fs.readFileSync('v', 'utf8'); x = s.replace('@V', «${name}»)`, shown);
  flags(`for (const line of readFileSync(__dirname + '/a.txt', 'utf8').split(',')) s = s.replace(/x/, «line»);`, {
    level: 'information',
  });
  flags('export const f = (s, text) => s.replace(/(a)/, «`$1 ${text}`.trim()»)', { fixed: null });
  flags(`export const f = (s, text = '<b>$&</b>') => s.replace(/a/, «text»)`, { fixed: null });
  mends("const n = 2; const f = (text) => 'ab'.replace(/(a)(b)/, `$${n}${text}`); f('$&')", 'b$&');
  flags(`export function f(state) { throw new Error(text.replace('%j', «JSON.stringify(state)»)); }`, {
    level: 'information',
  });
  flags(
    `const merge = (old, part) => old.replace(/x/, «part»);
    export function f(rules) { let text = rules; if (a) text = merge(readFileSync(file, 'utf8'), text); }`,
    { level: 'hint' },
  );
  flags(`it('fills', () => { page = html.replace('X', «readFileSync(file, 'utf8')»); });`, { level: 'hint' });
});

describe('a replacement with a group and a run-time value', () => {
  for (const replacement of ['`$1${label}$2`', "'$1' + label + '$2'", '`$<open>${label.trim()}$2`'])
    it(`keeps the groups of ${replacement}, and inserts the value as it is`, () => {
      const code = `const put = (label) => '<b>x</b>'.replace(/(?<open><b>)x(<.b>)/, ${replacement});\nconsole.log(put(['$&', 1].join('')));`;
      const { fixes } = findingsIn(sourceOf(code)).find(({ rule }) => rule === 'unescaped-replacement');
      assert.equal(outputOf(applyEdits(code, fixes()[0].edits)), '"<b>$&1</b>"');
    });

  const { flags } = ruleChecks('unescaped-replacement', { language: 'py' });
  const call = (replacement) => `def put(label): return re.sub("(a)(b)?", ${replacement}, s)`;
  flags(call(raw`r"\1" + «label» + r"\2\n"`), {
    fixed: call(raw`lambda m: m.expand(r"\1") + label + m.expand(r"\2\n")`),
  });
  flags(call(raw`rf"\g<1>{«label»}\g<0>"`), { fixed: call('lambda m: rf"{m[1]}{label}{m[0]}"') });
  flags(call(raw`f"\\1{«label»}"`), { fixed: call('lambda m: f"{m[1]}{label}"') });
  for (const replacement of [raw`rf"\2{«label»}"`, raw`rf"\1\n{«label»}"`, raw`r"\1%s" % «label»`])
    flags(call(replacement), { fixed: null });
});

describe('unescaped-replacement in Python', () => {
  const { flags, passes } = checksOf('unescaped-replacement');
  flags('def f(name):\n    re.sub("x", f"<{«name»}>", s)', {
    level: 'hint',
    fixed: 'def f(name):\n    re.sub("x", lambda _: f"<{name}>", s)',
  });
  flags('re.sub("x", «file.read()», s)', {
    level: 'information',
    fixed: raw`re.sub("x", file.read().replace("\\", "\\\\"), s)`,
  });
  flags('def f(name):\n    re.sub("(x)", r"\\g<1>" + «name», s)', { title: /from a function/ });
  flags('def f(value):\n    re.sub("x", «value», s)', { level: 'hint', fixed: null });
  passes(
    'def up(m): pass\ndef f(g, repl, n: int):\n    g(), re.sub("x", g, s), re.sub("x", up, s), re.sub("x", repl, s), re.sub("x", str(n), s)',
  );
});
