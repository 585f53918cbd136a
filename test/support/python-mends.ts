import assert from 'node:assert/strict';
import { applyEdits } from '../../src/text/span';
import { cpython } from './cpython';
import { fixture } from './fixtures';
import { findingsIn } from './rule-checks';

/** Declares a test. CPython does not print `expected` for the program, and does after the best fix. */
export function mendsPython(rule, body, expected) {
  it(`mends ${body}`, async () => {
    const { run } = await cpython();
    const findingsOf = (code) => findingsIn(fixture(code, 'py').file).filter((finding) => finding.rule === rule);
    const code = `import re\n${body}\n`;
    const fixed = applyEdits(code, findingsOf(code)[0].fixes()[0].edits);
    assert.throws(() => assert.equal(run(code).trim(), expected));
    assert.equal(run(fixed).trim(), expected, fixed);
    assert.deepEqual(findingsOf(fixed), []);
  });
}
