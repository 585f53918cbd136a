import { ruleChecks } from '../support/rule-checks';

const html = { language: 'html' };

describe('nested-quantifier', () => {
  const { flags, passes } = ruleChecks('nested-quantifier');
  flags(`/^«(a+)+»$/`, { level: 'warning', message: /"a" × 30 \+ "!" takes about 2\^3\d steps/, fixed: `/^(a+)$/` });
  flags(`/^«([a-z]*)*»$/`, { fixed: `/^([a-z]+)?$/` });
  flags(`/^«(?:\\w+\\s?)+»$/`, { fixed: `/^\\w+(?:\\s\\w+)*\\s?$/` });
  flags(`/^«(\\w+\\s?)+»$/`, { fixed: `/^(?:\\w+\\s)*(\\w+\\s?)$/` });
  flags(`RegExp('"«(?:[^"\\\\\\\\]+|\\\\\\\\.)*»"')`, { fixed: `RegExp('"(?:[^"\\\\\\\\]|\\\\\\\\.)*"')` });
  flags(`/^«(?:\\s*a\\s*)+»$/`, { fixed: `/^\\s*(?:a\\s*)+$/` });
  flags(`/^«(\\d{1,5})*»$/`, { title: /may change what group 1 captures/ });
  flags(`/^«(a+)+»\\1$/`, { fixed: null });
  flags(`/«(\\w+)*»/`, { level: 'information', message: /"aa"/, fixed: `/(\\w+)?/` });
  flags('RegExp(`^${start}«(a+)+»$`)', { level: 'warning', fixed: null });
  flags('RegExp(`^«(a+)+»${end}`)', { level: 'information' });
  passes(`/^[a-z]+(?:-[a-z]+)*$/, /^(a+b)+$/, /^(?:(?:a|a)+b)+$/, /^(?:(?=(a+))\\1)+$/`);
  passes('RegExp(`^(${part}+)+$`); /^(a+)+$/.source.replace(x, y)');
});

describe('the type of an input', () => {
  const { flags, passes } = ruleChecks('nested-quantifier');
  for (const type of ['number', 'DATE', 'checkbox']) passes(`<input pattern="(a+)+" type="${type}">`, html);
  for (const type of ['"number"', "{'time'}"]) passes(`<input type=${type} pattern="(a+)+" />`, { language: 'jsx' });
  for (const rest of ['type="tel"', 'type="month"', 'type="zip"', ':type="number"', 'type="number" ngModel'])
    flags(`<input ${rest} pattern="«(a+)+»">`, html);
  flags('<input type={kind} pattern="«(a+)+»" />', { language: 'jsx' });
});
