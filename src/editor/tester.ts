// Connects the tester's page to the editor: the cursor, the source, the clipboard and files.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { mainForm } from '../library/pattern';
import {
  CHECK_DRAFT_REQUEST,
  COMMITTED_REGEX_REQUEST,
  type DraftInsertionPlan,
  type DraftInsertionRequest,
  PLAN_DRAFT_INSERTION_REQUEST,
  PLAN_WRITE_REQUEST,
  type PlannedEdits,
  REGEX_AGAIN_REQUEST,
  REGEX_AT_REQUEST,
  type TesterTarget,
  type WritePlan,
} from '../server/protocol';
import {
  dialectOfLanguage,
  type FromPage,
  type LoadedRegex,
  MAX_TEXT_LENGTH,
  type PatternFinding,
  type RegexInFile,
  type RegexOrigin,
  type RegexText,
  type SelectedText,
  tooLongMessage,
  type WriteRequest,
} from '../tester/messages';
import { quote } from '../text/quoting';
import type { TesterRequest } from './command-ids';
import { pickPattern } from './pattern-picker';
import { applyPlanned } from './planned-edits';
import { saveAs } from './saved-files';
import type { PatternFiles } from './saved-patterns/files';
import { savePattern } from './saved-patterns/prompts';
import { Selections } from './selections/selections';
import { needsServer } from './served-documents';
import { TesterPanel } from './tester-panel';
import type { TesterStore } from './tester-store/store';
import { pickedFileText, selectedLines, selectedText } from './text-sources';
import { openSearch } from './workspace-search';

const FOLLOW_DELAY_MS = 200;

export class Tester implements vscode.Disposable {
  readonly panel: TesterPanel;
  private readonly selections = new Selections();
  private readonly subscriptions: vscode.Disposable;
  /** While the panel has the focus, VS Code has no active text editor. */
  private lastEditor = vscode.window.activeTextEditor;
  private followTimer: NodeJS.Timeout | undefined;
  private changeTimer: NodeJS.Timeout | undefined;

  constructor(
    extensionUri: vscode.Uri,
    private readonly client: LanguageClient,
    private readonly store: TesterStore,
    private readonly patternFiles: PatternFiles,
  ) {
    this.panel = new TesterPanel(extensionUri, this.store, (message) => this.reporting(this.answer(message)));
    this.subscriptions = vscode.Disposable.from(
      this.selections,
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.announceChange(document)),
      vscode.workspace.onDidRenameFiles((event) => this.reporting(this.followRenames(event))),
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
    const target = isTarget(argument) ? argument : editor && this.selectionOf(editor);
    // The cursor may move on while the server answers.
    const selected = editor && { document: editor.document, selection: editor.selection };
    void vscode.commands.executeCommand('editor.action.hideHover').then(undefined, () => undefined);
    this.panel.show(isTarget(argument) && argument.coversEditor ? vscode.ViewColumn.Active : undefined);
    const origin = target && (await this.load(target, 'command'));
    if (!origin && selected && !isTarget(argument))
      await this.loadSelection(selected).catch((error: unknown) => this.report(error));
    const dialect = editor && dialectOfLanguage(editor.document.languageId);
    this.panel.post({
      type: 'opened',
      dialect,
      showsEdgeCases: isTarget(argument) && argument.showsEdgeCases === true,
      comparesWith:
        origin && isTarget(argument) && argument.comparesWithCommit ? await this.committed(origin) : undefined,
    });
  }

