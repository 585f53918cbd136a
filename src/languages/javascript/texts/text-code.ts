// JavaScript as the backward walk sees it.
import ts from 'typescript';
import { resolved } from '../../../flow/code';
import type { Guard } from '../../../flow/conditions';
import type { Constraint } from '../../../flow/texts/guards';
import { type Limits, limitsOfMatch } from '../../../flow/texts/matched';
import { remembered } from '../../../flow/remembered';
import type { TextCode } from '../../../flow/texts/text';
import { splitLiteral } from '../../../regex/dialects/javascript/literal';
import { tryParse } from '../../../regex/parse';
import type { Regex } from '../../../regex/regex';
import { guardsOf } from '../control/guards';
import type { Script } from '../script';
import { isBinary, isMemberAccess, keyText, lastName, memberKey, methodCall } from '../syntax';
import { originAt } from './origins';
import { ONE_TEXT_KEYS } from './requests';
import { sourceAt } from './sources';
import { stepsOf } from './steps';

const { SyntaxKind } = ts;
const ASSERTS = /^(?:(?:ctx\.)?assert|assert\.ok|invariant)$/;
const SYNTAX_CHARACTERS = Array.from('\\^$.*+?()[]{}|');

export const textCodeOf = remembered((script: Script): TextCode<ts.Node> => {
  const steps = stepsOf(script);
  return {
    ...steps,
    sourceAt: (path) => sourceAt(path, script),
    originAt: remembered((node: ts.Node) => originAt(node, script)),
    oneTextKeys: ONE_TEXT_KEYS,
    guardsOf: remembered((place: ts.Node) => guardsOf(place, place.getSourceFile()).map(asserted)),
    constraintIn: (condition, isTrue) => constraintIn(condition, isTrue, (node) => resolved(node, steps)),
    ceilingsOf: (call) => (ts.isCallExpression(call) && call.expression.getText() === 'Math.min' ? call.arguments : []),
    measuredBy(node) {
      if (isMemberAccess(node)) return memberKey(node) === 'length' ? node.expression : undefined;
      return ts.isCallExpression(node) && lastName(node.expression) === 'byteLength' ? node.arguments[0] : undefined;
    },
  };
});

function asserted(guard: Guard<ts.Node>): Guard<ts.Node> {
  const { condition: call, wanted } = guard;
  const isAssertion = wanted === undefined && ts.isCallExpression(call) && ASSERTS.test(call.expression.getText());
  return isAssertion && call.arguments[0] ? { condition: call.arguments[0], wanted: true } : guard;
}

function constraintIn(
  node: ts.Node,
  isTrue: boolean,
  valueOf: (node: ts.Node) => ts.Node,
): Constraint<ts.Node> | undefined {
  if (isBinary(node, SyntaxKind.InstanceOfKeyword))
    return isTrue && lastName(node.right) === 'RegExp' ? { text: node.left, shows: 'plain' } : undefined;
  if (isBinary(node, SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.EqualsEqualsToken))
    return !isTrue && ts.isTypeOfExpression(node.left) && keyText(node.right) === 'string'
      ? { text: node.left.expression, shows: 'absent' }
      : undefined;
  const [text] = ts.isCallExpression(node) ? node.arguments : [];
  if (!text || !ts.isCallExpression(node)) return undefined;
  const name = lastName(node.expression);
  const object = methodCall(node)?.object;
  if (name === 'isNaN') return isTrue ? undefined : { text, shows: 'vetted' };
  const limitsOf = (regex: ts.Node): Limits => (isTrue ? limitsOfMatch(regexOf(valueOf(regex))) : {});
  if (name === 'test' && object) return { text, shows: 'vetted', isBoolean: true, ...limitsOf(object) };
  if (name === 'exec' && object) return ofMatch(text, limitsOf(object));
  if (name === 'match' && object) return ofMatch(object, limitsOf(text));
  return isTrue && (name === 'includes' || name === 'has')
    ? { text, shows: 'vetted', isBoolean: true, list: object }
    : undefined;
}

/** A match is often made to take a text apart, so it vets only where it keeps out a pattern's syntax. */
function ofMatch(text: ts.Node, limits: Limits): Constraint<ts.Node> {
  const isVetted = limits.mayHold !== undefined && !SYNTAX_CHARACTERS.some(limits.mayHold);
  return { text, shows: isVetted ? 'vetted' : undefined, ...limits };
}

const regexOf = remembered((literal: ts.Node): Regex | undefined => {
  const parts = ts.isRegularExpressionLiteral(literal) ? splitLiteral(literal.text) : undefined;
  return parts && tryParse(parts.source, parts.flags);
});
