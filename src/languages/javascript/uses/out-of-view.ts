// The first place from which a regex, a match or a replacement cannot be followed.
import ts from 'typescript';
import { fileLabelOf, type OutOfView, type Uses } from '../../../site/out-of-view';
import { GLOBALS } from '../../../site/project';
import type { JavaScriptSite } from '../javascript-site';
import { moduleReferencesIn } from '../modules/module-references';
import { originOf } from '../modules/origins';
import { isExpressionHole } from '../sites/folding';
import { enclosingFunction, isInside, isMemberAccess, lineOf } from '../syntax';
import { groupReadsOf } from '../groups/group-reads';
import { useAsText } from './regex-as-text';
import { schemaUseAt } from '../checks/schemas';
import { flagMindingUsesOf } from '../checks/validator-libraries';
import { isAsserted, isInFileRule } from '../checks/yes-no-uses';

/** Members of a regex that hand it on, or give it another pattern. */
const OPAQUE_MEMBERS = new Set(['valueOf', 'compile']);

export interface Leak {
  readonly node: ts.Node;
  readonly cause: string;
}

export function outOfViewOf(site: JavaScriptSite, uses: Uses): OutOfView | undefined {
  const exposure = site.exposure ?? exposureAsGlobal(site.owner);
  if (exposure) return exposure;
  for (const view of uses === 'groups' ? site.groupViews : site.views) {
    const leak = leakIn(view, uses);
    const { file } = view.script;
    if (leak)
      return {
        where: `past ${lineOf(leak.node)}${file === site.script.file ? '' : ` of ${fileLabelOf(file)}`}`,
        cause: leak.cause,
      };
  }
  return undefined;
}

/** In the one file of a view. */
export function leakIn(view: JavaScriptSite, uses: Uses): Leak | undefined {
  const { usage, regex, pattern } = view;
  const escapes = (uses === 'runs' ? escapesToUnknownCode(view) : view.unfollowed).filter(
    (node) => (!ts.isExpression(node) || !isAsserted(node)) && !(uses === 'groups' && view.isHandedOff(node)),
  );
  const opaque = usage.properties.find(({ key }) => OPAQUE_MEMBERS.has(key))?.access;
  const ofRegex =
    leakAt(escapes[0] ?? opaque, 'the regex is passed on there') ??
    leakAt(borrowedMethodBeside(view), 'the method there may read the regex from "this"');
  if (ofRegex || uses !== 'groups' || !regex) return ofRegex;
  const reads = groupReadsOf(view, regex);
  const [hole] = pattern.segments.flatMap(({ piece }) =>
    isExpressionHole(piece) && !piece.isLiteral && view.owner === view ? piece.expression : [],
  );
  return (
    leakAt(
      reads.escapes.find((node) => !view.isHandedOff(node)),
      'the match is passed on there',
    ) ??
    leakAt(useAsText(usage), 'the text of the regex is used there') ??
    leakAt(reads.unknownReplacers[0] ?? reads.unknownTexts[0], 'the replacement there is known only at run time') ??
    leakAt(hole, 'part of the pattern there is known only at run time')
  );
}

/** The scripts of a page see each other's top-level names. */
function exposureAsGlobal({ usage, script }: JavaScriptSite): OutOfView | undefined {
  const isGlobal = (name: ts.Node): boolean => ts.isVariableDeclaration(name.parent) && !enclosingFunction(name);
  if (moduleReferencesIn(script).length + usage.exports.length > 0 || ![...usage.holders].some(isGlobal))
    return undefined;
  const [page] = script.project?.importersOf(script.file, [GLOBALS]).files ?? [];
  return page === undefined
    ? undefined
    : { where: `in the other scripts of ${fileLabelOf(page)}`, cause: 'they see the top-level names of this one' };
}

/** In `{ regex, parse }`, a function that is written elsewhere and has the object as its `this`. */
function borrowedMethodBeside({ usage, script }: JavaScriptSite): ts.Node | undefined {
  const objects = usage.stops.flatMap(({ parent }) => (ts.isObjectLiteralElementLike(parent) ? parent.parent : []));
  return [...new Set(objects)].filter(ts.isObjectLiteralExpression).flatMap(({ properties }) =>
    properties.filter((entry) => {
      const value = ts.isPropertyAssignment(entry)
        ? entry.initializer
        : ts.isShorthandPropertyAssignment(entry) && entry.name;
      const fn = value && (ts.isIdentifier(value) || isMemberAccess(value)) ? originOf(value, script)?.node : undefined;
      return fn && ts.isFunctionLike(fn) && /\bthis\b/.test(fn.getText());
    }),
  )[0];
}

function leakAt(node: ts.Node | undefined, cause: string): Leak | undefined {
  return node && { node, cause };
}

/** What a validator, a bundler's rule or an assertion does with a regex is known. */
function escapesToUnknownCode(view: JavaScriptSite): readonly ts.Node[] {
  const { usage, script, unfollowed } = view;
  if (unfollowed.length === 0 || view.facts.isOnlyAsserted) return [];
  const known = [
    ...usage.stops.filter((stop) => isInFileRule(stop) || schemaUseAt(stop, script)),
    ...flagMindingUsesOf(view).map(({ expression }) => expression),
  ];
  // Written in place, it has no other use.
  if (known.some((stop) => stop === view.expression)) return [];
  return unfollowed.filter((escape) => !known.some((stop) => isInside(stop, escape)));
}
