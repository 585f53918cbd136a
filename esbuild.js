// Bundles the extension, the command line with its language server, the library, the ESLint plugin and the tester
// into dist/.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const esbuild = require('esbuild');
const { require: requireTypeScript } = require('tsx/cjs/api');
const { writeDeclarations } = require('./scripts/build/declarations');
const { deferredFiles, deferredPackagesPlugin } = require('./scripts/build/deferred-packages');
const { noticesFor } = require('./scripts/build/notices');
const { parserOnlyPlugin } = require('./scripts/build/parser-only');
const parserFiles = require('./src/node/parser-files.json');

const isForDebugging = process.argv.includes('--debug');
/** Gives browserslist a back end that reads nothing and prints nothing. */
const offlineBrowserslist = {
  name: 'offline-browserslist',
  setup(build) {
    build.onResolve({ filter: /^\.\/node$/ }, ({ importer }) =>
      /[\\/]browserslist[\\/]index\.js$/.test(importer)
        ? { path: require.resolve('./scripts/build/browserslist-offline') }
        : undefined,
    );
  },
};
const common = {
  absWorkingDir: __dirname,
  bundle: true,
  minify: !isForDebugging,
  metafile: true,
  legalComments: 'none',
  logLevel: 'warning',
};
const forNode = {
  ...common,
  platform: 'node',
  target: 'node20',
  sourcemap: isForDebugging,
  outdir: 'dist',
  mainFields: ['module', 'main'],
};
const parserOnly = parserOnlyPlugin(`${__dirname}/src`);
/** For a bundle that checks files, and is written to `folder`. */
const forChecking = (folder) => ({ ...forNode, plugins: [parserOnly, deferredPackagesPlugin(folder)] });
const forBrowser = { ...common, platform: 'browser', target: 'chrome122', sourcemap: isForDebugging && 'inline' };

async function build() {
  fs.rmSync(`${__dirname}/dist`, { recursive: true, force: true });
  const worker = await esbuild.build({ ...forBrowser, entryPoints: ['src/tester/worker/main.ts'], write: false });
  const bundles = await Promise.all([
    esbuild.build({
      ...forNode,
      entryPoints: ['src/extension.ts'],
      external: ['vscode', './editor/features'],
      // Through `require`, which is where VS Code supplies its API.
      supported: { 'dynamic-import': false },
    }),
    esbuild.build({
      ...forNode,
      entryPoints: { 'editor/features': 'src/editor/features.ts', 'analysis-worker': 'src/node/analysis-worker.ts' },
      external: ['vscode'],
    }),
    esbuild.build({
      ...forChecking('dist'),
      entryPoints: { commands: 'src/cli/main.ts' },
      define: { PARSER_FOLDER: '"parsers"' },
      // The launcher runs it as a plain script, which has neither a module's variables nor `import()`.
      banner: { js: '(function (require, __filename, __dirname) {' },
      footer: { js: '})' },
      supported: { 'dynamic-import': false },
    }),
    esbuild.build({
      ...forChecking('dist/package/node'),
      entryPoints: ['src/index.ts', 'src/node/check-text.ts'],
      outdir: 'dist/package',
      external: ['./node/check-text'],
      define: { PARSER_FOLDER: '"../../parsers"' },
      supported: { 'dynamic-import': false },
    }),
    esbuild.build({
      ...forChecking('dist/package/eslint'),
      entryPoints: ['src/eslint/plugin.ts'],
      outdir: 'dist/package/eslint',
      // jiti, which loads eslint.config.ts, takes a .js file with "import … from" in a string for ESM, and breaks it.
      outExtension: { '.js': '.cjs' },
    }),
    esbuild.build({
      ...forNode,
      entryPoints: { 'parsers/tree-sitter': require.resolve(parserFiles['tree-sitter.js']) },
    }),
    esbuild.build({ ...forNode, ...deferredFiles, plugins: [offlineBrowserslist] }),
    esbuild.build({
      ...forBrowser,
      entryPoints: [
        { in: 'src/tester/page/main.tsx', out: 'page' },
        { in: 'src/tester/page/page.css', out: 'page' },
      ],
      outdir: 'dist/tester',
      define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) },
    }),
  ]);
  const commands = fs.readFileSync(`${__dirname}/dist/commands.js`);
  await esbuild.build({
    ...forNode,
    entryPoints: { cli: 'src/cli/launcher.ts' },
    define: { BUNDLE_DIGEST: JSON.stringify(createHash('sha256').update(commands).digest('hex')) },
    banner: { js: '#!/usr/bin/env node' },
  });
  for (const [name, origin] of Object.entries(parserFiles).filter(([name]) => name.endsWith('.wasm')))
    fs.writeFileSync(`${__dirname}/dist/parsers/${name}`, fs.readFileSync(require.resolve(origin)));
  writeDeclarations(`${__dirname}/src`, `${__dirname}/dist/package`);
  fs.writeFileSync(
    `${__dirname}/dist/THIRD-PARTY-NOTICES.txt`,
    noticesFor(
      [worker, ...bundles].map(({ metafile }) => metafile),
      __dirname,
    ),
  );
  const { snippetFile } = requireTypeScript('./src/library/snippets.ts', __filename);
  for (const language of ['javascript', 'typescript'])
    fs.writeFileSync(`${__dirname}/dist/${language}-snippets.json`, JSON.stringify(snippetFile(language), null, 2));
}

build().catch((error) => {
  // esbuild prints its own errors, but not those that a plugin finds in a finished bundle. The message lists both.
  console.error(error.errors ? error.message : error);
  process.exitCode = 1;
});
