import { splitLiteral } from '../regex/dialects/javascript/literal';
import { pythonKey } from '../regex/dialects/python/flags';
import { type DialectId, keyOf, type RegexFlags } from '../regex/flag-key';
import { parseRegex } from '../regex/parse';
import type { Regex, SyntaxProblem } from '../regex/regex';
import { rawStringOf } from '../regex/dialects/python/writing/literal';
import { excerpt, visibleText } from '../text/quoting';
import { UsageError } from './usage-error';

/**
 * The regex of an argument such as `/a+/i`, or in Python `(?i)a+`. `name` says which argument it is, where there are
 * several.
 */
export function regexOfArgument(literal: string, dialect: DialectId, pastLimit: string, name?: string): Regex {
  const parts = dialect === 'python' ? pythonParts(literal) : splitLiteral(literal.trim());
  if (!parts)
    throw new UsageError(
      `Write ${name ?? 'the regex'} between slashes, as in '/${excerpt(literal.replace(/^\//, '')) || 'a+'}/'. For a Python pattern, add --dialect python.`,
    );
  const parsed = parseRegex(parts.source, parts.flags);
  if (parsed.kind === 'valid') return parsed.regex;
  const place = name === undefined ? '' : ` in ${name}`;
  if (parsed.kind === 'past-limit') throw new UsageError(`${pastLimit}: ${parsed.reason}${place}.`);
  const verdict = name === undefined ? 'Not a valid regex.' : `There is a syntax error${place}.`;
  const { problem } = parsed;
  const shown =
    dialect === 'python'
      ? problemText(parts.source, 0, problem)
      : problemText(
          `/${parts.source}/${keyOf(parts.flags).letters}`,
          problem.part === 'flags' ? parts.source.length + 2 : 1,
          problem,
        );
  throw new UsageError(`${verdict} ${shown}`);
}

/** A pattern that is copied from code often keeps the quotes of its raw string. */
function pythonParts(literal: string): { source: string; flags: RegexFlags } {
  const { source, isBytes } = rawStringOf(literal) ?? { source: literal, isBytes: false };
  if (isBytes && /[^\0-\x7f]/.test(source))
    throw new UsageError('A bytes pattern is written in ASCII. Write other bytes as \\xNN.');
  return { source, flags: pythonKey({ isBytes }) };
}

/** `offset` is where the part with the problem starts. */
function problemText(literal: string, offset: number, { span, message }: SyntaxProblem): string {
  const start = span.start + offset;
  const end = start + Math.min(span.end - span.start, 40);
  const before = visibleText(literal.slice(Math.max(0, start - 40), start));
  const marked = visibleText(literal.slice(start, end));
  const after = visibleText(literal.slice(end, end + 40));
  return `${message}\n\n  ${before}${marked}${after}\n  ${' '.repeat(before.length)}${'^'.repeat(Math.max(1, marked.length))}`;
}
