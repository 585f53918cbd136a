// What PCRE2 and its JIT do to fail early. A slow input is reported only if it gets past these.
import type { CharSet } from '../../chars/char-set';
import { allTerms, mapSubterms, type Shortcuts, type Term, type TermOf } from '../../terms/term';

/** The JIT remembers no more loops than these in one alternative. */
const REMEMBERED_LOOPS = 3;

export const SHORTCUTS: Shortcuts = {
  required: lastRequired,
  timed: (root) => (isAnchored(root) ? root : withEarlyFailure(root)),
};

/** The last fixed character of every match, in either case. */
function lastRequired(term: Term): CharSet | undefined {
  switch (term.kind) {
    case 'chars':
      return isOneCharacter(term.set) ? term.set : undefined;
    case 'sequence':
      return term.terms.map(lastRequired).findLast(Boolean);
    case 'choice': {
      const [first, ...others] = term.options.map(lastRequired);
      return others.every((other) => other?.key === first?.key) ? first : undefined;
    }
    case 'repeat':
      return term.min > 0 ? lastRequired(term.body) : undefined;
    default:
      return term.kind === 'capture' ? lastRequired(term.body) : undefined;
  }
}

function isOneCharacter({ size, ranges }: CharSet): boolean {
  return size === 1 || (size === 2 && (ranges[0]?.[0] ?? 0) + 32 === ranges[1]?.[0]);
}

function isAnchored(term: Term): boolean {
  if (term.kind === 'edge') return term.side === 'start' && !term.multiline;
  if (term.kind === 'choice') return term.options.every(isAnchored);
  if (term.kind === 'sequence') return term.terms[0] !== undefined && isAnchored(term.terms[0]);
  return term.kind === 'capture' && isAnchored(term.body);
}

/**
 * In a search, the first loops over one class do not read again what they have failed on. That holds up to the first
 * lookaround, repeated group or group that is referred to.
 */
function withEarlyFailure(root: Term): Term {
  const referred = allTerms(root).flatMap((term) => (term.kind === 'backreference' ? term.groups : []));
  let left = REMEMBERED_LOOPS;
  const visit = (term: Term): Term => {
    if (left === 0 || term.kind === 'chars' || term.kind === 'edge' || term.kind === 'boundary') return term;
    const [loop] = term.kind === 'sequence' && term.isAtomic && term.terms.length === 1 ? term.terms : [term];
    if (loop?.kind === 'repeat' && loop.body.kind === 'chars' && (loop === term || loop.span === term.span)) {
      if (loop.max < Infinity) return term;
      left--;
      return remembering(loop, loop !== term);
    }
    if (term.kind === 'choice') {
      const before = left;
      let least = left;
      const options = term.options.map((option) => {
        left = before;
        const visited = visit(option);
        least = Math.min(least, left);
        return visited;
      });
      left = least;
      return { ...term, options };
    }
    if ((term.kind === 'sequence' && !term.isAtomic) || (term.kind === 'capture' && !referred.includes(term.group)))
      return mapSubterms(term, visit);
    left = 0;
    return term;
  };
  return visit(root);
}

/** The matcher remembers nothing within an atomic part, so a lookahead stands for a possessive count. */
function remembering(loop: TermOf<'repeat'>, isPossessive: boolean): Term {
  const { body, span } = loop;
  const end: Term[] = isPossessive ? [{ kind: 'look', body, behind: false, negate: true, span }] : [];
  return { kind: 'sequence', terms: [{ ...loop, remembersFailures: true }, ...end], span };
}
