import { excerpt, quotePlainly } from '../../text/quoting';
import type { Edit } from '../../text/span';

/** One change to a regex that a person might make. */
export interface Step {
  readonly title: string;
  /** How unnatural it is. An everyday edit costs about 10. */
  readonly cost: number;
  readonly edits: readonly Edit[];
  /** The new flags, where they change. */
  readonly letters?: string;
}

const MAX_SHOWN = 24;

export function step(title: string, cost: number, ...edits: Edit[]): Step {
  return { title, cost, edits };
}

/** A part of the pattern, in a title. */
export function shown(source: string): string {
  const isPlain = source.trim() !== source || /^(?:\w+|[^.^$"])$/.test(source);
  return isPlain ? `"${excerpt(source, MAX_SHOWN)}"` : excerpt(source, MAX_SHOWN);
}

export function quoted(text: string): string {
  return quotePlainly(text, MAX_SHOWN);
}

export function joinedTitles(titles: readonly string[]): string {
  const clauses = [...new Set(titles)].map((title, at) =>
    at === 0 ? title : title.charAt(0).toLowerCase() + title.slice(1),
  );
  return clauses.join(', ');
}
