// To open a window costs as much as a dozen tests, so the suites that need no special one take turns in the same.
import fs from 'node:fs';
import path from 'node:path';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';
import { temporaryWorkspace } from './suite.mjs';

const folder = temporaryWorkspace({});
let workbench;

after(() => workbench?.close());

/** A window of 1280 by 720 with no editor open, whose folder holds just these files. */
export async function sharedWindow(files) {
  if (workbench) {
    await workbench.command('View: Close All Editors');
    await workbench.page.locator('.editor-group-container .tab').first().waitFor({ state: 'detached' });
  }
  for (const name of fs.readdirSync(folder)) fs.rmSync(path.join(folder, name), { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  if (workbench) await workbench.command('Refresh Explorer');
  workbench ??= await openWorkbench(folder, { viewport: { width: 1280, height: 720 } });
  return { workbench, folder };
}
