// What the methods of arrays and iterators do with their items.

/** Methods that pass each item to a callback, and the place of that parameter. */
export const ITEM_PARAMETER: ReadonlyMap<string, number> = new Map([
  ...['map', 'flatMap', 'forEach', 'filter', 'find', 'findLast', 'findIndex', 'some', 'every'].map(
    (name) => [name, 0] as const,
  ),
  ['reduce', 1],
]);
export const GIVES_SAME_ITEMS = new Set(['filter', 'slice', 'toArray', 'toReversed', 'reverse', 'take', 'drop']);
export const GIVES_ONE_ITEM = new Set(['find', 'findLast', 'at', 'pop', 'shift']);
