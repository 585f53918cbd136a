// Finds a call's row in its language's table, and the argument for each role.
import type { Node } from '../tree-sitter/node';
import type { CallRow, Shape } from './host';
import type { Unit } from './unit';

export interface KnownCall {
  readonly node: Node;
  readonly row: CallRow;
  readonly isDoubtful: boolean;
  argument(role: string): Node | undefined;
}

/** Without a shape, it looks for a call that takes a pattern. */
export function knownCallAt(node: Node | undefined, unit: Unit, shape?: Shape): KnownCall | undefined {
  const call = unit.views.callAt(node);
  if (!node || !call) return undefined;
  for (const row of unit.host.regexes.calls) {
    const isForShape = shape === undefined ? row.on === undefined || row.on === 'subject' : row.on === shape;
    const fits = isForShape && row.name.test(call.name) && (row.when?.(node, unit) ?? true);
    if (fits) return knownCall(node, row, unit, fits === 'doubtful');
  }
  return undefined;
}

export function knownCall(node: Node, row: CallRow, { views }: Unit, isDoubtful = false): KnownCall {
  const { object, arguments: given = [] } = views.callAt(node) ?? {};
  const parameters = (row.takes ?? '').split(' ').map((each) => each.split('='));
  const argument = (role: string): Node | undefined => {
    if (role === row.on) return object;
    const index = parameters.findIndex(([name]) => name === role);
    const keyword = parameters[index]?.at(-1);
    return keyword === undefined
      ? undefined
      : given.find((each, at) => (views.keywordOf(each) ?? at) === (views.keywordOf(each) ? keyword : index));
  };
  return { node, row, isDoubtful, argument };
}
