// What a client has declared that it understands. The server sends nothing optional without asking here.
import { CompletionItemKind, type InitializeParams, MarkupKind } from 'vscode-languageserver';

export interface ClientSupport {
  readonly markdownHovers: boolean;
  readonly colourInMarkdown: boolean;
  readonly prepareRename: boolean;
  readonly questions: boolean;
  readonly diagnostics: Switches<'relatedInformation' | 'codeDescription' | 'version' | 'data'>;
  readonly codeActions: Switches<'literals' | 'isPreferred' | 'disabled' | 'data'>;
  readonly completion: Switches<'snippets' | 'labelDetails'> & { readonly operatorKind: CompletionItemKind };
  readonly workspace: Switches<
    | 'applyEdit'
    | 'configuration'
    | 'folders'
    | 'codeLensRefresh'
    | 'configurationRegistration'
    | 'watcherRegistration'
    | 'relativeWatchers'
  >;
}

type Switches<Name extends string> = Readonly<Partial<Record<Name, boolean>>>;

export function clientSupportOf({ capabilities }: InitializeParams): ClientSupport {
  const { textDocument, workspace, window, general } = capabilities;
  const { hover, rename, publishDiagnostics, codeAction, completion } = textDocument ?? {};
  return {
    // The formats come in the client's order of preference.
    markdownHovers: hover?.contentFormat?.find((format) => MarkupKind.is(format)) === MarkupKind.Markdown,
    colourInMarkdown: ['span', 'strong'].every((tag) => general?.markdown?.allowedTags?.includes(tag)),
    prepareRename: rename?.prepareSupport === true,
    questions: window?.showMessage !== undefined,
    diagnostics: {
      relatedInformation: publishDiagnostics?.relatedInformation,
      codeDescription: publishDiagnostics?.codeDescriptionSupport,
      version: publishDiagnostics?.versionSupport,
      data: publishDiagnostics?.dataSupport,
    },
    codeActions: {
      literals: Boolean(codeAction?.codeActionLiteralSupport),
      isPreferred: codeAction?.isPreferredSupport,
      disabled: codeAction?.disabledSupport,
      data: codeAction?.dataSupport,
    },
    completion: {
      snippets: completion?.completionItem?.snippetSupport,
      labelDetails: completion?.completionItem?.labelDetailsSupport,
      // A client that lists no kinds knows only those of the protocol's first version. One that does, copes with any.
      operatorKind: completion?.completionItemKind?.valueSet ? CompletionItemKind.Operator : CompletionItemKind.Text,
    },
    workspace: {
      applyEdit: workspace?.applyEdit,
      configuration: workspace?.configuration,
      folders: workspace?.workspaceFolders,
      codeLensRefresh: workspace?.codeLens?.refreshSupport,
      configurationRegistration: workspace?.didChangeConfiguration?.dynamicRegistration,
      watcherRegistration: workspace?.didChangeWatchedFiles?.dynamicRegistration,
      relativeWatchers:
        workspace?.didChangeWatchedFiles?.dynamicRegistration && workspace.didChangeWatchedFiles.relativePatternSupport,
    },
  };
}
