import assert from 'node:assert/strict';
import { openWorkbench } from '../../../scripts/vscode/workbench.mjs';
import { describeInEditor } from '../embedded.mjs';
import { keepPictureOfFailure, temporaryWorkspace } from '../suite.mjs';
import { testerPage } from './tester-page.mjs';

const EMAIL = String.raw`^[a-z0-9._]+@[a-z0-9]+\.[a-z]{2,3}$`;
const LINES = [
  '2024-03-05 10:02:11 INFO [db] user=ann query took 35ms',
  '2024-03-05 10:02:15 WARN [api] user=bob slow reply from upstream',
  '2024-03-06 11:40:03 ERROR [auth] user=carla token expired',
  '2024-03-06 11:41:59 INFO [api] user=dev request done',
];
const FILES = {
  'signup.js': `const EMAIL = /${EMAIL}/;\nexport const isEmail = (text) => EMAIL.test(text);\n`,
  'dates.txt': 'due 2031-07-09 or ٢٠٣١-٠٧-٠٩\n',
  'app.log': `${LINES.join('\n')}\nrotated\n`,
};

describeInEditor('patterns from examples, beside code in a window of 1280 by 720', () => {
  let workbench, page, tester;
  const { box, button, status, shows, sourceHas, menu, tab } = testerPage(() => workbench);
  const cases = () => tester.getByRole('list', { name: 'Edge cases' }).getByRole('listitem');
  const firstOffer = () => tester.getByRole('button', { name: /^Use:/, disabled: false }).first();
  const pattern = () => box('Pattern').textContent();
  const places = (locator) => locator.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));
  const isInSight = (locator) =>
    locator.evaluate((element) => {
      const { left, bottom } = element.getBoundingClientRect();
      return element.contains(element.ownerDocument.elementFromPoint(left + 4, bottom - 2));
    });

  /** In the first line, where the cursor is at or before it. */
  async function select(text, cursor) {
    for (let at = cursor; at < LINES[0].indexOf(text); at++) await page.keyboard.press('ArrowRight');
    for (let count = 0; count < text.length; count++) await page.keyboard.press('Shift+ArrowRight');
    await tester.getByRole('group', { name: 'Name the selection' }).getByText(`"${text}"`).waitFor();
    return LINES[0].indexOf(text) + text.length;
  }

  before(async () => {
    workbench = await openWorkbench(temporaryWorkspace(FILES), { viewport: { width: 1280, height: 720 } });
    ({ page, tester } = workbench);
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, page);
  });
  after(() => workbench?.close());

  it('mends an email check from its edge cases, and writes it and the answer to the source', async () => {
    await workbench.openFile('signup.js');
    await workbench.moveCursor(1, 20);
    await workbench.clickInHover('Review edge cases');
    const plus = cases().filter({ hasText: 'a plus' }).first();
    await plus.waitFor();
    assert.equal(new Set(await places(tester.getByRole('tab'))).size, 1);

    await plus.scrollIntoViewIfNeeded();
    const rows = async () => [await cases().locator('p').allTextContents(), await places(cases())];
    const before = await rows();
    await plus.getByRole('button', { name: 'should not' }).click();
    await plus.getByRole('img', { name: 'passes' }).waitFor();
    await plus.getByRole('button', { name: 'should match' }).click();
    await plus.getByRole('img', { name: 'fails' }).waitFor();
    await firstOffer().waitFor();
    await shows(/stops/);
    assert.deepEqual(await rows(), before);
    assert((await isInSight(firstOffer())) && (await isInSight(plus.getByRole('button').last())));

    await firstOffer().click();
    await plus.getByRole('img', { name: 'passes' }).waitFor();
    await page.keyboard.press('ControlOrMeta+z');
    await plus.getByRole('img', { name: 'fails' }).waitFor();
    assert.equal(await pattern(), EMAIL);
    await firstOffer().click();
    await plus.getByRole('img', { name: 'passes' }).waitFor();
    await button('Apply to source').click();
    await sourceHas(await pattern());
    await shows('Written to');
    await button('Save to source').click();
    await sourceHas(/regex-matches:\s"\w+\+/);
  });

  it('builds a log parser from four selected lines, and sets the earlier work aside', async () => {
    await cases().last().getByRole('button', { name: 'should not' }).click();
    await workbench.openFile('app.log');
    await workbench.moveCursor(1, 1);
    for (let count = 0; count < LINES.length; count++) await page.keyboard.press('Shift+ArrowDown');
    await page
      .locator('.statusbar')
      .getByText(/Ln 5, Col 1 \(\d+ selected/)
      .waitFor();
    // Not by `command`, which presses Escape when the palette is slow, and so would end the selection.
    await page.keyboard.press('F1');
    await workbench.choose('>Suggest a Pattern', 'Regexwright: Suggest a Pattern for the Selected Lines');
    await status('No pattern yet');
    await shows('was set aside');
    await firstOffer().waitFor();
    assert(await isInSight(firstOffer()));
    await firstOffer().click();
    await status('4 matches');

    await box('Test text').press('ControlOrMeta+Home');
    let cursor = 0;
    for (const [text, name] of [
      ['2024-03-05 10:02:11', 'timestamp'],
      ['INFO', 'level'],
      ['ann', 'user'],
    ]) {
      cursor = await select(text, cursor);
      assert.equal(await box('Group name').inputValue(), name);
      await button('Make a group').click();
      await box('Pattern')
        .filter({ hasText: `<${name}>` })
        .waitFor();
    }
    await select('query took 35ms', cursor);
    await page.keyboard.press('Tab');
    await page.keyboard.type('user\n');
    await tester.getByRole('alert').getByText('already named "user"').waitFor();
    await box('Group name').fill('text');
    await page.keyboard.press('Enter');
    await box('Pattern').filter({ hasText: '<text>' }).waitFor();
    assert.deepEqual(
      { ...new RegExp(await pattern()).exec(LINES[2]).groups },
      { timestamp: '2024-03-06 11:40:03', level: 'ERROR', user: 'carla', text: 'token expired' },
    );
  });

  it('fits the pattern to a line that it misses', async () => {
    await box('Test text').press('ControlOrMeta+End');
    await page.keyboard.insertText('\n2024-03-07 09:00:00 INFO [job] user=eve2 started');
    await status('4 matches');
    await button('Fit the pattern to the lines').click();
    await firstOffer().click();
    await status('5 matches');
  });

  it('hands a regex with named groups and its replacement to Search, which replaces only when told to', async () => {
    await box('Pattern').fill(String.raw`\bdue (?<year>\d{4})\-(\d\d)`);
    await tab('Replace');
    await box('Replacement').fill('$2\\n$<year> ${file}');
    await menu('Search', 'Replace in the workspace');
    await shows('Nothing is replaced until');
    const search = page.locator('.search-view');
    await search.getByText('1 result in 1 file').waitFor();
    assert.equal(await search.locator('.replaceMatch').textContent(), '07\\n2031 ${file}');
  });

  it('saves a pattern for the project, and brings it back in the tester and at the cursor', async () => {
    const name = '$(bug) $(1 due';
    const row = page.locator('.quick-input-list .monaco-list-row', { hasText: name });
    const saved = await pattern();
    await button('Save…').click();
    await page.locator('.quick-input-box input').fill(name);
    await page.keyboard.press('Enter');
    await page.locator('.quick-input-list').getByText('The project').click();
    await shows('in .vscode/regexwright-patterns.json');

    await box('Pattern').fill('other');
    await box('Replacement').fill('');
    await button('Library…').click();
    await row.click();
    await box('Replacement').filter({ hasText: '$<year>' }).waitFor();
    assert.equal(await pattern(), saved);
    await menu('Search', 'Replace in the workspace');
    await shows('to keep your saved patterns');

    await page.getByRole('tab', { name: 'signup.js' }).click();
    await page.keyboard.press('ControlOrMeta+End');
    await workbench.command('Regexwright: Insert Pattern');
    await row.click();
    await sourceHas('(?<year>');
  });
});
