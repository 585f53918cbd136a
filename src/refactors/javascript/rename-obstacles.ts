// The uses of a group that a rename does not understand, and so must not pass over.
import ts from 'typescript';
import { JavaScriptFile } from '../../languages/javascript/javascript-file';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import type { Script } from '../../languages/javascript/script';
import { enclosingFunction, isBinary, lineOf, spanOf } from '../../languages/javascript/syntax';
import { callersOf } from '../../languages/javascript/flow/functions';
import { readGroups } from '../../languages/javascript/groups/group-reader';
import { type GroupReads, groupReadsOf } from '../../languages/javascript/groups/group-reads';
import { leakIn } from '../../languages/javascript/uses/out-of-view';
import { useAsText } from '../../languages/javascript/uses/regex-as-text';
import { literalsIn, openCalls, openSourceRead, propertyReads } from '../../languages/javascript/uses/unfollowed';
import { isListed } from '../../languages/javascript/flow/whole-values';
import type { Segment } from '../../site/embedded-text';
import { type GroupMention, mentionsIn } from '../../site/group-mentions';
import { numberOf } from '../../site/group-reads';
import type { Valid } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import { contains, overlaps } from '../../text/span';
import type { Renaming } from '../editable';
import { firstReason } from './other-files';

/** A group that is to be renamed, in one of the files that use its regex. */
interface GroupInFile {
  readonly site: Valid<JavaScriptSite>;
  readonly name: string;
}

/** The reason why a group cannot be renamed, if a file that uses it shows one. */
export function obstacleToRenaming(site: JavaScriptSite, { file, from, to }: Renaming): string | undefined {
  return firstReason(site, (view) => {
    const source = view.script.file === file.file ? file : file.project?.read(view.script.file);
    return source instanceof JavaScriptFile && view.isValid()
      ? obstacleInFile(source, { site: view, name: from }, to)
      : 'The file cannot be read.';
  });
}

function obstacleInFile(file: JavaScriptFile, group: GroupInFile, newName: string): string | undefined {
  const { site } = group;
  const { regex } = site;
  const sharer = sharerOf(group, file);
  if (sharer)
    return `The regex on line ${file.lines.positionAt(sharer.span.start).line + 1} is built from the same text.`;
  const reads = groupReadsOf(site, regex, site.possibleUsage);
  const type = reads.unknownTypes[0] ?? typeQueryOf(group, reads);
  if (type) return `The type on ${lineOf(type)} may name this group, and cannot be followed.`;

  const leak = leakIn(site, 'groups')?.node;
  if (!leak) return undefined;
  const calls = site.possibleUsage.isLost ? openCalls(site.script) : [];
  const open = readGroups(
    site,
    regex,
    calls.filter(({ call }) => !isRunByAnother(call, file)),
  );
  const isUnexplained = unexplainedIn(file, site);

  const mention = mentionOfOldName(group, isUnexplained);
  if (mention)
    return ts.isMemberName(mention)
      ? `The code on ${lineOf(mention)} may read this group: the regex or its match is passed on at ${lineOf(leak)}.`
      : `A string at ${lineOf(mention)} may name this group, and cannot be followed from ${lineOf(leak)}.`;
  const whole = [reads, open]
    .flatMap(({ wholeUses, escapes }) => [...wholeUses, ...escapes.filter(isListed)])
    .find((node) => !ignoresNames(node) && !site.isHandedOff(node) && !isHandedToOtherFiles(node, site.script));
  if (whole)
    return `On ${lineOf(whole)}, the groups are used as a whole, or by a computed key. That code would see the new name.`;
  const clash = readOf(newName, open) ?? mentionOfNewName(group, newName, isUnexplained);
  return (
    clash &&
    `The name ${quote(newName)} is in use on ${lineOf(clash)}, which this regex may reach from ${lineOf(leak)}.`
  );
}

/** A regex that is built from this one's text has the same group, and uses of its own. */
function sharerOf({ site, name }: GroupInFile, { sites }: JavaScriptFile): JavaScriptSite | undefined {
  const definitions = mentionsIn(site).filter(({ group, isDefinition }) => isDefinition && group === name);
  const holdsDefinition = ({ piece: { kind, written } }: Segment): boolean =>
    kind === 'text' && definitions.some(({ span }) => span.file === written.file && overlaps(span, written));
  const isOwn = ({ span }: JavaScriptSite): boolean =>
    span.file === site.span.file && span.start === site.span.start && span.end === site.span.end;
  return sites.find((other) => !isOwn(other) && other.regex && other.pattern.segments.some(holdsDefinition));
}

type IsUnexplained = (node: ts.Node, name: string) => boolean;

function mentionOfOldName({ site, name }: GroupInFile, isUnexplained: IsUnexplained): ts.Node | undefined {
  const { escapes, unknownReplacers } = groupReadsOf(site, site.regex);
  // An unknown part of a replacement string can spell the name, but gets no object to read it from.
  const losesMatches = [site.unfollowed, escapes, unknownReplacers].some(({ length }) => length > 0) || isJoined(site);
  return [
    ...literalsIn(site.script).texts.filter((text) => text.text === name || refersTo(text, name)),
    ...(losesMatches ? propertyReads(name, site.script) : []),
  ].find((node) => isUnexplained(node, name));
}

