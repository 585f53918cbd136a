// Each module that imports `vscode` makes a copy of its several hundred members as it loads. This plugin hands the
// language client's modules one object that is marked as an ES module, which they do not copy, and ours one copy.
const SHARED = {
  commonjs: "module.exports = Object.create(require('vscode'), { __esModule: { value: true } });",
  esm: "export * from 'vscode';",
};

exports.vscodeNamespacePlugin = {
  name: 'vscode-namespace',
  setup(build) {
    build.onResolve({ filter: /^vscode$/ }, ({ kind, namespace }) =>
      namespace === 'file'
        ? { path: kind === 'require-call' ? 'commonjs' : 'esm', namespace: 'shared-vscode' }
        : { path: 'vscode', external: true },
    );
    build.onLoad({ filter: /./, namespace: 'shared-vscode' }, ({ path }) => ({ contents: SHARED[path] }));
  },
};
