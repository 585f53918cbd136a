// Values that people write, by the name of their group and by what stands around them.

/** What is known of a slot's place. In `after`, a 0 is a digit, an x a letter, and a * any text. */
export interface Surroundings {
  readonly before: string;
  readonly after: string;
  /** In lower case, with a space between its words. */
  readonly name: string | undefined;
}

/** Matches the name's last word. A row's values are parted by `|`. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^(?:year|y+)$/, '2024|24'],
  [/^(?:month|mon)$/, '03|3|March|Mar'],
  [/^(?:day|dd)$/, '15|Monday|Mon'],
  [/^(?:hours?|hh?|hr)$/, '09|9'],
  [/^(?:minutes?|mins?|mm)$/, '30'],
  [/^(?:seconds?|secs?|ss)$/, '45'],
  [/^date$/, '2024-03-15|15/03/2024|20240315'],
  [/^time$/, '09:30:45|09:30|0930'],
  [/^timestamp$/, '2024-03-15T09:30:45|1710495045'],
  [/^major$/, '2'],
  [/^minor$/, '14'],
  [/^(?:patch|micro)$/, '3'],
  [/^(?:version|ver)$/, '2.14.3|2'],
  [/^(?:prerelease|pre)$/, 'beta.1|beta'],
  [/^(?:scheme|protocol|proto)$/, 'https'],
  [/^(?:host|hostname|domain|server|site)$/, 'example.com|localhost'],
  [/^subdomain$/, 'www'],
  [/^(?:ip|address|addr)$/, '192.168.0.12'],
  [/^port$/, '8080'],
  [/^(?:url|uri|href|link|src)$/, 'https://example.com/docs|/docs'],
  [/^(?:path|dir|directory|folder)$/, 'docs/guide|docs'],
  [/^(?:file|filename)$/, 'report.txt|report'],
  [/^(?:ext|extension|suffix)$/, 'txt|.txt|js'],
  [/^(?:query|params|qs)$/, 'page=2'],
  [/^e?mail$/, 'alice@example.com'],
  [/^(?:user|username|login|author|owner|nick|handle|first)$/, 'alice'],
  [/^(?:password|pass|secret)$/, 'hunter2'],
  [/^(?:channel|category|topic|section)$/, 'news'],
  [/^(?:repo|repository|project|package|pkg|module|logger)$/, 'webshop'],
  [/^slug$/, 'hello-world|hello'],
  [/^(?:title|subject|heading)$/, 'Getting started|Welcome'],
  [/^(?:message|msg|text|body|comment|description|content)$/, 'Hello world|hello'],
  [/^(?:level|severity)$/, 'INFO'],
  [/^method$/, 'GET'],
  [/^(?:status|code)$/, '200|OK'],
  [/^(?:lang|language|locale)$/, 'en|en-US'],
  [/^(?:country|region)$/, 'US'],
  [/^currency$/, 'USD|$'],
  [/^(?:key|prop|property|attr|attribute|param|option|field)$/, 'color'],
  [/^(?:value|val)$/, 'blue|42'],
  [/^tag$/, 'div'],
  [/^units?$/, 'px|kg'],
  [/^(?:width|w)$/, '1280'],
  [/^height$/, '720'],
  [/^(?:line|row|index|count|page|number|num|n)$/, '12'],
  [/^(?:column|col)$/, '8'],
  [/^(?:price|amount)$/, '19.99|20'],
  [/^(?:hash|sha|commit|token)$/, '9fceb02d'],
  [/^id$/, '48213|k7Qx2m'],
  [/^(?:json|data)$/, '"id": 42'],
];

const ANY = /(?:)/;

/** What is before a slot, what is after it, and its values. The first row that has a value that fits wins. */
const BY_PLACE: readonly (readonly [before: RegExp, after: RegExp, values: string])[] = [
  // Dates and times
  [/(?<!\d)\d{4}[-/.]?\d\d[-/.]?$|\d{4}[-/.]\d[-/.]$/, /^(?![-/.]0)/, '15|28|07'],
  [/(?<!\d)(?:19|20)\d\d[-/.]?$/, ANY, '03|11|12|3'],
  [/(?<![\d:.-])\d\d?[-/]\d\d?[-/]$|(?<![\d.])\d\d\.\d\d\.$/, /^(?![-/.]0)/, '2024|1999|2031|24'],
  [/(?<!\d[-/.]|\d)$/, /^([-/])00?\1(?:0000|00)(?!0)|^\.00\.0000/, '12|2024'],
  [/(?<![\d.-])\d\d?[-/.]$/, /^[-/](?:0000|00)(?!0)|^\.0000/, '03|11|12|3'],
  [/(?<![\d.])$/, /^([-/])00?\1|^[-/]00(?!0)|^\.00\.00(?!0)/, '2024|1999|2031'],
  [/\d:\d\d:$/, ANY, '45|00|12'],
  [/(?<![.\d])\d\d?:$/, ANY, '30|05|59'],
  [/(?<![\d.])$/, /^:00?(?!0)/, '09|18|23|9'],
  // Addresses, versions and telephone numbers
  [/\d\.\d+\.\d+\.$/, ANY, '12'],
  [/\d\.\d+\.$/, /^\.0/, '0'],
  [/\d\.$/, /^\.0+\.0/, '168'],
  [ANY, /^\.0+\.0+\.0/, '192|10'],
  [/\d\.\d+\.$/, ANY, '3'],
  [/\d\.$/, /^\.0/, '14'],
  [ANY, /^\.0+\.0/, '2'],
  [/\d\.$/, ANY, '5|50|125'],
  [/(?:\br?v:?|version[ :="/]*|[a-z]\/)$/i, /^\.0/, '2'],
  [/(?:\br?v:?|version[ :="/]*)$/i, ANY, '2.14.3|2'],
  [/HTTP\/$/, ANY, '1.1|1'],
  [/^[^/]*\b[A-Z][a-z]+\/$/, ANY, '12'],
  [/(?:\.[a-z]+|localhost|\.\d+|\]):$/, ANY, '8080'],
  [/\d\.\d+\.\d+\/$/, ANY, '24'],
  [/555\D?$/, ANY, '0143'],
  [/202\D{0,2}$/, /^\D?0000/, '555'],
  [ANY, /^\D{0,2}000\D?0000(?!0)/, '202'],
  [/^\+$/, ANY, '1|44'],
  // Logs
  [/^$/, /^[^"]*\] "(?:GET|x|\*)/, '192.168.0.12'],
  [/^192\.168\.0\.12 (?:- )?$/, ANY, '-|alice'],
  [/ \[$/, /^\] "/, '15/Mar/2024:09:30:45 +0000'],
  [/\b(?:GET|POST|PUT|DELETE|HEAD) $/, ANY, '/index.html'],
  [/HTTP\/[\d.]+"? $/, ANY, '200'],
  // Links and mail
  [ANY, /^:\/\//, 'https'],
  [/\/\/$/, /^\.(?:x+|\*)\.|^\.[a-z\d-]{2,}\./i, 'www'],
  [/(?:\/\/|@|www\.)$/, /^\./, 'example'],
  [/(?:\/\/|@|www\.)$/, /^(?!\*?@|:x+@)/, 'example.com|example|localhost'],
  [/(?:\/\/|@)[\w.-]*\.$/, /^\./, 'mail'],
  [/(?:\/\/|@)[\w.-]*\.$/, ANY, 'com'],
  [/(?<![\w.])$/, /^\.xx/, 'example'],
  [/\bexample\.$/, ANY, 'com'],
  [/\balice[._-]$/, ANY, 'smith'],
  [ANY, /^(?:[._-]?x+)?@/, 'alice'],
  [/(?:href|src|url|action)\s*[=:(]\s*["']?$|\]\($/i, ANY, 'https://example.com/docs|/docs|docs'],
  [/[?&]$/, /^(?!=|x+;)/, 'page=2|page'],
  [/id["']?\s*[=:/]\s*["']?$/i, ANY, '48213|main'],
  // Markup and code
  [/<\/?$/, /^(?!\*?[@:])/, 'div'],
  [/<[a-z][^<>]*\s$/i, /^\s?=/, 'class'],
  [/class=["']?$/, ANY, 'note'],
  [/>$/, /^</, 'Hello'],
  [/(?:<!--|\/\*|\/\/|#) $/, ANY, 'a note'],
  [/(?:<!--|\/\*)$/, ANY, ' a note '],
  [/(?:[=:]\s*)\{$/, /^\}/, '"id": 42|name'],
  [/(?:\$\{|\{\{|%\()\s?$|\$$/, ANY, 'name|19.99|20'],
  [/#$/, /^(?!0)/, 'ff8800|f80|ff8800cc|top|42'],
  [/(?:^|[a-z]\s)--?$/, ANY, 'verbose|v'],
  [/(?:function|def) $/, ANY, 'render'],
  [/class $/, ANY, 'Widget'],
  [/(?:from |import |require\()["']?$/, ANY, './config|config'],
  [ANY, /^\(/, 'render'],
  [/^$/, /^:0/, 'app.js|app'],
  [/(?<![a-z\d.])$/i, /^ ?[=:](?!\/)/, 'name|color|width'],
  [/\bname ?[=:] ?["']?$/i, ANY, 'alice'],
  [/width ?[=:] ?["']?$/i, ANY, '640'],
  [/color ?[=:] ?["']?$/i, ANY, 'blue'],
  // Files
  [/(?<![a-z\d])$/i, /^\.(?:[a-z]{1,5}\d?|x+)(?![a-z./])/i, 'report|index'],
  [/[a-z]\.$/i, /^(?![.x])/, 'txt|js|html'],
  [/[/\\]$/, /^[/\\]/, 'docs|news|2024'],
  [/[/\\]$/, ANY, 'intro|guide|48213'],
  [/(?<![a-z\d])$/i, /^[/\\]/, 'docs|src'],
];

const ANYWHERE = 'hello|world|test|demo|42|17|128|365|512|2024|1999|12.5'.split('|');

export function valuesByName(name: string | undefined): string[] {
  const word = name?.split(' ').at(-1) ?? '';
  return BY_NAME.find(([names]) => names.test(word))?.[1].split('|') ?? [];
}

/** In rows, the most particular first. */
export function valuesFor({ before, after, name }: Surroundings): string[][] {
  const byPlace = BY_PLACE.filter(([left, right]) => left.test(before) && right.test(after));
  return [valuesByName(name), ...byPlace.map(([, , values]) => values.split('|')), ANYWHERE];
}

/** For a run that has to hold several kinds of character. */
export const PASSWORDS = [
  'Sunny42!',
  'Sunnyday42!',
  'Sunny42@',
  'Sunny42#',
  'Sunnyday42',
  'Sunny42',
  'sunny42',
  'SunnyDay2024!@',
  'Sunny_day42',
];

/** For a pattern that finds places or white space, which show only inside a text. */
export const SENTENCES = [
  'helloWorld',
  'hello world',
  ' hello ',
  '1234567',
  'Hello, world.',
  'hello\nworld',
  'hello  world',
];

/** Texts to cut a value of any length from. */
export const STOCK = {
  digits: '4821395067',
  hex: '9fceb02d0ae598e95dc970b74767f19372d61af8',
  code: 'k7Qx2mPz9Lw4Rt8Vn3Hs6Jd5Yb1Gf0Ce',
  letters: 'riverstonemeadowlanternharbor',
};

/** A word of each length from 1. */
export const WORDS = ['x', 'en', 'app', 'test', 'hello', 'sample', 'example', 'document', 'something', 'helloworld'];