  suggestForSelection(): void {
    const editor = vscode.window.activeTextEditor ?? this.lastEditor;
    const text = editor ? selectedLines(editor) : '';
    if (!editor || text.trim() === '') {
      void vscode.window.showInformationMessage('Select a few sample lines or values first.');
    } else if (text.length > MAX_TEXT_LENGTH) {
      void vscode.window.showErrorMessage(tooLongMessage(text.length));
    } else {
      // The selection may end in a regex, which would take the place of these lines.
      clearTimeout(this.followTimer);
      const { document } = editor;
      const dialect = needsServer(document) ? dialectOfLanguage(document.languageId) : undefined;
      this.panel.show();
      this.panel.post({ type: 'samples', text, dialect });
    }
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

  private async followRenames({ files }: vscode.FileRenameEvent): Promise<void> {
    await Promise.all(files.map(({ oldUri, newUri }) => this.store.renamed(oldUri.toString(), newUri.toString())));
    this.panel.post({ type: 'fileChanged' });
  }

  private async refresh(previous: RegexOrigin): Promise<void> {
    if (previous.selected) {
      const now = this.selections.again(await this.located(previous.selected));
      if (now) this.panel.post({ type: 'selectedAgain', ...now });
      if (now?.isChanged) await this.store.rewritten({ ...previous, selected: now.selected });
      return;
    }
    const regex = await this.store.again(previous, async (origin) => {
      // The server knows only open files, and a renamed one need not be open.
      if (origin.uri !== previous.uri)
        await vscode.workspace.openTextDocument(vscode.Uri.parse(origin.uri)).then(undefined, () => undefined);
      return this.client.sendRequest<RegexInFile | null>(REGEX_AGAIN_REQUEST, origin);
    });
    if (regex) this.panel.post({ type: 'refreshed', previous, regex });
  }

  private cursorOf({ document, selection: { active } }: vscode.TextEditor): TesterTarget {
    return { uri: document.uri.toString(), position: { line: active.line, character: active.character } };
  }

  private selectionOf(editor: vscode.TextEditor): TesterTarget {
    return { ...this.cursorOf(editor), anchor: this.client.code2ProtocolConverter.asPosition(editor.selection.anchor) };
  }

  private async load(
    { uri, position, anchor, text }: TesterTarget,
    cause: 'command' | 'cursor',
  ): Promise<RegexOrigin | undefined> {
    const found = await this.client.sendRequest<RegexInFile | null>(REGEX_AT_REQUEST, { uri, position, anchor });
    if (!found) return undefined;
    // A full disk is no reason to withhold the regex. The page is told when it asks for the regex's text.
    const regex = await this.store.identified(found).catch((): LoadedRegex => found);
    this.panel.post({ type: 'load', regex, cause, text });
    return found.origin;
  }

  /** Undefined where the regex is as it was in the last commit, or is new. */
  private async committed(origin: RegexOrigin): Promise<RegexText | undefined> {
    if (!vscode.workspace.isTrusted || origin.selected) return undefined;
    return (await this.client.sendRequest<RegexText | null>(COMMITTED_REGEX_REQUEST, origin)) ?? undefined;
  }

  private async loadSelection(editor: Pick<vscode.TextEditor, 'document' | 'selection'>): Promise<void> {
    const selected = this.selections.take(editor);
    if (selected) this.panel.post({ type: 'selected', selected: await this.located(selected) });
  }

  /** A full disk is no reason to withhold a selection, or to refuse to write it. */
  private located(selected: SelectedText): Promise<SelectedText> {
    return this.store.locatedSelection(selected).catch(() => selected);
  }

  private reporting(work: Promise<void>): void {
    work.catch((error: unknown) => this.report(error));
  }

  private report(error: unknown): void {
    this.tell(error instanceof Error ? error.message : String(error), true);
  }

  private async answer(message: FromPage): Promise<void> {
    switch (message.type) {
      case 'write':
        await (message.origin.selected ? this.writeSelection(message, message.origin.selected) : this.write(message));
        break;
      case 'takeSelection':
        this.sendText(selectedText(this.lastEditor));
        break;
      case 'takeFile':
        this.sendText(await pickedFileText());
        break;
      case 'pickPattern':
        await this.loadFromLibrary();
        break;
      case 'copy':
        await vscode.env.clipboard.writeText(message.text);
        this.tell(`Copied to the clipboard. ${message.note ?? ''}`.trim());
        break;
      case 'save': {
        const name = await saveAs(message.format, message.text);
        if (name !== undefined) this.tell(`Saved as ${name}.`);
        break;
      }
      case 'insert':
        await this.insert(message.draft);
        break;
      case 'search':
        this.tell(await openSearch(message));
        break;
      case 'savePattern': {
        const { regex } = message;
        const report = await savePattern(this.patternFiles.all(this.lastEditor?.document.uri), regex);
        if (report !== undefined) this.panel.post({ type: 'patternSaved', regex, message: report });
        break;
      }
      case 'check': {
        const findings = await this.client.sendRequest<PatternFinding[]>(CHECK_DRAFT_REQUEST, message);
        this.panel.post({ type: 'checked', id: message.id, findings });
        break;
      }
      case 'recallText': {
        const own = await this.store.textOf(message.origin);
        this.panel.post({ type: 'recalled', origin: message.origin, own });
        break;
      }
      case 'recallCommitted':
        this.panel.post({ type: 'committed', origin: message.origin, regex: await this.committed(message.origin) });
        break;
      case 'keepText': {
        const text = await this.store.keepText(message);
        if (text !== undefined) this.panel.post({ type: 'displaced', origin: message.origin, text });
        break;
      }
      case 'refresh':
        await this.refresh(message.origin);
        break;
      case 'keep':
        await this.store.keep(message.text);
        break;
      case 'ready':
        break;
    }
  }

  private async write({ origin, change, isForced }: WriteRequest): Promise<void> {
    const request = { origin, change, isForced };
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(origin.uri, true));
    const plan = await this.client.sendRequest<WritePlan>(PLAN_WRITE_REQUEST, request);
    if ('refused' in plan) {
      const forced = plan.canForce ? { ...request, isForced: true } : undefined;
      this.panel.post({ type: 'notice', message: plan.refused, isProblem: true, forced });
      return;
    }
    await this.apply(document, plan);
    const message = [`Written to ${plan.origin.label}.`, ...plan.notes].join(' ');
    const written = { ...plan.origin, id: origin.id };
    this.panel.post({ type: 'written', request, origin: written, message });
    if (origin.id !== undefined) await this.store.rewritten(written);
  }

