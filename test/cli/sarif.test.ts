// What GitHub's code scanning asks of a SARIF file.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { itOnPosix, project } from '../support/command-line';

describe('SARIF', () => {
  const WRONG = 'x = /[A-z]/;';
  const { runIn, pathOf } = project({
    'repo/.git/HEAD': '',
    'repo/..a.js': WRONG,
    'repo/app/src/b.js': WRONG,
    'repo/module/.git': 'gitdir: ../.git/modules/module',
    'repo/module/c.js': WRONG,
    'loose/d.js': WRONG,
    'moved/before.js': `${WRONG}\n${WRONG}`,
    'moved/later.js': `y = /[A-z]b/;\n\n  ${WRONG} ${WRONG}`,
  });
  const logOf = (folder, ...targets) => JSON.parse(runIn(folder, 'check', '--format', 'sarif', ...targets).stdout);
  const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;
  const urisOf = (...args) => logOf(...args).runs[0].results.map(uriOf);

  it('names its schema, and has descriptions and help for each rule', () => {
    const { $schema, runs } = logOf('repo');
    assert.match($schema, /^https:.*sarif-2\.1\.0\.json$/);
    for (const { id, shortDescription, fullDescription, help } of runs[0].tool.driver.rules) {
      for (const { text } of [shortDescription, fullDescription]) assert.match(text, /^[^]{1,1024}$/, id);
      assert.match(help.text, /.\n\nReported:\n\n[^]+\n\nNot reported:\n\n./, id);
      assert.doesNotMatch(help.markdown, /\]\([\w-]+\.md/, id);
    }
  });

  it("gives paths from the repository's root, wherever it runs", () => {
    const all = ['..a.js', 'app/src/b.js', 'module/c.js'];
    assert.deepEqual(urisOf('repo'), all);
    assert.deepEqual(urisOf('repo/app', '..'), all);
    assert.deepEqual(urisOf('loose', pathOf('repo')), all);
    assert.deepEqual(urisOf('repo/app'), ['app/src/b.js']);
    assert.deepEqual(urisOf('repo', 'module'), ['module/c.js']);
    assert.deepEqual(urisOf('repo/module'), ['c.js']);
    const [failure] = logOf('repo/app', 'gone.js').runs[0].invocations[0].toolExecutionNotifications;
    assert.equal(uriOf(failure), 'app/gone.js');
  });

  it('starts from the working folder without a repository, and gives a file outside in full', () => {
    assert.deepEqual(urisOf('loose'), ['d.js']);
    const [inside, outside] = urisOf('repo', 'app', '../loose');
    assert.deepEqual([inside, fileURLToPath(outside)], ['app/src/b.js', pathOf('loose/d.js')]);
  });

  it('gives each result a fingerprint that stays when its line moves', () => {
    const [before, later] = ['before.js', 'later.js'].map((file) =>
      logOf('moved', file).runs[0].results.map(({ partialFingerprints }) => partialFingerprints['regexHash/v1']),
    );
    assert.equal(new Set(later).size, 3);
    assert.deepEqual(later.slice(1), before);
    // Services have stored these.
    assert.deepEqual(before, ['1c92ed10f28742d0:1', '1c92ed10f28742d0:2']);
  });

  itOnPosix('names the file that a link leads to', () => {
    fs.symlinkSync('app/src', pathOf('repo/link'));
    assert.deepEqual(urisOf('repo', 'link'), ['app/src/b.js']);
  });
});
