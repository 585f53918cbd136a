import assert from 'node:assert/strict';
import { withCaveat } from '../../src/refactors/refactor';
import { siteAt } from '../../src/site/source-file';
import { applyEdits } from '../../src/text/span';
import { fixture, outputOf } from './fixtures';

/** A refactoring as the user is offered it, with the caveat for uses that are out of view. */
export const offered = (refactor) => (site, _file, _cursor, selection) => {
  const result = refactor.apply(site, undefined, selection);
  return result && withCaveat(result, site);
};

/** Each call of the two checks declares a test. The regex is the one at the cursor, else the first. `«…»` is the selection. */
export function refactorChecks(apply, defaults = {}) {
  const run = (marked, language = defaults.language) => {
    const { text, file, spans, cursor = spans[0]?.start } = fixture(marked, language);
    return {
      text,
      outcome: apply(cursor === undefined ? file.sites[0] : siteAt(file, cursor), file, cursor, spans[0]),
    };
  };
  return {
    /** Where the code prints something, it must print the same afterwards. */
    rewrites(before, after, { language, note } = {}) {
      it(`rewrites ${before}`, () => {
        const { text, outcome } = run(before, language);
        assert.equal(outcome.declined ?? applyEdits(text, outcome.edits), after);
        if (note) assert.match(outcome.note, note);
        if (text.includes('console.log')) assert.equal(outputOf(after), outputOf(text));
      });
    },
    declines(code, reason, { language } = {}) {
      it(`declines ${code}`, () => assert.match(run(code, language).outcome.declined ?? 'not declined', reason));
    },
  };
}
