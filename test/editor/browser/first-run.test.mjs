// What a new user meets first, in a laptop's window with no file open.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { openWorkbench } from '../../../scripts/vscode/workbench.mjs';
import { describeInEditor } from '../embedded.mjs';
import { keepPictureOfFailure, temporaryWorkspace } from '../suite.mjs';

const { PATTERNS } = createRequire(import.meta.url)('../../../src/library/catalog.ts');

describeInEditor('the first run', () => {
  let workbench;
  let page;
  const rows = () => page.locator('.quick-input-list .monaco-list-row');
  const press = async (step, button) => {
    const box = page.locator('.getting-started-step', { hasText: step });
    await box.getByText(step).click();
    // VS Code focuses the step again from a timer of 250 ms, which would close a picker. A later timer runs after it.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 250)));
    await box.getByRole('button', { name: button }).click();
  };

  before(async () => {
    workbench = await openWorkbench(temporaryWorkspace({}), { viewport: { width: 1280, height: 720 } });
    ({ page } = workbench);
    await workbench.pick('>regexwright walkthrough', 'Regexwright: Get Started');
  });
  afterEach(function () {
    return keepPictureOfFailure(this.currentTest, page);
  });
  after(() => workbench?.close());

  const showQuickFix = async () => {
    await press('Fix a warning', 'Show a quick fix');
    await page.locator('.action-widget').getByText('Rewrite as').waitFor({ timeout: 60_000 });
  };

  it("shows a quick fix at the first press, while our server and TypeScript's still have to start", async () => {
    await page.getByAltText('Hover a regex').evaluate((picture) => picture.decode());
    await showQuickFix();
    await page.keyboard.press('Escape');
  });

  it('shows a hover from the walkthrough, with one tab for the tour', async () => {
    await press('Hover a regex', 'Open the tour');
    await workbench.hover.getByText('Open in the tester').waitFor();
    assert.equal(await page.getByRole('tab', { name: 'A tour of Regexwright' }).count(), 1);
  });

  it("takes that hover off the next step's regex", async () => {
    await showQuickFix();
    assert.equal(await workbench.hover.count(), 0);
    await page.keyboard.press('Escape');
  });

  it("colours the pattern in a hover's code block", async () => {
    await workbench.pick(':9:35', /line 9\b/i);
    await workbench.showHover('Open in the tester');
    const tokens = workbench.hover.locator('.monaco-tokenized-source span[class^="mtk"]', { hasText: /^\+$/ });
    await tokens.first().waitFor();
    await page.keyboard.press('Escape');
  });

  it('finds Web URL first, shows its limits, and inserts it into a new file', async () => {
    await press('Insert a tested pattern', 'Insert a pattern');
    await page.getByPlaceholder('Search by name').fill('url');
    await rows().and(page.locator('[data-index="0"]')).getByText('Web URL').waitFor();
    const { limits } = PATTERNS.find(({ title }) => title === 'Web URL');
    await rows().getByText(limits).waitFor();
    await page.locator('.quick-input-message').getByText(limits).waitFor();
    await page.keyboard.press('Enter');
    await rows().getByText('Check a whole value').waitFor();
    await page.keyboard.press('ArrowDown');
    await page.locator('.quick-input-message').getByText('In text:').waitFor();
    // A slow click, so that the list would have time to move under the pointer.
    await rows().getByText('Check a whole value').click({ delay: 300 });
    await page.locator('.view-line', { hasText: '/^https?:' }).waitFor();
  });

  it('lists the patterns in Insert Snippet', async () => {
    await workbench.command('Snippets: Insert Snippet');
    await page.getByPlaceholder('Select a snippet').fill('rx-');
    await rows().getByText('rx-').first().waitFor();
    assert.ok(Number(await rows().first().getAttribute('aria-setsize')) > 100);
    await page.keyboard.press('Escape');
  });

  it("keeps the hover's grammar out of Change Language Mode", async () => {
    await workbench.command('Change Language Mode');
    await page.getByPlaceholder('Select Language Mode').fill('re');
    await rows().getByText('reStructuredText', { exact: true }).waitFor();
    await page.getByPlaceholder('Select Language Mode').fill('regexw');
    await rows().first().waitFor({ state: 'hidden' });
    await page.keyboard.press('Escape');
  });

  it("shows edge cases in the tour's column", async () => {
    await press('Answer its edge cases', 'Show edge cases');
    await workbench.tester.getByText('a plus in the name').last().waitFor();
    await page.locator('.editor-group-container').nth(2).waitFor({ state: 'detached' });
    await workbench.tester.getByRole('tab', { name: 'Matches' }).click();
    await page.getByRole('tab', { name: 'Regex Tester' }).click({ button: 'middle' });
  });

  it('opens the tester on a regex, from the walkthrough and by its keys', async () => {
    const pattern = workbench.tester.getByRole('textbox', { name: 'Pattern' });
    await press('Try it in the tester', 'Open the tester');
    await pattern.getByText('major').waitFor();
    await page.getByRole('tab', { name: 'Regex Tester' }).click({ button: 'middle' });
    await page.locator('.view-line', { hasText: 'SENTENCE' }).getByText('+').first().click();
    await page.keyboard.press('ControlOrMeta+K');
    await page.keyboard.press('G');
    await pattern.filter({ hasText: String.raw`\w+\s?` }).waitFor();
    await page.getByRole('tab', { name: 'Regex Tester' }).click({ button: 'middle' });
  });

  it("opens a rule's page as a preview, from the link in its warning", async () => {
    await page.locator('.view-line', { hasText: 'SENTENCE' }).getByText('+').first().click();
    await workbench.clickInHover('nested-quantifier');
    await workbench.tester.getByRole('heading', { name: 'nested-quantifier' }).waitFor();
    await page.getByRole('tab', { name: 'nested-quantifier.md' }).click({ button: 'middle' });
    await page.locator('iframe.webview').waitFor({ state: 'detached' });
  });

  it('lists the walkthrough among the others', async () => {
    await workbench.command('Welcome: Open Walkthrough');
    await page.getByPlaceholder('Select a walkthrough').fill('Regexwright');
    await rows().getByText('Get started with Regexwright').waitFor();
    await page.keyboard.press('Escape');
  });

  it('opens the manual, with its pictures', async () => {
    await workbench.command('Regexwright: Open the Manual');
    await page.getByPlaceholder('Choose a page').fill('tester');
    await page.keyboard.press('Enter');
    const preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await preview.getByRole('heading', { name: 'The tester' }).waitFor();
    await preview
      .locator('img')
      .first()
      .evaluate((picture) => picture.decode());
  });
});
