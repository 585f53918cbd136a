// Whether a value that goes into a replacement can hold a dollar sign that nobody meant as syntax.
import ts from 'typescript';
import { wordsOf } from '../../../text/words';
import type { Script } from '../script';
import { callOf, isBinary, isMemberAccess, lastName, methodCall, unwrapped } from '../syntax';
import { type FreeText, freeTextOf } from './free-text';
import { type EnteredCalls, possibleValues } from '../flow/possible-values';

/** `free`: it evidently comes from a file, JSON, a request or a field. */
export type DollarRisk = { readonly kind: 'none' | 'unknown' } | { readonly kind: 'free'; readonly origin: string };

const NONE: DollarRisk = { kind: 'none' };
const UNKNOWN: DollarRisk = { kind: 'unknown' };
const MAX_DEPTH = 5;
const MAX_VISITS = 300;
const MAX_VALUES = 30;
const { SyntaxKind } = ts;

const NAMES_REPLACER =
  /^(?:callback|cb|fn|func|function|handler|replace\w*|repl|rep|substitut\w+|subst|\w+(?:izer|iser|aper|oder|erter|ormer|atter))$/;
const GIVES_NO_DOLLAR =
  /^(?:Number|Boolean|parse(?:Int|Float)|encodeURIComponent|btoa|to(?:Fixed|Precision|ISOString)|get(?:UTC)?(?:FullYear|Month|Date|Day|Hours|Minutes|Seconds|Milliseconds|Time)|now|indexOf|digest|randomUUID|bind)$/;
/** Methods that give their object's text, or a part of it. */
const KEEPS_TEXT = /^(?:trim\w*|to\w*Case|toString|normalize|slice|substr\w*|repeat|pad(?:Start|End)|replace(?:All)?)$/;
/** Escaping for HTML leaves a dollar sign, and even puts an `&` after it. */
const PASSES_TEXT = /^(?:String|_?escape(?:Html|HTML|Xml|XML)?|htmlEscape|decodeURI(?:Component)?)$/;
/** An argument that gives text with no dollar sign, or that shows that the author knows of them. */
const IS_ENCODING_OR_SYNTAX = /^(?:base64(?:url)?|hex)$|\$[$&]/;
const ORIGINS: Readonly<Partial<Record<FreeText['kind'], string>>> = {
  request: "a request's text",
  field: 'what a user types',
  file: "a file's text",
};
const ARITHMETIC = [SyntaxKind.MinusToken, SyntaxKind.AsteriskToken, SyntaxKind.SlashToken, SyntaxKind.PercentToken];

/** `isText` says that the value is joined to a string, so that it is neither a callback nor a whole replacement. */
export function dollarRisk(
  expression: ts.Expression,
  script: Script,
  { isText, hasGroups }: { readonly isText: boolean; readonly hasGroups: boolean },
): DollarRisk {
  let visits = 0;
  const entered: EnteredCalls = new Map();
  const worst = (nodes: readonly ts.Expression[], depth: number, inText: boolean): DollarRisk =>
    gravest(nodes.map((node) => ofExpression(node, depth + 1, inText)));
  const ofExpression = (node: ts.Expression, depth: number, inText: boolean): DollarRisk => {
    if (depth > MAX_DEPTH || ++visits > MAX_VISITS) return inText ? UNKNOWN : NONE;
    if (!inText && mayBeReplacer(node, script) && !freeTextOf(node, script)) return NONE;
    const name = unwrapped(node);
    const writes = ts.isIdentifier(name) ? script.scopes.variableOf(name)?.writes : undefined;
    if (writes && writes.length > MAX_VALUES) return UNKNOWN;
    const values = possibleValues(node, script, entered).slice(0, MAX_VALUES);
    const texts = values.filter(ts.isStringLiteralLike);
    if (!inText && values.some(ts.isFunctionLike)) return NONE;
    if (hasGroups && texts.some(({ text }) => /\$[\d<]/.test(text))) return NONE;
    // A parameter that gets only fixed texts in this file is still there to take any.
    const declaration = declarationOf(unwrapped(node), script);
    const takesText = texts.length > 0 && declaration && ts.isParameter(declaration) && !saysNoText(node, script);
    return gravest([...values.map((value) => ofValue(value, depth, inText)), takesText ? UNKNOWN : NONE]);
  };
  const ofValue = (node: ts.Expression, depth: number, inText: boolean): DollarRisk => {
    if (ts.isAwaitExpression(node)) return worst([node.expression], depth, inText);
    if (ts.isTemplateExpression(node))
      return worst(
        node.templateSpans.map((span) => span.expression),
        depth,
        true,
      );
    if (isBinary(node, SyntaxKind.PlusToken)) return worst([node.left, node.right], depth, true);
    if (isBinary(node, ...ARITHMETIC)) return NONE;
    if (ts.isCallExpression(node)) return ofCall(node, depth, inText);
    if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return inText ? UNKNOWN : NONE;
    if (!ts.isIdentifier(node) && !isMemberAccess(node)) return NONE;
    const risk = riskOfUnknown(node, script);
    return risk.kind === 'unknown' && (saysNoText(node, script) || (!inText && mayBeReplacer(node, script)))
      ? NONE
      : risk;
  };
  const ofCall = (call: ts.CallExpression, depth: number, inText: boolean): DollarRisk => {
    const name = lastName(call.expression) ?? '';
    const object = methodCall(call)?.object;
    const [first] = call.arguments;
    if (GIVES_NO_DOLLAR.test(name) || (object && lastName(object) === 'Math') || /dollar|replace(?:ment|r)/i.test(name))
      return NONE;
    if (call.arguments.some((each) => ts.isStringLiteralLike(each) && IS_ENCODING_OR_SYNTAX.test(each.text)))
      return NONE;
    if (first && name === 'stringify' && object && lastName(object) === 'JSON') {
      const risk = worst([first], depth, true);
      return risk.kind === 'unknown' ? { kind: 'free', origin: 'JSON' } : risk;
    }
    if (/^renderTo(?:String|StaticMarkup)$/.test(name)) return { kind: 'free', origin: 'a rendered page' };
    if (name === 'text' && !first && ts.isAwaitExpression(call.parent))
      return { kind: 'free', origin: 'a fetched text' };
    if (object && KEEPS_TEXT.test(name))
      return name.startsWith('replace') && searchesForDollar(call) ? NONE : worst([object], depth, true);
    if (first && PASSES_TEXT.test(name)) return worst([first], depth, true);
    const risk = riskOfUnknown(call, script);
    // A call may make a callback, which is likely where there are groups to hand it.
    const mayMakeCallback = !inText && (name === '' || hasGroups || mayBeReplacer(call.expression, script, true));
    return risk.kind === 'unknown' && mayMakeCallback ? NONE : risk;
  };
  return ofExpression(expression, 0, isText);
}

