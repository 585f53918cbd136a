// Names for the parts of a URL, from what each group captures of sample URLs.
import { matchesIn } from '../../regex/examples/matches';
import type { LoweredRegex } from '../../regex/terms/term';

const [CREDENTIALS, HOST, PORT, PATH, QUERY] = [
  'ada:secret',
  'www.example.com',
  '8080',
  'docs/guide/intro.html',
  'q=1&r=2',
];

/** The fullest come first, since they best tell a group that takes one part from one that takes several. */
const SAMPLES = ['https', 'http', 'ws', 'ftp'].flatMap((scheme) =>
  [`${CREDENTIALS}@${HOST}:${PORT}`, `${HOST}:${PORT}`, HOST].flatMap((authority) =>
    [`/${PATH}?${QUERY}#top`, `/${PATH}?${QUERY}`, `/${PATH}`, ''].map((rest) => `${scheme}://${authority}${rest}`),
  ),
);

/** Each tests a capture, without the punctuation at its ends. */
const PARTS: readonly (readonly [RegExp, string])[] = [
  [/^(?:https?|ws|ftp)$/, 'protocol'],
  [/^ada$/, 'user'],
  [/^secret$/, 'password'],
  [/^ada:secret$/, 'credentials'],
  [/^www$/, 'subdomain'],
  [/^example(?:\.com)?$/, 'domain'],
  [/^com$/, 'topLevelDomain'],
  [/^(?:ada:secret@)?www.*(?:com|8080)$/, 'host'],
  [/^8080$/, 'port'],
  [/^\w+:\/\/.*(?:com|8080)$/, 'origin'],
  [/^docs.*(?:html|r=2|top)$/, 'path'],
  [/^q=1&r=2(?:#top)?$/, 'query'],
  [/^top$/, 'fragment'],
  [/^\w+:\/\/.*(?:html|r=2|top)$/, 'url'],
];

/** One entry for each group. Only for a regex that has the `//` of a URL in it. */
export function namesInUrl(regex: LoweredRegex): (string | undefined)[] {
  const names = new Map<number, string | undefined>();
  for (const sample of SAMPLES) {
    const [whole, ...captures] = matchesIn(regex, sample, 1)?.[0] ?? [];
    // A match that stops inside the credentials has taken the user for the host.
    if (!whole?.includes('://') || (whole.includes('://ada') && !whole.includes('@'))) continue;
    captures.forEach((capture, index) => {
      const text = capture?.replace(/^\W+|\W+$/g, '');
      if (text && !names.has(index)) names.set(index, PARTS.find(([part]) => part.test(text))?.[1]);
    });
  }
  return Array.from({ length: regex.lowering.groupCount }, (_, index) => names.get(index));
}
