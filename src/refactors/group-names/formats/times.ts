// The fields of a date or a time.
import { COLON, DOT, type Field, fieldsOf, type Fits, type Format, integer, NONE, upTo } from './format';

const DATE_GAP = /^ ?[-/.年月] ?$/;

const twoDigits = upTo(2, '12');
const dayOnly = upTo(2, '28');
const monthOnly: Fits = (part) => twoDigits(part) && !part.accepts('28');
const sixtieth: Fits = (part) => upTo(2, '59')(part) && !part.accepts('60');
const year: Fits = (part) => part.isInteger && part.acceptsAny('2024', '1999') && !part.accepts('1');
const monthName: Fits = (part) => part.acceptsAny('Jan', 'jan', 'January', 'JAN') && !part.acceptsAny('12', 'a b');
const clock = (fits: Fits, gap: RegExp): Field[] => [
  ...fieldsOf('hour minute second', fits, gap),
  ['fraction', integer, /^[.,]$/],
];
const date = (first: Field, second: Field, gap: RegExp): Format => ({
  name: 'date',
  fields: [first, [second[0], second[1], gap], ['year', (part) => part.isInteger && part.accepts('2024'), gap]],
});

export const TIMES: readonly Format[] = [
  {
    name: 'date',
    fields: [
      ['year', year],
      ['day', dayOnly, DATE_GAP],
      ['month', monthOnly, DATE_GAP],
    ],
  },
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
  date(['day', dayOnly], ['month', monthName], /^[-/., ]+$/),
  date(['month', monthName], ['day', dayOnly], /^[-/., ]+$/),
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
  { name: 'time', fields: fieldsOf('minute second', sixtieth, COLON), after: /^(?!:…)/ },
  { name: 'time', required: 2, fields: clock(twoDigits, COLON), after: /^(?!:…)/ },
  { name: 'time', required: 3, fields: clock(integer, COLON), after: /^(?!:…)/ },
  { name: 'time', required: 2, fields: clock(integer, COLON), topic: /time|clock|hour/ },
];
