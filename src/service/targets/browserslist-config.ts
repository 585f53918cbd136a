// The queries of a browserslist configuration. Of its environments, the one that users get counts: production.
import { isRecord } from '../../rules/engine/config';

/** `.browserslistrc` has a query on each line, `#` comments, and headings such as `[production staging]`. */
export function queriesInFile(text: string): string[] {
  const sections = new Map<string, string[]>();
  let current: string[] = [];
  sections.set('defaults', current);
  for (const line of text.replace(/#.*/g, '').split(/[\r\n]/)) {
    const query = line.trim();
    if (query.startsWith('[') && query.endsWith(']')) {
      current = [];
      for (const name of query.slice(1, -1).split(' ')) sections.set(name, current);
    } else if (query !== '') current.push(query);
  }
  return sections.get('production') ?? sections.get('defaults') ?? [];
}

/** From the value of package.json's `browserslist`. Undefined where there is none. */
export function queriesInManifest(value: unknown): string[] | undefined {
  if (value === undefined || value === null) return undefined;
  const chosen = isRecord(value) ? (value.production ?? value.defaults) : value;
  return [chosen].flat().filter((query) => typeof query === 'string');
}
