// Drives the VS Code window as a person would. The tests, the benchmark and the screenshots share it.
import { launchBrowser } from './browser.mjs';
import { startEmbeddedEditor } from './server.mjs';

/** Without a GPU each frame costs, and the search for ports to forward starts a shell every few seconds. */
const THRIFTY = { 'workbench.reduceMotion': 'on', 'editor.cursorBlinking': 'solid', 'remote.autoForwardPorts': false };

export async function openWorkbench(
  folder,
  { viewport = { width: 1280, height: 800 }, scale = 1, settings, env, ...editorOptions } = {},
) {
  const editor = await startEmbeddedEditor({
    ...editorOptions,
    settings: { ...THRIFTY, ...settings },
    // As when it is started from a terminal, VS Code then runs no login shell to learn its environment.
    env: { VSCODE_CLI: '1', ...env },
  });
  const browser = await launchBrowser();
  const page = await browser.newPage({
    viewport,
    deviceScaleFactor: scale,
    // Or the server would compress all of VS Code for each window.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page.setDefaultTimeout(20_000);
  const kind = folder.endsWith('.code-workspace') ? 'workspace' : 'folder';
  await page.goto(`${editor.url}?${kind}=${encodeURIComponent(folder)}`);
  await page.locator('.monaco-workbench .statusbar').waitFor({ timeout: 60_000 });
  return new Workbench(page, async () => {
    await browser.close();
    editor.stop();
  });
}

class Workbench {
  constructor(page, close) {
    this.page = page;
    this.close = close;
  }

  get tester() {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  get hover() {
    return this.page.locator('.monaco-editor .monaco-hover:visible');
  }

  /** Types into the quick input, and takes the row with the given text. It retries, since extensions load late. */
  async pick(typed, rowText) {
    const input = this.page.locator('.quick-input-box input');
    for (let attempt = 0; ; attempt++) {
      try {
        // F1 would first list every command.
        if (!(await input.isVisible())) await this.page.keyboard.press(typed.startsWith(':') ? 'Control+G' : 'F1');
        await input.fill(typed, { timeout: 2000 });
        return await this.page
          .locator('.quick-input-list .monaco-list-row', { hasText: rowText })
          .first()
          .click({ timeout: 2000 });
      } catch (error) {
        if (attempt >= 15) throw error;
        // In the editor, Escape would drop the selection.
        if (await input.isVisible()) await this.page.keyboard.press('Escape');
      }
    }
  }

  /** The same in a picker that an extension is about to open. */
  async choose(typed, rowText) {
    await this.page.locator('.quick-input-box input').fill(typed);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: rowText }).first().click();
  }

  command(title) {
    return this.pick(`>${title}`, title);
  }

  async openFile(name) {
    await this.focusEditor();
    await this.page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true }).dblclick();
    await this.page.locator(`.monaco-editor[data-uri$="/${name}"] .view-line`).first().waitFor();
  }

  /** Line and column count from 1. */
  async moveCursor(line, column) {
    await this.focusEditor();
    await this.pick(`:${line}:${column}`, new RegExp(`line ${line}\\b.*\\b${column}\\b`, 'i'));
    await this.page.locator('.statusbar').getByText(`Ln ${line}, Col ${column}`).waitFor();
  }

  focusEditor() {
    return this.page
      .locator('.editor-group-container')
      .first()
      .locator('.tab.active:visible, .editor-group-watermark:visible')
      .first()
      .click({ force: true });
  }

  /**
   * Opens a menu of code actions by its keys, and takes the row with the title. While the menu waits for its answers,
   * the light bulb or a provider that registers makes VS Code drop it without a word. Only then are the keys pressed again.
   */
  async chooseAction(keys, title) {
    const { page } = this;
    const rows = page.locator('.action-widget .monaco-list-row');
    const answer = rows.or(page.locator('.monaco-editor-overlaymessage:not(.fadeOut)')).first();
    for (let attempt = 0; ; attempt++) {
      await page.keyboard.press(keys);
      try {
        await answer.waitFor({ timeout: 4000 });
        break;
      } catch (error) {
        if (attempt >= 6) throw error;
      }
    }
    const row = rows.filter({ hasText: title });
    // This fails where it is missing, or is listed twice.
    await row.waitFor();
    for (let left = await rows.count(); !(await row.and(page.locator('.focused')).isVisible()); left--) {
      if (left === 0) throw new Error(`"${title}" cannot be chosen.`);
      await page.keyboard.press('ArrowDown');
    }
    await page.keyboard.press('Enter');
  }

  clickInHover(text) {
    return this.showHover(text, () => this.hover.getByText(text).click({ timeout: 2500 }));
  }

  /** Shows the hover at the cursor, and waits until it has the text. Late news from an extension can close it again. */
  async showHover(text, use) {
    for (let attempt = 0; ; attempt++) {
      await this.page.keyboard.press('ControlOrMeta+K');
      await this.page.keyboard.press('ControlOrMeta+I');
      try {
        await this.hover.filter({ hasText: text }).waitFor({ timeout: 2500 });
        return await use?.();
      } catch (error) {
        if (attempt >= 10) throw error;
        await this.page.keyboard.press('Escape');
      }
    }
  }
}
