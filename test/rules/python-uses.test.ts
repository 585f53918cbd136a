// The rules that judge what Python code does with a regex.
import { ruleChecks } from '../support/rule-checks';

const r = String.raw;
const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('unanchored-validator in Python', () => {
  const { flags, passes } = checksOf('unanchored-validator');
  const validator = (call) => `def is_valid_zip(s):\n    return bool(${call})`;
  flags(validator(r`re.match(«r"\d{5}"», s)`), {
    fixed: validator(r`re.fullmatch(r"\d{5}", s)`),
    message: /match\(\) ties/,
  });
  flags(validator(r`re.search(«r"^\d{5}$"», s, re.M)`), { message: /re\.MULTILINE/, title: /fullmatch/ });
  flags(validator(r`re.match(r"\d{5}«$»", s)`), { level: 'hint', fixed: validator(r`re.match(r"\d{5}\Z", s)`) });
  const django = 'from django.core.validators import RegexValidator\n';
  flags(django + r`RegexValidator(«r"\d{5}"»)`, { fixed: django + r`RegexValidator(r"^\d{5}\Z")` });
  for (const code of [
    r`def is_uuid(s): return re.match(«r"[0-9a-f]{8}-[0-9a-f]{4}"», s) is not None`,
    r`def f(s): assert re.match(«r"\d{3}-\d{4}"», s), "invalid phone"`,
    'if not re.match(«r"[0-9]{5}"», s): raise forms.ValidationError("Wrong")',
    'if not re.match(«r"[0-9]{5}"», request.POST["a"]): abort(400)',
    'from wtforms import validators\nvalidators.Regexp(«r"[0-9]{5}"»)',
    'from marshmallow.validate import Regexp\nRegexp(«r"[0-9]{5}"», error="Bad")',
  ])
    flags(code, { message: /match\(\) ties/ });
  passes(r`TIME = re.compile(r"\d\d:\d\d")` + '\nif TIME.match(time): show()');
  passes(r`def test_it(): assert re.match(r"\d{3}-\d{4}", s), "invalid phone"`);
  passes(validator(r`re.match(r"\d{5}\Z", s)`));
  passes(validator(r`re.match(r"\d{5}$", s.strip())`));
  passes(validator(r`re.match(r"\w+://", s)`));
  passes(
    'def validate(self):\n    if not re.search(r"%[a-z]+\\d*s", self.fmt):\n        raise ValueError("Invalid format")',
  );
  flags(r`if re.search(«r"\.png|jpg$"», name): show()`, { message: /only to the alternative/ });
  passes(r`if re.match(r"\d{5}", line): count += 1`);
});

describe('loose-host-check in Python', () => {
  const { flags, passes } = checksOf('loose-host-check');
  flags('def is_allowed(host):\n    return re.search(«r"example\\.com$"», host)', { level: 'warning' });
  passes('def is_allowed(url):\n    return re.fullmatch(r"https://example\\.com", url)');
  passes('if re.match(r"https://example\\.com", url):\n    raise Blocked()');
});

