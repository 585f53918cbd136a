import { ruleChecks } from '../support/rule-checks';
import { mends } from '../support/mend-checks';

const raw = String.raw;

const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('undefined-group', () => {
  const { flags, passes } = ruleChecks('undefined-group');
  flags(raw`const m = /^(\d+)(px)?$/.exec(s); unit = «m.at(2)».trim();`, {
    fixed: raw`const m = /^(\d+)(px)?$/.exec(s); unit = (m.at(2) ?? '').trim();`,
  });
  passes(raw`const m = /^(\d+)(px)?$/.exec(s); if (m.at(2)) unit = m[2].trim();`);
  flags(`const path = '/' + «/<(.*?)?>/.exec(s)[1]»;`, { level: 'warning' });
  const after = (code, regex = raw`/^(\d+)(px)?(?:,(a)(b))?$/`) =>
    `function f(s, loud) { const m = ${regex}.exec(s); if (!m) return; ${code} }`;
  flags(after('return «m[2]».trim();'), { message: /^On "123", group 2 .* m\[2\]\.trim throws a TypeError/ });
  flags(after('const [, n, unit] = m; return `${n}${«unit»}`;'), { message: /holds "undefined"/ });
  passes(after('return table[m[1] + "-" + m[2]] ?? table[`${m[2]}.json`];'));
  flags(after('table[m[1] + «m[2]»] = 1;'));
  passes(`const unit = (m) => m[2].trim(); ${after('if (m[2] !== void 0) return unit(m);')}`);
  flags(`const unit = (m) => «m[2]».trim(); ${after('return unit(m);')}`);
  passes(after('return +(m[3] + m[4]);'));
  flags(after('if (loud && m.length > 2) return «m[2]».toUpperCase();'));
  flags(after('if (m[3]) return «m[2]».length + m[2].length;'));
  flags(after('return m[1] ? «m[2]».trim() : 0;', '/(a)|(b)/'));
  flags(`const { unit } = s.match(/\\d(?<unit>px)?/).groups; «unit».trim()`, { message: /the group "unit"/ });
  flags(raw`s.replace(/"(\w+)*":/g, (all, key) => «key» + ':')`, { level: 'warning' });
  flags(raw`s.replace(/"(\w+)?":/g, (all, key) => «key» + ':')`, { level: 'warning' });
  flags(`s.replace(/(-)?(\\d)/g, (all, sign, digit) => «sign» + digit)`);
  flags(`for (const m of s.matchAll(/"(a)"|'(b)'/g)) use(«m[1]».trim())`);
  for (const code of [
    'return m[1].trim() + m[2]?.trim() + (m[2] || "").trim() + (m[2] ?? "");',
    'return m[2] && m[2].trim();',
    'if (m[2] === undefined) return; return m[2].trim();',
    'if (typeof m[2] === "string") return m[2].trim();',
    'if (m[3] != null) return m[4].trim();',
    'const has = Boolean(m[2]); return has ? m[2].trim() : 0;',
    'const [, , unit = ""] = m; return unit.trim();',
    'let unit = m[2]; unit ||= "px"; return unit.trim();',
    'if (s.endsWith("px")) return m[2].trim();',
    'switch (m[0].at(-1)) { case "x": return m[2].trim(); }',
    'try { new Size(s); } catch { return; } return m[2].trim();',
    'validateSize(s); return m[2].trim();',
    'assert(m[2]); return m[2].trim();',
    'throw new Error(`Bad unit ${m[2]}`);',
  ])
    passes(after(code));
  passes(after('return m[1] ? m[1].trim() : m[2].trim();', '/(a)|(b)/'));
  passes(after('return (m[1] || m[2]).trim();', '/(a)|(b)/'));
  passes(after('return m.groups.x.trim();', '/(?<x>a)|(?<x>b)/'));
  flags(`s.split(/(;)|(,)/).map((piece) => «piece».trim())`, { message: /split\(\) puts undefined/ });
  flags(`for (const piece of s.split(/,( )?/)) use(«piece».length)`);
  passes(`s.split(/(;)|(,)/).filter(Boolean).map((piece) => piece.trim())`);
  passes(`s.split(/(;)|(,)/).map((piece, i) => (i % 3 ? piece && piece.trim() : piece.trim()))`);
  passes(`const [first] = s.split(/(;)|(,)/); first.trim(); s.split(/(;|,)/).map((piece) => piece.trim())`);
  passes(`/(a)(b)?/.exec('ab')[2].trim()`);
  const program = (body) =>
    `function f(s) {\n  const m = /(a)(b)?/.exec(s)\n  ${body}\n}\nconsole.log(['a', 'ab'].map(f))`;
  mends('undefined-group', program('return m[2].length + `<${m[2]}>` + m[2]'), ['0<>', '1<b>b']);
  mends('undefined-group', program('m[2].trim()\n  return 1'), [1, 1]);
  const size = raw`const m = /^(\d+)(px)?$/.exec(s);`;
  for (const use of ["this.log('in ' + «m[2]»)", "show('in ' + «m[2]»)", "s.includes(«m[2]» + ':')"])
    flags(`${size} ${use};`);
  flags(`${size} console.log('in ' + «m[2]»);`, { level: 'warning' });
  flags(raw`const parts = s.split(/(;)|,/).filter((part) => «part».trim()).map((part) => part.length);`);
  passes(raw`const parts = s.split(/(;)|,/).filter((part) => part && part.trim()).map((part) => part.length);`);
  passes(raw`const parts = s.split(/(;)|,/).filter(Boolean).filter((part) => part.trim());`);
  passes(`${size} count = +(m[1] + m[2]);`);
  flags(raw`const m = /(\w+);|(\w*) \{/.exec(s); x = m[2] ? open(m[2]) : «m[1]».trim();`);
  flags(raw`const m = /(\w+);|"(\w*)"/.exec(s); x = m[2] ? open(m[2]) : «m[1]».trim();`);
  const handedOn = (guard) => raw`
    function login(groups) { ${guard} return «groups.user».trim(); }
    login(/^(?:(?<user>\w+)@)?\w+$/.exec(s).groups);`;
  flags(handedOn(''));
  passes(handedOn('if (!groups.user) return;').replace(/[«»]/g, ''));
  flags(after('let size = m[1] + «m[2]»; if (!m[2]) size = m[1]; return size;'), { level: 'hint' });
  flags(after('let size = m[1] + «m[2]»; size = size.trim(); return size;'), { level: 'warning' });
  flags(after('if (m[3]) return m[1] + «m[2]»;'), { level: 'warning' });
  flags(after('if (m[1]) return m[1] + «m[2]»;'), { level: 'warning' });
  passes(after(`try { return m[2].trim(); } catch { return 'none'; }`));
  flags(after('try { start(); return «m[2]».trim(); } catch { report(); }'));
  passes(after("return `${m[2]}` === 'undefined';"));
  passes(after('return +m[1] + m[2];'));
  const values = (steps) => raw`all = [...s.matchAll(/(\w+)(?:=(\w+))?/g)]${steps}`;
  passes(values('.filter((m) => m[2]).map((m) => m[2].trim());'));
  flags(values('.map((m) => «m[2]».trim());'));
  flags(raw`s.replace(/<(\/)?(\w+)>/g, (all, slash, name) => { seen.add(name); return '<' + «slash» + name; });`, {
    level: 'hint',
  });
  flags(raw`name = s.trim().replace(/[-_\s]+(.)?/g, (all, next) => «next».toUpperCase());`, { message: /^On "[-_]/ });
});

describe('undefined-group in Python', () => {
  const { flags, passes } = checksOf('undefined-group');
  const size = (rest) => `m = re.match(r"(\\d+)(px)?", s)\n${rest}`;
  flags(size('if m:\n    «m[2]».upper()'), { fixed: size('if m:\n    (m[2] or "").upper()') });
  flags(size('if m is None:\n    raise Error()\nn, unit = m.groups()\nlen(«unit»)'), { fixed: null });
  for (const rest of [
    'm[1].upper()',
    'if m[2]:\n    m[2].upper()',
    'm[2].upper() if m[2] else ""',
    'unit = m.group(2)\nif unit is None:\n    unit = ""\nunit.upper()',
    'if s.endswith("px"):\n    m[2].upper()',
    '[each for each in m[2].split()] if m[2] else []',
    'n, unit = m.groups("")\nunit.upper()',
    'try:\n    int(m[2])\nexcept TypeError:\n    pass',
  ])
    passes(size(rest));
});
