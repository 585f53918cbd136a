// The type of a regex's groups as text, and its place in the file.
import ts from 'typescript';
import type { Script } from '../../../languages/javascript/script';
import { unwrapped } from '../../../languages/javascript/syntax';
import type { Regex } from '../../../regex/regex';
import { Lines } from '../../../text/lines';
import type { FileEdit } from '../../../text/span';
import { memberText } from './members';

interface GroupsType {
  readonly name: string;
  /** The type of a match that it extends, unless it is that of `groups` alone. */
  readonly base: string | undefined;
  readonly regex: Regex;
}

/** Leaves room for a name within 80 columns. */
const MAX_INLINE_LENGTH = 52;
/** Comments that speak of the file, and have to stay at its top. */
const FILE_HEADER =
  /^\/\/\/|@(?:ts-nocheck|jsx|license|file|module|\w+-environment)|eslint-disable(?!-)|eslint-env|copyright|SPDX/i;

/** A type at the top level can be named in the file's declarations. Undefined for code in a template. */
export function topStatementOf(node: ts.Node, script: Script): ts.Statement | undefined {
  const statement = script.tree.statements.find(({ pos, end }) => pos <= node.pos && node.end <= end);
  return statement &&
    ts.isExpressionStatement(statement) &&
    script.isTemplateExpression(unwrapped(statement.expression))
    ? undefined
    : statement;
}

export function declarationEdit(type: GroupsType, anchor: ts.Statement, script: Script): FileEdit {
  const lines = new Lines(script.text);
  const start = startOf(anchor, script);
  const { line, character } = lines.positionAt(start);
  const indent = lines.indentOfLine(line);
  const isFirstInLine = character === indent.length;
  const previous = script.tree.statements.findLast((each) => each.end <= start && !ts.isEmptyStatement(each));
  const needsGap = isFirstInLine && previous && lines.positionAt(previous.end).line === line - 1;
  const text = [...(needsGap ? [''] : []), ...linesOf(type, script).map((each) => indent + each), '', indent];
  return {
    file: script.file,
    start: isFirstInLine ? start - indent.length : start,
    end: start,
    text: text.join(lines.lineBreak),
  };
}

function linesOf({ name, base, regex }: GroupsType, { tree }: Script): string[] {
  const step = /[{([]\r?\n(\t| {2,4})(?=\S)/.exec(tree.text)?.[1] ?? '  ';
  const end = /\S;\r?$/m.test(tree.text) ? ';' : '';
  const names = new Set(regex.groups.flatMap((group) => group.name ?? []));
  const members = [...names].map((each) => memberText(each, regex));
  const inline = members.join('; ');
  const object = (opening: string): string[] =>
    inline.length <= MAX_INLINE_LENGTH
      ? [`${opening} { ${inline} }${end}`]
      : [`${opening} {`, ...members.map((member) => step + member + end), `}${end}`];
  // An interface would not do for `groups`: only an object type may stand for one with an index signature.
  return base
    ? [`interface ${name} extends ${base} {`, ...object('groups:').map((each) => step + each), '}']
    : object(`type ${name} =`);
}

/** Before a statement's overloads and the comments that belong to it. */
function startOf(anchor: ts.Statement, { tree }: Script): number {
  const isOverload = (each: ts.Statement): boolean =>
    ts.isFunctionDeclaration(each) && ts.isFunctionDeclaration(anchor) && each.name?.text === anchor.name?.text;
  const first = tree.statements.find(isOverload) ?? anchor;
  let start = first.getStart();
  for (const { pos, end } of ts.getLeadingCommentRanges(tree.text, first.pos)?.toReversed() ?? []) {
    const isApart = tree.text.slice(end, start).split('\n').length > 2;
    if (isApart || (first === tree.statements[0] && FILE_HEADER.test(tree.text.slice(pos, end)))) break;
    start = pos;
  }
  return start;
}
