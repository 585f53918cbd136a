// The checks that the code has passed by the time it reaches a place.
import { type Guard, guardsAround, guardsPast } from '../../../flow/conditions';
import { remembered } from '../../../flow/remembered';
import { SYNTAX } from '../code';
import { calleeName, type Node } from '../syntax';

/** Those within the place's own function. */
export const conditionsAt = remembered((place: Node): readonly Guard<Node>[] =>
  guardsAround(place, { looksAhead: false, guardsPast: conditionsPast }, SYNTAX),
);

const conditionsPast = remembered((statement: Node): readonly Guard<Node>[] =>
  guardsPast(statement, (body) => leaves(body.at(-1)), SYNTAX),
);

function leaves(statement: Node | undefined): boolean {
  return (
    /^(?:return|raise|continue|break)_statement$/.test(statement?.type ?? '') ||
    /^(?:abort|exit)$/.test(calleeName(statement?.children[0] ?? statement) ?? '')
  );
}
