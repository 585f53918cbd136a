import { checksFor } from '../support/mend-checks';
import { mendsPython } from '../support/python-mends';

const { flags, passes, mends } = checksFor('repeated-capture');
const r = String.raw;
const python = { language: 'py' };

describe('repeated-capture', () => {
  flags(r`id = /#«(\d)+»/.exec(s)?.[1]`, { level: 'warning', message: /in "#123" it is "3"/ });
  flags(r`const [, marks] = /^«(#){1,6}» /.exec(s) ?? []; show(marks.length)`, { level: 'warning' });
  flags(r`s.replace(/«(?<n>\d)+»px/g, '$<n>em')`, { level: 'warning', message: /^The group "n"/ });
  flags(r`s.replace(/«([a-z])+»/g, (all, word) => word.toUpperCase())`, { level: 'warning' });
  flags(r`path = /^«(\w+\/)*»/.exec(s)[1]`, { level: 'hint' });
  flags(r`s.replace(/«([!?]){2,}»/g, (all, mark) => mark)`, { level: 'hint' });
  flags(r`tag = /^«(?:,(\w+))+»$/.exec(s)?.[1]`, { level: 'hint', fixed: null });
  flags(r`ids = re.findall(r"«(\d)+»", s)`, { ...python, level: 'warning' });
  flags(r`a, b = re.match(r"(\w+)«(\s)+»", s).groups()`, { ...python, level: 'hint' });
  flags('m = re.match("«([a-z])+»@", s)\nname = m and m.group(1)', { ...python, level: 'warning' });
  mends(r`id = /v(\d)+?\./.exec('v12.')[1]`, '12');
  mends(r`/^(?<m>!|\?)+/.exec('!?a').groups.m`, '!?');
  mendsPython('repeated-capture', r`print(re.findall(r"(?P<n>[0-9]){2,}", "12 345"))`, "['12', '345']");

  passes(r`/^(\d)+$/.test(s)`);
  passes(r`all = /(\d)+/.exec(s)?.[0]`);
  passes(r`all = s.match(/(\d)+/g)`);
  passes(r`rest = /(\d)+(.*)/.exec(s)?.[2]`);
  passes(r`last = /((\d)+)/.exec(s)?.[2]`);
  passes(r`word = /^(\w+)*/.exec(s)[1]`);
  passes(r`flag = /^(?:(a)|(b))*/.exec(s)[1]`);
  passes(r`if (/(-)*x/.exec(s)?.[1]) go();`);
  passes(r`s.replace(/(\d)+(px)/g, (all, digit, unit) => unit)`);
  passes(r`s.replace(/([!?])+/g, '$1')`);
  passes(r`s.replace(/([!?]){4,}/g, '$1$1$1')`);
  passes(r`s.replace(/a(\s)+b/g, 'a$1b')`);
  passes(r`s = re.sub(r"([!?])+", r"\1", s)`, python);
  passes('m = re.match(r"(-)*x", s)\nif m and m.group(1): go()', python);
});
