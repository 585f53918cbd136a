// Python in real VS Code: the hover, a quick fix, naming, and the tester with Apply.
import assert from 'node:assert/strict';
import { describeInEditor } from '../embedded.mjs';
import { sharedWindow } from '../shared-window.mjs';
import { keepPictureOfFailure } from '../suite.mjs';
import { testerPage } from './tester-page.mjs';

const CODE = String.raw`import re

DATE = re.compile(r"""
    (?P<year>\d{4})       # the year
    - (?P<month>0[1-9]|1[0-2])
    (?: - (?P<day>\d\d) )?
""", re.X)


def read(text):
    found = DATE.fullmatch(text)
    return found and found["year"]


def pair(text):
    found = re.match(r"(\w+)=(\w+)", text)
    key = found.group(1)
    value = found.group(2)
    return key, value, re.sub("\bcat", "dog", text)
`;
const HOVER_HEIGHT = 250;

describeInEditor('Python', () => {
  let workbench, page, tester;
  const { box, button, tab, status, shows, sourceHas, menu } = testerPage(() => workbench);

  before(async () => {
    ({ workbench } = await sharedWindow({ 'a.py': CODE }));
    ({ page, tester } = workbench);
    await workbench.openFile('a.py');
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, page);
  });

  it('explains a verbose pattern, with the link to the tester in sight', async () => {
    await workbench.moveCursor(4, 15);
    await workbench.showHover(/Whole text[^]*any script[^]*Worst case/);
    const { y: top } = await workbench.hover.boundingBox();
    const { y, height } = await workbench.hover.getByText('Open in the tester').boundingBox();
    assert(y + height <= top + HOVER_HEIGHT, `the link ends at ${y + height - top} px`);
    await page.keyboard.press('Escape');
  });

  it('fixes a backspace that was meant as a word boundary', async () => {
    await workbench.moveCursor(19, 33);
    await workbench.chooseAction('ControlOrMeta+Period', 'Double the backslash');
    await sourceHas(String.raw`"\\bcat"`);
  });

  it('names groups, with their uses', async () => {
    await workbench.moveCursor(16, 26);
    await workbench.chooseAction('Control+Shift+R', 'Name the capture groups');
    await sourceHas('(?P<key>');
    await sourceHas('found.group("value")');
    await page.keyboard.press('Escape');
  });

  it("opens the tester with the file's call, and gives Python's results", async () => {
    await workbench.moveCursor(4, 15);
    await workbench.command('Regexwright: Open Regex Tester');
    await box('Pattern').filter({ hasText: '# the year' }).waitFor();
    const call = tester.getByRole('combobox', { name: 'Call' });
    assert.equal(await call.inputValue(), 'fullmatch');
    await box('Test text').fill('😀 ٢٠٢٤-05 2025-06-07');
    await status('No match');
    await call.selectOption('finditer');
    await status('2 matches');
    await shows('findall: [("٢٠٢٤", "05", ""), ("2025", "06", "07")]');
    await tester.getByRole('row', { name: '1 2 "٢٠٢٤-05" "٢٠٢٤" "05" None' }).waitFor();
    await tab('Replace');
    await box('Replacement').fill('\\g<month>/\\1');
    await box('Result').filter({ hasText: '05/٢٠٢٤ 06/2025' }).waitFor();
  });

  it('applies a new line, a new name and a flag, and keeps the layout', async () => {
    await box('Pattern').click();
    await page.keyboard.press('ControlOrMeta+Home');
    await page.keyboard.press('Enter');
    await page.keyboard.type('[+]? # a sign');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Home');
    for (let count = 0; count < '(?P<year'.length; count++) await page.keyboard.press('ArrowRight');
    await page.keyboard.type('s');
    await button(/^a: /).click();
    await button('Apply to source').click();
    for (const line of ['[+]? # a sign', /\(\?P<years>\\d\{4\}\)\s{7}#/, 'found["years"]', /re\.X\s\|\sre\.A/])
      await sourceHas(line);
  });

  it('copies for JavaScript', async () => {
    await menu('Copy or insert', 'Copy for JavaScript');
    await shows('just the same in JavaScript');
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^\/.*\(\?<years>/);
  });
});
