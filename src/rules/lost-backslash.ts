import { describeDifference } from '../regex/examples/matches';
import { edited } from '../regex/parse';
import type { Regex } from '../regex/regex';
import { countCapturingGroups, type Token } from '../regex/syntax/token';
import { nodeAt } from '../regex/syntax/tree';
import type { EmbeddedText } from '../site/embedded-text';
import type { RegexSite, Valid } from '../site/regex-site';
import { codePointLabel, quote } from '../text/quoting';
import { covers, type FileEdit, insertBefore, replace } from '../text/span';
import { type ShortEscape, shortEscapesIn } from './reports/lost-backslashes';
import { fix, type Report, type Rule } from './rule';

/** `meant` is what the pattern or the replacement has to get in its place. */
type Loss = ShortEscape & { readonly meant: string };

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
    const { pattern, regex } = site;
    const losses = site.isLiteral ? [] : lossesIn(site).map((loss) => inPattern(loss, site));
    const [first] = losses;
    if (!first) return [];
    if (isRejected(first)) {
      const cause = /^(?:json|yaml)/.test(file.fileType)
        ? `${first.written} is not an escape in a ${file.fileType === 'yaml' ? 'YAML' : 'JSON'} string, so the file cannot be read.`
        : `${first.written} is not an escape in a string, so the file does not compile.`;
      return [{ ...reportOn(first, losses, cause), level: 'error' }];
    }
    const cause = causeOf(first, pattern, 'pattern');
    if (site.isComplete && site.parsed.kind === 'invalid')
      return [{ ...reportOn(first, losses, `${cause}, and is not valid.`), level: 'error' }];
    const restoring = losses.map((loss) => replace(loss, loss.meant));
    const meant = regex && site.isComplete ? edited(regex, restoring) : undefined;
    const evidence = regex && meant && describeDifference(regex, meant);
    return [reportOn(first, losses, evidence ? `${cause}. ${evidence}` : `${cause}.`)];
  },
  check(site) {
    // Where `\1` would not work doubled either, it is for `foreign-syntax`.
    if (site.dialect.template.referencesIn('\\1', site.regex).length === 0) return [];
    return site.templates.flatMap(({ text }) => {
      const losses = shortEscapesIn(text)
        .filter(
          ({ written, start, piece }) =>
            !isNamedCharacter(piece) &&
            /[1-7]/.test(written) &&
            Number(written.charAt(1)) <= site.regex.groups.length &&
            text.text[start - 1] !== '\\',
        )
        .map((loss) => inReplacement(loss, text, site));
      const [first] = losses;
      return first ? reportOn(first, losses, `${causeOf(first, text, 'replacement')}.`) : [];
    });
  },
};

/** Whether a digit after `\2` would make it another reference. `\20` is meant only where it is written so, and exists. */
function runsIntoDigit(
  { written, end, inFile, piece }: ShortEscape,
  { text }: EmbeddedText,
  groupCount: number,
): boolean {
  const digits = /^\d*/.exec(text.slice(end))?.[0] ?? '';
  if (!/\d/.test(written) || digits === '') return false;
  return !piece.fileText.startsWith(digits, inFile.end) || Number(written.charAt(1) + digits) > groupCount;
}

function inPattern(loss: ShortEscape, { pattern, dialect, flagKey }: RegexSite): Loss {
  const mayRunOn = /\d/.test(loss.written) && !isRejected(loss);
  const needsGroup =
    mayRunOn && runsIntoDigit(loss, pattern, countCapturingGroups(dialect.tokens(pattern.text, flagKey)));
  return { ...loss, meant: needsGroup ? `(?:${loss.written})` : loss.written };
}

function inReplacement(loss: ShortEscape, text: EmbeddedText, { regex, dialect }: Valid<RegexSite>): Loss {
  // What fills a hole may start with a digit.
  const runsOn = runsIntoDigit(loss, text, regex.groups.length) || text.holes.some(({ start }) => start === loss.end);
  return { ...loss, meant: runsOn ? dialect.template.reference(Number(loss.written.charAt(1)), '0') : loss.written };
}

function causeOf({ written, start, piece }: ShortEscape, { text }: EmbeddedText, place: string): string {
  const { rawPrefix } = piece.notation;
  const control = `${written === '\\b' ? 'a backspace' : 'a control character'} (${codePointLabel(text.charCodeAt(start))})`;
  const received = text.charAt(start) < ' ' ? control : quote(text.charAt(start));
  return `In a string${rawPrefix ? ` without ${rawPrefix}` : ''}, ${written} is ${received}, so the ${place} never sees the backslash`;
}

