// `new RegExp('/^a$/i')`: a literal's slashes and flags, in a string that is compiled.
import ts from 'typescript';
import { NOTATIONS } from '../../../languages/javascript/notations';
import { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { regexLiteral } from '../../../regex/dialects/javascript/literal';
import type { Regex } from '../../../regex/regex';
import { missedExample, quotedRegex } from '../../../regex/inspections/pattern-likeness';
import { accepts } from '../../../regex/matcher/match';
import { withFlag } from '../../../regex/syntax/flags';
import type { RegexSite } from '../../../site/regex-site';
import { quote } from '../../../text/quoting';
import { type FileEdit, replace, type Span } from '../../../text/span';
import { fix, type Report } from '../../rule';
import { meantText, unquotingEdits, writtenSegments } from './quoted-regex';

export function slashesInPattern(site: RegexSite): Report[] | undefined {
  const { pattern, regex } = site;
  if (site.isLiteral || !site.dialect.code.hasLiterals) return undefined;
  const segments = writtenSegments(pattern);
  const [first] = segments;
  if (first?.piece.kind !== 'text' || !first.piece.text.startsWith('/') || first.piece.notation === NOTATIONS.regex)
    return undefined;
  const isWholeValue = segments.length < pattern.segments.length;
  const meant = quotedRegex(meantText(pattern), !isWholeValue && !site.isInSchema, pattern.holes.length > 0);
  if (!meant) return undefined;
  const input = missedExample(meant, (text) => !regex || accepts(regex, text) === false);
  if (input === undefined) return undefined;
  const inside = { start: first.start, end: segments.at(-1)?.end ?? first.end };
  const what = meant.flags.text === '' ? 'The slashes' : 'The slashes and flags';
  const effect = site.isComplete && regex ? `${quote(input)} does not match` : 'the text has to hold them too';
  return [
    {
      span: pattern.toFileSpan(inside),
      message: `${what} are part of the pattern here, so ${effect}. They belong only around a regex literal.`,
      input: site.isComplete ? input : undefined,
      fixes: () => [fix('Take the slashes out of the pattern', withoutSlashes(site, meant, inside))],
    },
  ];
}

function withoutSlashes(site: RegexSite, meant: Regex, { start, end }: Span): FileEdit[] | undefined {
  const { pattern } = site;
  const { stringArgument, expression } = site instanceof JavaScriptSite ? site : {};
  if (site.flags === undefined) return undefined;
  // Angular would keep the state of a g regex between values, and a schema has no use for the flag.
  const own =
    stringArgument?.method === 'pattern' || site.isInSchema ? meant.flags.text.replace(/[gy]/g, '') : meant.flags.text;
  const flags = own.split('').reduce(withFlag, site.flags);
  if (stringArgument && !stringArgument.staysString && ts.isStringLiteralLike(stringArgument.argument))
    return [replace(site.span, regexLiteral(meant.source, flags))];
  if (!expression && flags !== site.flags) return undefined;
  return site.edit(
    writtenSegments(pattern).length === 1
      ? [replace({ start, end }, meant.source)]
      : unquotingEdits(pattern, { start, end }),
    flags,
  );
}
