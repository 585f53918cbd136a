import { nameGroups } from '../../src/refactors/javascript/name-groups';
import { siteAt } from '../../src/site/source-file';
import { checkPrograms } from '../support/program-runs';
import { offered, refactorChecks } from '../support/refactor-checks';

const { rewrites } = refactorChecks(offered(nameGroups));
const PLAIN = '/(\\w)=(\\w)?/';
const NAMED = '/(?<key>\\w)=(?<value>\\w)?/';

/** `R` is the regex. The function runs on a full match, on one without its second group, and on none. */
const program = (body, regex) =>
  `function f(s) { ${body.replace('R', () => regex)} }\n` +
  `for (const s of ['a=b c=d', 'a=', '']) try { console.log(JSON.stringify(f(s))); } catch (error) { console.log(error.name); }`;
const becomes = (before, after) => rewrites(program(before, PLAIN), program(after, NAMED));
const stays = (body) => becomes(body, body);

describe('naming groups turns array destructuring', () => {
  const END = 'return [key, value];';

  describe('into named destructuring', () => {
    for (const [before, after] of [
      ['const [, key, value] = R.exec(s);', 'const { key, value } = R.exec(s).groups;'],
      ['const m = s.match(R), [_, key, value] = m;', 'const m = s.match(R), { key, value } = m.groups;'],
      ['const [, key, value = key] = s?.match(R);', 'const { key, value = key } = s?.match(R).groups;'],
      ['const [, key, value] = R.exec(s) ?? [];', 'const { key, value } = R.exec(s)?.groups ?? {};'],
      ['const [, key, value] = s?.match(R) || [];', 'const { key, value } = s?.match(R)?.groups || {};'],
      ['const [, key, value] = s.match(R) || [];', 'const { groups: { key, value } = {} } = s.match(R) || [];'],
      [
        'const m = R.exec(s) ?? [], [, key, value] = m;',
        'const m = R.exec(s) ?? [], { groups: { key, value } = {} } = m;',
      ],
      ['const [key, value] = R.exec(s).slice(1);', 'const { key, value } = R.exec(s).groups;'],
      ['const [, key, value] = s ? R.exec(s) : null;', 'const { key, value } = (s ? R.exec(s) : null).groups;'],
      ['let key, value; [, key, value] = R.exec(s);', 'let key, value; ({ key, value } = R.exec(s).groups);'],
      ['const [\n  ,\n  key,\n  value,\n] = R.exec(s);', 'const {\n  key,\n  value,\n} = R.exec(s).groups;'],
    ])
      becomes(`${before} ${END}`, `${after} ${END}`);
    becomes('const [, , value] = R.exec(s); return value;', 'const { value } = R.exec(s).groups; return value;');
    becomes(
      'const [all, key, value] = R.exec(s); return [all, key, value];',
      'const { 0: all, groups: { key, value } } = R.exec(s); return [all, key, value];',
    );
    becomes(
      'const [, { length }, [x] = []] = R.exec(s); return [length, x];',
      'const { key: { length }, value: [x] = [] } = R.exec(s).groups; return [length, x];',
    );
    becomes(
      'const o = {}; [, o.key, o.value = 1] = R.exec(s); return o;',
      'const o = {}; ({ key: o.key, value: o.value = 1 } = R.exec(s).groups); return o;',
    );
    becomes(
      `for (const [, key, value] of s.matchAll(Rg)) ${END}`,
      `for (const { groups: { key, value } } of s.matchAll(Rg)) ${END}`,
    );
    becomes(
      'return Array.from(s.matchAll(Rg), ([, key, value]) => key + value);',
      'return Array.from(s.matchAll(Rg), ({ groups: { key, value } }) => key + value);',
    );
  });

  describe('into nothing else where that could change a value', () => {
    for (const body of [
      'const [, key, ...value] = R.exec(s);',
      'const [, key, value, beyond = 1] = R.exec(s);',
      `const [, key, value] = R.exec(s) ?? ['', 'k', 'v'];`,
      'const [, key, value] = R.exec(s) || /(x?)(y?)/.exec(s);',
      'const m = R.exec(s); m.shift(); const [, key, value] = m;',
      `const m = R.exec(s); m[1] = 'x'; const [, key, value] = m;`,
      'const [, key, value] = s.match(Rg);',
      'const [, key, value] = s.split(R);',
      'const [, key, value] = R.exec(s).map(String);',
      'const [key, value] = R.exec(s).slice(1, 2);',
      'const rest = R.exec(s).slice(1); rest.reverse(); const [key, value] = rest;',
      'const [, key, value] = Rd.exec(s).indices;',
      'const [, /* first */ key, value] = R.exec(s);',
      'let key, value; if (([, key, value] = R.exec(s)).index) return;',
    ])
      stays(`${body} ${END}`);
  });

  describe('and keeps its types', () => {
    const SAME = 'const same: [string, string] = [key, value];';
    const typed = (code, regex) => `declare const s: string; ${code.replace('R', () => regex)}`;
    const cases = [
      ['const [, key, value] = R.exec(s)!;', 'const { key, value } = R.exec(s)!.groups!;'],
      ['const [, key, value] = R.exec(s) ?? [];', 'const { key, value } = R.exec(s)?.groups ?? {};'],
      ['const [, key, value] = s.match(R) || [];', 'const { key, value } = s.match(R)?.groups || {};'],
      ['const [key, value] = R.exec(s)!.slice(1);', 'const { key, value } = R.exec(s)!.groups!;'],
      [
        'const [, key, value] = R.exec(s) as RegExpExecArray;',
        'const { key, value } = (R.exec(s) as RegExpExecArray).groups!;',
      ],
      [
        'for (var [all, key, value] of s.matchAll(Rg)) all.length; key = value = s;',
        'for (var { 0: all, groups: { key, value } = {} } of s.matchAll(Rg)) all.length; key = value = s;',
      ],
      ['const [, key, value]: string[] = R.exec(s)!;'],
      ['const m = R.exec(s) ?? []; const [, key, value] = m;'],
      ['const [all, key, value] = R.exec(s) ?? []; all?.length;'],
    ];
    for (const [before, after = before] of cases)
      rewrites(typed(before, PLAIN), typed(after, NAMED), { language: 'ts' });
    checkPrograms(
      (file, cursor) => nameGroups.apply(siteAt(file, cursor)),
      { applies: cases.map(([before]) => typed(`${before} ${SAME}`, `‸${PLAIN}`)) },
      'ts',
    );
  });
});
