// Programs in which some use of a regex cannot be followed. No edit may change them without saying so.
import assert from 'node:assert/strict';
import { renamableAt } from '../../src/service/support/registry';
import { DEFAULT_CONFIG } from '../../src/rules/engine/config';
import { siteAt } from '../../src/site/source-file';
import '../support/fixtures';
import { outputOfProject, projectOf } from '../support/projects';

const raw = String.raw;
const RAISED = { ...DEFAULT_CONFIG, rules: { 'polynomial-backtracking': 'warning' } };

/** The best fix of a file's first finding above a hint. */
function bestFix(files, name) {
  const project = projectOf({ 'pyproject.toml': '[project]\nname = "p"\nrequires-python = ">=3.11"', ...files });
  const findings = project.service.findingsIn(project.read(name), RAISED);
  return findings.find(({ level }) => level !== 'hint').fixes()[0];
}

function refactored(files, wanted) {
  const project = projectOf(files);
  const file = project.read(project.cursor.name);
  return project.service.refactoringsOf(siteAt(file, project.cursor.offset), file, ({ id }) => id === wanted)[0].result;
}

function renamed(files) {
  const project = projectOf(files);
  return renamableAt(project.read(project.cursor.name), project.cursor.offset).renameTo('other');
}

describe('a repair', () => {
  const SIZE = raw`/\d+px/`;
  const other = { 'b.js': 'export const use = (regex) => regex;' };

  it('is in fix-all where every use is in view', () => {
    const files = { 'a.js': `export const R = ${SIZE};`, 'b.js': `import { R } from './a'; R.test(s);` };
    assert.deepEqual(
      [bestFix(files, 'a.js').title, bestFix(files, 'a.js').keepsBehaviour],
      [raw`Rewrite as (?<!\d)\d+`, true],
    );
  });

  for (const [code, where] of [
    [`import { use } from './b';\nuse(${SIZE});`, 'past line 2'],
    [`export const rules = () => [{ begin: ${SIZE} }];`, 'past line 1'],
    [`z.string().regex(${SIZE}).min(1);`, 'past line 1'],
    [`export const R = ${SIZE}; R.test(s);`, 'outside the project'],
  ])
    it(`says where its guard was not checked, in ${code}`, () => {
      const project = projectOf({ 'a.js': code, ...other });
      const slow = project.service.findingsIn(project.read('a.js'), RAISED).find(({ rule }) => /^poly/.test(rule));
      const [{ title, keepsBehaviour }] = slow.fixes();
      assert.deepEqual([title, keepsBehaviour], [raw`Rewrite as (?<!\d)\d+ (uses ${where} were not checked)`, false]);
    });

  it('stays in fix-all for an export, where it holds in any use', () =>
    assert(bestFix({ 'a.js': 'export const R = /^(?:a+)+$/;' }, 'a.js').keepsBehaviour));

  const guarded = raw`import re
SIZE = re.compile(r"\d+px")
def has(s): return bool(SIZE.search(s))
`;
  for (const [code, where] of [
    ['from views import SIZE\nregister(SIZE)', 'past line 2 of main.py'],
    ['from app.views import (\n  has,  # (first)\n  SIZE as S,\n)', 'in main.py'],
    ['from . import views\nregister(views.SIZE)', 'past line 2 of main.py'],
    ['import app.views as v\nv.SIZE', 'in main.py'],
    ['from barrel import SIZE\nregister(SIZE)', 'past line 2 of main.py'],
    ['from views import *\nif SIZE.search(s): pass', undefined],
    ['import views\ngetattr(views, "SIZE")', 'in main.py'],
    ['import importlib\nimportlib.import_module(name).SIZE', 'in main.py'],
    ['from app import views\nfor name in names: getattr(views, name.upper())', 'in main.py'],
    ['import views\nfor each in vars(views).values(): pass', 'in main.py'],
    ['import views\ngetattr(views, "visit_" + kind)', undefined],
    ['from views import has', undefined],
    ['from views import *\nhas(s)', undefined],
    ['from sizes import SIZE\nfrom views import has', undefined],
    ['import views\n# views.SIZE', undefined],
  ])
    it(`in Python is ${where ? 'kept out of' : 'in'} fix-all beside ${JSON.stringify(code)}`, () => {
      const fix = bestFix({ 'views.py': guarded, 'barrel.py': 'from .views import *', 'main.py': code }, 'views.py');
      assert.deepEqual([/uses (.*) were not/.exec(fix.title)?.[1], fix.keepsBehaviour], [where, !where]);
    });

  for (const between of ['from . import views as found', 'import importlib\nfound = importlib.import_module(name)'])
    it(`in Python minds a module that is a value, by ${JSON.stringify(between)}`, () => {
      const files = {
        'views.py': guarded,
        'between.py': between,
        'main.py': 'from between import found\nf(found.SIZE)',
      };
      assert.match(bestFix(files, 'views.py').title, /main\.py were not/);
    });

  it('in Python minds the position that an importer starts at', () =>
    assert(
      !bestFix({ 'views.py': guarded, 'a.py': 'from views import *\nSIZE.search(s, 2)' }, 'views.py')?.keepsBehaviour,
    ));

  it('in Python minds a lookup in its own module', () =>
    assert(!bestFix({ 'a.py': `${guarded}def get(name): return globals()[name]` }, 'a.py').keepsBehaviour));

  it('in Python minds a command whose name has no ending', () => {
    const files = { 'views.py': guarded, 'bin/tool': '#!/usr/bin/env python3\nfrom views import SIZE' };
    assert.match(bestFix(files, 'views.py').title, /uses in tool were not/);
  });

  for (const [title, views] of Object.entries({
    'a string': raw`SIZE = r"(?:\w+[.-]?)+"` + '\ndef ok(s): return re.fullmatch(SIZE, s)',
    'a part of a string': raw`SIZE = r"\d+"` + '\ndef ok(s): return re.search(SIZE + "px", s)',
    'a bound method': raw`SIZE = re.compile(r"\d+px").search` + '\ndef ok(s): return SIZE(s)',
  }))
    it(`in Python minds ${title} that another file imports`, () => {
      const fixWith = (main) => bestFix({ 'views.py': `import re\n${views}`, 'main.py': main }, 'views.py');
      assert.deepEqual([fixWith('').keepsBehaviour, fixWith('from views import SIZE').keepsBehaviour], [true, false]);
    });

  it('in Python minds what a package offers', () => {
    assert.match(bestFix({ 'p/__init__.py': guarded }, 'p/__init__.py').title, /outside the package/);
    assert.match(bestFix({ 'a.py': `${guarded}__all__ = ["SIZE"]` }, 'a.py').title, /outside the package/);
    assert(bestFix({ 'a.py': `${guarded}__all__ = ["has"]` }, 'a.py').keepsBehaviour);
  });
});

