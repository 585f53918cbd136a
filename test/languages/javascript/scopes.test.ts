import assert from 'node:assert/strict';
import fc from 'fast-check';
import ts from 'typescript';
import { parseScript } from '../../../src/languages/javascript/script';
import { seeded } from '../../support/arbitraries';
import { fixture } from '../../support/fixtures';

/** The scopes of some code, and each `r` in it in the order of the text. */
function read(text, fileType = 'ts') {
  const { scopes } = parseScript({ file: `fixture.${fileType}`, text }, fileType);
  return { scopes, names: [...scopes.occurrencesOf('r')].sort((a, b) => a.pos - b.pos) };
}

/** The marked names are one variable, and no other name is. */
function resolves(marked, fileType = 'ts') {
  it(marked, () => {
    const { text, spans } = fixture(marked, fileType);
    const { scopes, names } = read(text, fileType);
    const variable = scopes.variableOf(names.find((name) => name.getStart() === spans[0].start));
    assert(variable);
    assert.deepEqual(
      names.filter((name) => scopes.variableOf(name) === variable).map((name) => name.getStart()),
      spans.map(({ start }) => start),
    );
  });
}

describe('the variable that a name stands for', () => {
  resolves('const «r» = 1; { let r; r; } «r»;');
  resolves('«r»; if (a) { var «r»; } function f() { r; var r; }');
  resolves('let «r»; for (const r of a) r; for (let r; r; ) r; try {} catch ({ r }) { r; } «r»;');
  resolves('let «r»; switch («r») { case r: let r; }');
  resolves('let «r»; (function r() { r; }); (class r { m() { r; } }); «r»;');
  resolves('let «r»; class A { r = «r»; static { var r; r; } }');
  resolves('let «r»; a.r; ({ r: 1, [«r»]: 2, «r» }); r: for (;;) break r; const { r: b = «r» } = a;');
  resolves('import { r as a, b as «r» } from "m"; export { «r» as c, a as r }; export { r as d } from "m";');
  resolves('let «r»; type r = 1; let a: r, b: typeof r, c: r.s; namespace N { const r = 1; r; }');
  resolves('let «r»; function f(a = «r», { b = () => «r» }) { var r; r; }');
  resolves('function f(«r», a = «r») { var «r»; «r»; }');
  resolves('let «r»; ({ [«r»](r) { r; } }); class A { @d(«r») m(r) {} n(@d(«r») r) {} }');
  resolves('const «r» = 1; enum E { a = «r» } enum F { r, b = r }');
  resolves('let «r»; class A extends «r» implements r {} interface B extends r {}');
  resolves('let «r»; <r r={«r»} r:a="">{«r»}<«r».A /></r>;', 'tsx');

  it('has none for a global', () => {
    const { scopes, names } = read('r; { let r; }');
    assert.equal(scopes.variableOf(names[0]), undefined);
  });

  it("is the one that TypeScript's checker finds", () => {
    fc.assert(
      fc.property(programs(), (code) => {
        const { scopes, names } = read(code);
        const expected = declarationsByChecker(code);
        for (const name of names.filter(({ parent }) => ts.isCallExpression(parent))) {
          const declared = scopes.variableOf(name)?.declarations.map((declaration) => declaration.name.getStart());
          assert.deepEqual(declared, expected.get(name.getStart()), `at ${name.getStart()}`);
        }
      }),
      seeded(300),
    );
  });
});

describe('what happens to a variable', () => {
  for (const [code, reads, writes] of [
    ['r; a = r; a[r] = 1; r.a = 1; -r; ({ a = r } = b)', 6, 0],
    ['r = 1; (r as A) = 1; [r, ...r] = a; ({ r, a: r, ...r } = a); [r = 1] = a; for (r of a);', 0, 9],
    ['r += 1; r ??= 1; (r) ||= 1; r! += 1; r++; --r', 6, 6],
  ])
    it(`${code} has ${reads} reads and ${writes} writes`, () => {
      const { scopes, names } = read(`let r = 0; ${code}`);
      const variable = scopes.variableOf(names[0]);
      assert.deepEqual([variable.reads.length, variable.writes.length], [reads, writes]);
    });

  for (const [code, value] of [
    ['const r = 1; r', '1'],
    ['var r = 1; r', '1'],
    ['let r = 1; () => r++; r', undefined],
    ['var r = 1; var r = 2; r', undefined],
    ['const { r = 1 } = a; r', undefined],
    ['(r = 1) => r', undefined],
    ['for (const r of [1]) r', undefined],
  ])
    it(`${code} has ${value ? 'one' : 'no one'} value`, () => {
      const { scopes, names } = read(code);
      assert.equal(scopes.constantValueOf(names.at(-1))?.getText(), value);
    });

  for (const [code, isExported] of [
    ['export const { a: [r] } = b', true],
    ['export function r() {}', true],
    ['export function f(r) {}', false],
    ['export const f = () => { const r = 1; }', false],
  ])
    it(`${code} ${isExported ? 'exports' : 'does not export'} it`, () => {
      const { scopes, names } = read(code);
      assert.equal(scopes.variableOf(names[0]).isExported, isExported);
    });
});

/**
 * Modules of nested scopes that each use `r` and may declare it. The checker lets a computed method name see the body,
 * and a parameter's default see the body's functions. The language does neither, so those are left out.
 */
function programs() {
  const lexical = ['', '', 'let r;', 'const [{ a: r }] = a;', 'class r {}', 'function r() {}'];
  const variables = ['', '', 'let r;', 'var r;', 'if (a) { var r; }'];
  const body = (declarations, depth) =>
    fc
      .tuple(fc.constantFrom(...declarations), depth > 0 ? statement(depth - 1) : fc.constant(''))
      .map(([declaration, inner]) => `use(r); ${inner} ${declaration}`);
  const statement = (depth) => {
    const around = (inner, ...forms) =>
      fc.tuple(fc.constantFrom(...forms), inner).map(([form, text]) => form.replace('…', text));
    return fc.oneof(
      around(
        body(lexical, depth),
        '{ … }',
        'for (let r = 0; use(r); ) { … }',
        'for (const r of a) { … }',
        'switch (use(r)) { case use(r): … }',
        'try { use(r); } catch (r) { { … } }',
        '(function r() { … });',
        '(class r { a = use(r); m() { … } });',
        '({ m(r) { { … } } });',
        '({ set a({ r }) { { … } } });',
      ),
      around(
        body(variables, depth),
        '((a = use(r)) => { … });',
        '(function ({ a = () => use(r) }) { … });',
        '(class { static { … } });',
        '({ get a() { … } });',
      ),
    );
  };
  return body([...lexical, 'var r;', 'import r from "m";'], 3).map((code) => `${code} export {};`);
}

/** For the offset of each argument, the offsets of the names that declare it. */
function declarationsByChecker(code) {
  const options = { noLib: true, noResolve: true, types: [], target: ts.ScriptTarget.Latest };
  const tree = ts.createSourceFile('a.ts', code, options.target, true);
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => tree };
  const checker = ts.createProgram(['a.ts'], options, host).getTypeChecker();
  const found = new Map();
  const visit = (node) => {
    for (const argument of ts.isCallExpression(node) ? node.arguments : [])
      found.set(
        argument.getStart(),
        checker.getSymbolAtLocation(argument)?.declarations?.map(({ name }) => name.getStart()),
      );
    ts.forEachChild(node, visit);
  };
  visit(tree);
  return found;
}
