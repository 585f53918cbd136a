import type { Connection } from 'vscode-languageserver';
import { type Config, isRecord, readConfig } from '../rules/engine/config';

const SECTION = 'regexwright';

/** The user's settings for each document. A mistake in them is shown once, and the rest still applies. */
export class Settings {
  private readonly byUri = new Map<string, Promise<Config>>();
  private readonly shownProblems = new Set<string>();
  /** For clients that push their settings, and cannot be asked. */
  private pushed: unknown;

  constructor(
    private readonly connection: Connection,
    private readonly canAsk: boolean,
  ) {}

  configFor(uri: string): Promise<Config> {
    let config = this.byUri.get(uri);
    if (!config) this.byUri.set(uri, (config = this.load(uri)));
    return config;
  }

  changed(settings: unknown): void {
    this.pushed = isRecord(settings) ? settings[SECTION] : undefined;
    this.byUri.clear();
  }

  forget(uri: string): void {
    this.byUri.delete(uri);
  }

  private async load(uri: string): Promise<Config> {
    const asked: unknown = this.canAsk
      ? await this.connection.workspace.getConfiguration({ scopeUri: uri, section: SECTION })
      : undefined;
    const { config, problems } = readConfig(asked ?? this.pushed);
    for (const { message } of problems) {
      if (!this.shownProblems.has(message)) showWarning(this.connection, `Regexwright settings: ${message}`);
      this.shownProblems.add(message);
    }
    return config;
  }
}

/** VS Code turns `[text](target)` in a notification into a link, which a message that quotes users' text must not have. */
export function showWarning(connection: Connection, message: string): void {
  void connection.sendNotification('window/showMessage', { type: 2, message: message.replaceAll('](', '] (') });
}
