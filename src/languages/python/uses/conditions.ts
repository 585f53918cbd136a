// The checks that the code has passed by the time it reaches a place.
import { calleeName, isFunction, type Node, withoutParentheses } from '../syntax';

/** Without `not`, and without an `and` or `or` that says something of both its sides. */
export interface Condition {
  readonly node: Node;
  readonly isTrue: boolean;
}

/** Those within the place's own function. */
export function conditionsAt(place: Node): Condition[] {
  const conditions: Condition[] = [];
  const learn = (written: Node | undefined, isTrue: boolean): void => {
    if (!written) return;
    const node = withoutParentheses(written);
    if (node.type === 'not_operator') learn(node.children[0], !isTrue);
    else if (node.type === 'boolean_operator' && (node.operators[0] === 'and') === isTrue)
      for (const operand of node.children) learn(operand, isTrue);
    else conditions.push({ node, isTrue });
  };
  for (let node = place; node.parent && !isFunction(node); node = node.parent) {
    const { parent, field } = node;
    if (field === 'consequence' || field === 'alternative') learn(parent.child('condition'), field === 'consequence');
    else if (parent.type === 'boolean_operator' && field === 'right')
      learn(parent.child('left'), parent.operators[0] === 'and');
    else if (parent.type === 'conditional_expression' && node !== parent.children[1])
      learn(parent.children[1], node === parent.children[0]);
    else if (parent.type === 'block' || parent.type === 'module')
      for (const earlier of parent.children.slice(0, parent.children.indexOf(node)))
        if (earlier.type === 'assert_statement') learn(earlier.children[0], true);
        else if (leaves(earlier.child('consequence')?.children.at(-1))) learn(earlier.child('condition'), false);
  }
  return conditions;
}

function leaves(statement: Node | undefined): boolean {
  return (
    /^(?:return|raise|continue|break)_statement$/.test(statement?.type ?? '') ||
    /^(?:abort|exit)$/.test(calleeName(statement?.children[0] ?? statement) ?? '')
  );
}
