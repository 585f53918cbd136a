import { fixChecks } from '../support/fix-checks';
import { ruleChecks } from '../support/rule-checks';

const { flags, passes } = ruleChecks('missing-unicode-flag');
const raw = String.raw;

describe('missing-unicode-flag', () => {
  flags(`/^«\\p{L}»+$/g`, { message: /matches the text "p\{L\}"/, level: 'warning', fixed: `/^\\p{L}+$/gu` });
  flags(`RegExp('«\\\\u{1F600}»')`, { message: /not "😀"/, fixed: `RegExp('\\\\u{1F600}', 'u')` });
  flags(`/[«😀»]\\-\\_{[\\w-.]\\12/`, { fixed: `/[😀]-_\\{[\\w\\-.]\\x0A/u` });
  flags(`/[«\\p{L}»-~](?=a)*/`, { fixed: `/[\\p{L}\\-~](?:(?=a))*/u` });
  flags(`/«😀»+/`, { message: /second half/ });
  flags('RegExp(`«\\\\p{L}»${rest}`)', { fixed: null });
  flags(`/^«.»$/`, { level: 'hint', message: /"😀" is rejected/ });
  flags(`/^«[^<]{1,20}»$/`, { level: 'hint', message: /"😀" × 11 is rejected/ });
  flags(`«/\\d/»`, { config: { requireUnicodeFlag: 'always' }, level: 'warning', fixed: `/\\d/u` });
  passes(`/\\p{L}/v, /😀/, /^.*$/, /a.b/`);
  passes(`/[\\ud800-\\udbff][\\udc00-\\udfff]|^.$/`, { config: { requireUnicodeFlag: 'always' } });
  passes(`RegExp('[\\ud83d\\ude00]')`);
  passes(`RegExp('\\\\p{L}', flags)`);
  passes(`const LETTER = /\\p{L}/; RegExp(LETTER.source, 'u')`);
});

describe('the fix for missing-unicode-flag', () => {
  const { mends, offersNothing } = fixChecks('missing-unicode-flag');
  const scotland = '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}';
  const all = ['👍🏽', '🇫🇷', '🇩🇪', '👨‍👩‍👧', '👨‍👩‍👧‍👦', '👩🏽‍💻', '🏳️‍🌈', '1️⃣', '*️⃣', '❤️', 'e\u0301', scotland, '😀'];
  const text = all.join('');
  mends(`console.log('a${text}1'.match(/[${text}]/g))`, all);
  mends(`console.log('a${text}👍e'.replace(/[^${text}]/g, ''))`, text);
  mends(`console.log('x${text}'.replace(new RegExp('[${text}]{${all.length}}'), '!'))`, 'x!');
  for (const sequence of all.filter((each) => each.length > 2 && /[\ud800-\udbff][^]$/.test(each)))
    mends(`console.log(/^${sequence}{2}$/.test('${sequence.repeat(2)}'))`, true);
  mends(`console.log(['👍🏿', '👍🏽', '🇫🇮'].map((s) => /^[^👍🏽🇫🇷]+$/.test(s)))`, [true, false, true]);
  mends(`console.log('^-ab👍🏽'.match(/[👍🏽^\\w-]/g))`, ['^', '-', 'a', 'b', '👍🏽']);
  mends(`console.log('❤😀'.match(/[❤️😀]/g))`, ['❤', '😀']);
  mends(`console.log('🎉👍🏽'.replace(/[🏻🏼🏽🏾🏿]/g, ''))`, '🎉👍');
  mends(`console.log('🇨🇩'.match(/[🇦🇧🇨🇩]/g))`, ['🇨', '🇩']);
  // With two ways to match each 👍🏽, the second text would never finish.
  mends(`const r = /^[\\S👍🏽]{1,90}$/, s = '👍🏽'.repeat(40); console.log(r.test(s), r.test(s + ' '))`, true, false);
  mends(raw`console.log(/^\p{L}\-\u{1F600}$/.test('é-😀'))`, true);
  mends(`console.log(/^.{1,3}$/.test('😀😀'))`, true);
  offersNothing(raw`export const again = /\p{L}\1/`);
  offersNothing(`const r = /[👍🏽]/; r.test(s); RegExp(r.source.slice(1, -1))`);
});

describe('a property that does not exist', () => {
  const { flags, passes } = ruleChecks('missing-unicode-flag');
  for (const [written, meant] of [
    ['Letters', 'Letter'],
    ['lu', 'Lu'],
    ['Greek', 'Script=Greek'],
    ['IsLatin', 'Script=Latin'],
    ['script=cyrilic', 'Script=Cyrillic'],
    ['UppercaseLetter', 'Uppercase_Letter'],
    ['Puncutation', 'Punctuation'],
  ])
    flags(raw`/^«\p{${written}}»+\-$/`, { level: 'warning', fixed: raw`/^\p{${meant}}+-$/u` });
  flags(raw`/[\p{L}«\P{Numbers}»]/`, { message: /characters of/, fixed: raw`/[\p{L}\P{Number}]/u` });
  flags(raw`/«\p{Alnum}»/`, { message: /no property of that name/, fixed: null });
  flags(raw`/«\p{RGI_Emoji}»/`, { message: /needs the v flag/, fixed: null });
  passes(raw`/\p{2}/, /\\p{Letters}/, new RegExp('\\p{Is' + name + '}')`);
  ruleChecks('invalid-regex').flags(raw`RegExp('«\\p{^Letters}»', 'u')`, { fixed: raw`RegExp('\\P{Letter}', 'u')` });
});
