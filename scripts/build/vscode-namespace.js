// Each module of the language client wraps `require('vscode')` in a copy of its several hundred members, unless it is
// marked as an ES module. This plugin hands them all one object that is, which saves a quarter of the time to load.
exports.vscodeNamespacePlugin = {
  name: 'vscode-namespace',
  setup(build) {
    build.onResolve({ filter: /^vscode$/ }, ({ importer, namespace }) =>
      importer.includes('node_modules') && namespace === 'file'
        ? { path: 'vscode', namespace: 'marked' }
        : { path: 'vscode', external: true },
    );
    build.onLoad({ filter: /^vscode$/, namespace: 'marked' }, () => ({
      contents: "module.exports = Object.create(require('vscode'), { __esModule: { value: true } });",
    }));
  },
};
