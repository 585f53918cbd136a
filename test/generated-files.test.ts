import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

it('the generated files are up to date', () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--require', './scripts/register-typescript.js', 'scripts/generate.ts', '--check'],
    {
      encoding: 'utf8',
    },
  );
  assert.equal(status, 0, stderr);
});
