import { fixChecks } from '../support/fix-checks';
import { ruleChecks } from '../support/rule-checks';

const raw = String.raw;
const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('foreign-syntax', () => {
  const { flags, passes } = ruleChecks('foreign-syntax');
  const { mends, offersNothing } = fixChecks('foreign-syntax');
  flags(raw`/«\A»\d{4}\z/`, { fixed: raw`/^\d{4}$/`, message: /the letter "A"\. So "1234" does not match\. \\z/ });
  flags(raw`/\w+(?:\n+|«\Z»)/`, { fixed: raw`/\w+(?:\n+|$)/` });
  flags(`/[«[:alpha:]»_[:digit:]]/`, { fixed: `/[A-Za-z_0-9]/` });
  flags('RegExp(`^\\\\d«{${min}, ${max}}»$`)', { fixed: 'RegExp(`^\\\\d{${min},${max}}$`)' });
  flags(raw`s.replace(/(a)(b)/, '«\\2»\\1')`, { fixed: `s.replace(/(a)(b)/, '$2$1')`, message: /not "ba"/ });
  mends(raw`console.log(['1', 'x\n1'].map((s) => /\A\d\z/m.test(s)))`, [true, false]);
  mends(raw`console.log('a!/[~ 1'.match(/[[:punct:]]+/)?.[0])`, '!/[~');
  mends(raw`console.log('ab c'.match(/[^[:space:]]+/)?.[0])`, 'ab');
  for (const count of ['{,3}', '{2, 3}', '{ 3 }', '{2-3}', '{2..3}'])
    mends(raw`console.log('12345'.match(/\d${count}/)?.[0])`, '123');
  mends(`console.log(/^ab{1, 3}$/.test('abb'))`, true);
  mends(raw`console.log(/^#\h{3}\h+x$/.test('#0aF \tx'))`, true);
  mends(raw`console.log('a\r\nb\nc'.split(/\R/))`, ['a', 'b', 'c']);
  mends(raw`console.log(['a.b/', 'axb/'].map((s) => /\Qa.b\/\E/.test(s)))`, [true, false]);
  mends(raw`console.log('\x1b[1mé'.replace(/\e\[\dm\x{e9}/, ''))`, '');
  mends(raw`console.log('string'.match(/[a-z&&[^aeiou]]+/)?.[0])`, 'str');
  mends(raw`console.log('ab'.replace(/(?<x>a)(b)/, '\\g<2>0\\k<x>\1'))`, 'b0aa');
  mends(raw`console.log(['+1', '-1', '.1'].map((s) => /^[+-[:digit:]]+$/.test(s)))`, [true, true, false]);
  mends(raw`console.log(/^a-{,1}b {,2}\/{1, 2}é{,2}$/.test('ab //'))`, true);
  flags(raw`s.replace(/«\A»\s*/, '')`);
  flags(raw`/«\A»\z/.test(s)`);
  passes(raw`/\A/.test(s), s.replace(/\Z/g, '+00'), /^\Z/, /\A+/, /\A.*/.test(s), /(\A|B)/.test(s)`);
  ruleChecks('invalid-regex').flags(raw`/^[«[:alpha:]»_]+$/u`, { fixed: raw`/^[A-Za-z_]+$/u`, message: /POSIX/ });
  ruleChecks('invalid-regex').flags(raw`/(?<q>a)[^«\k»<q>]/`, { message: /cannot hold a backreference/ });
  offersNothing(raw`/key=\K\w+/`);
  passes(raw`/{{\s*name\s*}}/, /\$\{\w+}/, /Set{1, 2}/, /is {1, 2}/, /\d\{1, 2}/, /a{1,2}/, /[:a-z:]/, /\\A/`);
  passes(raw`/\d\dT\d\d:\d\d\Z/, /\d\Z$/, /\http/, /\d+\h/, /\AND/, /[\a-\z]/, /\A\M/, /\R\$/, /[\w&&[a]]/v`);
  passes(raw`find({ name: { $regex: /\Aa/ } }), new RE2(/\Aa/)`);
  passes(raw`s.replace(/(a)/, '($1)\\1'), s.replace(/(a)/, '\\2\\101\\\\1\x01'), s.replace(/\0/g, '\\0')`);
  ruleChecks('unanchored-validator').passes(raw`const isValidPin = (s) => /\A\d{4}\z/.test(s);`);
  mends(raw`console.log('5'.replace(/(\d+)/, '$\\1'))`, '$5');
});

describe('a replacement with references of both kinds', () => {
  const { flags, passes } = ruleChecks('foreign-syntax');
  flags(raw`s.replace(/(a) (b)/, '«\\2» $1')`, {
    message: /becomes "\\\\2 a", not "b a"/,
    fixed: `s.replace(/(a) (b)/, '$2 $1')`,
  });
  flags(raw`s.replace(/(?<x>a)(?<y>b)/, '$<x>«\\g<y>»')`, { fixed: `s.replace(/(?<x>a)(?<y>b)/, '$<x>$<y>')` });
  flags(raw`s.replace(/(a)(b)/, '$&: «\\2»')`, { fixed: `s.replace(/(a)(b)/, '$&: $2')` });
  passes(raw`s.replace(/(a)/, '$1\\1'), s.replace(/(a)(b)/, '(x)($1)\\2'), s.replace(/(a)/, '\\$1')`);

  const python = ruleChecks('foreign-syntax', { language: 'py' });
  python.flags(raw`re.sub("(a)(b)", r"\2 «$1»", s)`, { fixed: raw`re.sub("(a)(b)", r"\2 \1", s)` });
  python.passes(raw`re.sub("(a)", r"\1 = $1", s), re.sub("(a)", r"\1\0", s), re.sub("(a)", r"\g<0> $1", s)`);
});

describe('foreign-syntax in Python', () => {
  const { flags, passes } = checksOf('foreign-syntax');
  flags('re.compile("[«[:digit:]»]+")', { fixed: 're.compile("[0-9]+")', message: /^In Python/ });
  flags(raw`re.compile(r"\d«{2, 4}»", re.X)`, { message: /^In Python \{2, 4\} is not a count/ });
  flags(raw`re.compile(r"\d«{2, 4}»")`, { fixed: raw`re.compile(r"\d{2,4}")` });
  flags('re.compile("«/^[a-z]+$/i»")', { fixed: 're.compile("^[a-z]+$", flags=re.IGNORECASE)' });
  flags('re.sub("(a)(?P<b>b)", "«$1» ${b}", s)', { fixed: raw`re.sub("(a)(?P<b>b)", "\\1 \\g<b>", s)` });
  flags(raw`re.sub("a", r"<«\0»>", s)`, { fixed: raw`re.sub("a", r"<\g<0>>", s)` });
  passes('re.compile(".{,%d}" % limit)');
  passes(raw`re.compile(rb"\A\d{,4}\Z")`);
  passes('re.compile("a  # like [[:alpha:]] or x{1, 2}", re.X)');
  passes(raw`re.compile(r"/users/\d+/")`);
  passes(raw`re.sub("(a)", "$1.50", s), re.sub("a", "$1", s), re.sub("a", r"\0", s)`);
});
