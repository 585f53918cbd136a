import { ruleChecks } from '../support/rule-checks';
import { mends } from '../support/mend-checks';

const raw = String.raw;

const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('unknown-group', () => {
  const { flags, passes } = ruleChecks('unknown-group');
  flags(`/(?<year>a)/.exec(s)?.groups.«yaer»`, {
    message: /Did you mean "year"/,
    fixed: `/(?<year>a)/.exec(s)?.groups.year`,
  });
  flags(`const { «yaer» } = s.match(/(?<year>a)/).groups`, {
    fixed: `const { year: yaer } = s.match(/(?<year>a)/).groups`,
  });
  flags(`s.replace(/(?<year>a)/, '«$<yaer>»')`, { fixed: `s.replace(/(?<year>a)/, '$<year>')` });
  flags(`s.replace(/(?<a>a)/, (...all) => all.at(-1).«b»)`);
  flags(`for (const m of s.matchAll(/(a)/g)) use(«m[2]»)`, { message: /only 1 group/ });
  flags(`const [, a, «b»] = /(a)/.exec(s)`);
  flags(`const { «yaer» } = s.match(/(?<year>a)/)?.groups ?? {}`);
  flags(`const o = { re: /(a)/ }; Object.assign({}, o); «o.re.exec(s)[2]»`);
  passes(`'b' in /(?<a>a)/.exec(s).groups`);
  passes(`const o = { re: /(a)/ }; Object.assign(o, options); o.re.exec(s)[2]`);
  passes(`const o = { re: /(a)/ }; for (const key in options) o[key] = options[key]; o.re.exec(s)[2]`);
  passes(`class C { re = /(a)/; constructor(o) { _.merge(this, o); } f(s) { return this.re.exec(s)[2]; } }`);
  passes(`class C { constructor() { this.re = /(a)/; } f(s) { return this.re.exec(s)[2]; } } c.re = other`);
  passes(`s.replace(/\\?/, '$1'); s.replace(/ARGS/, 'echo "$1" "$2"')`);
  flags(`s.replace(/(a)(b)/, '$1 «$3»')`);
  flags(`s.replace(/a/, '<«$0»>')`, { fixed: `s.replace(/a/, '<$&>')` });
  passes(`s.match(/(a)/g)[4], s.split(/(a)/)[4], s.replace(/(a)/, '$$2 $10 $5 $2.50 $<b>x</b>')`);
  passes(`const m = /(a)/.exec(s) ?? /(a)(b)/.exec(s); m[2]; const n = /a/.exec(s); n.push(1); n[1]`);
  passes('RegExp(`(a)${more}`).exec(s)[2]');
});

describe('unknown-group, with g and in backreferences', () => {
  const { flags, passes } = ruleChecks('unknown-group');
  flags(raw`const id = «/(\d+)/.exec(s)?.at(2)»;`);
  passes(raw`const m = /(\d+)/.exec(s); use(m.at(1), m.at(-1), m.at(i));`);
  flags(raw`const m = s.match(/id=(\d+)/g); if (m && m.length > 1) use(«m[1]»)`, { message: /"id=123".*not "123"/ });
  flags(raw`const [, «key», value] = s.match(/(\w+)=(\w+)/g) ?? []`);
  flags(raw`const [all, «id»] = s.match(/#(\d+)/g)`);
  flags(raw`«s.match(/(?<id>\d+)/g)?.groups».id`);
  passes(raw`s.match(/(\d+)/g)[1]; s.match(/(a|b)+/g)[1]; s.match(/#(\d)/g)[1].slice(1)`);
  passes(raw`const [width, height] = s.match(/(\d+)px/g)`);
  passes(raw`const all = s.match(/#(\d)/g); all.forEach(use); use(all[1])`);
  mends('unknown-group', raw`console.log('[id:7]'.match(/id:(\d+)/g)[1])`, '7');

  flags(raw`/(a+)b«\2»/`, { message: /only 1 group, so \\2 is the control character U\+0002/ });
  flags(raw`/(a)«\k<a>»/`, { message: /matches the text "k<a>"/ });
  flags(raw`/«\1»(a)/`, { message: /only after it\. "a" matches/ });
  flags(raw`/(a«\1»)/`, { message: /inside/ });
  flags(raw`/(a)|b«\1»/`, { message: /another alternative/ });
  flags(raw`/(?!(a))b«\1»/`, { message: /negative/ });
  flags(raw`/(?<=(a)«\1»)b/`);
  passes(raw`/(?<=\1(a))b/; /(?=(a))\1/; /(?!(a)\1)/; /(?:(a)|b)\1/; /\1/g; /\033\[\d+m/; /a+[\1]/`);
  passes(raw`const END = /.*\1/; RegExp('(a)' + END.source)`);
  mends('unknown-group', raw`console.log(/^(?:['"]).*\1$/.test('"a"'))`, true);
});

