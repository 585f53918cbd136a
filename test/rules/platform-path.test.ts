import assert from 'node:assert/strict';
import path from 'node:path';
import vm from 'node:vm';
import { applyEdits } from '../../src/text/span';
import { fixture } from '../support/fixtures';
import { mendsPython } from '../support/python-mends';
import { findingsIn, ruleChecks } from '../support/rule-checks';

const { flags, passes } = ruleChecks('platform-path');
const r = String.raw;
const python = { language: 'py' };

/** The code has the value `true` with POSIX's paths, and with those of Windows only after the fix. */
function mends(code) {
  it(`mends ${code}`, () => {
    const worksOn = (text) =>
      [path.posix, path.win32].map((each) => vm.runInNewContext(`try { ${text} } catch { false }`, { path: each }));
    const fixed = applyEdits(code, findingsIn(fixture(code).file)[0].fixes()[0].edits);
    assert.deepEqual([worksOn(code), worksOn(fixed)].flat(), [true, false, true, true]);
    assert.deepEqual(findingsIn(fixture(fixed).file), []);
  });
}

describe('platform-path', () => {
  describe('a path in a pattern', () => {
    flags("s.replace(new RegExp('^' + «process.cwd()»), '')", { message: /"C:\\\\app\\\\src".* does not match/ });
    flags("import { sep as s } from 'node:path'; t.split(new RegExp(`[${«s»}]`))", { message: /SyntaxError/ });
    flags("const { resolve } = require('path'); const root = resolve('a'); new RegExp(«root»).test(s)");
    flags('new RegExp(`^${«path.dirname(__filename)»}`)');
    flags('f.match(`${«path.sep»}lib${path.sep}`)');
    flags('new RegExp(«parts.join(path.sep)»)');
    flags('class A { constructor(d) { this.top = path.resolve(d); } has(f) { return RegExp(«this.top»).test(f); } }');
    flags('import os\nre.split(«os.sep», s)', { ...python, fixed: 'import os\nre.split(re.escape(os.sep), s)' });
    flags('import os\nre.compile("^%s" % «os.getcwd()»)', python);
    flags('from pathlib import Path\nroot = Path(__file__).parent / "a"\nre.sub(f"^{«root»}", "", s)', {
      ...python,
      fixed: 'from pathlib import Path\nroot = Path(__file__).parent / "a"\nre.sub(f"^{re.escape(str(root))}", "", s)',
    });
    mends("new RegExp(`^a${path.sep}b${path.sep}c$`).test(path.join('a', 'b', 'c'))");
    mends("const dir = path.join('a', 'src'); new RegExp('^' + dir).test(path.join(dir, 'x'))");
    mendsPython(
      'platform-path',
      r`import os, unittest.mock as mock
with mock.patch("os.sep", "\\"): print(re.findall(f"a{os.sep}(.)", "a\\b"))`,
      "['b']",
    );
    passes('new RegExp(`a\\\\${path.sep}b`)');
    passes("new RegExp('^' + escapeRegExp(process.cwd()))");
    passes("new RegExp('^' + path.posix.join('a', b))");
    passes("import path from 'pathe'; new RegExp('^' + path.join('a', b))");
    passes("new RegExp('^' + path.basename(__dirname))");
    passes(r`new RegExp('^' + process.cwd().replace(/\\/g, '/'))`);
    passes("new RegExp('^' + process.cwd().split(path.sep).pop())");
    passes(r`new RegExp('a' + (path.sep === '/' ? path.sep : '\\\\') + 'b')`);
    passes("if (process.platform !== 'win32') new RegExp('^' + __dirname)");
    passes('from pathlib import Path\nre.compile(f"^{Path(a).name}{Path(a).as_posix()}")', python);
    it('gives one finding', () => {
      const { file } = fixture("function cut(s, dir) { return s.replace(RegExp('^' + dir), ''); } cut(s, __dirname);");
      assert.deepEqual(
        findingsIn(file).map(({ rule }) => rule),
        ['platform-path'],
      );
    });
  });

  describe('a slash against a path', () => {
    flags(r`x = { include: [/src«\/»icons/], loader: 'a' }`, { message: /match "C:\\\\app\\\\src\\\\icons"/ });
    flags(r`config.module.rules.push({ test: /«\/»lib\/.*\.js$/, type: 'asset' })`);
    flags(r`x = { splitChunks: { cacheGroups: { vendor: { test: /node_modules«\/»react/ } } } }`);
    flags(r`config.module.rule('svg').test(/icons«\/»/)`);
    flags(r`names.map((name) => path.join(dir, name)).filter((file) => /pages«\/»/.test(file))`);
    flags(r`parts = __dirname.split(/«\/»/)`, { level: 'hint' });
    flags(r`build.onLoad({ filter: /src«\/»a/ }, load)`);
    flags(r`name = __filename.match(/[^«/»]+$/)?.[0]`, { message: /this finds/ });
    flags('import os\nfor top, _, names in os.walk(d):\n  if re.search("«/»build", top): continue', python);
    flags('import glob\nids = [re.search(r"runs«/»(.+)", f) for f in glob.glob(p)]', python);
    mends(r`/src\/[^/]+\.js$/.test(path.join('src', 'a.js'))`);
    mends(r`/^a\/b/v.test(path.join('a', 'b'))`);
    passes(r`x = { plugins: [babel({ include: /src\/icons/ })] }`);
    passes(r`x = { rules: [{ test: /api\/users/, type: 'proxy' }] }`);
    passes(r`x = { module: { rules: [{ loader: 'a', options: { include: /a\/b/ } }] } }`);
    passes(r`x = { test: /src(\/|\\)icons/, loader: 'a' }`);
    passes(r`/src\/a/.test(path.resolve(f).split(path.sep).join('/'))`);
    passes(r`/^\/(?:proc|sys)\//.test(path.resolve(f))`);
    passes(r`/^https?:\/\//.test(path.join(a, b))`);
    passes(r`path.join(a, b).replace(/\//g, '-')`);
    passes('import os\nfor top, _, names in os.walk(d):\n  re.search("a/b", names[0])', python);
  });
});
