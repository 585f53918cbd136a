// A schema holds no flags. Ajv compiles its patterns with u, and many other validators with none.
import { tryParse } from '../../regex/parse';
import { refusedTokens } from '../../regex/translation/portability';

/** With u, unless only a validator without it can run the pattern as it is meant. So an invalid one is so for all. */
export function flagsFor(source: string): 'u' | '' {
  if (tryParse(source, 'u') || hasUnicodeEscape(source)) return 'u';
  return /[\u{10000}-\u{10ffff}]/u.test(source) && !tryParse(source, '') ? 'u' : '';
}

function hasUnicodeEscape(source: string): boolean {
  return /\\[pPu]\{/.test(source.replaceAll('\\\\', ''));
}

/** Such as a lookaround. Another spelling of a character does not count, since Rust's validators read those. */
function needsMoreThanGo(source: string): boolean {
  return refusedTokens('go', source).some(({ text }) => !/^\\[upP]/.test(text));
}

/**
 * Whether a schema can hold a changed pattern. `flags` are those that it is meant to run with, where the user chose
 * them. A fix chooses none, and must then bring in nothing that some validator of the old pattern would fail on.
 */
export function canHold(before: string, after: string, flags: string | undefined): boolean {
  if (tryParse(before, 'u') && !tryParse(after, 'u')) return false;
  if (flags === undefined) return [hasUnicodeEscape, needsMoreThanGo].every((has) => has(before) || !has(after));
  if (flags === flagsFor(after)) return true;
  return flags === '' && after !== before && !hasUnicodeEscape(after) && tryParse(after, '') !== undefined;
}
