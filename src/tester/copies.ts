// The forms in which the tester copies a regex.
import type { Regex } from '../regex/regex';
import { patternString, withInlineFlags } from '../regex/dialects/python/writing/literal';
import { translated } from '../regex/translation/load';
import { quote, visibleText } from '../text/quoting';
import { DIALECT_NAMES, regexCode } from './dialect';

/** Without a text, the note says why nothing is copied. */
export interface Copy {
  readonly text?: string;
  readonly note?: string;
  /** What can be copied all the same, though it does not match quite the same. */
  readonly nearest?: string;
}

export function asString({ source, flags }: Regex): Copy {
  if (flags.python) return { text: patternString(withInlineFlags(source, flags.text), flags.text) };
  const note = flags.text === '' ? undefined : `A string has no flags: compile it with "${flags.text}".`;
  return { text: visibleText(JSON.stringify(source)), note };
}

export function inOtherDialect(regex: Regex): Copy {
  const translation = translated(regex);
  const name = DIALECT_NAMES[regex.flags.python ? 'javascript' : 'python'];
  if (translation.kind === 'none') return { note: `This has no ${name} form. ${translation.differences.join(' ')}` };
  const { source, flags } = translation.regex;
  const text = regexCode(source, flags.text);
  if (translation.kind === 'exact') {
    const call = flags.global ? 'finditer, findall or sub' : flags.python?.call;
    return { text, note: `It matches just the same in ${name}${flags.python ? `, with ${call ?? ''}` : ''}.` };
  }
  const { differences, example } = translation;
  const evidence = example === undefined ? [] : [`They differ on ${quote(example)}.`];
  return { note: [`Not copied: it would differ in ${name}.`, ...differences, ...evidence].join(' '), nearest: text };
}
