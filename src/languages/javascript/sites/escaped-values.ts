// Values that have been escaped for a pattern. Whatever they hold, they stand for literal text, and have no groups.
import ts from 'typescript';
import type { Script } from '../script';
import { lastName, methodCall, unwrapped } from '../syntax';
import { helperAt } from './helper-calls';

const ESCAPER =
  /^(?:(?:escape|quote)(?:String|Str)?(?:For)?_?Reg(?:ular)?_?Ex(?:p(?:ression)?)?(?:Char(?:acter)?s|String)?|regexp?_?(?:escape|quote)|quotemeta)$/i;
/** What has to be escaped before a text can no longer open a group, repeat or offer a choice. */
const SYNTAX = ['(', '|', '*', '+', '?', '\\\\'];
const MAX_DEPTH = 8;

export function isEscaped(expression: ts.Expression, script: Script, depth = 0): boolean {
  const node = unwrapped(expression);
  const value = ts.isIdentifier(node) ? script.scopes.constantValueOf(node) : undefined;
  if (depth > MAX_DEPTH) return false;
  if (value) return isEscaped(value, script, depth + 1);
  if (!ts.isCallExpression(node)) return false;
  const [search, replacement] = node.arguments;
  if (!/^replace(?:All)?$/.test(methodCall(node)?.method ?? '')) return isEscaper(node.expression, script, depth + 1);
  const regex = search && (ts.isIdentifier(search) ? script.scopes.constantValueOf(search) : search);
  const members =
    regex && ts.isRegularExpressionLiteral(regex) ? /^\/\(?\[(?!\^)(.*)\]\)?\/\w*g/.exec(regex.text)?.[1] : '';
  return (
    SYNTAX.every((character) => members?.includes(character)) &&
    replacement !== undefined &&
    ts.isStringLiteralLike(replacement) &&
    /^\\\$[&1]$/.test(replacement.text)
  );
}

export function isEscaper(callee: ts.Expression, script: Script, depth = 0): boolean {
  if (callee.getText() === 'RegExp.escape' || ESCAPER.test(lastName(callee) ?? '')) return true;
  const helper = helperAt(callee, script);
  return helper !== undefined && isEscaped(helper.result, helper.script, depth + 1);
}
