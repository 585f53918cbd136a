// What the things that groups are named after look like.

type Values = ReadonlyMap<string, readonly string[]>;

const listsOf = (table: Readonly<Record<string, string>>): Values =>
  new Map(Object.entries(table).map(([name, texts]) => [name, texts.split(' ')]));

/** Things that are one of a few words. */
export const VOCABULARIES = listsOf({
  protocol:
    'http https ftp ftps sftp file ws wss mailto tel data blob ssh git smtp ldap tcp udp rtmp rtsp redis postgres mysql mongodb amqp s3',
  method: 'get post put patch delete head options trace connect',
  month:
    'jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july august september october november december',
  weekday: 'mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday',
  meridiem: 'am pm',
  boolean: 'true false yes no on off',
  level: 'trace debug info notice warn warning error fatal critical',
  unit: 'px em rem ex ch pt pc cm mm in vh vw vmin vmax % deg rad turn ns us ms s m h d w y sec min second minute hour day week month year seconds minutes hours days weeks months years b k g t kb mb gb tb kib mib gib',
  extension:
    'js jsx ts tsx mjs cjs json css scss less html htm md txt xml yml yaml png jpg jpeg gif svg webp ico pdf zip gz woff woff2 ttf otf eot mp3 mp4 m4a ogg wav mkv mov webm csv log doc docx xls xlsx tar exe sh py rb go rs java c cpp h php vue sql graphql toml ini',
  type: 'feat fix chore docs style refactor perf test build ci revert',
  season: 'spring summer autumn fall winter',
  ordinal: 'st nd rd th',
  side: 'top bottom left right',
  vendor: 'webkit moz ms o',
  browser: 'chrome firefox safari opera edge msie trident gecko applewebkit webkit khtml',
  tag: 'div span p a b i em strong ul ol li table tr td th br hr img script style pre code head body meta link input',
});

/** The things whose names are checked against a group. Their vocabulary, if they have one, counts too. */
const SAMPLES = listsOf({
  protocol: 'http/1.1 http/2',
  method: 'run',
  extension: 'tar.gz',
  level: '1 2 3 i w e inf wrn err',
  year: '2024 2010 1999 24 99',
  month: '1 01 02 04 12',
  day: '1 01 15 28 30 31',
  hour: '1 01 09 12 23',
  minute: '0 00 05 30 59',
  second: '0 00 05 30 59',
  percent: '0 5 50 100 12.5 0.5',
  bytes: '0 1 64 512 1024 1.5',
  sign: '+ - −',
  version: '1 2 3 12 120 1.0 2.0 3.12 1.2.3 2.0.0 1.2.3.4 v1 v1.2 v1.2.3',
  port: '80 443 3000 5432 8080 50000',
  host: 'localhost example.com www.example.com example.com:8080 192.0.2.1 10.0.0.1 127.0.0.1 192.168.0.1 ::1 [::1]',
  email: 'a@example.com ada@example.com ada.lovelace@example.org ada@gmail.com',
  domain: 'example example.com example.org gmail.com',
  user: 'ada ada.lovelace ada_l 1001',
  owner: 'ada ada-l',
  repo: 'app my-app app.git',
  path: '/ /a /docs/intro.html docs docs/intro.html',
  file: 'app app.js src/app.js /src/app.js C:\\src\\app.js',
  subtype: 'png jpeg svg+xml mp4 mpeg html plain json',
  logger: 'app.db',
});

/** Empty for a thing that may look like anything. Any case of a value is as typical. */
export function typicalValuesOf(thing: string): string[] {
  const samples = SAMPLES.get(thing);
  return samples ? [...samples, ...(VOCABULARIES.get(thing) ?? [])] : [];
}
