import { HOSTS, usesBackslashEscapes } from '../../languages/javascript/hosts';
import { countCapturingGroups, tokenize } from '../../regex/dialects/javascript/tokens';
import type { Token } from '../../regex/syntax/token';
import { writtenSpan } from '../../site/pieces';
import type { RegexSite } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import { covers, type FileSpan, insertBefore } from '../../text/span';
import { fix, type Rule } from '../rule';

interface Loss {
  readonly span: FileSpan;
  /** As written, and what the pattern gets. */
  readonly written: string;
  readonly received: string;
  /** Whether the file's format has no such escape. */
  readonly isRejected?: boolean;
}

export const lostBackslash: Rule = {
  id: 'lost-backslash',
  level: 'warning',
  summary: 'A string uses up a backslash that was meant for the pattern.',
  description:
    "In a string, `'\\d'` is just `d`, `'\\.'` is a dot that matches anything, and `'\\b'` is a backspace. A backslash " +
    "whose loss changes nothing, as in `'[\\.]'` or `'\\/'`, is not reported. Where the loss makes the pattern invalid, " +
    'the finding is an error. In a schema in JSON or YAML, `"\\b"` is a backspace too, and `"\\d"` cannot be read at all.',
  examples: {
    wrong: ["const price = new RegExp('\\d+\\.\\d\\d');"],
    right: ["const price = new RegExp('\\\\d+\\\\.\\\\d\\\\d');"],
  },
  supersedes: [
    'invalid-regex',
    'unescaped-dot',
    'never-matches',
    'suspicious-class',
    'unanchored-validator',
    'unknown-group',
  ],
  judgesChoices: true,
  checkText(site, { file }) {
    const losses = site.isLiteral ? [] : lossesIn(site);
    const [first] = losses;
    if (!first) return [];
    const more =
      losses.length > 1 ? ` The same happens ${losses.length === 2 ? 'once' : `${losses.length - 1} times`} more.` : '';
    const received = first.received === '\b' ? 'a backspace (U+0008)' : quote(first.received);
    const isFatal = site.isComplete && site.parsed.kind === 'invalid';
    const cause = first.isRejected
      ? `${first.written} is not an escape in a ${file.fileType === 'yaml' ? 'YAML' : 'JSON'} string, so the file cannot be read`
      : `In a string, ${first.written} is ${received}, so the pattern never sees the backslash${isFatal ? ', and is not valid' : ''}`;
    return [
      {
        span: first.span,
        level: isFatal || first.isRejected ? 'error' : undefined,
        message: `${cause}. Write \\${first.written} instead.${more}`,
        fixes: () => [
          fix(
            `Double the backslash${losses.length > 1 ? 'es' : ''}`,
            losses.map(({ span }) => insertBefore(span, '\\')),
          ),
        ],
      },
    ];
  },
};

function lossesIn({ pattern, certainFlags }: RegexSite): Loss[] {
  const losses = new Map<number, Loss>();
  let tokens: readonly Token[] | undefined;
  let at = 0;
  // Where a class ends that is only there because `\[` lost its backslash. Once that is back, its contents are syntax.
  let falseClassEnd = 0;
  for (const { piece, start } of pattern.segments) {
    if (piece.kind !== 'text' || !(usesBackslashEscapes(piece.host) || piece.host.isEscape)) continue;
    piece.origins?.forEach((origin, index) => {
      if (origin.end - origin.start !== 2) return;
      const span = writtenSpan(piece, { start: index, end: index + 1 });
      const written = piece.fileText.slice(span.start, span.end);
      const received = piece.text.charAt(index);
      const isRejected = written.startsWith('\\') && piece.host.isEscape?.(written) === false;
      // YAML reads `\_` as a no-break space.
      if (isRejected || (written === '\\_' && received !== '_')) {
        losses.set(span.start, { span, written, received, isRejected });
        return;
      }
      if (!/^\\[dswDSWbBpPk1-9$()*+.?[\]^{|}-]$/.test(written)) return;
      tokens ??= tokenize(pattern.text, certainFlags.includes('v'));
      while (tokens[at] && !covers(tokens[at] as Token, start + index)) at++;
      // In a template, `\$` may only be there to keep `${` from starting a substitution, or an anchor from looking like one.
      const guardsDollar =
        piece.host === HOSTS.template &&
        written === '\\$' &&
        /^(?:$|[{)|])/.test(pattern.text.slice(start + index + 1, start + index + 2));
      const token = tokens[at];
      if (written === '\\[' && token?.kind === 'class-open') {
        falseClassEnd = at + 1;
        while (tokens[falseClassEnd]?.inClass) falseClassEnd++;
      }
      const isInFalseClass = at < falseClassEnd && token?.inClass && token.kind !== 'escape';
      const matters = isInFalseClass ? written !== '\\-' : changesMeaning(written.charAt(1), tokens, at, pattern.text);
      if (!guardsDollar && matters) losses.set(span.start, { span, written, received });
    });
  }
  return [...losses.values()];
}

/** Whether the pattern would mean something else with a backslash before this token. */
function changesMeaning(character: string, tokens: readonly Token[], at: number, source: string): boolean {
  const token = tokens[at];
  // After a backslash of its own, the character is escaped all the same.
  if (!token || token.kind === 'escape') return false;
  if ('dswDSW'.includes(character)) return true;
  if ('pP'.includes(character)) return source[token.end] === '{';
  if (character === 'k') return source[token.end] === '<';
  if (/[bB1-9]/.test(character))
    return !token.inClass && (/[bB]/.test(character) || Number(character) <= countCapturingGroups(tokens));
  if (character === '-')
    return (
      token.inClass &&
      tokens[at - 1]?.kind === 'character' &&
      tokens[at + 1]?.kind === 'character' &&
      tokens[at - 2]?.text !== '-'
    );
  return token.kind !== 'character';
}
