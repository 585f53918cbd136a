// Whether a subclass, in whichever file, gives a member that holds a regex another value.
import ts from 'typescript';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { reachOf } from '../../languages/javascript/modules/reach';
import type { Script } from '../../languages/javascript/script';
import { keyText, lastName } from '../../languages/javascript/syntax';
import { follow, type FlowStart } from '../../languages/javascript/flow/flow';
import { propertyWrites } from '../../languages/javascript/flow/other-values';
import { thisOwner } from '../../languages/javascript/flow/this-accesses';

export interface Override {
  readonly node: ts.Node;
  readonly script: Script;
}

/** The code that reads the member from `this` then gets the other value too. */
export function overrideOf({ usage, script }: JavaScriptSite): Override | undefined {
  const keys = new Set<string | undefined>();
  const classes = new Map<ts.ClassLikeDeclaration, Script>();
  for (const stop of usage.stops) {
    const isOfThis = ts.isPropertyAccessExpression(stop) && stop.expression.kind === ts.SyntaxKind.ThisKeyword;
    const owner = isOfThis && ts.isIdentifier(stop.name) ? thisOwner(stop) : undefined;
    if (!owner || !ts.isClassLike(owner)) continue;
    keys.add(lastName(stop));
    classes.set(owner, script);
  }
  // The map grows while it is read.
  for (const [base, home] of classes)
    for (const { script: user, starts } of usersOf(base, home)) {
      const [write] = user === script ? [] : [...keys].flatMap((key) => propertyWrites(key ?? '', user));
      if (write) return { node: write, script: user };
      for (const { expression } of follow(starts, user).arrivals) {
        const heir = ts.isHeritageClause(expression.parent.parent) ? expression.parent.parent.parent : undefined;
        if (!heir || !ts.isClassLike(heir)) continue;
        const member = heir.members.find(({ name }) => keys.has(keyText(name)));
        if (member) return { node: member, script: user };
        classes.set(heir, user);
      }
    }
  return undefined;
}

/** Its own file, and each that imports it. */
function usersOf(owner: ts.ClassLikeDeclaration, script: Script): { script: Script; starts: readonly FlowStart[] }[] {
  const start = ts.isClassExpression(owner) ? { expression: owner } : owner.name && { boundTo: owner.name };
  const starts = start ? [{ ...start, isCertain: true }] : [];
  const { project } = script;
  const { exports } = follow(starts, script, { notesExports: true });
  const importers = project
    ? reachOf(script, exports, (file, names) => project.importersOf(file, names)).importers
    : [];
  return [{ script, starts }, ...importers];
}
