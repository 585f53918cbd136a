// Assignments that certainly come between a value and a read of it.
import { type Code, unwrapped } from '../code';
import { remembered } from '../remembered';

/** The blocks around a node within its function, innermost first, each with its statement that holds the node. */
function blocksAround<Node>(start: Node, code: Code<Node>): { block: Node; own: Node }[] {
  const blocks: { block: Node; own: Node }[] = [];
  for (let own = start, block = code.parentOf(own); block !== undefined; own = block, block = code.parentOf(own)) {
    const { kind } = code.view(block);
    if (kind === 'function') break;
    if (kind === 'block') blocks.push({ block, own });
  }
  return blocks;
}

const memberWritesIn = remembered(<Node>(block: Node, code: Code<Node>): Map<string, Node[]> => {
  const writes = new Map<string, Node[]>();
  const view = code.view(block);
  for (const statement of view.kind === 'block' ? view.statements : []) {
    const write = unwrapped(statement, code);
    const assignment = code.view(write);
    if (assignment.kind !== 'assign' || code.view(assignment.target).kind !== 'member') continue;
    const target = code.sourceOf(assignment.target);
    writes.set(target, [...(writes.get(target) ?? []), write]);
  }
  return writes;
});

/** The `body.name = escape(body.name)` before a read of `body.name`. */
export function lastWriteOf<Node>(member: Node, code: Code<Node>): Node | undefined {
  for (const { block, own } of blocksAround(member, code)) {
    const writes = memberWritesIn(block, code);
    const named = writes.size > 0 ? writes.get(code.sourceOf(member)) : undefined;
    const write = named?.findLast((each) => code.spanOf(each).end <= code.spanOf(own).start);
    if (write !== undefined) return write;
  }
  return undefined;
}

/** Whether every way from one of a variable's definitions to a read passes another of them. */
export function isOverwritten<Node>(definition: Node, all: readonly Node[], read: Node, code: Code<Node>): boolean {
  if (all.length === 0) return false;
  const replaces = (statement: Node): boolean => {
    const view = code.view(statement);
    if (view.kind !== 'branch') return all.includes(unwrapped(statement, code));
    const leaves = (each: Node): boolean => /^(?:return|throw)$/.test(code.view(each).kind);
    return [view.whenTrue, view.whenFalse].every((arm) => arm.some((each) => leaves(each) || replaces(each)));
  };
  const [from, to] = [code.spanOf(definition).end, code.spanOf(read).start];
  return all.some((other) =>
    blocksAround(other, code).some(({ block, own }) => {
      const [{ start, end }, reach] = [code.spanOf(own), code.spanOf(block)];
      return from <= start && end <= to && (reach.start < from || to < reach.end) && replaces(own);
    }),
  );
}
