// In real VS Code: how soon the first hover comes, what activation costs, and how fast the tester follows typing.
import fs from 'node:fs';
import path from 'node:path';
import { openWorkbench } from '../scripts/vscode/workbench.mjs';
import { reportFirstHover } from './first-hover.mjs';
import { percentile, report, scratchFolder } from './measuring.mjs';

const SETTLING_MS = 12_000;
const LINE = 'a line of fifty characters with one number: 12345\n';
const TEXTS = { 'small.txt': LINE.repeat(200), 'large.txt': LINE.repeat(100_000) };

/** From the key going down to the frame in which the new match is marked. */
async function keystrokeTimes({ page, tester }, count) {
  const text = tester.getByRole('textbox', { name: 'Test text' });
  await text.press('ControlOrMeta+Home');
  const times = [];
  for (let round = 0; round < count; round++) {
    await page.keyboard.type(' ');
    await page.waitForTimeout(600);
    await text.evaluate((box) => {
      const marksInFirstLine = () => box.querySelector('.cm-line').querySelectorAll('.match').length;
      const before = marksInFirstLine();
      window.measured = new Promise((resolve) => {
        const poll = (start) =>
          requestAnimationFrame(() => (marksInFirstLine() > before ? resolve(performance.now() - start) : poll(start)));
        box.addEventListener('keydown', ({ timeStamp }) => poll(timeStamp), { once: true });
      });
    });
    await page.keyboard.type('7');
    times.push(await text.evaluate(() => window.measured));
  }
  return times;
}

export async function run() {
  await reportFirstHover();
  const folder = scratchFolder();
  for (const [name, text] of Object.entries({ ...TEXTS, 'a.js': '/\\d+/g;' }))
    fs.writeFileSync(path.join(folder, name), text);
  const workbench = await openWorkbench(folder);
  const { page, tester } = workbench;
  try {
    // On two cores, a window that is still starting would count against the extension, as would TypeScript's own start.
    await page.waitForTimeout(SETTLING_MS);
    await workbench.command('Regexwright: Check Workspace');
    await page.getByText('Regexwright checked').first().waitFor();
    const logged = (await page.consoleMessages()).find((message) => message.text().includes('Regexwright loaded in'));
    await workbench.command('Developer: Show Running Extensions');
    const rows = page.locator('.runtime-extensions-editor .monaco-list-row');
    await rows.first().hover();
    const ours = rows.filter({ hasText: 'Regexwright' });
    for (let turn = 0; turn < 50 && !(await ours.isVisible()); turn++) await page.mouse.wheel(0, 120);
    const row = await ours.textContent();
    report('activation, as VS Code reports it', /Activation: (\d+ ?ms)/.exec(row)[1]);
    report('loading the language client, a turn after activation', /\d+ ms/.exec(logged.text())[0]);
    await workbench.command('View: Close All Editors');

    await workbench.openFile('a.js');
    await workbench.command('Regexwright: Open Regex Tester');
    await tester.getByRole('status').getByText('matches').waitFor();
    for (const [name, text] of Object.entries(TEXTS)) {
      await workbench.openFile(name);
      await tester.getByRole('button', { name: 'From file' }).click();
      await workbench.choose(name, name);
      const matches = `${(text.length / LINE.length).toLocaleString('en-US')} matches`;
      await tester.getByRole('status').getByText(matches).waitFor();
      const times = await keystrokeTimes(workbench, 11);
      report(
        `keystroke to marks, ${text.length / 1000} KB, ${matches}`,
        `median ${percentile(times, 0.5).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms`,
      );
    }
  } finally {
    await workbench.close();
  }
}
