import { HOSTS, usesBackslashEscapes } from '../languages/javascript/hosts';
import { countCapturingGroups, tokenize } from './regex/dialects/javascript/tokens';
import type { Token } from './regex/syntax/token';
import type { RegexSite } from '../site/regex-site';
import { quote } from '../text/quoting';
import { covers } from '../text/span';
import { doublingFix, type ShortEscape, shortEscapesIn } from './reports/lost-backslashes';
import type { Rule } from './rule';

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
    const received = first.written === '\\b' ? 'a backspace (U+0008)' : quote(site.pattern.text.charAt(first.start));
    const isFatal = site.isComplete && site.parsed.kind === 'invalid';
    const cause = isRejected(first)
      ? `${first.written} is not an escape in a ${file.fileType === 'yaml' ? 'YAML' : 'JSON'} string, so the file cannot be read`
      : `In a string, ${first.written} is ${received}, so the pattern never sees the backslash${isFatal ? ', and is not valid' : ''}`;
    return [
      {
        span: first.inFile,
        level: isFatal || isRejected(first) ? 'error' : undefined,
        message: `${cause}. Write \\${first.written} instead.${more}`,
        fixes: () => [doublingFix(losses)],
      },
    ];
  },
};

/** Whether the file's format has no such escape. */
function isRejected({ piece, written }: ShortEscape): boolean {
  return piece.host.isEscape?.(written) === false;
}

function lossesIn({ pattern, certainFlags }: RegexSite): ShortEscape[] {
  let tokens: readonly Token[] | undefined;
  let at = 0;
  // Where a class ends that is only there because `\[` lost its backslash. Once that is back, its contents are syntax.
  let falseClassEnd = 0;
  const losses = shortEscapesIn(pattern).filter((escape) => {
    const { piece, written, start, end } = escape;
    if (!usesBackslashEscapes(piece.host) && !piece.host.isEscape) return false;
    // YAML reads `\_` as a no-break space.
    if (isRejected(escape) || (written === '\\_' && pattern.text[start] !== '_')) return true;
    if (!/^\\[dswDSWbBpPk1-9$()*+.?[\]^{|}-]$/.test(written)) return false;
    tokens ??= tokenize(pattern.text, certainFlags.includes('v'));
    while (tokens[at] && !covers(tokens[at] as Token, start)) at++;
    // In a template, `\$` may only be there to keep `${` from starting a substitution, or an anchor from looking like one.
    if (piece.host === HOSTS.template && written === '\\$' && /^[{)|]?$/.test(pattern.text.charAt(end))) return false;
    const token = tokens[at];
    if (written === '\\[' && token?.kind === 'class-open') {
      falseClassEnd = at + 1;
      while (tokens[falseClassEnd]?.inClass) falseClassEnd++;
    }
    const isInFalseClass = at < falseClassEnd && token?.inClass && token.kind !== 'escape';
    return isInFalseClass ? written !== '\\-' : changesMeaning(written.charAt(1), tokens, at, pattern.text);
  });
  // A constant may be in the pattern twice.
  return [...new Map(losses.map((loss) => [loss.inFile.start, loss])).values()];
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
