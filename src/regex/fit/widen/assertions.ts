import { match } from '../../matcher/match';
import { programOf } from '../../matcher/program';
import type { Regex } from '../../regex';
import type * as AST from '../../syntax/ast';
import { allTerms } from '../../terms/term';

const MAX_STEPS = 2_000;

/** Tells whether an assertion holds at an offset of the text, taken apart from the pattern around it. */
export function assertionTest({ lowering, flags }: Regex, node: AST.Assertion, text: string): (at: number) => boolean {
  const root = allTerms(lowering.root).find(
    ({ kind, span }) =>
      span.start === node.start && span.end === node.end && (kind === 'edge' || kind === 'boundary' || kind === 'look'),
  );
  const program = root && programOf({ flags: { ...flags, sticky: true }, lowering: { ...lowering, root } });
  const known = new Map<number, boolean>();
  return (from) => {
    const holds = known.get(from) ?? (!program || match(program, text, { maxSteps: MAX_STEPS, from }).kind === 'match');
    known.set(from, holds);
    return holds;
  };
}
