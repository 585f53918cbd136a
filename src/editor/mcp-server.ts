// Offers `regexwright mcp` to the editor's agents. The API is later than the oldest VS Code that is supported.
import * as vscode from 'vscode';
import { version } from '../../package.json';

/** As in `contributes.mcpServerDefinitionProviders`. */
const PROVIDER_ID = 'regexwright';

interface Definition {
  cwd?: vscode.Uri;
}

interface McpApi {
  readonly lm?: {
    registerMcpServerDefinitionProvider?(
      id: string,
      provider: { onDidChangeMcpServerDefinitions: vscode.Event<unknown>; provideMcpServerDefinitions(): Definition[] },
    ): vscode.Disposable;
  };
  readonly McpStdioServerDefinition: new (
    label: string,
    command: string,
    args: string[],
    env: Record<string, string>,
    version: string,
  ) => Definition;
}

/** Nothing runs until the editor starts the server. */
export function offerMcpServer(context: vscode.ExtensionContext): void {
  const api = vscode as unknown as McpApi;
  const registration = api.lm?.registerMcpServerDefinitionProvider?.(PROVIDER_ID, {
    onDidChangeMcpServerDefinitions: vscode.workspace.onDidChangeWorkspaceFolders,
    provideMcpServerDefinitions() {
      // The editor's own Node, so that the user needs none. On the desktop that is Electron, which has to be told.
      const args = [context.asAbsolutePath('dist/cli.js'), 'mcp'];
      const server = new api.McpStdioServerDefinition(
        'Regexwright',
        process.execPath,
        args,
        { ELECTRON_RUN_AS_NODE: '1' },
        version,
      );
      server.cwd = vscode.workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file')?.uri;
      return [server];
    },
  });
  if (registration) context.subscriptions.push(registration);
}
