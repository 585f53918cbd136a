// One step backward, from a value to the values that it is made of. `paths.ts` and `lengths.ts` repeat it.
import { type Code, unwrapped } from '../code';
import { lastWriteOf } from './overwrites';
import type { Source } from './sources';

/** What a step does to the texts that go into it. */
export type Effect =
  /** Nothing goes in: the text is written out. */
  | 'fixed'
  /** Nothing comes out that a pattern or a replacement reads as syntax, as from `parseInt`. */
  | 'plain'
  /** It is a variable, and has what one of its definitions gave it. */
  | 'assigned'
  | 'chooses'
  | 'joins'
  /** It is a list or a table of them. */
  | 'lists'
  /** It takes a named part of an object. */
  | 'reads'
  /** It takes an item of a list. */
  | 'picks'
  /** It leaves the special characters, and makes the text no longer: `trim`. */
  | 'keeps'
  | 'cuts'
  | 'splits'
  /** It leaves them, and adds any amount of text: `padEnd`. */
  | 'extends'
  /** It may change any character, and keeps the length to within a constant factor: `replace`. */
  | 'edits'
  /** It is an edit that escapes the text for a replacement. */
  | 'escapes'
  /** It may change any character, and the length. */
  | 'converts';

export interface Link<Node> {
  readonly node: Node;
  /** What is read from it. A computed key is empty. */
  readonly key?: string;
  /** The key under which a table has it. */
  readonly entry?: string;
  /** The call that it is an argument of, where the step is from a parameter. */
  readonly call?: Node;
}

export interface Step<Node> {
  readonly effect: Effect;
  readonly links: readonly Link<Node>[];
  /** Whether it may also get values from out of view. */
  readonly isOpen?: boolean;
  /** Whether it may be a source itself, whatever is behind it, as a handler's parameter is. */
  readonly mayBeSource?: boolean;
  /** What it makes of texts that have no source of their own. */
  readonly source?: Source;
  /** Whether what it picks from is named as a text, and so is no shorter than the pick. */
  readonly mayBeCharacter?: boolean;
  /** Where a cut starts and ends. */
  readonly bounds?: readonly (Node | undefined)[];
  readonly maxLength?: number;
  /** The characters that it may put in the place of others, although it keeps the special ones. */
  readonly makes?: RegExp;
}

/** A row of a language's table of what functions and methods do to a text. The first row that fits counts. */
export interface Transfer<Node> extends Pick<Step<Node>, 'effect' | 'source' | 'maxLength' | 'makes'> {
  /** The callee's last name. */
  readonly name: RegExp;
  /** Where the text goes in. A method's object unless told, and `all` is that and every argument. */
  readonly from?: 'argument' | 'all' | 'nowhere';
  readonly when?: (given: readonly Node[], call: Node) => boolean;
}

export interface Steps<Node> extends Code<Node> {
  readonly transfers: readonly Transfer<Node>[];
  /** The step from a name, a definition, or syntax that a `View` does not show. It comes before the table. */
  ownStepOf(node: Node): Step<Node> | undefined;
}

export const LETTERS = /[\p{L}\p{M}]/u;
export const ANY_CHARACTER = /./su;

export const UNKNOWN = { effect: 'chooses', links: [], isOpen: true } as const;

export function step<Node>(effect: Effect, ...nodes: readonly (Node | undefined)[]): Step<Node> {
  return { effect, links: nodes.flatMap((node) => (node === undefined ? [] : { node })) };
}

export function stepOf<Node>(node: Node, code: Steps<Node>): Step<Node> {
  const own = code.ownStepOf(node);
  if (own) return own;
  const view = code.view(node);
  switch (view.kind) {
    case 'text':
      return { ...step('fixed'), maxLength: view.text.length };
    case 'nothing':
      return { ...step('plain'), maxLength: 0 };
    case 'number':
    case 'boolean':
    case 'not':
    case 'comparison':
    case 'arithmetic':
      return step('plain');
    case 'wrapper':
      return step('chooses', unwrapped(node, code));
    case 'assign':
      return step('chooses', view.value);
    case 'and':
      return step('chooses', view.right);
    case 'or':
      return step('chooses', view.left, view.right);
    case 'branch':
      return step('chooses', ...view.whenTrue, ...view.whenFalse);
    case 'concat':
      return step('joins', ...view.parts);
    case 'member': {
      const write = lastWriteOf(node, code);
      if (write !== undefined) return step('chooses', write);
      const key = view.key ?? '';
      return { effect: /^\d*$/.test(key) ? 'picks' : 'reads', links: [{ node: view.object, key }] };
    }
    default:
      return transferOf(node, code) ?? UNKNOWN;
  }
}

export function transferOf<Node>(call: Node, code: Steps<Node>): Step<Node> | undefined {
  const view = code.view(call);
  if (view.kind !== 'call') return undefined;
  const { name, object, arguments: given } = view;
  const row = code.transfers.find(
    ({ name: names, from, when }) =>
      names.test(name) && (from === 'argument' || from === 'nowhere' || object) && (when?.(given, call) ?? true),
  );
  if (!row) return undefined;
  const { effect, from, source, maxLength, makes } = row;
  const inputs = { object: [object], argument: [given[0]], all: [object, ...given], nowhere: [] }[from ?? 'object'];
  const { links } = step(effect, ...inputs);
  const keyed = effect === 'reads' ? links.map((link) => ({ ...link, key: name })) : links;
  return { effect, links: keyed, source, maxLength, makes, bounds: given };
}
