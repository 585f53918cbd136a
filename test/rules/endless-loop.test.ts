import assert from 'node:assert/strict';
import { fixture } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';
import { mends } from '../support/mend-checks';

const raw = String.raw;

describe('endless-loop', () => {
  const { flags, passes } = ruleChecks('endless-loop');
  const walk = (loop, regex = '/a*/g') => `function f(s) { const r = ${regex}; let m; ${loop} }`;
  flags(walk('while ((m = «r.exec(s)») !== null) use(m);'), { message: /never ends on "aaa".*at index 3/ });
  flags(walk('r.lastIndex = 0; while (null != (m = «r.exec(s)»)) use(m);'));
  flags(walk('for (;;) { m = «r.exec(s)»; if (m === null) break; use(m); }'));
  flags(walk('while (true) { const n = «r.exec(s)»; if (n) use(n); else return; }'));
  flags(walk('m = r.exec(s); while (m) { use(m); m = «r.exec(s)»; }'));
  flags(walk('for (m = r.exec(s); m; m = «r.exec(s)») use(m);'));
  flags(walk('do { m = «r.exec(s)»; if (m) use(m); } while (m);'));
  flags(walk('while («r.test(s)») n++;'));
  flags(walk('while ((m = «r.exec(s)»)) { if (!m[0]) continue; switch (m[0]) { case 1: break; } }'));
  for (const regex of ['/^.*$/gm', '/(?=b)/g', raw`/\b/g`, raw`/(?<=,)\s*/g`, '/a|/g', raw`/\s*/y`])
    flags(walk('while ((m = «r.exec(s)»)) use(m);', regex));
  passes(walk('while ((m = r.exec(s))) use(m);', '/a+/g'));
  passes(walk('while ((m = r.exec(s))) use(m);', '/(?=a)a*/g'));
  passes(walk('while ((m = r.exec(s))) { if (m.index === r.lastIndex) r.lastIndex++; }'));
  passes(walk('while ((m = r.exec(s))) { if (!m[0]) break; }'));
  passes(walk('while ((m = r.exec(s)) && m[0]) use(m);'));
  passes(walk('while ((m = r.exec(s)) !== null && m.index < s.length) use(m);'));
  passes(walk('while ((m = r.exec(s))) s = s.slice(1);'));
  passes(walk('while ((m = r.exec(s))) advance(r);'));
  passes(walk('for (let i = 0; i < 3; i++) use(r.exec(s));'));
  const run = (regex, text, loop) => `const r = ${regex}, s = '${text}', all = []; let m;\n${loop}\nconsole.log(all);`;
  const plain = 'while ((m = r.exec(s))) all.push(m[0]);';
  mends('endless-loop', run('/a*/g', 'baa', plain), ['aa'], ['', 'aa', '']);
  mends('endless-loop', run('/a*/gu', '😀a', plain), ['a'], ['', 'a', '']);
  mends('endless-loop', run('/^.*$/gm', raw`a\n\nb`, plain), ['a', '', 'b'], ['a', 'b']);
  mends('endless-loop', run('/a?/y', 'aab', plain), ['a', 'a']);
  mends('endless-loop', run('/a*/g', 'a', 'm = r.exec(s); while (m) { all.push(m[0]); m = r.exec(s); }'), ['a', '']);
  mends(
    'endless-loop',
    run('/a*/g', 'a', 'for (;;) {\n  m = r.exec(s);\n  if (!m) break;\n  all.push(m[0]);\n}'),
    ['a'],
    ['a', ''],
  );
  const finder = (start, pattern) =>
    `function find(text, query) { ${start} const re = new RegExp(${pattern}, 'g'); const at = []; let m; while ((m = «re.exec(text)»)) at.push(m.index); return at; }`;
  const unmarked = (code) => code.replace(/[«»]/g, '');
  for (const pattern of ['query', 'escapeRegExp(query)', "'(' + query.trim() + ')'"])
    flags(finder('', pattern), { level: 'hint', message: /^Where query is empty, this loop never ends/ });
  passes(unmarked(finder('if (!query) return [];', 'query')));
  passes(unmarked(finder('', "'#' + query")));
  passes(unmarked(finder('', "words.join('|')")));
  mends('endless-loop', `${unmarked(finder('', 'query'))} console.log(find('ab', [''].pop()).length);`, 0, 3);
  it('does not offer to skip empty matches where there are no others', () => {
    const [finding] = findingsIn(fixture(raw`const re = /(?=(\w\w))/g; while ((m = re.exec(s))) use(m[1]);`).file);
    assert.deepEqual(
      finding.fixes().map(({ title }) => title),
      ['Step past an empty match'],
    );
  });
});