describe('misplaced-flags', () => {
  const { flags, passes } = checksOf('misplaced-flags');
  flags('re.sub("a", "x", s, «re.I»)', {
    fixed: 're.sub("a", "x", s, flags=re.I)',
    message: /at most 2 matches.*"A" does not/,
  });
  flags('re.split(pattern, s, «re.M | re.S»)', { message: /at most 24 times/ });
  flags('A = re.compile("a")\nA.search(s, «re.I»)', { fixed: 'A = re.compile("a", flags=re.IGNORECASE)\nA.search(s)' });
  flags('A = re.compile("a", re.I)\nA.sub("", s, «re.I»)', { fixed: 'A = re.compile("a", re.I)\nA.sub("", s)' });
  flags('A = re.compile("a")\nA.search(s, «re.I»)\nA.search(t)', { fixed: null });
  flags('re.sub("a", "x", s, «count=re.I»)', { fixed: 're.sub("a", "x", s, flags=re.I)' });
  flags('re.sub("a", "x", s, «re.I if loose else 0»)');
  flags('def f(p, flags): re.sub(p, "x", s, «flags»)', { fixed: 'def f(p, flags): re.sub(p, "x", s, flags=flags)' });
  flags('from lexer import WORD_RE\nWORD_RE.search(s, «re.I»)', { message: /taken as pos/ });
  for (const [call, message] of [
    ['A.search(s, «flags=re.I»)', /TypeError/],
    ['re.search(A, s, «re.I»)', /ValueError/],
  ])
    flags(`A = re.compile("a")\n${call}`, { message, title: /Move it/ });
  passes('page.search("a", re.I), regex.search("a", s, re.I), regex.sub("a", "x", s, 0, re.I)');
  passes('A = re.compile("a")\ndef f(flags=0): re.search(A, s, flags), re.search(A, s, 0)');
  passes(
    're.sub("a", "x", s, 2), re.sub("a", "x", s, 0, re.I), re.search("a", s, re.I), re.sub("a", "x", s, re.NOFLAG)',
  );
});

describe('unknown-group in Python', () => {
  const { flags, passes } = checksOf('unknown-group');
  flags('re.match("(a)", s)[«2»]', { message: /only 1 group.*IndexError/ });
  flags('re.match("(?P<year>a)", s).groupdict()["«yaer»"]', {
    fixed: 're.match("(?P<year>a)", s).groupdict()["year"]',
  });
  flags(r`re.sub("(a)", r"«\10»", s)`, { fixed: r`re.sub("(a)", r"\g<1>0", s)` });
  flags(r`re.sub("(?P<year>a)", r"«\g<yaer>»", s)`, { fixed: r`re.sub("(?P<year>a)", r"\g<year>", s)` });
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

describe('unescaped-input in Python', () => {
  const { flags, passes } = checksOf('unescaped-input');
  const flask = 'from flask import request\n';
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
  for (const check of [
    'if not q.isalnum(): abort(400)',
    'if q not in KINDS: raise Http404',
    'if WORD.fullmatch(q) is None: return',
  ])
    passes(view(check));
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
  for (const code of ['f"^{pattern}"', 'f"^{width}"', '"^%d" % word', 'f"a{{{word}}}"', 'word'])
    passes(`def f(word, pattern, width: int):\n    re.compile(${code})`);
});

describe('unescaped-replacement in Python', () => {
  const { flags, passes } = checksOf('unescaped-replacement');
  flags('def f(name):\n    re.sub("x", f"<{«name»}>", s)', {
    level: 'hint',
    fixed: 'def f(name):\n    re.sub("x", lambda _: f"<{name}>", s)',
  });
  flags('re.sub("x", «file.read()», s)', {
    level: 'information',
    fixed: r`re.sub("x", file.read().replace("\\", "\\\\"), s)`,
  });
  flags('def f(name):\n    re.sub("(x)", r"\\g<1>" + «name», s)', { title: /from a function/ });
  passes('def f(convert, repl: str):\n    re.sub("x", convert, s), re.sub("x", repl, s)');
});

describe('string-regex-mixup in Python', () => {
  const { flags, passes } = checksOf('string-regex-mixup');
  flags('import re\ntitle.strip().replace(«r"\\s+"», "-")', {
    fixed: 'import re\nre.sub(r"\\s+", "-", title.strip())',
  });
  flags('import re\nline.startswith(«r"[0-9]+"»)', { fixed: null });
  flags(r`name.replace(«"[^a-z0-9]"», "")`);
  flags(r`line.split(«"\\s"»)`);
  for (const code of [
    r`s.replace("\\s", " ").replace("[name]", "x").split("a-z")`,
    r`pattern.replace(r"\s+", " ")`,
    r`s.replace(r"\s+", r"\s*")`,
    r`s.replace(r"\s+", "", regex=True)`,
    r`s.replace(r"\section{a}", "")`,
    'A = re.compile(",")\nA.split(r"\\s+")',
  ])
    passes(`import re\n${code}`);
});
