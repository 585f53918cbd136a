import assert from 'node:assert/strict';
import path from 'node:path';
import { DEFAULT_CONFIG } from '../../src/rules/engine/config';
import { ProjectFiles } from '../../src/service/project-file';

const [SLOW, DOT, CLASS] = ['nested-quantifier', 'unescaped-dot', 'suspicious-class'];

function configured(files, settings = {}, paths = path.posix) {
  const readFile = (file) => (typeof files[file] === 'object' ? JSON.stringify(files[file]) : files[file]);
  const projectFiles = new ProjectFiles({ paths, readFile });
  const configOf = (file) => projectFiles.configFor(file, { config: { ...DEFAULT_CONFIG, ...settings }, folder: '/' });
  return {
    projectFiles,
    configOf,
    excluded: (...names) => names.filter((name) => !configOf(name)),
    mistakes: () =>
      projectFiles.all.flatMap(({ problems }) =>
        problems.map(({ path: file, place, message }) => `${file}:${place.line}:${place.column} ${message}`),
      ),
  };
}

describe('extends', () => {
  it('lays each file of a chain over the next, and all over the settings', () => {
    const { configOf, mistakes } = configured(
      {
        '/base.jsonc': { rules: { [SLOW]: 'off', [DOT]: 'off' }, targets: 'node 14', requireUnicodeFlag: 'always' },
        '/regexwright.json': { extends: 'base.jsonc', rules: { [DOT]: 'hint' }, targets: 'node 18' },
        '/a/regexwright.json': { extends: '../regexwright.json', rules: { [SLOW]: 'error' } },
        '/b/regexwright.json': {},
      },
      { rules: { [SLOW]: 'hint', [CLASS]: 'error' } },
    );
    const { rules, targets, requireUnicodeFlag } = configOf('/a/src/x.js');
    assert.deepEqual(rules, { [SLOW]: 'error', [DOT]: 'hint', [CLASS]: 'error' });
    assert.deepEqual([targets, requireUnicodeFlag], [['node 18'], 'always']);
    assert.deepEqual(configOf('/b/x.js').rules, { [SLOW]: 'hint', [CLASS]: 'error' });
    assert.deepEqual(mistakes(), []);
  });

  it('joins the lists of exclude, each from its own folder', () => {
    const { excluded } = configured(
      {
        '/regexwright.json': { exclude: ['dist', 'a/old', 'src/made'] },
        '/a/regexwright.json': { extends: '../regexwright.json', exclude: ['src/gen', '!dist/kept.js'] },
      },
      { exclude: ['*.js'] },
    );
    assert.deepEqual(
      excluded('/a/dist/x.js', '/a/dist/kept.js', '/a/old/x.js', '/a/src/made/x.js', '/a/src/gen/x.js', '/a/x.js'),
      ['/a/dist/x.js', '/a/old/x.js', '/a/src/gen/x.js'],
    );
  });

  it('keeps the excluded files of the settings where no file has the key', () => {
    const { excluded } = configured(
      { '/a/regexwright.json': { extends: '../b.json' }, '/b.json': {} },
      { exclude: ['a/x.js'] },
    );
    assert.deepEqual(excluded('/a/x.js', '/a/y.js'), ['/a/x.js']);
  });

  it("starts a preset's globs where those of the extending file start", () => {
    const { excluded } = configured({
      '/p/config/base.json': { exclude: ['dist', 'a/gen', '../a/up'] },
      '/p/regexwright.json': { extends: './config/base.json' },
      '/p/a/regexwright.json': { extends: '../regexwright.json' },
    });
    const files = ['/p/dist/x.js', '/p/a/dist/x.js', '/p/a/gen/x.js', '/p/a/up/x.js'];
    assert.deepEqual(excluded(...files, '/p/a/a/gen/x.js'), files);
  });

  it('joins the declared patterns', () => {
    const { projectFiles } = configured({
      '/base.json': { patterns: { arguments: ['route', { function: 'route', index: 1 }], variables: ['A', 'B'] } },
      '/regexwright.json': {
        extends: './base.json',
        patterns: { arguments: [{ function: 'route', call: 'match' }], variables: [{ name: 'B', call: 'match' }] },
      },
    });
    const { arguments: functions, variables } = projectFiles.declaredPatternsFor('/x.js');
    assert.deepEqual(
      [...functions, ...variables].map((each) => Object.values(each).join(' ')),
      ['route 0 match', 'route 1 search', 'B match', 'A search'],
    );
  });

  it('takes either slash, on any system', () => {
    for (const [paths, root] of [
      [path.posix, '/'],
      [path.win32, 'C:\\'],
    ])
      for (const written of ['../base.json', '..\\base.json']) {
        const at = (name) => paths.join(root, name);
        const files = { [at('base.json')]: { exclude: ['a/old'] }, [at('a/regexwright.json')]: { extends: written } };
        assert.deepEqual(configured(files, {}, paths).excluded(at('a/old/x.js'), at('a/x.js')), [at('a/old/x.js')]);
      }
  });

  it('names a mistake once, in the file that has it', () => {
    const { configOf, mistakes } = configured({
      '/base.json': '{\n  "extends": "./gone.json",\n  "rules": { "typo": "off", "unescaped-dot": "off" }\n}',
      '/a/regexwright.json': { extends: '../base.json' },
      '/b/regexwright.json': { extends: '../base.json' },
    });
    for (const file of ['/a/x.js', '/b/x.js']) assert.deepEqual(configOf(file).rules, { [DOT]: 'off' });
    assert.deepEqual(mistakes(), [
      '/base.json:2:3 extends names "./gone.json", but there is no file /gone.json.',
      '/base.json:3:14 There is no rule named "typo".',
    ]);
  });

  it('names a circle in each of its files, and applies them once', () => {
    const { configOf, mistakes } = configured({
      '/regexwright.json': { extends: 'a.json' },
      '/a.json': { extends: 'b.json', rules: { [DOT]: 'off' } },
      '/b.json': { extends: 'a.json', rules: { [DOT]: 'error', [SLOW]: 'off' } },
      '/self/regexwright.json': { extends: './regexwright.json' },
    });
    assert.deepEqual(configOf('/x.js').rules, { [DOT]: 'off', [SLOW]: 'off' });
    configOf('/self/x.js');
    assert.deepEqual(mistakes(), [
      '/a.json:1:2 extends leads in a circle: a.json → b.json → a.json.',
      '/b.json:1:2 extends leads in a circle: b.json → a.json → b.json.',
      '/self/regexwright.json:1:2 extends leads in a circle: regexwright.json → regexwright.json.',
    ]);
  });

  for (const value of [['a.json'], '', null, '/base.json', 'C:\\base.json', 'https://example.org/base.json'])
    it(`refuses ${JSON.stringify(value)}`, () => {
      const { configOf, mistakes } = configured({ '/regexwright.json': { extends: value, rules: { [DOT]: 'off' } } });
      assert.deepEqual(configOf('/x.js').rules, { [DOT]: 'off' });
      assert.match(mistakes().join(), /^\/regexwright.json:1:2 extends must be one path from this file's folder/);
    });
});

describe('overrides', () => {
  it('apply in order, after the rules of their own file and before those of one that extends it', () => {
    const { configOf } = configured({
      '/regexwright.json': {
        overrides: [
          { files: ['test', '*.spec.js', '!test/real'], rules: { [SLOW]: 'off', [DOT]: 'off' } },
          { files: ['a/test/*.js'], rules: { [SLOW]: 'hint' } },
        ],
        rules: { [SLOW]: 'error' },
      },
      '/a/regexwright.json': { extends: '../regexwright.json', rules: { [DOT]: 'error' } },
    });
    assert.deepEqual(
      ['/x.js', '/src/x.spec.js', '/test/x.js', '/test/real/x.js', '/a/test/x.js'].map((file) => configOf(file).rules),
      [
        { [SLOW]: 'error' },
        { [SLOW]: 'off', [DOT]: 'off' },
        { [SLOW]: 'off', [DOT]: 'off' },
        { [SLOW]: 'error' },
        { [SLOW]: 'hint', [DOT]: 'error' },
      ],
    );
  });

  it('lose only the entry with a mistake', () => {
    const entries = [
      '"test"',
      '{ "file": ["*"], "rules": {} }',
      '{ "files": ["*"] }',
      '{ "files": "*", "rules": {} }',
      '{ "files": ["!src"], "rules": {} }',
      '{ "files": ["*"], "rules": { "nested-quantifier": "no", "unescaped-dot": "off" } }',
    ];
    const { configOf, mistakes } = configured({ '/regexwright.json': `{ "overrides": [\n${entries.join(',\n')}\n] }` });
    assert.deepEqual(configOf('/x.js').rules, { [DOT]: 'off' });
    assert.deepEqual(
      mistakes().map((each) => each.replace('/regexwright.json:', '').replace(/,.*/, '')),
      [
        '2:1 overrides[0] must be an object',
        '3:3 overrides[1]: There is no key named "file". Did you mean "files"?',
        '4:1 overrides[2] needs the key "rules".',
        '5:3 overrides[3].files must be a list of globs',
        '6:3 overrides[4].files must be a list with a glob that takes files in',
        '7:30 overrides[5].rules.nested-quantifier must be "off"',
      ],
    );
  });
});
