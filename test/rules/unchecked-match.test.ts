import assert from 'node:assert/strict';
import path from 'node:path';
import { readSource } from '../../src/service/support/registry';
import { compilerOptionsFor } from '../../src/service/tsconfig';
import { checksFor } from '../support/mend-checks';
import { findingsIn } from '../support/rule-checks';

const { flags, passes, mends } = checksFor('unchecked-match');
const r = String.raw;
const python = { language: 'py' };

describe('unchecked-match', () => {
  describe('reads', () => {
    flags(r`id = «/\d+/.exec(s)»[0]`, { level: 'hint', message: /On "abc" there is no match/ });
    flags(r`let m; m = s.match(/(a)b/); use(«m»[1], m[0]); m = s.match(/c/); if (m) go();`, { fixed: null });
    flags(r`n = «s?.match(/\d+/g)».length`, { fixed: null });
    flags(r`const { groups } = «/(?<n>\d)/.exec(s)»;`);
    flags(r`const all = s.match(/\d/g); for (const each of «all») use(each);`);
    flags('value = «s.match(new RegExp(`${key}=(.*)`))»[1]');
    flags(r`function f(s) { return «s.match(/\d/)»[0]; } f('1'); f('one');`, { message: /On "one"/ });
    flags('// @ts-nocheck\nid = «/1/.exec(s)»[0]', { language: 'ts' });
    flags('m = re.fullmatch("a*", s)\nprint(«m»[0])', { ...python, message: /m\[0\] raises a TypeError/ });
    flags('files.sort(key=lambda f: «re.search("1", f)».group())', python);
    mends(r`n = 'a'.match(/\d/g).length`, 0);
    mends(r`const all = 'a'.match(/\d/g); n = [...all].length`, 0);
    mends(r`n = typeof /(?<n>\d)/.exec('a').groups.n`, 'undefined');
    mends(r`n = typeof 'a'.match(/\d/)[0].trim()`, 'undefined');

    passes(r`id = /\d/.exec(s)?.[0]`);
    passes(r`rest = s.match(/.*/)[0] + s.match(/[^/]*$/)[0] + s.match(new RegExp(key))[0]`);
    passes(r`const m = /\d/.exec(s); assert(m); use(m[0]);`);
    passes(r`let m; while ((m = /\d/g.exec(s))) use(m[0]);`);
    passes(r`let m; if (!(m = /\d/.exec(s))) fail(); use(m[0]);`);
    passes(r`try { id = /\d/.exec(s)[0]; go(); } catch {}`);
    passes(r`it('has an id', () => use(/\d/.exec(s)[0]));`);
    passes(r`id = /\d/.exec(s)[0]`, { language: 'ts' });
    passes('// @ts-nocheck\nconst m = /1/.exec(s)!; use(m[0])', { language: 'ts' });
    passes('m = re.match("1", s)\nprint(m[0] if m else "")', python);
    passes('m = re.match("1", s)\nwhile m:\n  print(m[0])', python);
    passes('try:\n  re.match("1", s).group()\nexcept AttributeError:\n  pass', python);
    passes('re.findall("1", s).count("1")', python);
  });

  it('leaves to TypeScript what that reports', () => {
    const isReported = (fileType, options, typescript = '^5') => {
      const file = `/p/a.${fileType}`;
      const files = {
        '/p/tsconfig.json': { compilerOptions: options },
        '/p/package.json': { devDependencies: { typescript } },
      };
      const compilerOptions = () =>
        compilerOptionsFor(file, { paths: path.posix, readFile: (name) => JSON.stringify(files[name]) });
      return findingsIn(readSource({ file, fileType, text: 'id = /1/.exec(s)[0]', compilerOptions })).length > 0;
    };
    assert(isReported('ts', {}));
    assert(isReported('ts', { strict: true, strictNullChecks: false }));
    assert(isReported('js', { strict: true }));
    assert(!isReported('ts', { strict: true }));
    assert(!isReported('ts', {}, '^6'));
    assert(!isReported('js', { strictNullChecks: true, checkJs: true }));
  });

  describe('texts', () => {
    flags(r`if (s && typeof s === 'string' && s.startsWith('v')) id = «/\d/.exec(s)»[0]`, { message: /On "vabc"/ });
    flags(r`if (s.indexOf('=') !== -1) id = «/=(\d)/.exec(s)»[1]`, { message: /On "abc="/ });
    flags('def f(s):\n  if "=" not in s: return\n  return «re.search("=1", s)»[0]', { ...python, message: /"abc="/ });
    flags(r`if (s.trim() !== '' && s.length > 3) id = «/\d/.exec(s)»[0]`, { message: /On "no such text"/ });
    flags(r`names.filter(Boolean).map((s) => { const m = /\d/.exec(s); console.log(m); return «m»[0]; })`);

    passes(r`names.filter(Boolean).map((s) => /./.exec(s)[0])`);
    passes(r`if (s.length > 1) two = /../.exec(s)[0]`);
    passes(r`const R = /\d/; function id(s) { return R.exec(s)[0]; } id('v1'); R.test('v');`);
    passes(r`major = /\d+/.exec(process.versions.node)[0] + / (\w+)/.exec(Object.prototype.toString.call(a))[1]`);
    passes('import sys\nmajor = re.match("[0-9]+", sys.version)[0]', python);
    passes(r`if (s) first = /./.exec(s)[0]`);
    passes(r`if (s.includes(':')) key = /(.*):/.exec(s)[1]`);
    passes(r`if (isVersion(s)) id = /\d/.exec(s.trim())[0]`);
    passes(r`const ok = s.match(/1/); if (ok !== null) id = /\d/.exec(s)[0]`);
    passes(r`function id(s) { return /\d/.exec(s)[0]; } if (/^v\d/.test(tag)) id(tag);`);
    passes(r`function id(s) { return /\d/.exec(s)[0]; } id('v1');`);
    passes(r`let s = ask(); if (!/\d/.test(s)) s = '0'; id = /\d/.exec(s)[0]`);
    passes(r`s.replace(/v\d/g, (all) => /\d/.exec(all)[0])`);
    passes(r`(s.match(/v\d/g) ?? []).map((each) => /\d/.exec(each)[0])`);
    passes(r`names.filter(isNumbered).sort((a) => /\d/.exec(a)[0])`);
    passes(r`id = /\d/.exec(s + '0')[0] + /\d/.exec(n.toFixed(2))[0]`);
    passes('ids = [re.match("1", s)[0] for s in names if re.match("1", s)]', python);
    passes('for s in re.findall("v1", text): re.search("1", s).group()', python);
  });
});
