// What says where a thing is: a place in a file, a server, a street, a package, a mailbox or a link.
import { any, COLON, DOT, type Field, fieldsOf, type Format, integer, SLASH, text } from './format';

const SERVER: readonly Field[] = [
  ['host', any, /^@$/],
  ['port', integer, COLON],
];
const TOWN: readonly Field[] = [
  ['city', text, /^, ?$/],
  ['state', (part) => part.maxLength === 2 && part.accepts('NY'), /^,? ?$/],
  ['zip', (part) => part.accepts('10001') && !part.acceptsAny('100', 'abcde'), /^,? $/],
];

export const LOCATIONS: readonly Format[] = [
  { name: 'location', fields: [['file', text], ...fieldsOf('line column', integer, COLON)] },
  {
    name: 'location',
    fields: [
      ['file', text],
      ['line', integer, /^\($/],
      ['column', integer, /^, ?$/],
    ],
  },
];

export const ADDRESSES: readonly Format[] = [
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
