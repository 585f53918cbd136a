// What another engine refuses, where it is handed a JavaScript pattern as it stands.
import { tokenize } from '../dialects/javascript/tokens';
import type { DialectId } from '../flag-key';
import { parseRegex } from '../parse';
import type { SyntaxProblem } from '../regex';
import type { Token } from '../syntax/token';

export function problemUnder(dialect: DialectId, source: string): SyntaxProblem | undefined {
  const parsed = parseRegex(source, { dialect, letters: '' });
  return parsed.kind === 'invalid' ? parsed.problem : undefined;
}

/** All of them, where a parse would stop at the first. */
export function refusedTokens(dialect: DialectId, source: string): Token[] {
  return tokenize(source, false).filter(({ kind, text, inClass }) => {
    if (kind === 'escape') return problemUnder(dialect, inClass ? `[${text}]` : text);
    return kind === 'open'
      ? problemUnder(dialect, `${text})`)
      : kind === 'quantifier' && problemUnder(dialect, `a${text}`);
  });
}

/** Why the dialect refuses something that a change brings in. */
export function newProblemUnder(dialect: DialectId, before: string, after: string): string | undefined {
  const problem = problemUnder(dialect, after);
  if (!problem || !problemUnder(dialect, before)) return problem?.message;
  return refusedTokens(dialect, after).length > refusedTokens(dialect, before).length ? problem.message : undefined;
}
