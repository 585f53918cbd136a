import assert from 'node:assert/strict';
import path from 'node:path';
import { openWorkbench } from '../../../scripts/vscode/workbench.mjs';
import { describeInEditor } from '../embedded.mjs';
import { keepPictureOfFailure, temporaryWorkspace } from '../suite.mjs';

describeInEditor('an untrusted workspace with two roots', () => {
  let workbench;
  let page;

  before(async () => {
    const code = '/^(a+)+$/;\nnew RegExp("\\d");\n';
    const roots = ['nested-quantifier', 'lost-backslash'].map((rule, index) =>
      temporaryWorkspace({ [`${index}.js`]: code, 'regexwright.json': JSON.stringify({ rules: { [rule]: 'off' } }) }),
    );
    const file = 'both.code-workspace';
    const folder = temporaryWorkspace({ [file]: JSON.stringify({ folders: roots.map((root) => ({ path: root })) }) });
    const settings = { 'security.workspace.trust.startupPrompt': 'never' };
    workbench = await openWorkbench(path.join(folder, file), { trust: true, settings });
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
});
