import ts from 'typescript';
import { stringLiteral } from '../../languages/javascript/hosts';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { declaredScope, rootDeclaration } from '../../languages/javascript/scope/declarations';
import type { Script } from '../../languages/javascript/script';
import { isExpressionHole } from '../../languages/javascript/sites/folding';
import { isInside, isMemberAccess, lastName, methodCall, spanOf, unwrapped } from '../../languages/javascript/syntax';
import { leaves } from '../../languages/javascript/control/call-order';
import { conditionsAround } from '../../languages/javascript/control/conditions';
import { type FreeText, freeTextOf } from '../../languages/javascript/texts/free-text';
import { tokenize } from '../../regex/dialects/javascript/tokens';
import { excerpt } from '../../text/quoting';
import { covers, replace } from '../../text/span';
import { wordsOf } from '../../text/words';
import { ALREADY_A_PATTERN, SEARCH_WORD } from '../reports/pattern-words';
import { type Fix, fix, type Level } from '../rule';
import type { JavaScriptRule } from './javascript-rule';

const KEEPS_TEXT = /^(?:trim\w*|to\w*Case|toString|normalize)$/;
const ORIGINS: Partial<Record<FreeText['kind'], string>> = {
  request: 'a request',
  field: 'a field',
  address: "the page's address",
  property: "a component's property",
};
const ESCAPE_FUNCTIONS = ['escapeRegExp', 'escapeRegex', 'escapeRegexp', 'escapeStringRegexp', 'regexEscape'];

export const unescapedInput: JavaScriptRule = {
  id: 'unescaped-input',
  language: 'javascript',
  level: 'hint',
  hasWarnings: true,
  summary: 'Text from outside becomes part of a pattern without being escaped.',
  description:
    'Its special characters then act as syntax. Text from a request is a warning. What someone types into a field, ' +
    "the page's address, and a component's property that is named like a search are information. Any other parameter " +
    'is a hint. A parameter or property is left alone where its name or its type says that it is no plain text, and any value where a ' +
    'call on the way may have escaped it.',
  examples: {
    wrong: [
      'const find = (text, word) => text.search(new RegExp(`\\\\b${word}\\\\b`));',
      "app.get('/users', (req, res) => res.json(find(new RegExp(req.query.name, 'i'))));",
    ],
    right: ['const find = (text, word) => text.search(new RegExp(`\\\\b${RegExp.escape(word)}\\\\b`));'],
  },
  checkText(site) {
    const { pattern, script } = site;
    const tokens = pattern.holes.length > 0 ? tokenize(pattern.text, false) : [];
    return pattern.segments.flatMap(({ piece, start }) => {
      if (!isExpressionHole(piece) || piece.expression.end !== piece.written.end) return [];
      const token = tokens.find((each) => covers(each, start));
      const source = token?.kind === 'character' ? sourceOf(piece.expression, site) : undefined;
      if (!token || !source) return [];
      const effect = token.inClass
        ? '"a-z" is a range, and "z-a" throws a SyntaxError'
        : '"a.b" also finds "axb", and "(" throws a SyntaxError';
      return {
        span: piece.written,
        level: source.level,
        message: `${source.subject} goes into the pattern unescaped, so ${effect}.${
          source.level === 'warning' ? ' Anyone can send a pattern that keeps the server busy.' : ''
        }`,
        // In a class, a hyphen needs escaping too, and these fixes leave it.
        fixes: () =>
          token.inClass || piece.via.length > 0 || holdsSyntax(piece.expression, script)
            ? []
            : escapingFixes(piece.expression, site),
      };
    });
  },
};

