// What only real key presses and clicks can show: how the extension gets on with VS Code's own features.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { describeInEditor } from '../embedded.mjs';
import { sharedWindow } from '../shared-window.mjs';
import { keepPictureOfFailure } from '../suite.mjs';

const NUMBERED = String.raw`const pair = new RegExp('(\\w+)=(\\w+);\\1');
function read(s) {
  const [, key, value] = pair.exec(s) ?? [];
  return [key, value, s.replace(pair, '$2 $1 $$ }')];
}
`;

const LINK = String.raw`/^https?:\/\/(?<host>[\w.-]+)(?::(?<port>\d{1,5}))?(?<path>\/[\w./-]*)?$/`;

const SEVERAL_FILES = {
  'clock.js': String.raw`export const TIME = /(\d\d):(\d\d)/;`,
  'show.js':
    "import { TIME } from './clock.js';\nconst [, hour, minute] = TIME.exec('12:30');\nconsole.log(hour, minute);",
  'parse.js': String.raw`export const parse = (s) => /(?<key>\w+)=/.exec(s).groups;`,
};

describeInEditor('editing', () => {
  let workbench;
  let page;
  let folder;
  const lineWith = (text) => page.locator('.view-line', { hasText: text }).first().waitFor();
  const onDisk = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const rename = async (line, column, name) => {
    await workbench.moveCursor(line, column);
    await page.keyboard.press('F2');
    await page.locator('.rename-box input').fill(name);
    await page.keyboard.press('Enter');
  };

  before(async () => {
    const files = {
      'a.ts': 'const m = /(?<y>\\d+)/.exec("1");\nm?.groups?.y;\nnew RegExp("(a+)+$");\nconst wrong: string = 1;\n',
      'slow.js': 'export const slow = /^(?:a+)+$/;',
      'names.js': NUMBERED,
      'split.js': `export function read(s) {\n\t  return ${LINK}.exec(s);\n}\n`,
      ...SEVERAL_FILES,
    };
    ({ workbench, folder } = await sharedWindow(files));
    ({ page } = workbench);
    await workbench.openFile('a.ts');
    // TypeScript's own providers are there once it has marked the last line.
    await page.locator('.squiggly-error').first().waitFor({ timeout: 60_000 });
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, page);
  });

  it('renames a group with F2, from the pattern and from a use', async () => {
    await rename(1, 15, 'year');
    await lineWith('m?.groups?.year;');
    await rename(2, 13, 'digits');
    await lineWith('(?<digits>');
  });

  it('leaves a variable to TypeScript', async () => {
    await rename(1, 7, 'found');
    await lineWith('found?.groups?.digits;');
  });

  it('colours the pattern in a constructor string', async () => {
    const classes = await page
      .locator('.view-line', { hasText: 'RegExp' })
      .locator('span > span')
      .evaluateAll((spans) => spans.map((span) => [span.textContent, span.className]));
    const colourOf = (text) => classes.find(([content]) => content.includes(text))[1].split(' ')[0];
    assert.notEqual(colourOf('+'), colourOf('a'));
  });

  it('inserts a pattern from the picker, and completes inside it', async () => {
    await workbench.moveCursor(5, 1);
    await workbench.command('Regexwright: Insert Pattern');
    await page.getByPlaceholder('Search by name').waitFor();
    await workbench.choose('postal', 'US ZIP code');
    await page.getByPlaceholder('What should it do?').waitFor();
    await workbench.choose('', 'Check a whole value');
    await lineWith('/^\\d{5}(?:-\\d{4})?$/');
    await workbench.moveCursor(5, 3);
    await page.keyboard.type('\\');
    await page.locator('.suggest-widget').getByText('a whitespace character').first().click();
    await lineWith('/^\\s\\d{5}');
  });

  it('suggests a snippet after rx-, and not for a word that resembles one', async () => {
    const suggestion = page.locator('.suggest-widget.visible .monaco-list-row', { hasText: 'rx-email' });
    await page.keyboard.press('End');
    await page.keyboard.type(';\nconst emails = 1;\nemail', { delay: 30 });
    await page.locator('.suggest-widget.visible .monaco-list-row', { hasText: 'emails' }).waitFor();
    assert.equal(await suggestion.count(), 0);
    await page.keyboard.type('s;\nconst pattern = rx-email', { delay: 30 });
    await suggestion.first().waitFor();
    await page.keyboard.press('Enter');
    await lineWith('/^[^\\s@]+@');
  });

  it("leads from a diagnostic to its rule's help", async () => {
    // In a file of its own: TypeScript's errors for half-typed text stay for a while, and F8 would stop at them.
    await workbench.openFile('slow.js');
    await page.locator('[data-uri$="/slow.js"] .squiggly-warning').waitFor();
    await page.keyboard.press('F8');
    await page.locator('.marker-widget').getByText('nested-quantifier').click();
    const preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await preview.getByRole('heading', { name: 'nested-quantifier' }).waitFor();
  });

  describe('naming groups', () => {
    const editor = () => page.locator('.monaco-editor[data-uri$="/names.js"]');
    const textIs = (expected) =>
      page.waitForFunction((text) => {
        const lines = [...globalThis.document.querySelectorAll('[data-uri$="/names.js"] .view-line')];
        lines.sort((a, b) => a.offsetTop - b.offsetTop);
        return lines.map((line) => line.textContent.replaceAll('\u00a0', ' ')).join('\n') === text;
      }, expected);
    const named = (first, keys) =>
      NUMBERED.replace('(\\\\w+)=(', `(?<${first}>\\\\w+)=(?<value>`)
        .replace('\\1', `\\k<${first}>`)
        .replace('[, key, value] = pair.exec(s) ?? []', `{ ${keys} } = pair.exec(s)?.groups ?? {}`)
        .replace('$2 $1', () => `$<value> $<${first}>`);
    const nameGroups = async (line = 1, column = 28) => {
      await workbench.moveCursor(line, column);
      await workbench.chooseAction('Control+.', 'Name the capture groups');
      await editor().locator('.snippet-placeholder').first().waitFor();
    };

    before(() => workbench.openFile('names.js'));

    it('is one step to undo', async () => {
      await nameGroups();
      await textIs(named('key', 'key: key, value: value'));
      await page.keyboard.press('Control+z');
      await textIs(NUMBERED);
    });

    it('leaves linked tab stops, and then shortens the keys that were kept', async () => {
      await nameGroups();
      await page.keyboard.type('field');
      await textIs(named('field', 'field: key, value: value'));
      await page.keyboard.press('Tab');
      await page.keyboard.press('Escape');
      await textIs(named('field', 'field: key, value'));
    });

    it("shortens a key that was given its variable's name", async () => {
      await workbench.moveCursor(6, 1);
      await page.keyboard.insertText('const [, h, m] = /^(\\d\\d):(\\d\\d)/.exec(time);\n');
      await nameGroups(6, 20);
      await page.keyboard.type('h');
      await lineWith('const { h: h, minute: m } =');
      await page.keyboard.press('Tab');
      await page.keyboard.press('Escape');
      await lineWith('const { h, minute: m } =');
    });

    it('names one group with F2', async () => {
      await workbench.moveCursor(7, 1);
      await page.keyboard.insertText('/(a)(b)/.exec(s)[2];');
      await rename(7, 6, 'last');
      await lineWith('/(a)(?<last>b)/.exec(s).groups.last;');
    });
  });

  it('splits a regex with its names as tab stops, and keeps an indentation of tabs and spaces', async () => {
    await workbench.openFile('split.js');
    await workbench.moveCursor(2, 16);
    await workbench.chooseAction('Control+Shift+R', 'Split into named parts');
    await page.locator('[data-uri$="/split.js"] .snippet-placeholder').first().waitFor();
    await page.keyboard.type('PORT');
    await lineWith('(?:${PORT})');
    await page.keyboard.press('Control+s');
    while (!onDisk('split.js').includes('${PORT}')) await pause(50);
    assert.match(onDisk('split.js'), /^\t {2}const PORT = .*\n\t {2}const pathPattern = .*\n\t {2}return new RegExp/m);
  });

  describe('in several files', () => {
    const prompt = () => page.locator('.quick-input-widget');
    const startNaming = async () => {
      await workbench.moveCursor(1, 24);
      await workbench.chooseAction('Control+Shift+R', 'Name the capture groups (also in 1 other file)');
      await prompt()
        .getByText(String.raw`Name group 1 (1/2): (\d\d)`)
        .waitFor();
    };

    before(() => workbench.openFile('clock.js'));

    it('asks for each name, and changes nothing where that is cancelled', async () => {
      await startNaming();
      await prompt().getByText('also in show.js').waitFor();
      await page.keyboard.press('Enter');
      await prompt().getByText('Name group 2').waitFor();
      await prompt().locator('input[type=text]').fill('hour');
      await prompt().getByText('Another group is already named "hour"').waitFor();
      await page.keyboard.press('Escape');
      await prompt().waitFor({ state: 'hidden' });
      await lineWith(SEVERAL_FILES['clock.js']);
    });

    it('gives the typed names to the regex and to its importer', async () => {
      await startNaming();
      await page.keyboard.type('hh');
      await page.keyboard.press('Enter');
      await prompt().getByText('Name group 2').waitFor();
      await page.keyboard.press('Enter');
      await lineWith(String.raw`/(?<hh>\d\d):(?<minute>\d\d)/`);
      while (['clock.js', 'show.js'].some((name) => onDisk(name) === SEVERAL_FILES[name])) await pause(50);
      assert.match(onDisk('show.js'), /const \{ hh: hour, minute \} = TIME\.exec\('12:30'\)\.groups;/);
    });

    it('warns at the regex of a name that a closed importer still reads, and mends the importer', async () => {
      await workbench.moveCursor(1, 26);
      await page.keyboard.press('Delete');
      await page.locator('.squiggly-warning').first().waitFor();
      await page.keyboard.press('F8');
      await page.locator('.marker-widget').getByText('Line 2 of show.js reads the group "hh"').waitFor();
      await page.keyboard.press('Escape');
      await workbench.chooseAction('Control+.', 'Change to "h" in show.js');
      await page.locator('.squiggly-warning').waitFor({ state: 'hidden' });
    });

    it('asks before a rename that it cannot follow to its end', async () => {
      const dialog = page.locator('.monaco-dialog-box', { hasText: 'Uses past line 1 cannot be checked' });
      await workbench.openFile('parse.js');
      await rename(1, 34, 'name');
      await dialog.waitFor();
      await dialog.getByRole('button', { name: 'Cancel' }).click();
      await page.getByText('Nothing was renamed.').first().waitFor();
      await lineWith('(?<key>');
      await rename(1, 34, 'name');
      await dialog.getByRole('button', { name: 'Rename Anyway' }).click();
      await lineWith('(?<name>');
    });
  });
});
