import assert from 'node:assert/strict';
import { applyEdits } from '../../src/text/span';
import { fixChecks } from '../support/fix-checks';
import { fixture } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';

const raw = String.raw;

describe('greedy-overrun', () => {
  const { flags, passes } = ruleChecks('greedy-overrun');
  const { mends } = fixChecks('greedy-overrun');
  const shown = { level: 'information' };
  flags(raw`s.replace(/\{\{(«.*»)\}\}/g, f)`, { ...shown, message: /"{{a}} and {{b}}" gives one match/ });
  flags(raw`s.replace(/<!--«[\s\S]*»-->/g, '')`, shown);
  flags(raw`s.replace(/\/\*«(?:.|\n)*»\*\//g, '')`, shown);
  flags(raw`s.replace(/('«.*»')/g, '<i>$1</i>')`, shown);
  flags(`s.replace(/{(«.*»)}/g, (_, key) => values[key])`, shown);
  flags(`JSON.parse(s.match(/{«.*»}/g)[0])`, { level: 'hint' });
  flags(raw`for (const m of s.matchAll(/href="(«.+»)"/g)) use(m[1])`, shown);
  flags(raw`s.replace(/'«.*»'/g, '<hidden>')`, { level: 'hint' });
  flags(raw`s.split(/\*\*(«.+»)\*\*/g)`, shown);
  flags(raw`s.replace(/<b>(«.*»)<\/b>/g, '**$1**')`, shown);
  flags(raw`s.replace(/<meta[^>]*>«.*»<\/meta>/g, '')`, shown);
  flags(raw`s.replace(/((?:<li>«.*»<\/li>\n?)+)/g, '<ul>$1</ul>')`, { level: 'hint' });
  flags(raw`s.replace(/<blockquote[^>]*>(«.*»)<\/blockquote>/g, '$1')`, { level: 'hint' });
  flags(raw`s.replace(/\*\*«.+»\*\*/g, '')`, shown);
  flags(raw`s.replace(/(\[\[«.*»)_(.*\]\])/g, '$1-$2')`, shown);
  flags(raw`use(s.match(/name="«.+»"/g)[0])`, { level: 'hint' });
  flags(raw`for (const m of s.matchAll(/key="(«.+»)"/gm)) use(m[1])`, { level: 'hint' });
  flags(raw`export const SLOT = /{{«.*»}}/g`, { level: 'hint' });
  for (const pattern of [raw`\(«.*»\)`, '<«.*»>', raw`<body>(«.*»)<\/body>`, '"(«.*»)"'])
    flags(`s.replace(/${pattern}/g, '$1')`, { level: 'hint' });
  mends(raw`console.log('[a](b) [c](d)'.replace(/\[(.*)\]\((.*)\)/g, '$2$1'))`, 'ba dc');
  flags(raw`s.replace(/<summary>«.*»<\/summary>/g, '')`, { level: 'hint' });
  flags(raw`s.replace(/{%\s*macro«[^]+»{%\s*endmacro\s*%}/g, f)`, shown);
  mends(raw`console.log('{{#a}}1{{/a}}2{{#a}}{{/a}}'.replace(/{{#a}}.*{{\/a}}/g, ''))`, '2');
  mends(raw`console.log('{{a}} {{b}}'.match(/(?<={{).*(?=}})/g))`, ['a', 'b']);
  passes(raw`s.replace(/{{.*}}/, f), s.replace(/^{{.*}}$/gm, f), s.replace(/#.*/g, ''), s.replace(/\/\/.*\n/g, '')`);
  passes(raw`/{{.*}}/g.test(s), s.replace(/{{[^}]*}}/g, f), s.replace(/{{.*?}}/g, f)`);
  flags(raw`const code = /<%(«.*»)%>/g.exec(text)[1];`, { level: 'hint' });
  flags(raw`for (let re = /<%(«.*»)%>/g, m; (m = re.exec(text)); ) run(m[1]);`, { level: 'information' });
  flags(raw`const glob = path.replace(/{{«.*»}}/g, '*');`, { level: 'hint' });
  flags("x = svg.replace(/<!--(«.*»(?=-->))-->/g, '');", { message: /"<!--a--> and <!--b-->"/ });
  flags(raw`s.replace(/\/\* chunk:«.*»\*\//g, '')`, { level: 'hint' });
  flags(raw`s.replace(/\/\* chunk:«[^]*»\*\//g, '')`, shown);
});

