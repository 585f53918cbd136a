// Names for the fields of a URL or an email address, by where they stand in it.
import type { Regex } from '../../regex/regex';
import type { Span } from '../../text/span';
import { nameOfClass } from './name-clues';
import { sketchesAround, sketchOf } from './sketch';

/** The site whose addresses a pattern is for. */
export function siteOf(regex: Regex): string | undefined {
  return /([a-z]{3,})\.(?:com|org|net|io|tv|app|be)(?![a-z]{3})/i.exec(
    sketchOf({ start: 0, end: regex.source.length }, regex),
  )?.[1];
}

/** What is before it, what it holds and what is after it, as sketches. */
const IN_ADDRESS: readonly (readonly [before: RegExp, inside: RegExp, after: RegExp, name: string])[] = [
  [/^[^/]*$/, /^[^/]*:\/\/$/, /^/, 'protocol'],
  [/^[^/]*$/, /^[^/]+$/, /^:?\/\//, 'protocol'],
  [/^/, /^[^/:]*\b(?:https?|ftp|mailto)\b[^/:]*$/, /^:/, 'protocol'],
  [/^/, /^[\w.-]+\.[a-z]{2,}(?:\|[\w.-]+\.[a-z]{2,})+$/, /^(?:[/:]|$)/, 'host'],
  [/\/\/[^/]*$/, /^[^/]*@$/, /^/, 'credentials'],
  [/\/\/[^/@]*$/, /^[^/@]+$/, /^@/, 'credentials'],
  [/\/\/[^/]*$/, /^:…$/, /^/, 'port'],
  [/\/\/[^/]+:$/, /^[^/.]+$/, /^(?![^/]*@)/, 'port'],
  [/(?:\/\/|@)(?:www\.)?$/, /^[^/]+$/, /^\.[a-z]|^[a-z]+\./, 'subdomain'],
  [/(?:\/\/|@)[^/]+\.$/, /^[^/.]+$/, /^(?:[/:]|$)/, 'top level domain'],
  [/\/\/(?:www\.|app\.|\|)*$/, /^[^/]+$/, /^(?:[/:…]|$)/, 'host'],
  [/^[^/]*@$/, /^[^/]*\.[^/]*$/, /^$/, 'domain'],
  [/^$/, /^[^/@:]+$/, /^@[^/]*\./, 'local part'],
  [/\/\//, /^\?/, /^/, 'query'],
  [/\/\/.*\?$/, /…/, /^/, 'query'],
  [/\/\//, /^#/, /^/, 'fragment'],
  [/\/\/[^/]+$/, /^\/…*$/, /^/, 'path'],
];

/** For a segment of an address's path that has no word before it. */
export function nameInPath(span: Span, regex: Regex): string | undefined {
  const [before, inside, after] = sketchesAround(span, regex);
  if (!/\/\/[^/]+\/(?:.*[/=])?$/.test(before) || !/^(?:[/?#]|$)/.test(after)) return undefined;
  if (/^[\w-]+(?:\|[\w-]+)+$/.test(inside)) return 'page kind';
  return inside === '…' && /^(?:alphanumeric|name chars|hex digits)$/.test(nameOfClass(span, regex) ?? '')
    ? 'id'
    : undefined;
}

export function nameInAddress(span: Span, regex: Regex): string | undefined {
  const [before, inside, after] = sketchesAround(span, regex);
  return IN_ADDRESS.find(([left, own, right]) => left.test(before) && own.test(inside) && right.test(after))?.[3];
}
