import assert from 'node:assert/strict';
import { shadowedAlternatives } from '../../src/regex/inspections/shadowed-alternatives';
import { fixChecks } from '../support/fix-checks';
import { regexOf } from '../support/fixtures';
import { ruleChecks } from '../support/rule-checks';
import { randomPatterns, TEXTS } from '../support/small-patterns';

const raw = String.raw;

describe('shadowed-alternative', () => {
  const { flags, passes } = ruleChecks('shadowed-alternative');
  const { mends, offersNothing } = fixChecks('shadowed-alternative');
  flags(raw`s.match(/(\d+)(m|«ms»)/)[2]`, { message: /group 2 is "m", not "ms"/ });
  flags(raw`s.match(/(?<unit>m|«ms»)/).groups.unit`, { message: /group "unit"/ });
  flags(raw`const [whole] = /\b(?:New|«New York»)\b/.exec(s)`);
  flags(raw`s.split(/;(?:$|«\n»)/m)`, { level: 'hint' });
  mends(raw`console.log('a\r\nb'.split(/\r|\n|\r\n/))`, ['a', 'b']);
  mends(raw`console.log('YYYY MM Y'.replace(/Y|YY|YYYY|M|MM/g, (part) => part.length))`, '4 2 1');
  mends(raw`console.log(/^(<|>|<=|>=)(.+)$/.exec('>=1')[1])`, '>=');
  mends(raw`console.log('1.5 2'.match(/\d+|\d+\.\d+/g))`, ['1.5', '2']);
  mends(raw`console.log(/-(0?[1-9]|1[0-2])/.exec('2020-12')[1])`, '12');
  offersNothing(raw`for (const m of s.matchAll(/(\w+)|(if)/g)) use(m[2]);`);
  passes(raw`s.match(/^(m|ms)$/)[1], s.match(/(m|ms)\b/)[1], s.match(/(\d+)(m|ms)/)[1], s.match(/(?:a|ab)+c/)[0]`);
  passes(raw`/a|ab/.test(s), s.search(/a|ab/), s.replace(/\r|\n|\r\n/g, ''); if (s.match(/a|ab/)) f();`);
  passes('s.replace(RegExp(`(m|ms)${rest}`), f); export const unit = /m|ms/;');

  it('names only alternatives that the engine never takes', () => {
    let found = 0;
    for (const [before, one, other, after] of randomPatterns(['a', 'b', 'a?', 'b*', '[ab]', '$', '(?!a)'], 400)) {
      const pattern = new RegExp(`${before}(?:${one}|(${other}))${after}`);
      if (shadowedAlternatives(regexOf(pattern), () => true).length === 0) continue;
      found++;
      for (const text of TEXTS) assert.equal(pattern.exec(text)?.[1], undefined, `${pattern} on ${text}`);
    }
    assert(found > 20);
  });
  flags(raw`use(s.match(/\w+(?= in)|«\w+ in \w+»/)[0])`, { level: 'hint' });
  passes("x = css.replace(/(transform|transform-origin)/g, '-webkit-$1');");
  flags("x = css.replace(/(transform|«transform-origin»)/g, '<b>$1</b>');");
  const [mild, grave] = [{ level: 'hint' }, { level: 'warning' }];
  flags(`export const failure = (s) => s.match(/fail|«failed»/);`, mild);
  flags(`export const words = (s) => s.match(/fail|«failed»/g);`, grave);
  flags(raw`const m = s.match(/\d+ (?:day|«days»)/); count = m[0].match(/\d+/)[0];`, mild);
  flags(raw`counts = (s.match(/\d+ (?:day|«days»)/g) || []).map((each) => each.match(/\d+/)[0]);`, mild);
  flags(raw`for (const each of s.match(/\d+ (?:day|«days»)/g)) show(each);`, grave);
  const scanning = (check) =>
    raw`function f(s) { const m = /\\.|([*(]|«\(\?»)/.exec(s); ${check} return m[0].length; }`;
  flags(scanning('if (m[1]) return 0;'), mild);
  flags(scanning('if (!m[1]) return 0;'), grave);
  flags(raw`const m = /(a)|«(ab)»/.exec(s); if (m[2]) go();`, grave);
  flags(`s.match(/x(?:=|«== »)(.+)/)[1]`, { message: /alternative "== " is never used/ });
  flags(raw`s.match(/#\d{6}|#\d{3}|«#(?:\d\d){2,4}»/g).join()`, { message: /because #\\d\{3\} comes first/ });
  const units = (other) =>
    `const UNIT = '(m|«ms»)'; a = s.match(new RegExp('1' + UNIT))[1]; b = s.match(new RegExp(${other}))[1];`;
  flags(units(`UNIT + ';'`), mild);
  flags(units(`'2' + UNIT`), grave);
  flags(`parts = toArray(/m|«ms»/.exec(s), 1);`, grave);
  flags(`field = s.split(/>|«>=»/)[0];`, mild);
  flags(`value = s.split(/>|«>=»/)[1];`, grave);
  flags(`<template>{{ time.match(/(m|«ms»)/)[1] }}</template>`, { ...grave, language: 'vue' });
  passes(raw`text = s.replace(/(^|\s)(m|ms)/g, '$1-$2');`);
  flags(raw`text = s.replace(/(^|\s)(m|«ms»)/g, '$2-$1');`, grave);
});
