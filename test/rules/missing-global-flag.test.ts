import { fixChecks } from '../support/fix-checks';
import { ruleChecks } from '../support/rule-checks';

describe('missing-global-flag', () => {
  const { flags, passes } = ruleChecks('missing-global-flag');
  flags(`s.replaceAll(«/a/i», '')`, { fixed: `s.replaceAll(/a/gi, '')`, level: 'error' });
  flags(`const R = /a/; R.test(s); s.matchAll(«R»)`, {
    fixed: `const R = /a/; R.test(s); s.matchAll(new RegExp(R, 'g'))`,
  });
  flags(`const r = /a/; while ((m = «r».exec(s)) !== null) n++`, {
    fixed: `const r = /a/g; while ((m = r.exec(s)) !== null) n++`,
  });
  flags(`while ((m = «/a/g».exec(s))) n++`, { message: /made anew/, fixed: null });
  passes(`const r = /a/; while ((m = r.exec(s))) s = s.slice(m.index + 1)`);
  passes(
    `while (/^ /.exec(this.rest)) this.at++; while (/^ /.exec(lexer.rest)) lexer.skip(); while (/^ /.exec(o.rest)) skip(o)`,
  );
  flags(`while ((m = «/a/».exec(this.text))) this.found.push(m)`);
  passes(`const r = /a/; while ((m = r.exec(lines[i])) || (m = r.exec(next()))) i++`);
  passes(`const r = /a/y; while (r.exec(s)) n++; s.matchAll(RegExp('a', flags))`);
});

describe('the fixes for missing-global-flag', () => {
  const { mends, offersNothing } = fixChecks('missing-global-flag');
  mends(`console.log('aa'.replaceAll(/a/, 'b'))`, 'bb');
  mends(`const R = /a/; console.log(R.test('a'), R.test('a'), [...'aa'.matchAll(R)].length)`, true, true, 2);
  mends(
    `const R = /a/, C = new RegExp(R); console.log(C.test('a'), C.test('a'), 'aa'.replaceAll(R, ''))`,
    true,
    true,
    '',
  );
  mends(`const r = /a/; let n = 0; while (r.exec('aa')) n++; console.log(n)`, 2);
  offersNothing(`const r = /a*/; while (r.exec(s)) n++`);
});