describe('a fix that goes by what a regex is for', () => {
  const titleOf = (code) => bestFix({ 'a.js': code }, 'a.js').title;

  it('takes a validator for a use in view', () =>
    assert.doesNotMatch(titleOf(raw`const R = /\d*/; z.string().regex(R);`), /not checked/));

  it('says where another use may differ', () =>
    assert.match(titleOf(raw`const R = /\d*/; z.string().regex(R);` + '\nuse(R);'), /uses past line 2 were not/));
});

describe('a member that a subclass overrides', () => {
  const base = raw`import re
class Range:
    FORM = re.compile(r"‸(\d+)-(\d+)")
    def parse(self, s): return self.FORM.match(s).group(1)
`;
  for (const [main, line] of [
    ['from base import Range\nclass Ratio(Range):\n    FORM = other', 3],
    ['from base import Range as R\nclass Ratio(R):\n    def __init__(self): self.FORM = other', 3],
    ['from middle import Middle\nclass Ratio(Middle):\n    @property\n    def FORM(self): pass', 4],
    ['import base\nclass Mixin:\n    FORM: Pattern = other\nclass Ratio(Mixin, base.Range): pass', 3],
    ['def adapt(parser):\n    parser.FORM = other', 2],
    ['import base\nmock.patch.object(base.Range, "FORM", other)', 2],
    ['from base import pick\nclass Ratio(pick()):\n    FORM = other', 3],
  ])
    it(`keeps its groups unnamed in Python under ${JSON.stringify(main)}`, () => {
      const files = { 'base.py': base, 'middle.py': 'import base\nclass Middle(base.Range): pass', 'main.py': main };
      assert.equal(
        refactored(files, 'nameGroups').declined,
        `Line ${line} of main.py may put another regex in the place of this one.`,
      );
    });

  it('is no matter of a class that is no relative', () => {
    const main = 'class Other:\n    FORM = other\n    def f(self): return self.FORM';
    const { edits, note } = refactored({ 'base.py': base, 'main.py': main }, 'nameGroups');
    assert.deepEqual([edits.length, note], [3, undefined]);
  });

  it('is read by the base class of another file', () => {
    const main = raw`import re
from base import Range
class Ratio(Range):
    FORM = re.compile(r"(?P<‸low>\d+):")`;
    assert.match(renamed({ 'base.py': base.replace('‸', ''), 'main.py': main }).note, /^Uses in base\.py .* line 4 /);
  });

  const range = raw`export class Range { form = /‸(\d+)-/; parse(s) { return this.form.exec(s)[1]; } }`;
  for (const files of [
    { 'base.js': `${range} class Ratio extends Range { form = /(.)/; }` },
    { 'main.js': `import { Range } from './base.js'; class Ratio extends Range { form = /(.)/; }` },
    { 'main.js': `import { Range } from './base.js'; new Range().form = /(.)/;` },
    {
      'middle.js': `import * as all from './base.js'; export default class Middle extends all.Range {}`,
      'main.js': `import M from './middle.js'; class Ratio extends M { constructor() { super(); this.form = /(.)/; } }`,
    },
  ])
    it(`keeps its groups unnamed in JavaScript under ${Object.values(files).at(-1)}`, () =>
      assert.match(refactored({ 'base.js': range, ...files }, 'nameGroups').declined, /another regex may take/));

  it('keeps its groups unnamed where another file may borrow the method that reads it', () => {
    const files = {
      'base.js': raw`export const range = { form: /‸(\d+)-/, parse(s) { return this.form.exec(s)[1]; } };`,
      'main.js': `import { range } from './base.js'; range.parse.call({ form: /(.)/ }, s);`,
    };
    assert(refactored(files, 'nameGroups').declined);
  });

  it('is named where its subclasses leave it alone', () => {
    const main = `import { Range } from './base.js'; class Wide extends Range {} console.log(new Wide().parse('1-'));`;
    const project = projectOf({ 'base.js': range, 'main.js': main });
    const { edits } = refactored({ 'base.js': range, 'main.js': main }, 'nameGroups');
    assert.equal(outputOfProject(project.edited(edits)), '1\n');
  });
});

