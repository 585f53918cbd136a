import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { openWorkbench } from '../../../scripts/vscode/workbench.mjs';
import { describeInEditor } from '../embedded.mjs';
import { keepPictureOfFailure, temporaryWorkspace } from '../suite.mjs';
import { testerPage } from './tester-page.mjs';

const FILES = {
  'a.js': String.raw`const LINE = /^(?<ip>[\d.]+) \S+ \S+ \[(?<time>[^\]]+)\] "(?<method>[A-Z]+) (?<path>\S+) HTTP\/[\d.]+" (?<status>\d{3}) (?<size>\d+|-)$/;
s.replace(LINE, '$<ip>');
export const TITLE = /^(?:\w+\s?)+$/;
const fresh = ;
`,
  'access.log': Array.from(
    { length: 300 },
    (_, index) => `192.0.2.${index % 250} - - [10/Oct/2024:13:55:36 +0000] "GET =/page/${index} HTTP/1.1" 200 ${index}`,
  )
    .toSpliced(200, 0, '192.0.2.9 - - "-" 408 -')
    .join('\n'),
};
const MIN_TEXT_HEIGHT = 140;
const HOVER_HEIGHT = 250;

describeInEditor('the tester beside code, in a window of 1280 by 720 with both side bars', () => {
  let folder, workbench, page, tester;
  const { box, button, tab, status, shows, sourceHas, menu, close } = testerPage(() => workbench);
  const boundsOf = (selector) =>
    tester
      .locator(selector)
      .first()
      .evaluate((each) => each.getBoundingClientRect().toJSON());
  const textHeight = async () => (await boundsOf('.text-section .cm-editor')).height;
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const groups = () => tester.getByRole('list', { name: 'Groups of the current match' });
  const goTo = async (line, column, text) => {
    await workbench.moveCursor(line, column);
    await box('Pattern').filter({ hasText: text }).waitFor();
  };

  before(async () => {
    folder = temporaryWorkspace(FILES);
    const settings = { 'workbench.secondarySideBar.defaultVisibility': 'visible', 'chat.disableAIFeatures': false };
    workbench = await openWorkbench(folder, { viewport: { width: 1280, height: 720 }, settings });
    ({ page, tester } = workbench);
    await workbench.openFile('a.js');
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, page);
  });
  after(() => workbench?.close());

  for (const [regex, line, column, first] of [
    ['a long regex', 1, 20, 'Whole text'],
    ['a regex with a warning', 3, 30, 'can split the same text'],
  ])
    it(`has its link in sight in the hover of ${regex}, with the summary and the worst case`, async () => {
      await workbench.moveCursor(line, column);
      // Findings that arrive late close the hover, so it is measured within the retries.
      await workbench.showHover(new RegExp(`${first}[^]*Worst case`), async () => {
        const { y: top } = await workbench.hover.boundingBox({ timeout: 2500 });
        for (const text of [first, 'Whole text', 'Worst case', 'Open in the tester']) {
          const { y, height } = await workbench.hover.getByText(text).boundingBox({ timeout: 2500 });
          assert(y >= top && y + height <= top + HOVER_HEIGHT, `${text} ends at ${y + height - top} px`);
        }
      });
      await page.keyboard.press('Escape');
    });

  it('opens with the focus in the text, and pasted lines leave the toggle alone', async () => {
    await workbench.moveCursor(1, 20);
    await workbench.command('Regexwright: Open Regex Tester');
    await status(/\d match/);
    await box('Test text').and(tester.locator(':focus')).waitFor();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(FILES['access.log'].split('\n', 5).join('\n'));
    await status('5 matches');
    assert.equal(await button('Each line on its own').getAttribute('aria-pressed'), 'true');
  });

  it('takes a file that is not open, and has its text and all groups of a match in sight', async () => {
    await button('From file').click();
    await workbench.choose('access', 'access.log');
    await status('300 matches');
    const main = await boundsOf('main');
    assert(main.width < 330);
    assert((await textHeight()) > MIN_TEXT_HEIGHT + 10);
    assert((await boundsOf('.groups li:last-child')).bottom <= main.bottom);
    await tester.locator('.cm-lineNumbers').getByText('2', { exact: true }).waitFor();
    await button('Next match').click();
    await groups().getByText('"192.0.2.1"').waitFor();
  });

  it('gives the text its least height on every tab, and never scrolls as a whole', async () => {
    assert((await boundsOf('[role=tablist]')).height < 50, 'The tabs take more than two rows.');
    for (const each of (await tester.getByRole('tab').all()).toReversed()) {
      await each.click();
      assert((await textHeight()) >= MIN_TEXT_HEIGHT);
      const overflow = (main) => [main.scrollWidth - main.clientWidth, main.scrollHeight - main.clientHeight];
      assert.deepEqual(await tester.locator('main').evaluate(overflow), [0, 0]);
    }
  });

  it('has room for the buttons around the pattern', async () => {
    const rows = tester.locator('.pattern-section > .row');
    const overflows = await rows.evaluateAll((all) => all.map((row) => row.scrollWidth - row.clientWidth));
    assert.equal(Math.max(...overflows), 0);
  });

  it('explains a match and a token that are pointed at', async () => {
    await box('Test text').locator('.current .group-2').hover();
    await tester
      .getByRole('tooltip')
      .getByText(/^Match 2 at index 0[^]*3 method: "GET"/)
      .waitFor();
    await box('Pattern').getByText('\\S').first().hover();
    await tester
      .getByRole('tooltip')
      .getByText(/whitespace/)
      .waitFor();
  });

  it('leads to the line that has no match', async () => {
    await button('1 line without a match').click();
    await box('Test text').getByText('408 -').waitFor();
    await tester.locator('.cm-lineNumbers').getByText('201', { exact: true }).waitFor();
  });

  it('exports the matches', async () => {
    await menu('Export', 'Save as CSV');
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await shows('Saved as matches.csv');
    assert.match(fs.readFileSync(path.join(folder, 'matches.csv'), 'utf8'), /"GET","'=\/page\/299","200","299"\r\n$/);
    await menu('Export', 'Copy as JSON');
    await shows('Copied');
    assert.equal(JSON.parse(await clipboard())[7].groups.size, '7');
  });

  it('wraps the diagram, and zooms it', async () => {
    await tab('Diagram');
    const [before, main] = [await boundsOf('.part.position'), await boundsOf('main')];
    assert((await boundsOf('.diagram svg')).width <= main.width);
    await button('Zoom in').click();
    assert((await boundsOf('.part.position')).width > before.width);
  });

  it('applies a renamed group and an edited replacement by its shortcut, as one step to undo', async () => {
    await box('Pattern').fill((await box('Pattern').textContent()).replace('<ip>', '<host>'));
    await tab('Replace');
    await box('Replacement').getByText('$<host>').waitFor();
    await box('Replacement').fill('$<host>!');
    await page.keyboard.press('ControlOrMeta+Enter');
    await sourceHas("'$<host>!'");
    await sourceHas('(?<host>');
    await workbench.moveCursor(5, 1);
    await page.keyboard.press('ControlOrMeta+z');
    await sourceHas("'$<ip>'");
    await sourceHas('(?<ip>');
    await box('Replacement').getByText('$<ip>').waitFor();
  });

  it("shows the editor's warning with its fix, and the stop of a run above the tabs", async () => {
    await goTo(3, 26, '\\w+');
    assert.equal(await tester.getByText('set aside').count(), 0);
    await shows('can split the same text in many ways');
    assert.equal((await box('Pattern').locator('.cm-lintRange-warning').allTextContents()).join(''), '(?:\\w+\\s?)+');
    await box('Test text').fill(`${'a'.repeat(50)}!`);
    await status('stopped');
    assert((await boundsOf('.status-row')).bottom <= (await boundsOf('[role=tablist]')).top);
    assert((await textHeight()) >= MIN_TEXT_HEIGHT);
    await tab('Debug');
    assert((await boundsOf('[role=tabpanel]')).height > 200);
    await button(/^Rewrite as/).click();
    await status('No match');
    await tab('Compare');
    await shows('Both accept the same texts.');
  });

  it('completes in the pattern, compares the edit, and adds from the syntax reference', async () => {
    await box('Pattern').fill('^');
    await page.keyboard.type('\\');
    await tester.getByRole('option', { name: 'a whitespace character' }).click();
    await tab('Syntax');
    await tester.getByRole('searchbox').fill('one or more');
    await button('repeat one or more times').click();
    assert.equal(await box('Pattern').textContent(), '^\\s+');
    await tester.locator('.explanation:not([open]) summary', { hasText: 'whitespace' }).waitFor();
    await tab('Compare');
    await tester.getByRole('group', { name: 'Now also accepts' }).getByRole('button').first().click();
    await status('1 match');
  });

  it('copies the regex, and inserts it at the cursor', async () => {
    await menu('Copy or insert', 'Copy as a string');
    await shows('Copied');
    assert.equal(await clipboard(), '"^\\\\s+"');
    await button('Pin').click();
    await workbench.moveCursor(4, 15);
    await menu('Copy or insert', 'Insert at cursor');
    await sourceHas('const fresh = /^\\s+/;');
    await button('Pin').click();
  });

  it('keeps a text for each regex and the size of the panes for the next panel, with a way back to generated lines', async () => {
    await goTo(1, 20, '<ip>');
    await status('300 matches');
    await button('Discard it').click();
    await tab('Matches');
    const [before, sash] = [
      await textHeight(),
      await tester.getByRole('separator', { name: 'Resize the text' }).boundingBox(),
    ];
    await page.mouse.move(sash.x + 50, sash.y + 4);
    await page.mouse.down();
    await page.mouse.move(sash.x + 50, sash.y + 34, { steps: 3 });
    await page.mouse.up();
    const resized = await textHeight();
    assert(Math.abs(resized - before - 30) < 3, `${before} to ${resized}`);
    const patternSash = tester.getByRole('separator', { name: 'Resize the pattern' });
    await patternSash.press('ArrowUp');
    const { height: patternHeight } = await boundsOf('.top.sized');
    await close();
    await workbench.command('Regexwright: Open Regex Tester');
    await status('300 matches');
    assert.equal(
      await tester.locator('main').evaluate((main) => main.style.getPropertyValue('--text-share') > 0.55),
      true,
    );
    assert.equal((await boundsOf('.top')).height, patternHeight);
    await patternSash.press('Enter');
    assert.equal(await tester.getByText('set aside').count(), 0);
    await button('Generated lines').click();
    await status(/^\d match/);
    await button('My text').click();
    await status('300 matches');
  });

  it('keeps the flags whole above the bottom panel, and brings a refusal into view', async () => {
    await workbench.command('View: Focus Problems');
    await tester.locator('main').evaluate(async () => {
      while (globalThis.innerHeight > 500) await new Promise(globalThis.requestAnimationFrame);
    });
    assert((await boundsOf('.worst-case')).bottom <= (await boundsOf('.top')).bottom);
    assert((await textHeight()) >= MIN_TEXT_HEIGHT);
    await box('Pattern').fill((await box('Pattern').textContent()).replace('?<ip>', ''));
    await tab('Replace');
    await tester.locator('main').evaluate((main) => main.scrollTo(0, main.scrollHeight));
    await page.keyboard.press('ControlOrMeta+Enter');
    await shows('That would break line 2');
    assert((await boundsOf('.notice')).top > -1);
  });
});
