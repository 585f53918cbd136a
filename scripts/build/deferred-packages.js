// Packages that most runs never need get files of their own. Every thread reads all of its bundle as it starts.
const path = require('node:path');

/** `src` loads each with `require`, at the place where it is first needed. */
const DEFERRED = {
  yaml: 'yaml',
  'smol-toml': 'toml',
  browserslist: 'browserslist',
  'semver/ranges/min-version': 'min-version',
  'semver/functions/satisfies': 'satisfies',
  './mcp/server': 'mcp',
};
/** Modules of our own, which take their packages with them. */
const SOURCES = { './mcp/server': 'src/cli/mcp/server.ts' };
const FOLDER = 'dist/deferred';

/** The build's options for those files. */
exports.deferredFiles = {
  entryPoints: Object.fromEntries(
    Object.entries(DEFERRED).map(([name, file]) => [file, SOURCES[name] ?? require.resolve(name)]),
  ),
  outdir: FOLDER,
  outExtension: { '.js': '.cjs' },
};

/** For a bundle that is written to `folder`. */
exports.deferredPackagesPlugin = (folder) => ({
  name: 'deferred-packages',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(?:${Object.keys(DEFERRED).join('|')})$`) }, ({ path: name }) => ({
      path: `./${path.posix.relative(folder, FOLDER)}/${DEFERRED[name]}.cjs`,
      external: true,
    }));
  },
});
