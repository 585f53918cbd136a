import { splitLiteral } from '../regex/dialects/javascript/literal';
import { dialectNamed } from '../regex/dialects/registry';
import { CALLS, type DialectId, keyOf, type RegexFlags } from '../regex/flag-key';
import { parseRegex, tryParse } from '../regex/parse';
import type { Regex, SyntaxProblem } from '../regex/regex';
import { excerpt, listOf, quote, visibleText } from '../text/quoting';
import { UsageError } from './usage-error';

export const EXAMPLES: Readonly<Record<DialectId, { explain: string; compare: string }>> = {
  javascript: { explain: "'/a+/i'", compare: "'/^a+$/' '/^a*$/'" },
  python: { explain: "--dialect python '(?i)a+'", compare: "--dialect python '^a+$' '^a*$'" },
  go: { explain: "--dialect go '(?i)a+'", compare: "--dialect go '^a+$' '^a*$'" },
  java: { explain: "--dialect java '(?i)a+'", compare: "--dialect java '^a+$' '^a*$'" },
  php: { explain: "--dialect php '/a+/i'", compare: "--dialect php '/^a+$/' '/^a*$/'" },
  'python-regex': { explain: "--dialect python-regex '\\p{L}+'", compare: "--dialect python-regex '^a+$' '^a*$'" },
};

export function onlyPattern(command: string, [literal, another]: readonly string[], dialect: DialectId): string {
  if (literal === undefined || another !== undefined)
    throw new UsageError(`${command} takes one regex, in quotes: regexwright ${command} ${EXAMPLES[dialect].explain}`);
  return literal;
}

/**
 * The regex of an argument such as `/a+/i`, or `(?i)a+` in a dialect without literals. `name` says which argument it is, where there are
 * several.
 */
export function regexOfArgument(literal: string, dialect: DialectId, pastLimit: string, name?: string): Regex {
  const { hasLiterals } = dialectNamed(dialect).code;
  const parts = hasLiterals ? splitLiteral(literal.trim()) : bareParts(literal, dialect);
  if (!parts)
    throw new UsageError(
      `Write ${name ?? 'the regex'} between slashes, as in '/${excerpt(literal.replace(/^\//, '')) || 'a+'}/'.`,
      { advice: 'For a Python pattern, add --dialect python.' },
    );
  const parsed = parseRegex(parts.source, parts.flags);
  if (parsed.kind === 'valid') return parsed.regex;
  const place = name === undefined ? '' : ` in ${name}`;
  if (parsed.kind === 'past-limit') throw new UsageError(`${pastLimit}: ${parsed.reason}${place}.`);
  const verdict = name === undefined ? 'Not a valid regex.' : `There is a syntax error${place}.`;
  const { problem } = parsed;
  const shown = !hasLiterals
    ? problemText(problem.part === 'flags' ? keyOf(parts.flags).letters : parts.source, 0, problem)
    : problemText(
        `/${parts.source}/${keyOf(parts.flags).letters}`,
        problem.part === 'flags' ? parts.source.length + 2 : 1,
        problem,
      );
  throw new UsageError(`${verdict} ${shown}`);
}

/** The regex of an argument, as the call that was asked for runs it. */
export function calledRegexOf(
  literal: string,
  { dialect, call }: { readonly dialect: DialectId; readonly call?: string },
  pastLimit: string,
  name?: string,
): Regex {
  return withCallNamed(regexOfArgument(literal, dialect, pastLimit, name), call);
}

/** The regex as a call runs it. That may go by its own language's name, such as Java's `matches`. */
export function withCallNamed(regex: Regex, name = 'search'): Regex {
  const { dialect, key } = regex.flags;
  const ownNames = dialect.words.calls;
  const call = CALLS.find((each) => each === name || ownNames?.[each] === name);
  if (call === 'search') return regex;
  if (!key.call) throw new UsageError(`${dialect.name} has no call ${quote(name)}. Anchor the regex with ^ and $.`);
  const names = CALLS.map((each) => (ownNames ? `${each} (${ownNames[each]})` : each));
  if (!call) throw new UsageError(`The call must be ${listOf(names, 'or')}, not ${quote(name)}.`);
  return tryParse(regex.source, { ...key, call }) ?? regex;
}

/** A pattern that is copied from code often keeps the quotes of its raw string, or its delimiters and flags. */
function bareParts(literal: string, dialect: DialectId): { source: string; flags: RegexFlags } {
  const { source = literal, isBytes = false, letters = '' } = dialectNamed(dialect).code.readString?.(literal) ?? {};
  if (isBytes && /[^\0-\x7f]/.test(source))
    throw new UsageError('A bytes pattern is written in ASCII. Write other bytes as \\xNN.');
  return { source, flags: { dialect, letters, isBytes } };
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
