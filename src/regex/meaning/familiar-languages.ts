// Familiar languages, known by the shape of their minimal DFA.
import { CharSet, LINE_BREAKS } from '../chars/char-set';
import { type Dfa, type DfaState, stateAfter } from './dfa';

/** What a strict format, such as JSON, keeps out of a string. */
const CONTROLS = CharSet.unionOf([LINE_BREAKS, CharSet.range(0, 0x1f), CharSet.range(0x7f)]);

function setBetween(from: DfaState, to: DfaState): CharSet {
  return from.transitions.find(({ target }) => target === to)?.set ?? CharSet.empty;
}

/** Any number of characters of one set, from `min` up. */
export function runOf({ start, states }: Dfa): { set: CharSet; min: number } | undefined {
  const last = states.at(-1) ?? start;
  const set = setBetween(last, last);
  const isRun =
    states.length <= 2 &&
    states.every(
      (state) =>
        state.accepts === (state === last) && state.transitions.length === 1 && setBetween(state, last).key === set.key,
    );
  return isRun ? { set, min: states.length - 1 } : undefined;
}

/** Runs of one set, with one character of another between them. */
export function separatedRunsOf({ start, states }: Dfa): { item: CharSet; separator: CharSet } | undefined {
  const [, inRun, another] = states;
  if (!inRun || another || start.accepts || start.transitions.length !== 1) return undefined;
  const [item, separator] = [setBetween(start, inRun), setBetween(inRun, start)];
  return !separator.isEmpty && setBetween(inRun, inRun).key === item.key ? { item, separator } : undefined;
}

export interface StringContents {
  /** How the closing character gets in: after a backslash, written twice, or not at all. */
  readonly escape: 'backslash' | 'doubling' | undefined;
  readonly canBeEmpty: boolean;
  readonly isOneLine: boolean;
}

/** The text between two delimiters, where that is anything but a bare closing one. */
export function stringContentsOf(
  { start, states }: Dfa,
  [opening, closing]: readonly [string, string],
  everything: CharSet,
): StringContents | undefined {
  const [inside, anotherAccepts] = states.filter(({ accepts }) => accepts);
  if (!inside || anotherAccepts) return undefined;
  const exitsOf = ({ transitions }: DfaState): string =>
    transitions.map(({ set, target }) => `${set.key}>${target.id}`).join();
  const [escaping, more] = inside.transitions.filter(({ target }) => target !== inside);
  if (more || exitsOf(start) !== exitsOf(inside)) return undefined;
  const escape = escaping && ['\\', closing].find((each) => CharSet.ofText(each).key === escaping.set.key);
  if (escaping && (escape === undefined || stateAfter(inside, escape + closing) !== inside)) return undefined;
  const plain = setBetween(inside, inside);
  const allowedOut = CharSet.ofText(opening + closing + (escape ?? '')).union(escape ? CONTROLS : LINE_BREAKS);
  if (stateAfter(inside, closing) === inside || !everything.subtract(plain).isSubsetOf(allowedOut)) return undefined;
  return {
    escape: escape === undefined ? undefined : escape === closing ? 'doubling' : 'backslash',
    canBeEmpty: start.accepts,
    isOneLine: !plain.has(0x0a),
  };
}

export interface Containment {
  readonly set: CharSet;
  readonly count: number;
  /** Whether the search ends at a line break. */
  readonly isOneLine: boolean;
}

/** Texts that have at least some number of characters of one set, among any others. */
export function containmentOf({ start, states }: Dfa, everything: CharSet): Containment | undefined {
  const [, second] = states;
  if (!second) return undefined;
  const set = setBetween(start, second);
  const skipped = setBetween(start, start);
  const isChain = states.every((state, index) => {
    const next = states[index + 1];
    if (!next) return state.accepts && setBetween(state, state).key === everything.key;
    const [stays, goesOn] = [setBetween(state, state), setBetween(state, next)];
    return !state.accepts && state.transitions.length === 2 && goesOn.key === set.key && stays.key === skipped.key;
  });
  const seen = set.union(skipped);
  return isChain && everything.subtract(seen).isSubsetOf(LINE_BREAKS)
    ? { set, count: states.length - 1, isOneLine: !seen.has(0x0a) }
    : undefined;
}
