// The regex that a selected text holds, in a given form and dialect.
import { dialectNamed } from '../../regex/dialects/registry';
import type { DialectId, RegexFlags } from '../../regex/flag-key';
import { tryParse } from '../../regex/parse';
import { flagsInDialect, withFlagSet } from '../dialect';
import type { Form, SelectedText } from '../messages';
import { fileKindOf } from './file-kinds';
import { type Unit, unitsOf, valueOf, writtenOf } from './notations';
import { outerQuotes, quotesOf } from './quotes';

/** `head`, the units, `close`, the letters if they are selected, and `tail` make up the text again. */
export interface Layout {
  readonly head: string;
  readonly units: readonly Unit[];
  /** The slash that ends the pattern, where that is selected. */
  readonly close: string;
  /** The flags after that slash. */
  readonly letters: string;
  readonly tail: string;
  readonly quote: string;
  readonly slashes: 'selected' | 'around' | undefined;
}

const FLAG_LETTERS = '[dgimnosuvxyADSUX]*';
const WITH_SLASHES = new RegExp(String.raw`^/(?:\\[^]|\[(?:\\[^]|[^\\\]])*\]|[^\\/[])+/(${FLAG_LETTERS})$`);
const AFTER_PATTERN = new RegExp(String.raw`^/(?:(${FLAG_LETTERS})(?![\w/]))?`);

export function layoutOf(selected: SelectedText, form: Form): Layout {
  const { quote, open, close } = form.notation === 'plain' ? outerQuotes(selected) : quotesOf(selected);
  const { text, before, after } = selected;
  const units = unitsOf(text.slice(open.length, text.length - close.length), form.notation, quote);
  const bare = { head: open, units, close: '', letters: '', tail: close, quote, slashes: undefined };
  if (!form.hasSlashes) return bare;
  const letters = WITH_SLASHES.exec(valueOf(units))?.[1];
  if (letters !== undefined) {
    const end = units.length - letters.length - 1;
    return {
      ...bare,
      head: open + writtenOf(units.slice(0, 1)),
      units: withPlainSlashes(units.slice(1, end)),
      close: writtenOf(units.slice(end, end + 1)),
      letters,
      slashes: 'selected',
    };
  }
  const outer = open === '' && before.endsWith('/') ? AFTER_PATTERN.exec(after) : null;
  return outer ? { ...bare, units: withPlainSlashes(units), letters: outer[1] ?? '', slashes: 'around' } : bare;
}

/** The backslash of `\/` belongs to the slashes around the pattern. */
function withPlainSlashes(units: readonly Unit[]): Unit[] {
  const result: Unit[] = [];
  let isEscaped = false;
  for (const unit of units) {
    const backslash = isEscaped && unit.value === '/' ? result.pop() : undefined;
    result.push(backslash ? { value: '/', written: backslash.written + unit.written } : unit);
    isEscaped = !isEscaped && unit.value === '\\';
  }
  return result;
}

/** The dialect's letter for one that follows a slash in this file. Undefined where it has none. */
export function flagFor(written: string, selected: SelectedText, dialect: DialectId): string | undefined {
  const { flags } = fileKindOf(selected);
  const meant = flags ? flags[written] : written;
  return dialectNamed(dialect).flags.find(
    ({ letter, needsBytes, isRare }) => letter === meant && !needsBytes && !isRare,
  )?.letter;
}

export interface Reading {
  readonly source: string;
  readonly flags: RegexFlags;
  /** The flags in the file that the dialect lacks. Apply leaves them there. */
  readonly unreadLetters: readonly string[];
}

export function readSelection(selected: SelectedText, form: Form, dialect: DialectId): Reading {
  const { units, letters, slashes } = layoutOf(selected, form);
  const source = valueOf(units);
  let flags = flagsInDialect('', dialect);
  const unreadLetters: string[] = [];
  for (const written of letters) {
    const letter = flagFor(written, selected, dialect);
    if (letter === undefined) unreadLetters.push(written);
    else flags = withFlagSet(flags, letter, true);
  }
  // With no place for flags, a property is meant as one, and not as the letter p.
  const unicode = !slashes && /\\p\{/i.test(source) && !dialectNamed(dialect).semantics.hasUnicodeEscapes;
  if (unicode && tryParse(source, withFlagSet(flags, 'u', true))) flags = withFlagSet(flags, 'u', true);
  return { source, flags, unreadLetters };
}
