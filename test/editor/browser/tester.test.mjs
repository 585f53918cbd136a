import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { openWorkbench } from '../../../scripts/vscode/workbench.mjs';
import { describeInEditor } from '../embedded.mjs';
import { keepPictureOfFailure, temporaryWorkspace } from '../suite.mjs';
import { testerPage } from './tester-page.mjs';

const FILES = {
  'a.js': `s.replace(/(?<digit>\\d)(x)?/g, '<$1>');\nconst word = new RegExp('^[a-z]+$');\nconst slow = /^(a+)+$/;\n`,
  'large.txt': 'a line of fifty characters with one number: 12345\n'.repeat(100_000),
};

describeInEditor('the tester', () => {
  let folder, workbench, page, tester;
  const { box, button, tab, status, shows, sourceHas, close } = testerPage(() => workbench);
  const rows = () =>
    tester
      .locator('tbody tr[aria-rowindex]')
      .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent).join(' ')));
  const enter = async (literal, text) => {
    await box('Pattern').fill(literal);
    await box('Test text').fill(text);
  };

  before(async () => {
    folder = temporaryWorkspace(FILES);
    fs.mkdirSync(path.join(folder, 'old'));
    fs.writeFileSync(path.join(folder, 'old', 'lines.js'), 'use(/one/);\nuse(/two/);\nuse(/three/);\n');
    workbench = await openWorkbench(folder, { viewport: { width: 1500, height: 900 } });
    ({ page, tester } = workbench);
    await workbench.openFile('a.js');
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, page);
  });
  after(() => workbench?.close());

  it('opens from the hover, with lines that match', async () => {
    await workbench.moveCursor(1, 14);
    await workbench.clickInHover('Open in the tester');
    await status(/\d match/);
    assert.equal(await box('Pattern').textContent(), '(?<digit>\\d)(x)?');
  });

  it('Matches: marks and lists them, and keeps markup as text', async () => {
    await box('Test text').fill('<img src=x>1x 2');
    await status('2 matches');
    assert.deepEqual(await rows(), ['1 11 "1x" "1" "x"', '2 14 "2" "2" undefined']);
    assert.deepEqual(await box('Test text').locator('.group-1').allTextContents(), ['1', '2']);
    assert.equal(await tester.locator('img[src=x]').count(), 0);
  });

  it('Replace: is filled in from the call, and is live', async () => {
    await tab('Replace');
    await box('Result').getByText('<img src=x><1> <2>').waitFor();
    await box('Replacement').fill('$<digit>$&');
    await box('Result').getByText('<img src=x>11x 22').waitFor();
  });

  it('Split: lists the parts, and is reached by keyboard', async () => {
    await tester.getByRole('tab', { name: 'Replace' }).press('ArrowRight');
    await shows('7 parts');
    assert.deepEqual((await rows()).slice(3), ['3 " "', '4 "2"', '5 undefined', '6 ""']);
  });

  it('Replace and Split: say where a toggle makes them differ from the code', async () => {
    await box('Test text').fill('1\n2');
    await shows('Unlike code, this takes each line on its own');
    await tab('Replace');
    await box('Replacement').fill('<$`>');
    await button('Run as code does').click();
    await box('Result').getByText('<1', { exact: true }).waitFor();
    await button('Each line on its own').click();
  });

  it('Diagram: lights a part in the pattern and the explanation, and is saved', async () => {
    await tab('Diagram');
    await tester.locator('.part.set').hover();
    assert.equal(await box('Pattern').locator('.lit').textContent(), '\\d');
    assert.match(await tester.locator('.explanation .lit').textContent(), /a digit/);
    await button('Save as SVG').click();
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await shows('Saved as regex.svg');
    assert.match(fs.readFileSync(path.join(folder, 'regex.svg'), 'utf8'), /^<svg xmlns=[^]*>digit</);
  });

  it('says what a change would break, and applies it only when told to', async () => {
    await box('Pattern').fill('/(y)(?<digit>\\d)(x)?/g');
    await tab('Replace');
    await box('Replacement').fill('<$1>');
    await button('Apply to source').click();
    await shows('it reads group 1, which would become group 2');
    await button('Apply anyway').click();
    await sourceHas("s.replace(/(y)(?<digit>\\d)(x)?/g, '<$1>')");
  });

  it('follows the cursor, and applies a change as one step to undo', async () => {
    await workbench.moveCursor(2, 28);
    await box('Pattern').getByText('[a-z]').waitFor();
    await box('Pattern').fill("/^\\w'+$/i");
    await button('Apply to source').dblclick();
    await shows('Written to');
    await sourceHas("new RegExp('^\\\\w\\'+$', 'i')");
    await workbench.moveCursor(4, 1);
    assert.match(await tester.locator('.notice').textContent(), /^Written to/);
    await page.keyboard.press('ControlOrMeta+z');
    await sourceHas("new RegExp('^[a-z]+$');");
    await box('Pattern').getByText('[a-z]').waitFor();
    await tester.getByText('Written to').waitFor({ state: 'hidden' });
  });

  it('stays when pinned, and refuses to write over a regex that has changed', async () => {
    await workbench.moveCursor(2, 28);
    await box('Pattern').getByText('[a-z]').waitFor();
    await box('Test text').fill('for the word');
    await button('Pin').click();
    await workbench.moveCursor(2, 27);
    await page.keyboard.type('x');
    await box('Pattern').fill('other');
    await button('Apply to source').click();
    await shows('has changed since the tester took it');
    await button('Pin').click();
  });

  it('stops a runaway match with the reason and the repair, and goes on', async () => {
    await workbench.moveCursor(3, 17);
    await page.locator('.view-line', { hasText: 'slow' }).click({ button: 'right', position: { x: 140, y: 8 } });
    await page.getByRole('menuitem', { name: 'Open Regex Tester' }).click({ delay: 200 });
    await shows('exponential time');
    await box('Test text').fill(`${'a'.repeat(50)}!`);
    await status('stopped');
    await button(/^Rewrite as/).waitFor();
    assert.equal(await tester.getByText('exponential').count(), 1);
    await box('Result').getByText('No result: the run was stopped.').waitFor();
    await box('Test text').fill('aa!');
    await status('No match');
  });

  it('Debug: says how far it got, steps both ways, and plots the growth', async () => {
    await tab('Debug');
    await shows(/as far as index 2.*expected "a" or the end of the text, but found "!"/);
    await button('Step forward').click();
    await shows('At index 0: a matches "a".');
    await button('Step back').click();
    await shows('At index 0: ^ holds.');
    await shows('Most went to');
    await tester.getByRole('img', { name: /Growth of the steps/ }).waitFor();
  });

  it('Examples: pass and fail live, are saved as comments, and are copied as tests', async () => {
    await tab('Examples');
    await box('Must match: new example').fill('aaa');
    await page.keyboard.press('Enter');
    assert.equal(await tester.locator('textarea:focus').getAttribute('aria-label'), 'Must match: new example');
    await box('Must not match: new example').fill('a');
    await shows('1 of 2 pass');
    await box('Must not match 1').fill('b');
    await shows('2 of 2 pass');
    await button('Save to source').click();
    await sourceHas('// regex-rejects: "b"');
    await button('Copy as tests').click();
    await shows('Copied');
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), /"aaa",[^]*toBe\(true\)/);
  });

  it('shows an error at its place, and empty matches', async () => {
    await tab('Matches');
    await box('Pattern').fill('a(b');
    await shows('never closed');
    assert.equal(await box('Pattern').locator('.problem').textContent(), '(');
    await enter('/x*/gu', '😀');
    await status('2 matches');
    assert.equal(await box('Test text').locator('.empty-match').count(), 2);
  });

  it('says where a pattern matches only across lines, and leaves the toggle to the user', async () => {
    await enter('/a\\nb/', 'a\nb');
    await status('No match');
    await button('Test the text whole').click();
    await status('1 match');
    await button('Each line on its own').click();
  });

  it('loads a pattern of the library, with its examples', async () => {
    await button('Library').click();
    await workbench.choose('semantic', 'Semantic version');
    await tab('Examples');
    await shows('7 of 7 pass');
    await tab('Matches');
  });

  it('takes the selection, and a file of 5 MB', async () => {
    await workbench.moveCursor(1, 1);
    await page.keyboard.press('Shift+End');
    await button('From selection').click();
    await box('Test text').getByText('s.replace(').waitFor();
    await box('Pattern').fill('/\\d+/g');
    await button('From file').click();
    await workbench.choose('large', 'large.txt');
    await status('100,000 matches');
    assert((await tester.locator('.match, tbody tr').count()) < 500);
  });

  it('keeps pattern and text when hidden, and when the window is reloaded', async () => {
    await box('Test text').press('ControlOrMeta+a');
    await page.keyboard.type('kept 1');
    await status('1 match');
    await workbench.command('File: New Untitled Text File');
    await page.getByRole('tab', { name: 'Regex Tester' }).click();
    await box('Test text').getByText('kept').waitFor();
    await Promise.all([page.waitForEvent('load', { timeout: 60_000 }), workbench.command('Developer: Reload Window')]);
    await box('Test text').getByText('kept').waitFor({ timeout: 60_000 });
    await status('1 match');
  });

  it('offers the work of a closed panel to the next', async () => {
    await close();
    await workbench.command('Regexwright: Open Regex Tester');
    await button('Bring it back').click();
    await box('Test text').getByText('kept').waitFor();
    await status('1 match');
  });

  it('still has the text that another regex had before the reload', async () => {
    await workbench.openFile('a.js');
    await workbench.moveCursor(2, 28);
    await box('Test text').getByText('for the word').waitFor();
  });

  describe('with three regexes on three lines', () => {
    const row = (name) => page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
    const goTo = async (pattern, x = 50) => {
      await page.locator('.view-line', { hasText: `use(/${pattern}/)` }).click({ position: { x, y: 8 } });
      await box('Pattern').getByText(pattern).waitFor();
    };
    const hasText = async (pattern, x) => {
      await goTo(pattern, x);
      await box('Test text').getByText(`for ${pattern}`).waitFor();
    };
    const rename = async (name, newName) => {
      await workbench.focusEditor();
      await row(name).click();
      await page.keyboard.press('F2');
      await page.locator('.explorer-folders-view input').fill(newName);
      await page.keyboard.press('Enter');
      await row(newName).waitFor();
    };

    it('leaves each its text when the first line is cut and pasted at the end', async () => {
      await row('old').click();
      await workbench.openFile('lines.js');
      for (const pattern of ['three', 'two', 'one']) {
        await goTo(pattern);
        await box('Test text').fill(`for ${pattern}`);
      }
      await goTo('one');
      await page.keyboard.press('ControlOrMeta+x');
      await hasText('two');
      await page.keyboard.press('ControlOrMeta+End');
      await page.keyboard.press('ControlOrMeta+v');
      await hasText('one');
      await page.keyboard.press('ControlOrMeta+s');
    });

    it('follows the rename of the file and of its folder, and applies a draft there', async () => {
      await box('Pattern').fill('ones');
      await rename('lines.js', 'moved.js');
      await shows('moved.js:3');
      await rename('old', 'new');
      await page.locator('.monaco-editor[data-uri$="/new/moved.js"]').waitFor();
      await hasText('three');
      await button('Bring it back').click();
      await box('Test text').filter({ hasText: 'for one' }).waitFor();
      await button('Apply to source').click();
      await sourceHas('use(/ones/)');
    });

    it('sets suggested examples aside, and has them and the newest texts after the browser is reloaded', async () => {
      await box('Test text').fill('the newest');
      await tab('Examples');
      await button('Suggest').click();
      await hasText('two');
      // Unlike the command, this gives VS Code no time to save the page's state.
      await page.reload();
      await box('Test text').filter({ hasText: 'for two' }).waitFor({ timeout: 60_000 });
      await button('Bring it back').click();
      await box('Test text').filter({ hasText: 'the newest' }).waitFor();
      assert.equal(await box('Must match 1').inputValue(), 'ones');
      await workbench.focusEditor();
      await workbench.pick('new/moved.js', 'moved.js');
      // The cursor may have been restored to where it was clicked before, and must move.
      await hasText('three', 68);
    });
  });
});
