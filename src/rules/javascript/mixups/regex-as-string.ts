// `startsWith(/a/)`, `text === /a/` and `${regex}` in a pattern: a regex where only a string works.
import ts from 'typescript';
import type { JavaScriptFile } from '../../../languages/javascript/javascript-file';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { callsOfMethods, type MethodCall } from '../../../languages/javascript/method-calls';
import { isExpressionHole } from '../../../languages/javascript/sites/folding';
import { needsSemicolonBefore } from '../../../languages/javascript/statement-starts';
import {
  isBinary,
  isMemberAccess,
  lastName,
  methodCall,
  spanOf,
  unwrapped,
} from '../../../languages/javascript/syntax';
import { siteOfValue } from '../../../languages/javascript/replacing/replace-calls';
import { stringEvidence } from '../../../languages/javascript/texts/string-evidence';
import { regexLiteral } from '../../../regex/dialects/javascript/literal';
import { tryParse } from '../../../regex/parse';
import type { Regex } from '../../../regex/regex';
import { matchingExamples } from '../../../regex/examples/sample-text';
import { missedExample } from '../../../regex/inspections/pattern-likeness';
import { accepts } from '../../../regex/matcher/match';
import { excerpt, quote } from '../../../text/quoting';
import { applyEdits, insert, insertAfter, replace } from '../../../text/span';
import { type Fix, fix, type Report } from '../../rule';

const { SyntaxKind } = ts;
const EQUALITY = [
  SyntaxKind.EqualsEqualsToken,
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
];

export function regexesAsStrings(file: JavaScriptFile): Report[] {
  if (file.sites.length === 0) return [];
  const calls = callsOfMethods(['startsWith', 'endsWith', 'includes', 'indexOf', 'lastIndexOf'], file.script);
  return [...calls.map((call) => inStringMethod(call, file)), ...file.sites.map(inComparison)].filter(
    (report) => report !== undefined,
  );
}

function exampleOf({ regex, isComplete }: JavaScriptSite): string {
  const example = regex && isComplete ? matchingExamples(regex, 3).find(Boolean) : undefined;
  return example === undefined ? 'a text that matches' : quote(example);
}

function inStringMethod(found: MethodCall, file: JavaScriptFile): Report | undefined {
  const { call, method } = found;
  const [argument] = call.arguments;
  const site = argument && siteOfValue(argument, file);
  if (!argument || !site || isExpectedToThrow(call)) return undefined;
  const evidence = stringEvidence(found, file.script);
  // An array of regexes can hold one that has a name, but never one that is made on the spot.
  const mayBeArray = !method.endsWith('With') && site.node !== unwrapped(argument) && evidence === 'unknown';
  if (evidence === 'against' || mayBeArray) return undefined;
  return {
    span: spanOf(argument),
    site,
    message: /indexOf/i.test(method)
      ? `${method}() does not run a regex: it looks for the regex's own text with its slashes, and gives -1 for ${exampleOf(site)}.`
      : `${method}() of a string takes no regex: it throws a TypeError, even for ${exampleOf(site)}.`,
    fixes: () => [runFix(found, argument, site)],
  };
}

/** A polyfill's check of the engine, or a test of that very error. */
function isExpectedToThrow(call: ts.CallExpression): boolean {
  const statement = ts.findAncestor(call, (outer) => ts.isStatement(outer) || ts.isFunctionLike(outer));
  const holder =
    statement && ts.isBlock(statement.parent) && statement.parent.statements.length === 1
      ? statement.parent.parent
      : statement;
  const user = holder?.parent;
  return !!user && ts.isCallExpression(user) && /^(?:expect|throws|fails)$/.test(lastName(user.expression) ?? '');
}

function runFix(
  { call, object, method, name }: MethodCall,
  argument: ts.Expression,
  site: JavaScriptSite,
): Fix | undefined {
  const { regex } = site;
  if (call.arguments.length > 1 || !regex || regex.flags.sticky) return undefined;
  if (method === 'indexOf') return fix('Use search()', [replace(spanOf(name), 'search')]);
  if (method === 'lastIndexOf' || ts.isOptionalChain(call) || !site.isComplete) return undefined;
  const flags = regex.flags.text.replace('g', '');
  const isSame = method === 'includes' && flags === regex.flags.text;
  if (!isSame && (site.node !== argument || regex.flags.multiline)) return undefined;
  const body = regex.pattern.alternatives.length > 1 ? `(?:${regex.source})` : regex.source;
  const source =
    method === 'startsWith'
      ? body.replace(/^\^?/, '^')
      : method === 'endsWith' && !/[^\\]\$$/.test(body)
        ? `${body}$`
        : body;
  const code = isSame ? argument.getText() : regexLiteral(source, flags);
  return testFix(call, `${code}.test(${object.getText()})`);
}

