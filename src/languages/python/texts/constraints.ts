// What one of Python's conditions shows of a text.
import { remembered } from '../../../flow/remembered';
import type { Constraint } from '../../../flow/texts/guards';
import { limitsOfMatch } from '../../../flow/texts/matched';
import { pythonKey } from '../../../regex/dialects/python/flags';
import { tryParse } from '../../../regex/parse';
import { argumentFor, argumentsOf } from '../arguments';
import type { Module } from '../module';
import { flagsOf } from '../sites/flag-values';
import { isBytes, piecesOf } from '../sites/folding';
import { makerOf } from '../sites/makers';
import { givesOneMatch, isMethod, parametersOf } from '../sites/signatures';
import { calleeName, type Node } from '../syntax';
import { resolved } from '../values';

/** At least the characters that each of a string's methods lets through. */
const ALPHABETS: ReadonlyMap<string, RegExp> = new Map([
  ['isalnum', /[\p{L}\p{N}]/u],
  ['isalpha', /\p{L}/u],
  ['isdecimal', /\p{Nd}/u],
  ['isdigit', /\p{N}/u],
  ['isnumeric', /[\p{N}\p{Script=Han}]/u],
  ['isidentifier', /\p{XID_Continue}/u],
]);

export function constraintIn(node: Node, isTrue: boolean, module: Module): Constraint<Node> | undefined {
  const [left, right] = node.children;
  const operator = node.type === 'comparison_operator' ? node.operators.join() : '';
  if (left && operator === (isTrue ? 'in' : 'not in')) return { text: left, shows: 'vetted', list: right };
  const name = (isTrue ? calleeName(node) : undefined) ?? '';
  const given = node.child('arguments')?.children ?? [];
  const object = left?.child('object');
  const alphabet = ALPHABETS.get(name);
  if (object && alphabet)
    return { text: object, shows: 'plain', isBoolean: true, mayHold: (character) => alphabet.test(character) };
  const matched = isTrue ? constraintOfMatch(node, module) : undefined;
  if (!/^(?:full)?match$|(?<!in)valid|safe|allowed/.test(name)) return matched;
  const text = matched?.text ?? (object?.text === 're' ? given[1] : given[0]);
  return text && { ...matched, text, shows: 'vetted' };
}

/** For `re.fullmatch(pattern, text)` and its like, and the same methods of a compiled pattern. */
const constraintOfMatch = remembered((call: Node, module: Module): Constraint<Node> | undefined => {
  const method = calleeName(call);
  if (!isMethod(method) || !givesOneMatch(method)) return undefined;
  const own = makerOf(call, module);
  const given = own?.arguments ?? argumentsOf(call, parametersOf(method, false));
  const holder = own?.pattern.value ?? call.child('function')?.child('object');
  const maker = (holder && makerOf(resolved(holder, module.scopes), module)) ?? own;
  const text = argumentFor(given, 'string')?.value;
  if (!maker || !text || (!own && given.length > 1)) return undefined;
  const pieces = piecesOf(maker.pattern.value, module);
  const { letters, isKnown } = flagsOf(maker, module);
  const texts = pieces.flatMap((piece) => (piece.kind === 'text' ? piece.text : []));
  const key = pythonKey({ letters, isBytes: isBytes(pieces), call: method });
  return {
    text,
    ...limitsOfMatch(isKnown && texts.length === pieces.length ? tryParse(texts.join(''), key) : undefined),
  };
});
