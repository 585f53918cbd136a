import assert from 'node:assert/strict';
import { mayHoldRegex } from '../../../src/languages/javascript/quick-look';
import { renamableAt } from '../../../src/service/support/registry';
import { outputOfProject, projectOf } from '../../support/projects';

const raw = String.raw;
const SLOW = raw`'^(?:\\w+\\s?)+$'`;

/** The regexes of main.js, which has `f` from lib.js. A hole shows as _, and unknown flags as ?. */
function seen(library, code) {
  const { sites } = callerOf(library, code).read('main.js');
  const textOf = ({ segments }) => segments.map(({ piece }) => piece.text ?? '_').join('');
  return sites.map(({ pattern, flags }) => `/${textOf(pattern)}/${flags ?? '?'}`);
}

function callerOf(library, code) {
  return projectOf({ 'lib.js': library, 'main.js': `import { f } from './lib.js';\n${code}` });
}

function rulesOn(library, code) {
  const findings = callerOf(library, code).findingsIn('main.js');
  return findings.filter(({ level }) => level !== 'hint').map(({ rule }) => rule);
}

function fixesOf(library, code, rule) {
  const project = callerOf(library, code);
  const finding = project.findingsIn('main.js').find((each) => each.rule === rule);
  return finding.fixes().map(({ edits }) => {
    const files = project.edited(edits);
    assert.equal(files['lib.js'], library);
    return files['main.js'].split('\n').at(-1);
  });
}

const MAKES = 'export const f = (p, flags) => new RegExp(p, flags);';
const TESTS = 'export const f = (p, s) => new RegExp(p).test(s);';
const EXECUTES = 'export const f = (p, s) => new RegExp(p).exec(s);';
const CACHES = `
  let Engine = RegExp;
  try { Engine = require('re2'); } catch {}
  const cache = new Map();
  export function f(p, flags) {
    const key = p.toString() + flags;
    const known = cache.get(key);
    if (known) return known;
    const made = flags ? new Engine(p, flags) : new Engine(p);
    cache.set(key, made);
    return made;
  }`;

