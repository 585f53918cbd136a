// Runs a small program before and after a refactoring.
import assert from 'node:assert/strict';
import { format } from 'node:util';
import vm from 'node:vm';
import { applyEdits } from '../../src/text/span';
import { fixture } from './fixtures';
import { typeErrorsIn } from './type-checks';

/** What Node would print. The program must print something, and must not throw. */
function printedBy(code) {
  const lines = [];
  const console = { log: (...values) => lines.push(format(...values)) };
  vm.runInNewContext(code.replace(/\bexport /g, ''), { console }, { timeout: 5000 });
  assert.notEqual(lines.length, 0);
  return lines;
}

function typeErrorsOf(code) {
  return typeErrorsIn({ 'program.ts': code }, { lib: ['lib.es2022.d.ts'] })['program.ts'];
}

/**
 * Declares a test for each program, in lists named for what the refactoring must do: `applies` without a note, `warns`
 * with one, or `declines` and name a line. An edited program must print the same, or in TypeScript still compile.
 */
export function checkPrograms(apply, lists, language = 'js') {
  const observe = language === 'ts' ? typeErrorsOf : printedBy;
  for (const [expected, programs] of Object.entries(lists))
    for (const program of programs)
      it(`${expected}: ${program}`, () => {
        const { text, file, cursor } = fixture(program, language);
        const before = observe(text);
        if (language === 'ts') assert.deepEqual(before, []);
        const { edits, note, declined } = apply(file, cursor);
        const edited = edits && applyEdits(text, edits);
        if (edits) assert.deepEqual(observe(edited), before, edited);
        assert.equal(declined ? 'declines' : note ? 'warns' : 'applies', expected, declined ?? note ?? edited);
        if (declined) assert.match(declined, /line \d/);
        else assert.notEqual(edited, text);
      });
}
