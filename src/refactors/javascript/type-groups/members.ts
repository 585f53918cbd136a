// The members of a type that `groups` is given, and edits to their list.
import type ts from 'typescript';
import type { GroupReads } from '../../../languages/javascript/groups/group-reads';
import type { Script } from '../../../languages/javascript/script';
import { keyText, spanOf } from '../../../languages/javascript/syntax';
import { alwaysSetsOneOf, mayLeaveUnset } from '../../../regex/inspections/unset-groups';
import type { Regex } from '../../../regex/regex';
import { Lines } from '../../../text/lines';
import { type FileEdit, insertAfter, replace } from '../../../text/span';
import type { Names } from '../../editable';

/** With a `?`, since `string | undefined` does not fit the index signature that the type narrows. */
export function memberText(name: string, regex: Regex): string {
  return `${name}${mayLeaveUnset(name, regex) ? '?' : ''}: string`;
}

/** The members of each object type or interface that describes this regex's groups and nothing else. */
export function memberListsOf({ named }: GroupReads): ts.PropertySignature[][] {
  const signatures = new Set(named.flatMap(({ signature, isCertain }) => (isCertain && signature) || []));
  const owners = new Set([...signatures].map(({ parent }) => parent));
  return [...owners].map((owner) => [...signatures].filter(({ parent }) => parent === owner));
}

export function namesMissingFrom(members: readonly ts.PropertySignature[], { groups }: Regex): string[] {
  const declared = members.map(({ name }) => keyText(name));
  return [...new Set(groups.flatMap(({ name }) => (name === null || declared.includes(name) ? [] : name)))];
}

/** A type that lists every named group gets the new ones too. One that picks a few stays as it is. */
export function membersForNewNames(reads: GroupReads, names: Names, regex: Regex, script: Script): FileEdit[] {
  const added = regex.groups.flatMap((group, index) => {
    const name = group.name === null ? names[index] : undefined;
    return name === undefined ? [] : `${name}${alwaysSetsOneOf(regex.pattern, [group]) ? '' : '?'}: string`;
  });
  return memberListsOf(reads).flatMap((members) => {
    const last = members.at(-1);
    return last && added.length > 0 && namesMissingFrom(members, regex).length === 0
      ? insertionAfter(last, added, script)
      : [];
  });
}

function insertionAfter(member: ts.PropertySignature, texts: readonly string[], { text }: Script): FileEdit {
  const span = spanOf(member);
  const separator = /[;,]$/.exec(member.getText())?.[0] ?? '';
  const lines = new Lines(text);
  const { line, character } = lines.positionAt(span.start);
  const indent = lines.indentOfLine(line);
  const lineEnd = lines.spanOfLine(lines.positionAt(span.end).line).end;
  // A comment after a member stays with it.
  if (character === indent.length && /^\s*(?:\/\/.*)?$/.test(text.slice(span.end, lineEnd)))
    return insertAfter(
      { ...span, end: lineEnd },
      texts.map((each) => lines.lineBreak + indent + each + separator).join(''),
    );
  return insertAfter(span, texts.map((each) => (separator ? ` ${each}${separator}` : `; ${each}`)).join(''));
}

/** With the comments above it. */
export function removalOf(member: ts.PropertySignature, { text }: Script): FileEdit {
  const span = spanOf(member);
  // Up to the first line break, a comment is the previous member's.
  const start = member.pos + Math.max(0, text.slice(member.pos, span.start).search(/\r?\n/));
  const comment = /^[ \t]*\/\/.*/.exec(text.slice(span.end))?.[0] ?? '';
  const isLastInLine = !/[;,]$/.test(member.getText()) && /^[;,] *$/.test(text.slice(start - 1, span.start));
  return replace({ ...span, start: isLastInLine ? start - 1 : start, end: span.end + comment.length }, '');
}
