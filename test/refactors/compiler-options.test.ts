import assert from 'node:assert/strict';
import path from 'node:path';
import { nameGroups } from '../../src/refactors/javascript/name-groups';
import { Service } from '../../src/service/service';
import { applyEdits } from '../../src/text/span';

const LITERAL = 'const id = /(a)/.exec(s)?.[1];';
const CONSTRUCTED = `const id = RegExp('(a)').exec(s)?.[1];`;
const BY_DOT = 'const id = /(?<id>a)/.exec(s)?.groups!.id;';
const BY_BRACKETS = `const id = /(?<id>a)/.exec(s)?.groups!['id'];`;

const config = (compilerOptions, base = undefined) => JSON.stringify({ compilerOptions, extends: base });
const STRICTEST = config({ noPropertyAccessFromIndexSignature: true });

function named(files, text = LITERAL, fileType = 'ts') {
  const service = new Service({ workspace: { paths: path.posix, readFile: (file) => files[file] } });
  const file = `/app/src/a.${fileType}`;
  const { declined, edits } = nameGroups.apply(service.read({ file, fileType, text }, file).sites[0]);
  return declined ?? applyEdits(text, edits);
}

describe("naming groups under a project's compiler options", () => {
  it('follows the nearest configuration', () => {
    assert.equal(named({ '/tsconfig.json': `// Strict.\n${STRICTEST}` }), BY_BRACKETS);
    assert.equal(named({ '/tsconfig.json': STRICTEST, '/app/tsconfig.json': '{}' }), BY_DOT);
  });

  it('follows extends, into packages too', () => {
    const bases = { '/base.json': STRICTEST, '/node_modules/@configs/strict/tsconfig.json': STRICTEST };
    for (const base of ['../base', '../base.json', '@configs/strict', ['./missing', '@configs/strict/tsconfig.json']])
      assert.equal(named({ ...bases, '/app/tsconfig.json': config({}, base) }), BY_BRACKETS);
    const relaxed = config({ noPropertyAccessFromIndexSignature: false }, '../base');
    assert.equal(named({ ...bases, '/app/tsconfig.json': relaxed }), BY_DOT);
  });

  it('ignores a faulty configuration', () => {
    for (const text of ['', '[', 'null', config(1, 2), config({ lib: [1], target: {} }, './tsconfig.json')])
      assert.equal(named({ '/tsconfig.json': text }), BY_DOT);
  });

  it('declines a literal that the target does not allow', () => {
    const old = { '/tsconfig.json': config({ target: 'ES2017', lib: ['dom', 'esnext'] }) };
    assert.match(named(old), /below ES2018/);
    assert.equal(named(old, CONSTRUCTED), `const id = RegExp('(?<id>a)').exec(s)?.groups!.id;`);
    assert.equal(named(old, LITERAL, 'js'), 'const id = /(?<id>a)/.exec(s)?.groups.id;');
    assert.equal(named({ '/tsconfig.json': config({ target: 'es2018' }) }), BY_DOT);
  });

  it('keeps reading by number where groups would not compile', () => {
    const byNumber = `const id = RegExp('(?<id>a)').exec(s)?.[1];`;
    assert.equal(named({ '/tsconfig.json': config({ target: 'es6' }) }, CONSTRUCTED), byNumber);
    assert.equal(named({ '/jsconfig.json': config({ checkJs: true }) }, CONSTRUCTED, 'js'), byNumber);
  });
});
