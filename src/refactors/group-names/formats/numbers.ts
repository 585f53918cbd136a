// Numbers side by side: versions, IP addresses, phone numbers, amounts and ranges.
import { DOT, type Field, fieldsOf, type Fits, type Format, integer, number, SLASH, upTo } from './format';

const NO_FURTHER_NUMBER = /^(?![-.:]…)/;
const NO_EARLIER_NUMBER = /(?<!…[.:])$/;

const octet: Fits = (part) => part.isInteger && part.accepts('192');
const versionNumber: Fits = (part) => part.accepts('1') && !part.acceptsAny('abc', '1.2');
const label: Fits = (part) => part.acceptsAny('beta', 'rc');

const VERSION: readonly Field[] = [
  ...fieldsOf('major minor patch', versionNumber, DOT),
  ['prerelease', label, /^-$/],
  ['build', label, /^\+$/],
];

export const NUMBERS: readonly Format[] = [
  { name: 'version', fields: fieldsOf('major minor patch build', versionNumber, DOT), topic: /vers/ },
  {
    name: 'version',
    fields: fieldsOf('major minor patch build', versionNumber, DOT),
    before: /(?:\bv|version|[a-z]\/) ?$/,
  },
  {
    name: 'ip',
    required: 4,
    fields: [
      ...fieldsOf('firstOctet secondOctet thirdOctet fourthOctet', octet, DOT),
      ['prefixLength', integer, SLASH],
    ],
  },
  { name: 'version', required: 3, fields: VERSION, before: NO_EARLIER_NUMBER, after: /^(?!\.…)/ },
  { name: 'version', required: 2, fields: VERSION, topic: /\bver\b|version|agent|browser|\bua\b/ },
  { name: 'version', required: 2, fields: VERSION, before: /(?:\bv|version:?|[a-z]\/) ?$/ },
  {
    name: 'number',
    required: 2,
    before: NO_EARLIER_NUMBER,
    after: NO_FURTHER_NUMBER,
    fields: [
      ['integer', integer],
      ['fraction', integer, DOT],
      ['exponent', number, /^e[-+±]?$/],
    ],
  },
  {
    name: 'phone',
    fields: [
      ['areaCode', upTo(3, '202')],
      ['exchange', upTo(3, '555'), /^\)?[-. ]*$/],
      ['lineNumber', upTo(4, '0143'), /^[-. ]*$/],
    ],
  },
  {
    name: 'quantity',
    before: /^⊢? ?[-±]?$/,
    after: /^ ?⊣?$/,
    fields: [
      ['amount', number],
      ['unit', (part) => !part.isWildcard && part.acceptsAny('px', 'ms', 'kb', 'KB', 'kg'), /^ ?$/],
    ],
  },
  { name: 'size', fields: fieldsOf('width height', number, /^ ?[x×] ?$/) },
  { name: 'position', fields: fieldsOf('latitude longitude', number, /^ ?, ?$/), topic: /\blat|coord|geo|gps/ },
  { name: 'range', fields: fieldsOf('min max', integer, /^,$/), before: /\{$/ },
  {
    name: 'range',
    fields: fieldsOf(
      'start end',
      (part) => number(part) && (part.maxLength > 4 || part.minLength < part.maxLength),
      /^ ?(?:-|–|\.\.\.?|to) ?$/,
    ),
    before: /(?<!…-)$/,
    after: NO_FURTHER_NUMBER,
  },
];
