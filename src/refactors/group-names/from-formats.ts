// Names for the fields of a date, a time, a version, a colour and the like. A format is known by what each value
// accepts, and by the text between the values.
import { DIGITS } from '../../regex/chars/char-set';
import type { Outline, Value } from './outline';
import type { Part } from './part';

type Fits = (part: Part) => boolean;
/** `gap` tests the fixed text between the field and the one before. */
type Field = readonly [name: string, fits: Fits, gap?: RegExp];

interface Format {
  /** For a group that holds all of its fields. */
  readonly name: string;
  readonly fields: readonly Field[];
  /** How many of the fields must be there. By default, all. */
  readonly required?: number;
  /** Test the outline's text before the first field, and after the last that is there. */
  readonly before?: RegExp;
  readonly after?: RegExp;
  /** For a shape that other things have too: tests the words that the code uses for the regex. */
  readonly topic?: RegExp;
}

const any: Fits = () => true;
const integer: Fits = (part) => part.isInteger;
const number: Fits = (part) => part.isNumber;
const text: Fits = (part) => !part.isNumber && part.maxLength > 1;
const upTo =
  (length: number, sample: string): Fits =>
  (part) =>
    part.isInteger && part.maxLength <= length && part.accepts(sample);
const twoDigits = upTo(2, '12');
const dayOnly = upTo(2, '28');
const monthOnly: Fits = (part) => twoDigits(part) && !part.accepts('28');
const year: Fits = (part) => part.isInteger && part.acceptsAny('2024', '1999') && !part.accepts('1');
const monthName: Fits = (part) => part.acceptsAny('Jan', 'jan', 'January', 'JAN') && !part.acceptsAny('12', 'a b');
const octet: Fits = (part) => part.isInteger && part.accepts('192');
const hex =
  (sample: string): Fits =>
  (part) =>
    part.acceptsAny(sample, sample.toUpperCase()) && part.maxLength === sample.length;
const strictHex =
  (sample: string): Fits =>
  (part) =>
    hex(sample)(part) && part.isMadeOf(DIGITS, 'abcdefABCDEF');
const versionNumber: Fits = (part) => part.accepts('1') && !part.acceptsAny('abc', '1.2');
const label: Fits = (part) => part.acceptsAny('beta', 'rc');

const NONE = /^$/;
const SLASH = /^\/$/;
const DOT = /^\.$/;
const COLON = /^ ?: ?$/;
const DATE_GAP = /^ ?[-/.年月] ?$/;
const LIST_GAP = /^(?:%|deg)? ?[,/ ] ?$/;
const NO_FURTHER_NUMBER = /^(?![-.:]…)/;
const NO_EARLIER_NUMBER = /(?<!…[.:])$/;

const fieldsOf = (names: string, fits: Fits, gap: RegExp): Field[] => names.split(' ').map((name) => [name, fits, gap]);
const clock = (fits: Fits, gap: RegExp): Field[] => [
  ...fieldsOf('hour minute second', fits, gap),
  ['fraction', integer, /^[.,]$/],
];
const channels = (before: RegExp, names: string): Format => ({
  name: 'color',
  before,
  required: 3,
  fields: fieldsOf(`${names} alpha`, any, LIST_GAP),
});
const hexChannels = (fits: Fits, context: Partial<Format>): Format => ({
  name: 'color',
  required: 3,
  fields: fieldsOf('red green blue alpha', fits, NONE),
  ...context,
});
const date = (first: Field, second: Field, gap: RegExp): Format => ({
  name: 'date',
  fields: [first, [second[0], second[1], gap], ['year', (part) => part.isInteger && part.accepts('2024'), gap]],
});
const VERSION: readonly Field[] = [
  ...fieldsOf('major minor patch', versionNumber, DOT),
  ['prerelease', label, /^-$/],
  ['build', label, /^\+$/],
];

const SERVER: readonly Field[] = [
  ['host', any, /^@$/],
  ['port', integer, COLON],
];
const TOWN: readonly Field[] = [
  ['city', text, /^, ?$/],
  ['state', (part) => part.maxLength === 2 && part.accepts('NY'), /^,? ?$/],
  ['zip', (part) => part.accepts('10001') && !part.acceptsAny('100', 'abcde'), /^,? $/],
];

