// What Python's functions and methods do to a text.
import { ANY_CHARACTER, LETTERS, type Transfer } from '../../../flow/texts/steps';
import { argumentFor, argumentsOf } from '../arguments';
import { plainStringOf } from '../sites/strings';
import type { Node } from '../syntax';

type When = Transfer<Node>['when'];

/** Flask's `args.get("year", type=int)`. */
const isConverted: When = (_, call) =>
  (argumentFor(argumentsOf(call, ['key', 'default', 'type']), 'type')?.value.text ?? 'str') !== 'str';
const isOn =
  (object: RegExp): When =>
  (_, call) =>
    object.test(call.child('function')?.child('object')?.text ?? '');

export const TRANSFERS: readonly Transfer<Node>[] = [
  { name: /^(?:[lr]?strip|remove(?:pre|suf)fix|(?:de|en)code)$/, effect: 'keeps' },
  { name: /^(?:lower|upper|casefold|title|capitalize)$/, effect: 'keeps', makes: LETTERS },
  { name: /^str$/, from: 'argument', effect: 'keeps' },
  { name: /^unquote(?:_plus)?$/, from: 'argument', effect: 'keeps', makes: ANY_CHARACTER },
  { name: /^(?:r?split|splitlines|r?partition)$/, effect: 'splits' },
  { name: /^(?:[lr]just|center|zfill|expandtabs)$/, effect: 'extends' },
  // A field with a format, such as `{:d}`, takes no text.
  { name: /^format$/, from: 'all', effect: 'extends', when: isOn(/^\w?["'][^:]*$/) },
  { name: /^join$/, from: 'all', effect: 'extends', when: isOn(/^\w?["'](?!\\)/) },
  { name: /^replace$/, effect: 'escapes', when: ([search]) => !!search && plainStringOf(search)?.text === '\\' },
  { name: /^replace$/, effect: 'edits' },
  { name: /^escape$/, from: 'argument', effect: 'converts' },
  { name: /^dumps$/, from: 'argument', effect: 'converts', source: { kind: 'json' }, when: isOn(/json$|^$/) },
  { name: /^loads$/, from: 'argument', effect: 'chooses', when: isOn(/json$/) },
  { name: /^get$/, effect: 'plain', when: isConverted },
  { name: /^(?:get|getlist|values|get_json|get_data|get_full_path|json|body|form)$/, effect: 'reads' },
  { name: /^(?:int|float|bool|len|ord|round|hex|quote(?:_plus)?|uuid[14])$/, from: 'nowhere', effect: 'plain' },
  { name: /^(?:hexdigest|b64encode|isoformat|r?find|r?index|count)$/, effect: 'plain' },
];
