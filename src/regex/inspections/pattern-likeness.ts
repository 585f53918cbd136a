// Whether a string was meant as a regex.
import { splitLiteral } from '../dialects/javascript/literal';
import type { RegexFlags } from '../flag-key';
import { tryParse } from '../parse';
import type { Regex } from '../regex';
import { matchingExamples } from '../examples/sample-text';

const MAX_LIKELY_LENGTH = 2000;

/** Syntax that plain text, paths, placeholders such as `[name]` and TeX's commands do not have. */
const PATTERN_SYNTAX =
  /\\[sdwSDW](?![\w\\.-])|\[\^[^\]]+\]|\[[^\]]*(?:a-z|A-Z|0-9)[^\]]*\]|\[[^\]\w]{2,}\][+*]|\(\?[:=!]|\.[*+]\??\)|\\[.|n][+*]/;

/** Whole idioms: a line break, a lazy gap, a leading run, a file ending, a choice of separators, outer slashes, a tag and a word. */
const IDIOM =
  /(?:\r|\\r)\?(?:\n|\\n)|\.[*+]\?|^\^.[*+]$|^\\\.\w+\$$|^\[[,;:| ]{2,}\]$|^[,;](?:\|[,;: ])+$|^\^\/[*+]?$|^\/[*+]\$$|^<\.[*+]>$|^\\b\w+\\b$/;

export function hasPatternSyntax(text: string): boolean {
  return PATTERN_SYNTAX.test(text) || IDIOM.test(text);
}

/** Marks that are too weak beside a call that wants plain text, but that a string with no such call seldom has. */
const LONE_SYNTAX = /^\^[a-z[(\\./].*[\w)\]*+?}/]\$$|\\\.\(?[\w|]+\)?\$$|\\[dsw][+*{]|\(\.[*+]|\(\?P?<[\w=!]/i;
/** A sentence may quote a regex, a glob shares its classes, and a route's parameter may hold one. */
const OTHER_TEXT = /(?:\b[a-z]{2,}[,:]? ){4}|\*\*|(?:^|\/):\w+\(/i;
const FOOTNOTE = /\[\^[\p{L}\d-]+\](?![*+?{])/gu;

/** Whether a string that nothing is known of seems to be a pattern, as a whole. */
export function looksLikeRegex(text: string, flags: RegexFlags): boolean {
  if (text.length > MAX_LIKELY_LENGTH || OTHER_TEXT.test(text)) return false;
  const plain = text.replace(FOOTNOTE, '');
  if (!hasPatternSyntax(plain) && !LONE_SYNTAX.test(plain)) return false;
  // Between slashes it is the code of a literal, and no pattern as it stands.
  return !quotedRegex(text, false, false) && tryParse(text, flags) !== undefined;
}

/** The regex of `/…/flags`, where that cannot be a path. With `isPathLikely`, syntax between two slashes is not enough. */
export function quotedRegex(
  text: string,
  isPathLikely: boolean,
  hasHoles: boolean,
  parse: (source: string, flags: string) => Regex | undefined = tryParse,
): Regex | undefined {
  // In `'/\\/g'`, the string has taken one of the two backslashes.
  const { source = '', flags = '' } = splitLiteral(text.replace(/^\/\\(?=\/g$)/, '/\\\\')) ?? {};
  if (source === '' || !/^[gimsuy]*$/.test(flags)) return undefined;
  const isAnchored = /^\^|[^\\]\$$/.test(source);
  const hasInnerSlash = source.replace(/\\[^]|\[[^\]]*\]/g, '').includes('/');
  const hasUsualFlags = /^(?:g|i|[gimu]*(?:gi|ig|gm|mg|gu)[gimu]*)$/.test(flags);
  const isNoName = hasHoles || flags.length > 1 || !/^[\w.@~:-]*[a-z\d][\w.@~:-]*$/i.test(source);
  const isEvident =
    isAnchored ||
    (!hasInnerSlash &&
      (hasUsualFlags ? isNoName : !isPathLikely && (hasPatternSyntax(source) || /^(?:[,;]|\r?\n|\t)$/.test(source))));
  return isEvident ? parse(source, flags) : undefined;
}

/** A text that the meant regex matches, and on which the code as it is fails. */
export function missedExample(meant: Regex, isMissed: (text: string) => boolean): string | undefined {
  const examples = matchingExamples(meant, 4).filter(isMissed);
  return examples.find((text) => text !== '') ?? examples[0];
}
