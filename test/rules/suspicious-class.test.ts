import { fixChecks } from '../support/fix-checks';
import { ruleChecks } from '../support/rule-checks';

const raw = String.raw;

describe('suspicious-class', () => {
  const { flags, passes } = ruleChecks('suspicious-class');
  flags(`/[«A-z»0-9]/`, { fixed: `/[A-Za-z0-9]/` });
  flags(`/[a-z«A-z»]/`, { fixed: `/[a-zA-Z]/` });
  flags(`/[«+-=»]/`, { fixed: raw`/[+\-=]/`, message: /other characters, such as ","/ });
  flags(raw`RegExp('[\\w«.-_»]')`, { fixed: raw`RegExp('[\\w.\\-_]')` });
  flags(`/«[cat|dog]»+/`, { fixed: `/(?:cat|dog)+/` });
  flags(`/«[6|7]»/`, { fixed: `/[67]/` });
  flags(`/«[1-12]»/`, { fixed: null });
  passes(raw`/[ -~][!-/:-@[-\`{-~][,-.][&|][|;][\s|,][0-57][1-79][\x2b-\x3d][a-z-_][#-'*+.-9]/`);
});

describe('suspicious-class, with what only works outside a class', () => {
  const { flags, passes } = ruleChecks('suspicious-class');
  const { mends } = fixChecks('suspicious-class');
  flags(raw`/(['"])«[^\1]»*\1/`, { level: 'warning', message: /U\+0001/ });
  flags(raw`/(['"])«[^\1]»*?\1/`, { level: 'hint' });
  flags(raw`/\[(«[^]»*)\]\((.*)\)/`, { level: 'warning', message: /group 1 is/ });
  flags(`/«[^a|^b]»/`, { fixed: `/[^ab]/` });
  flags(`/«[👍🏽]»/u`, { level: 'warning', message: /"🏽" alone/ });
  flags(`/^«[👍🏽]»+$/u`, { level: 'hint' });
  flags(`s.replace(/«[❤️✌️]»/g, '')`, { level: 'hint' });
  mends(raw`console.log('[a] [b]'.match(/\[[^]+\]/g))`, ['[a]', '[b]']);
  mends(raw`console.log('[ab] [c]'.match(/\[[^]]+\]/g))`, ['[ab]', '[c]']);
  mends(raw`console.log('"a" "b"'.match(/(['"])[^\1\n]*\1/g))`, ['"a"', '"b"']);
  mends(raw`console.log(/[^|^\\]#/.test('#'))`, true);
  mends(raw`console.log('[a=1] [b=2]'.match(/\[\w+=([^]+)\]/)[1])`, '1');
  mends(raw`console.log(/[^\\|^]#/.test('#'))`, true);
  mends(raw`console.log('a] b]'.match(/[^]+\]/)[0])`, 'a]');
  mends(raw`console.log(/[\s|^]#\w/.test('#a'))`, true);
  mends(raw`console.log('id=7'.match(/id=(.*?)[&|$]/)?.[1])`, '7');
  mends(raw`console.log(/api[/|$]/.test('api'))`, true);
  mends(raw`console.log('1^.5'.replace(/[^\d^.]/g, ''))`, '1.5');
  mends(raw`console.log(/\.[(jpg)|(png)]$/.test('a.png'))`, true);
  mends(raw`console.log('a|b\nc'.split(/[\r\n|\n]/))`, ['a|b', 'c']);
  passes(raw`/[&|^]=/, /[;|$]/, /[^\s^~]/, /[^\w^$]/, /name[][]/, /\[a\][^]*\]/, /<!\[CDATA\[([^]*)\]\]>/`);
  ruleChecks('shadowed-alternative').passes(raw`use(s.match(/(\w|\p{P})+/)[0])`);
  ruleChecks('greedy-overrun').passes(raw`export const f = (s) => s.match(/\[[^]*\]/g)`);
  ruleChecks('greedy-overrun').flags(raw`export const f = (s) => s.match(/"«.*»"/g)`, {
    message: /the last '"', so '"a" and "b"' gives/,
  });
  mends(raw`console.log(/end[\s|$]/.test('end'))`, true);
  mends(`console.log('👍🏽👋🏽'.match(/[👍🏽]/gu))`, ['👍🏽']);
  mends(`console.log('❤️☀️✌️'.match(/[❤️✌️]/g))`, ['❤️', '✌️']);
  passes(raw`/\[[^]*?\]/, /^\[[^]*\]$/, /<a>[^]*<\/a>/, /[^|^~&]/, /[\1\2]/, /(a)[\1-\7]/, /[^<>{}|^~]/, /[👍😀]/u`);
});

describe('suspicious-class, with a second negation', () => {
  const { flags, passes } = ruleChecks('suspicious-class');
  const { mends } = fixChecks('suspicious-class');
  flags(`/«[^,^;]»+/`, { level: 'warning', message: /in "x\^2" the match is "x"/, fixed: `/[^,;]+/` });
  flags(`/«[^/^?^#]»/`, { fixed: `/[^/?#]/` });
  flags(raw`/«[^a-zA-Z^\d]»/`, { fixed: raw`/[^a-zA-Z\d]/` });
  flags(`import re\nre.compile(r"«[^]^,]»")`, { language: 'py', fixed: `import re\nre.compile(r"[^],]")` });
  mends(raw`console.log('[[x^2]]'.match(/\[\[([^|^\]]+)\]\]/)?.[1])`, 'x^2');
  mends(raw`console.log('a^b-c'.match(/[^,^-]+/)[0])`, 'a^b');
  passes(raw`/[^~^<]/, /[^&^|]/, /[^+^-]/, /[^\w^]/, /[^^]/, /[^!@#$%^&*]/, /[^<>^=]/, /[^\s\^,]/, /\^([^\s^\]]+)/`);
});
