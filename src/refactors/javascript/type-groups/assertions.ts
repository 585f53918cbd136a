// The edits that give matches and groups their type.
import ts from 'typescript';
import { needsSemicolonBefore } from '../../../languages/javascript/statement-starts';
import { isBinary, isMemberAccess, memberKey, spanOf } from '../../../languages/javascript/syntax';
import { type FileEdit, type FileSpan, insertAfter, insertBefore, replace } from '../../../text/span';
import type { Spot, Typing } from './typing';

/**
 * The built-in type to extend. Undefined where the code takes only `groups`, whose own type is then enough.
 *
 * An intersection with it would keep the index signature of `groups`, and with it every misspelt name.
 */
export function baseTypeOf(typings: readonly Typing[]): string | undefined {
  const isOfGroups = (spot: Spot): boolean =>
    spot.holds === 'groups' || spot.holds === 'parameter' || !!groupsTakenAt(spot);
  if (typings.every(({ spots }) => spots.every(isOfGroups))) return undefined;
  const isWanted = ({ call, spots }: Typing): boolean =>
    /^(?:exec|matchAll)$/.test(call.method) || spots.some(({ node }) => node.getText() === 'RegExpExecArray');
  return typings.some(isWanted) ? 'RegExpExecArray' : 'RegExpMatchArray';
}

export function typingEdits(typings: readonly Typing[], name: string): FileEdit[] {
  const isOfMatch = baseTypeOf(typings) !== undefined;
  const groupsType = isOfMatch ? `${name}['groups']` : name;
  const editsAt = (spot: Spot): FileEdit[] => {
    const { holds, node } = spot;
    switch (holds) {
      case 'builtInType':
        return [replace(spanOf(node), name)];
      case 'parameter':
        return [
          node.type
            ? replace(spanOf(node.type), groupsType)
            : insertAfter(spanOf(node.questionToken ?? node.name), `: ${groupsType}`),
        ];
      case 'groups':
        return asserted(node, groupsType);
      case 'array':
        return asserted(node, `${name}[]`);
      case 'iterator':
        return asserted(node, `RegExpStringIterator<${name}>`);
      case 'iterable':
        return asserted(node, `Iterable<${name}>`);
      case 'match': {
        const groups = isOfMatch ? undefined : groupsTakenAt(spot);
        if (groups) return asserted(groups, name, ' | undefined');
        return asserted(node, name, ts.isOptionalChain(node) ? ' | null | undefined' : ' | null');
      }
    }
  };
  // Two calls may fill one variable.
  const spots = new Map(typings.flatMap((typing) => typing.spots).map((spot) => [spot.node, spot]));
  const needless = new Set(isOfMatch ? typings.flatMap(needlessAssertionsOf) : []);
  return [...[...spots.values()].flatMap(editsAt), ...[...needless].map((node) => replace(markOf(node), ''))];
}

/** The whole of `regex.exec(text)?.groups`, where no member is read from it at once. */
function groupsTakenAt({ holds, node }: Spot): ts.Expression | undefined {
  if (holds !== 'match') return undefined;
  const access = withMark(node).parent;
  return isMemberAccess(access) && memberKey(access) === 'groups' && !isMemberAccess(withMark(access).parent)
    ? access
    : undefined;
}

/** The assertion takes the place of a `!`, and then leaves out `orNothing`. */
function asserted(value: ts.Expression, type: string, orNothing = ''): FileEdit[] {
  const whole = withMark(value);
  const isBare = standsAlone(whole);
  const closer = ` as ${type}${whole === value ? orNothing : ''}${isBare ? '' : ')'}`;
  const last = whole === value ? insertAfter(spanOf(value), closer) : replace(markOf(whole), closer);
  return isBare ? [last] : [insertBefore(spanOf(value), needsSemicolonBefore(value) ? ';(' : '('), last];
}

function standsAlone(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== node;
  return (
    isBinary(parent, ts.SyntaxKind.EqualsToken) ||
    [
      ts.isVariableDeclaration,
      ts.isParenthesizedExpression,
      ts.isForOfStatement,
      ts.isReturnStatement,
      ts.isArrowFunction,
      ts.isPropertyAssignment,
      ts.isPropertyDeclaration,
      ts.isArrayLiteralExpression,
    ].some((is) => is(parent))
  );
}

/** Each `!` of `m.groups!`, which linters report once `groups` is always there. After `m?.groups` it still has a job. */
function needlessAssertionsOf({ reads, hidingTypes }: Typing): ts.Expression[] {
  if (hidingTypes.length > 0) return [];
  return reads.groupsObjects
    .filter(ts.isPropertyAccessExpression)
    .flatMap((access) =>
      access.name.text === 'groups' && ts.isNonNullExpression(access.parent) && !ts.isOptionalChain(access)
        ? access.parent
        : [],
    );
}

function withMark(value: ts.Expression): ts.Expression {
  return ts.isNonNullExpression(value.parent) ? value.parent : value;
}

function markOf(marked: ts.Expression): FileSpan {
  return { ...spanOf(marked), start: marked.end - 1 };
}
