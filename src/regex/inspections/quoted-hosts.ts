// `/"shop\.io"/`: a host that kept the quotes of the string that it once was.
import { type Edit, replace, type Span } from '../../text/span';
import { accepts } from '../matcher/match';
import { edited } from '../parse';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { evidenceOf, PHRASE_ENDINGS } from './name-endings';
import { isReservedName, mayNameHost, type NamedHost, namedHosts } from './named-hosts';

export interface QuotedHost {
  /** From the first quote to the last. */
  readonly span: Span;
  /** An address that matches only once the quotes are gone. */
  readonly input: string;
  readonly edits: readonly Edit[];
  readonly unquoted: Regex;
}

export function quotedHostIn(regex: Regex): QuotedHost | undefined {
  // A cheap filter: only anchors, flags and the start of a group come before the first quote.
  if (!/^(?:[(^]|\?[a-z]*[:)]|\\[A\\]?)*["'`]/.test(regex.source) || !mayNameHost(regex)) return undefined;
  const quotes = regex.nodes.flatMap((node) => (node.type === 'Alternative' ? quotesAround(node) : []));
  const [first, last] = [quotes[0], quotes.at(-1)];
  const edits = quotes.map((quote) => replace(quote, ''));
  const unquoted = edited(regex, edits);
  if (!first || !last || !unquoted || /["'`]/.test(unquoted.source)) return undefined;
  const input = namedHosts(unquoted, 'host')
    .filter(isEvidentHost)
    .map(({ lead, host, rest }) => lead + host + rest)
    .find((address) => accepts(unquoted, address) && accepts(regex, address) === false);
  return input === undefined ? undefined : { span: { start: first.start, end: last.end }, input, edits, unquoted };
}

function quotesAround({ elements }: AST.Alternative): AST.Element[] {
  const parts = elements.filter(({ type }) => type !== 'Assertion');
  const [first, last] = [parts[0], parts.at(-1)];
  if (first?.type !== 'Character' || last?.type !== 'Character' || first === last) return [];
  return first.value === last.value && /["'`]/.test(String.fromCodePoint(first.value)) ? [first, last] : [];
}

/** Files and keys are looked for in quotes on purpose: "main.py", "user.name", "log.info". */
function isEvidentHost({ lead, domain, isMachine }: NamedHost): boolean {
  const ending = domain.slice(domain.lastIndexOf('.') + 1);
  if (lead.endsWith('//') || isMachine || isReservedName(domain) || domain.startsWith('www.')) return true;
  return evidenceOf(ending, 'host') === 'familiar' && !PHRASE_ENDINGS.has(ending);
}