describe('wrappers in JavaScript', () => {
  for (const [library, code, ...expected] of [
    [MAKES, `f('[a-z]+', 'i');`, '/[a-z]+/i'],
    [MAKES, `const P = '[a-z]+'; f(P + x);`, '/[a-z]+_/'],
    [MAKES, `f(['[a-z]+', 'b'].join('|'), x);`, '/[a-z]+|b/?'],
    [CACHES, `f('[a-z]+', 'g'); f('[0-9]');`, '/[a-z]+/g', '/[0-9]/'],
    [`export function f(s, p, flags = 'gi') { return s.replace(RegExp(p, flags), ''); }`, `f(s, 'a|b');`, '/a|b/gi'],
    ['export const f = (p) => new RegExp(`^(?:${p})$`, "u");', `f('a|b'); f('word');`, '/^(?:a|b)$/u'],
    ['export const f = (a, b) => new RegExp(a + ":" + b + c);', `f('x', 'a|b');`, '/x:a|b_/'],
    ['const g = (p) => new RegExp(p, "m"); export const f = (p) => g("^" + p);', `f('a|b');`, '/^a|b/m'],
    ['export const f = (p, m) => new RegExp(p ?? "x", m ?? "i");', `f('a|b'); f('c|d', 'g');`, '/a|b/i', '/c|d/g'],
    ['export const f = (text, p) => text.matchAll(p);', `f(s, 'a|b');`, '/a|b/g'],
    ['export const f = { find(p) { return new RegExp(p); } };', `f.find('a|b');`, '/a|b/'],
    ['export class f { static find(p) { return new RegExp(p); } }', `f.find('a|b');`, '/a|b/'],
    ['export class f { find(p) { return new RegExp(p); } }', `const o = new f(); o.find('a|b');`, '/a|b/'],
    [
      'export class f { find(p) { return new RegExp(p); } }',
      `class B extends f { m() { this.find('a|b'); } }`,
      '/a|b/',
    ],
    ['export class f { constructor(p) { this.p = p; } m() { new RegExp(this.p, "i"); } }', `new f('a|b');`, '/a|b/i'],
    ['export class f { m(s) { new RegExp(this.p, "i").test(s); } }', `class B extends f { p = 'a|b'; }`, '/a|b/i'],
    ['export class f { m() { RegExp(this.constructor.p); } }', `class B extends f { static p = 'a|b'; }`, '/a|b/'],
    ['export class f { m() { RegExp(this.p); } }', `class B extends f { get p() { return 'a|b'; } }`, '/a|b/'],
    ['export function f(p) { if (typeof p === "string") p = new RegExp(p); return p.test(s); }', `f('a|b');`, '/a|b/'],
  ])
    it(`sees ${code} by ${library.trim().split('\n')[0]}`, () => assert.deepEqual(seen(library, code), expected));

  for (const library of [
    'export const f = (p) => new RegExp(RegExp.escape(p));',
    'export const f = (p) => new RegExp(p.replaceAll("*", ".*"));',
    'export function f(p) { p = p.slice(1); return new RegExp(p); }',
    'export const f = (p) => (typeof p === "string" ? p : new RegExp(p, "g"));',
    'export const f = (p) => router.match(p);',
    'export const f = (p) => f(p);',
  ])
    it(`takes no pattern from ${library}`, () => assert.deepEqual(seen(library, `f('a|b');`), []));

  it('heeds a method that a subclass overrides', () => {
    const library = 'export class f { find(p) { return new RegExp(p); } }';
    assert.deepEqual(seen(library, `class B extends f { find(p) {} m() { this.find('a|b'); } }`), []);
  });

  it('takes no pattern from a field whose compiling method is overridden', () => {
    const library = 'export class f { m(s) { return new RegExp(this.p).test(s); } }';
    assert.deepEqual(seen(library, `class B extends f { p = 'a|b'; m(s) {} }`), []);
    assert.deepEqual(seen(library, `class B extends f { p = 'a|b'; m(s) { super.m(s); } }`), ['/a|b/']);
    assert.deepEqual(rulesOn(library, `class B extends f { p = ${SLOW}; n(s) { s.includes(this.p); } }`), []);
  });

  it('does not take a cached regex for one that a loop makes anew', () =>
    assert.deepEqual(rulesOn(CACHES, `while ((m = f(/a/g).exec(s))) count++;`), []));

  it('calls a pattern invalid only where it is sure to throw', () => {
    assert.deepEqual(rulesOn(TESTS, `f('(a|b', s);`), ['invalid-regex']);
    assert.deepEqual(rulesOn(TESTS, `expect(() => f('(a|b', s)).toThrow();`), []);
    assert.deepEqual(rulesOn(CACHES, `f('(?P<a>b)');`), []);
    assert.deepEqual(rulesOn('export function f(p) { try { return new RegExp(p); } catch {} }', `f('(a|b');`), []);
  });

  for (const library of [
    'export const f = (p, s, on) => (on ? new RegExp(p).test(s) : s.includes(p));',
    'export const f = (p, s) => s === p || new RegExp(p).test(s);',
    'export const f = (p, on) => (on ? new RegExp(p) : glob(p));',
    'export const f = (p, on) => new RegExp(on ? p : escapeRegExp(p));',
    'export const f = (p) => p.startsWith("~") && new RegExp(p);',
  ])
    it(`is silent about ${library}`, () => assert.deepEqual(rulesOn(library, `f(${SLOW}, s); f('(a|b', s);`), []));

  it("does not repeat a fault of the wrapper's own text at each caller", () => {
    const library = 'export const f = (p, s) => new RegExp("^(?:a+)+$|" + p).test(s);';
    assert.deepEqual(rulesOn(library, `f('[0-9]', s);`), []);
  });

  it('judges the result and the subject of a search at the caller', () => {
    assert.deepEqual(rulesOn(EXECUTES, `f('(?<year>[0-9]+)', s)?.groups.yaer;`), ['unknown-group']);
    assert.deepEqual(rulesOn(MAKES, `s.replaceAll(f('[0-9]'), '');`), ['missing-global-flag']);
    const [site] = callerOf('export const f = (s, p) => s.split(new RegExp(p))[0];', `f(line, 'a|b');`).read(
      'main.js',
    ).sites;
    assert.deepEqual([site.facts.isRun, site.facts.subjectNames, site.facts.findsAllMatches], [true, ['line'], true]);
  });

  it('follows a literal through a wrapper that copies it, unless the flags change', () => {
    assert.deepEqual(rulesOn(CACHES, `f(/(?<year>\\d)/).exec(s)?.groups.yaer;`), ['unknown-group']);
    assert.deepEqual(rulesOn(CACHES, `s.replaceAll(f(/\\d/, 'g'), '');`), []);
    assert.deepEqual(rulesOn(MAKES, `const G = /\\d/g; export const has = (s) => f(G).test(s);`), []);
  });

  it("edits only the caller's own text", () => {
    assert.deepEqual(fixesOf(TESTS, `f('^(?:a+)+$', s);`, 'nested-quantifier'), [`f('^a+$', s);`]);
    const code = `s.replaceAll(f('[a-z]', 'i'), '');`;
    assert.equal(fixesOf(MAKES, code, 'missing-global-flag')[0], code.replace(`'i'`, `'gi'`));
    const twice = 'export const f = (p, s) => new RegExp(p + "," + p).test(s);';
    assert.deepEqual(fixesOf(twice, `f('(?:a+)+b', s);`, 'nested-quantifier'), []);
  });

  it('adds no lookaround where the engine may be another', () => {
    const guards = (library) =>
      fixesOf(library, raw`s.replace(f(/\s+$/), '');`, 'polynomial-backtracking').filter((each) =>
        each.includes('(?<!'),
      );
    assert.equal(guards(MAKES).length, 1);
    assert.deepEqual(guards(CACHES), []);
  });

  it('reads no other file for a string that does not look like a pattern', () => {
    const code = `f('Are you sure? (y/n)'); f('src/**/a.js');`;
    const project = callerOf(TESTS, code);
    project.findingsIn('main.js');
    assert.ok(!project.reads.includes('/p/lib.js'));
    assert.deepEqual(
      [code, `f(${SLOW})`, `regEx('a')`].map((each) => mayHoldRegex(each)),
      [false, true, true],
    );
  });
});

