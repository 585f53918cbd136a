import assert from 'node:assert/strict';
import { compact, extractPart, format, split } from '../../src/refactors/python/split/split';
import { applyEdits } from '../../src/text/span';
import { cpython } from '../support/cpython';
import { fixture } from '../support/fixtures';

const raw = String.raw;
const NOTE = raw`^(\d{4}-\d\d-\d\d) (\d\d:\d\d) \[(INFO|ERROR)\] #(\d+)\t"(.*)"$`;
const LINE = `'2024-03-09 10:15 [INFO] #7\\t"up now"'`;

function after(refactor, code) {
  const { text, file, spans } = fixture(code, 'py');
  const result = refactor.apply(file.sites[0], undefined, spans[0]);
  return result?.edits ? applyEdits(text, result.edits) : result?.declined;
}

describe("the layout of Python's pattern", () => {
  for (const [title, code, expected] of [
    ['a call', `print(re.match(r'${NOTE}', ${LINE}).groups())`, /# date\n[^]*flags=re\.VERBOSE/],
    ['other flags', `print(re.compile(r'${NOTE}', re.I).match(${LINE}).groups())`, /re\.I \| re\.VERBOSE/],
    ['inline flags', `print(re.match(r'(?i)${NOTE}', ${LINE}).groups())`, /"""\(\?ix\)\n/],
    ['a constant', `P = r'${NOTE}'\nprint(re.match(P, ${LINE}).groups(), re.sub(P, '', ${LINE}))`, /P = r"""\(\?x\)/],
    ['bytes', `print(re.match(rb'${NOTE}', b${LINE}).groups())`, /rb"""/],
    [
      'a string that is not raw',
      `print(re.match(${JSON.stringify(NOTE.replace('\\t', '\t'))}, ${LINE}).groups())`,
      /\\t"/,
    ],
    ['a count', `print(re.sub(r'${NOTE}', 'x', ${LINE}, 1))`, /1, flags=/],
    [
      'nested groups',
      raw`print(re.findall(r'(?P<key>[a-z][a-z0-9_]*)=(?:"(?P<double>[^"]*)"|(?P<bare>[^\s"]+)|(?P<list>\[[^\]]*\]))', 'a="b c" d=[1]'))`,
      /\(\?:.*\n {10}"\(\?P<double>.*\n {8}\| /,
    ],
  ])
    it(`is split and made compact again, with ${title}`, async () => {
      const { run } = await cpython();
      const before = `import re\n${code}`;
      const verbose = after(split, before);
      assert.match(verbose, expected);
      const again = after(compact, verbose);
      assert.doesNotMatch(again, /VERBOSE|"""|\(\?i?x|\[ \]/);
      assert.deepEqual([run(verbose), run(again)], [run(before), run(before)]);
    });

  for (const [code, reason] of [
    [`A = re.compile(r'${NOTE}')\nB = re.compile('x' + A.pattern)`, /text of this regex/],
    [`A = re.compile(r'(\\d+-[a-z]+-\\d+-[a-z]+)'  # first\n  r'(\\d+-[a-z]+-\\d+-[a-z]+)(\\w+)')`, /comments between/],
    [`A = re.compile(r'The object named \\w+ was not found in the file that you gave')`, /mostly plain text/],
    [`f"{re.match(r'([0-9]+-[0-9]+-[0-9]+) ([0-9]+:[0-9]+) ([A-Z]+)-([a-z]+)', s)[1]}"`, /f-string/],
    [`from django.urls import re_path\nre_path(r'${NOTE}', view)`, /Django/],
  ])
    it(`is left alone in ${code}`, () => assert.match(after(split, `import re\n${code}`), reason));

  it('keeps its comments and the spaces that count when it is formatted, and is then left alone', () => {
    const formatted = after(
      format,
      'import re\nA = re.compile(r"""(?x)\n# head\n(a\\ \n[ \n]   #one\n\n\n|b)  ## two\n""")',
    );
    assert.equal(
      formatted,
      'import re\nA = re.compile(r"""(?x)\n    # head\n    (a\\ \n        [ \n]  # one\n\n        |b)   ## two\n""")',
    );
    assert.equal(after(format, formatted), undefined);
  });

  it('keeps the second line of a comment below its first', () =>
    assert.match(
      after(format, "import re\nre.compile(r'''(?x)\n a+   # one\n      # two\n''')"),
      /r'''.*\n {4}a\+ {2}# one\n {8}# two/,
    ));

  it('keeps the flag where a comment would go with it', () =>
    assert.match(
      after(compact, 'import re\nre.compile(r"a [ ] b",  # why\n  re.X)'),
      /r"a\[ \]b", {2}# why\n {2}re\.X/,
    ));

  it('gives a piece a constant, above the comments of its statement', () =>
    assert.equal(
      after(extractPart, 'import re\ndef f(s):\n    # regex-matches: "1 a"\n    return re.match(r"«\\d+» a", s)'),
      'import re\ndef f(s):\n    number_pattern = r"\\d+"\n    # regex-matches: "1 a"\n    return re.match(number_pattern + r" a", s)',
    ));
});
