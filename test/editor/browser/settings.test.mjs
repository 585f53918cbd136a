import { describeInEditor } from '../embedded.mjs';
import { sharedWindow } from '../shared-window.mjs';
import { keepPictureOfFailure } from '../suite.mjs';

describeInEditor('Settings', () => {
  let workbench, page;
  const setting = () => page.locator('.setting-item-contents[data-key="regexwright.level.nested-quantifier"]');
  const search = async (words) => {
    await page.locator('.settings-header .suggest-input-container').click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.insertText(words);
  };

  before(async () => {
    ({ workbench } = await sharedWindow({ 'slow.js': 'x = /^(?:a+)+$/;' }));
    ({ page } = workbench);
    await workbench.openFile('slow.js');
    await page.locator('.squiggly-warning').first().waitFor();
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, page);
  });
  // Settings is a dialog, which would be in the next suite's way.
  after(() => page?.getByRole('button', { name: /^Close Modal Editor/ }).click());

  it('finds a rule by its id and by its words, and sets its level', async () => {
    const choose = async (level) => {
      await setting().locator('select').click();
      await page.locator('.monaco-select-box-dropdown-container .option-text', { hasText: level }).click();
    };
    await workbench.command('Preferences: Open Settings (UI)');
    await search('nested-quantifier');
    await setting().waitFor();
    await search('regexwright unescaped dot');
    await page.locator('[data-key="regexwright.level.unescaped-dot"]').waitFor();
    await search('nested quantifier');
    await choose('error');
    await page.locator('.squiggly-error').first().waitFor({ state: 'attached' });
    await choose('default');
    await page.locator('.squiggly-warning').first().waitFor({ state: 'attached' });
  });
});
