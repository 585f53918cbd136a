import ts from 'typescript';
import { groupReadsOf } from '../../../languages/javascript/groups/group-reads';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { lineOf } from '../../../languages/javascript/syntax';
import { fileLabelOf } from '../../../site/out-of-view';
import type { Valid } from '../../../site/regex-site';
import { linkedEditsOf } from '../../../text/linked-edits';
import { countOf } from '../../../text/quoting';
import type { FileEdit } from '../../../text/span';
import type { Refactor, RefactorResult } from '../../refactor';
import { baseTypeOf, typingEdits } from './assertions';
import { declarationEdit, topStatementOf } from './declaration';
import { typeNameFor } from './type-name';
import { typingOf } from './typing';
import { noteOnUnsetUses } from './unset-uses';

export const typeGroups: Refactor<JavaScriptSite> = {
  id: 'typeGroups',
  title: 'Type the groups',
  description:
    'In TypeScript, declares a type for the named groups, and asserts it where `exec`, `match` and `matchAll` give matches or ' +
    'a `replace` callback gets `groups`. A group is then a `string`, or `string | undefined` where a match can go around it, ' +
    'and a misspelt name does not compile. Nothing changes at run time. The name of the type is a [tab stop](#tab-stops). ' +
    '[F2](#rename-a-group) and [naming more groups](#name-the-capture-groups) keep the type in step, and ' +
    '[`unknown-group`](rules.md#unknown-group) reports one that has drifted.\n\n' +
    'A call is left as it is where the type would not compile: its groups are copied, changed, or read by a computed key or by a ' +
    'name that is no group, or its match may be that of another regex. With no call left, the refactoring is disabled with the reason. ' +
    'The title names what was not typed, which includes the uses in other files, and the first line that may take an unset group ' +
    "for a string. A callback's `groups` was `any`, so the compiler may find a group there that is passed on as another type than `string`. " +
    'An iterator of matches that is not just looped over or spread is asserted as a `RegExpStringIterator`, which takes TypeScript 5.6.',
  example: {
    ending: 'ts',
    before: 'const TIME = /(?<hour>\\d\\d)(?::(?<minute>\\d\\d))?/;\nconst hour = TIME.exec(text)!.groups!.hour;',
    after:
      'interface TimeMatch extends RegExpExecArray {\n  groups: { hour: string; minute?: string };\n}\n\n' +
      'const TIME = /(?<hour>\\d\\d)(?::(?<minute>\\d\\d))?/;\nconst hour = (TIME.exec(text) as TimeMatch).groups.hour;',
  },
  apply: (site) => (site.isValid() && isUntyped(site) ? withTypedGroups(site) : undefined),
};

function isUntyped(site: Valid<JavaScriptSite>): boolean {
  const { value, script, regex } = site;
  if (!value || !script.isTypeScript || regex.groups.every(({ name }) => name === null)) return false;
  const { named, unknownTypes } = groupReadsOf(site, regex);
  return unknownTypes.length === 0 && !named.some((read) => ts.findAncestor(read.node, isTypeSyntax));
}

function isTypeSyntax(node: ts.Node): boolean {
  return ts.isTypeElement(node) || ts.isLiteralTypeNode(node);
}

function withTypedGroups(site: Valid<JavaScriptSite>): RefactorResult {
  const { script, regex, value } = site;
  const anchor = value && topStatementOf(value, script);
  if (!anchor) return { declined: 'A type cannot be declared in a template. Move the regex to the script first.' };
  if (!site.pattern.hasKnownGroups)
    return { declined: 'Part of the pattern is known only at run time, and may hold groups of its own.' };
  if (script.compilerOptions().lacksGroups)
    return { declined: 'A match has no "groups" below ES2018. Raise the "lib" in tsconfig.json first.' };

  const outcomes = site.usage.calls.flatMap((call) => typingOf(call, site) ?? []);
  const typings = outcomes.filter((each) => 'spots' in each);
  const obstacles = outcomes.filter((each) => 'reason' in each);
  const importers = site.views.filter(
    (view) => view !== site && view.usage.calls.some(({ method }) => method !== 'test'),
  );
  if (typings.length === 0) return { declined: obstacles[0]?.reason ?? whyNothingIsTyped(site, importers) };

  const base = baseTypeOf(typings);
  const name = typeNameFor(site, base ? 'Match' : 'Groups');
  const editsWith = (written: string): FileEdit[] => [
    declarationEdit({ name: written, base, regex }, anchor, script),
    ...typingEdits(typings, written),
  ];
  const [hidden] = typings.flatMap(({ hidingTypes }) => hidingTypes);
  const untyped = [
    ...obstacles.slice(0, 1).map(({ call }) => lineOf(call)),
    ...(obstacles.length > 1 ? [countOf(obstacles.length - 1, 'more call')] : []),
    ...(hidden ? [`what the type on ${lineOf(hidden)} covers`] : []),
    ...(importers.length > 0 ? [`the uses in ${filesOf(importers)}`] : []),
  ];
  const notes = [
    untyped.length > 0 && `not typed: ${untyped.join(', ')}`,
    noteOnUnsetUses(typings, site),
    /@ts-expect-error.*\r?\n.*\bgroups\b/.test(script.text) && 'a @ts-expect-error may become needless',
  ];
  return {
    edits: editsWith(name),
    needs: 'groups',
    note: notes.filter(Boolean).join('; ') || undefined,
    linkedEdits: () => linkedEditsOf(script.text, [name], ([mark = name]) => editsWith(mark)),
  };
}

function whyNothingIsTyped(site: JavaScriptSite, importers: readonly JavaScriptSite[]): string {
  if (importers.length > 0) return `Its matches are made in ${filesOf(importers)}, and only this file can be typed.`;
  const unseen = site.outOfView('text');
  return unseen
    ? `Its uses ${unseen.where} cannot be followed: ${unseen.cause}.`
    : 'No code here keeps a match of this regex, or takes its groups.';
}

function filesOf(views: readonly JavaScriptSite[]): string {
  const [only, another] = views;
  return only && !another ? fileLabelOf(only.script.file) : countOf(views.length, 'other file');
}
