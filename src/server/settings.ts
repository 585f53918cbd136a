// The configuration of a document: the user's settings, under the nearest `regexwright.json`.
import type { Connection } from 'vscode-languageserver';
import { type Config, DEFAULT_CONFIG, isRecord } from '../rules/engine/config';
import { readSettings } from '../rules/engine/editor-settings';
import type { TargetConfig } from '../rules/javascript/targets/targets';
import { unusedDisable } from '../rules/unused-disable';
import type { BaseConfig } from '../service/project-file';
import type { Service } from '../service/service';
import type { ClientSupport } from './client-support';
import type { ProjectFileWatch } from './project-file-watch';
import { innermostFolder, localPathOf, schemeOf, type WorkspaceFolders } from './workspace-folders';

export const SECTION = 'regexwright';

export const NO_SETTINGS: BaseConfig = { config: DEFAULT_CONFIG, folder: process.cwd() };

/** How long a client has to give its settings. Then work goes on without them, until they come. */
const ANSWER_WAIT_MS = 3000;

/** A mistake in either is shown once, and the rest still applies. */
export class Settings {
  private readonly byUri = new Map<string, Promise<unknown>>();
  private readonly shownProblems = new Set<string>();
  /** For clients that push their settings, and cannot be asked or fail to answer. */
  private pushed: unknown;
  /** Called when a document's settings come after the wait for them has ended. */
  onLateAnswer: ((uri: string) => void) | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly client: ClientSupport,
    private readonly folders: WorkspaceFolders,
    private readonly service: Service,
    private readonly projectFileWatch: ProjectFileWatch,
  ) {}

  /** Undefined where the document is excluded. The project's files are read anew each time: that is quick. */
  async configFor(uri: string): Promise<Config | undefined> {
    const base = await this.baseFor(uri);
    const file = localPathOf(uri);
    if (file === undefined) {
      // A file of a virtual workspace is read alone, and its disable comments may be for what other files bring about.
      const { config } = base;
      return schemeOf(uri) === 'untitled'
        ? config
        : { ...config, rules: { ...config.rules, [unusedDisable.id]: 'off' } };
    }
    const projectFiles = this.service.projectFiles();
    const config = projectFiles.configFor(file, base);
    this.projectFileWatch.note(projectFiles.all);
    return config;
  }

  /** For `new Targets`. An excluded document has them too. */
  async targetsFor(uri: string): Promise<TargetConfig> {
    const base = await this.baseFor(uri);
    const file = localPathOf(uri);
    return file === undefined ? base.config : this.service.projectFiles().configEvenIfExcluded(file, base);
  }

  async baseFor(uri: string): Promise<BaseConfig> {
    const { config, problems } = readSettings(await this.settingsFor(uri));
    for (const { message } of problems) {
      if (!this.shownProblems.has(message)) showWarning(this.connection, `Regexwright settings: ${message}`);
      this.shownProblems.add(message);
    }
    return { config, folder: innermostFolder(this.folders.paths, localPathOf(uri) ?? '') };
  }

  async showsCodeLens(uri: string): Promise<boolean> {
    const settings = await this.settingsFor(uri);
    return isRecord(settings) && settings.codeLens === true;
  }

  changed(settings?: unknown): void {
    if (settings !== undefined) this.pushed = isRecord(settings) ? settings[SECTION] : undefined;
    this.byUri.clear();
  }

  forget(uri: string): void {
    this.byUri.delete(uri);
  }

  private async settingsFor(uri: string): Promise<unknown> {
    if (this.client.workspace.configuration && !this.byUri.has(uri)) this.byUri.set(uri, this.answerInTime(uri));
    return (await this.byUri.get(uri)) ?? this.pushed;
  }

  private answerInTime(uri: string): Promise<unknown> {
    const inTime = new Promise<unknown>((resolve) => {
      let isLate = false;
      const timer = setTimeout(() => {
        isLate = true;
        resolve(undefined);
      }, ANSWER_WAIT_MS);
      void this.ask(uri).then((settings) => {
        clearTimeout(timer);
        resolve(settings);
        if (!isLate || this.byUri.get(uri) !== inTime) return;
        this.byUri.set(uri, Promise.resolve(settings));
        this.onLateAnswer?.(uri);
      });
    });
    return inTime;
  }

  private async ask(scopeUri: string): Promise<unknown> {
    try {
      return await this.connection.workspace.getConfiguration({ scopeUri, section: SECTION });
    } catch (error) {
      this.connection.console.warn(`The client did not give its settings: ${String(error)}`);
      return undefined;
    }
  }
}

export function showWarning(connection: Connection, message: string): void {
  void connection.sendNotification('window/showMessage', { type: 2, message: withoutLinks(message) });
}

/** VS Code turns `[text](target)` in a notification into a link, which a message that quotes users' text must not have. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
