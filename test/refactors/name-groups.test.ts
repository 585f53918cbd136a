import { nameGroups } from '../../src/refactors/javascript/name-groups';
import { offered, refactorChecks } from '../support/refactor-checks';

const raw = String.raw;
const { rewrites, declines } = refactorChecks(offered(nameGroups));

describe('naming groups', () => {
  describe('takes names', () => {
    rewrites(
      `const [, year, _month] = s.match(/(a)(b)/)`,
      `const { year, month: _month } = s.match(/(?<year>a)(?<month>b)/).groups`,
    );
    rewrites(
      `const m = /(a)(b)/.exec(s); o = { 'max-age': +m[1] }; this.id = m[2]?.trim() || 0`,
      `const m = /(?<maxAge>a)(?<id>b)/.exec(s); o = { 'max-age': +m.groups.maxAge }; this.id = m.groups.id?.trim() || 0`,
    );
    rewrites(
      raw`s.replace(/(a)(\d+)/, (_, label, p2) => 0)`,
      raw`s.replace(/(?<label>a)(?<number>\d+)/, (_, label, p2) => 0)`,
    );
    rewrites(
      raw`/width=(\d+) (["'])(\w+) (\w+)(a|1)(?<secondWord>c)/`,
      raw`/width=(?<width>\d+) (?<quote>["'])(?<firstWord>\w+) (?<group4>\w+)(?<char>a|1)(?<secondWord>c)/`,
    );
    rewrites(raw`/(\d{4})-(\d\d)T(\d\d):(\d\d)/`, raw`/(?<year>\d{4})-(?<month>\d\d)T(?<hour>\d\d):(?<minute>\d\d)/`);
  });

  describe('follows uses', () => {
    const overridden = (regex) =>
      `class P { constructor(o) { this.re = ${regex}; Object.assign(this, o); } f(s) { return this.re.exec(s)[1]; } } console.log(new P({ re: /(c)/ }).f('c'))`;
    rewrites(overridden('/‸(.)/'), overridden('/(?<char>.)/'));
    rewrites(
      `for (const m of 'ab'.matchAll(/(.)/g)) console.log(m[1])`,
      `for (const m of 'ab'.matchAll(/(?<char>.)/g)) console.log(m.groups.char)`,
    );
    rewrites(
      `console.log([...'ab'.matchAll(/(.)/g)].map((m) => m[1]))`,
      `console.log([...'ab'.matchAll(/(?<char>.)/g)].map((m) => m.groups.char))`,
    );
    rewrites(
      `const o = { r: /(.)/ }; let m; if ((m = o.r.exec('a'))) console.log(m?.[1])`,
      `const o = { r: /(?<char>.)/ }; let m; if ((m = o.r.exec('a'))) console.log(m?.groups.char)`,
    );
    rewrites(
      `const first = (m) => m[1]; console.log(first(/(.)/.exec('a')))`,
      `const first = (m) => m.groups.char; console.log(first(/(?<char>.)/.exec('a')))`,
    );
    rewrites(`(/(.)/ as RegExp).exec(s)![1]`, `(/(?<char>.)/ as RegExp).exec(s)!.groups!.char`, { language: 'ts' });
    rewrites(
      raw`console.log('aa'.replace(RegExp('(.)\\1[\\1]?\\01?'), '$1$01$10$$1$2'))`,
      raw`console.log('aa'.replace(RegExp('(?<char>.)\\k<char>[\\1]?\\01?'), '$<char>$<char>$<char>0$$1$2'))`,
    );
  });

  describe('leaves by number what is not certainly safe', () => {
    for (const use of [
      `console.log('ab'.match(/(.)/g)[1], 1)`,
      `console.log('a'.split(/(.)/)[1])`,
      `console.log((''.match(/(.)/) || [])[1])`,
      `const m = /(.)/.exec('a'); m[1] = 'b'; console.log(m[1])`,
      `const m = /(.)/.exec('a'); m.shift(); console.log(m[1])`,
      `const m = /(.)/.exec('a'); change(m); m[1]`,
      `let m = /(.)/.exec(''); if (!m) m = /a(b)/.exec('ab'); console.log(m[1])`,
      `const R = '<$1>'; console.log('a'.replace(/(.)/, R), 'b'.replace(/(b)/, R))`,
      `const f = (r) => 'ab'.replace(r, '$1'); console.log(f(/(.)/), f(/a(b)/))`,
    ])
      rewrites(use, use.replace('(.)', '(?<char>.)'));
    rewrites(
      `const m: string[] | null = /(.)/.exec(s); m![1]`,
      `const m: string[] | null = /(?<char>.)/.exec(s); m![1]`,
      { language: 'ts' },
    );
  });

  describe('mends what a name would change', () => {
    rewrites(
      raw`console.log('akk'.replace(/(.)\k[\k]/, '$<x>$1$<'))`,
      raw`console.log('akk'.replace(/(?<char>.)k[k]/, '$$<x>$<char>$$<'))`,
    );
  });

  declines(`s.replace(/(a)/, (...all) => all.at(-1))`, /would notice/);
  declines(`s.replace(/(a)/, function () { return arguments.length; })`, /would notice/);
  declines(`s.replace(/(a)/, (m, a, at, text, more) => more)`, /would notice/);
  declines(`const R = '$<x>'; f(R); s.replace(/(a)/, R)`, /plain text/);
  declines(`/(a)/.exec(s).groups ?? {}`, /no longer be undefined/);
  declines(`const p = /(a)/; RegExp(p.source + p.source)`, /source is used again/);
  declines(`const P = '(a)'; RegExp(P + P)`, /other code uses/);
  declines(`const parts = [/(a)/]; RegExp(parts[0].source + parts[0].source)`, /source is used again/);
  declines(`add(/(a)/); RegExp(all().map((part) => part.source).join(''))`, /passed on/);
  declines(`setUp({ rule: /(a)/ }); class L { m(s) { s.replace(this.rules.rule, (...all) => all); } }`, /would notice/);
  declines(`import { concat } from 'parts'; concat(/(a)/, other)`, /part of another regex/);
  rewrites(`import route from 'r'; route.match(/(.)/)[1]`, `import route from 'r'; route.match(/(?<char>.)/)[1]`, {
    note: /not checked/,
  });
  declines('RegExp(`(a)${b}`)', /run time/);
});
