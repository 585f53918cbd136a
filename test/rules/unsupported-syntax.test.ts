import { ruleChecks } from '../support/rule-checks';

const raw = String.raw;
const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('unsupported-syntax in Python', () => {
  const { flags, passes } = checksOf('unsupported-syntax');
  flags('re.compile("a«++»b")', { python: '3.9', level: 'warning', message: /3\.11.*allows Python 3\.9/ });
  flags(raw`re.compile(r"a«\z»")`, { python: '3.12', fixed: raw`re.compile(r"a\Z")` });
  passes('re.compile("(?>a)b++")', { python: '3.11' });
  passes('re.compile("(?>a)b++")');
  passes(raw`re.compile(r"a\z")`, { python: '3.14' });
  passes('if sys.version_info >= (3, 11):\n    re.compile("a++")', { python: '3.9' });
});
