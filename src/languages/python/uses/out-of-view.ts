// Where a regex, a match or a replacement cannot be followed: within its file, and by a name that another file takes.
import { fileLabelOf, type OutOfView, UNSEARCHED, type Uses } from '../../../site/out-of-view';
import type { Mention } from '../../../site/project';
import type { EmbeddedText } from '../../../site/embedded-text';
import { Lines } from '../../../text/lines';
import { quote } from '../../../text/quoting';
import type { Module } from '../module';
import type { Export, Reach } from '../modules/reach';
import { outerNameOf } from '../modules/references';
import type { PythonSite } from '../python-site';
import { isOuter, type Variable } from '../scopes';
import type { Node } from '../syntax';
import { calleeOf } from '../wrappers/functions';
import { isOwnAttribute } from '../wrappers/possible-values';
import type { Run } from '../wrappers/sink';

export interface NamedMention extends Mention {
  readonly name: string;
}

export function outOfViewOf(site: PythonSite, uses: Uses): OutOfView | undefined {
  const { owner } = site;
  const reach = uses === 'groups' ? site.groupReach : site.reach;
  const followed = reach.exports;
  const unfollowed = (module: Module, variables: readonly Variable[]): Export[] =>
    variables.flatMap((variable) =>
      followed.some((each) => each.variable === variable) ? [] : { variable, module, followedIn: new Set<string>() },
    );
  const exports = [
    ...followed,
    ...unfollowed(owner.module, constantsOf(owner.pattern, owner.module)),
    ...reach.views.flatMap(({ usage, groupReads, module }) =>
      unfollowed(module, [...usage.outerHolders, ...(uses === 'groups' ? groupReads.outerHolders : [])]),
    ),
  ];
  return (
    firstOf(reach.views, (view) => leakIn(view, uses, reach, site.module.file)) ??
    firstOf(exports, exposureOf) ??
    firstOf(uses === 'groups' ? (owner.maker.runs ?? []) : [], (run) => overrideOf(run, owner.module))
  );
}

/** On `self`, a subclass's method may get the pattern in the wrapper's place, and read its groups. */
function overrideOf({ call }: Run, module: Module): OutOfView | undefined {
  const method = call?.child('function');
  const callee = method && isOwnAttribute(method) ? calleeOf(method, module) : undefined;
  const variable = callee?.module.scopes.variableOf(callee.fn.child('name') ?? callee.fn);
  if (!callee || !variable) return undefined;
  if (callee.module.scopes.mayBeOverridden(variable))
    return { where: 'in a subclass', cause: `it may override ${quote(variable.name)}` };
  const first = mentionsOf([variable], callee.module)?.find(({ overrides }) => overrides);
  return first && mentionedAt(first);
}

function firstOf<Item>(items: readonly Item[], judge: (item: Item) => OutOfView | undefined): OutOfView | undefined {
  for (const item of items) {
    const found = judge(item);
    if (found) return found;
  }
  return undefined;
}

/** `file` is the one that the user is in. */
function leakIn(view: PythonSite, uses: Uses, reach: Reach, file: string): OutOfView | undefined {
  const { usage, module } = view;
  const past = (nodes: readonly Node[], cause: string): OutOfView | undefined => {
    const node = nodes.find((each) => !reach.followed.has(each));
    const line = node && new Lines(module.text).positionAt(node.start).line + 1;
    return (
      node && { where: `past line ${line}${module.file === file ? '' : ` of ${fileLabelOf(module.file)}`}`, cause }
    );
  };
  // What a framework does with a route is known, and what a test does with a regex.
  const escapes = usage.escapes.filter(
    (node) => uses === 'groups' || !usage.frameworks.some(({ call }) => call === node),
  );
  const isAsserted = uses === 'runs' && view.facts.isOnlyAsserted;
  return (
    past(isAsserted ? [] : escapes, 'the regex is passed on there') ??
    past(
      uses === 'groups' ? view.groupReads.escapes : [],
      'the match is passed on there, or the replacement is known only at run time',
    )
  );
}

/** The constants of a module or a class that a text is put together from. */
export function constantsOf({ segments }: EmbeddedText, { root, scopes, file }: Module): Variable[] {
  return segments
    .flatMap(({ piece }) => piece.via.filter((reference) => reference.file === file))
    .flatMap(({ end }) => {
      const name = root.innermostAt(end - 1);
      return scopes.variableOf(name.field === 'attribute' ? (name.parent ?? name) : name) ?? [];
    })
    .filter(isOuter);
}

/** The places in other files that may mean one of these. Undefined where the project cannot be searched. */
export function mentionsOf(variables: readonly Variable[], { project, file }: Module): NamedMention[] | undefined {
  const found = [...new Set(variables)].map((variable) =>
    project?.mentionsOf(file, outerNameOf(variable))?.map((mention) => ({ ...mention, name: variable.name })),
  );
  return found.every((each) => each !== undefined) ? found.flat() : undefined;
}

export function placeOf({ file, line }: Mention): string {
  return `Line ${line} of ${fileLabelOf(file)}`;
}

function exposureOf({ variable, module, followedIn }: Export): OutOfView | undefined {
  const mentions = mentionsOf([variable], module);
  if (!mentions) return UNSEARCHED;
  const first = mentions.find(({ file, overrides, isComputed }) => overrides || isComputed || !followedIn.has(file));
  if (first) return mentionedAt(first);
  const cause = `the package exports ${quote(variable.name)}`;
  return isOffered(variable, module) ? { where: 'outside the package', cause } : undefined;
}

function mentionedAt({ file, line, name, overrides }: NamedMention): OutOfView {
  return {
    where: `in ${fileLabelOf(file)}`,
    cause: `its line ${line} may ${overrides ? 'override' : 'use'} ${quote(name)}`,
  };
}

/** Whether the name, or its class, is in `__all__`, or is a public one of `__init__.py`. */
function isOffered(variable: Variable, { file, scopes, root }: Module): boolean {
  const { name, owner = name } = outerNameOf(variable);
  const lists = scopes.visibleAt('__all__', root)?.bindings ?? [];
  return lists.length > 0
    ? lists.some(({ parent }) => parent?.text.split(/["']/).includes(owner))
    : file.endsWith('__init__.py') && ![name, owner].some((each) => each.startsWith('_'));
}
