import fs from 'node:fs';
import path from 'node:path';

/** The entry that VS Code calls. The third argument is for the runner of the embedded editor. */
export async function run(_root, _callback, onResult) {
  const { default: Mocha } = await import('mocha');
  const mocha = new Mocha({ timeout: 60_000, color: false });
  for (const name of fs.readdirSync(__dirname))
    if (name.endsWith('.test.js')) mocha.addFile(path.join(__dirname, name));
  const failures = await new Promise((resolve) => {
    mocha
      .run(resolve)
      .on('pass', (test) => onResult?.({ title: test.fullTitle(), duration: test.duration }))
      .on('fail', (test, error) => onResult?.({ title: test.fullTitle(), error: error.stack }));
  });
  if (failures > 0) throw new Error(`${failures} tests failed.`);
}
