// A replacement as VS Code's Search reads it: `\\`, `\n`, `\t`, `$0` to `$99`, and a change of case as in `\u$1`.
import type { ReplacementPart } from '../dialect';
import { Untranslatable } from './untranslatable';

const MAX_GROUP = 99;
/** In a replacement with no group, Search leaves `$$` as it is, and so has no escape for these. */
const SPECIAL_DOLLAR = /\$(?:[\d`'\\\n\t]|\{[a-z])/i;

export interface SearchReplacement {
  readonly replace: string;
  /** Whether it refers to an empty group after the query's own, to keep apart what Search would read as one. */
  readonly needsEmptyGroup: boolean;
}

export function writeReplacement(parts: readonly ReplacementPart[], groupCount: number): SearchReplacement {
  const items = joined(parts);
  const [only = ''] = items;
  if (items.length <= 1 && typeof only === 'string' && !SPECIAL_DOLLAR.test(only))
    return { replace: escaped(only), needsEmptyGroup: false };

  const used = new Set<number>();
  const reference = (group: number): string => {
    if (group > MAX_GROUP) throw new Untranslatable(`A replacement in Search reaches only ${MAX_GROUP} groups.`);
    used.add(group);
    return `$${group}`;
  };
  const gap = (): string => reference(groupCount + 1);
  const written = items.map((item, index) => {
    const before = items[index - 1];
    if (typeof item === 'string') {
      // VS Code fills in variables such as `${file}` in a command's arguments.
      const text = escaped(item).replace(/\$(\{[a-z])?/gi, (_, name?: string) => (name ? `$$${gap()}${name}` : '$$'));
      return typeof before === 'number' && runsOn(before, item, groupCount + 1) ? gap() + text : text;
    }
    const changesCase = item > 0 && typeof before === 'string' && /\\[ul]$/i.test(before);
    return (changesCase ? gap() : '') + reference(item);
  });
  if (used.size === 0) written.push(gap());
  return { replace: written.join(''), needsEmptyGroup: used.has(groupCount + 1) };
}

/** Texts that follow each other become one. */
function joined(parts: readonly ReplacementPart[]): (string | number)[] {
  const items: (string | number)[] = [];
  for (const part of parts) {
    const last = items.at(-1);
    if (typeof part === 'object')
      throw new Untranslatable(
        'firstOf' in part
          ? 'Search cannot refer to several groups by one name.'
          : `Search replaces each match on its own, so it has no ${part.surroundings}.`,
      );
    if (typeof part === 'string' && typeof last === 'string') items[items.length - 1] = last + part;
    else if (part !== '') items.push(part);
  }
  return items;
}

/** Search reads `$01` as the match and a 1, and takes three digits for no reference at all. */
function runsOn(group: number, text: string, groupCount: number): boolean {
  const digits = `${group}${/^\d*/.exec(text)?.[0] ?? ''}`;
  return group > 0 && digits !== String(group) && (digits.length > 2 || Number(digits) <= groupCount);
}

function escaped(text: string): string {
  if (text.includes('\r'))
    throw new Untranslatable("Search cannot write a carriage return. It writes \\n as the file's own line end.");
  return text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}