describe('Python code that another file may use with another regex', () => {
  for (const [code, name] of [
    [raw`def first(p, s): return p.match(s).group(1)` + '\n' + raw`first(re.compile(r"‸(\d)"), s)`, 'first'],
    [raw`SWAP = r"\1"` + '\n' + raw`re.sub(r"‸(\d)", SWAP, s)`, 'SWAP'],
    [raw`def to(m): return m[1]` + '\n' + raw`re.sub(r"‸(\d)", to, s)`, 'to'],
  ])
    it(`is not rewritten: ${name}`, () => {
      const resultWith = (main) => refactored({ 'a.py': `import re\n${code}`, 'main.py': main }, 'nameGroups');
      assert.equal(resultWith('').edits.length, 2);
      assert.equal(
        resultWith(`from a import ${name}`).declined,
        `Line 1 of main.py may use "${name}" with another regex.`,
      );
    });

  it('is not simplified', () => {
    const code = raw`import re
PORT = r"‸[0-9]{1,5}"
re.fullmatch(PORT, s, re.ASCII)`;
    assert.equal(refactored({ 'a.py': code }, 'simplify').note, raw`to \d{1,5}`);
    assert.match(refactored({ 'a.py': code, 'b.py': 'from a import PORT' }, 'simplify').declined, /^Line 1 of b\.py/);
  });
});

