// Runs the suite of inside/ in the embedded VS Code, against the installed .vsix, and reports its tests as our own.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HAS_EMBEDDED_EDITOR } from '../../scripts/vscode/install.mjs';
import { ROOT } from '../../scripts/vscode/server.mjs';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';
import { buildSuite, temporaryWorkspace } from './suite.mjs';

const TIME_LIMIT_MS = 240_000;

async function runSuite() {
  const resultFile = path.join(temporaryWorkspace({}), 'results.json');
  const workbench = await openWorkbench(temporaryWorkspace({}), {
    // Nobody looks, and each pixel is drawn in software.
    viewport: { width: 640, height: 400 },
    extraExtensions: [path.join(ROOT, 'test/editor/runner')],
    env: { REGEXWRIGHT_SUITE: buildSuite(), REGEXWRIGHT_RESULTS: resultFile },
  });
  try {
    for (const deadline = Date.now() + TIME_LIMIT_MS; !fs.existsSync(resultFile); await sleep(200))
      if (Date.now() > deadline) throw new Error('The suite inside VS Code did not finish.');
    return JSON.parse(fs.readFileSync(resultFile, 'utf8'));
  } finally {
    await workbench.close();
  }
}

const results = HAS_EMBEDDED_EDITOR ? await runSuite() : [];

describe('inside VS Code', () => {
  for (const { title, error, duration = 0 } of results)
    it(duration < 1000 ? title : `${title} (${duration}ms)`, () => {
      if (error) throw new Error(error);
    });
});
