// What Go checks beyond its grammar, and where its loops go their own way.
import { excerpt } from '../../../text/quoting';
import type { Span } from '../../../text/span';
import type { ParseFailure } from '../../regex';
import type * as AST from '../../syntax/ast';
import type { Flags } from '../../syntax/flags';
import { ancestorsOf, nodesOf } from '../../syntax/tree';
import { widthOf } from '../../syntax/width';
import { parsePattern } from '../perl-family/parser';
import { GRAMMAR, POSIX_GRAMMAR } from './grammar';

const COUNT = String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})`;
/** Go repeats the repetition, which the tree cannot show. In POSIX's syntax `a*?` is such a one too. */
const STACKED = new RegExp(String.raw`${COUNT}(?:\\Q\\E)+${COUNT}`);
const STACKED_IN_POSIX = new RegExp(`${COUNT}{2}`);

export function parseGo(source: string, flags: Flags): AST.Pattern | ParseFailure {
  const isPosix = flags.key.letters.includes('P');
  const plain = isPosix ? source.replace(/\\.|\[\^?\]?(?:\\.|\[:\^?\w+:\]|[^\\\]])*\]/g, '.') : source;
  if ((isPosix ? STACKED_IN_POSIX : STACKED).test(plain))
    return { kind: 'past-limit', reason: 'the pattern has a count on a count' };
  const pattern = parsePattern(source, flags, isPosix ? POSIX_GRAMMAR : GRAMMAR);
  if ('kind' in pattern) return pattern;
  for (const node of nodesOf(pattern)) {
    const message = problemIn(node, isPosix);
    if (message) return { kind: 'invalid', problem: { part: 'pattern', span: spanOf(node), message } };
    if (node.type === 'Quantifier' && node.max > 1 && triesEmptyEarly(node.element))
      pattern.opaque ??= { ...spanOf(node), name: "Go's order in a loop whose round may try to be empty first" };
  }
  return pattern;
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

function problemIn(node: AST.Node, isPosix: boolean): string | undefined {
  if (node.type === 'Quantifier' && copiesOf(node) > GRAMMAR.maxCount)
    return `With the counts around it, ${excerpt(node.raw)} repeats more than 1,000 times, which Go does not allow.`;
  if (node.type === 'Special' && node.construct === 'repeatedPosition' && node.raw.startsWith('(')) {
    const before =
      node.parent.type === 'Alternative' ? node.parent.elements.filter(({ end }) => end <= node.start) : [];
    if (before.every((each) => each.type === 'Special' && each.construct === 'flagSwitch'))
      return `The count in ${excerpt(node.raw)} has nothing before it to repeat.`;
  }
  if (isPosix && node.type === 'CharacterClass') {
    const isLoose = ({ raw, end }: AST.Node): boolean => raw.startsWith('-') && (raw !== '-' || end < node.end - 1);
    if (node.elements.slice(1).some(isLoose)) return 'For CompilePOSIX, a hyphen stands first or last in its class.';
  }
  return undefined;
}

/** Go writes counts out, so nested ones multiply. What is inside a `{0}` is checked only up to there. */
function copiesOf(node: AST.Quantifier): number {
  let copies = 1;
  for (const each of [node, ...ancestorsOf(node)]) {
    if (each.type !== 'Quantifier') continue;
    if (each.max === 0) break;
    copies *= each.max < Infinity ? each.max : Math.max(1, each.min);
  }
  return copies;
}

/** Whether some way to match nothing may come before a way to match something. */
function triesEmptyEarly(node: AST.Element): boolean {
  if (node.type !== 'Quantifier' && !('alternatives' in node)) return false;
  const isEmptiable = (element: AST.Element): boolean => widthOf(element).min === 0;
  if (!isEmptiable(node)) return false;
  if (node.type === 'Quantifier') return (!node.greedy && node.max > node.min) || triesEmptyEarly(node.element);
  const [first = 0] = node.alternatives.flatMap(({ elements }, index) => (elements.every(isEmptiable) ? index : []));
  return first < node.alternatives.length - 1 || !!node.alternatives[first]?.elements.some(triesEmptyEarly);
}
