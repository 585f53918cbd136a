import assert from 'node:assert/strict';
import { fixture } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';
import { mends } from '../support/mend-checks';

const raw = String.raw;

const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('unescaped-input', () => {
  const { flags, passes } = ruleChecks('unescaped-input');
  flags(`(query) => RegExp(«query», 'i')`, {
    fixed: `(query) => RegExp(String(query ?? '').replace(/[$()*+.?[\\\\\\]^{|}]/g, '\\\\$&'), 'i')`,
  });
  flags('import { escapeRegExp } from "x"; ({ name }) => RegExp(`^${«name.trim()»}`)', { title: /escapeRegExp/ });
  passes('(pattern, q, n: number) => [RegExp(pattern), RegExp(escape(q)), RegExp(`a{${q}}${n}`)]', { language: 'ts' });
  passes(`function f(q) { q = escape(q); return RegExp(q); }`);
  passes('export function copy(matcher) { if (matcher instanceof RegExp) return new RegExp(matcher); }');
});

describe('unescaped-input, by where the text comes from', () => {
  const { flags, passes } = ruleChecks('unescaped-input');
  flags(`(req) => RegExp(«req.query.q», 'i')`, { level: 'warning', message: /from the request's query/ });
  flags('(req) => { try { const { q } = req.body; return RegExp(`^${«q»}`); } catch {} }', { level: 'warning' });
  passes('(req) => { let q; ({ length: q } = req.query.name); return RegExp(q); }');
  passes('(req) => { const { length: q } = req.query.name; return RegExp(q); }');
  passes('({ query: { name: { length } } }) => RegExp(length)');
  passes("(req) => RegExp(req.query.name['length'])");
  flags('(req) => { const { length } = req.query; return RegExp(«length»); }', { level: 'warning' });
  flags('(req) => { const { query: { length } } = req; return RegExp(«length»); }', { level: 'warning' });
  flags(`(e) => RegExp(«e.target.value»)`, { level: 'information' });
  flags(`const Mark = ({ query }) => <b>{s.split(RegExp(«query»))}</b>`, { level: 'information', language: 'jsx' });
  flags(`const Path = ({ separator }) => <b>{s.split(RegExp(«separator»))}</b>`, { level: 'hint', language: 'jsx' });
  flags(`(e) => { try { return RegExp(«e.target.value»); } catch {} }`, { level: 'information' });
  flags(`(e) => (isRegex ? RegExp(«e.target.value») : null)`, { level: 'information' });
  flags(raw`(req) => { if (!/^\w+$/.test(req.params.id)) return; RegExp(«req.params.id»); }`, { level: 'hint' });
  for (const check of [raw`q.match(/\w+/)`, '/^(.+)@(.+)$/.exec(q)'])
    flags(`(req) => { const { q } = req.query; if (!${check}) return; RegExp(«q»); }`, { level: 'warning' });
  flags(`(req) => RegExp(«req.query.q.split(' ').join('|')»)`, { fixed: null });
  for (const key of ['pattern', 'source', 'count', 'q.padEnd(9)'])
    flags(`(req) => RegExp(«req.query.${key}»)`, { level: 'warning' });
  passes(`(req) => RegExp(escape(req.query.q))`);
  mends(
    'unescaped-input',
    `const f = (req) => RegExp(req.query.q).test('c++'); console.log(f({ query: { q: 'c++' } }))`,
    true,
  );
});

describe('escaping a query that may be missing', () => {
  const code =
    "const h = (req, res) => new RegExp(req.query.q).test('a'); console.log([h({ query: {} }), h({ query: { q: '.' } })]);";
  mends('unescaped-input', code, [true, false]);
});

describe('unescaped-input in Python', () => {
  const { flags, passes } = checksOf('unescaped-input');
  const flask = 'from flask import request\n';
  passes('def field(value, s): return re.search(f"={value};", s)\nfield(r"\\d+", s)');
  flags(flask + 're.compile("^" + «request.args["q"]»)', {
    level: 'warning',
    fixed: flask + 're.compile("^" + re.escape(request.args["q"]))',
  });
  flags(flask + 're.search(«request.args["q"]», s)', { level: 'warning' });
  const view = (check, q = 'q') => `def f(request):\n  q = request.GET["q"]\n  ${check}\n  re.compile(f"^{${q}}")`;
  for (const check of [
    'if not q: return',
    'if q.isalnum(): return',
    'if q in ("a", "b"): return',
    'if "a" not in q: return',
  ])
    flags(view(check, '«q»'), { level: 'warning' });
  passes(view('if not q.isalnum(): abort(400)'));
  for (const check of ['if q not in KINDS: raise Http404', 'if WORD.fullmatch(q) is None: return'])
    flags(view(check, '«q»'), { level: 'hint' });
  for (const step of ['q = q.strip().ljust(9)', 'q += "x"', 'q, _ = q.split(",")'])
    flags(view(step, '«q»'), { level: 'warning' });
  for (const step of ['q = re.escape(q)', 'if q: q = re.escape(q)', 'q = int(q)']) passes(view(step));
  flags('def find(q):\n  re.compile(f"^{«q»}")\ndef f(request):\n  find(q=request.GET["source"])', {
    level: 'warning',
  });
  const route = (path, parameter, q = 'q') =>
    `${flask}@app.get("${path}")\ndef f(${parameter}): re.compile(f"^{${q}}")`;
  for (const path of ['/<q>', '/<path:q>', '/{q}', '/{q:path}']) flags(route(path, 'q', '«q»'), { level: 'warning' });
  flags(route('/<int:q>', 'q', '«q»'), { level: 'hint' });
  flags(route('/', 'q: str = Query(pattern=WORD)', '«q»'), { level: 'hint' });
  passes(route('/{q}', 'q: int'));
  passes(flask + 'year = request.args.get("year", type=int)\nre.compile(f"^{year}")');
  flags('def f(word):\n    re.compile(f"^{«word»}")', {
    level: 'hint',
    fixed: 'def f(word):\n    re.compile(f"^{re.escape(str(word))}")',
  });
  for (const code of ['f"^{pattern}"', 'f"^{width}"', '"^%d" % word', 'f"a{{{word}}}"'])
    passes(`def f(word, pattern, width: int):\n    re.compile(${code})`);
});

describe('unescaped-input, where the text may have been replaced', () => {
  const inJavaScript = (code) => `function view(req, res) { let q = req.query.q; ${code}; return new RegExp(q); }`;
  const inPython = (code) =>
    ['def view(request):', 'q = request.GET["q"]', ...code.split('\n'), 'return re.search(q, s)'].join('\n    ');
  const levelsIn = (code, language) =>
    findingsIn(fixture(code, language).file).flatMap(({ rule, level }) => (rule === 'unescaped-input' ? level : []));

  for (const [levels, js, py] of [
    [['hint'], `if (!['a', 'b'].includes(q)) q = 'a'`, 'if q not in ("a", "b"): q = "a"'],
    [['hint'], raw`if (!/^\w+$/.test(q)) q = 'a'`, raw`if not re.fullmatch(r"\w+", q): q = "a"`],
    [['hint'], raw`if (!q.match(/^\w+$/)) return`, raw`if not (m := re.fullmatch(r"\w+", q)): return`],
    [['hint'], raw`if (/^\w+$/.exec(q) === null) return`, raw`if re.match(r"\w+$", q) is None: return`],
    [['warning'], `if (!q) q = 'a'`, 'if not q: q = "a"'],
    [['warning'], `if (['a', 'b'].includes(q)) q = 'a'`, 'if q in ("a", "b"): q = "a"'],
    [['warning'], `if (strict) { if (!known.has(q)) q = 'a'; }`, 'if strict:\n    if q not in known: q = "a"'],
    [
      ['warning'],
      `if (q === 'x') q = 'a'; else if (q === 'y') q = 'b'`,
      'if q == "x": q = "a"\nelif q == "y": q = "b"',
    ],
    [
      [],
      `if (q === 'x') q = 'a'; else throw new Error()`,
      'if q == "x": q = "a"\nelif q == "y": q = "b"\nelse: raise Http404',
    ],
    [
      [],
      'req.body.q = escape(req.body.q); q = req.body.q',
      'd = json.loads(request.body)\nd["q"] = re.escape(d["q"])\nq = d["q"]',
    ],
    [
      ['warning'],
      'req.body.q = req.body.q.trim(); q = req.body.q',
      'd = json.loads(request.body)\nd["q"] = d["q"].strip()\nq = d["q"]',
    ],
    [
      ['warning'],
      `if (!req.body.q) req.body.q = ''; q = req.body.q`,
      'd = json.loads(request.body)\nif not d["q"]: d["q"] = ""\nq = d["q"]',
    ],
  ])
    it(`gives ${levels[0] ?? 'nothing'} after ${js}`, () =>
      assert.deepEqual([levelsIn(inJavaScript(js), 'js'), levelsIn(inPython(py), 'py')], [levels, levels]));
});
