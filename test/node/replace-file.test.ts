import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { itOnPosix, project } from '../support/command-line';
import { CLI } from '../support/language-client';

const [SLOW, FIXED] = ['x = /^(?:a+)+$/;\n', 'x = /^a+$/;\n'];

/** Runs `check --fix`, where `mishap` takes the place of each write that `when` picks. It gets the real `write`. */
function fixedWith({ when, mishap, isLinked = false }) {
  const made = project({
    'src/a.js': SLOW,
    'mishap.cjs': `const fs = require('node:fs'), real = fs.writeFileSync;
      let count = 0;
      fs.writeFileSync = (to, bytes, options) => {
        const write = (length) => real(to, bytes.subarray(0, length), options);
        return (${when})(++count) ? (${mishap})(write, process.env.SIGNAL) : write();
      };`,
  });
  if (isLinked) fs.linkSync(made.pathOf('src/a.js'), made.pathOf('twin.js'));
  const run = (SIGNAL) =>
    spawnSync(process.execPath, ['--require', './mishap.cjs', CLI, 'check', '--fix', 'src'], {
      cwd: made.folder,
      encoding: 'utf8',
      env: { ...process.env, SIGNAL },
    });
  return { ...made, fix: run, names: () => fs.readdirSync(made.pathOf('src')) };
}

const signalled = (write, signal) => {
  write();
  process.kill(process.pid, signal);
  // A slow disk.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
};
const diskFull = (write) => {
  write(9);
  throw Object.assign(new Error(), { code: 'ENOSPC' });
};

describe('the writes of --fix', () => {
  for (const [signal, isLinked] of [
    ['SIGINT', false],
    ['SIGTERM', true],
  ])
    itOnPosix(`are finished before ${signal} ends the run`, () => {
      const { fix, read, names } = fixedWith({ when: (count) => count === 1, mishap: signalled, isLinked });
      assert.equal(fix(signal).signal, signal);
      assert.deepEqual([names(), String(read('src/a.js'))], [['a.js'], FIXED]);
    });

  itOnPosix('keep hard links, also where many names of a file are checked', () => {
    const { run, pathOf, read, folder } = project({ 'a.js': SLOW });
    for (let index = 0; index < 40; index++) fs.linkSync(pathOf('a.js'), pathOf(`${index}.js`));
    const { stdout, stderr } = run('check', '--fix');
    assert.match(stderr + stdout, /^Checked 41 regexes in 41 files, and fixed 1 file: no findings/);
    assert.deepEqual([fs.statSync(pathOf('7.js')).nlink, String(read('7.js'))], [41, FIXED]);
    assert.equal(fs.readdirSync(folder).length, 41);
  });

  itOnPosix('are undone where one into a linked file fails', () => {
    const { fix, read, names } = fixedWith({ when: (count) => count === 2, mishap: diskFull, isLinked: true });
    assert.match(fix().stderr, /a\.js: not fixed: the disk is full\n$/);
    assert.deepEqual([names(), String(read('twin.js'))], [['a.js'], SLOW]);
  });

  itOnPosix('name the backup where that cannot be undone, then and in every later run', () => {
    const { fix, run, read } = fixedWith({ when: (count) => count >= 2, mishap: diskFull, isLinked: true });
    for (const { status, stderr } of [fix(), run('check', 'src'), run('check', '--fix', 'src')])
      assert.match(`${status} ${stderr}`, /^2 .*may be half written.* in .*a\.js\.regexwright-backup/);
    assert.equal(String(read('src/a.js.regexwright-backup')), SLOW);
  });
});