function gravest(risks: readonly DollarRisk[]): DollarRisk {
  return risks.find(({ kind }) => kind === 'free') ?? risks.find(({ kind }) => kind === 'unknown') ?? NONE;
}

function searchesForDollar({ arguments: [search] }: ts.CallExpression): boolean {
  return /\\\$|\[[^\]]*\$|^['"`]\$['"`]$/.test(search?.getText() ?? '');
}

function declarationOf(node: ts.Expression, { scopes }: Script): ts.Node | undefined {
  return ts.isIdentifier(node) ? scopes.variableOf(node)?.declarations[0] : undefined;
}

function typeText(node: ts.Expression, script: Script): string | undefined {
  const declaration = declarationOf(node, script);
  return declaration && (ts.isParameter(declaration) || ts.isVariableDeclaration(declaration))
    ? declaration.type?.getText()
    : undefined;
}

/** A callback, or a string whose `$1` is meant. */
function mayBeReplacer(expression: ts.Expression, script: Script, isFactory = false): boolean {
  const node = unwrapped(expression);
  const words = wordsOf(lastName(node) ?? '');
  if (/^(?:text|content|html|value)$/.test(words.at(-1) ?? '') && words.length > 1 && words[0] === 'replace')
    return false;
  if (words.some((word) => NAMES_REPLACER.test(word))) return true;
  if (isFactory) return /^(?:make|create)$/.test(words[0] ?? '');
  if (/^(?:escape|unescape|encode|decode|convert|to|handle|on|format|parse)$/.test(words[0] ?? '') && words.length > 1)
    return true;
  if (!ts.isIdentifier(node))
    return ts.isPropertyAccessExpression(node) && isCalled(script.scopes.occurrencesOf(node.name.text));
  const variable = script.scopes.variableOf(node);
  const [declaration] = variable?.declarations ?? [];
  if (!variable || !declaration) return true;
  if (!ts.isParameter(declaration) && !ts.isVariableDeclaration(declaration) && !ts.isBindingElement(declaration))
    return true;
  return /=>|Function/.test(typeText(node, script) ?? '') || isCalled(variable.reads);
}

function isCalled(mentions: readonly ts.MemberName[]): boolean {
  return mentions.slice(0, MAX_VISITS).some((name) => {
    const { parent } = name;
    if (ts.isMethodDeclaration(parent)) return true;
    return callOf(ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name) !== undefined;
  });
}

/** A number or a constant. */
function saysNoText(node: ts.Expression, script: Script): boolean {
  const name = lastName(node) ?? '';
  return (
    /^(?:[A-Z][A-Z\d_]+|length)$/.test(name) || /^(?:number|boolean|bigint|['"])/.test(typeText(node, script) ?? '')
  );
}

function riskOfUnknown(node: ts.Expression, script: Script): DollarRisk {
  const free = freeTextOf(node, script);
  const origin = free ? ORIGINS[free.kind] : undefined;
  return origin === undefined ? UNKNOWN : { kind: 'free', origin };
}
