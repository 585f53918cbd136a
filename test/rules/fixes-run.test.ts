import { fixChecks } from '../support/fix-checks';

const raw = String.raw;

describe('the fixes for mistakes in a pattern', () => {
  const lost = fixChecks('lost-backslash');
  lost.mends(raw`console.log(RegExp('^\d+\.\(\w\)$').test('1.(a)'))`, true);
  lost.mends(raw`const r = RegExp('^\[a\.\+\]$'); console.log(r.test('[a.+]'), r.test('[ab]'))`, true, false);
  fixChecks('unescaped-dot').mends(
    `console.log(['a.example.nl', 'aXexample.nl', 'a.exampleXnl'].map((s) => /^a.example.nl$/.test(s)))`,
    [true, false, false],
  );
  fixChecks('unescaped-input').mends(
    `const f = (q, s) => RegExp(q).test(s); console.log(f('a.b', 'axb'), f('(', '('))`,
    false,
    true,
  );

  const suspicious = fixChecks('suspicious-class');
  suspicious.mends(`console.log('aZ_^'.match(/[A-z]/g))`, ['a', 'Z']);
  suspicious.mends(`console.log('+,-='.match(/[+-=]/g))`, ['+', '-', '=']);
  suspicious.mends(`console.log('cat|dog'.match(/[cat|dog]/g))`, ['cat', 'dog']);
  suspicious.mends(`console.log('6|7'.match(/[6|7]/g))`, ['6', '7']);

  const never = fixChecks('never-matches');
  never.mends(raw`console.log(/$\d+/.test('$10'))`, true);
  never.mends(raw`console.log(/end$\nnext/.test('end\nnext'))`, true);

  const invalid = fixChecks('invalid-regex');
  invalid.mends(`console.log('😁👍🏽'.match(RegExp('[😀-😎👍🏽]', 'g')))`, ['😁', '👍🏽']);
  invalid.mends(raw`console.log(RegExp('^[\\w-.]+$', 'u').test('a-.'))`, true);
  invalid.offersNothing(`RegExp('[👍🏻-👍🏿]')`);

  const { mends } = fixChecks('unanchored-validator');
  const judged = (regex, ...values) =>
    `const isValid = (s) => ${regex}.test(s); console.log(...${JSON.stringify(values)}.map(isValid))`;
  mends(judged(raw`/\d{5}/`, '12345', 'abc12345xyz'), true, false);
  mends(judged('/^small|large$/', 'large', 'smallxyz'), true, false);
  mends(judged(raw`/^\d+$/m`, '1', '<a>\n1'), true, false);
});
