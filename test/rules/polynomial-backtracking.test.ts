import { ruleChecks } from '../support/rule-checks';

const raw = String.raw;

describe('polynomial-backtracking', () => {
  const { flags } = ruleChecks('polynomial-backtracking');
  flags(`s.replace(/«\\s+»$/, '')`, { level: 'hint', message: /^Quadratic time.*every place/ });
  flags(`/^\\d*\\.?«\\d*»$/`, { level: 'hint', message: /\\d\* and another \\d\* can share out/ });
  flags(`/« +»$/`, { level: 'hint', message: /time: " \+" reads the same text/ });
  flags(`/^a*«a*»a*$/`, { level: 'hint', message: /^Cubic/ });
  flags(`/^a*«a*»a*a*$/`, { level: 'information', message: /^Degree-4/ });
  flags(`it('runs', () => s.match(/^a*«a*»a*a*$/))`, { level: 'hint' });
  flags(`expect(s).toMatch(/^a*«a*»a*a*$/)`, { level: 'hint' });
  flags(`expect(/^a*«a*»a*a*$/.test(s)).toBe(true)`, { level: 'hint' });
  flags(`assert.ok(/^a*«a*»a*a*$/.test(s))`, { level: 'hint' });
  flags(`beforeEach(() => s.match(/^a*«a*»a*a*$/))`, { level: 'hint' });
  flags('s.match(/\\?«.*»$/)', { message: /\. "\?" × / });
  flags(`items.test('x', () => /^a*«a*»a*a*$/)`, { level: 'information' });
});

