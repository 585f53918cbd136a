// The code in other files that gets a regex, its matches or its groups by way of a function.
import type ts from 'typescript';
import type { Arrival, FlowStart } from '../flow/flow';
import type { JavaScriptSite } from '../javascript-site';
import { handoffAt } from '../modules/handoffs';
import type { Script } from '../script';
import { groupReadsOf, type MatchValue } from './group-reads';

/** Past this many, the rest are out of view. */
const MAX_READERS = 200;

/** What comes into a file at one place: the regex itself, or a `value` of one of its matches. */
export interface Entry {
  readonly start: FlowStart;
  readonly value?: MatchValue;
}

export interface DistantReaders {
  readonly views: readonly JavaScriptSite[];
  /** The escapes that lead nowhere but to `views`. */
  readonly followed: ReadonlySet<ts.Node>;
}

export function distantReadersOf(
  own: readonly JavaScriptSite[],
  viewOf: (script: Script, entries: readonly Entry[]) => JavaScriptSite,
): DistantReaders {
  const views = [...own];
  const followed = new Set<ts.Node>();
  const entered = new Set<ts.Node>();
  const certain = { regex: new Set<ts.Node>(), match: new Set<ts.Node>(), groups: new Set<ts.Node>() };
  // Each round takes the views that the last one has added.
  for (let from = 0; from < views.length && views.length - own.length < MAX_READERS;) {
    const exits = views.slice(from).flatMap((view) => exitsOf(view).map((exit) => ({ ...exit, script: view.script })));
    from = views.length;
    for (const { expression, isCertain, value } of exits)
      if (isCertain) certain[value?.kind ?? 'regex'].add(expression);
    const byScript = new Map<Script, Entry[]>();
    for (const exit of exits) {
      const handoff = handoffAt(exit, certain[exit.value?.kind ?? 'regex'], exit.script);
      if (handoff?.isComplete) followed.add(exit.expression);
      for (const { script, start } of handoff?.entries ?? []) {
        const node = 'boundTo' in start ? start.boundTo : start.expression;
        if (!entered.has(node)) byScript.set(script, [...(byScript.get(script) ?? []), { start, value: exit.value }]);
        entered.add(node);
      }
    }
    for (const [script, entries] of byScript) views.push(viewOf(script, entries));
  }
  return { views: views.slice(own.length), followed };
}

function exitsOf(view: JavaScriptSite): (Arrival & Pick<Entry, 'value'>)[] {
  return [...view.usage.exits, ...(view.regex ? groupReadsOf(view, view.regex).exits : [])];
}
