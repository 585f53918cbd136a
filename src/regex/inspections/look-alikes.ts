// Addresses of other sites that a check of a host lets through. They are only ever text, for the step matcher.
import type { Regex } from '../regex';
import { accepts } from '../matcher/match';
import { type AddressKind, type NamedHost, namedHosts } from './named-hosts';

/**
 * With example.com as the host that is meant: `longer` is example.com.other.test, `user-info` is
 * example.com@other.test, `elsewhere` is other.test/example.com, and `joined` has letters in front of "example".
 */
export type Disguise = 'longer' | 'user-info' | 'elsewhere' | 'joined';

export interface LookAlike {
  readonly disguise: Disguise;
  readonly input: string;
  /** The host that the input really has. */
  readonly host: string;
  readonly meant: NamedHost;
}

const STRANGER = 'other.test';
const MAX_HOSTS = 48;
/** Endings under which each further label has its own owner. */
const SHARED_ENDING =
  /^(?:(?:com?|org|net|gov|edu|ac)\.[a-z]{2}|(?:vercel|netlify|web)\.app|git(?:hub|lab)\.io|(?:pages|workers|fly)\.dev|(?:herokuapp|firebaseapp|appspot|onrender|myshopify)\.com|azurewebsites\.net)$/i;

export function addressOf({ lead, host, rest }: NamedHost): string {
  return lead + host + rest;
}

/** The named hosts that the regex does accept. None where it accepts any host, and so is no check of one. */
export function acceptedHosts(regex: Regex, subject: AddressKind | undefined): NamedHost[] {
  const distinct = new Map(namedHosts(regex, subject).map((each) => [addressOf(each), each]));
  // The shortest have no optional parts, and so name each host once before any twice.
  const hosts = [...distinct.values()]
    .sort((a, b) => addressOf(a).length - addressOf(b).length)
    .slice(0, MAX_HOSTS)
    .flatMap((each): NamedHost[] => {
      if (accepts(regex, addressOf(each))) return [each];
      // Code may call a bare host an origin or a URL.
      const bare = { ...each, kind: 'host', lead: '' } as const;
      return each.written.lead.length === 0 && accepts(regex, addressOf(bare)) ? [bare] : [];
    });
  return hosts.some((each) => accepts(regex, addressOf({ ...each, host: STRANGER }))) ? [] : hosts;
}

export function lookAlikesPassing(regex: Regex, hosts: readonly NamedHost[]): LookAlike[] {
  const isMeant = (host: string): boolean => hosts.some(({ domain }) => host === domain || host.endsWith(`.${domain}`));
  return hosts.flatMap(lookAlikesOf).filter(({ input, host }) => !isMeant(host) && accepts(regex, input));
}

function lookAlikesOf(meant: NamedHost): LookAlike[] {
  const { kind, lead, host, rest, domain } = meant;
  const as = (disguise: Disguise, input: string, real = STRANGER): LookAlike => ({
    disguise,
    input,
    host: real,
    meant,
  });
  const withHost = (disguise: Disguise, other: string): LookAlike => as(disguise, lead + other + rest, other);
  const found = [withHost('longer', `${host}.${STRANGER}`)];
  const parent = domain.slice(domain.indexOf('.') + 1);
  // Letters in front of "app.example.com" make a name that has the same owner.
  if (!meant.isMachine && (!parent.includes('.') || SHARED_ENDING.test(parent)))
    found.push(withHost('joined', `not${domain}`), withHost('joined', `not-${domain}`));
  if (kind !== 'url') return found;
  const [port = '', path = ''] = /^(:[^/?#]*)?(.*)$/.exec(rest)?.slice(1) ?? [];
  return [
    ...found,
    as('user-info', `${lead}${host}${port}@${STRANGER}${path}`),
    as('user-info', `${lead}${host}:80@${STRANGER}${path}`),
    ...['/', '?', '#'].map((mark) => as('elsewhere', `${lead}${STRANGER}${mark}${host}${rest}`)),
    as('elsewhere', `${lead}${STRANGER}/?${addressOf(meant)}`),
  ];
}
