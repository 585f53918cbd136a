// TypeScript ships as one function that exports everything, which no bundler can prune. This plugin unwraps it, keeps
// the source files that the parser needs, and exports only the names that src/ uses.
const fs = require('node:fs');
const path = require('node:path');

/** The compiler up to its parser, and the services' node classes, which give nodes `getStart` and `getText`. */
const LAST_COMPILER_FILE = 'compiler/parser.ts';
const SERVICES_FILES = ['services/services.ts'];
/** These run at load time, and the parser has no use for them. */
const LEFT_OUT = ['compiler/sys.ts', 'typescript/typescript.ts'];

function namesUsedIn(folder) {
  const files = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return new Set(
    files.flatMap((name) =>
      [...fs.readFileSync(path.join(folder, name), 'utf8').matchAll(/\bts\.(\w+)/g)].map((use) => use[1]),
    ),
  );
}

function parserOnly(library, used) {
  const [preamble, ...sections] = library.split(/^(?=\/\/ src\/)/m);
  const nameOf = (section) => /^\/\/ src\/(.*)/.exec(section)[1];
  const last = sections.findIndex((section) => nameOf(section) === LAST_COMPILER_FILE);
  if (last < 0) throw new Error('The layout of typescript.js has changed: see scripts/build/parser-only.js.');
  const kept = sections.filter(
    (section, index) =>
      (index <= last || SERVICES_FILES.includes(nameOf(section))) && !LEFT_OUT.includes(nameOf(section)),
  );
  const exported = [...sections[0].matchAll(/^ {2}(\w+): \(\) => (\w+),?$/gm)].filter(([, name]) => used.has(name));
  const code = preamble.slice(preamble.indexOf('var __defProp')) + kept.join('');
  const missing = exported.find(([, , local]) => !new RegExp(`^(?:function|var) ${local}\\b`, 'm').test(code));
  if (missing) throw new Error(`ts.${missing[1]} is outside the part of TypeScript that is bundled.`);
  return `${code}\nexport default { ${exported.map(([, name, local]) => `${name}: ${local}`).join(', ')} };`;
}

exports.parserOnlyPlugin = (sourceFolder) => ({
  name: 'typescript-parser-only',
  setup(build) {
    build.onLoad({ filter: /typescript[\\/]lib[\\/]typescript\.js$/ }, (module) => ({
      contents: parserOnly(fs.readFileSync(module.path, 'utf8'), namesUsedIn(sourceFolder)),
    }));
  },
});
