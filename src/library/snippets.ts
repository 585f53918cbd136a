import { PATTERNS } from './catalog';
import { literalOf } from './pattern';

export interface Snippet {
  readonly prefix: string;
  readonly body: string;
  readonly description: string;
}

/** Text as it has to stand in a snippet's body to come out unchanged. */
export function escapeForSnippet(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}

/** The contents of the extension's snippet file, by snippet name. */
export function snippetFile(): Record<string, Snippet> {
  return Object.fromEntries(
    PATTERNS.map((pattern) => [
      pattern.title,
      {
        prefix: `rx-${pattern.name}`,
        body: escapeForSnippet(literalOf(pattern)),
        description: `${pattern.description} ${pattern.limits}`,
      },
    ]),
  );
}