function testFix(node: ts.Node, code: string): Fix | undefined {
  const semicolon = /^[/(]/.test(code) && needsSemicolonBefore(node) ? ';' : '';
  return fix('Use test()', [replace(spanOf(node), semicolon + code)]);
}

/** `String(x) == /a/` compares the regex's text on purpose. */
function isSubject(side: ts.Expression): boolean {
  const method = ts.isCallExpression(side) ? methodCall(side)?.method : undefined;
  return method === undefined ? ts.isIdentifier(side) || isMemberAccess(side) : method !== 'toString';
}

function inComparison(site: JavaScriptSite): Report | undefined {
  const { node } = site;
  if (!node || !site.isLiteral) return undefined;
  const { parent } = node;
  const isCompared = isBinary(parent, ...EQUALITY) && [parent.left, parent.right].some(isSubject);
  if (!isCompared && !ts.isCaseClause(parent)) return undefined;
  return {
    span: site.span,
    site,
    message: `A comparison does not run a regex, so ${exampleOf(site)} is not equal to it. Use test().`,
    fixes: () => {
      if (!ts.isBinaryExpression(parent)) return [];
      const other = parent.left === node ? parent.right : parent.left;
      const not = parent.operatorToken.getText().startsWith('!') ? '!' : '';
      return [testFix(parent, `${not}${node.getText()}.test(${other.getText()})`)];
    },
  };
}

/** `new RegExp(/a/ + /b/)`. With no string among them, the operands are one hole. */
function sumOfRegexes({ pattern }: JavaScriptSite, file: JavaScriptFile): Report[] {
  const [{ piece } = {}, another] = pattern.segments;
  if (!piece || another || !isExpressionHole(piece)) return [];
  const operands: ts.Expression[] = [];
  let left = piece.expression;
  for (; isBinary(left, SyntaxKind.PlusToken); left = left.left) operands.unshift(left.right);
  const regexes = operands.length > 0 ? [left, ...operands].filter((each) => siteOfValue(each, file)) : [];
  return regexes.slice(0, 1).map((first) => ({
    span: spanOf(first),
    message: `${excerpt(first.getText())} is a regex, and + joins it with its slashes, which the text then has to hold. Use its source.`,
    fixes: () => [
      regexes.every(
        (each) =>
          siteOfValue(each, file)?.flags === '' && siteOfValue(each, file)?.regex?.pattern.alternatives.length === 1,
      )
        ? fix(
            'Use its source',
            regexes.map((each) => insertAfter(spanOf(each), '.source')),
          )
        : undefined,
    ],
  }));
}

/** The `regex` of `regex.toString()` and `String(regex)`. */
export function withoutConversion(expression: ts.Expression): ts.Expression {
  if (!ts.isCallExpression(expression)) return expression;
  const callee = methodCall(expression);
  if (callee?.method === 'toString') return callee.object;
  return (lastName(expression.expression) === 'String' ? expression.arguments[0] : undefined) ?? expression;
}

function isOneAtom({ pattern }: Regex): boolean {
  const [element, another] = pattern.alternatives[0]?.elements ?? [];
  return !!element && !another && element.type !== 'Quantifier' && element.type !== 'Assertion';
}

/** A regex that is joined into a pattern brings its slashes and flags. */
export function regexesInPattern(site: JavaScriptSite, file: JavaScriptFile): Report[] {
  const { pattern } = site;
  if (pattern.holes.length === 0) return [];
  const parts = pattern.segments.flatMap((segment) => {
    const { piece } = segment;
    if (!isExpressionHole(piece) || piece.expression.end !== piece.written.end) return [];
    const expression = withoutConversion(piece.expression);
    const part = siteOfValue(expression, file);
    // In `var regex = new RegExp(regex)`, the argument is not yet that regex.
    const regex = part === site ? undefined : part?.regex;
    return regex ? { segment, expression, outer: piece.expression, regex } : [];
  });
  const [first] = parts;
  if (!first) return sumOfRegexes(site, file);
  const joined = (textOf: (regex: Regex) => string): Regex | undefined =>
    tryParse(
      applyEdits(
        pattern.text,
        parts.map(({ segment, regex }) => replace(segment, textOf(regex))),
      ),
      site.certainFlags,
    );
  const [meant, actual] = [
    joined(({ source }) => `(?:${source})`),
    joined(({ source, flags }) => `/${source}/${flags.text}`),
  ];
  // Among other groups, a part's `\1` may be another one.
  const isRenumbered = parts.some(
    ({ regex }) =>
      regex.groups.length !== meant?.groups.length &&
      regex.nodes.some((node) => node.type === 'Backreference' && typeof node.ref === 'number'),
  );
  const input =
    meant && actual && !isRenumbered && parts.length === pattern.holes.length
      ? missedExample(meant, (text) => accepts(actual, text) === false)
      : undefined;
  const name = excerpt(first.expression.getText());
  const fixes = (): (Fix | undefined)[] => {
    const grouping = site.pattern.toFileEdits(
      parts.flatMap(({ segment, regex }) =>
        regex.pattern.alternatives.length > 1 || (/^[*+?{]/.test(pattern.text.slice(segment.end)) && !isOneAtom(regex))
          ? [insert(segment.start, '(?:'), insert(segment.end, ')')]
          : [],
      ),
    );
    const sources = parts.map(({ expression, outer }) =>
      expression === outer
        ? insertAfter(spanOf(expression), '.source')
        : replace(spanOf(outer), `${expression.getText()}.source`),
    );
    const keepsFlags = parts.every(({ regex }) =>
      regex.flags.text.split('').every((flag) => 'gd'.includes(flag) || site.certainFlags.includes(flag)),
    );
    const isPlain = parts.every(({ expression }) => expression === unwrapped(expression));
    return [
      meant && grouping && keepsFlags && isPlain && !isRenumbered && matchingExamples(meant, 1).length > 0
        ? fix('Use its source', [...sources, ...grouping])
        : undefined,
    ];
  };
  return [
    {
      span: spanOf(first.expression),
      message: `${name} is a regex, and goes into the pattern with its slashes${input === undefined ? ', which the text then has to hold' : `, so ${quote(input)} does not match`}. Use its source.`,
      fixes,
    },
  ];
}