describe('other spellings of a group read', () => {
  const size = (body) => raw`const r = /(\d)(px)?/; const f = (s) => { ${body} }; console.log([f('1'), f('1px')]);`;
  mends('undefined-group', size('const [, n, u] = s.match(r) || []; return n && u.trim();'), ['', 'px']);
  mends('undefined-group', size('const m = s.match(r) ?? []; return m[2].trim();'), ['', 'px']);
  mends('undefined-group', size('const [n, u] = s.match(r).slice(1); return n + u;'), ['1', '1px']);
  mends('undefined-group', size('const m = s.match(r); if (m[2] !== null) return m[2].trim();'), ['', 'px']);
  mends('undefined-group', size("return [s, 'x'].map((t) => t.match(r)?.[2].length ?? -1);"), [
    [-1, -1],
    [2, -1],
  ]);
  ruleChecks('undefined-group').passes(raw`const [, n, u] = s.match(/(?:(\d)(px))?/) || []; if (n) u.trim();`);
  const { flags, passes } = ruleChecks('unknown-group');
  flags(raw`x = s.match(/id:(\d+)/g).map((m) => «m[1]»)`, { message: /this is "d", not "123"/ });
  passes(raw`x = s.match(/id:(\d+)/g).map((m) => m[1] + m.slice(3))`);
});

describe('unknown-group in Python', () => {
  const { flags, passes } = checksOf('unknown-group');
  flags('re.match("(a)", s)[«2»]', { message: /only 1 group.*IndexError/ });
  flags('re.match("(?P<year>a)", s).groupdict()["«yaer»"]', {
    fixed: 're.match("(?P<year>a)", s).groupdict()["year"]',
  });
  flags(raw`re.sub("(a)", r"«\10»", s)`, { fixed: raw`re.sub("(a)", r"\g<1>0", s)` });
  flags(raw`re.sub("(?P<year>a)", r"«\g<yaer>»", s)`, { fixed: raw`re.sub("(?P<year>a)", r"\g<year>", s)` });
  flags('«a, b» = re.match("(a)(b)(c)", s).groups()', { message: /3 groups.*2 names/ });
  passes('a, *b = re.match("(a)(b)(c)", s).groups()');
  passes('for a, b in re.findall("..", s): pass');
  passes('d = re.match("(?P<a>a)", s).groupdict()\nd["b"] = 1\nprint(d["b"], d.get("c"))');
  passes('m = re.match("(a)", s) or re.match("(a)(b)", s)\nm[2]');
  passes('re.match(f"(a){rest}", s)[2]');
  for (const rest of [
    'if len(m.groups()) > 1: m[2]',
    'match s:\n  case Point(x=m): m[2]',
    'match s:\n  case str() as m: m[2]',
    'match [s]:\n  case [m]: m[2]',
    'later = (m[2] for _ in s)\nm = other',
    'with f() as (a, (b, *m)): m[2]',
  ])
    passes(`m = re.match("(a)", s)\n${rest}`);
  passes('with self.assertRaises(IndexError):\n    re.match("(a)", s)[2]');
});

describe('unknown-group, on the type of the groups', () => {
  const { flags, passes } = ruleChecks('unknown-group', { language: 'ts' });
  const ofMatch = (members) =>
    `interface M extends RegExpExecArray { groups: { ${members} } }\nconst m = /(?<hour>\\d+)(?<half>am|pm)?/.exec(s) as M | null;`;
  const ofGroups = (type, rest = '') =>
    `const g = /(?<hour>\\d+)(?<half>am|pm)?(?<zone>Z)?/.exec(s)?.groups as ${type};${rest}`;

  flags(ofMatch('«huor»: string; half?: string'), { fixed: ofMatch('hour: string; half?: string') });
  flags(ofMatch('hour: string; «period»: string'), { fixed: ofMatch('hour: string; half?: string') });
  flags(ofMatch('hour: string; half?: string; «zone»?: string'), { fixed: ofMatch('hour: string; half?: string') });
  flags(ofMatch('«day»: string; hour: string; half?: string'), { fixed: ofMatch('hour: string; half?: string') });
  flags(ofMatch('hour: string; «half»: string'), {
    fixed: ofMatch('hour: string; half?: string'),
    message: /^On "\d+"/,
  });
  flags(ofGroups('{ hour: string; half?: string; «zone»: string }'));
  passes(ofMatch('hour: string'));
  passes(ofMatch('half: string'));
  passes(ofGroups('{ hour: string; half: string; zone: string }'));
  passes(ofGroups('{ hour: string; day: string }', ' g.day = today;'));
  passes(ofGroups('{ hour: string; day?: string }', ' fill(g);'));
  passes(ofGroups("Omit<{ hour: string; day: string }, 'day'>"));
  passes(ofGroups('{ hour: string } | { day: string }'));
  passes(ofGroups('T', ' type T = { hour: string; day: string }; let other: T;'));
  passes(ofGroups('T', ' export type T = { hour: string; day: string };'));
});
