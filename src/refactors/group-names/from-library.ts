// Names that come from running a regex, or one of its groups, on the library's examples.
import { FAMILIAR_TEXTS, PATTERNS } from '../../library/catalog';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { matchesIn } from '../../regex/examples/matches';
import type { LoweredRegex } from '../../regex/terms/term';
import type { Part } from './part';
import { namesByText } from './words';

/** The patterns whose examples tell them from other things, by the name that a group of that kind gets. */
const KINDS = namesByText({
  email: 'email email-html',
  url: 'url https-url url-parts',
  ip: 'ipv4 ipv6',
  cidr: 'cidr',
  mac: 'mac',
  color: 'hex-color rgb-color',
  phone: 'phone-us',
  date: 'iso-date date-dmy date-mdy http-date',
  timestamp: 'iso-datetime iso-local-datetime',
  time: 'time-24 time-12',
  uuid: 'uuid uuid-v4 uuid-v7',
  version: 'semver',
  hash: 'git-hash sha256 object-id',
  jwt: 'jwt',
  locale: 'language-tag',
  price: 'currency',
  iban: 'iban',
});
/** A group that accepts more examples of other patterns than this is too wide to be of one kind. */
const MAX_STRAYS = 3;

export function nameOfKind(part: Part): string | undefined {
  if (part.texts || part.acceptsAny('abc', 'hello', '#xyz', 'a.', 'a.b.c', '1xx2xx3', '12', '1234567'))
    return undefined;
  const examplesOf = (kind: string): string[] =>
    // Two letters alone are no sign of a language tag.
    PATTERNS.flatMap(({ name, accepts }) => (KINDS.get(name) === kind ? accepts : [])).filter(
      ({ length }) => length > 2,
    );
  const kinds = [...new Set(KINDS.values())].filter((kind) => {
    const examples = examplesOf(kind);
    // An example that passes as well with one letter in place of all its characters fits by its length alone.
    const fitting = examples.filter((text) => part.accepts(text) && !part.accepts('Z'.repeat(text.length)));
    let strays = Math.min(MAX_STRAYS, fitting.length);
    return strays > 0 && FAMILIAR_TEXTS.every((text) => examples.includes(text) || !part.accepts(text) || strays-- > 0);
  });
  return kinds.length === 1 ? kinds[0] : undefined;
}

/** The library's patterns for whole lines, whose own groups say what each field of an example is. */
const RECORDS = ['access-log', 'log-line'];
const REQUEST_FIELDS = ['method', 'path', 'protocol'];
/** With so many fields in the right places, even groups that accept anything are taken to be for this record. */
const TELLING_FIELD_COUNT = 5;

/** One entry for each group, or none where the regex is for no such line. */
export function namesInRecord(regex: LoweredRegex, parts: readonly (Part | undefined)[]): (string | undefined)[] {
  if (parts.length < 3) return [];
  for (const { body, flags = '', accepts } of PATTERNS.filter(({ name }) => RECORDS.includes(name))) {
    const record = tryParse(`^${body}$`, flags);
    const attempts = accepts.map((example) => {
      const fields = record && fieldsIn(example, record);
      return (matchesIn(regex, example, 1)?.[0] ?? []).slice(1).map((text) => fields?.get(text));
    });
    const [names = []] = attempts.toSorted((a, b) => b.filter(Boolean).length - a.filter(Boolean).length);
    const named = parts.filter((_, index) => names[index]);
    const isTelling = named.length >= 3 && named.some((part) => !part?.acceptsAny('abc', 'ABC', '123', 'a b'));
    if (isTelling || named.length >= TELLING_FIELD_COUNT) return names;
  }
  return [];
}

/** The name of each field of a line, by its text. */
function fieldsIn(example: string, record: Regex): Map<string | undefined, string> {
  const [, ...texts] = matchesIn(record, example, 1)?.[0] ?? [];
  const fields = record.groups.flatMap(({ name }, index) => {
    const text = texts[index];
    if (!name || !text || text === '-') return [];
    const words = name === 'request' ? text.split(' ') : [];
    return [[text, name] as const, ...words.map((word, at) => [word, REQUEST_FIELDS[at] ?? name] as const)];
  });
  return new Map(fields);
}
