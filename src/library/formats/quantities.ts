// Formats of times, numbers and codes.
import type { Format } from './format';

export const QUANTITIES: readonly Format[] = [
  {
    noun: 'a date and time',
    outline: /^\d{4}-\d\d?-\d\d?[T ]\d\d?:\d\d/,
    plain: ['2024-03-15T09:30:45', '2024-03-15T09:30:45Z', '2024-03-15 09:30:45', '2024-03-15 09:30'],
    rarer: [
      ['a fraction of a second', /(?<=:\d\d:\d\d)(?![.,])/, '.120'],
      ['an offset', /Z?$/, '+02:00'],
    ],
  },
  {
    noun: 'a date',
    outline: /^\d{4}([-/])\d\d?\1\d\d?$/,
    plain: ['2024-03-15', '2024/03/15'],
    inText: /\d{4}-\d\d?-\d\d?/,
    rarer: [['a month of one digit', /(?<=^\d{4}\D)0/, '']],
    wrong: [
      ['a thirteenth month', /(?<=^\d{4}\D)\d+/, '13'],
      ['a day that no month has', /(?<=^\d{4}\D\d+\D)\d+/, '45'],
      ['30 February', /(?<=^\d{4}-)\d+-\d+/, '02-30'],
    ],
  },
  {
    noun: 'a date',
    outline: /^\d\d?[-/.]\d\d?[-/.]\d{4}$/,
    plain: ['12/03/2024', '12.03.2024', '12-03-2024'],
    rarer: [['one digit for a day or month', /^\d+/, '5']],
    wrong: [['a day or month of 45', /^\d+/, '45']],
  },
  {
    noun: 'a time',
    outline: /^\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?$/i,
    plain: ['09:30', '09:30:45', '09:30:45.120', '09:30:45,120', '9:30 PM'],
    rarer: [['one digit for the hour', /^\d+/, '9']],
    wrong: [
      ['an hour of 25', /^\d+/, '25'],
      ['a minute of 75', /(?<=:)\d+/, '75'],
    ],
    unlike: ['120:5'],
  },
  {
    noun: 'an ISO 8601 duration',
    outline: /^-?P[\d.YMWDTHS]*$/,
    plain: ['PT1H30M', 'P1DT2H', 'PT1H30M15S', 'P3D'],
  },
  { noun: 'a duration', outline: /^(?:\d+ ?[dhms] ?){2,}$/, plain: ['1h30m', '1h30m15s', '1h 30m', '2m15s'] },
  {
    noun: 'a version',
    outline: /^v?\d\d?\.\d\d?\.\d{1,3}(?:[-+][\w.+-]+)?$/,
    plain: ['2.14.3', '1.2.3', 'v2.14.3', 'v1.2.3'],
    inText: /(?<![\d.])\d\d?\.\d\d?\.\d{1,3}(?!\.?\d)/,
    everyday: [
      ['two digits in the middle part', /(?<=^[^.]+\.)\d(?!\d)/, '12'],
      ['two digits in the last part', /(?<=\.\d+\.)\d(?!\d)/, '10'],
    ],
    rarer: [
      ['a pre-release', /(?<=^[v\d.]+)$/, '-beta.1'],
      ['a v before it', /^(?=\d)/, 'v'],
      ['two parts', /(?<=\.\d+)\.\d+/, ''],
    ],
  },
  {
    noun: 'a version',
    outline: /^v?\d\.\d$/,
    plain: ['3.9'],
    inText: /(?<![\d.])\d\.\d(?!\.?\d)/,
    everyday: [['two digits after the dot', /\d$/, '10']],
    onlyIfNamed: /\b(?:version|python|release)\b/,
    narrowIn: /\b(?:http|tls|ssl|pdf|xml)\b/i,
  },
  { noun: 'a Roman numeral', outline: /^[MDCLXVI]{2,}$/i, plain: ['XIV', 'xiv'] },
  { noun: 'a size in bytes', outline: /^[\d.]+ ?[kmgt]i?b$/i, plain: ['512MB', '512 MB', '512mb', '512MiB'] },
  {
    noun: 'a CSS length',
    outline: /^-?[\d.]+(?:px|r?em|pt|v[hw])$/,
    plain: ['12px', '1.5em'],
    rarer: [
      ['a fraction', /^\d+(?!\.)/, '1.5'],
      ['no digit before the point', /^[\d.]+/, '.5'],
      ['a minus', /^(?=\d)/, '-'],
    ],
  },
  {
    noun: 'a hex colour',
    outline: /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i,
    plain: ['#ff8800', '#FF8800'],
    rarer: [
      ['three digits', /\w+/, 'f80'],
      ['an alpha channel', /\w+/, 'ff8800cc'],
    ],
    wrong: [['five digits', /\w+/, 'ff880']],
    unlike: ['#cats', '#winter'],
  },
  {
    noun: 'a CSS colour',
    outline: /^(?:rgb|hsl)a?\(.*\)$/i,
    plain: ['rgb(255, 136, 0)', 'rgb(255,136,0)', 'rgba(255, 136, 0, 0.5)', 'hsl(32, 100%, 50%)'],
  },
  {
    noun: 'a UUID',
    outline: /^\w{8}(?:-\w{4}){3}-\w{12}$/,
    plain: ['9fceb02d-e95d-4f19-aae5-74767f19372d', '9FCEB02D-E95D-4F19-AAE5-74767F19372D'],
  },
];
