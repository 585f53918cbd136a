import assert from 'node:assert/strict';
import { prepareFileType } from '../../../src/node/parsers';
import { renamableAt } from '../../../src/service/support/registry';
import { groupMentionsAt } from '../../../src/site/group-mentions';
import { projectOf } from '../../support/projects';

const raw = String.raw;
const lines = (...each) => `${each.join('\n')}\n`;
const FORMS = lines('import re', raw`DATE = re.compile(r"(?P<‸year>\d{4})-(?P<month>\d\d)")`);
const PLAIN = FORMS.replace('‸', '');

function rename(files) {
  const project = projectOf(files);
  const result = renamableAt(project.read(project.cursor.name), project.cursor.offset).renameTo('y');
  return { ...result, files: result.edits && project.edited(result.edits) };
}

describe("Python's imports", () => {
  before(() => prepareFileType('python'));

  for (const [title, files, statement, name] of [
    ['a name', { 'forms.py': FORMS }, 'from forms import DATE', 'DATE'],
    ['an alias', { 'forms.py': FORMS }, 'from forms import DATE as D', 'D'],
    ['a module', { 'a/__init__.py': '', 'a/forms.py': FORMS }, 'import a.forms', 'a.forms.DATE'],
    ['a star', { 'forms.py': FORMS }, 'from forms import *', 'DATE'],
    ['a src layout', { 'src/a/__init__.py': '', 'src/a/forms.py': FORMS }, 'from a import forms as f', 'f.DATE'],
    ['a re-export', { 'a/all.py': 'from .forms import DATE as D', 'a/forms.py': FORMS }, 'from a.all import D', 'D'],
    ['a class', { 'forms.py': FORMS.replace('DATE', 'class F:\n    DATE') }, 'from forms import F', 'F.DATE'],
  ]) {
    const main = (group) => lines(statement, `${name}.match(s).group("${group}")`);
    it(`reports a missing group through ${title}`, () =>
      assert.deepEqual(projectOf({ ...files, 'main.py': main('day') }).shown(), ['unknown-group main.py: day']));
    it(`renames a group through ${title}, from either end`, () => {
      const fromUse = Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replace('‸', '')]));
      for (const each of [
        { ...files, 'main.py': main('year') },
        { ...fromUse, 'main.py': main('‸year') },
      ]) {
        const { files: after, note } = rename(each);
        assert.equal(note, undefined);
        assert.equal(after['main.py'], main('y'));
        assert.doesNotMatch(Object.values(after).join(), /year/);
      }
    });
  }

  it('follows an attribute into a subclass', () => {
    const main = lines('from forms import F', 'class G(F):', '    def f(self, s): return self.DATE.match(s)["year"]');
    assert.match(
      rename({ 'forms.py': FORMS.replace('DATE', 'class F:\n    DATE'), 'main.py': main }).files['main.py'],
      /"y"/,
    );
  });

  it('folds an imported string, and fills it where it is used', () => {
    const files = {
      'parts.py': raw`NUMBER = r"\d{%s}-%s"`,
      'main.py': 'import re, parts\nre.compile(parts.NUMBER % (4, "b"))',
    };
    assert.equal(projectOf(files).read('main.py').sites[0].pattern.text, raw`\d{4}-b`);
  });

  it('reads no module of the same name inside a package', () => {
    const files = {
      'a/__init__.py': '',
      'a/forms.py': PLAIN,
      'a/main.py': 'from forms import DATE\nDATE.match(s).group("day")',
    };
    assert.deepEqual(projectOf(files).shown(), []);
  });

  it('judges a regex by the calls of its importers', () => {
    const forms = raw`import re${'\n'}ZIP = re.compile(r"\d{5}")${'\n'}END = re.compile(r"\s+$")`;
    const main = lines('from forms import *', 'def is_valid_zip(s): return bool(ZIP.search(s))', 'END.match(s)');
    const project = projectOf({ 'forms.py': forms, 'main.py': main });
    assert.deepEqual(
      project.findingsIn('forms.py').map(({ rule }) => rule),
      ['unanchored-validator'],
    );
  });

  it('lists the mentions of a group in all files', () => {
    const { read, cursor } = projectOf({
      'forms.py': FORMS,
      'main.py': 'from forms import DATE\nDATE.match(s)["year"]',
    });
    assert.deepEqual(
      groupMentionsAt(read('forms.py'), cursor.offset).map(({ span }) => span.file),
      ['/p/forms.py', '/p/main.py'],
    );
  });

  describe('and functions', () => {
    const parse = (result) =>
      lines('def parse(s):', '    m = DATE.match(s)', '    if not m: return None', `    return ${result}`);
    for (const result of ['m', 'm.groupdict()'])
      it(`renames in the callers of a function that returns ${result}`, () => {
        const { files, note } = rename({
          'forms.py': FORMS + parse(result),
          'main.py': 'from forms import parse\nparse(s)["year"]',
        });
        assert.deepEqual([files['main.py'], note], ['from forms import parse\nparse(s)["y"]', undefined]);
      });
    it('reports a missing group in a caller', () => {
      const files = { 'forms.py': PLAIN + parse('m'), 'main.py': 'import forms\nforms.parse(s).group("day")' };
      assert.deepEqual(projectOf(files).shown(), ['unknown-group main.py: day']);
    });
    const given = {
      'forms.py': `from show import show\n${FORMS}show(DATE.match(s))`,
      'show.py': 'def show(m): print(m["year"])',
    };
    it('renames in a function that is given the match', () => assert.match(rename(given).files['show.py'], /"y"/));
    it('declines where that function has another caller', () =>
      assert.match(
        rename({ ...given, 'other.py': 'from show import show\nshow(x)' }).declined,
        /In show\.py.*another regex/,
      ));
    it('declines where a function returns other matches too', () => {
      const forms = FORMS + parse('m').replace('None', 'OTHER.match(s)');
      assert.match(
        rename({ 'forms.py': forms, 'main.py': 'from forms import parse\nparse(s)["year"]' }).declined,
        /another regex/,
      );
    });
  });

  for (const [title, code] of [
    ['hands the regex on', 'from forms import DATE\nregister(DATE)'],
    ['takes it from an unknown object', 'import forms\nload(forms).DATE.match(s)'],
    ['looks it up by a computed name', 'import forms\nforms.DATE.match(s)\ngetattr(forms, kind)'],
    ['hands on a function that returns its match', 'from forms import parse\nmap(parse, lines)'],
  ])
    it(`asks first where an importer ${title}`, () =>
      assert.match(
        rename({ 'forms.py': `${FORMS}def parse(s): return DATE.match(s)`, 'main.py': code }).note,
        /cannot be checked/,
      ));
});
