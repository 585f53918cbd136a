// The edits that give groups their names: in the pattern, in replacements, and in the code that reads them.
import ts from 'typescript';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import type { Script } from '../../../languages/javascript/script';
import { lineOf, spanOf } from '../../../languages/javascript/syntax';
import { elementsOf } from '../../../languages/javascript/flow/destructuring';
import {
  type GroupReads,
  groupReadsOf,
  type NumberedRead,
  type Replacement,
} from '../../../languages/javascript/groups/group-reads';
import type { Regex } from '../../../regex/regex';
import { distinctEdits, type Edit, type FileEdit, insert, replace } from '../../../text/span';
import { type RefactorResult, SHARED_TEXT } from '../../refactor';
import { reasonIn } from '../other-files';
import { isInherited } from './name-problems';
import { destructuringEdits } from './named-destructuring';

/** One entry for each group. Undefined for a group that is left alone, with its reads. */
type Names = readonly (string | undefined)[];

export function namingEdits(site: JavaScriptSite, regex: Regex, names: Names): RefactorResult {
  const edits = site.edit(patternEdits(regex, names));
  if (!edits) return { declined: SHARED_TEXT };
  for (const view of site.views) {
    const inFile = editsOfUses(view, regex, names);
    if (typeof inFile === 'string') return { declined: reasonIn(view, site, inFile) };
    edits.push(...inFile);
  }
  return { edits: distinctEdits(edits), needs: 'groups' };
}

/** A string is the reason why they cannot be made. */
function editsOfUses(site: JavaScriptSite, regex: Regex, names: Names): FileEdit[] | string {
  const { script } = site;
  const edits: FileEdit[] = [];
  const reads = groupReadsOf(site, regex, site.possibleUsage);
  const allNames = regex.groups.map(({ name }, index) => names[index] ?? name ?? undefined);
  // Two groups in different alternatives may share a name, which then does not say which of them it means.
  const ownNames = allNames.map((name) => (allNames.indexOf(name) === allNames.lastIndexOf(name) ? name : undefined));
  const nameToUse = (group: number): string | undefined => names[group - 1] && ownNames[group - 1];

  if (canReadByName(script)) {
    const narrowed = script.isTypeScript ? groupsNarrowedByNumber(reads) : [];
    const keys = ownNames.map((name, index) =>
      name === undefined || isInherited(name) || narrowed.includes(index + 1) ? undefined : name,
    );
    edits.push(
      ...reads.numbered.flatMap((read) => readEdit(read, names[read.group - 1] && keys[read.group - 1], site) ?? []),
      ...reads.arrays.flatMap((read) => destructuringEdits(read, keys, script)),
    );
  }
  for (const replacement of reads.replacements) {
    const inReplacement = replacementEdits(replacement, nameToUse);
    if (!inReplacement)
      return `With named groups, the "$<" in the replacement on ${lineOf(replacement.call.call)} would stop being plain text.`;
    edits.push(...inReplacement);
  }
  return edits;
}

/** Checked JavaScript has no way to say that `groups` is there, and TypeScript's older libraries do not declare it. */
function canReadByName(script: Script): boolean {
  const { checksJavaScript, lacksGroups } = script.compilerOptions();
  return script.isTypeScript ? !lacksGroups : !script.isTypeChecked && !checksJavaScript;
}

/** TypeScript carries a test of `m[1]` over to a later `[, a] = m`. It does not do so through `m.groups!`. */
function groupsNarrowedByNumber({ numbered, arrays }: GroupReads): number[] {
  const taken = [
    ...numbered.flatMap(({ group, node }) => (ts.isBindingElement(node) ? { group, node } : [])),
    ...arrays.flatMap(({ pattern, copy }) =>
      copy ? [] : elementsOf(pattern).map(({ key, node }) => ({ group: Number(key), node })),
    ),
  ];
  return numbered
    .filter(({ node }) => ts.isElementAccessExpression(node))
    .filter(({ group, node }) => taken.some((later) => later.group === group && later.node.pos >= node.end))
    .map(({ group }) => group);
}

function patternEdits({ nodes, groups }: Regex, names: Names): Edit[] {
  const newName = (index: number): string | undefined => (groups[index]?.name === null ? names[index] : undefined);
  return nodes.flatMap((node) => {
    if (node.type === 'CapturingGroup') {
      const name = newName(groups.indexOf(node));
      return name === undefined ? [] : [insert(node.start + 1, `?<${name}>`)];
    }
    // With a named group in the pattern, `\k` must start a reference.
    if (node.type === 'Character' && node.raw === '\\k') return [replace(node, 'k')];
    const name = node.type === 'Backreference' && typeof node.ref === 'number' ? newName(node.ref - 1) : undefined;
    return name === undefined ? [] : [replace(node, `\\k<${name}>`)];
  });
}

function readEdit(
  { node, isRewritable }: NumberedRead,
  name: string | undefined,
  { script }: JavaScriptSite,
): FileEdit | undefined {
  if (!isRewritable || name === undefined || !ts.isElementAccessExpression(node)) return undefined;
  const key = { ...spanOf(node), start: node.questionDotToken?.end ?? node.expression.end };
  if (script.text.slice(key.start, key.end).includes('/')) return undefined;
  const member = script.isTypeScript && script.compilerOptions().needsBrackets ? `['${name}']` : `.${name}`;
  return replace(key, `${node.questionDotToken ? '' : '.'}groups${script.isTypeScript ? '!' : ''}${member}`);
}

/** Undefined where a `$<` has to be escaped, and cannot be. */
function replacementEdits(
  { isCertain, text, substitutions }: Replacement,
  nameOf: (group: number) => string | undefined,
): FileEdit[] | undefined {
  const escapes = substitutions.filter(({ kind }) => kind === 'inert').map(({ start }) => insert(start, '$'));
  // Digits from a hole could continue a number, and a `$` from one could escape the `$` after it.
  const touchesHole = (start: number, end: number): boolean =>
    text.holes.some((hole) => hole.start === end || hole.end === start);
  const renames = substitutions.flatMap((each) => {
    const name =
      each.kind === 'number' && each.exists && !touchesHole(each.start, each.end) ? nameOf(each.group) : undefined;
    return name === undefined ? [] : [replace(each, `$<${name}>`)];
  });
  if (!isCertain) return escapes.length === 0 ? [] : undefined;
  return text.toFileEdits([...escapes, ...renames]) ?? text.toFileEdits(escapes);
}
