import assert from 'node:assert/strict';
import path from 'node:path';
import { moduleOptionsFor } from '../../src/service/tsconfig';

const optionsOf = (file, files) =>
  moduleOptionsFor(file, { paths: path.posix, readFile: (name) => JSON.stringify(files[name]) });
const into = (outDir, rest = {}) => ({ compilerOptions: { outDir }, ...rest });

describe('the tsconfig that governs a file', () => {
  it('is found through references, by include, files and exclude', () => {
    const files = {
      '/p/tsconfig.json': into('root', {
        files: [],
        references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }, { path: 'e2e' }, { path: '.' }],
      }),
      '/p/tsconfig.app.json': into('app', { include: ['src/', '(pages)/**/*.ts'], exclude: ['**/*.test.ts'] }),
      '/p/tsconfig.node.json': into('node', { files: ['vite.config.ts'], include: ['src/**/*.test.ts'] }),
      '/p/e2e/tsconfig.json': into('../e2e', { include: ['../specs'] }),
    };
    const expected = {
      'src/deep/a.ts': 'app',
      '(pages)/[id]/a.ts': 'app',
      'src/a.test.ts': 'node',
      'vite.config.ts': 'node',
      'specs/a.ts': 'e2e',
      'other.ts': 'root',
    };
    for (const [file, outDir] of Object.entries(expected))
      assert.equal(optionsOf(`/p/${file}`, files).outDir, `/p/${outDir}`, file);
  });

  it('is one further up only where that lists the file', () => {
    const inner = { '/p/a/tsconfig.json': into('inner', { include: ['src'] }) };
    const outDirUnder = (outer) => optionsOf('/p/a/test/b.ts', { ...inner, '/p/tsconfig.json': outer }).outDir;
    assert.equal(outDirUnder(into('outer', { include: ['*/test'] })), '/p/outer');
    assert.equal(outDirUnder(into('outer')), '/p/a/inner');
  });

  it('starts each path from the file that gives it', () => {
    const paths = { '@/*': ['./src/*'] };
    const under = (base, own = {}) =>
      optionsOf('/p/a/b.ts', {
        '/p/base.json': { compilerOptions: base },
        '/p/a/tsconfig.json': { extends: '../base', compilerOptions: own },
      });
    assert.deepEqual(under({ paths, rootDir: './' }), { paths, pathsFolder: '/p', rootDir: '/p' });
    assert.deepEqual(under({ paths }, { baseUrl: 'lib' }), { paths, pathsFolder: '/p/a/lib', baseUrl: '/p/a/lib' });
    assert.deepEqual(under({ paths }, { paths: null }), {});
    assert.deepEqual(under({ paths: { '@/*': ['${configDir}/src/*'] }, outDir: '${configDir}/dist' }), {
      paths: { '@/*': ['a/src/*'] },
      pathsFolder: '/p',
      outDir: '/p/a/dist',
    });
  });
});
