import { type Edit, insert, replace, type Span } from '../../text/span';
import type { Regex } from '../regex';
import { charactersOf } from '../syntax/class-contents';

const [SLASH, BACKSLASH] = [0x2f, 0x5c];

/** The edits that let a backslash stand wherever a slash is named. */
export function withBothSlashes({ nodes, flags }: Regex): (Edit & { readonly slash: Span })[] {
  return nodes.flatMap((slash) => {
    if (slash.type !== 'Character' || slash.value !== SLASH) return [];
    const { parent } = slash;
    // With the v flag, a class takes no bare slash.
    if (parent.type === 'Alternative' || parent.type === 'Quantifier')
      return { ...replace(slash, flags.text.includes('v') ? '[\\\\\\/]' : '[\\\\/]'), slash };
    const set = parent.type === 'CharacterClass' ? charactersOf(parent, flags) : undefined;
    return set && set.has(SLASH) !== set.has(BACKSLASH) ? { ...insert(slash.start, '\\\\'), slash } : [];
  });
}
