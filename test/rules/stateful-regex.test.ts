import { fixChecks } from '../support/fix-checks';
import { ruleChecks } from '../support/rule-checks';
import { mends } from '../support/mend-checks';

describe('stateful-regex', () => {
  const { flags, passes } = ruleChecks('stateful-regex');
  flags(`const R = «/a/gi»; const f = (s) => R.test(s)`, {
    fixed: `const R = /a/i; const f = (s) => R.test(s)`,
    message: /"a" matches once/,
  });
  flags(`export const R = «/a/g»;\nfunction f(s) {\n  return R.exec(s);\n}`, {
    fixed: `export const R = /a/g;\nfunction f(s) {\n  R.lastIndex = 0;\n  return R.exec(s);\n}`,
  });
  flags(`const R = «/a/y»; list.filter((s) => R.test(s))`, {
    fixed: `const R = /a/y; list.filter((s) => ((R.lastIndex = 0), R.test(s)))`,
  });
  flags(`function f(all) { const r = «/a/g»; for (const s of all) if (r.test(s)) n++; }`);
  flags(`class C { #r = «/a/g»; has(s) { return this.#r.test(s); } }`);
  flags(`const r = «/a/g»; log(r.test(x), r.test(y))`, { fixed: `const r = /a/; log(r.test(x), r.test(y))` });
  const local = (body, regex = '/a/g') => `function f(x, y) { const r = ${regex}; ${body} }`;
  const leaking = (body) => local(body, '«/a/g»');
  flags(leaking('if (r.test(x)) n++; if (r.test(y)) n++;'));
  flags(leaking('if (!r.test(x)) return; return r.test(y);'));
  flags(leaking('if (r.test(x)) { if (ready) use(r.exec(y)); }'));
  flags(leaking('return r.test(x) && r.test(y);'));
  flags(leaking('return !r.test(x) || !r.test(y);'));
  flags(leaking('const a = r.test(x) ? 1 : 0; return a + (r.test(y) ? 1 : 0);'));
  flags(leaking('const found = r.test(x); if (found) return r.test(y);'));
  flags(leaking('if (r.test(x)) return [...x.matchAll(r)];'), {
    message: /matchAll\(\) starts where the match of test/,
  });
  passes(local('if (r.test(x)) return 1; if (r.test(y)) return 2;'));
  passes(local('if (r.test(x)) n++; else if (r.test(y)) n--;'));
  passes(local('if (r.test(x) === false) use(r.test(y));'));
  passes(local('return !r.test(x) && !r.test(y);'));
  passes(local('const found = r.test(x); if (found) return; use(r.test(y));'));
  passes(local('if (c) use(r.test(x)); else use(r.test(y));'));
  passes(local('switch (c) { case 1: use(r.test(x)); break; case 2: use(r.test(y)); }'));
  passes(local('if (r.test(x)) x = x.replace(r, ""); if (r.test(y)) y = y.replace(r, "");'));
  passes(local('while (r.test(x)) n++; while (r.test(y)) n++;'));
  passes(local('if (r.test(x)) do n++; while (r.test(x));'));
  passes(`const R = /a/g; function count(s) { for (let n = 0; ; n++) if (!R.test(s)) return n; }`);
  passes(`const f = (s) => /a/g.test(s), make = () => /a/g, g = (s) => make().test(s)`);
  passes(`const R = /a/g; function f(s) { R.lastIndex = 0; return R.test(s); }`);
  passes(`const R = /a/g; function f(s) { let m = R.exec(s); while (m) m = R.exec(s); }`);
  passes(`const R = /a/g; function f(s) { for (;;) { const m = R.exec(s); if (!m) break; } }`);
  passes(`const R = /a/g; const f = (s) => (R.test(s) ? s.replace(R, '') : s)`);
  passes(`function lexer(s) { const r = /a/y; return () => r.exec(s); }`);
  passes(`const r = /a/g; const first = r.exec(s), second = r.exec(s); const q = /a/g; q.test(x) || q.test(y)`);
});

describe('the fixes for stateful-regex', () => {
  const { mends, offersNothing } = fixChecks('stateful-regex');
  const numbers = (body) => `const R = /\\d/g;\nfunction f(s) {\n  ${body}\n}\nconsole.log(f('1 2'), f('3'))`;
  const both = [['1', '2'], ['3']];
  mends(numbers('if (!R.test(s)) return [];\n  return [...s.matchAll(R)].flat();'), ...both);
  mends(numbers('return R.test(s) ? [...s.matchAll(R)].flat() : [];'), ...both);
  mends(
    numbers('const all = [];\n  if (R.test(s)) for (const [m] of s.matchAll(R)) all.push(m);\n  return all;'),
    ...both,
  );
  mends(numbers('let m, all = [];\n  if (R.test(s)) while ((m = R.exec(s))) all.push(m[0]);\n  return all;'), ...both);
  mends(
    numbers(
      'if (!R.test(s)) return;\n  let m, all = [];\n  next: while ((m = R.exec(s))) { all.push(m[0]); continue next; }\n  return all;',
    ),
    ...both,
  );
  mends(
    numbers(
      'if (!R.test(s)) return;\n  let m = R.exec(s), all = [];\n  while (m) { all.push(m[0]); m = R.exec(s); }\n  return all;',
    ),
    ...both,
  );
  mends(numbers('const a = R.exec(s);\n  const b = R.exec(s);\n  return a ? a.concat(b ?? []) : [];'), ...both);
  mends(numbers('return R.test(s) && R.exec(s)[0];'), '1', '3');
  mends(
    `const R = /\\d/g, has = (s) => R.test(s), all = (s) => [...s.matchAll(R)].flat(); console.log(has('1'), has('1'), all('12'))`,
    true,
    true,
    ['1', '2'],
  );
  mends(
    `const R = /\\d/g, has = (s) => R.test(s); function count(s) { let n = 0; while (R.exec(s)) n++; return n; } console.log(has('1'), count('12'))`,
    true,
    2,
  );
  mends(`const R = /a/y, has = (s) => R.test(s); console.log(has('a'), 'a'.replace(R, 'b'))`, true, 'b');
  mends(`const r = /\\d/g; let n = 0; if (r.test('1')) n++; if (r.test('2')) n++; console.log(n)`, 2);
  mends(
    `const o = { r: /a/g };\nfunction f(s) {\n  return o && o.r.test(s);\n}\nconsole.log(f('a'), f('a'))`,
    true,
    true,
  );
  mends(
    `const r = /a/g; let n = 0; for (const _ of [1, 2]) { if (r.test('ba')) n++; if (r.test('a')) n++; } console.log(n)`,
    4,
  );
  offersNothing(`export const R = /a/g; function f(s) { let m; while ((m = R.exec(s))) if (R.test(m[0])) n++; }`);
  offersNothing(`export const o = { r: /a/g }; const f = (s) => o?.r.test(s)`);
});

