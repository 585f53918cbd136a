import assert from 'node:assert/strict';
import path from 'node:path';
import { build } from 'esbuild';
import { project } from './support/command-line';

/** One for each import that closes a circle. An import of types is gone by then, and `require` is for loading late. */
async function circlesIn(folder) {
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: ['src/**/*.ts', 'src/**/*.tsx'],
    bundle: true,
    write: false,
    metafile: true,
    splitting: true,
    format: 'esm',
    outdir: 'unwritten',
    packages: 'external',
    logLevel: 'silent',
  });
  const circles = [];
  const done = new Set();
  const visit = (file, way) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const { path: next, kind, external } of metafile.inputs[file].imports)
        if (!external && kind !== 'require-call') visit(next, [...way, file]);
      done.add(file);
    }
  };
  for (const file of Object.keys(metafile.inputs).sort()) visit(file, []);
  return circles;
}

describe('import circles', () => {
  it('are not in the source', async () => assert.deepEqual(await circlesIn(path.join(__dirname, '..')), []));

  it('would be found, apart from those of types', async () => {
    const { folder } = project({
      'src/a.ts': "import { b } from './b'; export const a = () => b;",
      'src/b.tsx': "export { a as b } from './a'; export * from './c';",
      'src/c.ts': "import type { a } from './a'; export const c: typeof a = 1;",
    });
    assert.deepEqual(await circlesIn(folder), ['src/a.ts → src/b.tsx → src/a.ts']);
  });
});
