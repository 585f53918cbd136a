import { ruleChecks } from '../support/rule-checks';

const { flags, passes } = ruleChecks('missing-unicode-flag');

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
