// Styled text, which the hover, the tester and the terminal each show in their own way.
import { quoted } from '../explain/characters';

export interface Styled {
  /** A `literal` is text that the regex matches. A `label` names a group or a line. An `example` is shown as it is. */
  readonly style: 'words' | 'literal' | 'placeholder' | 'label' | 'example';
  readonly text: string;
}

export type Phrase = readonly Styled[];

/** A line of a synopsis. */
export interface Line {
  readonly depth: number;
  readonly phrase: Phrase;
}

export function literal(text: string): Phrase {
  return [{ style: 'literal', text }];
}

export function example(text: string): Phrase {
  return [{ style: 'example', text }];
}

export function label(text: string): Phrase {
  return [{ style: 'label', text }];
}

/** A group by its name, or else by its number. */
export function groupLabel(number: number, name?: string): Phrase {
  return label(name ?? `#${number}`);
}

/** Joins words and phrases. Neighbours of one style become one. */
export function phrase(...parts: readonly (string | Phrase)[]): Phrase {
  const joined: Styled[] = [];
  for (const each of parts.flatMap((part): Phrase =>
    typeof part === 'string' ? [{ style: 'words', text: part }] : part,
  )) {
    const last = joined.at(-1);
    if (last?.style === each.style) joined[joined.length - 1] = { ...last, text: last.text + each.text };
    else if (each.text !== '') joined.push(each);
  }
  return joined;
}

export function joined(parts: readonly (string | Phrase)[], separator: string, last = separator): Phrase {
  return phrase(
    ...parts.flatMap((part, index) => [index === 0 ? '' : index === parts.length - 1 ? last : separator, part]),
  );
}

/** "a, b or c". */
export function listed(parts: readonly (string | Phrase)[], conjunction: 'and' | 'or'): Phrase {
  return joined(parts, ', ', ` ${conjunction} `);
}

/** Words that stand for what varies. `heading` goes before them, inside the brackets. */
export function placeholder(words: string | Phrase, heading: Phrase = []): Phrase {
  return phrase(
    phrase('‹', heading, words, '›').map((each): Styled =>
      each.style === 'words' ? { ...each, style: 'placeholder' } : each,
    ),
  );
}

export function capitalised(sentence: Phrase): Phrase {
  const [first, ...rest] = sentence;
  return first?.style === 'words'
    ? [{ ...first, text: first.text.replace(/^[a-z]/, (letter) => letter.toUpperCase()) }, ...rest]
    : sentence;
}

/** About how many characters it takes on screen. Code is wider, and has a box around it. */
export function widthOf(text: Phrase): number {
  return text.reduce(
    (sum, each) =>
      sum + (each.style === 'literal' || each.style === 'example' ? 1.15 * each.text.length + 1 : each.text.length),
    0,
  );
}

/** Lines as plain text. */
export function plainLines(lines: readonly Line[]): string[] {
  return lines.map(({ depth, phrase: text }) => '  '.repeat(depth) + plainPhrase(text));
}

/** Where there are no styles, quotes tell the literal text. */
export function plainPhrase(text: Phrase): string {
  return text
    .map((each) =>
      each.style === 'literal' || (each.style === 'example' && !/^b?(["']).*\1$/.test(each.text))
        ? quoted(each.text)
        : each.text,
    )
    .join('');
}
