import * as vscode from 'vscode';
import type { FromPage, ToPage } from '../tester/messages';
import { readPageMessage } from '../tester/validation';
import { TESTER_VIEW_TYPE } from './command-ids';
import { testerHtml } from './tester-html';
import type { TesterStore } from './tester-store/store';

/** The one tester panel of a window. It holds messages back until its page is there to take them. */
export class TesterPanel {
  private panel: vscode.WebviewPanel | undefined;
  private isReady = false;
  private outbox: ToPage[] = [];
  private readonly assets: vscode.Uri;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly store: TesterStore,
    private readonly onMessage: (message: FromPage) => void,
  ) {
    this.assets = vscode.Uri.joinPath(extensionUri, 'dist', 'tester');
  }

  /** Takes over the panel that VS Code has kept from before a reload. */
  restore(panel: vscode.WebviewPanel): void {
    // The user may have opened a new tester before this one was first shown.
    if (this.panel) panel.dispose();
    else this.adopt(panel);
  }

  get isVisible(): boolean {
    return this.panel?.visible ?? false;
  }

  show(column = vscode.ViewColumn.Beside): void {
    if (this.panel) {
      this.panel.reveal();
      return;
    }
    this.adopt(
      vscode.window.createWebviewPanel(TESTER_VIEW_TYPE, 'Regex Tester', column, {
        retainContextWhenHidden: true,
      }),
    );
  }

  post(message: ToPage): void {
    if (this.isReady) void this.panel?.webview.postMessage(message);
    else if (this.panel) this.outbox.push(message);
  }

  private adopt(panel: vscode.WebviewPanel): void {
    this.panel = panel;
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media', 'icon.png');
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [this.assets] };
    panel.webview.html = testerHtml(panel.webview, this.assets);
    panel.webview.onDidReceiveMessage((received: unknown) => {
      const message = readPageMessage(received);
      if (message?.type === 'ready') void this.greet(panel);
      else if (message) this.onMessage(message);
    });
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.isReady = false;
      this.outbox = [];
    });
  }

  private async greet(panel: vscode.WebviewPanel): Promise<void> {
    this.isReady = false;
    // The page works without its store, and reports the failure when it first asks to keep something.
    const text = await this.store.keepsake().catch(() => undefined);
    if (panel !== this.panel) return;
    this.isReady = true;
    this.post({ type: 'kept', text });
    for (const held of this.outbox.splice(0)) this.post(held);
  }
}
