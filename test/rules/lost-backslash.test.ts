import { ruleChecks } from '../support/rule-checks';

const raw = String.raw;
const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('lost-backslash', () => {
  const { flags, passes } = ruleChecks('lost-backslash');
  flags(raw`RegExp('^«\d»+\.\d+[\.]$')`, { fixed: raw`RegExp('^\\d+\\.\\d+[\.]$')`, message: /2 times more/ });
  flags(raw`RegExp("«\b»" + word + "\b")`, { fixed: raw`RegExp("\\b" + word + "\\b")`, message: /backspace/ });
  flags(raw`RegExp('^«\d»$')`, { message: /does not match/ });
  flags('RegExp(`«\\s»${a}`)');
  flags(raw`RegExp('a«\(»')`, { level: 'error' });
  flags(raw`RegExp('(a)«\1»')`);
  flags(raw`RegExp('(a)«\1»\x30')`, { fixed: raw`RegExp('(a)(?:\\1)\x30')` });
  flags(raw`RegExp('[a«\-»z]')`);
  passes(raw`RegExp('\/\-\'\n\t[\.\+\b\-]\\\.\u00e9\{a')`);
  passes('RegExp(`^a\\$`); RegExp(String.raw`\\d`); /\\d/');
  ruleChecks('invalid-regex').passes(raw`RegExp('a\(')`);
});

describe('lost-backslash in Python', () => {
  const { flags, passes } = checksOf('lost-backslash');
  flags(raw`re.search("«\b»cat\b", s)`, { fixed: raw`re.search("\\bcat\\b", s)`, message: /"cat" does not match/ });
  flags(raw`re.search(f"«\b»{word}\b", s)`, { fixed: raw`re.search(f"\\b{word}\\b", s)` });
  flags(raw`re.search("(\w)«\1»+", s)`, { fixed: raw`re.search("(\w)\\1+", s)` });
  flags(raw`re.sub("(a)", "«\1»!", s)`, { fixed: raw`re.sub("(a)", "\\1!", s)` });
  flags(raw`re.sub("(a)(b)", "«\2»\60", s)`, {
    fixed: raw`re.sub("(a)(b)", "\\g<2>\60", s)`,
    message: /Write \\\\g<2> /,
  });
  flags(raw`re.sub("(a)", "«\1»8\1", s)`, { fixed: raw`re.sub("(a)", "\\g<1>8\\1", s)` });
  flags(raw`re.sub("(a)", "«\1»" "0", s)`, { fixed: raw`re.sub("(a)", "\\g<1>" "0", s)` });
  flags(raw`re.sub("(a)", f"«\1»{n}", s)`, { fixed: raw`re.sub("(a)", f"\\g<1>{n}", s)` });
  flags(raw`re.sub("${'(a)'.repeat(18)}", "«\1»8", s)`, { fixed: raw`re.sub("${'(a)'.repeat(18)}", "\\18", s)` });
  flags(raw`re.search("(a)«\1»\60", s)`, { fixed: raw`re.search("(a)(?:\\1)\60", s)` });
  for (const pattern of [
    raw`\d+\.\w`,
    raw`.\b`,
    raw`(.)\b\\1`,
    raw`[\b]x`,
    raw`\b+`,
    raw`\1(a)`,
    raw`(a)[\1-\7]`,
    raw`(a)\001`,
  ])
    passes(`re.sub("${pattern}", "", s)`);
  passes(raw`re.sub("a", "\1", s)`);
});
