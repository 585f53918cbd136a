import assert from 'node:assert/strict';
import path from 'node:path';
import { Service } from '../../src/service/service';

function serviceOn(files) {
  return new Service({ workspace: { readFile: (file) => files[file], paths: path.posix }, onError: assert.fail });
}

function read(patterns) {
  const projectFiles = serviceOn({ '/regexwright.json': `{ "patterns": ${patterns} }` }).projectFiles();
  return { declared: projectFiles.declaredPatternsFor('/src/a.js'), problems: projectFiles.all[0].problems };
}

describe('`patterns` in the project file', () => {
  it('has defaults for the index and the call', () => {
    const { declared, problems } = read(
      '{ "arguments": ["route", { "function": "page.find*", "index": 1 }], "variables": [{ "name": "ROUTE", "call": "match" }] }',
    );
    assert.deepEqual(problems, []);
    assert.deepEqual(declared, {
      arguments: [
        { name: 'route', index: 0, call: 'search' },
        { name: 'page.find*', index: 1, call: 'search' },
      ],
      variables: [{ name: 'ROUTE', call: 'match' }],
    });
  });

  for (const [patterns, message] of [
    ['["a"]', 'patterns must be an object, such as { "variables": ["*_PATTERN"] }, not ["a"].'],
    ['{ "variabels": [] }', 'patterns: There is no key named "variabels". Did you mean "variables"?'],
    ['{ "variables": "A" }', /^patterns\.variables must be a list, such as .*, not "A"\.$/],
    ['{ "variables": ["^A$"] }', 'patterns.variables[0] must be a name, which may have dots and a *, not "^A$".'],
    ['{ "variables": [null] }', 'patterns.variables[0] must be a name, which may have dots and a *, not null.'],
    ['{ "variables": ["*"] }', 'patterns.variables[0] must be a name with more than * in it, not "*".'],
    ['{ "variables": [{ "name": "A", "index": 1 }] }', 'patterns.variables[0]: There is no key named "index".'],
    ['{ "arguments": [{ "index": 1 }] }', 'patterns.arguments[0] needs the key "function".'],
    ['{ "arguments": [{ "function": "f", "index": -1 }] }', /^patterns\.arguments\[0\]\.index must be a whole number/],
    [
      '{ "arguments": [{ "function": "f", "call": "test" }] }',
      /call must be "search", "match" or "fullmatch", not "test"/,
    ],
  ])
    it(`names the mistake in ${patterns}`, () => {
      const { declared, problems } = read(patterns);
      assert.equal(declared, undefined);
      assert.equal(problems.length, 1);
      (typeof message === 'string' ? assert.equal : assert.match)(problems[0].message, message);
    });

  it('points at a wrong entry, and keeps the others', () => {
    const { declared, problems } = read('{ "variables": ["A",\n  7, "B"] }');
    assert.deepEqual(problems[0].place, { line: 2, column: 3 });
    assert.deepEqual(
      declared.variables.map(({ name }) => name),
      ['A', 'B'],
    );
  });
});
