import assert from 'node:assert/strict';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { openRevision } from '../../src/node/git/revision';
import { project, withSlashes } from '../support/command-line';
import { gitIn, repository } from '../support/repository';

describe('a revision', () => {
  const LONG = 'export const a = 1;\n'.repeat(9);

  it('lists what differs from it, and shows the project as it was', async () => {
    const { folder, pathOf, write, commit } = repository({
      'kept.js': 'kept',
      'src/é x.js': 'old',
      'gone/deep/a.py': 'gone',
      'from.ts': LONG,
      'README.md': 'old',
      '.gitignore': 'built.js',
    });
    commit({ 'from.ts': null, 'to.ts': LONG, 'README.md': 'new' });
    write({ 'src/é x.js': 'new', 'gone/deep/a.py': null, 'untracked.js': '', 'built.js': '' });
    const { changedFiles, workspace } = await openRevision('HEAD~1', pathOf('src'));
    const nameOf = (file) => file && withSlashes(path.relative(folder, file));
    assert.deepEqual(
      changedFiles.map(({ before, after }) => [nameOf(before), nameOf(after)]),
      [
        ['gone/deep/a.py', undefined],
        ['src/é x.js', 'src/é x.js'],
        ['from.ts', 'to.ts'],
        [undefined, 'untracked.js'],
      ],
    );
    assert.deepEqual(
      ['kept.js', 'src/é x.js', 'gone/deep/a.py', 'to.ts', 'untracked.js'].map((name) =>
        workspace.readFile(pathOf(name)),
      ),
      ['kept', 'old', 'gone', undefined, undefined],
    );
    assert.deepEqual(
      workspace.folders.filesIn(folder).filter((name) => /\.[jt]s$/.test(name)),
      ['built.js', 'kept.js', 'from.ts'],
    );
  });

  it('reads no file of another type, which a partial clone may lack', async () => {
    const { folder, pathOf, git, write, commit } = repository({ 'a.png': LONG, 'A.JS': 'old' });
    const id = git('rev-parse', 'HEAD:a.png');
    commit({ 'a.png': null, 'b.png': `${LONG}more`, 'A.JS': 'new' });
    write({ [`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`]: null });
    assert.equal((await openRevision('HEAD~1', folder)).workspace.readFile(pathOf('A.JS')), 'old');
  });

  it('is where the branch left another, after three dots', async () => {
    const { folder, git, commit } = repository({ 'a.js': '' });
    const start = git('rev-parse', 'HEAD');
    commit();
    git('checkout', '--quiet', '-b', 'topic', start);
    for (const name of ['main...', 'main...HEAD']) assert.equal((await openRevision(name, folder)).commit, start);
    assert.equal((await openRevision('main..HEAD', folder)).commit, git('rev-parse', 'main'));
  });

  it('names the cause where there is none', async () => {
    const { folder, git, commit } = repository({ 'a.js': '' });
    commit();
    git('branch', 'topic');
    const outside = project({});
    const refuses = (name, place, message) => assert.rejects(openRevision(name, place), { name: 'GitError', message });
    await refuses('HEAD', outside.folder, /is not in a git repository/);
    await refuses('mian', folder, /no revision "mian"\. Name a branch/);
    await refuses('--output=a', folder, /no revision "--output=a"/);
    await refuses('main..topic', folder, /Check out "topic", and name "main"/);
    const gitOutside = gitIn(outside.folder);
    gitOutside('clone', '--quiet', '--depth', '1', '--no-single-branch', pathToFileURL(folder).href, 'shallow');
    await refuses('HEAD~1', outside.pathOf('shallow'), /shallow clone.*--unshallow/);
    await refuses('topic', outside.pathOf('shallow'), /Did you mean "origin\/topic"/);
    gitOutside('init', '--quiet', 'empty');
    await refuses('HEAD', outside.pathOf('empty'), /no commits yet/);
  });
});
