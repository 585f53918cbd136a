import ts from 'typescript';
import { sourceOf } from '../../flow/texts/text';
import { stringLiteral } from '../../languages/javascript/notations';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { declaredScope } from '../../languages/javascript/scope/declarations';
import type { Script } from '../../languages/javascript/script';
import { isExpressionHole } from '../../languages/javascript/sites/folding';
import { isInside, isMemberAccess, spanOf } from '../../languages/javascript/syntax';
import { textCodeOf } from '../../languages/javascript/texts/text-code';
import { tokenize } from '../../regex/dialects/javascript/tokens';
import { covers, replace } from '../../text/span';
import { type Fix, fix } from '../rule';
import { reportOnInput, UNESCAPED_INPUT } from '../unescaped-input';
import type { JavaScriptRule } from './javascript-rule';

const ESCAPE_FUNCTIONS = ['escapeRegExp', 'escapeRegex', 'escapeRegexp', 'escapeStringRegexp', 'regexEscape'];

export const unescapedInput: JavaScriptRule = {
  ...UNESCAPED_INPUT,
  language: 'javascript',
  checkText(site) {
    const { pattern, script } = site;
    const tokens = pattern.holes.length > 0 ? tokenize(pattern.text, false) : [];
    return pattern.segments.flatMap(({ piece, start }) => {
      if (!isExpressionHole(piece) || piece.expression.end !== piece.written.end) return [];
      const token = tokens.find((each) => covers(each, start));
      if (token?.kind !== 'character') return [];
      const { expression, written: span, via } = piece;
      const isInClass = token.inClass;
      // In a class, a hyphen needs escaping too, and these fixes leave it.
      const fixes = (): (Fix | undefined)[] =>
        isInClass || via.length > 0 || holdsSyntax(expression, script) ? [] : escapingFixes(expression, site);
      const failure =
        !site.node && !site.stringArgument && site.isForAnotherEngine ? 'makes the query fail' : 'throws a SyntaxError';
      const hole = { expression, span, isInClass, fixes, failure };
      return reportOnInput(hole, site, textCodeOf(script)) ?? [];
    });
  },
};

/** `words.join('|')` has syntax of the author's own, which escaping the whole would spoil. */
function holdsSyntax(expression: ts.Expression, { scopes }: Script): boolean {
  const value = ts.isIdentifier(expression) ? scopes.constantValueOf(expression) : undefined;
  const isAssigned = ts.isIdentifier(expression) && (scopes.variableOf(expression)?.writes.length ?? 0) > 0;
  return (
    isAssigned || /\.join\(|['"`][^'"`]*[\\^$*+?|()[]/.test((value ?? expression).getText().replace(/\.get\(.*/, ''))
  );
}

export function escapingFixes(expression: ts.Expression, site: JavaScriptSite): (Fix | undefined)[] {
  const { script, quotes } = site;
  // `new RegExp(undefined)` matches every text, which is what a search with no query relies on.
  const mayBeMissing =
    site.pattern.segments.length === 1 &&
    !ts.isTemplateSpan(expression.parent) &&
    (ts.isIdentifier(expression) || isMemberAccess(expression) || ts.isOptionalChain(expression)) &&
    sourceOf(expression, textCodeOf(script))?.kind !== 'field';
  const code = expression.getText() + (mayBeMissing ? ` ?? ${stringLiteral('', quotes)}` : '');
  const wrapped = (title: string, text: string): Fix | undefined => fix(title, [replace(spanOf(expression), text)]);
  const isInScope = (name: ts.MemberName): boolean => {
    const scope = ts.isIdentifier(name) ? declaredScope(name) : undefined;
    return scope !== undefined && isInside(expression, scope);
  };
  const own = ESCAPE_FUNCTIONS.find((name) => script.scopes.occurrencesOf(name).some(isInScope));
  return [
    own === undefined
      ? wrapped(
          'Escape its special characters',
          `String(${code}).replace(/[$()*+.?[\\\\\\]^{|}]/g, ${stringLiteral('\\$&', quotes)})`,
        )
      : wrapped(`Escape it with ${own}()`, `${own}(${code})`),
    // It writes some spaces as `\u2003`, which PCRE2 refuses.
    site.isForAnotherEngine
      ? undefined
      : wrapped('Escape it with RegExp.escape() (needs ES2025)', `RegExp.escape(${code})`),
  ];
}
