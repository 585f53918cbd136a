// Formats that say where something or someone is.
import type { Format } from './format';

export const ADDRESSES: readonly Format[] = [
  { noun: 'an email address', outline: /^[^\s@/]+@[^\s@/]+\.[^\s@/]+$/, plain: ['alice@example.com'] },
  { noun: 'a data URI', outline: /^data:.*,/, plain: ['data:image/png;base64,iVBORw0KGgo=', 'data:text/plain,hello'] },
  {
    noun: 'a URL',
    outline: /^(?:https?|ftp):\/\/[^\s/]+\S*$/,
    plain: ['https://example.com/docs', 'https://example.com', 'http://example.com', 'https://www.example.com'],
  },
  { noun: 'the scheme of a URL', outline: /^[a-z][a-z\d+.-]*:\/\/$/i, plain: ['https://', 'ftp://'] },
  { noun: 'an IPv4 network', outline: /^\d{1,3}(?:\.\d{1,3}){3}\/\d+$/, plain: ['192.168.0.0/24'] },
  { noun: 'an IPv4 address', outline: /^\d{1,3}(?:\.\d{1,3}){3}$/, plain: ['192.168.0.12'] },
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
    onlyIfNamed: /host|domain|fqdn/,
  },
  { noun: 'a Windows path', outline: /^[a-z]:\\/i, plain: ['C:\\Users\\ann', 'C:\\'] },
  {
    noun: 'a phone number',
    outline: /^\+?[\d ().-]{7,}$/,
    plain: ['202-555-0143', '2025550143', '+12025550143'],
    onlyIfNamed: /phone|mobile|\btel\b/,
  },
];
