import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describeInEditor } from '../embedded.mjs';
import { sharedWindow } from '../shared-window.mjs';
import { keepPictureOfFailure } from '../suite.mjs';
import { testerPage } from './tester-page.mjs';

describeInEditor("the hover's examples", () => {
  let workbench, folder;
  const { box, status, close } = testerPage(() => workbench);

  before(async () => {
    ({ workbench, folder } = await sharedWindow({
      'a.js': "const RESULT = /^build (\\d+) (\\w+)$/;\nRESULT.exec('build 1 passed');\n",
      'b.js': 'const ZIP = /^\\d{5}$/;\n',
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

  it('tell what has changed since the last commit, and lead to Compare', async () => {
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd: folder });
    git('init', '--quiet');
    git('add', 'b.js');
    git('commit', '--quiet', '--no-gpg-sign', '--message', 'First');
    fs.writeFileSync(path.join(folder, 'b.js'), 'const ZIP = /^\\d{5,6}$/;\n');
    await workbench.page.keyboard.press('Escape');
    await workbench.openFile('b.js');
    await workbench.moveCursor(1, 15);
    await workbench.clickInHover('Compare with the last commit');
    await workbench.tester.getByRole('group', { name: 'Now also accepts' }).getByText('123456').waitFor();
    await workbench.tester.getByText('The last commit has').waitFor();
    await workbench.tester.getByRole('tab', { name: 'Matches' }).click();
    await close();
  });
});
