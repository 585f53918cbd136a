import { PATTERNS } from './catalog';
import { IDIOMS } from './idioms';
import { type LibraryPattern, literalOf, mainForm } from './pattern';

type Language = 'javascript' | 'typescript';

interface Snippet {
  readonly title: string;
  readonly prefix: string;
  readonly body: string;
  readonly description: string;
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

export function snippetsFor(language: Language): Snippet[] {
  const patterns = PATTERNS.map((pattern) => ({
    ...pattern,
    body: bodyOf(pattern),
    description: `${pattern.description} ${pattern.limits}`,
  }));
  const idioms = IDIOMS.map((idiom) => ({
    ...idiom,
    body: ((language === 'typescript' && idiom.typeScript) || idiom.body).join('\n'),
  }));
  return [...patterns, ...idioms]
    .filter(({ body }) => body !== '')
    .map(({ name, title, body, description }) => ({ title, prefix: `rx-${name}`, body, description }));
}

/**
 * The contents of a snippet file, by snippet name. With no `prefix`, VS Code lists a snippet and never suggests it. It
 * would offer `rx-email` for `body.email`, where Enter then writes a regex. The language server suggests them instead.
 */
export function snippetFile(language: Language): Record<string, Pick<Snippet, 'body' | 'description'>> {
  return Object.fromEntries(
    snippetsFor(language).map(({ title, prefix, body, description }) => [
      title,
      { body, description: `${prefix}: ${description}` },
    ]),
  );
}
