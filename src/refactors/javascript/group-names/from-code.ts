// The name that the code already gives to what a group captures.
import ts from 'typescript';
import { functionName, nameGivenTo } from '../../../languages/javascript/given-names';
import type { Script } from '../../../languages/javascript/script';
import {
  callOf,
  enclosingFunction,
  isBinary,
  isMemberAccess,
  isTransparent,
  isWritten,
  keyText,
  lastName,
  memberKey,
  methodCall,
  unwrapped,
} from '../../../languages/javascript/syntax';
import { type BindingTarget, elementsOf, isPattern } from '../../../languages/javascript/flow/destructuring';
import { possibleCallees } from '../../../languages/javascript/flow/functions';
import { type GroupReads, groupReadsOf, type NumberedRead } from '../../../languages/javascript/groups/group-reads';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import type { Valid } from '../../../site/regex-site';
import type { CodeEvidence, CodeName } from '../../group-names/candidates';
import { MEANINGLESS, VAGUE } from '../../group-names/code-words';
import { asGroupName, joined, singular } from '../../group-names/words';
import { qualifierOf, subjectOf, topicOf } from './from-regex-name';

const { SyntaxKind } = ts;
const CONVERSIONS =
  /^(?:Number|String|BigInt|parseInt|parseFloat|(?:to|parse|decode|unescape|normalize|escape|trim|strip|clean)(?:[A-Z]\w*)?)$/;
const TIDYING_METHODS = /^(?:trim\w*|to\w*Case|replace|replaceAll|normalize|slice|substring|padStart|padEnd)$/;
const DATE_PARAMETERS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond'];
/** Of functions that no file declares. */
const KNOWN_PARAMETERS = new Map([
  ['Date', DATE_PARAMETERS],
  ['UTC', DATE_PARAMETERS],
  ['setFullYear', DATE_PARAMETERS],
  ['setUTCFullYear', DATE_PARAMETERS],
  ['setHours', DATE_PARAMETERS.slice(3)],
  ['setUTCHours', DATE_PARAMETERS.slice(3)],
  ['RegExp', ['source', 'flags']],
  ['set', ['key', 'value']],
  ['setAttribute', ['name', 'value']],
]);

export function codeEvidenceOf(site: Valid<JavaScriptSite>): CodeEvidence {
  const { regex } = site;
  const uses = site.views.map((view) => ({
    script: view.script,
    reads: groupReadsOf(view, regex, view.possibleUsage),
  }));
  return {
    regex,
    qualifier: qualifierOf(site),
    topic: topicOf(site),
    subject: subjectOf(site),
    namesOf: (number) => uses.flatMap(({ reads, script }) => namesFromCode(number, reads, script)),
    isRead: (number) => uses.some(({ reads }) => reads.numbered.some(({ group }) => group === number)),
  };
}

function namesFromCode(group: number, { numbered, arrays }: GroupReads, script: Script): CodeName[] {
  const reads = numbered
    .filter((read) => read.group === group && (read.isCertain || followsDirectly(read, script)))
    .map(({ node }) => node);
  const targets = arrays.flatMap(({ pattern, firstGroup }) =>
    elementsOf(pattern).flatMap(({ key, target }) => (firstGroup + Number(key) === group ? target : [])),
  );
  return [
    ...targets.flatMap((target) => namesOfTarget(target, script)),
    ...reads.flatMap((node) =>
      ts.isExpression(node) ? namesAround(node, script, true) : namesOfTarget(node.name, script),
    ),
  ];
}

/** A lexer reuses one variable for the matches of many regexes. A read belongs to the assignment just above it. */
function followsDirectly({ node, call }: NumberedRead, { scopes }: Script): boolean {
  const declaration = ts.isBindingElement(node) ? node.parent.parent : undefined;
  const source = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  const match = ts.isElementAccessExpression(node) ? node.expression : source;
  const object = match && unwrapped(match);
  const variable = object && ts.isIdentifier(object) ? scopes.variableOf(object) : undefined;
  if (!variable) return true;
  const { end } = call.call;
  return (
    end <= node.pos && ![...variable.writes, ...variable.declarations].some(({ pos }) => end < pos && pos < node.pos)
  );
}

function named(text: string | undefined, isOwn: boolean): CodeName[] {
  const name = asGroupName(text?.replace(/(?<=\w{3})_?match$/i, ''));
  return name === undefined || MEANINGLESS.test(name) ? [] : [{ name, isOwn: isOwn && !VAGUE.test(name) }];
}

