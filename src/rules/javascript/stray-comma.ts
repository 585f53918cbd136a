// `new RegExp('[a-f', '0-9]')`: a comma between strings that were meant to be joined.
import ts from 'typescript';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { isBinary, spanOf } from '../../languages/javascript/syntax';
import { tryParse } from '../../regex/parse';
import { replace } from '../../text/span';
import { fix, type Report } from '../rule';

/** Undefined where the second argument may be meant as flags. */
export function strayCommaReport({ node, pattern, script }: JavaScriptSite): Report | undefined {
  const [first, ...rest] = (node && !ts.isRegularExpressionLiteral(node) && node.arguments) || [];
  const strings = rest.filter(ts.isStringLiteralLike);
  if (!first || strings.length < rest.length || pattern.holes.length > 0) return undefined;
  const last = strings.at(-1)?.text ?? '';
  const flags = /^[a-z]*$/i.test(last) ? last : undefined;
  const parts = flags === undefined ? strings : strings.slice(0, -1);
  const [next] = parts;
  // `'g, i'` and `'/gi'` are faulty flags.
  if (!next || /^[\s,/|dgimsuvy]*$/.test(next.text)) return undefined;
  const isText = ts.isStringLiteralLike(first) || isBinary(first, ts.SyntaxKind.PlusToken);
  if (!isText || !tryParse(pattern.text + parts.map(({ text }) => text).join(''), flags ?? '')) return undefined;
  // A node's `pos` is just after the token before it.
  const edits = parts.map(({ pos }) => replace({ file: script.file, start: pos - 1, end: pos }, ' +'));
  return {
    span: spanOf(next),
    message:
      'The comma before this string ends the pattern, so the string is taken as flags, and this throws a SyntaxError.',
    fixes: () => [fix('Join the strings', edits)],
  };
}