function reportOn(first: Loss, losses: readonly Loss[], cause: string): Report {
  const isPlain = ({ meant, written }: Loss): boolean => meant === written;
  // PHP's `${1}` would be a variable.
  const spelt = ({ meant, piece }: Loss): string =>
    meant.startsWith('$') ? piece.notation.encode(meant) : meant.replace('\\', '\\\\');
  const editOf = (loss: Loss): FileEdit =>
    isPlain(loss) ? insertBefore(loss.inFile, '\\') : replace(loss.inFile, spelt(loss));
  // A constant may be in the pattern twice.
  const edits = [...new Map(losses.map((loss) => [loss.inFile.start, editOf(loss)])).values()];
  const others = edits.length - 1;
  const more = others > 0 ? ` The same happens ${others === 1 ? 'once' : `${others} times`} more.` : '';
  const arePlain = losses.every(isPlain);
  const ending = arePlain && first.piece.notation.rawPrefix ? ', or use a raw string' : ' instead';
  return {
    span: first.inFile,
    message: `${cause} Write ${spelt(first)}${ending}.${more}`,
    fixes: () => [fix(`${arePlain ? 'Double' : 'Restore'} the backslash${others > 0 ? 'es' : ''}`, edits)],
  };
}

/** Whether the file's format has no such escape. */
function isRejected({ piece, written }: ShortEscape): boolean {
  return piece.notation.isEscape?.(written) === false;
}

function lossesIn({ pattern, regex, dialect, flagKey }: RegexSite): ShortEscape[] {
  const escapes = shortEscapesIn(pattern);
  let tokens: readonly Token[] | undefined;
  let at = 0;
  // Where a class ends that is only there because `\[` lost its backslash. Once that is back, its contents are syntax.
  let falseClassEnd = 0;
  return escapes.filter((escape) => {
    const { piece, written, start, end } = escape;
    if (piece.notation.keepsUnknownEscapes && (!regex || isMeant(escape, escapes, regex))) return false;
    // YAML reads `\_` as a no-break space.
    if (isRejected(escape) || (written === '\\_' && pattern.text[start] !== '_')) return true;
    // In a text block, `\s` is there to keep a space at the end of a line.
    if (written === '\\s' && pattern.text[start] === ' ' && /[\r\n]/.test(piece.fileText.charAt(escape.inFile.end)))
      return false;
    if (!/^\\[dswDSWbBpPk1-9$()*+.?[\]^{|}-]$/.test(written)) return false;
    tokens ??= dialect.tokens(pattern.text, flagKey);
    while (tokens[at] && !covers(tokens[at] as Token, start)) at++;
    // In a template, `\$` may only be there to keep `${` from starting a substitution, or an anchor from looking like one.
    if (written === '\\$' && piece.notation.encode('${') !== '${' && /^[{)|]?$/.test(pattern.text.charAt(end)))
      return false;
    const token = tokens[at];
    if (written === '\\[' && token?.kind === 'class-open') {
      falseClassEnd = at + 1;
      while (tokens[falseClassEnd]?.inClass) falseClassEnd++;
    }
    const isInFalseClass = at < falseClassEnd && token?.inClass && token.kind !== 'escape';
    return isInFalseClass ? written !== '\\-' : changesMeaning(written.charAt(1), tokens, at, pattern.text);
  });
}

/** Whether the control character that the string makes of an escape is what the author wants. */
function isMeant({ written, start, piece }: ShortEscape, escapes: readonly ShortEscape[], regex: Regex): boolean {
  if (isNamedCharacter(piece)) return true;
  if (written !== '\\b') return (regex.groups[Number(written.charAt(1)) - 1]?.end ?? Infinity) > start;
  // A terminal's output has real backspaces: after the character that they strike out, in a class, or in a row.
  return (
    escapes.some(
      (each) => each.written === written && nodeAt(regex.pattern, each.start).parent?.type !== 'Alternative',
    ) ||
    // eslint-disable-next-line no-control-regex -- The pattern holds the control characters themselves.
    /(?:(?<!\\)\.\??\)?|_)\x08|\x08 ?\x08|\x1b|\\x1b|\\033|^[^\p{L}\d]*$/iu.test(regex.source)
  );
}

/** A constant such as `$mark = "\1"`, for a character that no text holds. */
function isNamedCharacter({ via, text }: ShortEscape['piece']): boolean {
  return via.length > 0 && text.length === 1 && text < '\b';
}

/** Whether the pattern would mean something else with a backslash before this token. */
function changesMeaning(character: string, tokens: readonly Token[], at: number, source: string): boolean {
  const token = tokens[at];
  // After a backslash of its own, the character is escaped all the same. A comment means nothing.
  if (!token || token.kind === 'escape' || token.kind === 'comment') return false;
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
