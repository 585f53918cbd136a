// What a refactoring says of the files that import a regex.
import ts from 'typescript';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { thisOwner } from '../../languages/javascript/flow/this-accesses';
import { functionName } from '../../languages/javascript/given-names';
import { callOf, enclosingFunction, lineOf } from '../../languages/javascript/syntax';
import { propertyReads } from '../../languages/javascript/uses/unfollowed';
import { isReplacedInCopy } from '../../languages/javascript/flow/other-values';
import { viewsWith } from '../../site/group-mentions';
import { reasonIn } from '../editable';
import { overrideOf } from './overrides';

export function firstReason(
  site: JavaScriptSite,
  reasonOf: (view: JavaScriptSite) => string | undefined,
): string | undefined {
  for (const view of viewsWith(site, site.groupViews)) {
    const reason = reasonOf(view);
    if (reason !== undefined) return reasonIn(view.script.file, site, reason);
  }
  return undefined;
}

/** Why the uses in one file may get another regex, which a different file puts in this one's place. */
export function replacementElsewhere(site: JavaScriptSite): string | undefined {
  const { views, owner } = site;
  const override = overrideOf(owner);
  if (override) return reasonIn(override.script.file, site, replacementOn(override.node));
  if (views.length < 2) return undefined;
  // A copy of an object takes its methods along, and their `this` is then the copy.
  const keysOfThis = owner.usage.stops.flatMap((stop) =>
    ts.isPropertyAccessExpression(stop) && stop.expression.kind === ts.SyntaxKind.ThisKeyword ? stop.name.text : [],
  );
  // A method that is taken off its object may run with another.
  const methods = owner.usage.stops.flatMap((stop) => {
    const fn = keysOfThis.length > 0 ? enclosingFunction(stop) : undefined;
    return (fn && ts.isObjectLiteralExpression(thisOwner(stop) ?? stop) && functionName(fn)) || [];
  });
  const isUncalled = ({ parent }: ts.Node): boolean => !ts.isPropertyAccessExpression(parent) || !callOf(parent);
  return firstReason(site, (view) => {
    const { usage, script } = view;
    const [write] = usage.overwrites;
    if (write && views.some((other) => other !== view && other.usage.calls.length > 0)) return replacementOn(write);
    const borrowing =
      view === owner ? undefined : methods.flatMap((key) => propertyReads(key, script)).find(isUncalled);
    if (borrowing) return replacementOn(borrowing);
    return view !== owner && keysOfThis.some((key) => isReplacedInCopy(key, script.tree, script))
      ? 'A copy of its object may hold another regex in the place of this one.'
      : undefined;
  });
}

function replacementOn(node: ts.Node): string {
  return `On ${lineOf(node)}, another regex may take the place of this one.`;
}
