import assert from 'node:assert/strict';
import { openWorkbench } from '../../../scripts/vscode/workbench.mjs';
import { temporaryWorkspace } from '../suite.mjs';

describe('the tester', () => {
  let workbench;
  before(async () => {
    workbench = await openWorkbench(temporaryWorkspace({ 'a.js': 'x = /(\\d)(x)?/g;' }));
    await workbench.openFile('a.js');
  });
  after(() => workbench?.close());

  it('opens from the hover, and matches', async () => {
    await workbench.moveCursor(1, 8);
    await workbench.showHover('Open in the tester');
    await workbench.hover.getByText('Open in the tester').click();
    await workbench.tester.getByRole('textbox', { name: 'Test text' }).fill('1 2');
    await workbench.tester.getByRole('status').getByText('2 matches').waitFor();
    assert.equal(await workbench.tester.locator('.match').count(), 2);
  });
});
