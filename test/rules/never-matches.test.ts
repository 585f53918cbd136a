import assert from 'node:assert/strict';
import { deadAlternatives } from '../../src/regex/inspections/dead-alternatives';
import { fixChecks } from '../support/fix-checks';
import { regexOf } from '../support/fixtures';
import { ruleChecks } from '../support/rule-checks';
import { randomPatterns, TEXTS } from '../support/small-patterns';

const raw = String.raw;

describe('never-matches', () => {
  const { flags, passes } = ruleChecks('never-matches');
  flags(raw`/«$»10\.00/`, { fixed: raw`/\$10\.00/` });
  flags(raw`/area«^»2/`, { fixed: raw`/area\^2/` });
  flags(raw`/end«$»\nnext/.test(s)`, { fixed: raw`/end$\nnext/m.test(s)` });
  flags(raw`/one|two«\b»three/`, { message: /The alternative two/, fixed: null });
  flags(raw`/key(?:=|«^»tail)/`);
  flags(raw`/«(?=\d)»[a-z]+/`);
  passes(
    raw`/$^/, /.^/, /(?!)/, /[]/, /(?:^|\s)word(?:$|\s)/, /a$\n^b/m, /\b(?:@a|b)\b/, /x*^abc/, /abc$\n?/, /(?=ab)\w+/`,
  );
  flags(raw`/«[]»abc]+/`);
  passes(raw`/[^\s\S]abc/, /[^\w\W]abc/, /[^\d\D]abc/, /[^\0-\uffff]abc/`);
  passes(raw`export default { begin: /\n^#+ title/ }`);
});

describe('never-matches, with lookarounds', () => {
  const { flags, passes } = ruleChecks('never-matches');
  const { mends } = fixChecks('never-matches');
  flags(raw`/foo«(?!\s*)»/`, { message: /can be empty/ });
  flags(raw`/^«(?!admin)»admin\w+/`);
  flags(raw`/a«(?=b)»$/`, { fixed: raw`/a(?=b$)/` });
  flags(raw`/«(?=\s)»\S/`);
  mends(raw`console.log('a]x'.replace(/[]x]/g, ''))`, 'a');
  mends(raw`console.log('[a]'.replace(/[][]/g, ''))`, 'a');
  flags(raw`/«(?=a)»b/.test(s)`);
  passes(raw`/(?!x)x/.test(s), use(/(?=a)b/), /\[([^][]+)\]/`);
  flags(raw`/^(?=.*\d)«(?=.*[!@])»[a-z\d]{8,20}$/`);
  flags(raw`/linux|mac«(?=_ppc)»\s/`, { message: /The alternative mac/ });
  mends(raw`console.log('foobar'.match(/foo(?=bar|baz)$/)?.[0])`, 'foo');
  mends(raw`console.log('foobar'.match(/^(?<=foo)bar/)?.[0])`, 'bar');
  mends(raw`console.log('USD 12'.match(/(?=USD )\d+/)?.[0])`, '12');
  mends(raw`console.log('12px'.match(/\d+(?<=px)/)?.[0])`, '12');
  passes(raw`/^(?=.*\d)(?=.*[!@])[a-z\d!@]{8,20}$/, /(?:a(?=b)|b)+c/, /(?<=foo)bar/y, /(a)(?!\1)\w/, /a(?=\n)$/m`);

  it('names only alternatives that the engine cannot take', () => {
    const parts = ['a', 'b', 'b*', '$', '^', '(?=ab)', '(?!a+b)', '(?<=ba)', '(?<!a)'];
    let found = 0;
    for (const [before, one, other, after] of randomPatterns(parts, 400)) {
      const pattern = new RegExp(`${before}(?:(${other}a)|${one}b){1,2}${after}`);
      const regex = regexOf(pattern);
      const [group] = regex.groups;
      if (!deadAlternatives(regex).some(({ start, end }) => start <= group.start && group.end <= end)) continue;
      found++;
      for (const text of TEXTS) assert.equal(pattern.exec(text)?.[1], undefined, `${pattern} on ${text}`);
    }
    assert(found > 20);
  });
});
