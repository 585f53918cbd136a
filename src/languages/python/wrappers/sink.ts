// A place whose text is run as a pattern somewhere else: a function's parameter, or an attribute of a class.
import { type Argument, argumentsOf } from '../arguments';
import type { FlagValue } from '../sites/flag-values';
import type { Engine, Method } from '../sites/signatures';
import type { Node } from '../syntax';

/** Into a value: to each item of a list or key of a dictionary, to each of its values, or to one position or key. */
export type Step = 'item' | 'value' | number | `key ${string}`;

/** How a caller gives an argument. */
export interface Slot {
  readonly index?: number;
  readonly keyword?: string;
}

interface Way {
  /** From the value that is given to the patterns in it. */
  readonly path: readonly Step[];
  readonly engine: Engine;
  /** Undefined where it is only compiled. */
  readonly method?: Method;
  /** Those that it gets whatever the caller gives. */
  readonly flags: FlagValue;
  /** What the call returns: what the method gave, or the compiled pattern. */
  readonly gives?: 'result' | 'regex';
  /** Whether nothing else is done with that. */
  readonly isSealed?: boolean;
  /** The names of the groups that are read on the way. */
  readonly groupNames?: readonly string[];
  /** Whether the text becomes only a piece of a pattern. */
  readonly isPart?: boolean;
  /** Whether the text may be taken as plain text instead. */
  readonly isDoubtful?: boolean;
  /** Whether a test checks a text with it. */
  readonly isAssertion?: boolean;
}

/** Plain data, which outlives the syntax tree that it was read from. */
export interface Sink extends Way {
  readonly slots?: { readonly flags?: Slot; readonly subject?: Slot; readonly key?: Slot };
  /** What it gets where the caller gives no flags. */
  readonly defaultFlags?: FlagValue;
}

/** A sink at one call. */
export interface Run extends Way {
  readonly call?: Node;
  /** Whether the call runs other patterns too, as in a loop. */
  readonly isOneOfSeveral?: boolean;
  readonly givenFlags?: Node;
  readonly subject?: Node;
  /** The number or name of the group that is returned. */
  readonly key?: Node;
}

export const NO_FLAGS: FlagValue = { letters: '', isKnown: true };
export const UNKNOWN_FLAGS: FlagValue = { letters: '', isKnown: false };

export function runAt(call: Node, { slots = {}, defaultFlags = NO_FLAGS, ...way }: Sink): Run {
  const at = (slot: Slot | undefined): Node | undefined => argumentAt(call, slot);
  const givenFlags = at(slots.flags);
  const mayBeUnpacked = slots.flags !== undefined && argumentsOf(call).some(({ isUnpacked }) => isUnpacked);
  const flags = givenFlags ? way.flags : union(way.flags, mayBeUnpacked ? UNKNOWN_FLAGS : defaultFlags);
  return { ...way, flags, call, givenFlags, subject: at(slots.subject), key: at(slots.key) };
}

/** Undefined past a `*`. */
export function slotOf(argument: Argument, all: readonly Argument[]): Slot | undefined {
  const index = all.indexOf(argument);
  if (argument.keyword !== undefined) return { keyword: argument.keyword };
  return all.slice(0, index + 1).some(({ isUnpacked }) => isUnpacked) ? undefined : { index };
}

export function isSameSlot(given: Slot | undefined, { index, keyword }: Slot): boolean {
  return given !== undefined && (given.keyword === undefined ? given.index === index : given.keyword === keyword);
}

export function argumentAt(call: Node, slot: Slot | undefined): Node | undefined {
  return slot && argumentsOf(call).find((each, _, all) => isSameSlot(slotOf(each, all), slot))?.value;
}

export function union(a: FlagValue, b: FlagValue): FlagValue {
  return { letters: [...new Set(a.letters + b.letters)].join(''), isKnown: a.isKnown && b.isKnown };
}
