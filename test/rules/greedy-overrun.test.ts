import { fixChecks } from '../support/fix-checks';
import { ruleChecks } from '../support/rule-checks';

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
  flags(raw`s.replace(/<meta[^>]*>«.*»<\/meta>/g, '')`, { level: 'hint' });
  flags(raw`s.replace(/((?:<li>«.*»<\/li>\n?)+)/g, '<ul>$1</ul>')`, { level: 'hint' });
  flags(raw`s.replace(/<blockquote[^>]*>(«.*»)<\/blockquote>/g, '$1')`, { level: 'hint' });
  flags(raw`s.replace(/\*\*«.+»\*\*/g, '')`, { level: 'hint' });
  flags(raw`s.replace(/(\[\[«.*»)_(.*\]\])/g, '$1-$2')`, { level: 'hint' });
  flags(raw`use(s.match(/name="«.+»"/g)[0])`, { level: 'hint' });
  flags(raw`for (const m of s.matchAll(/key="(«.+»)"/gm)) use(m[1])`, { level: 'hint' });
  flags(raw`export const SLOT = /{{«.*»}}/g`, { level: 'hint' });
  for (const pattern of [raw`\(«.*»\)`, '<«.*»>', raw`<body>(«.*»)<\/body>`, '"(«.*»)"'])
    flags(`s.replace(/${pattern}/g, '$1')`, { level: 'hint' });
  mends(raw`console.log('[a](b) [c](d)'.replace(/\[(.*)\]\((.*)\)/g, '$2$1'))`, 'ba dc');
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