/** A variable's name, and then those of the places that it goes to, which may say more than a `p1` does. */
function namesOfTarget(target: BindingTarget, script: Script): CodeName[] {
  if (isPattern(target)) return [];
  const variable = ts.isIdentifier(target) ? script.scopes.variableOf(target) : undefined;
  const uses = variable?.writes.length === 0 ? variable.reads : [];
  return [...named(lastName(target), true), ...uses.flatMap((use) => namesAround(use, script, false))];
}

/** Looks past conversions and defaults: `const port = Number(m[2] ?? 80)`. */
function namesAround(node: ts.Expression, script: Script, followsVariable: boolean): CodeName[] {
  const { parent } = node;
  const further = (outer: ts.Expression): CodeName[] => namesAround(outer, script, followsVariable);
  if (isMemberAccess(parent) && parent.expression === node) {
    const call = TIDYING_METHODS.test(memberKey(parent) ?? '') && callOf(parent);
    return call ? further(call) : [];
  }
  if (ts.isCallOrNewExpression(parent)) {
    const isConverted = parent.arguments?.[0] === node && CONVERSIONS.test(lastName(parent.expression) ?? '');
    return [...(isConverted ? further(parent) : []), ...namesOfArgument(node, parent, script)];
  }
  if (keepsMeaning(parent, node)) return further(parent as ts.Expression);
  if (ts.isVariableDeclaration(parent) && followsVariable) return namesOfTarget(parent.name, script);
  if (ts.isElementAccessExpression(parent)) return isWritten(parent) ? named('key', false) : [];
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return namesOfResult(node);
  if (ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText())) {
    const other = lastName(parent.left === node ? parent.right : parent.left) ?? '';
    // A constant is one value of the group, and not what the group is.
    return /^[A-Z]/.test(other) ? [] : named(other, false);
  }
  const isStoredByKey =
    isBinary(parent, SyntaxKind.EqualsToken) && parent.right === node && ts.isElementAccessExpression(parent.left);
  const given = nameGivenTo(node);
  return given === undefined && isStoredByKey ? named('value', false) : named(given, true);
}

function namesOfArgument(node: ts.Expression, call: ts.CallExpression | ts.NewExpression, script: Script): CodeName[] {
  const position = call.arguments?.indexOf(node) ?? -1;
  const callee = lastName(call.expression) ?? '';
  const [fn, another] = possibleCallees(call.expression, script);
  const parameter = another ? undefined : fn?.parameters.filter(({ name }) => keyText(name) !== 'this')[position];
  const declared = parameter?.dotDotDotToken ? undefined : keyText(parameter?.name);
  const isAlone = call.arguments?.length === 1;
  const list = ts.isCallExpression(call) && /^(?:push|add)$/.test(callee) ? methodCall(call)?.object : undefined;
  const items = joined(((list && lastName(list)) ?? '').replace(/^all(?=[A-Z])/, ''));
  return [
    ...named(declared, !/^(?:value|name|content|source)$/.test(declared ?? '')),
    ...(isAlone || fn ? [] : named(KNOWN_PARAMETERS.get(callee)?.[position], callee !== 'set')),
    ...(isAlone && singular(items) !== items ? named(singular(items), true) : []),
    ...(isAlone ? named(objectOf(/^(?:set|parse|resolve|load|add)(?!Int$|Float$)([A-Z]\w+)$/, callee), false) : []),
  ];
}

/** `function getUserId(url) { return m[1]; }` */
function namesOfResult(node: ts.Node): CodeName[] {
  const fn = enclosingFunction(node);
  const name = (fn && functionName(fn)) ?? '';
  return named(
    objectOf(/^_?(?:get|extract|parse|find|read|detect)([A-Z]\w*?)(?:(?:From|Of|In|For|By)(?:[A-Z]\w*)?)?$/, name),
    true,
  );
}

/** What a function's name says that it acts on. */
function objectOf(verbAndObject: RegExp, name: string): string | undefined {
  const object = verbAndObject.exec(name)?.[1];
  return object && joined(object);
}

function keepsMeaning(parent: ts.Node, node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.PlusToken;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (isBinary(parent, SyntaxKind.AmpersandAmpersandToken)) return parent.right === node;
  // The month of a `Date` counts from 0.
  if (isBinary(parent, SyntaxKind.MinusToken)) return parent.left === node && parent.right.getText() === '1';
  return isTransparent(parent) || isBinary(parent, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken);
}