describe('greedy-overrun, with a lazy wildcard', () => {
  const { flags, passes } = ruleChecks('greedy-overrun');
  const { mends } = fixChecks('greedy-overrun');
  const shown = { level: 'information' };
  flags(raw`use(s.match(/^\[(«.*?»)\]\((\S+)\)/)[1])`, {
    ...shown,
    message: /in "\[a\] and \[b\]\(abc\)" it takes "a\] and \[b"/,
  });
  flags(raw`use(s.match(/"(«.*?»)":\d/)[1])`, shown);
  flags(raw`use(s.match(/\((«.*?»)\)$/)[1])`, shown);
  flags(raw`use(s.match(/\[«.*?»\]\((\S+)\)/)[1])`, { level: 'hint' });
  flags(raw`use(s.match(/"name":"(«.*?»)",/)[1])`, { level: 'hint' });
  flags(raw`use(s.match(/<img«.*?»src="(\S+)"[^>]*>/)[1])`, { level: 'hint' });
  mends(raw`console.log('[a][r] [b](c)'.replace(/\[(.*?)\]\((.*?)\)/g, '$1'))`, '[a][r] b');
  mends(raw`console.log('[[a]] [[b|c]]'.replace(/\[\[(.*?)\|(.*?)\]\]/g, '$2'))`, '[[a]] c');
  mends(raw`console.log('/** a */ /** b * c */ f'.match(/\/\*\*([^]*?)\*\/\s*f/)[1])`, ' b * c ');
  mends(raw`console.log('<a href="a" id="b"> <a href="c">'.match(/<a href="(.*?)">/)[1])`, 'c');
  mends(raw`console.log('"a" "b":'.match(/(['"])(.*?)\1:/)[2])`, 'b');
  passes(`import re\nuse(re.fullmatch(r'"(.*?)":', s)[1])`, { language: 'py' });
  flags(raw`use(s.match(/<id>(«[^]*?»)<\/id><name>/)[1])`, { level: 'hint' });
  passes('s.replace(/\\$\\{(.+?)\\}\\$/g, f)');
  passes(raw`use(s.match(/<!-- (.*?) -->/)[1], s.match(/\[-(.*?)-\]/)[1], s.match(/^\[(.*?)\]$/)[1])`);
  passes(raw`use(s.match(/"(.*?)(?<!\\)":/)[1], s.match(/var a = (\{.*?\});/)[1], s.match(/f\((.*?)\);/)[1])`);
  passes(raw`use(s.match(/<b>(.*?)<\/b>.*?<i>/)[1], s.match(/src=".*?alt="(.*?)"/)[1], /\[.*?\]\(/.test(s))`);
});

describe('greedy-overrun, without g', () => {
  const { flags, passes } = ruleChecks('greedy-overrun');
  const { mends } = fixChecks('greedy-overrun');
  flags(raw`use(s.match(/<!--(«[\s\S]*»)-->/)[1])`, { level: 'information', message: /it takes "a--> and <!--b"/ });
  mends(raw`console.log('/* a */ f(/* b */)'.match(/^\s*(?:\/\*(?:.|\n)*\*\/)?/)[0])`, '/* a */');
  mends(raw`console.log('<p id="a" b="c">'.replace(/ id=".*"/, ''))`, '<p b="c">');
  mends(raw`console.log('<style>a</style>b<style></style>'.replace(/<style.*<\/style>/, ''))`, 'b<style></style>');
  passes(raw`s.replace(/<!-- start -->[^]*<!-- end -->/, list)`);
  passes(raw`use(s.match(/name="(.*)"/)[1], s.replace(/\(.*\)/, ''), s.replace(/^\/\*.*\*\/$/, ''))`);
});

describe('the fix of greedy-overrun', () => {
  const { mends } = fixChecks('greedy-overrun');
  mends(raw`console.log("f('a');f('b.png');".replace(/f\('.*\.png'\);/g, ''))`, "f('a');");
  mends(raw`console.log('<b></b> <b>a</b>'.replace(/<b>(.+)<\/b>/g, '$1'))`, '<b></b> a');
  mends(raw`console.log('/* a */ b /* c */ d'.replace(/\/\*.*\*\/ d/, ''))`, '/* a */ b ');
  mends(raw`console.log('<a\n> <b\r> <c>d<e>'.replace(/<.*>/g, ''))`, '<a\n> <b\r> d');
  mends(raw`console.log('<a\n>b<c>'.replace(/<.*>/gs, ''))`, 'b');
  mends(raw`console.log('<a\r\n>b<c>'.replace(/<(?:.|\r?\n)*>/g, ''))`, 'b');
  mends(raw`console.log('"a" "b"'.replace(/"(.|\n)*"/g, '[$1]'))`, '[a] [b]');
  for (const [code, fixed] of [
    [raw`re.sub(r" id=\".*\"", "", s)`, raw`re.sub(r" id=\"[^\"\n]*\"", "", s)`],
    [raw`re.sub(rb"<.*>", b"", s, flags=re.S)`, raw`re.sub(rb"<[^>]*>", b"", s, flags=re.S)`],
    [raw`use(re.match(r"\[(.*?)\]\(", s)[1])`, raw`use(re.match(r"\[([^\]\n]*)\]\(", s)[1])`],
  ])
    it(`rewrites ${code}`, () => {
      const text = `import re\n${code}\n`;
      const [best] = findingsIn(fixture(text, 'py').file)
        .find(({ rule }) => rule === 'greedy-overrun')
        .fixes();
      assert.equal(applyEdits(text, best.edits), `import re\n${fixed}\n`);
    });
});
