// Takes the pictures of the README and the walkthrough, from the installed extension in real VS Code.
// The window is a laptop's, and the editor's settings are the defaults. An argument names another folder for them.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import UPNG from 'upng-js';
import { ROOT } from './vscode/server.mjs';
import { openWorkbench } from './vscode/workbench.mjs';

const FILES = {
  'release.js': String.raw`const RELEASE = /^v(?<major>\d+)\.(?<minor>\d+)(?:-(alpha|beta|rc))?$/i;

export const seriesOf = (tag) => tag.replace(RELEASE, '$<major>.x');
`,
  'title.js': String.raw`const TITLE = /^(?:\w+\s?)+$/;

export const isTitle = (text) => TITLE.test(text);
`,
  'dates.py': String.raw`import re

DATE = re.compile(r"""
    (?P<year>\d{4})
    -(?P<month>0[1-9]|1[0-2])
    (?:-(?P<day>\d\d))?  # optional
""", re.VERBOSE)


def dates_in(text):
    return DATE.findall(text)
`,
  'signup.js': String.raw`const EMAIL = /^[a-z0-9._]+@[a-z0-9-]+\.[a-z]{2,3}$/i;

export const isEmail = (text) => EMAIL.test(text);
`,
  'form.js': 'const ADDRESS = ;\n',
};
const VIEWPORT = { width: 1280, height: 720 };
const OUTPUT = path.resolve(process.argv[2] ?? path.join(ROOT, 'media/screenshots'));

const folder = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'regexwright-')), 'project');
fs.mkdirSync(folder);
fs.mkdirSync(OUTPUT, { recursive: true });
for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(folder, name), text);
const workbench = await openWorkbench(folder, { viewport: VIEWPORT });
const { page, tester } = workbench;

/** The extension carries the pictures, and a palette of 256 colours takes off more than half of their size. */
function write(name, png) {
  const image = UPNG.decode(png);
  const smaller = UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 256);
  fs.writeFileSync(path.join(OUTPUT, `${name}.png`), Buffer.from(smaller));
}

/** The editor area, or its top left corner. */
async function save(name, size) {
  await page.waitForTimeout(1000);
  const clip = { ...(await page.locator('.part.editor').boundingBox()), ...size };
  write(name, await page.screenshot({ clip }));
}

async function openAt(name, line, column) {
  await workbench.command('View: Close All Editors');
  await workbench.openFile(name);
  await workbench.moveCursor(line, column);
}

try {
  await openAt('release.js', 1, 30);
  await workbench.showHover('Worst case');
  await save('hover', { height: 360 });

  await openAt('title.js', 1, 21);
  await page.locator('.squiggly-warning').first().waitFor();
  await workbench.command('View: Focus Problems');
  await workbench.moveCursor(1, 21);
  await page.keyboard.press('ControlOrMeta+.');
  await page.locator('.action-widget').getByText('Rewrite').first().waitFor();
  // Down to the foot of the Problems panel, which has the warning's text.
  await save('quick-fix', { height: 650 });
  await page.keyboard.press('Escape');
  await workbench.command('View: Toggle Panel Visibility');

  await openAt('form.js', 1, 17);
  await workbench.command('Regexwright: Insert Pattern');
  await page.locator('.quick-input-list').getByText('Email').first().waitFor();
  await page.keyboard.type('date');
  await page.waitForTimeout(1000);
  write('library', await page.locator('.quick-input-widget').screenshot());
  await page.keyboard.press('Escape');

  await openAt('release.js', 1, 30);
  await workbench.command('Regexwright: Open Regex Tester');
  await tester.getByRole('status').getByText(/match/).waitFor();
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await page.mouse.move(300, 500);
  await save('tester');
  await workbench.command('View: Toggle Maximize Editor Group');
  await tester.getByRole('tab', { name: 'Diagram' }).click();
  await tester.locator('.part.set').first().hover();
  await save('diagram');

  await tester.getByRole('textbox', { name: 'Pattern' }).fill(String.raw`/^(?:\w+\s?)+$/`);
  await tester.getByRole('button', { name: 'Dismiss' }).click();
  await tester.getByRole('textbox', { name: 'Test text' }).fill('regex wright!');
  await tester.getByRole('tab', { name: 'Debug' }).click();
  await tester.getByRole('slider', { name: 'Step' }).fill('24');
  await save('debug');

  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await openAt('dates.py', 4, 10);
  await workbench.command('Regexwright: Open Regex Tester');
  await tester.getByRole('textbox', { name: 'Pattern' }).getByText('optional').waitFor();
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await tester.getByRole('button', { name: 'Discard it' }).click();
  await tester.getByRole('tab', { name: 'Matches' }).click();
  await tester.getByRole('textbox', { name: 'Test text' }).fill('Opened 2025-03-14, due 2025-06.\nNot a date: 2025-13');
  await page.mouse.move(300, 500);
  await save('python');

  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await openAt('signup.js', 1, 20);
  await workbench.clickInHover('Review edge cases');
  const cases = tester.getByRole('list', { name: 'Edge cases' }).getByRole('listitem');
  await cases.filter({ hasText: 'a plus' }).getByRole('button', { name: 'should match' }).click();
  await tester.getByRole('list', { name: 'Suggested patterns' }).getByRole('button').first().waitFor();
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await page.mouse.move(300, 500);
  await save('edge-cases');
} finally {
  await workbench.close();
}
