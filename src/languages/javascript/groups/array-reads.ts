// The array patterns that take a match apart, or a copy of it whose items are still the groups in their order.
import ts from 'typescript';
import type { Script } from '../script';
import { callOf, isMemberAccess, memberKey, withWrappers } from '../syntax';
import { isArrayPattern } from '../flow/destructuring';
import { type Flow, follow, type FlowStart } from '../flow/flow';
import type { ArrayRead } from './group-reads';

/** `flows` are those of the `origins`. `isIntact` says that nothing changes the match, or gives it another type. */
export function arrayReadsOf(
  origins: readonly FlowStart[],
  flows: readonly Flow[],
  isIntact: boolean,
  script: Script,
): ArrayRead[] {
  const isMatchOrEmpty = (pattern: ts.Node): boolean =>
    origins.some((origin) =>
      follow(origin, script, { ignoresEmptyArray: true }).destructurings.some(
        (each) => each.isCertain && each.pattern === pattern,
      ),
    );
  const direct = flows
    .flatMap(({ destructurings }) => destructurings)
    .filter(({ pattern }) => isArrayPattern(pattern))
    .flatMap(({ pattern, isCertain }) =>
      isCertain || isMatchOrEmpty(pattern)
        ? { pattern, firstGroup: 0, mayBeEmpty: !isCertain, isRewritable: isIntact }
        : [],
    );
  const ofCopies = flows
    .flatMap(({ arrivals }) => arrivals)
    .flatMap(({ expression, isCertain }) => readsOfCopy(expression, 0, isIntact && isCertain, script));
  return [...direct, ...ofCopies];
}

function readsOfCopy(array: ts.Expression, skipped: number, isRewritable: boolean, script: Script): ArrayRead[] {
  const access = withWrappers(array).parent;
  const copy = isMemberAccess(access) && access.expression === withWrappers(array) ? callOf(access) : undefined;
  if (!copy || !isMemberAccess(access)) return [];
  const [start] = copy.arguments;
  const isSlice = memberKey(access) === 'slice' && start !== undefined && ts.isNumericLiteral(start);
  if (!isSlice && memberKey(access) !== 'map') return [];
  const firstGroup = skipped + (isSlice ? Number(start.text) : 0);
  const keepsItems = isRewritable && isSlice && copy.arguments.length === 1;
  const patterns = follow({ expression: copy, isCertain: true }, script)
    .destructurings.map(({ pattern }) => pattern)
    .filter(isArrayPattern);
  return [
    ...patterns.map((pattern) => ({ pattern, firstGroup, copy, mayBeEmpty: false, isRewritable: keepsItems })),
    ...readsOfCopy(copy, firstGroup, false, script),
  ];
}