describe('polynomial-backtracking, by its subject', () => {
  const { flags, passes } = ruleChecks('polynomial-backtracking');
  const inHandler = (code) => `app.use((req, res) => { ${code} });`;
  for (const [subject, source] of [
    ["req.headers['x-forwarded-for']", /request's headers/],
    ["(req.get('accept') ?? '').trim()", /request's headers/],
    ['req.query.q', /request's query/],
    ['req.body.user.name', /request's body/],
    ['req.cookies.theme', /request's cookies/],
    ['req.originalUrl', /request's URL/],
  ])
    flags(inHandler(`${subject}.split(/« *», */);`), { level: 'warning', message: source });
  flags(inHandler(raw`req.url.replace(/\?«.*»$/, '');`), { level: 'warning', message: /once it is decoded/ });
  flags("ws.on('message', (data) => String(data).replace(/«\\s+»$/, ''));", { level: 'warning', message: /socket/ });
  for (const code of [
    "router.get('/', (ctx) => ctx.get('referer').match(/«a+»$/));",
    'export const trim = (ctx, next) => ctx.path.match(/«a+»$/);',
    'export const handler = (event) => JSON.parse(event.body).name.match(/«a+»$/);',
    "import { headers } from 'next/headers'; (await headers()).get('accept').match(/«a+»$/);",
    "import { parse } from 'node:url'; serve((req) => parse(req.url).pathname.match(/«a+»$/));",
    inHandler('let q; ({ q } = req.query); q.match(/«a+»$/);'),
    inHandler("let q; ({ query: { search: q = '' } } = req); q.match(/«a+»$/);"),
    inHandler("let q; [, q] = req.url.split('?'); q.match(/«a+»$/);"),
    inHandler('req.raw.url.match(/«a+»$/);'),
    inHandler('Object.values(req.body).some((value) => /«a+»$/.test(value));'),
    inHandler('req.body.text.slice(0, req.query.limit).match(/«a+»$/);'),
  ])
    flags(code, { level: 'warning' });
  flags('export const read = (ctx, event) => (ctx.path + event.body).match(/«a+»$/);', { level: 'hint' });
  flags(inHandler("let n = req.body.name; n = n.replace(/« +»$/, '');"), { level: 'warning' });
  passes('app.use((ctx) => { const { q } = ctx.query; if (q.length > 99) ctx.throw(400); /a+$/.test(q); });');
  flags("const send = (request) => fetch(request.url.replace(/«x+»$/, ''));", { level: 'hint' });
  flags("app.get('/', (request) => request.url.replace(/«x+»$/, ''));", { level: 'warning' });
  flags(`export const g = (u) => /«a+»$/.test(u); ${inHandler('g(req.query.q.slice(0, 99));')}`, { level: 'hint' });
  flags(inHandler('config.hosts.split(/« *», */);'), { level: 'hint' });
  flags(`it('trims', () => ${inHandler('req.url.split(/« *», */);').slice(0, -1)});`, { level: 'hint' });
  flags("it('x', () => s.split(/« *», */));", {
    level: 'hint',
    config: { rules: { 'polynomial-backtracking': 'error' } },
  });

  for (const character of [
    'req.url.at(0)',
    'req.url.slice(1)[0]',
    'req.params.id.at(-1)',
    'req.headers.accept[i]',
    'String(req.query.q)[0]',
  ])
    passes(inHandler(`/a+$/.test(${character});`));
  // `?q=aaa&q=b` makes a list, whose first item is as long as the sender likes.
  for (const item of [
    'req.query.q.at(0)',
    'req.body.url[0]',
    'req.params.slug[0]',
    "req.url.split('/').at(1)",
    'req.headers[name]',
  ])
    flags(inHandler(`/«a+»$/.test(${item});`), { level: 'warning' });
  const python = ruleChecks('polynomial-backtracking', { language: 'py' });
  python.passes('from flask import request\nre.search("a+$", request.args["q"][0])');
  python.flags('from flask import request\nre.search("«a+»$", request.args.getlist("q")[0])');

  const inFunction = (code) => `export function f(s, t) { ${code} }`;
  for (const code of [
    'if (s.length > 100) return; /a+$/.test(s);',
    'if (!/^[a-z ]{1,40}$/.test(s)) return; /a+$/.test(s);',
    "if (['a', 'b'].includes(s)) /a+$/.test(s);",
    "if (typeof s !== 'string' || s.length >= 2 * 1024) throw e; /a+$/.test(s.trim());",
    'if (s && s.length > 100) return; /a+$/.test(s);',
    'return s.length <= MAX_LENGTH && /a+$/.test(s);',
    'if (!(100 > s.a.length)) return; const u = s.a.toLowerCase(); /a+$/.test(u);',
    'assert(s.length < 100); /a+$/.test(s);',
    "if (Buffer.byteLength(s) > 500) return; for (const line of s.split('\\n')) /a+$/.test(line);",
    's = String(s); if (s.length > 100) return; /a+$/.test(s);',
    '/a+$/.test(s.slice(0, 200));',
    '/a+$/.test(s.slice(-200));',
    'if (s.length > 100) return; /a+$/.test(s.at(-1));',
    '/a+$/.test(String(t).at(-1));',
    '/a+$/.test(s.slice(0, Math.min(t, 200)));',
    "if (typeof s === 'string' && s.length > 100) return; /a+$/.test(s + '!');",
    'const { a } = s; if (a.length > 100) return; /a+$/.test(s.a);',
    'const { a } = s; if (s.a.length > 100) return; /a+$/.test(a);',
    'const isLong = s.length > 100; if (isLong) return; /a+$/.test(s);',
    "if (s.length > 100) return; const [, host] = s.split('@'); /a+$/.test(host);",
    '/a+$/.test(s.substring(t, t + 20));',
    'if (s.length > 99) s = s.slice(0, 99); /a+$/.test(s);',
    'const g = (u) => /a+$/.test(u); if (s.length < 9) g(s);',
  ])
    passes(inFunction(code));
  for (const code of [
    "/«a+»$/.test('sample');",
    'if (s.length < 100) return; /«a+»$/.test(s);',
    'if (t.length > 100) return; /«a+»$/.test(s);',
    'if (s.length > 100) log(s); /«a+»$/.test(s);',
    'if (t && s.length > 100) return; /«a+»$/.test(s);',
    'if (s.length > 1e6) return; /«a+»$/.test(s);',
    'const config = { maxBody: 5e6 }; if (s.length > config.maxBody) return; /«a+»$/.test(s);',
    'if (!/^[a-z]{1,40}$/m.test(s)) return; /«a+»$/.test(s);',
    'if (/^[a-z]{1,40}$/.test(s)) return; /«a+»$/.test(s);',
    'if (s.length > t.length) return; /«a+»$/.test(s);',
    'if (s.length > 100) return; s += t; /«a+»$/.test(s);',
    'if (s.length > 100) return; /«a+»$/.test(s[0]);',
    '/«a+»$/.test(s.slice(0, -1));',
    '/«a+»$/.test(s.slice(100));',
    "/«a+»$/.test(s.split(',').at(-1));",
    "const text = t.split(','); /«a+»$/.test(text.at(-1));",
    "const parts = s.split(','); if (parts.length !== 2) return; /«a+»$/.test(parts[1]);",
    "/«a+»$/.test(s.split(',').slice(0, 2).pop());",
    'if (t) s = s.slice(0, 99); /«a+»$/.test(s);',
    '/«a+»$/.test(s.slice(0, t.delimiterAt));',
    'if (s.length > Number.MAX_SAFE_INTEGER) return; /«a+»$/.test(s);',
    'const a = !b, b = !a; if (a) return; /«a+»$/.test(s);',
    'const r = /«a+»$/; r.test(s.slice(0, 9)); r.test(t);',
  ])
    flags(inFunction(code));
});

describe('polynomial-backtracking, by its subject in Python', () => {
  const { flags, passes } = ruleChecks('polynomial-backtracking', { language: 'py' });
  const inFunction = (...lines) => `def f(request, s, t):\n  ${lines.join('\n  ')}`;
  flags(inFunction('re.search("«a+»$", f"x{request.GET[t]}")'), { level: 'warning' });
  const passing = (argument) =>
    `def g(u): re.search("«a+»$", u)\n${inFunction('q = request.GET["q"]', `g(${argument})`)}`;
  flags(passing('q'), { level: 'warning' });
  flags(passing('q[:q.rfind(",", 0, 99)]'), { level: 'hint' });
  flags(inFunction('re.search("^a*«a*»a*a*$", s)'), { level: 'information' });
  for (const check of [
    'if len(s) > 2 * 1024: return',
    'if s is not None and len(s) > MAX_LENGTH: return',
    'assert 0 < len(s) <= 99',
    'if s not in ("a", "b"): return',
    'if len(s) > 99: s = s[:99]',
    's = s[-99:].lower()',
    's = s[:99].split(",")[0]',
  ])
    passes(inFunction(check, 're.search("a+$", s)'));
  for (const check of [
    'if len(t) > 99: return',
    'if 0 < len(s) < 99: return',
    'if len(s) > 99: return\n  s += t',
    'if t: s = s[:99]',
    's = s[:-1]',
    's = s[99:]',
    's = s.split(",")[:2][0]',
  ])
    flags(inFunction(check, 're.search("«a+»$", s)'));
});

describe('polynomial-backtracking, after a check of the characters of a request', () => {
  const js = ruleChecks('polynomial-backtracking');
  const inHandler = (check, use) => `app.use((req, res) => { let q = req.query.q; ${check} ${use}; });`;
  const trims = raw`q.replace(/«\s+»$/, '')`;
  for (const check of [
    raw`if (!/^\w+$/.test(q)) return;`,
    raw`if (!/^\w+$/.test(q)) q = 'all';`,
    raw`if (q && !q.match(/^\w+$/)) q = '';`,
    raw`const m = /^\w+$/.exec(q); if (m === null) return; q = q.toLowerCase();`,
    raw`q = /^\w+$/.test(q) ? q : '';`,
    raw`if (/^\w+$/.test(q) === false) return;`,
    raw`if (/^\w+$/.test(q) !== true) return;`,
    raw`let m; if (!(m = /^\w+$/.exec(q))) return;`,
    raw`if (/^\w+$/.test(q)) log(q); else return;`,
  ])
    js.flags(inHandler(check, trims), { level: 'hint' });
  for (const check of [
    raw`if (!/^[\w ]+$/.test(q)) return;`,
    raw`if (!/^\w+/.test(q)) return;`,
    raw`if (!/^\w+$/m.test(q)) return;`,
    raw`if (/^\w+$/.test(q)) q = '';`,
    raw`if (/^\w+$/.test(q) === null) return;`,
    raw`if (/^\w+$/.exec(q) === false) return;`,
    raw`if (/^\w+$/.test(q)) q = req.query.r; else return;`,
    'const isShort = q.length < 100; if (isShort === null) return;',
    raw`if (!/^\w+$/.test(q)) q = q.trim();`,
    raw`if (!/^\w+$/.test(q) && req.strict) q = '';`,
    raw`if (!/^\w+$/.test(q)) return; if (req.other) q = req.query.r;`,
    raw`if (!/^[\w%]+$/.test(q)) return; q = decodeURIComponent(q);`,
  ])
    js.flags(inHandler(check, trims), { level: 'warning' });
  const words = raw`if (!/^\w+$/.test(q)) return;`;
  js.flags(inHandler(words, raw`/«\w+»$/.test(q)`), { level: 'hint' });
  js.flags(inHandler(words, raw`/«\d+»$/.test(q)`), { level: 'warning' });
  js.flags(inHandler(raw`if (!/^\d+$/.test(q)) return;`, raw`/«\S+»x/.test(q)`), {
    level: 'warning',
    message: /send "0" × .*only allowed characters/,
  });
  js.passes(inHandler(raw`if (!q.match(/^.{1,20}$/)) q = '';`, '/a+$/.test(q)'));

  const py = ruleChecks('polynomial-backtracking', { language: 'py' });
  const inView = (check, pattern = raw`«\s+»$`) =>
    `WORD = re.compile(r"\\w{1,20}")\ndef f(request):\n  q = request.GET["q"]\n  ${check}\n  re.search(r"${pattern}", q)`;
  for (const check of [
    'if not q.isalnum(): q = ""',
    'if q and not q.isdigit(): q = "0"',
    'if not q.isidentifier(): return',
    'if q.isalnum() is False: return',
    'if q.isalnum(): log(q)\n  else: return',
    'if request.bad: return\n  elif not q.isalnum(): return',
    raw`if not (m := re.fullmatch(r"\w+", q)): return`,
    raw`if (m := re.fullmatch(r"\w+", q)) is None: return`,
    raw`if not re.search(r"\A\w+\Z", q, re.M): return`,
    raw`if not re.fullmatch(r"\w+", q): return`,
  ])
    py.flags(inView(check), { level: 'hint' });
  for (const check of [
    raw`if not re.fullmatch(r"\w{1,20}", q): q = ""`,
    raw`if not re.fullmatch(r"\w{1,20}", q): return`,
    raw`if re.match(r"\w{1,20}$", q) is None: raise Http404`,
    'if not WORD.fullmatch(q): return',
    'if not re.fullmatch(WORD, q): return',
    'm = WORD.fullmatch(q)\n  if m is None: return',
  ])
    py.passes(inView(check, 'a+$'));
  for (const check of [
    'if q.isalnum(): q = ""',
    'if q.isalnum() is None: return',
    'if WORD.fullmatch(q) is False: return',
    'if request.lax: log(q)\n  elif not q.isalnum(): return',
    'if q.isalnum(): q = request.GET["r"]\n  else: return',
    'ok = len(q) < 100\n  if ok is None: return',
    raw`if not re.match(r"\w+(?m:$)", q): return`,
    'if not WORD.match(q): return',
    'if not WORD.fullmatch(q, 0, 20): return',
    raw`if not re.search(r"^\w+$", q, re.M): return`,
    raw`if not re.fullmatch(rf"\w{request.more}", q): return`,
  ])
    py.flags(inView(check), { level: 'warning' });
  py.flags(inView('if not q.isalnum(): q = ""', '«a+»$'), { level: 'warning' });
});

describe('polynomial-backtracking, where the flags are one of a few', () => {
  const { flags, passes } = ruleChecks('polynomial-backtracking');
  flags("s.match(new RegExp('«x+»y', all ? 'g' : ''));", {
    fixed: "s.match(new RegExp('(?<!x)x+y', all ? 'g' : ''));",
  });
  flags("const f = 'g' + (loose ? 'i' : ''); new RegExp('^a+«A+»$', f);", { fixed: null });
  passes("new RegExp('^a+A+$', all ? 'g' : undefined);");
  passes("new RegExp('x+y', flags);");
});

describe('polynomial-backtracking, with its fixes', () => {
  const { flags, passes } = ruleChecks('polynomial-backtracking');
  const repairs = (call, before, after, title = /^Rewrite as [^ ]+$/) =>
    flags(
      call.replace('R', () => before),
      { fixed: call.replace('R', () => after), title },
    );
  repairs('s.match(/R/)', raw`«\s+»$`, raw`(?<!\s)\s+$`);
  repairs('s.match(/R/)', raw`«\w+»=`, raw`\b\w+=`);
  repairs('s.match(/R/)', raw`«\s*»,\s*`, raw`(?<!\s)\s*,\s*`);
  repairs('s.split(/R/)', raw`«\s*»,\s*`, raw`(?:(?<!\s)\s+)?,\s*`);
  repairs('s.replace(/R/g, f)', raw`^\s*|«\s*»$`, raw`^\s*|(?:(?<!\s)\s+)?$`);
  repairs('/R/.test(s)', raw`^\d*\.?«\d+»$`, raw`^(?:\d*\.)?\d+$`);
  repairs('/R/.test(s)', raw`^\d+\.?«\d*»$`, raw`^\d+(?:\.\d*)?$`);
  repairs('/R/.test(s)', raw`^<\w\w*«[^>]*»>`, raw`^<\w[^>]*>`);
  repairs('s.match(/R/)', raw`^([^;]*):(«[^;]*»);`, raw`^([^;]*):([^:;]*);`);
  repairs('s.replace(/R/g, f)', '<«[^>]*»>', '<[^<>]*>', /\(no longer matches all of "<<>"\)$/);
  repairs('s.match(/R/)', raw`f\(«.+»\);`, raw`f\(.{1,1000}\);`, /\(no longer matches all of "a" × 1,001 in a row\)$/);
  // After "1.2", the guard would keep the search from finding "3.4" in "1.23.4".
  repairs('s.match(/R/g)', raw`«\d+»\.\d`, raw`\d{1,1000}\.\d`, /no longer matches/);
  repairs('export const r = /R/g', raw`«\s+»$`, raw`(?<!\s)\s+$`, /lastIndex/);
  for (const use of [
    'const r = /R/g; while (r.exec(s)) s = s.slice(1);',
    'const r = /R/g; async function f(s) { let m; while ((m = r.exec(s))) await m[0]; }',
    'const r = /R/g; function f(s, all) { let m; while ((m = r.exec(s))) all.push(JSON.parse(m[0])); }',
    'const r = /R/g; function f(s, found) { let m; while ((m = r.exec(s))) found(m[0]); }',
    'const r = /R/g; while (r.exec(texts[i])) i++;',
    'let s = load(); function cut() { s = s.slice(1); } const r = /R/g; while (r.exec(s)) cut();',
    'const r = /R/g; while (r.exec(this.text)) this.cut();',
  ])
    repairs(use, raw`«\s+»$`, raw`(?<!\s)\s+$`, /lastIndex/);
  for (const use of [
    "for (const r of new Set([/R/])) add(new RegExp(r.source, 'y'));",
    'const r = /R/; r.test(s); join(String(r));',
    "const all = [/R/]; all.map((r) => new r.constructor(r.source, 'y'));",
  ])
    repairs(use, raw`«\s+»$`, raw`(?<!\s)\s+$`, /uses past line 1 were not checked/);
  repairs('const r = /R/g; while (r.exec(this.text)) n++;', raw`«\s+»$`, raw`(?<!\s)\s+$`);
  repairs('/R/.test(s)', raw`^[^@]+@[^@]+\.«[^@]+»$`, raw`^[^@]+@[^@][^.@]*\.[^@]+$`);
  repairs('s.match(/R/)', raw`^Bearer\s+(«.+»)$`, raw`^Bearer\s+(\S.*)$`, /no longer matches all of "Bearer {2}"/);
  flags('s.split(/«a*»b|a/)', { message: /each further match/ });
  passes(raw`s.match(/a*b|a/), s.replace(/^\s*|\s*$/, '')`);
});
