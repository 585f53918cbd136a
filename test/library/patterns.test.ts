import assert from 'node:assert/strict';
import { PATTERNS } from '../../src/library/catalog';
import { literalOf, mainForm } from '../../src/library/pattern';
import { searchForm } from '../../src/library/search-form';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { fragmentFor } from '../../src/regex/dialects/javascript/fragment';
import { accepts as isAccepted } from '../../src/regex/matcher/match';
import { readFlags } from '../../src/regex/parse';
import { fixture, regexOf } from '../support/fixtures';
import { findingsIn } from '../support/rule-checks';

describe('the library', () => {
  it('has at least 90 patterns, each with its own name and title', () => {
    assert(PATTERNS.length >= 90);
    for (const key of ['name', 'title'])
      assert.equal(new Set(PATTERNS.map((pattern) => pattern[key])).size, PATTERNS.length);
  });

  for (const pattern of PATTERNS)
    it(`${pattern.name} holds to its examples, and is linear and clean in every form`, () => {
      const { accepts, rejects, body, isSearch } = pattern;
      const [main, search] = [mainForm(pattern), searchForm(pattern)];
      assert(accepts.length >= 3 && rejects.length >= 3 && pattern.keywords.length > 0 && pattern.limits);
      assert.deepEqual(
        [...accepts, ...rejects].filter((text) => new RegExp(main.source, main.flags).test(text)),
        accepts,
      );
      assert.equal(regexOf(`/${body}/${main.flags}`).pattern.alternatives.length, 1);

      for (const form of search ? [main, search] : [main]) {
        const { file } = fixture(`export const pattern = ${literalOf(form)};`);
        assert.equal(file.sites[0].pattern.text, form.source);
        assert.equal(analyzeBacktracking(file.sites[0].regex).kind, 'linear', form.source);
        assert.deepEqual(
          findingsIn(file).map(({ message }) => message),
          [],
        );
      }
      if (search && !isSearch)
        for (const text of accepts)
          assert.deepEqual(`→ ${text} ←`.match(new RegExp(search.source, search.flags)), [text]);
      for (const host of ['', 'v']) {
        const { source, missingFlags } = fragmentFor(regexOf(literalOf(main)), readFlags(host));
        // The step matcher judges here: V8 11 gets some negated classes wrong under v.
        const fragment = regexOf(`/${source}/${host}${missingFlags}`);
        assert.deepEqual(
          [...accepts, ...rejects].filter((text) => isAccepted(fragment, text)),
          accepts,
          source,
        );
      }
    });
});
