// CPython takes a shared start out of alternatives, and makes one class of them if a character is all that is left of
// each. So `(?:\w|\d)+` and `(?:-\w|-\d)+` cannot backtrack there, while `(?:a|a)+` and `(?:.|\s)+` can.
import type * as AST from '../../syntax/ast';
import type { Container } from '../../syntax/tree';

/** One entry of CPython's parse. */
interface Item {
  /** Undefined where it equals no other. */
  readonly key?: string;
  readonly fitsInClass?: boolean;
}

const known = new WeakMap<Container, readonly Item[] | undefined>();

export function isMerged(node: Container): boolean {
  return node.alternatives.length > 1 && itemsOf(node) !== undefined;
}

/** Undefined where alternatives remain. */
function itemsOf(node: Container): readonly Item[] | undefined {
  if (!known.has(node)) known.set(node, merged(node.alternatives.map(({ elements }) => elements.flatMap(parsed))));
  return known.get(node);
}

function merged([first = [], ...others]: readonly (readonly Item[])[]): readonly Item[] | undefined {
  if (others.length === 0) return first;
  const isShared = ({ key }: Item, at: number): boolean => !!key && others.every((items) => items[at]?.key === key);
  const last = first.findIndex((item, at) => !isShared(item, at));
  const ends = [first, ...others].map((items) => (items.length === last + 1 ? items[last] : undefined));
  if (!ends.every((end) => end?.fitsInClass)) return undefined;
  return [...first.slice(0, last), { key: ends.map((end) => end?.key).join(), fitsInClass: true }];
}

function parsed(node: AST.Element): readonly Item[] {
  switch (node.type) {
    case 'Group':
      return (node.modifiers ? undefined : itemsOf(node)) ?? [{}];
    case 'Character':
      return [{ key: memberKey(node), fitsInClass: true }];
    case 'CharacterSet':
      return [{ key: node.raw, fitsInClass: node.kind !== 'any' }];
    case 'CharacterClass': {
      const members = [...new Set(node.elements.map(memberKey))].join();
      return [{ key: node.negate ? `not ${members}` : members, fitsInClass: !node.negate }];
    }
    case 'Assertion':
      return [{ key: 'alternatives' in node ? undefined : node.raw }];
    default:
      return [{ key: node.type === 'Backreference' ? node.raw : undefined }];
  }
}

function memberKey(node: AST.CharacterClassElement): string {
  if (node.type === 'CharacterClassRange') return `${node.min.value}-${node.max.value}`;
  return node.type === 'Character' ? String(node.value) : node.raw;
}
