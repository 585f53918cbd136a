// Connects the tester's page to the editor: the cursor, the source, the clipboard and files.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { mainForm } from '../library/pattern';
import {
  PLAN_WRITE_REQUEST,
  REGEX_AGAIN_REQUEST,
  REGEX_AT_REQUEST,
  type TesterTarget,
  type WritePlan,
  type WriteRequest,
} from '../server/protocol';
import { type FromPage, type LoadedRegex, MAX_TEXT_LENGTH, type RegexOrigin, tooLongMessage } from '../tester/messages';
import { pickPattern } from './pattern-picker';
import { applyPlanned } from './planned-edits';
import { TesterPanel } from './tester-panel';
import { pickOpenFile, selectedText } from './text-sources';

const FOLLOW_DELAY_MS = 200;

export class Tester implements vscode.Disposable {
  readonly panel: TesterPanel;
  private readonly subscriptions: vscode.Disposable;
  /** While the panel has the focus, VS Code has no active text editor. */
  private lastEditor = vscode.window.activeTextEditor;
  private followTimer: NodeJS.Timeout | undefined;
  private changeTimer: NodeJS.Timeout | undefined;

  constructor(
    { extensionUri }: vscode.ExtensionContext,
    private readonly client: LanguageClient,
  ) {
    this.panel = new TesterPanel(extensionUri, (message) => {
      this.answer(message).catch((error: unknown) =>
        this.tell(error instanceof Error ? error.message : String(error), true),
      );
    });
    this.subscriptions = vscode.Disposable.from(
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.announceChange(document)),
      vscode.window.onDidChangeActiveTextEditor((editor) => (this.lastEditor = editor ?? this.lastEditor)),
    );
  }

  dispose(): void {
    clearTimeout(this.followTimer);
    clearTimeout(this.changeTimer);
    this.subscriptions.dispose();
  }

  async open(argument: unknown): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    // A menu passes the file's URI, and means the cursor.
    const target = isTarget(argument) ? argument : editor && this.cursorOf(editor);
    void vscode.commands.executeCommand('editor.action.hideHover').then(undefined, () => undefined);
    this.panel.show();
    if (target) await this.load(target, 'command');
  }

  private follow(editor: vscode.TextEditor): void {
    if (editor !== vscode.window.activeTextEditor || !this.panel.isVisible) return;
    clearTimeout(this.followTimer);
    // A failure shows when the user next asks for something; a moving cursor is no such request.
    this.followTimer = setTimeout(
      () => void this.load(this.cursorOf(editor), 'cursor').catch(() => undefined),
      FOLLOW_DELAY_MS,
    );
  }

  private announceChange({ uri }: vscode.TextDocument): void {
    if (!this.panel.isVisible || uri.scheme === 'output') return;
    clearTimeout(this.changeTimer);
    this.changeTimer = setTimeout(() => this.panel.post({ type: 'fileChanged', uri: uri.toString() }), FOLLOW_DELAY_MS);
  }

  private async refresh(previous: RegexOrigin): Promise<void> {
    const regex = await this.client.sendRequest<LoadedRegex | null>(REGEX_AGAIN_REQUEST, previous);
    if (regex) this.panel.post({ type: 'refreshed', previous, regex });
  }

  private cursorOf({ document, selection: { active } }: vscode.TextEditor): TesterTarget {
    return { uri: document.uri.toString(), position: { line: active.line, character: active.character } };
  }

  private async load({ uri, position, text }: TesterTarget, cause: 'command' | 'cursor'): Promise<void> {
    const regex = await this.client.sendRequest<LoadedRegex | null>(REGEX_AT_REQUEST, { uri, position });
    if (regex) this.panel.post({ type: 'load', regex, cause, text });
  }

  private async answer(message: FromPage): Promise<void> {
    switch (message.type) {
      case 'write':
        await this.write(message);
        break;
      case 'takeSelection':
        this.sendText(selectedText(this.lastEditor));
        break;
      case 'takeFile':
        this.sendText((await pickOpenFile())?.getText());
        break;
      case 'pickPattern':
        await this.loadFromLibrary();
        break;
      case 'copy':
        await vscode.env.clipboard.writeText(message.text);
        this.tell('Copied to the clipboard.');
        break;
      case 'saveDiagram':
        await this.saveDiagram(message.text);
        break;
      case 'refresh':
        await this.refresh(message.origin);
        break;
      case 'keep':
      case 'ready':
        break;
    }
  }

  private async write({ origin, change }: WriteRequest): Promise<void> {
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(origin.uri, true));
    const plan = await this.client.sendRequest<WritePlan>(PLAN_WRITE_REQUEST, { origin, change });
    if ('refused' in plan) throw new Error(plan.refused);
    if (!(await applyPlanned(document, plan.version, await this.client.protocol2CodeConverter.asTextEdits(plan.edits))))
      throw new Error('The file changed meanwhile, or is read-only, so nothing was written.');
    this.panel.post({ type: 'written', origin: plan.origin, message: `Written to ${plan.origin.label}.` });
  }

  private sendText(text: string | undefined): void {
    if (text === undefined) return;
    if (text.length > MAX_TEXT_LENGTH) throw new Error(tooLongMessage(text.length));
    this.panel.post({ type: 'text', text });
  }

  private async loadFromLibrary(): Promise<void> {
    const pattern = await pickPattern('Load a pattern into the tester');
    if (!pattern) return;
    const examples = { matches: pattern.accepts, rejects: pattern.rejects };
    const { source, flags } = mainForm(pattern);
    this.panel.post({ type: 'load', cause: 'command', regex: { pattern: source, flags, examples } });
    this.tell(`${pattern.title}. ${pattern.limits}`);
  }

  private async saveDiagram(svg: string): Promise<void> {
    const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
    const uri = await vscode.window.showSaveDialog({
      defaultUri: folder && vscode.Uri.joinPath(folder, 'regex.svg'),
      filters: { 'SVG image': ['svg'] },
    });
    if (!uri) return;
    await vscode.workspace.fs.writeFile(uri, Buffer.from(svg));
    this.tell(`Saved as ${vscode.workspace.asRelativePath(uri)}.`);
  }

  private tell(message: string, isProblem = false): void {
    this.panel.post({ type: 'notice', message, isProblem });
  }
}

function isTarget(argument: unknown): argument is TesterTarget {
  return typeof (argument as Partial<TesterTarget> | undefined)?.uri === 'string';
}