describe('an import of a regex', () => {
  const lib = raw`export const DATE = /(?<‸year>\d{4})/;`;
  const reader = (specifier) => `import { DATE } from '${specifier}'; DATE.exec(s).groups.year;`;
  /** Package a has the regex in lib/dates.js, which one of its own files imports. */
  const workspace = (manifest, dependencies, specifier) => ({
    'package.json': '{ "workspaces": ["packages/*"] }',
    'packages/a/package.json': JSON.stringify({ name: 'a', private: true, version: '2.1.0', ...manifest }),
    'packages/a/code/dates.js': lib,
    'packages/a/code/own.js': reader('./dates.js'),
    'packages/b/package.json': JSON.stringify({ name: 'b', dependencies }),
    'packages/b/main.js': reader(specifier),
  });
  const main = { main: 'code/dates.js' };

  for (const [expected, manifest, dependencies, specifier] of [
    ['followed', main, { a: '^2.0.0' }, 'a'],
    ['followed', main, { a: 'workspace:^' }, 'a'],
    ['followed', main, { dates: 'workspace:a@*' }, 'dates'],
    ['followed', main, { dates: 'workspace:../a' }, 'dates'],
    ['followed', main, { dates: 'npm:a@2' }, 'dates'],
    ['followed', main, {}, '../a'],
    ['installed', main, { a: '^1.0.0' }, 'a'],
    ['installed', main, { a: 'github:owner/a' }, 'a'],
    ['installed', main, { dates: '1' }, 'dates'],
    ['installed', main, {}, 'node:dates'],
    ['doubtful', { exports: { 'own-source': './code/dates.js', default: './out/all.js' } }, { a: '*' }, 'a'],
    ['doubtful', { exports: { './*': { browser: './code/*.js', default: './code/own.js' } } }, {}, 'a/dates'],
    ['doubtful', { exports: { import: './code/dates.js', require: './code/own.js' } }, { a: '*' }, 'a'],
    ['doubtful', { module: 'code/dates.js', main: 'code/own.js' }, { a: '*' }, 'a'],
    ['doubtful', { main: 'out/all.js' }, { a: '*' }, 'a'],
    ['doubtful', main, {}, '@shared'],
    ['doubtful', main, {}, './generated'],
  ])
    it(`is ${expected} from ${specifier}, with ${JSON.stringify([manifest, dependencies])}`, () => {
      const { edits, note } = renamed(workspace(manifest, dependencies, specifier));
      const isFollowed = edits.some(({ file }) => file.endsWith('b/main.js'));
      assert.equal(note ? 'doubtful' : isFollowed ? 'followed' : 'installed', expected, note);
      if (note) assert.match(note, /^Uses in main\.js cannot be checked: its import of /);
    });

  it('is no doubt where it takes other names', () =>
    assert.equal(
      renamed({ 'lib.js': lib, 'a.js': reader('./lib'), 'b.js': `import { other } from '@lib';` }).note,
      undefined,
    ));

  it('is in doubt where it takes a build of the source', () => {
    const files = {
      'src/lib.js': lib,
      'src/a.js': reader('./lib'),
      'test/b.js': `import * as all from '../dist/lib.js'; f(all);`,
    };
    assert.match(renamed(files).note, /^Uses in b\.js/);
  });
});

describe('a rename asks first', () => {
  const lib = raw`exports.DATE = /(?<‸year>\d{4})/;`;
  const read = 'DATE.exec(s).groups.year;';
  const known = { 'lib/dates.cjs': lib, 'known.cjs': `require('./lib/dates.cjs').DATE.test(s);` };

  for (const [title, files] of Object.entries({
    'a require that goes by another name': {
      ...known,
      'main.js': `const load = createRequire(import.meta.url); const { DATE } = load('./lib/dates.cjs'); ${read}`,
    },
    'a require that is handed on': {
      ...known,
      'main.cjs': `const [{ DATE }] = ['./lib/dates.cjs'].map(require); ${read}`,
    },
    'a command whose name has no ending': {
      ...known,
      'bin/dates': `#!/usr/bin/env node\nconst { DATE } = require('../lib/dates.cjs'); ${read}`,
    },
    'another script of the same page': {
      'index.html': '<script src="a.js"></script><script src="b.js"></script>',
      'a.js': raw`var DATE = /(?<‸year>\d{4})/;`,
      'b.js': read,
    },
    'a method from another file': {
      'a.js': raw`import { parse } from './b.js'; const rule = { form: /(?<‸year>\d{4})/, parse }; rule.parse(s);`,
      'b.js': 'export function parse(s) { return this.form.exec(s).groups.year; }',
    },
  }))
    it(`beside ${title}`, () => assert.match(renamed(files).note, /cannot be checked/));
});
