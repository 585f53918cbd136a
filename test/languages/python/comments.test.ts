import assert from 'node:assert/strict';
import { exampleEdits } from '../../../src/site/example-comments';
import { applyEdits } from '../../../src/text/span';
import { sourceOf } from '../../support/fixtures';
import { findingsIn } from '../../support/rule-checks';

const rulesIn = (code) => findingsIn(sourceOf(code, 'py')).map(({ rule }) => rule);
const SLOW = 're.compile(r"^(a+)+$")';
const DISABLE = '# regexwright-disable-next-line nested-quantifier';

describe('comments in Python', () => {
  it('disable a rule for a line or for the rest, but not from within a string', () => {
    assert.deepEqual(rulesIn(`${DISABLE}\n${SLOW}\n${SLOW}`), ['nested-quantifier']);
    assert.deepEqual(rulesIn(`# noqa  ${DISABLE} -- short input\n${SLOW}`), []);
    assert.deepEqual(rulesIn(`#regexwright-disable\n${SLOW}\n${SLOW}`), []);
    assert.deepEqual(rulesIn(`"${DISABLE}"\n${SLOW}`), ['nested-quantifier']);
  });

  const PLACES = {
    'with the indent and line break of the code': ['def f():\r\n', '\t', `${SLOW}\r\n`, '\r\n'],
    'above a string of several lines': ['x = 1\n', '', 're.compile(r"""\n  ^(a+)+$\n""", re.X)', '\n'],
    'above a line that a backslash continues': ['', '', `R = \\\n  ${SLOW}`, '\n'],
    'among arguments': ['R = re.compile(\n', '  ', 'r"^(a+)+$",\n)', '\n'],
    'above a constant': ['', '', 'P = r"^(a+)+$"\nre.compile(P)', '\n'],
  };
  for (const [title, [before, indent, code, lineBreak]] of Object.entries(PLACES))
    it(`are written ${title}`, () => {
      const file = sourceOf(before + indent + code, 'py');
      const result = applyEdits(file.text, findingsIn(file)[0].silence().edits);
      assert.equal(result, before + indent + DISABLE + lineBreak + indent + code);
      assert.deepEqual(rulesIn(result), []);
    });

  it('hold examples, which are judged by the one way in which the regex is used', () => {
    const fails = (uses) => rulesIn(`# regex-matches: "xa"\nR = re.compile("a")\n${uses}`).includes('failing-example');
    assert.deepEqual(['', 'R.search(s)', 'R.match(s)', 'R.fullmatch(s)', 'R.match(s); R.search(s)'].map(fails), [
      false,
      false,
      true,
      true,
      false,
    ]);
  });

  it('get examples above the statement', () => {
    const file = sourceOf('class A:\n    R = re.compile(\n        "a"\n    )\n', 'py');
    const result = applyEdits(file.text, exampleEdits(file.sites[0], file, { matches: ['a'], rejects: ['b'] }));
    assert.equal(result, file.text.replace('\n', '\n    # regex-matches: "a"\n    # regex-rejects: "b"\n'));
    assert.deepEqual(rulesIn(result), []);
  });
});
