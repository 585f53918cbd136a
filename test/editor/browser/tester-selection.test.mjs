// A selection in a file that no language of ours reads: from the command to Apply and undo.
import assert from 'node:assert/strict';
import { describeInEditor } from '../embedded.mjs';
import { sharedWindow } from '../shared-window.mjs';
import { keepPictureOfFailure } from '../suite.mjs';
import { testerPage } from './tester-page.mjs';

const STRING = String.raw`"^v\\d+$"`;

describeInEditor('a selection in the tester', () => {
  let workbench, page, tester;
  const { box, button, shows, sourceHas } = testerPage(() => workbench);

  before(async () => {
    ({ workbench } = await sharedWindow({ 'tags.rb': `TAG = ${STRING}\r\n` }));
    ({ page, tester } = workbench);
    await workbench.openFile('tags.rb');
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, page);
  });

  it('is written back as a string after an edit elsewhere, and undone in one step', async () => {
    await workbench.moveCursor(1, 7);
    await page.locator('.monaco-editor.focused[data-uri$="/tags.rb"]').waitFor();
    await page.keyboard.press('Shift+End');
    await page.locator('.statusbar').getByText(`(${STRING.length} selected)`).waitFor();
    await workbench.command('Open Regex Tester');
    await shows('tags.rb:1');
    assert.equal(await box('Pattern').textContent(), String.raw`^v\d+$`);
    await box('Pattern').fill(String.raw`^v\d+\.\d+$`);
    await tester.getByRole('combobox', { name: 'Dialect' }).selectOption('javascript');

    await workbench.moveCursor(1, 1);
    await page.keyboard.type('# Tags\nRELEASE_');
    await shows('tags.rb:2');
    await button('Apply to source').click();
    await sourceHas(String.raw`RELEASE_TAG = "^v\\d+\\.\\d+$"`);

    await box('Pattern').fill('^v');
    await workbench.focusEditor();
    await page.keyboard.press('ControlOrMeta+Z');
    await sourceHas(`RELEASE_TAG = ${STRING}`);
    await button('Apply to source').click();
    await shows('has changed since the tester took it');
  });
});