  private async writeSelection({ origin, change, text }: WriteRequest, old: SelectedText): Promise<void> {
    if (text === undefined) throw new Error('Only a pattern and its flags can be written to a selection.');
    const selected = await this.selections.write(await this.located(old), text);
    const written = { ...origin, selected };
    const message =
      text === old.text ? `The text at ${selected.label} stays as it is.` : `Written to ${selected.label}.`;
    this.panel.post({ type: 'written', request: { origin, change }, origin: written, message });
    await this.store.rewritten(written);
  }

  private async insert(draft: RegexText): Promise<void> {
    // An editor whose tab was left and shown again is a new object.
    const visible = vscode.window.visibleTextEditors;
    const editor =
      visible.find((each) => each === this.lastEditor) ??
      visible.find(({ document }) => document === this.lastEditor?.document);
    if (!editor) throw new Error('No cursor is in view. Click where the regex should go first.');
    const { document, selection } = editor;
    const range = this.client.code2ProtocolConverter.asRange(selection);
    const request: DraftInsertionRequest = { uri: document.uri.toString(), range, draft };
    const plan = await this.client.sendRequest<DraftInsertionPlan>(PLAN_DRAFT_INSERTION_REQUEST, request);
    if ('refused' in plan) throw new Error(plan.refused);
    await this.apply(document, plan);
    const place = `${vscode.workspace.asRelativePath(document.uri)}:${range.start.line + 1}`;
    this.tell(`Inserted at ${place}. ${plan.note ?? ''}`.trim());
  }

  private async apply(document: vscode.TextDocument, { version, edits }: PlannedEdits): Promise<void> {
    if (!(await applyPlanned(document, version, await this.client.protocol2CodeConverter.asTextEdits(edits))))
      throw new Error('The file changed meanwhile, or is read-only, so nothing was written.');
  }

  private sendText(text: string | undefined): void {
    if (text === undefined) return;
    if (text.length > MAX_TEXT_LENGTH) throw new Error(tooLongMessage(text.length));
    this.panel.post({ type: 'text', text });
  }

  private async loadFromLibrary(): Promise<void> {
    const saved = await this.patternFiles.list(this.lastEditor?.document.uri);
    const pattern = await pickPattern('Load a pattern into the tester', saved);
    if (!pattern) return;
    if ('file' in pattern) {
      const { name, file, ...regex } = pattern;
      this.panel.post({ type: 'loadSaved', regex, message: `Loaded ${quote(name)} from ${file.label}.` });
      return;
    }
    const examples = { matches: pattern.accepts, rejects: pattern.rejects };
    const { source, flags } = mainForm(pattern);
    const description = `${pattern.title}. ${pattern.limits}`;
    this.panel.post({ type: 'load', cause: 'command', regex: { pattern: source, flags, examples, description } });
  }

  private tell(message: string, isProblem = false): void {
    this.panel.post({ type: 'notice', message, isProblem });
  }
}

function isTarget(argument: unknown): argument is TesterRequest {
  return typeof (argument as Partial<TesterTarget> | undefined)?.uri === 'string';
}
