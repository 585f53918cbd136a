// The language client loads and registers every feature of the protocol, and has no option to leave one out. This
// plugin cuts those that the server does not offer. When the server gains one, take its module off the list.
const fs = require('node:fs');

const LEFT_OUT = [
  'callHierarchy',
  'colorProvider',
  'declaration',
  // Pulled diagnostics. The server pushes its own.
  'diagnostic',
  'documentLink',
  'documentSymbol',
  'executeCommand',
  'fileOperations',
  'foldingRange',
  'formatting',
  'implementation',
  'inlayHint',
  'inlineCompletion',
  'inlineValue',
  'linkedEditingRange',
  // Whole notebooks. Cells reach the server as documents.
  'notebook',
  'selectionRange',
  'semanticTokens',
  'signatureHelp',
  'textDocumentContent',
  'typeDefinition',
  'typeHierarchy',
  'workspaceSymbol',
];

/** The client's compiled code binds the module `./name` to `name_1`. */
const BINDING = String.raw`\b(?:${LEFT_OUT.join('|')})_1\b`;
const LOADS_OR_HANDS_ON = new RegExp(
  String.raw`^ *(?:const |var |this\.registerFeature\(new |Object\.defineProperty\(exports, .* return )${BINDING}.*;$`,
  'gm',
);

function withoutUnusedFeatures(code) {
  const kept = code
    .replace(LOADS_OR_HANDS_ON, '')
    .replace('notebook_1.NotebookDocumentSyncFeature.CellScheme', "'vscode-notebook-cell'")
    .replace('feature instanceof notebook_1.NotebookDocumentSyncFeature', 'false');
  const stillUsed = new RegExp(BINDING).exec(kept);
  if (stillUsed)
    throw new Error(`The language client has a new use of ${stillUsed[0]}: see scripts/build/client-features.js.`);
  return kept;
}

exports.clientFeaturesPlugin = {
  name: 'client-features',
  setup(build) {
    build.onLoad({ filter: /vscode-languageclient[\\/]lib[\\/]common[\\/](?:api|client)\.js$/ }, ({ path }) => ({
      contents: withoutUnusedFeatures(fs.readFileSync(path, 'utf8')),
    }));
  },
};
