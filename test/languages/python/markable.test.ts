import assert from 'node:assert/strict';
import { markableAt } from '../../../src/languages/python/markable';
import { applyEdits } from '../../../src/text/span';
import { fixture } from '../../support/fixtures';

function marked(code) {
  const { file, cursor, text } = fixture(code, 'py');
  const markable = markableAt(file, cursor);
  return markable && [markable.text, applyEdits(text, [markable.edit])];
}

describe('the marker for a Python string', () => {
  it('goes above the statement, with its indent and line break', () => {
    assert.deepEqual(marked('class A:\r\n\tB = r"‸\\d+"'), [
      '\\d+',
      'class A:\r\n\t# language=regexp\r\n\tB = r"\\d+"',
    ]);
  });

  it("goes above an argument's own line, and its first string", () => {
    assert.deepEqual(marked('f(\n  a,\n  "b"\n  "‸c",\n)'), ['bc', 'f(\n  a,\n  # language=regexp\n  "b"\n  "c",\n)']);
  });

  it('is not for a docstring, or for code', () => {
    assert.deepEqual([marked('r"""‸\\d+"""'), marked('‸a = "b"')], [undefined, undefined]);
  });
});
