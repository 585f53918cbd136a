// JSON, YAML and object literals in code, as one kind of tree. It can have cycles, through aliases and constants.
import type { FileSpan } from '../../text/span';

/** `Text` is what the format knows of how a string is written. */
export type Value<Text> = Mapping<Text> | List<Text> | Scalar<Text>;

export interface Mapping<Text> {
  readonly kind: 'mapping';
  readonly entries: readonly Entry<Text>[];
}

export interface List<Text> {
  readonly kind: 'list';
  readonly items: readonly Value<Text>[];
}

export interface Scalar<Text> {
  readonly kind: 'scalar';
  /** Undefined where it is missing, or known only at run time. */
  readonly value?: unknown;
  /** Where it is a string, or may be one. */
  readonly text?: Text;
}

export interface Entry<Text> {
  /** Undefined where it is computed, and for entries that are merged in from an unknown place. */
  readonly key: string | undefined;
  readonly keyText?: Text;
  readonly value: Value<Text>;
  /** From the key to the end of the value. */
  readonly span: FileSpan;
}

export const UNKNOWN: Scalar<never> = { kind: 'scalar' };

const indexes = new WeakMap<object, ReadonlyMap<string | undefined, unknown>>();

/** Of two entries with one key, the later counts. */
export function entryOf<Text>(value: Value<Text> | undefined, key: string): Entry<Text> | undefined {
  if (value?.kind !== 'mapping') return undefined;
  let index = indexes.get(value);
  if (!index) indexes.set(value, (index = new Map(value.entries.map((entry) => [entry.key, entry]))));
  return index.get(key) as Entry<Text> | undefined;
}

export function member<Text>(value: Value<Text> | undefined, key: string): Value<Text> | undefined {
  return entryOf(value, key)?.value;
}

/** The items of a list, or a lone value as a list of one. */
export function itemsOf<Text>(value: Value<Text> | undefined): readonly Value<Text>[] {
  return value?.kind === 'list' ? value.items : value ? [value] : [];
}

export function constantOf(value: Value<unknown> | undefined): unknown {
  return value?.kind === 'scalar' ? value.value : undefined;
}

export function stringsOf(value: Value<unknown> | undefined): string[] {
  return itemsOf(value)
    .map(constantOf)
    .filter((each) => typeof each === 'string');
}
