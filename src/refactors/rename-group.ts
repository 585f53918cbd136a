import ts from 'typescript';
import { quote } from '../regex/display';
import { type Edit, insert, overlaps, replace } from '../regex/span';
import { tryParse } from '../regex/syntax/parse';
import type { SourceFile } from '../source/source-file';
import { withWrappers } from '../source/syntax';
import { type GroupLink, groupLinksOf, groupsLinkedAt, type LinkedGroup } from '../source/uses/group-links';
import { groupReadsOf } from '../source/uses/group-reads';
import { lineOf, type Outcome, SHARED_TEXT } from './refactor';

/** The named group at a cursor. In `const { year } = m.groups`, the name is a variable first, and not ours to rename. */
export function renamableGroupAt(file: SourceFile, offset: number): LinkedGroup | undefined {
  return groupsLinkedAt(file, offset).find(
    ({ here: { spelling } }) => spelling && !('node' in spelling && isShorthand(spelling.node)),
  );
}

function isShorthand(node: ts.Node): boolean {
  return ts.isBindingElement(node.parent) && node.parent.name === node;
}

/** Renames a group and its uses. The `note` of the outcome warns of uses that cannot be seen. */
export function renameGroup(file: SourceFile, { site, regex, here, links }: LinkedGroup, name: string): Outcome {
  if (tryParse(`(?<${name}>)`, '')?.groups[0]?.name !== name)
    return { declined: `${quote(name)} is not a valid group name. Use a JavaScript identifier.` };
  if (name === here.key) return { edits: [] };
  if (regex.groups.some((group) => group.name === name))
    return { declined: `Another group is already named ${quote(name)}.` };
  const lineAt = (offset: number): string => `line ${file.lines.positionAt(offset).line + 1}`;
  const uncertain = links.find(({ isCertain, spelling }) => spelling && !isCertain);
  if (uncertain)
    return {
      declined: `The use on ${lineAt(uncertain.span.start)} may belong to another regex, or to a changed match.`,
    };

  // A regex that is built from this one's text has the same group, and uses of its own.
  const definitions = links.filter(({ isDefinition }) => isDefinition);
  const sharer = file.sites.find(
    (other) =>
      other !== site &&
      other.regex &&
      groupLinksOf(other, other.regex).some((link) => definitions.some(({ span }) => overlaps(span, link.span))),
  );
  if (sharer) return { declined: `The regex on ${lineAt(sharer.span.start)} is built from the same text.` };

  const edits = links.map((link) => editsFor(link, name));
  if (!edits.every((each) => each !== undefined)) return { declined: SHARED_TEXT };
  const { usage } = site;
  const leaks = [
    ...usage.escapes,
    ...groupReadsOf(site, regex).escapes,
    ...usage.copies,
    ...usage.properties.filter(({ key }) => key === 'source').map(({ access }) => access),
  ];
  const [leak] = leaks;
  const spelled = leaks.find((node) => isBesideString(node, String(here.key)));
  if (spelled) return { declined: `A string at ${lineOf(spelled)} may name this group.` };
  const unfollowed = leak && unfollowedRead(file, site.script.scopes.occurrencesOf(String(here.key)));
  if (unfollowed)
    return {
      declined: `The regex or its match is passed on at ${lineOf(leak)}, and ${lineOf(unfollowed)} may read this group from there.`,
    };
  const note =
    leak &&
    `The regex or its match leaves this file's view at ${lineOf(leak)}. Uses of ${quote(String(here.key))} beyond that were not renamed.`;
  return { edits: [...new Map(edits.flat().map((edit) => [edit.start, edit])).values()], note };
}

function editsFor({ spelling, span }: GroupLink, name: string): Edit[] | undefined {
  if (!spelling) return [];
  if ('text' in spelling) return spelling.text.toFileEdits([replace(spelling.span, name)]);
  return [isShorthand(spelling.node) ? insert(span.start, `${name}: `) : replace(span, name)];
}

/** A read of a property with the group's name that no regex of the file accounts for. */
function unfollowedRead({ sites }: SourceFile, occurrences: readonly ts.Node[]): ts.Node | undefined {
  const known = new Set(
    sites.flatMap((site) => (site.regex ? groupReadsOf(site, site.regex).named : [])).map(({ node }) => node),
  );
  return occurrences.find((node) => {
    const { parent } = node;
    const isAccess = ts.isPropertyAccessExpression(parent) && parent.name === node;
    const isKey =
      ts.isBindingElement(parent) &&
      ts.isObjectBindingPattern(parent.parent) &&
      (parent.propertyName ?? parent.name) === node;
    return (isAccess || isKey) && !known.has(node);
  });
}

/** As in `get(groups, 'year')`. */
function isBesideString(node: ts.Node, text: string): boolean {
  return (
    ts.forEachChild(
      withWrappers(node as ts.Expression).parent,
      (other) => ts.isStringLiteralLike(other) && other.text === text,
    ) ?? false
  );
}