describe('stateful-regex, on state and in libraries', () => {
  const { flags, passes } = ruleChecks('stateful-regex');
  passes(`const LOWER = /^(?=.*[a-z])/g; export const hasLower = (s) => LOWER.test(s);`);
  passes(
    `const make = (p) => RegExp(p, 'g'); class A { constructor(p, s) { this.r = make(p); this.ok = this.r.test(s); } }`,
  );
  flags(`const R = «/a/g»; field.oninput = () => show(R.test(field.value))`, { title: /Remove the g flag/ });
  flags(`class C { r = «/a/g»; get ok() { return this.r.test(this.text); } }`);
  flags(`const R = «/a/g», name = ref(''); const ok = computed(() => R.test(name.value.trim()))`);
  flags(`const R = «/^(a)/g»; function f() { return R.exec($('#a').val())[1]; }`);
  flags(`<script>const R = «/a/g»; let s = ''; const f = () => R.test(s);</script><input bind:value={s}>`, {
    language: 'svelte',
  });
  passes(`class C { r = /a/g; next() { return this.r.exec(this.text)[0]; } }`);
  passes(`const R = /a/g; it('works', () => expect(R.test(page.text)).toBe(true))`);

  const walk = (loop, regex = '/a/g') => `const R = ${regex}; function f(s) { let m; ${loop} }`;
  const early = (loop) => walk(loop, '«/a/g»');
  flags(early('while ((m = R.exec(s))) if (ok(m)) return m;'), { message: /stop early, at line 1/ });
  flags(early('m = R.exec(s); while (m) { if (ok(m)) break; m = R.exec(s); }'));
  flags(early('while ((m = R.exec(s)) && n < 3) n++;'));
  passes(walk('while (true) { m = R.exec(s); if (m === null) return; use(m); }'));
  passes(walk('while ((m = R.exec(s))) { for (const c of m) if (c) break; all.some(() => { return 1; }); }'));
  passes(`function f(s) { const r = /a/g; while ((m = r.exec(s))) if (ok(m)) return m; }`);
  for (const loop of [
    'for (let m; (m = R.exec(s)); ) if (m[0] > 1) return m[0];',
    'let m = R.exec(s); while (m) { if (m[0] > 1) return m[0]; m = R.exec(s); }',
  ])
    mends('stateful-regex', `const R = /\\d/g; function f(s) { ${loop} } console.log(['12', '12'].map(f))`, ['2', '2']);

  flags(`Validators.pattern(«/^a$/g»)`, { fixed: `Validators.pattern(/^a$/)`, message: /"a" is valid once/ });
  flags(`const R = /a/g; s.replace(R, ''); Validators.pattern(«R»)`, { title: /copy/ });
  flags(`import * as v from 'valibot'; const R = /a/g; v.pipe(v.string(), v.regex(«R»))`, { title: /Remove/ });
  flags(`import { pattern, string } from 'superstruct'; pattern(string(), «/a/g»)`);
  flags(`Joi.string().min(1).regex(«/a/g»)`, { message: /^Joi throws/ });
  for (const validate of ['«/a/g»', `[«/a/g», 'Bad']`, '{ validator: «/a/g» }'])
    flags(`new Schema({ a: { type: String, validate: ${validate} } })`, { message: /Mongoose/ });
  passes(`z.string().regex(/a/g); yup.string().matches(/a/g); new Schema({ a: { type: String, match: /a/g } })`);
  flags(`function List({ items, s }) {
    const re = useMemo(() => «new RegExp(s, 'gi')», [s]);
    return items.filter((item) => re.test(item.name));
  }`);
});

describe('a file with a method that strings also have', () => {
  const own = 'class Editor { replace() {} replaceAll() {} match() {} }';
  ruleChecks('missing-global-flag').flags(`${own} export const f = (s) => s.replaceAll(«/a/», '');`);
  ruleChecks('stateful-regex').flags(
    `class Index { matchAll() {} } export function f(s) { const r = «/a/g»; if (r.test(s)) return [...s.matchAll(r)]; }`,
  );
  const { flags, passes } = ruleChecks('unknown-group');
  flags(`${own} export const f = (s) => s.replace(/(a)/, '«$2»');`);
  flags(`${own} export const f = (s) => «s.match(/(a)/)[2]»;`);
  passes(`${own} new Editor().match(/(a)/)[2];`);
});
