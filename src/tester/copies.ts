// A regex as code of another dialect, for the clipboard.
import { dialectNamed } from '../regex/dialects/registry';
import { DIALECT_NAMES, type DialectId } from '../regex/flag-key';
import type { Regex } from '../regex/regex';
import { translated } from '../regex/translation/load';
import { quote } from '../text/quoting';
import { regexCode } from './dialect';
import type { Copy } from './profile';

export function inDialect(regex: Regex, dialect: DialectId): Copy {
  const translation = translated(regex, dialectNamed(dialect));
  const name = DIALECT_NAMES[dialect];
  if (translation.kind === 'none') return { note: `This has no ${name} form. ${translation.differences.join(' ')}` };
  const { source, flags } = translation.regex;
  const text = regexCode(source, flags.key);
  if (translation.kind === 'exact') {
    const { calls } = flags.dialect.words;
    const ofAll = calls ? `${calls.finditer} or ${calls.sub}` : 'finditer, findall or sub';
    const call = flags.global ? ofAll : flags.call && (calls?.[flags.call] ?? flags.call);
    return { text, note: `It matches just the same in ${name}${flags.call ? `, with ${call ?? ''}` : ''}.` };
  }
  const { differences, example } = translation;
  const evidence = example === undefined ? [] : [`They differ on ${quote(example)}.`];
  return { note: [`Not copied: it would differ in ${name}.`, ...differences, ...evidence].join(' '), nearest: text };
}
