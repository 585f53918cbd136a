// Whether a string was meant as a regex.
import { splitLiteral } from '../dialects/javascript/literal';
import { tryParse } from '../parse';
import type { Regex } from '../regex';
import { matchingExamples } from '../examples/sample-text';

/** Syntax that plain text, paths, placeholders such as `[name]` and TeX's commands do not have. */
const PATTERN_SYNTAX =
  /\\[sdwSDW](?![\w\\.-])|\[\^[^\]]+\]|\[[^\]]*(?:a-z|A-Z|0-9)[^\]]*\]|\[[^\]\w]{2,}\][+*]|\(\?[:=!]|\.[*+]\??\)|\\[.|n][+*]/;

/** Whole idioms: a line break, a lazy gap, a leading run, a file ending, a choice of separators, outer slashes, a tag and a word. */
const IDIOM =
  /(?:\r|\\r)\?(?:\n|\\n)|\.[*+]\?|^\^.[*+]$|^\\\.\w+\$$|^\[[,;:| ]{2,}\]$|^[,;](?:\|[,;: ])+$|^\^\/[*+]?$|^\/[*+]\$$|^<\.[*+]>$|^\\b\w+\\b$/;

export function hasPatternSyntax(text: string): boolean {
  return PATTERN_SYNTAX.test(text) || IDIOM.test(text);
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
