// The syntax that only newer versions of Python read.
import type { Span } from '../../text/span';
import type { Regex } from '../regex';

interface Version {
  readonly major: number;
  readonly minor: number;
}

/** Possessive counts came with them. */
export const SINCE_ATOMIC_GROUPS: Version = { major: 3, minor: 11 };

export interface NewSyntax extends Span {
  readonly name: 'possessive counts' | 'atomic groups' | '\\z';
  readonly since: Version;
}

/** In the order of the pattern's nodes. */
export function newSyntaxIn({ nodes, flags }: Regex): NewSyntax[] {
  return (flags.python ? nodes : []).flatMap((node): NewSyntax | [] => {
    const { start, end } = node;
    if (node.type === 'Quantifier' && node.possessive)
      return { start: node.element.end, end, name: 'possessive counts', since: SINCE_ATOMIC_GROUPS };
    if (node.type === 'Group' && node.atomic)
      return { start, end: start + '(?>'.length, name: 'atomic groups', since: SINCE_ATOMIC_GROUPS };
    return node.type === 'Assertion' && node.raw === '\\z'
      ? { start, end, name: '\\z', since: { major: 3, minor: 14 } }
      : [];
  });
}

/** False where either is unknown. */
export function isOlder(a: Version | undefined, b: Version | undefined): boolean {
  return !!a && !!b && (a.major - b.major || a.minor - b.minor) < 0;
}

export function versionName({ major, minor }: Version): string {
  return `Python ${major}.${minor}`;
}
