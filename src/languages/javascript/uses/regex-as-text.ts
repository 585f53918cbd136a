// Uses of a regex that depend on how it is spelled.
import ts from 'typescript';
import { callOf, isBinary, isMemberAccess, lastName, memberKey, unwrapped } from '../syntax';
import { elementsOf } from '../flow/destructuring';
import type { RegexUsage } from './regex-uses';
import { isPrinted } from '../flow/whole-values';

const TEXT_MEMBERS = new Set(['source', 'toString', 'toLocaleString']);
const FLAG_MEMBERS = new Set(['flags', 'unicode']);
const { SyntaxKind } = ts;

/** A place that copies the regex, reads its source or turns it into a string. */
export function useAsText({ copies, properties, escapes, stops }: RegexUsage): ts.Node | undefined {
  return (
    copies[0] ??
    properties.find(({ key }) => TEXT_MEMBERS.has(key))?.access ??
    escapes.find((node) => takesMember(node, TEXT_MEMBERS) || isConverted(node)) ??
    stops.find(isComparedWithText)
  );
}

/** Whether the code turns the whole regex into a string, which shows its flags. */
export function isShownWithFlags({ properties, escapes, stops }: RegexUsage): boolean {
  return (
    properties.some(({ key }) => key !== 'source' && TEXT_MEMBERS.has(key)) ||
    escapes.some(isConverted) ||
    stops.some(isComparedWithText)
  );
}

export function readsFlags({ properties, escapes }: RegexUsage): boolean {
  return properties.some(({ key }) => FLAG_MEMBERS.has(key)) || escapes.some((node) => takesMember(node, FLAG_MEMBERS));
}

function takesMember(node: ts.Node, members: ReadonlySet<string>): boolean {
  const isObjectPattern =
    ts.isObjectBindingPattern(node) || (ts.isObjectLiteralExpression(node) && isAssignedPattern(node));
  return isObjectPattern && elementsOf(node).some(({ key }) => members.has(key ?? ''));
}

function isAssignedPattern(node: ts.Node): boolean {
  return isBinary(node.parent, SyntaxKind.EqualsToken) && node.parent.left === node;
}

/** The node is the regex, or an array that holds it. */
function isConverted(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isTemplateSpan(parent) || isBinary(parent, SyntaxKind.PlusToken, SyntaxKind.PlusEqualsToken)) return true;
  if (ts.isComputedPropertyName(parent)) return true;
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === node) return true;
  if (isMemberAccess(parent)) {
    const [callback] = callOf(parent)?.arguments ?? [];
    return /^(?:join|toString)$/.test(memberKey(parent) ?? '') || (!!callback && lastName(callback) === 'String');
  }
  if (!ts.isCallOrNewExpression(parent)) return false;
  return isPrinted(node) || /^(?:String|\w*Error|inspect)$/.test(lastName(parent.expression) ?? '');
}

function isComparedWithText({ parent }: ts.Node): boolean {
  return (
    isBinary(parent, SyntaxKind.EqualsEqualsToken, SyntaxKind.ExclamationEqualsToken) &&
    [parent.left, parent.right].some((side) => ts.isStringLiteralLike(unwrapped(side)))
  );
}

/** The words in the name of a function that makes one regex of several. */
const JOINS =
  /^(?:concat|either|join|union|combine|compose|merge|sequence|optional|lookahead|lookbehind|anyOf|oneOf)(?![a-z])/;

/** A call that is not followed, and looks as if it made a larger regex of this one. */
export function joiningCall({ escapes, stops }: RegexUsage): ts.Node | undefined {
  return stops.find(
    (node) =>
      escapes.includes(node) && ts.isCallExpression(node.parent) && JOINS.test(lastName(node.parent.expression) ?? ''),
  );
}
