// The hosts that a pattern names, each in an address that the pattern is meant to accept.
import type { Regex } from '../regex';
import { evidenceOf } from './name-endings';
import { type Spelling, spellingsOf, textOf } from './spellings';

/** What a text is. A `host` may have a port, and an `origin` has a scheme too. */
export type AddressKind = 'host' | 'origin' | 'url' | 'mail';

export interface NamedHost {
  readonly kind: AddressKind;
  /** The address is `lead + host + rest`: "https://", "a.example.com" and ":1/docs". */
  readonly lead: string;
  readonly host: string;
  readonly rest: string;
  /** The end of the host that the pattern fixes: "example.com". */
  readonly domain: string;
  /** Whether it is `localhost` or an IP address, which no longer name can end in. */
  readonly isMachine: boolean;
  /** The characters that the pattern has for the lead, for the host up to the domain, and for the domain. */
  readonly written: { readonly lead: Spelling; readonly labels: Spelling; readonly domain: Spelling };
}

const ADDRESS = /^(?<lead>(?:[a-z-]*:)?\/\/|[\w.-]*@|\/|)(?<host>[\w.-]+)(?<rest>[:/?#].*)?$/i;
const MACHINE = /^(?:localhost|\d{1,3}(?:\.\d{1,3}){3})$/i;
const RESERVED = /(?:^|\.)(?:test|example|invalid|localhost|example\.(?:com|net|org))$/i;
const PLAINLY_HOST = /^localhost$|^127\.|\.(?:com|org|net|edu|gov|co\.[a-z]{2})$/i;
const MAX_SOURCE_LENGTH = 1_000;

/** Whether nobody can own a name, by RFC 2606. */
export function isReservedName(host: string): boolean {
  return RESERVED.test(host);
}

/** A cheap filter: a dot between two names or numbers, or `localhost`. */
export function mayNameHost({ source }: Regex): boolean {
  return source.length <= MAX_SOURCE_LENGTH && /[a-z\d)](?:\\?\.|\[\.\])(?:\((?:\?:)?)?[a-z\d]|localhost/i.test(source);
}

/** `subject` is what the code says that it checks. The pattern's own scheme or path counts for more. */
export function namedHosts(regex: Regex, subject: AddressKind | undefined): NamedHost[] {
  return spellingsOf(regex.pattern, regex.flags).flatMap((spelling) => hostIn(spelling, subject) ?? []);
}

function hostIn(spelling: Spelling, subject: AddressKind | undefined): NamedHost | undefined {
  const text = textOf(spelling);
  const { lead = '', host = '', rest = '' } = ADDRESS.exec(text)?.groups ?? {};
  if (text.length !== spelling.length || lead.endsWith('@') !== (subject === 'mail' && lead !== '')) return undefined;
  const characters = spelling.slice(lead.length, lead.length + host.length);
  const isMachine = MACHINE.test(host) && characters[0]?.isFixed === true;
  const lastSample = characters.findLastIndex(({ isFixed }) => !isFixed);
  const start = isMachine || (lastSample < 0 && !host.startsWith('.')) ? 0 : host.indexOf('.', lastSample) + 1;
  const domain = host.slice(start);
  if (!isMachine && (start <= lastSample || !isDomain(domain))) return undefined;

  // With nothing else to go by, "run.sh", "user.name" and "1.2.3.4" are no hosts.
  if (!subject && lead === '' && !PLAINLY_HOST.test(domain)) return undefined;

  // In a URL, "/index.md" is a file, and not a site in Moldova.
  const mayBeFile = !lead.endsWith('//') && (subject ?? 'url') === 'url';
  if (mayBeFile && evidenceOf(domain.slice(domain.lastIndexOf('.') + 1), 'file') === 'familiar') return undefined;

  const hasPath = /[/?#]/.test(rest);
  const kind = kindOf(subject, lead, hasPath);
  return {
    kind,
    lead: completed(lead, kind),
    host: host.startsWith('.') ? `www${host}` : host,
    rest: rest.replace(/^:[a-z.]*(?=[/?#]|$)/i, ':80'),
    domain,
    isMachine,
    written: {
      lead: spelling.slice(0, lead.length),
      labels: characters.slice(0, start),
      domain: characters.slice(start),
    },
  };
}

function isDomain(name: string): boolean {
  const ending = /^(?:\w[\w-]*\.)+([a-z]+)$/i.exec(name)?.[1];
  return ending !== undefined && (isReservedName(name) || evidenceOf(ending, 'host') !== undefined);
}

function kindOf(subject: AddressKind | undefined, lead: string, hasPath: boolean): AddressKind {
  if (subject === 'mail' || subject === 'origin') return subject;
  if (hasPath || subject === 'url') return 'url';
  if (lead === '') return 'host';
  return subject === 'host' ? 'origin' : 'url';
}

/** A pattern may leave out the scheme, or the name before the "@". */
function completed(lead: string, kind: AddressKind): string {
  if (kind === 'mail') return lead.length > 1 ? lead : 'a@';
  return kind === 'host' || /^[a-z]/i.test(lead) ? lead : 'https://';
}
