import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { openWorkbench } from '../../../scripts/vscode/workbench.mjs';
import { describeInEditor } from '../embedded.mjs';
import { keepPictureOfFailure, temporaryWorkspace } from '../suite.mjs';

describeInEditor('an untrusted workspace with two roots', () => {
  let workbench;
  let page;
  let roots;
  const problemsIn = (name) => page.locator('.markers-panel .monaco-list-row', { hasText: name });
  const write = (name, text) => fs.writeFileSync(path.join(roots[1], name), text);
  const lines = (name) => page.locator(`.monaco-editor[data-uri$="/${name}"] .view-line`);

  before(async () => {
    const code = '/^(a+)+$/;\nnew RegExp("\\d");\n';
    roots = ['nested-quantifier', 'lost-backslash'].map((rule, index) =>
      temporaryWorkspace({ [`${index}.js`]: code, 'regexwright.json': JSON.stringify({ rules: { [rule]: 'off' } }) }),
    );
    const file = 'both.code-workspace';
    const folder = temporaryWorkspace({ [file]: JSON.stringify({ folders: roots.map((root) => ({ path: root })) }) });
    const settings = { 'security.workspace.trust.startupPrompt': 'never', 'files.autoSave': 'off' };
    workbench = await openWorkbench(path.join(folder, file), {
      trust: true,
      settings,
      viewport: { width: 1280, height: 720 },
    });
    ({ page } = workbench);
    await page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, page);
  });
  after(() => workbench?.close());

  it('is checked, each root by its own project file', async () => {
    await workbench.command('Regexwright: Check Workspace');
    await page.getByText('Regexwright checked').first().waitFor();
    await workbench.command('View: Focus Problems');
    const rules = page.locator('.markers-panel .marker-code');
    await rules.nth(1).waitFor();
    assert.deepEqual((await rules.allTextContents()).sort(), ['lost-backslash', 'nested-quantifier']);
  });

  it('keeps the entries of a file in the list while it is opened and closed', async () => {
    await page.locator('.markers-panel').evaluate((panel) => {
      const count = () => panel.querySelectorAll('.marker-code').length;
      window.fewest = count();
      new MutationObserver(() => (window.fewest = Math.min(window.fewest, count()))).observe(panel, {
        childList: true,
        subtree: true,
      });
    });
    await problemsIn('nested-quantifier').locator('.marker-icon').dblclick();
    await lines('1.js').first().waitFor();
    // An unsaved finding shows when the open file has been checked, and when the saved one has taken over again.
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText('/[A-z]/;');
    await problemsIn('suspicious-class').waitFor();
    await workbench.command('View: Revert and Close Editor');
    await problemsIn('suspicious-class').waitFor({ state: 'detached' });
    await problemsIn('nested-quantifier').waitFor();
    assert.equal(await page.evaluate(() => window.fewest), 2);
  });

  it('follows closed files that are written, mended and deleted, and a rule that is turned off', async () => {
    for (const name of ['mended.js', 'deleted.js']) write(name, '/[A-z]/;');
    await problemsIn('mended.js').waitFor();
    write('mended.js', '/[A-Z]/;');
    await problemsIn('mended.js').waitFor({ state: 'detached' });
    await problemsIn('deleted.js').waitFor();
    fs.rmSync(path.join(roots[1], 'deleted.js'));
    await problemsIn('deleted.js').waitFor({ state: 'detached' });
    write('regexwright.json', JSON.stringify({ rules: { 'nested-quantifier': 'off' } }));
    await problemsIn('nested-quantifier').waitFor({ state: 'detached' });
  });

  it('writes a disable comment above an ESLint directive', async () => {
    write('linted.js', '// eslint-disable-next-line no-var\nvar letter = /[A-z]/;\n');
    await problemsIn('suspicious-class').locator('.marker-message').first().dblclick();
    await page.locator('.monaco-editor .codicon-light-bulb, .monaco-editor [class*="lightbulb"]').first().click();
    await page.locator('.action-widget').getByText('Disable suspicious-class').waitFor();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await problemsIn('suspicious-class').waitFor({ state: 'detached' });
    await lines('linted.js').getByText('regexwright-disable').waitFor();
    const tops = await Promise.all(
      ['regexwright-disable', 'eslint-disable'].map((text) => lines('linted.js').getByText(text).boundingBox()),
    );
    assert.ok(tops[0].y < tops[1].y);
  });

  it('inserts a pattern that the browser runs into an empty attribute', async () => {
    write('form.html', '<input pattern="">');
    await workbench.openFile('form.html');
    await workbench.moveCursor(1, 17);
    await workbench.command('Regexwright: Insert Pattern');
    await page.getByPlaceholder('Search by name').fill('email');
    await page.locator('.quick-input-list [data-index="0"]').getByText('Email address').waitFor();
    await page.keyboard.press('Enter');
    const html = await lines('form.html').filter({ hasText: '@' }).textContent();
    const verdicts = await page.evaluate((pattern) => {
      const input = Object.assign(document.createElement('input'), { pattern });
      return ['ada@example.com', 'ada@example'].map((value) => Object.assign(input, { value }).checkValidity());
    }, html.split('"')[1]);
    assert.deepEqual(verdicts, [true, false]);
  });
});
