// Where a regex, a match or a replacement cannot be followed: within its file, and by a name that another file takes.
import { fileLabelOf, type OutOfView, UNSEARCHED, type Uses } from '../../../site/out-of-view';
import type { Mention, OuterName } from '../../../site/project';
import type { EmbeddedText } from '../../../site/embedded-text';
import { Lines } from '../../../text/lines';
import { quote } from '../../../text/quoting';
import type { Module } from '../module';
import type { PythonSite } from '../python-site';
import { isOuter, type Variable } from '../scopes';
import type { Node } from '../syntax';

export interface NamedMention extends Mention {
  readonly name: string;
}

export function outOfViewOf(site: PythonSite, uses: Uses): OutOfView | undefined {
  const { usage, module } = site;
  const past = (node: Node | undefined, cause: string): OutOfView | undefined =>
    node && { where: `past line ${new Lines(module.text).positionAt(node.start).line + 1}`, cause };
  // What a framework does with a route is known.
  const escape = usage.escapes.find((node) => uses === 'groups' || !usage.frameworks.some(({ call }) => call === node));
  const reads = uses === 'groups' ? site.groupReads : undefined;
  return (
    (uses === 'runs' && site.facts.isOnlyAsserted ? undefined : past(escape, 'the regex is passed on there')) ??
    past(reads?.escapes[0], 'the match is passed on there, or the replacement is known only at run time') ??
    inOtherFiles([...usage.outerHolders, ...constantsOf(site.pattern, module), ...(reads?.outerHolders ?? [])], module)
  );
}

/** The constants of a module or a class that a text is put together from. */
export function constantsOf({ segments }: EmbeddedText, { root, scopes }: Module): Variable[] {
  return segments
    .flatMap(({ piece }) => piece.via)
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

function inOtherFiles(variables: readonly Variable[], module: Module): OutOfView | undefined {
  const mentions = mentionsOf(variables, module);
  if (!mentions) return UNSEARCHED;
  const [first] = mentions;
  if (first) {
    const { file, line, name, overrides } = first;
    return {
      where: `in ${fileLabelOf(file)}`,
      cause: `its line ${line} may ${overrides ? 'override' : 'use'} ${quote(name)}`,
    };
  }
  const offered = variables.find((variable) => isOffered(variable, module));
  return offered && { where: 'outside the package', cause: `the package exports ${quote(offered.name)}` };
}

function outerNameOf({ name, scope }: Variable): OuterName {
  return { name, owner: scope.type === 'class_definition' ? scope.child('name')?.text : undefined };
}

/** Whether the name, or its class, is in `__all__`, or is a public one of `__init__.py`. */
function isOffered(variable: Variable, { file, scopes, root }: Module): boolean {
  const { name, owner = name } = outerNameOf(variable);
  const lists = scopes.visibleAt('__all__', root)?.bindings ?? [];
  return lists.length > 0
    ? lists.some(({ parent }) => parent?.text.split(/["']/).includes(owner))
    : file.endsWith('__init__.py') && ![name, owner].some((each) => each.startsWith('_'));
}