function sourceOf(expression: ts.Expression, site: JavaScriptSite): { subject: string; level: Level } | undefined {
  const free = freeTextOf(expression, site.script);
  const origin = free && ORIGINS[free.kind];
  if (free && origin) {
    const words = [...free.path.names, ...free.path.keys].flatMap(wordsOf);
    if (free.kind === 'property' && words.some((word) => ALREADY_A_PATTERN.test(word))) return undefined;
    const isDoubtful =
      isChecked(expression, site.script) || (free.kind === 'property' && !words.some((word) => SEARCH_WORD.test(word)));
    return {
      subject: `${excerpt(expression.getText())} comes from ${free.part ? `the request's ${free.part}` : origin} and`,
      level: isDoubtful ? 'hint' : free.kind === 'request' ? 'warning' : 'information',
    };
  }
  const parameter = parameterBehind(expression, site.script);
  const isRegex = (name: string): boolean =>
    [...conditionsAround(expression, leaves)].some(
      ([condition, isTrue]) => isTrue && condition.getText() === `${name} instanceof RegExp`,
    );
  return parameter && !isRegex(parameter.text) ? { subject: excerpt(parameter.text), level: 'hint' } : undefined;
}

/** A condition on the way has looked at its characters, as `if (!/^\w+$/.test(name)) return` does. */
function isChecked(expression: ts.Expression, { scopes }: Script): boolean {
  const code = expression.getText();
  if (!scopes.mentionsAny('test', 'includes', 'has', 'isNaN')) return false;
  return [...conditionsAround(expression, leaves)].some(
    ([condition, isTrue]) =>
      ts.isCallExpression(condition) &&
      condition.end <= expression.pos &&
      condition.arguments[0]?.getText() === code &&
      (isTrue ? /^(?:test|includes|has)$/ : /^(?:test|isNaN)$/).test(lastName(condition.expression) ?? ''),
  );
}

/** `words.join('|')` has syntax of the author's own, which escaping the whole would spoil. */
function holdsSyntax(expression: ts.Expression, { scopes }: Script): boolean {
  const value = ts.isIdentifier(expression) ? scopes.constantValueOf(expression) : undefined;
  const isAssigned = ts.isIdentifier(expression) && (scopes.variableOf(expression)?.writes.length ?? 0) > 0;
  return (
    isAssigned || /\.join\(|['"`][^'"`]*[\\^$*+?|()[]/.test((value ?? expression).getText().replace(/\.get\(.*/, ''))
  );
}

/** The parameter whose text an expression has: `query`, `query.trim()`, or a constant that holds either. */
function parameterBehind(expression: ts.Expression, script: Script, depth = 0): ts.Identifier | undefined {
  const node = unwrapped(expression);
  const callee = ts.isCallExpression(node) ? methodCall(node) : undefined;
  if (callee) return KEEPS_TEXT.test(callee.method) ? parameterBehind(callee.object, script, depth) : undefined;
  if (!ts.isIdentifier(node) || depth > 3 || wordsOf(node.text).some((word) => ALREADY_A_PATTERN.test(word)))
    return undefined;
  const value = script.scopes.constantValueOf(node);
  if (value) return parameterBehind(value, script, depth + 1);
  const variable = script.scopes.variableOf(node);
  const [declaration] = variable?.declarations ?? [];
  const root = declaration && rootDeclaration(declaration);
  if (!root || !ts.isParameter(root) || variable?.writes.length !== 0) return undefined;
  return root !== declaration || !root.type || /^string\b/.test(root.type.getText()) ? node : undefined;
}

function escapingFixes(expression: ts.Expression, site: JavaScriptSite): (Fix | undefined)[] {
  const { script, quotes } = site;
  // `new RegExp(undefined)` matches every text, which is what a search with no query relies on.
  const mayBeMissing =
    site.pattern.segments.length === 1 &&
    !ts.isTemplateSpan(expression.parent) &&
    (ts.isIdentifier(expression) || isMemberAccess(expression) || ts.isOptionalChain(expression)) &&
    freeTextOf(expression, script)?.kind !== 'field';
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
    wrapped('Escape it with RegExp.escape() (needs ES2025)', `RegExp.escape(${code})`),
  ];
}
