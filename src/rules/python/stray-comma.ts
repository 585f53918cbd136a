// `re.compile('[a-f', '0-9]')`: a comma between strings that were meant to be joined.
import type { PythonSite } from '../../languages/python/python-site';
import { namesFlags } from '../../languages/python/sites/flag-values';
import { piecesOf } from '../../languages/python/sites/folding';
import type { Node } from '../../languages/python/syntax';
import { tryParse } from '../../regex/parse';
import { EmbeddedText } from '../../site/embedded-text';
import { replace } from '../../text/span';
import { fix, type Report } from '../rule';

/** Undefined where each string after the pattern may be an argument in its own right. */
export function strayCommaReport(site: PythonSite): Report | undefined {
  const { maker, module, pattern } = site;
  const { kind, arguments: given } = maker;
  if ((kind !== 'compile' && kind !== 'function') || given[0] !== maker.pattern) return undefined;
  const after = given.slice(1).filter(({ keyword, value }) => !keyword && !namesFlags(value, module.scopes));
  const end = after.findIndex(({ value }) => !isString(value));
  const [next] = after;
  if (!next || next !== given[1] || end === 0 || (kind === 'function' && site.regex)) return undefined;
  // A function's own arguments have to be left over: the text, and for `sub` the replacement.
  const needed = given.filter(({ parameter = '' }) => /^(?:repl|string)$/.test(parameter));
  const own = new Set(needed.map(({ parameter }) => parameter)).size - needed.filter(({ keyword }) => keyword).length;
  const parts = after.slice(0, Math.max(0, Math.min(end < 0 ? Infinity : end, after.length - own)));
  const texts = parts.map(({ value }) => new EmbeddedText(module, piecesOf(value, module), '').text);
  const isPattern = parts.length > 0 && tryParse(pattern.text + texts.join(''), site.flagKey) !== undefined;
  const span = site.spanOf(next);
  if (!isPattern || (kind === 'compile' && site.regex && /^[aiLmsxug]*$/.test(texts.join(''))))
    return kind === 'compile'
      ? { span, message: `Flags are numbers such as ${maker.engine}.IGNORECASE, so a string here raises a TypeError.` }
      : undefined;
  const edits = parts.flatMap((part, index) => {
    const before = (parts[index - 1] ?? maker.pattern).value;
    // Comments and parentheses may stand around the comma.
    const start =
      before.end +
      module.text
        .slice(before.end, part.start)
        .replace(/#.*/g, (comment) => ' '.repeat(comment.length))
        .indexOf(',');
    return replace(site.spanOf({ start, end: start + 1 }), isString(before) ? '' : ' +');
  });
  return {
    span,
    message: `The comma before this string ends the pattern${site.regex ? '' : ', which is then not valid'}, and makes the string another argument.`,
    fixes: () => [fix('Join the strings', edits)],
  };
}

function isString({ type }: Node): boolean {
  return type === 'string' || type === 'concatenated_string';
}