function mentionOfNewName({ site }: GroupInFile, name: string, isUnexplained: IsUnexplained): ts.Node | undefined {
  const { texts } = literalsIn(site.script);
  const mayBeJoined = isJoined(site) || (site.possibleUsage.isLost && openSourceRead(site.script) !== undefined);
  const definition = mayBeJoined ? texts.find(({ text }) => text.includes(`(?<${name}>`)) : undefined;
  return (
    definition ??
    [
      ...texts.filter((text) => refersTo(text, name)),
      ...propertyReads(name, site.script).filter(({ parent }) =>
        /\bgroups\b/.test((ts.isPropertyAccessExpression(parent) ? parent : parent.parent.parent).getText()),
      ),
    ].find((node) => isUnexplained(node, name))
  );
}

/** Whether the pattern may share a regex with text from elsewhere. */
function isJoined({ possibleUsage, pattern }: JavaScriptSite): boolean {
  return !pattern.hasKnownGroups || useAsText(possibleUsage) !== undefined;
}

/** `typeof groups.year` or `(typeof groups)['year']`, where a type declares the group. Types are not followed there. */
function typeQueryOf({ site: { script }, name }: GroupInFile, { named }: GroupReads): ts.Node | undefined {
  const isDeclared = named.some((read) => read.name === name && ts.findAncestor(read.node, ts.isTypeElement));
  if (!isDeclared) return undefined;
  return (
    script.scopes.occurrencesOf(name).find(({ parent }) => ts.isQualifiedName(parent)) ??
    literalsIn(script).texts.find(({ text, parent }) => text === name && ts.isIndexedAccessTypeNode(parent.parent))
  );
}

function readOf(name: string, { named, replacements }: GroupReads): ts.Node | undefined {
  return (
    named.find((read) => read.name === name)?.node ??
    replacements.find(({ substitutions }) => substitutions.some((each) => each.kind === 'name' && each.name === name))
      ?.call.call
  );
}

/** `$<name>` or `\k<name>`, or the part of one after a join: `'$' + '<name>'`. */
function refersTo({ text }: ts.LiteralLikeNode, name: string): boolean {
  return (
    [`$<${name}>`, `\\k<${name}>`].some((reference) => text.includes(reference)) ||
    (text.startsWith(`<${name}>`) && !text.includes('</'))
  );
}

/** Tells whether a node mentions a name that is not certainly a use of a group of one of the file's regexes. */
function unexplainedIn(file: JavaScriptFile, own: JavaScriptSite): IsUnexplained {
  let explained: GroupMention[] | undefined;
  return (node, name) => {
    explained ??= [own, ...file.sites, ...file.importedSites].flatMap((site) => {
      if (!site.isValid()) return [];
      // A regex with a hole may get the group from there; one without reads a missing name in vain.
      return mentionsIn(site).filter(
        ({ group, read }) => read?.isCertain !== false && (site.isComplete || numberOf(group, site.regex)),
      );
    });
    const whole = spanOf(node);
    return !explained.some(({ group, span }) => group === name && span.file === whole.file && contains(whole, span));
  };
}

function isRunByAnother(call: ts.Node, { sites, importedSites }: JavaScriptFile): boolean {
  return [...sites, ...importedSites].some(({ usage }) =>
    usage.calls.some((each) => each.call === call && each.isCertain),
  );
}

function ignoresNames({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && /^(?:Object\.values|Boolean)$/.test(parent.expression.getText());
}

/** An export, or the result of a function that is only called or exported. The rename asks about those. */
function isHandedToOtherFiles(node: ts.Node, script: Script): boolean {
  const { parent } = node;
  if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) return true;
  if (ts.isVariableDeclaration(parent)) return parent.name === node;
  const fn = (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) && enclosingFunction(node);
  if (!fn) return false;
  if (isInCommonJsExport(fn)) return true;
  const { name } = ts.isVariableDeclaration(fn.parent) ? fn.parent : fn;
  if (!name) return ts.isFunctionDeclaration(fn) || ts.isExportAssignment(fn.parent);
  const calls = new Set<ts.Node>(callersOf(fn, script).calls);
  return script.scopes
    .occurrencesOf(name.getText())
    .every(
      (use) =>
        use === name ||
        calls.has(use.parent) ||
        ts.isExportSpecifier(use.parent) ||
        ts.isExportAssignment(use.parent) ||
        [use, use.parent].some(isInCommonJsExport),
    );
}

function isInCommonJsExport(node: ts.Node): boolean {
  const { parent } = ts.isShorthandPropertyAssignment(node.parent) ? node.parent.parent : node;
  return isBinary(parent, ts.SyntaxKind.EqualsToken) && /^(?:module\.)?exports\b/.test(parent.left.getText());
}
