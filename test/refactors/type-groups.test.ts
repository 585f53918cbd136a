import assert from 'node:assert/strict';
import ts from 'typescript';
import { nameGroups } from '../../src/refactors/javascript/name-groups';
import { editableOf } from '../../src/refactors/javascript/editable';
import { typeGroups } from '../../src/refactors/javascript/type-groups/type-groups';
import { renamableGroupAt } from '../../src/refactors/rename-group';
import { tabStopsOf } from '../../src/text/linked-edits';
import { applyEdits } from '../../src/text/span';
import { fixture } from '../support/fixtures';
import { projectOf } from '../support/projects';
import { offered, refactorChecks } from '../support/refactor-checks';
import { findingsIn } from '../support/rule-checks';
import { typeErrorsIn } from '../support/type-checks';

const HEAD = 'declare const s: string, maybe: string | undefined, key: string;\n';
const PATTERN = '/(?<hour>\\d\\d)(?::(?<minute>\\d\\d))?/';
const programOf = (body) => `${HEAD}const TIME = ${PATTERN}${/matchAll|while/.test(body) ? 'g' : ''};\n${body}\n`;
const STRICTEST = { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true, noUnusedLocals: false };

function typed(text, language = 'ts') {
  const result = offered(typeGroups)(fixture(text, language).file.sites[0]);
  return { ...result, text: result?.edits && applyEdits(text, result.edits) };
}

/** Each reads `hour` once, outside the pattern. The second text is a part of the result. */
const USES = [
  ['const m = TIME.exec(s); if (m) m.groups!.hour;', 'TIME.exec(s) as TimeMatch | null; if (m) m.groups.hour'],
  ['const m = s.match(TIME); if (m?.groups) m.groups.hour;', 'extends RegExpMatchArray'],
  ['const m = s.match(TIME), n = TIME.exec(s); n?.index.toFixed(); m?.groups?.hour;', 'extends RegExpExecArray'],
  ['const m = TIME.exec(s)!; m[0].length; m.groups!.hour;', 'TIME.exec(s) as TimeMatch;'],
  ['const h = TIME.exec(s)?.groups?.hour;', '(TIME.exec(s) as TimeMatch | null)?.groups?.hour'],
  ['const h = TIME.exec(s)?.groups!.hour;', '?.groups!.hour'],
  ['const h = maybe?.match(TIME)?.groups?.hour;', 'TimeMatch | null | undefined)?.groups'],
  ['const m = maybe?.match(TIME); m?.groups?.hour;', 'as TimeMatch | null | undefined;'],
  ['const g = TIME.exec(s)?.groups; g?.hour;', 'TIME.exec(s)?.groups as TimeGroups | undefined;'],
  ['const g = maybe?.match(TIME)?.groups; g?.hour;', 'type TimeGroups = { hour: string; minute?: string };'],
  ['const { hour } = TIME.exec(s)!.groups!;', 'TIME.exec(s)!.groups as TimeGroups;'],
  ['const { hour } = TIME.exec(s)?.groups ?? {};', '(TIME.exec(s)?.groups as TimeGroups | undefined) ?? {}'],
  ['const { groups } = TIME.exec(s) ?? {}; groups?.hour;', '(TIME.exec(s) as TimeMatch | null) ?? {}'],
  [`const m = TIME.exec(s); m?.groups?.['hour'];`, 'TimeMatch | null'],
  ['let m; while ((m = TIME.exec(s))) m.groups!.hour;', '(m = TIME.exec(s) as TimeMatch | null)'],
  ['let m: RegExpExecArray | null; while ((m = TIME.exec(s)) !== null) m.groups!.hour;', 'let m: TimeMatch | null;'],
  ['let m = TIME.exec(s); while (m) { m.groups!.hour; m = TIME.exec(s); }', 'm = TIME.exec(s) as TimeMatch | null; }'],
  ['const m = TIME.exec(s) as RegExpExecArray; m.groups!.hour;', 'TIME.exec(s) as TimeMatch; m.groups.hour'],
  ['for (const m of s.matchAll(TIME)) m.groups!.hour;', 's.matchAll(TIME) as Iterable<TimeMatch>)'],
  ['for (const { groups } of s.matchAll(TIME)) groups!.hour;', 'Iterable<TimeMatch>'],
  ['[...s.matchAll(TIME)].map((m) => m.groups!.hour);', '([...s.matchAll(TIME)] as TimeMatch[]).map'],
  ['const all = Array.from(s.matchAll(TIME)); all[0]?.groups?.hour;', 'Array.from(s.matchAll(TIME)) as TimeMatch[];'],
  ['Array.from(s.matchAll(TIME), (m: RegExpMatchArray) => m.groups!.hour);', '(m: TimeMatch)'],
  ['s.matchAll(TIME).map((m) => m.groups!).forEach((g) => g.hour);', 'RegExpStringIterator<TimeMatch>'],
  ['s.replace(TIME, (all, a, b, at, text, groups) => groups.hour);', 'groups: TimeGroups)'],
  ['s.replace(TIME, (all, a, b, at, text, { hour }) => "");', '{ hour }: TimeGroups)'],
  ['s.replace(TIME, (all, a, b, at, text, g: Record<string, string>) => g.hour!);', 'g: TimeGroups)'],
  ['s.replace(TIME, (...args) => args.at(-1).hour);', '(args.at(-1) as TimeGroups).hour'],
  ['const m = TIME.exec(s); s.replace(TIME, (all, a, b, at, text, g) => g.hour);', "g: TimeMatch['groups'])"],
  ['function f(m: RegExpExecArray) { return m.groups!.hour; } const n = TIME.exec(s); if (n) f(n);', 'f(m: TimeMatch)'],
  [
    'class A { private re = TIME; f() { return this.re.exec(s)?.groups?.hour; } }',
    'this.re.exec(s) as TimeMatch | null',
  ],
  ['const all = s.matchAll(TIME); for (const m of all) m.groups!.hour;', 'Iterable<TimeMatch>;'],
  [
    'const m = TIME.exec(s)!; const { indices } = m; indices!.groups!.minute; m.groups!.hour;',
    'indices!.groups!.minute',
  ],
  ['const n = 1\nTIME.exec(s)?.groups?.hour', '1\n;(TIME'],
];

