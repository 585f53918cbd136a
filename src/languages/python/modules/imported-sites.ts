// Finds the regexes that a file imports, or whose matches a function returns to it. It starts from the places that run a
// regex or read a match, and so needs no index.
import { remembered } from '../../../flow/remembered';
import type { Module } from '../module';
import type { PythonSite } from '../python-site';
import { sitesIn } from '../sites/find-sites';
import { makerOf } from '../sites/makers';
import { givesOneMatch, isMethod } from '../sites/signatures';
import { calleeName, lastName, type Node, withoutParentheses } from '../syntax';
import type { Passage } from '../uses/regex-uses';
import { valueGivenTo } from '../values';
import { calleeOf, returnedBy } from '../wrappers/functions';
import { possibleValues } from '../wrappers/possible-values';
import { originOf } from './definitions';
import { referencesIn } from './references';

/** Functions that return what the next one gave. */
const MAX_CALLS = 3;

export const importedSitesIn = remembered((module: Module): readonly PythonSite[] => {
  const entries = new Map<PythonSite, Map<Node, Passage>>();
  const add = (owner: PythonSite, passages: readonly Passage[]): void => {
    entries.set(owner, new Map([...(entries.get(owner) ?? []), ...passages.map((each) => [each.node, each] as const)]));
  };
  const ends = (place: Node | undefined): Node[] =>
    place ? possibleValues(place, [], module, 0).map(({ node }) => node) : [];
  const asked = new Set<string>();
  for (const node of module.nodes) {
    for (const name of ends(regexRunBy(node, module))) {
      const found = asked.has(name.text) ? undefined : importedAt(name, module);
      if (found) asked.add(name.text);
      if (found) add(found.owner, found.entries);
    }
    for (const call of ends(matchReadBy(node))) {
      const owner = ownerOfMatch(call, module, 0);
      if (owner) add(owner, [{ node: call, isCertain: true, kind: 'match' }]);
    }
  }
  return [...entries].map(([owner, passages]) => owner.viewOf(module, [...passages.values()]));
});

/** The regex of another file that a name stands for, as this file sees it. */
export function importedSiteAt(name: Node, module: Module): PythonSite | undefined {
  const found = importedAt(name, module);
  return found?.owner.viewOf(module, found.entries);
}

function importedAt(name: Node, module: Module): { owner: PythonSite; entries: Passage[] } | undefined {
  const origin = originOf(name, module);
  const value = origin?.binding && origin.module.file !== module.file ? valueGivenTo(origin.binding) : undefined;
  const call = value && withoutParentheses(value);
  const owner =
    origin && call?.type === 'call' ? sitesIn(origin.module).find(({ maker }) => maker.call === call) : undefined;
  if (!origin || !owner || owner.usage.exports.length === 0) return undefined;
  const { places } = referencesIn(module, origin, lastName(name) ?? '');
  return { owner, entries: places.map((place) => ({ ...place, kind: 'regex' })) };
}

/** Strings have a `split` too, and far more often. */
function regexRunBy(node: Node, module: Module): Node | undefined {
  const name = calleeName(node);
  if (name === undefined) return undefined;
  const given = makerOf(node, module)?.pattern.value;
  return given ?? (isMethod(name) && name !== 'split' ? node.child('function')?.child('object') : undefined);
}

function matchReadBy(node: Node): Node | undefined {
  if (/^group(?:s|dict)?$/.test(calleeName(node) ?? '')) return node.child('function')?.child('object');
  const value = node.type === 'subscript' ? node.child('value') : undefined;
  return /^mo?$|match|found/i.test(lastName(value) ?? '') ? value : undefined;
}

/** The one regex whose match a function of the project returns. */
function ownerOfMatch(call: Node, module: Module, depth: number): PythonSite | undefined {
  const expression = call.child('function');
  const callee = expression && depth < MAX_CALLS ? calleeOf(expression, module) : undefined;
  if (!callee?.returnsPlainly) return undefined;
  const variable = callee.module.scopes.variableOf(callee.fn.child('name') ?? callee.fn);
  if (variable && callee.module.scopes.mayBeOverridden(variable)) return undefined;
  const results = returnedBy(callee.fn).flatMap((each) => possibleValues(each, [], callee.module));
  const [owner, ...others] = new Set(
    results
      .filter(({ node }) => node.type !== 'none')
      .map(({ node }) => ownerOfRun(node, callee.module) ?? ownerOfMatch(node, callee.module, depth + 1)),
  );
  return others.length === 0 ? owner : undefined;
}

function ownerOfRun(call: Node, module: Module): PythonSite | undefined {
  const regex = regexRunBy(call, module);
  const imported = regex && importedSiteAt(regex, module);
  const runsIt = ({ calls }: PythonSite): boolean =>
    calls.some(
      ({ node, isCertain, hiddenRun, method }) => node === call && isCertain && !hiddenRun && givesOneMatch(method),
    );
  return regex && (imported ? [imported] : sitesIn(module)).find(runsIt)?.owner;
}
