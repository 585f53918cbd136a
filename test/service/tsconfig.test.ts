import assert from 'node:assert/strict';
import path from 'node:path';
import { compilerOptionsFor, moduleOptionsFor } from '../../src/service/tsconfig';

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

describe("a project's TypeScript target", () => {
  const editionUnder = (config, files) => {
    const all = { '/p/a/tsconfig.json': config, ...files };
    const workspace = { paths: path.posix, readFile: (name) => JSON.stringify(all[name]) };
    return compilerOptionsFor('/p/a/b.ts', workspace).targetEdition;
  };
  const asking = (typescript) => ({ '/p/a/package.json': { devDependencies: { typescript } } });
  const installed = (version) => ({ '/p/node_modules/typescript/package.json': { version } });
  const target = (name) => ({ compilerOptions: { target: name } });

  it('is ES5 by default before TypeScript 6', () => {
    for (const files of [
      asking('^5.9.0'),
      asking('~4.9'),
      installed('5.4.2'),
      { ...asking('catalog:'), ...installed('5.9.3') },
    ])
      assert.equal(editionUnder({}, files), 2009);
    for (const files of [asking('^6.0.0'), asking('latest'), installed('6.0.3'), {}])
      assert.equal(editionUnder({}, files), undefined);
    assert.equal(editionUnder(target('ES2020'), asking('5')), 2020);
  });

  it('follows from a module kind of Node', () => {
    const editionFor = (module) => editionUnder({ compilerOptions: { module } }, asking('5'));
    assert.deepEqual(['Node16', 'node20', 'NodeNext', 'ESNext'].map(editionFor), [2022, 2023, undefined, 2009]);
  });

  it('is not known where a base is missing', () => {
    assert.equal(editionUnder({ extends: '@tsconfig/node20' }, asking('5')), undefined);
    assert.equal(editionUnder({ extends: '../b' }, { '/p/b.json': { extends: 'c' }, ...asking('5') }), undefined);
    assert.equal(editionUnder({ extends: ['../b', '../b'] }, { '/p/b.json': {}, ...asking('5') }), 2009);
  });

  it("is found through a package's exports, or its tsconfig field", () => {
    for (const [base, manifest] of [
      ['@acme/ts/old', { exports: { './old': './configs/old.json' } }],
      ['@acme/ts/old.json', { exports: { './*': './configs/*' } }],
      ['@acme/ts', { exports: { import: './index.js', require: './configs/old.json' } }],
      ['@acme/ts', { tsconfig: 'configs/old.json' }],
      ['@acme/ts/configs/old', {}],
    ]) {
      const files = {
        '/p/node_modules/@acme/ts/package.json': manifest,
        '/p/node_modules/@acme/ts/configs/old.json': target('es2017'),
      };
      assert.equal(editionUnder({ extends: base }, files), 2017, JSON.stringify(manifest));
    }
  });
});
