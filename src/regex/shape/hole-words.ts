import { shorten, visibleText } from '../../text/quoting';
import type { Hole } from '../syntax/holes';
import { label, type Phrase, phrase } from './phrase';

const MAX_LABEL_LENGTH = 32;

/** By its variable: the call that escapes a text, or `.source`, adds nothing for a reader. */
export function nameOfHole({ label: code, isLiteral }: Hole): string {
  const escaped = isLiteral ? /^[\w$.]+\(([\w$.]+)\)$|^([\w$.]+)\.replace(?:All)?\(/.exec(code) : undefined;
  const name = escaped?.[1] ?? escaped?.[2] ?? code.replace(/\.(?:source|pattern)$/, '');
  return shorten(visibleText(name), MAX_LABEL_LENGTH);
}

export function holeWords(hole: Hole): Phrase {
  return phrase(hole.isLiteral ? 'text of ' : 'pattern in ', label(nameOfHole(hole)));
}