/** The first that fits wins. */
const FORMATS: readonly Format[] = [
  channels(/rgba? ?\( ?$/, 'red green blue'),
  channels(/hsla? ?\( ?$/, 'hue saturation lightness'),
  channels(/hs[vb]a? ?\( ?$/, 'hue saturation brightness'),
  ...['ff', 'f'].flatMap((sample) => [
    hexChannels(hex(sample), { before: /#$/ }),
    hexChannels(hex(sample), { topic: /colou?r|rgb/ }),
    hexChannels(strictHex(sample), { before: /^⊢?$/, after: /^⊣?$/ }),
  ]),
  { name: 'date', required: 2, fields: [['year', year], ...fieldsOf('month day', twoDigits, DATE_GAP)] },
  { name: 'date', fields: [['year', year], ...fieldsOf('month day', integer, DATE_GAP)] },
  {
    name: 'dateTime',
    required: 3,
    fields: [['year', year], ...fieldsOf('month day', twoDigits, NONE), ...clock(twoDigits, /^[-t_ :]?$/)],
  },
  {
    name: 'week',
    fields: [
      ['year', year],
      ['week', twoDigits, /^-?w$/],
    ],
  },
  date(['month', monthOnly], ['day', dayOnly], DATE_GAP),
  date(['day', dayOnly], ['month', monthOnly], DATE_GAP),
  date(['day', twoDigits], ['month', twoDigits], /^\. ?$/),
  date(['day', twoDigits], ['month', monthName], /^[-/., ]+$/),
  date(['month', monthName], ['day', twoDigits], /^[-/., ]+$/),
  { ...date(['day', twoDigits], ['month', twoDigits], DATE_GAP), topic: /\b(?:dmy|ddmm\w*|eu|uk)\b/ },
  { ...date(['month', twoDigits], ['day', twoDigits], DATE_GAP), topic: /\b(?:mdy|mmdd\w*|us)\b/ },
  // Nothing tells which comes first, and a wrong guess would mislead.
  date(['dayOrMonth', twoDigits], ['monthOrDay', twoDigits], DATE_GAP),
  {
    name: 'date',
    fields: [
      ['month', twoDigits],
      ['year', year, /^ ?\/ ?$/],
    ],
  },
  { name: 'offset', before: /± ?$/, fields: fieldsOf('offsetHour offsetMinute', twoDigits, /^:?$/) },
  { name: 'time', fields: [...fieldsOf('minute second', twoDigits, COLON), ['fraction', integer, DOT]] },
  { name: 'time', required: 2, fields: clock(twoDigits, COLON), after: /^(?!:…)/ },
  { name: 'time', required: 3, fields: clock(integer, COLON), after: /^(?!:…)/ },
  { name: 'time', required: 2, fields: clock(integer, COLON), topic: /time|clock|hour/ },
  { name: 'location', fields: [['file', text], ...fieldsOf('line column', integer, COLON)] },
  {
    name: 'location',
    fields: [
      ['file', text],
      ['line', integer, /^\($/],
      ['column', integer, /^, ?$/],
    ],
  },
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
  { name: 'authority', required: 3, before: /:\/\/$/, fields: [['user', text], ['password', text, COLON], ...SERVER] },
  { name: 'authority', required: 2, before: /:\/\/$/, fields: [['user', text], ...SERVER] },
  { name: 'address', fields: [['houseNumber', integer], ['street', text, /^,? $/], ...TOWN] },
  { name: 'address', fields: [['street', text], ...TOWN] },
  { name: 'town', fields: TOWN },
  { name: 'town', fields: TOWN.slice(1) },
  {
    name: 'mailbox',
    fields: [
      ['name', text],
      ['email', (part) => part.accepts('a@example.com') && !part.accepts('a'), /^"? ?<$/],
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
  {
    name: 'repository',
    fields: fieldsOf('owner repo', text, SLASH),
    before: /(?:github|gitlab|bitbucket)(?:[.…](?:com|org))?[/:]$/,
  },
  {
    name: 'packageName',
    required: 2,
    fields: [...fieldsOf('scope name', text, SLASH), ['version', any, /^@$/]],
    before: /(?:^|[⊢/ "])@$/,
  },
  { name: 'mediaType', fields: fieldsOf('type subtype', text, SLASH), topic: /mime|media type|content type/ },
  {
    name: 'package',
    fields: [
      ['name', text],
      ['version', (part) => part.accepts('1.2.3') && !part.accepts('example.com'), /^@$/],
    ],
  },
  { name: 'package', fields: fieldsOf('name version', any, /^@$/), topic: /package|pkg|version|\bdep|spec\b|module/ },
  {
    name: 'email',
    fields: [
      ['user', text],
      ['domain', (part) => part.acceptsAny('example.com', 'EXAMPLE.COM'), /^@$/],
    ],
  },
  {
    name: 'email',
    fields: [
      ['user', text],
      ['domain', text, /^@$/],
      ['topLevelDomain', text, DOT],
    ],
  },
  { name: 'email', fields: fieldsOf('user domain', text, /^@$/) },
  {
    name: 'address',
    fields: [
      ['host', text],
      ['port', (part) => integer(part) && part.maxLength === 5, COLON],
    ],
  },
  {
    name: 'address',
    fields: [
      ['host', (part) => part.acceptsAny('192.0.2.1', 'example.com') && !part.isWildcard && !part.accepts('a/b')],
      ['port', integer, COLON],
    ],
  },
  {
    name: 'address',
    fields: [
      ['host', any],
      ['port', integer, COLON],
    ],
    topic: /host|addr|port\b|server|proxy|endpoint|\bip/,
  },
  {
    name: 'location',
    fields: [
      ['file', text],
      ['line', integer, COLON],
    ],
    topic: /file|stack|location|frame|trace/,
  },
  {
    name: 'image',
    required: 2,
    before: /!\[$/,
    fields: [
      ['alt', text],
      ['url', text, /^\] ?\( ?$/],
      ['title', text, /^ "$/],
    ],
  },
  {
    name: 'link',
    required: 2,
    before: /\[$/,
    fields: [
      ['text', text],
      ['url', text, /^\] ?\( ?$/],
      ['title', text, /^ "$/],
    ],
  },
];

interface Found {
  readonly format: Format;
  readonly values: readonly Value[];
}

/** `topic` has the words that the code uses for the regex, in lower case. */
export function nameInFormat(group: number, { values }: Outline, topic: string): string | undefined {
  const own = values.filter(({ groups }) => groups.includes(group));
  const touched = formatsIn(values, topic).filter((found) => found.values.some((value) => own.includes(value)));
  const covered = touched.flatMap((found) => found.values);
  const [first] = touched;
  if (!first || !own.every((value) => covered.includes(value))) return undefined;
  if (own.length === 1) return first.format.fields[first.values.findIndex((value) => own.includes(value))]?.[0];
  // A version is one without its last fields too.
  const isVersion = first.format.name === 'version' && own[0] === first.values[0];
  if (covered.length > own.length && !isVersion) return undefined;
  const names = touched.map(({ format }) => format.name).join();
  return touched.length === 1 ? names : names.startsWith('date,time') ? 'dateTime' : undefined;
}

function formatsIn(values: readonly Value[], topic: string): Found[] {
  const all: Found[] = [];
  for (let start = 0; start < values.length;) {
    let found: Found | undefined;
    for (const format of FORMATS) found ??= formatAt(format, values.slice(start, start + format.fields.length), topic);
    if (found) all.push(found);
    start += found?.values.length ?? 1;
  }
  return all;
}

function formatAt(format: Format, values: readonly Value[], topic: string): Found | undefined {
  const { fields, required = fields.length, before, after } = format;
  if (values.length < required || format.topic?.test(topic) === false) return undefined;
  if (before?.test(values[0]?.before ?? '') === false) return undefined;
  const misfit = fields.findIndex(([, fits, gap], index) => {
    const value = values[index];
    return (
      !value || (index > 0 && !gap?.test(value.before.slice(value.before.lastIndexOf('…') + 1))) || !fits(value.part)
    );
  });
  const fitting = misfit < 0 ? values : values.slice(0, misfit);
  return fitting.length >= required && after?.test(fitting.at(-1)?.after ?? '') !== false
    ? { format, values: fitting }
    : undefined;
}
