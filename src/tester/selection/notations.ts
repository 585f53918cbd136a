// The ways in which a text holds a pattern's characters.
import { hex } from '../../text/quoting';
import type { NotationId } from '../messages';

/** One character of a pattern, with its spelling in the file. */
export interface Unit {
  readonly value: string;
  readonly written: string;
}

interface Neighbours {
  /** The quote that would end the string, or none. */
  readonly quote: string;
  /** Empty at the pattern's ends. */
  readonly previous: string;
  readonly next: string;
}

interface Notation {
  readonly label: string;
  /** Finds each escape. */
  escapes(quote: string): RegExp | undefined;
  valueOf(escape: string): string;
  spell(character: string, neighbours: Neighbours): string;
}

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f', b: '\b', v: '\v', a: '\x07' };
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const VERBATIM = { escapes: () => undefined, valueOf: String, spell: String };

export const NOTATIONS: Readonly<Record<NotationId, Notation>> = {
  plain: { label: 'As it is', ...VERBATIM },
  raw: { label: 'A raw string', ...VERBATIM },
  escaped: {
    label: 'A string with \\ escapes (JSON, C)',
    escapes: () => /\\(?:u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|[0-7]{1,3}|[\\"'`/$nrtfbva])/g,
    valueOf(escape) {
      const [kind, digits] = [escape.charAt(1), escape.slice(2).replace(/[{}]/g, '')];
      if (/\d/.test(kind)) return characterAt(parseInt(escape.slice(1), 8)) ?? escape;
      return digits ? (characterAt(parseInt(digits, 16)) ?? escape) : (CONTROLS[kind] ?? kind);
    },
    spell(character, { quote }) {
      if (character === '\\' || character === (quote.charAt(0) || '"')) return `\\${character}`;
      if (character >= ' ') return character;
      return `\\${['n', 'r', 't'].find((key) => CONTROLS[key] === character) ?? `u${hex(character.charCodeAt(0), 4)}`}`;
    },
  },
  light: {
    label: 'A string that escapes only \\ and its quote',
    escapes: (quote) => new RegExp(String.raw`\\[\\${quote}]`, 'g'),
    valueOf: (escape) => escape.charAt(1),
    spell: (character, { quote, next }) =>
      character === quote || (character === '\\' && `\\${quote}`.includes(next)) ? `\\${character}` : character,
  },
  shell: {
    label: 'A double-quoted string of a shell or PHP',
    escapes: () => /\\[\\"$`]/g,
    valueOf: (escape) => escape.charAt(1),
    spell: (character, { previous, next }) =>
      character === '"' || (character === '\\' && '\\"$`\n'.includes(next)) || previous + character === '\\$'
        ? `\\${character}`
        : character,
  },
  doubled: {
    label: 'A string that doubles its quote (YAML, SQL)',
    escapes: (quote) => (quote ? new RegExp(quote + quote, 'g') : undefined),
    valueOf: (escape) => escape.charAt(0),
    spell: (character, { quote }) => (character === quote ? quote + quote : character),
  },
  entities: {
    label: 'Text with entities (XML)',
    escapes: () => /&(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);/g,
    valueOf: (escape) => ENTITIES[escape.slice(1, -1)] ?? characterAt(Number(`0${escape.slice(2, -1)}`)) ?? escape,
    spell(character, { quote }) {
      const name =
        `&<>${quote}`.includes(character) && Object.keys(ENTITIES).find((key) => ENTITIES[key] === character);
      return name ? `&${name};` : character;
    },
  },
};

function characterAt(codePoint: number): string | undefined {
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
}

/** An escape that the notation does not have, such as `\d`, stays as it is. */
export function unitsOf(text: string, id: NotationId, quote: string): Unit[] {
  const notation = NOTATIONS[id];
  const escapes = notation.escapes(quote)?.source ?? '[]';
  return Array.from(text.matchAll(new RegExp(String.raw`(${escapes})|\r\n|[^]`, 'gu')), ([written, escape]) => ({
    written,
    value: escape ? notation.valueOf(escape) : written.replace('\r\n', '\n'),
  }));
}

export function valueOf(units: readonly Unit[]): string {
  return units.map(({ value }) => value).join('');
}

export function writtenOf(units: readonly Unit[]): string {
  return units.map(({ written }) => written).join('');
}
