import assert from 'node:assert/strict';
import { renamableAt } from '../../src/service/support/registry';
import { authorsTextsOf } from '../../src/service/hover/authors-texts';
import { exampleEdits, examplesOf } from '../../src/site/example-comments';
import { applyEdits } from '../../src/text/span';
import { fixture } from '../support/fixtures';

describe('examples with captures', () => {
  const CAPTURES = '// regex-captures: "year 24" => { "year": "24" }\n';
  const REGEX = 'const r = /^year (?<‸year>\\d+)$/;';

  it('stay as they are when the tester saves its examples', () => {
    const { text, file } = fixture(`// regex-matches: "year 1"\n${CAPTURES}${REGEX}`);
    const [site] = file.sites;
    assert.deepEqual(examplesOf(site, file), { matches: ['year 1'], rejects: [] });
    assert.equal(
      applyEdits(text, exampleEdits(site, file, { matches: ['year 2'], rejects: ['x'] })),
      text.replace('"year 1"', '"year 2"\n// regex-rejects: "x"'),
    );
  });

  it('follow a renamed group', () => {
    const { text, file, cursor } = fixture(CAPTURES + REGEX);
    assert.equal(
      applyEdits(text, renamableAt(file, cursor).renameTo('yy').edits),
      '// regex-captures: "year 24" => { "yy": "24" }\nconst r = /^year (?<yy>\\d+)$/;',
    );
  });

  it("count as the author's texts", () => {
    const { file } = fixture(CAPTURES + REGEX);
    const [site] = file.sites;
    assert.deepEqual(authorsTextsOf(site, site.regex, { file }, 1).matches, ['year 24']);
  });
});
