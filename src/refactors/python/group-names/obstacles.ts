// The ways in which a new name for a group could change what a program does.
import { remembered } from '../../../flow/remembered';
import type { Module } from '../../../languages/python/module';
import { importedSitesIn } from '../../../languages/python/modules/imported-sites';
import { sitesIn } from '../../../languages/python/sites/find-sites';
import { plainStringOf, stringTokenOf } from '../../../languages/python/sites/strings';
import { calleeName, callTaking, lastName, type Node } from '../../../languages/python/syntax';
import { flowFrom } from '../../../languages/python/uses/flow';
import type { WholeUse } from '../../../languages/python/uses/group-reads';
import { quote } from '../../../text/quoting';
import { contains, type FileSpan } from '../../../text/span';
import { type Editable, reasonOfListing, reasonOfTextUse } from '../../editable';
import type { SharedPattern } from '../shared-pattern';

const SHOWS_NAMES = /^(?:groupdict|groupindex|lastgroup)$/;

/** A use of all names at once. With `isRename`, one that is among the reads and gets the new name is left out. */
export function listingOf(pattern: SharedPattern, isRename = false): Editable['listing'] {
  const use = pattern.wholeUses.find(
    (each) => SHOWS_NAMES.test(each.kind) && !(isRename && isOnlyCompared(each, pattern)),
  );
  return use && { span: pattern.spanOf(use.node), member: use.kind };
}

/** `renamed` are the places that get the new name. */
export function obstacleToRenaming(
  pattern: SharedPattern,
  oldName: string,
  renamed: readonly FileSpan[],
): string | undefined {
  const { site, textUse } = pattern;
  const obstacle =
    reasonOfTextUse(textUse, site) ?? reasonOfListing(listingOf(pattern, true), site) ?? obstacleToNaming(pattern);
  if (obstacle) return obstacle;
  const hidden = pattern.sites.find(({ maker }) => maker.runs?.some(({ groupNames }) => groupNames?.includes(oldName)));
  if (hidden) return `The code that runs this pattern reads ${quote(oldName)}, and may do so for other patterns too.`;
  const computed = pattern.wholeUses.find(({ kind }) => kind === 'computed');
  if (computed)
    return `The group that is read on ${pattern.lineOf(computed.node)} is chosen at run time, and may be this one.`;
  const [mention] = pattern.modules.flatMap((module) => doubtfulMentionIn(module, pattern, oldName, renamed) ?? []);
  return mention && `The ${quote(oldName)} on ${pattern.lineOf(mention)} may mean this group, but that is not certain.`;
}

function doubtfulMentionIn(
  module: Module,
  pattern: SharedPattern,
  oldName: string,
  renamed: readonly FileSpan[],
): Node | undefined {
  const isOpen = pattern.escapes.length > 0 || pattern.text.holes.length > 0;
  // `"{m[year]}".format(**locals())` reads a match without a trace in the code.
  const isExposed = isOpen || module.nodes.some((node) => /^(?:locals|vars|globals)$/.test(calleeName(node) ?? ''));
  if (!isExposed && !pattern.isImportable) return undefined;
  // A regex that is not written here may be this one, as in `re.compile(compiled)`.
  const accounted = [...sitesIn(module), ...importedSitesIn(module)]
    .filter(({ regex }) => regex?.groups.some(({ name }) => name === oldName))
    .flatMap(({ groupReads: { reads, templates } }) => [...reads, ...templates])
    .flatMap(({ node, isCertain }) => (isCertain ? node : []));
  return module.nodes.find(
    (node) =>
      node.type === 'string' &&
      ((plainStringOf(node)?.text === oldName && (isOpen || picksGroup(node))) ||
        (isExposed && formatsKey(node, oldName, isOpen)) ||
        [`g<${oldName}>`, `(?P=${oldName})`, `(?(${oldName})`].some((use) => node.text.includes(use))) &&
      !renamed.some((span) => span.file === module.file && contains(node, span)) &&
      !accounted.some((other) => contains(other, node)),
  );
}

/** `"{0[year]}"`, and where the match itself may be the mapping, `"{year}"` and `"%(year)s"`. */
function formatsKey(string: Node, key: string, mayBeMapping: boolean): boolean {
  if (stringTokenOf(string)?.notation.doubled) return false;
  const { text } = string;
  const items = Array.from(text.matchAll(/\{[\w.]*\[([^[\]]+)\]/g));
  const fields = mayBeMapping ? Array.from(text.matchAll(/(?:\{|%\()([^{}()!:]+)[})!:]/g)) : [];
  return [...items, ...fields].some(([, name]) => name === key);
}

/** Another file may run the regex, and hand its match to a function of this one. */
function picksGroup(key: Node): boolean {
  const subscripted = key.field === 'subscript' ? lastName(key.parent?.child('value')) : undefined;
  return /^(?:group|start|end|span)$/.test(calleeName(callTaking(key)) ?? '') || /^mo?$|match/i.test(subscripted ?? '');
}

export function obstacleToNaming(pattern: SharedPattern): string | undefined {
  const usages = pattern.views.map(({ usage }) => usage);
  const route = usages.flatMap(({ frameworks }) => frameworks).find(({ kind }) => kind === 'route');
  if (route)
    return `Django passes named groups to the view as keyword arguments, so the route on ${pattern.lineOf(route.call)} would change.`;
  const table = pattern.escapes.find((node) => /^extract(?:all)?$/.test(calleeName(callTaking(node)) ?? ''));
  if (table) return `The call on ${pattern.lineOf(table)} seems to name its columns after the groups.`;
  const risk = pattern.escapes.length > 0 ? untracedReadOfNames(pattern) : undefined;
  return (
    risk &&
    `The regex or its match is passed on, and may reach ${pattern.lineOf(risk)}, where group names would change the result.`
  );
}

/** A `groupdict` or its like, of something that is not known to be another regex or its match. */
function untracedReadOfNames({ modules, views }: SharedPattern): Node | undefined {
  const isHandedOn = views.some(({ usage }) => usage.escapes.length > 0);
  return modules
    .flatMap((module) => untracedReadsIn(module))
    .find((node) => isHandedOn || lastName(node) !== 'pattern');
}

const untracedReadsIn = remembered((module: Module): Node[] => {
  const suspects = module.nodes.filter((node) => {
    const name = node.type === 'attribute' && node.field !== 'left' ? (lastName(node) ?? '') : '';
    if (node.type === 'keyword_pattern') return SHOWS_NAMES.test(node.children[0]?.text ?? '');
    return SHOWS_NAMES.test(name) || (name === 'pattern' && node.child('object')?.text !== 'self');
  });
  if (suspects.length === 0) return [];
  const traced = new Set(
    sitesIn(module).flatMap(({ calls, usage }) => [
      ...usage.holders,
      ...flowFrom(calls, module.scopes).uses.flatMap(({ node, isCertain }) => (isCertain ? node : [])),
    ]),
  );
  return suspects.filter((node) => !traced.has(node.child('object') ?? node));
});

/** `m.lastgroup == "year"` is among the reads, and gets the new name. */
function isOnlyCompared(use: WholeUse, pattern: SharedPattern): boolean {
  return (
    use.kind === 'lastgroup' &&
    flowFrom([use], pattern.moduleOf(use.node).scopes).uses.every(
      ({ node: { parent } }) =>
        /^[=!]=$/.test(parent?.operators.join() ?? '') && parent?.children.some((side) => plainStringOf(side)),
    )
  );
}
