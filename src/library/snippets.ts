import { PATTERNS } from './catalog';
import { IDIOMS } from './idioms';
import { type LibraryPattern, literalOf, mainForm } from './pattern';

interface Snippet {
  readonly prefix: string;
  readonly body: string | readonly string[];
  readonly description: string;
  /**
   * The files in which VS Code does not suggest it: all. It would offer `rx-email` for `body.email`, where Enter then
   * writes a regex. The language server suggests snippets instead, after `rx-`.
   */
  readonly exclude: readonly string[];
}

/** Text as it has to stand in a snippet's body to come out unchanged. */
function escaped(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}

function bodyOf(pattern: LibraryPattern): string {
  const literal = literalOf(mainForm(pattern));
  const { choice } = pattern;
  if (!choice) return escaped(literal);
  const at = literal.lastIndexOf(choice[0]);
  return `${escaped(literal.slice(0, at))}\${1|${choice.join(',')}|}${escaped(literal.slice(at + choice[0].length))}`;
}

/** The contents of a snippet file, by snippet name. */
export function snippetFile(language: 'javascript' | 'typescript'): Record<string, Snippet> {
  const patterns = PATTERNS.map((pattern) => ({
    ...pattern,
    body: bodyOf(pattern),
    description: `${pattern.description} ${pattern.limits}`,
  }));
  const idioms = IDIOMS.map((idiom) => ({
    ...idiom,
    body: (language === 'typescript' && idiom.typeScript) || idiom.body,
  }));
  const all = [...patterns, ...idioms].filter(({ body }) => body.length > 0);
  return Object.fromEntries(
    all.map(({ name, title, body, description }) => [
      title,
      { prefix: `rx-${name}`, body, description, exclude: ['*'] },
    ]),
  );
}
