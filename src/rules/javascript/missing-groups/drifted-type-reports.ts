// Types of `groups` that no longer agree with their regex.
import ts from 'typescript';
import { type GroupReads, groupReadsOf, mayReadGroups } from '../../../languages/javascript/groups/group-reads';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { isMemberAccess, isWritten, keyText, spanOf } from '../../../languages/javascript/syntax';
import {
  memberListsOf,
  memberText,
  namesMissingFrom,
  removalOf,
} from '../../../refactors/javascript/type-groups/members';
import { matchingExamples } from '../../../regex/examples/sample-text';
import { capturesIn, mayLeaveUnset } from '../../../regex/inspections/unset-groups';
import type { Valid } from '../../../site/regex-site';
import { quote } from '../../../text/quoting';
import { type FileEdit, insertAfter, replace } from '../../../text/span';
import { missingName } from '../../reports/missing-groups';
import { fix, type Report } from '../../rule';

const EXAMPLE_COUNT = 20;

type Members = readonly ts.PropertySignature[];

export function driftedTypeReports(site: Valid<JavaScriptSite>): Report[] {
  if (!site.script.isTypeScript || !mayReadGroups(site)) return [];
  const reads = groupReadsOf(site, site.regex);
  const lists = memberListsOf(reads);
  return lists.flatMap((members) =>
    members.flatMap((member) => {
      const name = keyText(member.name) ?? '';
      if (site.regex.groups.some((group) => group.name === name)) return unsetReport(member, members, site) ?? [];
      return mayBeFilledIn(member, reads) ? [] : strayReport(member, lists.flat(), site);
    }),
  );
}

/** The code may add members of its own to the object. */
function mayBeFilledIn({ questionToken }: ts.PropertySignature, { named, wholeUses }: GroupReads): boolean {
  const isChanged = named.some(({ node: { parent } }) => isMemberAccess(parent) && isWritten(parent));
  return isChanged || (questionToken !== undefined && wholeUses.length > 0);
}

function strayReport(member: ts.PropertySignature, all: Members, { regex, script }: Valid<JavaScriptSite>): Report {
  const name = keyText(member.name) ?? '';
  const declared = all.map((each) => keyText(each.name));
  const { message, guesses } = missingName(name, regex, 'this member of its type is always undefined', declared);
  const missing = namesMissingFrom(all, regex);
  const { type } = member;
  const changeTo = (guess: string): FileEdit =>
    type?.kind === ts.SyntaxKind.StringKeyword
      ? replace({ ...spanOf(member.name), end: type.end }, memberText(guess, regex))
      : replace(spanOf(member.name), guess);
  return {
    span: spanOf(member.name),
    message,
    fixes: () => [
      ...guesses
        .filter((guess) => missing.includes(guess))
        .map((guess) => fix(`Change to ${quote(guess)}`, [changeTo(guess)])),
      fix(`Remove ${quote(name)} from the type`, [removalOf(member, script)]),
    ],
  };
}

function unsetReport(
  member: ts.PropertySignature,
  members: Members,
  { regex, script }: Valid<JavaScriptSite>,
): Report | undefined {
  const name = keyText(member.name) ?? '';
  if (member.questionToken || member.type?.kind !== ts.SyntaxKind.StringKeyword || !mayLeaveUnset(name, regex))
    return undefined;
  if (script.compilerOptions().allowsNull || namesMissingFrom(members, regex).length > 0 || !isMeantExactly(members))
    return undefined;
  const input = matchingExamples(regex, EXAMPLE_COUNT).find((example) => {
    const captures = capturesIn(example, regex);
    return captures && regex.groups.every((group, index) => group.name !== name || captures[index + 1] === undefined);
  });
  if (input === undefined) return undefined;
  return {
    span: spanOf(member.name),
    message: `On ${quote(input)}, the group ${quote(name)} takes no part in the match and is undefined, but its type says that it is a string.`,
    input,
    fixes: () => [fix(`Make ${quote(name)} optional`, [insertAfter(spanOf(member.name), '?')])],
  };
}

/** Many who write a type by hand call every group a string, as TypeScript's own type does, and check where they read. */
function isMeantExactly(members: Members): boolean {
  const owner = ts.findAncestor(members[0]?.parent.parent, ts.isInterfaceDeclaration);
  const extendsMatch = owner?.heritageClauses?.some((clause) => /\bRegExp(?:Exec|Match)Array\b/.test(clause.getText()));
  return (
    extendsMatch === true ||
    members.some(({ questionToken, type }) => questionToken ?? type?.getText().includes('undefined'))
  );
}
