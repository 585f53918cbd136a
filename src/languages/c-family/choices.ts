// The patterns that one argument may stand for: the items of a list, the keys of a table, or the arms of a condition.
import { unwrapped } from '../../flow/code';
import type { Node } from '../tree-sitter/node';
import type { Unit } from './unit';
import type { Maker } from './uses';

type Choice = Omit<Maker, 'known'>;

const MAX_DEPTH = 8;

/** A table has the patterns as its keys, and a function for each. */
export function choicesIn(argument: Node, isTable: boolean, unit: Unit): Choice[] {
  return severalIn(argument, isTable ? 'table' : 'values', unit, 0) ?? [{ pattern: argument }];
}

/** Undefined for what is one pattern, or unknown. */
function severalIn(
  expression: Node,
  taken: 'values' | 'keys' | 'table',
  unit: Unit,
  depth: number,
): Choice[] | undefined {
  const { views, scopes, host } = unit;
  const node = unwrapped(expression, views);
  if (depth > MAX_DEPTH) return undefined;
  const within = (each: Node, part = taken): Choice[] | undefined => severalIn(each, part, unit, depth + 1);
  const asChoices = (choices: Choice[]): Choice[] => choices.map((choice) => ({ ...choice, isOneChoice: true }));
  const items = views.itemsOf(node);
  if (items)
    return items.flatMap((item, index) => {
      const pattern = taken === 'values' ? item : item.parent?.children.find((each) => each !== item);
      return pattern ? { pattern, index, callback: taken === 'table' ? item : undefined } : [];
    });
  const table = host.regexes.tableOfKeys?.(node, unit);
  if (table) return within(table, 'keys');
  const view = views.view(node);
  if (view.kind === 'branch')
    return asChoices([...view.whenTrue, ...view.whenFalse].flatMap((arm) => within(arm) ?? { pattern: arm }));

  const [write, another] = scopes.writeAt(node) ? [] : scopes.writesReaching(node);
  const source = another ? undefined : (write?.value ?? write?.list);
  const found = source && within(source);
  if (!write || !found) return undefined;
  const sharedAt = scopes.readsAfter(write.target)?.find((read) => read !== node);
  // A loop takes one item at a time, so their places say nothing of a list of replacements.
  const choices = write.list ? asChoices(found).map((choice) => ({ ...choice, index: undefined })) : found;
  return choices.map((choice) => ({ ...choice, sharedAt: choice.sharedAt ?? sharedAt }));
}
