import assert from 'node:assert/strict';
import { describeInEditor } from '../embedded.mjs';
import { sharedWindow } from '../shared-window.mjs';
import { keepPictureOfFailure } from '../suite.mjs';
import { testerPage } from './tester-page.mjs';

describeInEditor("the hover's examples", () => {
  let workbench;
  const { box, status, close } = testerPage(() => workbench);

  before(async () => {
    ({ workbench } = await sharedWindow({
      'a.js': "const RESULT = /^build (\\d+) (\\w+)$/;\nRESULT.exec('build 1 passed');\n",
    }));
    await workbench.openFile('a.js');
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, workbench.page);
  });

  it("lead with the user's text from the tester", async () => {
    await workbench.moveCursor(1, 20);
    await workbench.clickInHover('Open in the tester');
    await status(/\d match/);
    await box('Test text').fill('build <b>\nbuild 2291 flaked');
    await status('1 match');
    await close();
    await workbench.focusEditor();
    await workbench.moveCursor(1, 20);
    await workbench.showHover('Worst case');
    const text = await workbench.hover.textContent();
    assert.match(text, /Example: build 2291 flaked → #1 2291, #2 flaked/);
    assert.match(text, /Also matches: build 1 passed/);
    assert.match(text, /Near misses: build <b>/);
  });
});