describe('a rename across functions of other files', () => {
  const DATE = raw`/(?<‸year>\d{4})/`;
  const renamed = (files) => {
    const project = projectOf(files);
    const { name, offset } = project.cursor;
    return { project, result: renamableAt(project.read(name), offset).renameTo('y') };
  };

  for (const [library, main] of [
    [`export const f = (s) => ${DATE}.exec(s);`, `console.log(f('2024').groups.year);`],
    [`export function f(s) { return s.match(${DATE})?.groups; }`, `const { year } = f('2024'); console.log(year);`],
    [`export const f = () => ${DATE};`, `console.log('2024'.replace(f(), '$<year>!'));`],
    [`export const f = (m) => m.groups.year;`, `console.log(f(${DATE}.exec('2024')));`],
    [`export const f = ({ year }) => year;`, `console.log(f(${DATE}.exec('2024').groups));`],
    [`export const f = (r, s) => r.exec(s);`, `console.log(f(${DATE}, '2024').groups.year);`],
    [EXECUTES, `console.log(f('(?<‸year>[0-9]+)', '2024').groups.year);`],
    [MAKES, `console.log(f('(?<‸year>[0-9]+)').exec('2024').groups.year);`],
  ])
    it(`follows ${library}`, () => {
      const { project, result } = renamed({ 'lib.js': library, 'main.js': `import { f } from './lib.js';\n${main}` });
      assert.deepEqual([result.declined, result.note], [undefined, undefined]);
      const after = project.edited(result.edits);
      assert.match(after['lib.js'] + after['main.js'], /\(\?<y>/);
      assert.equal(outputOfProject(after), outputOfProject(project.files));
    });

  for (const [library, main] of [
    [`export const f = (m) => m.groups.year;`, `f(${DATE}.exec(s)); f(other);`],
    [`export const f = (s) => ${DATE}.exec(s);`, `lines.map(f);`],
    [`export const f = async (s) => ${DATE}.exec(s);`, `(await f(s)).groups.year;`],
    [`export const f = (s) => ${DATE}.exec(s) ?? other(s);`, `f(s).groups.year;`],
    [`export const f = (s) => ${DATE}.exec(s).groups;`, `JSON.stringify(f(s));`],
    [`export const f = (s) => ${DATE}.exec(s);`, `export const m = f(s);`],
  ])
    it(`asks or declines for ${library} and ${main}`, () => {
      const { result } = renamed({ 'lib.js': library, 'main.js': `import { f } from './lib.js';\n${main}` });
      assert.ok(result.declined ?? result.note);
    });
});
