import { ruleChecks } from '../support/rule-checks';

const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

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
