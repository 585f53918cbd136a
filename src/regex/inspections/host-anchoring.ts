// Edits that tie a pattern to the ends of the hosts that it names. They are guesses, for the caller to check.
import { contains, type Edit, insert, replace } from '../../text/span';
import { CharSet } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import type { Regex } from '../regex';
import { endAnchor } from '../syntax/flags';
import { ancestorsOf, isGroup } from '../syntax/tree';
import { isAnchored, type Side } from './anchoring';
import type { LookAlike } from './look-alikes';
import type { NamedHost } from './named-hosts';
import { isLoneDot } from './spellings';

const HOST_ENDS = CharSet.ofText('/?#');
const PORT = String.raw`(?::\d+)?`;
const SUBDOMAIN = String.raw`(?:[\w-]+\.)`;
const SCHEME = String.raw`https?:\/\/`;

export function hostAnchoringEdits(regex: Regex, hosts: readonly NamedHost[], passing: readonly LookAlike[]): Edit[] {
  const edits = passing.flatMap((each) =>
    each.disguise === 'longer' || each.disguise === 'user-info'
      ? closingEnd(each.meant, hosts)
      : closingStart(each, regex),
  );
  const distinct = [...new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit])).values()];
  const slash = regex.flags.dialect.code.hasLiterals ? '\\/' : '/';
  const inDialect = (text: string): string => text.replaceAll('\\/', slash).replace('$', () => endAnchor(regex.flags));
  return distinct.map((edit) => ({ ...edit, text: inDialect(edit.text) }));
}

/** The repeated classes before the domain that can run past the end of a host. */
export function crossingWildcards({ written }: NamedHost, { flags }: Regex): AST.Node[] {
  return written.labels
    .map(({ node }) => node)
    .filter((node) => node.parent?.type === 'Quantifier' && charactersOf(node, flags)?.overlaps(HOST_ENDS));
}

/** The outermost element that begins or ends with a node, short of a group with an alternative that does not fit. */
function elementAt(node: AST.Node, side: Side, fits: (alternative: AST.Alternative) => boolean = () => true): AST.Node {
  const { parent } = node;
  if (parent?.type === 'Quantifier') return elementAt(parent, side, fits);
  if (parent?.type !== 'Alternative' || !isGroup(parent.parent) || parent[side] !== node[side]) return node;
  return parent.parent.alternatives.every(fits) ? elementAt(parent.parent, side, fits) : node;
}

function closingEnd(meant: NamedHost, hosts: readonly NamedHost[]): Edit[] {
  const last = meant.written.domain.at(-1)?.node;
  // In `\.com(\.au)?` the host ends after the group.
  const longest = hosts.findLast(({ written }) => written.domain.some(({ node }) => node === last)) ?? meant;
  const node = longest.written.domain.at(-1)?.node;
  if (!node) return [];
  const element = elementAt(node, 'end', (alternative) =>
    hosts.some(({ written }) => written.domain.some((each) => contains(alternative, each.node))),
  );
  const end = { url: `${PORT}(?:[/?#]|$)`, origin: `${PORT}$`, host: `${PORT}$`, mail: '$' }[meant.kind];
  const isLast = element.parent?.parent?.type === 'Pattern' && element.parent.end === element.end;
  return [insert(element.end, isLast ? end : `(?=${end})`)];
}

function closingStart({ meant, disguise }: LookAlike, regex: Regex): Edit[] {
  const { kind, written } = meant;
  const [first] = [...written.lead, ...written.labels, ...written.domain];
  const alternative = first && ancestorsOf(first.node).findLast((node) => node.type === 'Alternative');
  if (!alternative) return [];
  const run = runBefore(meant);
  const edits = crossingWildcards(meant, regex)
    .filter(({ parent }) => parent !== run)
    .map((node) => replace(node, charactersOf(node, regex.flags)?.has(0x2e) ? String.raw`[\w.-]` : String.raw`[\w-]`));
  if (run) edits.push(replace(run, SUBDOMAIN + (run.min > 0 ? '+' : '*')));
  const joint = written.labels.at(-1)?.node;
  if (joint && isLoneDot(joint)) edits.push(insert(joint.start, '\\'));
  // An optional dot, as in `\.?example`, is no boundary.
  const element = domainElement(meant);
  if (element && disguise === 'joined' && /\.\?\)?$/.test(regex.source.slice(0, element.start)))
    edits.push(insert(element.start, String.raw`(?<![\w-])`));
  const isOpen = !regex.flags.sticky && !isAnchored(alternative, 'start', regex.flags);
  return isOpen ? [...openingFor(alternative, kind), ...edits] : edits;
}

function domainElement({ written: { domain } }: NamedHost): AST.Node | undefined {
  return domain[0] && elementAt(domain[0].node, 'start');
}

/** A repeated class that touches the domain, as in `.*example\.com`. */
function runBefore(meant: NamedHost): AST.Quantifier | undefined {
  const element = domainElement(meant);
  if (element?.parent?.type !== 'Alternative') return undefined;
  const before = element.parent.elements.find(({ end }) => end === element.start);
  const inner = before && isGroup(before) ? before.alternatives[0]?.elements.at(-1) : before;
  return inner?.type === 'Quantifier' && inner.max > 1 && !isGroup(inner.element) ? inner : undefined;
}

/** What ties an alternative to the start, with whatever it leaves out of the address. */
function openingFor({ start, raw }: AST.Alternative, kind: NamedHost['kind']): Edit[] {
  const text = raw.replace(/^(?:\((?:\?:)?|\\b)+/, '');
  if (text.startsWith(':')) return [insert(start, '^https?')];
  if (/^\\?\/\\?\//.test(text)) return [insert(start, '^https?:')];
  if (/:\\?\/\\?\//.test(text)) return [insert(start, '^')];
  const lead = { host: '^', mail: '@', origin: `^${SCHEME}`, url: `^(?:${SCHEME})?` }[kind];
  if (text.startsWith('\\.?')) return [insert(start, String.raw`${lead}[\w.-]*`)];
  if (/^(?:\\?\.(?![*+])|\[\.\])/.test(text)) return [insert(start, String.raw`${lead}[\w.-]+`)];
  return [insert(start, /^[a-z\d]/i.test(text) ? `${lead}${SUBDOMAIN}*` : lead)];
}
