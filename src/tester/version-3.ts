// Up to version 3 of the state, flags were always a text. Unicode's noncharacters in it stood for Python and its call.
import type { RegexFlags } from '../regex/flag-key';
import { fieldsOf } from './validation';

const TEXT = '\ufdd0';
const BYTES = '\ufdd1';
const TO_THE_END = '\ufdd2';

/** A stored state or draft, or a list of them, with keys in place of such texts. */
export function fromVersion3(stored: unknown): unknown {
  if (Array.isArray(stored)) return stored.map(fromVersion3);
  if (typeof stored !== 'object' || stored === null) return stored;
  return Object.fromEntries(
    Object.entries(fieldsOf(stored)).map(([name, value]) => [
      name,
      name === 'flags' && typeof value === 'string' ? flagsOf(value) : fromVersion3(value),
    ]),
  );
}

function flagsOf(text: string): RegexFlags {
  const isBytes = text.endsWith(BYTES);
  if (!isBytes && !text.endsWith(TEXT)) return text;
  const call = text.includes(TO_THE_END) ? 'fullmatch' : text.includes('y') ? 'match' : 'search';
  return { dialect: 'python', letters: text.replace(/[^aiLmsx]/g, ''), isBytes, call, findsAll: text.includes('g') };
}
