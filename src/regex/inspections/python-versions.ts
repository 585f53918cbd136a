// The syntax that only newer versions of Python read.
import type { Span } from '../../text/span';
import { type Regex, tryParse } from '../dialects/javascript/parse';

interface Version {
  readonly major: number;
  readonly minor: number;
}

export interface NewSyntax extends Span {
  readonly name: 'possessive counts' | 'atomic groups' | '\\z';
  readonly since: Version;
}

/** In the order of the pattern's nodes. */
export function newSyntaxIn({ nodes, flags }: Regex): NewSyntax[] {
  return (flags.python ? nodes : []).flatMap((node): NewSyntax | [] => {
    const { start, end } = node;
    if (node.type === 'Quantifier' && node.possessive)
      return { start: node.element.end, end, name: 'possessive counts', since: { major: 3, minor: 11 } };
    if (node.type === 'Group' && node.atomic)
      return { start, end: start + '(?>'.length, name: 'atomic groups', since: { major: 3, minor: 11 } };
    return node.type === 'Assertion' && node.raw === '\\z'
      ? { start, end, name: '\\z', since: { major: 3, minor: 14 } }
      : [];
  });
}

/** The version that a rewritten pattern needs, where the regex did not need it already. */
export function versionNeeded(regex: Regex, source: string): Version | undefined {
  const rewritten = regex.flags.python && tryParse(source, regex.flags.text);
  const before = newSyntaxIn(regex);
  return (
    rewritten && newSyntaxIn(rewritten).find(({ since }) => before.every((old) => isOlder(old.since, since)))?.since
  );
}

/** False where either is unknown. */
export function isOlder(a: Version | undefined, b: Version | undefined): boolean {
  return !!a && !!b && (a.major - b.major || a.minor - b.minor) < 0;
}

export function versionName({ major, minor }: Version): string {
  return `Python ${major}.${minor}`;
}
