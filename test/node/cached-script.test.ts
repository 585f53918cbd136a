import assert from 'node:assert/strict';
import fs from 'node:fs';
import { CachedScript } from '../../src/node/cached-script';
import { itOnPosix, project } from '../support/command-line';

describe('a cached script', () => {
  let count = 0;
  /** V8 takes bytecode for any source of its length, so the value shows whose bytecode ran. */
  const load = (value, file, digest = 'one') => new CachedScript(`'${value}'`, `${count++}.js`, { file, digest });
  const savedFile = (workedMs = 100) => {
    const file = project({}).pathOf('cache');
    load('old', file).save(workedMs);
    return file;
  };

  it('runs the bytecode that was saved for its digest, and no other', () => {
    const file = savedFile();
    assert.deepEqual([load('new', file).run(), load('new', file, 'two').run()], ['old', 'new']);
  });

  it('is saved again only after a much longer run, up to a limit', () => {
    const isReplaced = (first, second) => {
      const file = savedFile(first);
      load('old', file).save(second);
      return fs.readFileSync(file, 'latin1').startsWith(`one ${second}\n`);
    };
    assert.deepEqual([isReplaced(100, 150), isReplaced(100, 250), isReplaced(1500, 60_000)], [false, true, false]);
  });

  it('replaces a file that is cut off or is something else', () => {
    for (const spoil of [(bytes) => bytes.subarray(0, -20), () => '', () => 'one 100\nnonsense']) {
      const file = savedFile();
      fs.writeFileSync(file, spoil(fs.readFileSync(file)));
      const script = load('new', file);
      assert.equal(script.run(), 'new');
      script.save(1);
      assert.equal(load('any', file).run(), 'new');
    }
  });

  it('runs where nothing can be saved', () => {
    const script = load('new', project({}).pathOf('missing/cache'));
    script.save(100);
    assert.equal(script.run(), 'new');
  });

  itOnPosix('follows no link to a cache', () => {
    const file = savedFile();
    fs.symlinkSync(file, `${file}-link`);
    assert.equal(load('new', `${file}-link`).run(), 'new');
  });
});
