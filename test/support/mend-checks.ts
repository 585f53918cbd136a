// Tests that run a program after a rule's fix.
import assert from 'node:assert/strict';
import { mayHoldRegex } from '../../src/languages/javascript/quick-look';
import { applyEdits } from '../../src/text/span';
import { fixture, outputOf } from './fixtures';
import { findingsIn, ruleChecks } from './rule-checks';

/** After the nth fix the finding is gone, and the program prints the nth value. */
export function mends(rule, code, ...expected) {
  it(`mends ${code}`, () => {
    const findingsOf = (text) => findingsIn(fixture(text).file).filter((finding) => finding.rule === rule);
    const fixed = findingsOf(code)[0]
      .fixes()
      .filter(({ title }) => !title.includes('ES2025'))
      .map(({ edits }) => applyEdits(code, edits));
    assert.deepEqual(
      fixed.map(outputOf),
      expected.map((value) => JSON.stringify(value)),
    );
    assert.deepEqual(fixed.flatMap(findingsOf), []);
  });
}

export function checksFor(rule) {
  const findingsOf = (code) => findingsIn(fixture(code).file).filter((finding) => finding.rule === rule);
  /** The last statement of the code does not have the value `expected`, and does after the fix. */
  const mends = (code, expected) =>
    it(`mends ${code}`, () => {
      const valueOf = (text) =>
        outputOf(`try { console.log(eval(${JSON.stringify(text)})) } catch (error) { console.log(error.name) }`);
      assert(mayHoldRegex(code));
      assert.notEqual(valueOf(code), JSON.stringify(expected));
      const fixed = applyEdits(code, findingsOf(code)[0].fixes()[0].edits);
      assert.equal(valueOf(fixed), JSON.stringify(expected), fixed);
      assert.deepEqual(findingsOf(fixed), [], fixed);
    });
  return { ...ruleChecks(rule), mends };
}
