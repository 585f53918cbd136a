import { ruleChecks } from '../support/rule-checks';

const { flags, passes } = ruleChecks('invalid-regex');
const raw = String.raw;
const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('invalid-regex', () => {
  flags("new RegExp('«(?P<»a>x)(?P<b>y)')", { fixed: "new RegExp('(?<a>x)(?<b>y)')" });
  flags(`new RegExp('^«(»\\\\d+$')`, { message: /never closed/, fixed: `new RegExp('^(\\\\d+)$')` });
  flags(`/a«)»/`, { fixed: `/a\\)/` });
  flags(`x = /«[»a-z/g;`, { message: /class is never closed/ });
  flags(`RegExp('«*».js')`, { message: /nothing to repeat/, fixed: `RegExp('\\\\*.js')` });
  flags(`/a«++»/`, { message: /possessive/, fixed: null });
  flags(`/a«{3,1}»/`, { fixed: `/a{1,3}/` });
  flags(`/[«z-a»]/`, { fixed: `/[a-z]/` });
  flags(`/[a«_-.»]/`, { fixed: `/[a_\\-.]/` });
  flags(`/[«\\w-.»]/u`, { fixed: `/[\\w\\-.]/u` });
  flags(`/«\\-»\\_/u`, { fixed: `/-_/u` });
  flags(`/(a)«\\2»/u`, { message: /group that the pattern does not have/, fixed: null });
  flags(`/a«{»/u`, { fixed: `/a\\{/u` });
  flags(`/[a«|»]/v`, { fixed: `/[a\\|]/v` });
  flags(`/«\\p{Greek}»/u`, { message: /Script=Greek/ });
  flags(`/«(?P<»a>b)/`, { fixed: `/(?<a>b)/` });
  flags(`/«(?i)»a/`, { message: /inline flags/ });
  flags(`/(?<a>x)«(?<a>»y)/`, { message: /already named "a"/ });
  flags(`/(?<a>x)«\\k<b>»/`, { message: /No group is named "b"/ });
  flags(`RegExp('a«\\\\»')`, { message: /ends in a backslash/ });
  flags(`/[«😀-😎»]/`, { message: /needs the u flag/, fixed: `/[😀-😎]/u` });
  flags(`/[«\\p{L}-_»]/`, { fixed: `/[\\p{L}\\-_]/u` });
  flags(`/a/g«g»`, { fixed: `/a/g` });
  flags(`RegExp('a', 'u«v»')`, { message: /together/ });
  flags(`RegExp('«+»a' + rest)`);
  passes(`RegExp('(' + rest)`);
  passes('RegExp(`${start})`)');
  passes(`RegExp('[\\\\u{1F600}-\\\\u{1F64F}]', flags)`);
  passes(`/(?<a>x)|(?<a>y)(?i:z)/`);
  flags(`RegExp('call«(»')`, { fixed: `RegExp('call\\\\(')` });
});

describe('a stray comma', () => {
  const { flags } = ruleChecks('invalid-regex');
  flags("new RegExp('[a-f', «'0-9]'»)", { message: /^The comma/, fixed: "new RegExp('[a-f' + '0-9]')" });
  flags("RegExp('^a', // ,\n «'b+'», 'c$', 'g')", { fixed: "RegExp('^a' + // ,\n 'b+' + 'c$', 'g')" });
  flags("RegExp('a', 'g«,» i')", { message: /not a flag/ });
  flags("RegExp('a', '«x»')", { message: /not a flag/ });

  const python = ruleChecks('invalid-regex', { language: 'py' });
  python.flags('re.compile("[a-f",  # ,\n «"0-9]"», re.I)', { fixed: 're.compile("[a-f"  # ,\n "0-9]", re.I)' });
  python.flags('re.compile("^a", «"b+"», "c$")', { message: /^The comma/, fixed: 're.compile("^a" "b+" "c$")' });
  python.flags('A = "(a"\nre.match(A, «"b)"», s)', { fixed: 'A = "(a"\nre.match(A + "b)", s)' });
  python.flags('re.sub("(a", «"b)"», "c", s)', { fixed: 're.sub("(a" "b)", "c", s)' });
  python.flags('re.compile("a", «"i"»)', { message: /TypeError/, fixed: null });
  python.flags('re.compile("[a", «"(b"»)', { message: /TypeError/, fixed: null });
  for (const code of ['re.sub("«(»", ")", s)', 're.search("«(»", "a)", re.I)', 're.sub("«(»", ")", string=s)'])
    python.flags(code, { fixed: code.replace('«(»', raw`\\(`) });
  python.passes('re.match("a", "b"), re.sub("a", "b", "c")');
  python.passes('with pytest.raises(TypeError):\n    re.compile("a", "b")');
});

describe('invalid-regex in Python', () => {
  const { flags, passes } = checksOf('invalid-regex');
  flags(raw`re.compile(r"«(?<a>»x)(?<b>y)\k<a>")`, {
    fixed: raw`re.compile(r"(?P<a>x)(?P<b>y)(?P=a)")`,
    title: /2 more/,
  });
  flags(raw`re.compile('^a«(?i)»b')`, { fixed: raw`re.compile('(?i)^ab')` });
  flags(raw`re.compile(rf"«(?<a>»x){rest}")`, { fixed: raw`re.compile(rf"(?P<a>x){rest}")` });
  flags(raw`re.sub("a", r"x«\d»", s)`, { fixed: raw`re.sub("a", r"x\\d", s)` });
  flags(raw`re.sub("a", r"C:«\U»sers\name", s)`, { fixed: null });
  flags('try:\n    re.compile("«(»")\nexcept OSError:\n    pass');
  flags('re.compile("[«z-a»]" + rest)');
  passes('re.compile("(a" + rest)');
  passes('re.compile("[ab" + rest)');
  passes('re.compile("(?(1)a)b" + rest)');
  passes('re.compile(start + "a)")');
  passes('re.compile(unknown, re.LOCALE)');
  passes('with pytest.raises(re.error):\n    re.compile("(")');
  passes('self.assertRaises(re.error, lambda: re.compile("("))');
  passes('try:\n    A = re.compile("[z-a]")\nexcept re.error:\n    A = None');
});
