// Formats that say where something or someone is.
import type { Format } from './format';

export const ADDRESSES: readonly Format[] = [
  {
    noun: 'an email address',
    outline: /^[^\s@/]+@[^\s@/]+\.[a-z]+$/i,
    plain: ['alice@example.com'],
    inText: /(?<![\w.+@/-]|\/\/\w+:)[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.[a-z]+(?![\w.:/])/i,
    everyday: [
      ['a plus in the name', /@/, '+news@'],
      ['a long top-level domain', /(?<=\.)[a-z]+$/i, 'photography'],
      ['a dot in the name', /@/, '.smith@'],
      ['a subdomain', /@/, '@mail.'],
      ['a hyphen in the domain', /@/, '@my-'],
      ['a hyphen in the name', /@/, '-jo@'],
      ['a digit in the name', /@/, '2@'],
      ['a digit in the domain', /(?<=@[\w-]+)\./, '2.'],
    ],
    wrong: [
      ['two dots in a row', /\.(?=\w+$)/, '..'],
      ['no dot in the domain', /\.(?=\w+$)/, '-'],
      ['a dot at the end', /$/, '.'],
      ['a second @', /@/, '@shop@'],
    ],
  },
  {
    noun: 'a data URI',
    outline: /^data:.*,/,
    plain: ['data:image/png;base64,iVBORw0KGgo=', 'data:text/plain,hello'],
    rarer: [
      ['a plus in the type', /(?<=:)[^;,]+/, 'image/svg+xml'],
      ['a character set', /(?=[;,])/, ';charset=utf-8'],
    ],
  },
  {
    noun: 'a URL',
    outline: /^(?:https?|ftp):\/\/[^\s/]+\S*$/,
    plain: ['https://example.com/docs', 'https://example.com', 'http://example.com', 'https://www.example.com'],
    inText: /https?:\/\/[\w.-]+[^\s"'<>)]*/,
    everyday: [
      ['a hyphen in the host', /\/\/(?![^/]*@)/, '//my-'],
      ['a subdomain', /\/\/(?![^/]*@)/, '//eu.'],
      ['a long top-level domain', /(?<=\/\/[^/]*\.)[a-z]+(?=[:/]|$)/, 'photography'],
      ['a digit in the host', /(?<=\/\/[\w-]+)\./, '2.'],
    ],
    rarer: [
      ['a port', /(?<=\/\/[^/:]+)(?=\/|$)/, ':8080'],
      ['a query', /(?<=^[^?#]+)$/, '?page=2'],
      ['a fragment', /(?<=^[^#]+)$/, '#top'],
    ],
    wrong: [
      ['a space in the host', /\/\//, '//my '],
      ['two dots in the host', /(?<=\/\/[\w-]+)\./, '..'],
    ],
  },
  { noun: 'the scheme of a URL', outline: /^[a-z][a-z\d+.-]*:\/\/$/i, plain: ['https://', 'ftp://'] },
  { noun: 'an IPv4 network', outline: /^\d{1,3}(?:\.\d{1,3}){3}\/\d+$/, plain: ['192.168.0.0/24'] },
  {
    noun: 'an IPv4 address',
    outline: /^\d{1,3}(?:\.\d{1,3}){3}$/,
    plain: ['192.168.0.12'],
    inText: /\d+(?:\.\d+){3}/,
    everyday: [
      ['three digits in the last part', /\d+$/, '254'],
      ['one digit in the last part', /\d+$/, '1'],
    ],
    wrong: [['a part above 255', /\d+$/, '999']],
  },
  {
    noun: 'a MAC address',
    outline: /^[\da-f]{1,2}(?:[:-][\da-f]{1,2}){5}$/i,
    plain: ['3c:22:fb:0a:1d:7e', '3C:22:FB:0A:1D:7E'],
  },
  {
    noun: 'an IPv6 address',
    outline: /^[\da-f]{0,4}(?::[\da-f]{0,4}){7}$|^[\da-f:]*::[\da-f:]*$/i,
    plain: ['2001:db8:0:0:0:0:2:1', '2001:db8::1'],
  },
  {
    noun: 'a host name',
    outline: /^[\w-]+(?:\.[\w-]+)*\.[a-z]+$/i,
    plain: ['example.com', 'www.example.com'],
    everyday: [
      ['a hyphen in it', /^/, 'my-'],
      ['a long top-level domain', /[a-z]+$/i, 'photography'],
      ['a digit in it', /\./, '2.'],
    ],
    rarer: [['a subdomain', /^/, 'eu.']],
    wrong: [
      ['a hyphen at the start', /^/, '-'],
      ['two dots in a row', /\./, '..'],
    ],
    onlyIfNamed: /host|domain|fqdn/,
  },
  { noun: 'a Windows path', outline: /^[a-z]:\\/i, plain: ['C:\\Users\\ann', 'C:\\'] },
  {
    noun: 'a phone number',
    outline: /^\+?[\d ().-]{7,}$/,
    plain: ['202-555-0143', '2025550143', '+12025550143'],
    rarer: [
      ['a country code', /^(?!\+)/, '+1 '],
      ['spaces for hyphens', /-/, ' '],
    ],
    onlyIfNamed: /phone|mobile|\btel\b/,
  },
  {
    noun: 'a file name',
    outline: /^[\w./-]*\.[a-z]+$/,
    plain: ['report.txt'],
    everyday: [['an ending of four letters', /\w+$/, 'html']],
    rarer: [
      ['a digit in the ending', /\w+$/, 'mp3'],
      ['two endings', /\w+$/, 'tar.gz'],
    ],
    onlyIfNamed: /\b(?:file ?name|ext|extension)\b/,
  },
  {
    noun: 'a cookie',
    outline: /^(?:; ?)?[\w-]+=[^;]*;? ?$/,
    plain: ['sid=9af0'],
    everyday: [
      ['the last cookie, with no semicolon after it', /; ?$/, ''],
      ['the first cookie, with no semicolon before it', /^; ?/, ''],
    ],
    onlyIfNamed: /(?<!\bset )\bcookies?\b/,
  },
  {
    noun: "a person's name",
    outline: /^[a-z]+(?:[ '-][a-z]+)*$/i,
    plain: ['Smith'],
    everyday: [
      ['a letter outside ASCII', /.+/, 'Müller'],
      ['a hyphen', /.+/, 'Smith-Jones'],
      ['an apostrophe', /.+/, "O'Brien"],
    ],
    onlyIfNamed: /\b(?:surname|(?:first|last|full|given|family) ?name)\b/,
  },
];
