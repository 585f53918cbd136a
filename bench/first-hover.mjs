// From opening a file in a new window to its first hover, beside TypeScript's own. Both extensions start at that moment.
import fs from 'node:fs';
import path from 'node:path';
import { openWorkbench } from '../scripts/vscode/workbench.mjs';
import { percentile, report, scratchFolder } from './measuring.mjs';

const SETTLING_MS = 6_000;
const ROUNDS = 3;
const CODE = 'export const release = /^v(\\d+)\\.(\\d+)$/;\n';
/** The word to point at, and what only that hover says. TypeScript's first is from before it has loaded the project. */
const OURS = { word: 'v', shows: 'Open in the tester' };
const TYPESCRIPTS = { word: 'release', shows: 'const release' };

/** A hover does not ask a provider that comes later, so the pointer leaves and comes back until there is one. */
async function firstHover({ page, hover }, { word, shows }) {
  await page.waitForTimeout(SETTLING_MS);
  const row = page.locator('.explorer-folders-view').getByRole('treeitem', { name: 'a.js', exact: true });
  await row.hover();
  const start = performance.now();
  await row.click();
  const place = await page.waitForFunction(
    (share) => {
      const line = document.querySelector('.monaco-editor[data-uri$="/a.js"] .view-line > span');
      const { left, top, width, height } = line?.getBoundingClientRect() ?? {};
      return width > 0 && { x: left + width * share, y: top + height / 2 };
    },
    (CODE.indexOf(word) + 0.5) / CODE.trimEnd().length,
  );
  const { x, y } = await place.jsonValue();
  const shownMs = performance.now() - start;
  for (let timeout = 100; timeout < 1000; timeout += 10) {
    await page.mouse.move(x, y + 400);
    await page.mouse.move(x, y);
    const wanted = hover.filter({ hasText: shows }).elementHandle({ timeout });
    if (await wanted.catch(() => undefined)) return { shownMs, hoverMs: performance.now() - start };
  }
  throw new Error(`No hover said "${shows}".`);
}

async function inNewWindow(workbench, target) {
  await workbench.command('View: Close All Editors');
  await Promise.all([workbench.page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
  return firstHover(workbench, target);
}

export async function reportFirstHover() {
  const folder = scratchFolder();
  fs.writeFileSync(path.join(folder, 'a.js'), CODE);
  // A temporary folder of its own has no compile cache yet.
  const options = { settings: { 'editor.hover.delay': 0 }, env: { TMPDIR: scratchFolder() } };
  const workbench = await openWorkbench(folder, options);
  try {
    const first = await firstHover(workbench, OURS);
    const [ours, theirs] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await inNewWindow(workbench, OURS));
      theirs.push(await inNewWindow(workbench, TYPESCRIPTS));
    }
    const median = (runs, key) =>
      `${percentile(
        runs.map((run) => run[key]),
        0.5,
      ).toFixed(0)} ms`;
    report('from opening a file in a new window to its text', median([...ours, ...theirs], 'shownMs'));
    report('  to the first hover on a regex', median(ours, 'hoverMs'));
    report('  the same in the first window after installing', median([first], 'hoverMs'));
    report("  to TypeScript's first hover", median(theirs, 'hoverMs'));
  } finally {
    await workbench.close();
  }
}