describe('typing the groups', () => {
  const results = USES.map(([body]) => typed(programOf(body)));
  const misspelt = (text) => text.replace(/hour(?![>:])/, 'huor');
  let errors;
  before(() => {
    const texts = Object.fromEntries(
      results.flatMap(({ text = '' }, index) => [
        [`${index}-before.ts`, programOf(USES[index][0])],
        [`${index}-after.ts`, text],
        [`${index}-misspelt.ts`, misspelt(text)],
      ]),
    );
    errors = [typeErrorsIn(texts), typeErrorsIn(texts, STRICTEST)];
  });
  const emitted = (text) => ts.transpile(text, { target: ts.ScriptTarget.ESNext });

  for (const [index, [body, expected]] of USES.entries())
    it(`types ${body}`, () => {
      const { text, declined, note } = results[index];
      assert(text?.includes(expected), declined ?? text);
      assert.doesNotMatch(note ?? '', /not typed|check,/);
      assert.equal(emitted(text), emitted(programOf(body)));
      for (const each of errors) {
        assert.deepEqual([...each[`${index}-before.ts`], ...each[`${index}-after.ts`]], [], text);
        assert.match(each[`${index}-misspelt.ts`].join(), /huor/);
      }
    });

  it('leaves results that F2 renames, and on which the rules are silent', () => {
    const renamed = results.map(({ text }) => {
      const { file } = fixture(text, 'ts');
      assert.deepEqual(
        findingsIn(file).filter(({ rule }) => rule === 'unknown-group'),
        [],
        text,
      );
      assert.equal(typeGroups.apply(file.sites[0]), undefined, text);
      const { edits, declined } = renamableGroupAt(file, text.indexOf('<hour>') + 1, editableOf).renameTo('hours');
      assert(edits, `${declined}\n${text}`);
      assert.match(applyEdits(text, edits), /hours: string/);
      return applyEdits(text, edits);
    });
    assert.deepEqual(
      Object.values(typeErrorsIn(Object.fromEntries(renamed.map((text, index) => [`${index}.ts`, text])))).flat(),
      [],
    );
  });

  it('leaves the other findings as they were', () => {
    const rulesOn = (text) => findingsIn(fixture(text, 'ts').file).map(({ rule }) => rule);
    const faults = [
      'const m = TIME.exec(s); if (m) m.groups!.minute.trim();',
      'for (const m of s.matchAll(TIME)) m.groups!.minute.trim();',
      '[...s.matchAll(TIME)].map((m) => m[3] + m.groups!.hour);',
      'let m; while ((m = /(?<a>x)/g.exec(s))) m.groups!.a;',
    ];
    for (const text of [...USES.map(([body]) => programOf(body)), ...faults.slice(0, -1).map(programOf), faults.at(-1)])
      assert.deepEqual(rulesOn(typed(text).text), rulesOn(text), text);
  });

  it('leaves results in which a misspelt read is still reported', () => {
    for (const { text } of results)
      assert(
        findingsIn(fixture(misspelt(text), 'ts').file).some(({ rule }) => rule === 'unknown-group'),
        text,
      );
  });

  it('gives each group the type that its place in the pattern allows', () => {
    const pattern = '(?<a>x)(?<b>x)?(?:(?<c>x)|(?<c>y)(?<d>z))(?!(?<e>x))(?=(?<f>x))(?:(?<g>x))+(?<h>x*)';
    const { text } = typed(`const m = RegExp('${pattern}').exec('')!;\n`);
    const claims = [...'abcdefgh'].map((name) => [`${name}.ts`, `${text}const value: string = m.groups.${name};`]);
    const found = typeErrorsIn(Object.fromEntries(claims), STRICTEST);
    assert.deepEqual(
      Object.keys(found).filter((name) => found[name].length > 0),
      ['b.ts', 'd.ts', 'e.ts'],
    );
  });

  it('says where a group that may be unset is taken for a string, and only there', () => {
    const bodies = [
      'm.groups!.minute.length;',
      'const { minute } = m.groups!; parseInt(minute);',
      'const text: string = m.groups!.minute;',
      'const { hour } = TIME.exec(s)?.groups ?? {}; hour.length;',
      'if (m.groups!.minute) [1].map(() => m.groups!.minute.length);',
      'const text: string = maybe ?? m.groups!.minute;',
      'if (m.groups!.minute) m.groups!.minute.length;',
      "const { minute = '' } = m.groups!; minute.length;",
      'const { minute } = m.groups!; const n = minute ? parseInt(minute) : 0;',
      "m.groups!.minute?.length; (m.groups!.minute ?? '').length; `${m.groups!.minute}`;",
    ];
    const all = bodies.map((body) => typed(programOf(`const m = TIME.exec(s)!;\n${body}`)));
    const found = typeErrorsIn(Object.fromEntries(all.map(({ text }, index) => [`${index}.ts`, text])));
    for (const [index, { note = '', text }] of all.entries())
      assert.equal(/^line 4 may need a check/.test(note), found[`${index}.ts`].length > 0, text);
  });

  const { declines, rewrites } = refactorChecks(offered(typeGroups), { language: 'ts' });
  for (const [body, reason] of [
    ['TIME.exec(s)!.groups![key];', /line 3, a group is read by a computed key/],
    ['const { [key]: value } = TIME.exec(s)!.groups!;', /computed key/],
    ["let k = 'hour'; TIME.exec(s)!.groups![k];", /computed key/],
    ['TIME.exec(s)!.groups!.huor;', /"huor", which is no group/],
    ['let m = TIME.exec(s); m = /x/.exec(s); m?.[0];', /may be another value/],
    ['let g = TIME.exec(s)?.groups; g = {};', /gets other values|another/],
    ['let all = [...s.matchAll(TIME)]; all = [/x/.exec(s)!];', /other values than the matches/],
    ['const g = TIME.exec(s)?.groups ?? {}; g.hour;', /The \{\} on line 3/],
    ['const all = { ...TIME.exec(s)?.groups };', /copied/],
    ['const { hour, ...rest } = TIME.exec(s)!.groups!;', /copied/],
    ['const m = TIME.exec(s)!; m.groups = {};', /replaced/],
    ['const m = TIME.exec(s)!; delete m.groups!.hour;', /deleted/],
    ['maybe?.match(TIME)!.groups!.hour;', /chain/],
    ['s.replace(TIME, (all, a, b, at, text, g) => `${g.hour * 60}`);', /as a number/],
    ['TIME.test(s);', /No code here/],
    ['wrap(TIME).exec(s)?.groups;', /passed on/],
    ['const re = s ? TIME : /x/; const m = re.exec(s);', /may not give the groups/],
  ])
    declines(programOf(body), reason);

  it('is not offered in JavaScript, without names, or with a type', () => {
    assert.equal(typed('const m = /(?<a>x)/.exec(s);', 'js').text, undefined);
    for (const code of [
      'const m = /(x)/.exec(s);',
      'const g = /(?<a>x)/.exec(s)?.groups as { a: string };',
      'const g = /(?<a>x)/.exec(s)?.groups as Imported;',
    ])
      assert.deepEqual(typed(code), { text: undefined });
  });

  it('says what it has not typed', () => {
    assert.equal(
      typed(programOf('const m = TIME.exec(s);\nTIME.exec(s)!.groups![key];')).note?.split(';')[0],
      'not typed: line 4',
    );
    const shared = typed(
      programOf('const f = (m: RegExpExecArray) => m.groups![key];\nconst m = TIME.exec(s)!; f(m); f(/x/.exec(s)!);'),
    );
    assert.match(shared.note, /not typed: what the type on line 3 covers/);
    assert.deepEqual(typeErrorsIn({ 'a.ts': shared.text }), { 'a.ts': [] });
    const inProject = (own) =>
      typeGroups.apply(
        projectOf({
          'a.ts': `export const TIME = ${PATTERN};\n${own}`,
          'b.ts': "import { TIME } from './a';\nTIME.exec('')?.groups?.hour;",
        }).read('a.ts').sites[0],
      );
    assert.equal(inProject("const m = TIME.exec('');").note, 'not typed: the uses in b.ts');
    assert.match(inProject('').declined, /made in b\.ts/);
  });

  it('takes a free name, and makes it a tab stop', () => {
    const text = programOf('import { TimeMatch, HourMatch } from "x";\nconst m = TIME.exec(s);');
    const result = typed(text);
    const stops = tabStopsOf(result.linkedEdits()).map(({ stop, start, end }) => [stop, result.text.slice(start, end)]);
    assert.deepEqual(stops, [
      [1, 'TimeMatch2'],
      [1, 'TimeMatch2'],
    ]);
  });

  rewrites(
    '// @ts-nocheck\r\n/** Why. */\r\nfunction size(s: 1): void\r\nfunction size(s) {\r\n\tconst m = /(?<n>x)/.exec(s)\r\n}',
    '// @ts-nocheck\r\ninterface SizeMatch extends RegExpExecArray {\r\n\tgroups: { n: string }\r\n}\r\n\r\n/** Why. */\r\nfunction size(s: 1): void\r\nfunction size(s) {\r\n\tconst m = /(?<n>x)/.exec(s) as SizeMatch | null\r\n}',
  );
  rewrites(
    '<script lang="ts">\n  const g = /(?<id>x)/.exec(s)?.groups;\n</script>',
    '<script lang="ts">\n  type IdGroups = { id: string };\n\n  const g = /(?<id>x)/.exec(s)?.groups as IdGroups | undefined;\n</script>',
    { language: 'vue' },
  );
  rewrites(
    'const a = <b>{/(?<id>x)/.exec(s)?.groups?.id}</b>;',
    'interface IdMatch extends RegExpExecArray {\n  groups: { id: string };\n}\n\nconst a = <b>{(/(?<id>x)/.exec(s) as IdMatch | null)?.groups?.id}</b>;',
    { language: 'tsx' },
  );
  declines('<script lang="ts"></script><template>{{ /(?<id>x)/.exec(s)?.groups }}</template>', /template/, {
    language: 'vue',
  });
});

describe('naming the groups of a regex that has a type', () => {
  const { rewrites } = refactorChecks(offered(nameGroups), { language: 'ts' });
  const code = (members, second) =>
    `interface M extends RegExpExecArray { groups: {${members}} }\nconst m = /(?<a>x)(?<b>y)(${second}\\d+)?/.exec(s) as M;`;
  rewrites(code(' a: string; b: string ', ''), code(' a: string; b: string; number?: string ', '?<number>'));
  rewrites(
    code('\n  a: string;\n  b: string; // why\n', ''),
    code('\n  a: string;\n  b: string; // why\n  number?: string;\n', '?<number>'),
  );
  rewrites(code(' a: string ', ''), code(' a: string ', '?<number>'));
});
