// Signs that the text of a variable is not always meant as a pattern.
import type { Scopes } from '../scopes';
import { isEscape } from '../sites/signatures';
import { attributeTakenFrom, calleeName, callTaking, type Node } from '../syntax';
import { importedNameOf } from '../values';

const TAKES_PLAIN_TEXT = /^(?:(?:start|end)swith|r?find|r?index|replace|r?split|fnmatch(?:case)?|i?glob|translate)$/;

export function isEscaped(read: Node, scopes: Scopes): boolean {
  return isEscape(importedNameOf(callTaking(read)?.child('function'), scopes));
}

export function isTakenAsText(read: Node): boolean {
  const { parent } = read;
  if (parent?.type === 'comparison_operator') return !parent.operators.some((operator) => operator.startsWith('is'));
  return TAKES_PLAIN_TEXT.test(attributeTakenFrom(read) ?? calleeName(callTaking(read)) ?? '');
}
