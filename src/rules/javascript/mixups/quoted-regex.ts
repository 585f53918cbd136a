// Reads a string as the regex that its author had in mind.
import { usesBackslashEscapes } from '../../../languages/javascript/hosts';
import { splitLiteral } from '../../../regex/dialects/javascript/literal';
import { type Regex, tryParse } from '../../../regex/dialects/javascript/parse';
import { matchingExamples } from '../../../regex/examples/sample-text';
import type { EmbeddedText, Segment } from '../../../site/embedded-text';
import { writtenSpan } from '../../../site/pieces';
import { applyEdits, type Edit, replace, type Span } from '../../../text/span';

/** Syntax that plain text, paths, placeholders such as `[name]` and TeX's commands do not have. */
const PATTERN_SYNTAX =
  /\\[sdwSDW](?![\w\\.-])|\[\^[^\]]+\]|\[[^\]]*(?:a-z|A-Z|0-9)[^\]]*\]|\[[^\]\w]{2,}\][+*]|\(\?[:=!]|\.[*+]\??\)|\\[.|n][+*]/;

/** Whole idioms: a line break, a lazy gap, a leading run, a file ending, a choice of separators, outer slashes, a tag and a word. */
const IDIOM =
  /(?:\r|\\r)\?(?:\n|\\n)|\.[*+]\?|^\^.[*+]$|^\\\.\w+\$$|^\[[,;:| ]{2,}\]$|^[,;](?:\|[,;: ])+$|^\^\/[*+]?$|^\/[*+]\$$|^<\.[*+]>$|^\\b\w+\\b$/;

export function hasPatternSyntax(text: string): boolean {
  return PATTERN_SYNTAX.test(text) || IDIOM.test(text);
}

export function writtenSegments({ segments }: EmbeddedText): Segment[] {
  return segments.filter(({ piece }) => piece.kind === 'hole' || !piece.isImplied);
}

/** The string's value, with the backslashes that it lost, as in `'\d'`, and without what a browser or Angular adds. */
export function meantText(text: EmbeddedText): string {
  const added = text.segments.filter(({ piece }) => piece.kind === 'text' && piece.isImplied && piece.text !== '');
  return applyEdits(text.text, [...added.map((segment) => replace(segment, '')), ...restoredEscapes(text)]);
}

function restoredEscapes(text: EmbeddedText): Edit[] {
  return writtenSegments(text).flatMap(({ piece, start }) => {
    if (piece.kind === 'hole' || !piece.origins || !usesBackslashEscapes(piece.host)) return [];
    const edits: Edit[] = [];
    let meant = '';
    for (let index = 0; index < piece.text.length; index++) {
      const span = writtenSpan(piece, { start: index, end: index + 1 });
      const written = piece.fileText.slice(span.start, span.end);
      const isLost =
        /^\\[dswDSWbBpP1-9$()*+.?[\]^{|}/-]$/.test(written) && !/(?<!\\)(?:\\\\)*\\$/.test(meant.slice(-9));
      meant += isLost ? written : piece.text.charAt(index);
      if (isLost) edits.push(replace({ start: start + index, end: start + index + 1 }, written));
    }
    return edits;
  });
}

/** Takes the slashes and flags off the `/…/flags` at this span, and gives back the backslashes that it lost. */
export function unquotingEdits(text: EmbeddedText, { start, end }: Span): Edit[] {
  const closer = { start: text.text.lastIndexOf('/', end - 1), end };
  const restored = restoredEscapes(text).filter((edit) => edit.start > start && edit.end <= closer.start);
  return [replace({ start, end: start + 1 }, ''), ...restored, replace(closer, '')];
}

/** The regex of `/…/flags`, where that cannot be a path. With `isPathLikely`, syntax between two slashes is not enough. */
export function quotedRegex(text: string, isPathLikely: boolean, hasHoles: boolean): Regex | undefined {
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
  return isEvident ? tryParse(source, flags) : undefined;
}

/** A text that the meant regex matches, and on which the code as it is fails. */
export function missedExample(meant: Regex, isMissed: (text: string) => boolean): string | undefined {
  const examples = matchingExamples(meant, 4).filter(isMissed);
  return examples.find((text) => text !== '') ?? examples[0];
}
