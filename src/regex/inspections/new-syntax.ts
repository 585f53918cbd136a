// The syntax that only newer versions of a dialect read.
import type { Span } from '../../text/span';
import type { Dialect, SyntaxFeature, Version } from '../dialect';
import type { Regex } from '../regex';
import { bodyStart } from '../syntax/tree';

export interface NewSyntax extends Span {
  readonly feature: SyntaxFeature;
  /** As it stands in a sentence. */
  readonly name: string;
  readonly since: Version;
}

/** In the order of the pattern's nodes. */
export function newSyntaxIn({ nodes, flags }: Regex): NewSyntax[] {
  const { syntax } = flags.dialect;
  const use = (feature: SyntaxFeature, name: string, start: number, end: number): NewSyntax | [] => {
    const since = syntax[feature]?.since;
    return since ? { start, end, feature, name, since } : [];
  };
  return nodes.flatMap((node): NewSyntax | [] => {
    const { type, raw, start, end } = node;
    if (type === 'Quantifier' && node.possessive)
      return use('possessiveCount', 'possessive counts', node.element.end, end);
    if (type === 'AtomicGroup') return use('atomicGroup', 'atomic groups', start, bodyStart(node));
    return type === 'Assertion' && raw === syntax.textEndAlias?.spelling ? use('textEndAlias', raw, start, end) : [];
  });
}

/** False where either is unknown. */
export function isOlder(a: Version | undefined, b: Version | undefined): boolean {
  return !!a && !!b && (a.major - b.major || a.minor - b.minor) < 0;
}

export function versionName({ name }: Dialect, { major, minor }: Version): string {
  return `${name} ${major}.${minor}`;
}
