import type { RegexFlags } from '../../regex/flag-key';
import { flagLetters } from '../dialect';
import type { Engine } from '../worker/engine';

/** The window's own engine. Throws where it refuses the pattern. */
export function javaScriptEngine(pattern: string, flags: RegexFlags, allMatches: boolean): Engine {
  const regex = new RegExp(pattern, [...new Set(`${flagLetters(flags)}d${allMatches ? 'g' : ''}`)].join(''));
  const withoutIndices = new RegExp(regex, regex.flags.replace('d', ''));
  return {
    *matches(text) {
      regex.lastIndex = 0;
      // `matchAll` steps past an empty match by a code point under u and v, and by a unit otherwise.
      for (const match of regex.global ? text.matchAll(regex) : [regex.exec(text)])
        if (match?.indices) yield match.indices;
    },
    replacer: (replacement) => (text) => {
      withoutIndices.lastIndex = 0;
      return text.replace(withoutIndices, replacement);
    },
    split: (text, limit, most) => text.split(withoutIndices, Math.min(limit, most)),
  };
}
