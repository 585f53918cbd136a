// Lets `require` load TypeScript, for the tests. Under tsx they take a sixth longer: it names each closure as it is
// made, and reaches each import through a getter.
const fs = require('node:fs');
const { transformSync } = require('esbuild');
const { compilerOptions } = require('../tsconfig.json');

const OPTIONS = {
  format: 'cjs',
  target: 'node20',
  sourcemap: 'inline',
  sourcesContent: false,
  tsconfigRaw: { compilerOptions },
};

function load(module, file) {
  const loader = file.endsWith('x') ? 'tsx' : 'ts';
  // A relative path is for this loader, which `import()` would pass by.
  const text = fs.readFileSync(file, 'utf8');
  const supported = { 'dynamic-import': !text.includes("import('.") };
  module._compile(transformSync(text, { ...OPTIONS, loader, supported, sourcefile: file }).code, file);
  // A test refuses import circles, so the exports are complete by now.
  if (module.exports.__esModule)
    module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });
}

process.setSourceMapsEnabled(true);
require.extensions['.ts'] = require.extensions['.tsx'] = load;
// Endings are tried in their order here, and `./name` has to mean name.ts where name.json lies beside it.
const loadJson = require.extensions['.json'];
delete require.extensions['.json'];
require.extensions['.json'] = loadJson;
