import type { LibraryPattern } from '../pattern';

const raw = String.raw;
const OCTET = raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IPV4 = raw`${OCTET}(?:\.${OCTET}){3}`;
const LABEL = raw`[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`;
const PORT = raw`(?:6553[0-5]|655[0-2]\d|65[0-4]\d\d|6[0-4]\d{3}|[1-5]\d{4}|[1-9]\d{0,3})`;
const URL_AFTER_SCHEME = raw`\/\/[a-z\d-]+(?:\.[a-z\d-]+)*(?::${PORT})?(?:[/?#]\S*)?`;

export const WEB: readonly LibraryPattern[] = [
  {
    name: 'email',
    title: 'Email address',
    keywords: ['mail', 'address', 'simple'],
    description: 'Something, an @, and a domain with at least one dot.',
    limits: 'It catches typing mistakes only. To know that an address works, send a message to it.',
    body: raw`[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+`,
    accepts: ['ada@example.com', 'first.last+tag@mail.example.org', 'zoë@exämple.test'],
    rejects: ['ada@example', 'ada@@example.com', 'ada lovelace@example.com', 'ada@example..com'],
  },
  {
    name: 'url',
    title: 'Web URL',
    keywords: ['http', 'https', 'link', 'address'],
    description: 'An http or https URL with an ASCII host name, and any port, path, query and fragment.',
    limits:
      'No credentials, IPv6 or non-ASCII hosts. To parse a URL, or to decide whether to trust one, use the URL class.',
    body: `https?:${URL_AFTER_SCHEME}`,
    flags: 'i',
    accepts: ['https://example.com', 'http://localhost:3000/a/b?c=d#e', 'HTTPS://Example.org/'],
    rejects: ['example.com', 'https://', 'https://example.com/a b', 'ftp://example.com', 'http://example.com:99999'],
  },
  {
    name: 'https-url',
    title: 'HTTPS URL',
    keywords: ['secure', 'link', 'address'],
    description: 'An https URL with an ASCII host name, and any port, path, query and fragment.',
    limits: 'No credentials, IPv6 or non-ASCII hosts. To check the host of a URL, parse it with the URL class.',
    body: `https:${URL_AFTER_SCHEME}`,
    flags: 'i',
    accepts: ['https://example.com', 'https://example.com:8443/a?b=c', 'https://a.b.example.org/#top'],
    rejects: ['http://example.com', 'https:/example.com', 'https://user@example.com'],
  },
  {
    name: 'domain',
    title: 'Domain name',
    keywords: ['host', 'hostname', 'dns', 'fqdn'],
    description:
      'Two or more labels of up to 63 ASCII letters, digits and inner hyphens. The last starts with a letter.',
    limits:
      'It does not check the total length of 253, or that the top-level domain exists. Convert other scripts to Punycode first.',
    body: raw`(?:${LABEL}\.)+[a-z][a-z\d-]{0,61}[a-z\d]`,
    flags: 'i',
    accepts: ['example.com', 'a.b-c.example.org', 'xn--bcher-kva.example'],
    rejects: ['localhost', '-a.example.com', 'example..com', '192.0.2.1'],
  },
  {
    name: 'slug',
    title: 'URL slug',
    keywords: ['kebab', 'permalink', 'path'],
    description: 'Lowercase ASCII words and numbers, joined by single hyphens.',
    limits: 'It sets no limit on the length.',
    body: raw`[a-z\d]+(?:-[a-z\d]+)*`,
    accepts: ['hello', 'hello-world', '10-things-in-2024'],
    rejects: ['Hello-World', 'hello--world', '-hello', 'hello_world'],
  },
  {
    name: 'ipv4',
    title: 'IPv4 address',
    keywords: ['ip', 'network', 'address'],
    description: 'Four numbers from 0 to 255, joined by dots.',
    limits: 'Leading zeros are rejected, because some parsers read them as octal. In Node, net.isIPv4 does the same.',
    body: IPV4,
    accepts: ['192.0.2.1', '0.0.0.0', '255.255.255.255'],
    rejects: ['256.0.0.1', '192.0.2', '192.0.2.01', '192.0.2.1.5'],
  },
  {
    name: 'cidr',
    title: 'IPv4 CIDR block',
    keywords: ['ip', 'subnet', 'network', 'mask'],
    description: 'An IPv4 address, a slash, and a prefix length from 0 to 32.',
    limits: 'It does not check that the bits after the prefix are zero.',
    body: raw`${IPV4}\/(?:3[0-2]|[12]?\d)`,
    accepts: ['192.0.2.0/24', '0.0.0.0/0', '203.0.113.7/32'],
    rejects: ['192.0.2.0', '192.0.2.0/33', '192.0.2.0/08'],
  },
  {
    name: 'port',
    title: 'Port number',
    keywords: ['tcp', 'udp', 'network'],
    description: 'A number from 1 to 65535.',
    limits: 'Port 0, which asks the system for any free port, is rejected.',
    body: PORT,
    accepts: ['80', '8080', '65535'],
    rejects: ['0', '65536', '080'],
  },
  {
    name: 'mac',
    title: 'MAC address',
    keywords: ['hardware', 'ethernet', 'network'],
    description: 'Six pairs of hex digits, joined all by colons or all by hyphens.',
    limits: 'The dotted form (0000.5e00.5301) and 64-bit addresses are rejected.',
    body: raw`[\da-f]{2}(?:(?::[\da-f]{2}){5}|(?:-[\da-f]{2}){5})`,
    flags: 'i',
    accepts: ['00:00:5e:00:53:01', '00-00-5E-00-53-AF', 'ff:ff:ff:ff:ff:ff'],
    rejects: ['00:00:5e:00:53', '00:00-5e:00:53:01', '00:00:5g:00:53:01'],
  },
  {
    name: 'hex-color',
    title: 'Hex colour',
    keywords: ['css', 'color', 'rgb'],
    description: 'A # and 3, 4, 6 or 8 hex digits, as in CSS.',
    limits: 'For every colour syntax, use CSS.supports in a browser.',
    body: raw`#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})`,
    flags: 'i',
    accepts: ['#fff', '#1E90FF', '#1e90ff80'],
    rejects: ['fff', '#12345', '#ggg'],
  },
];
