// A pattern with every call that gets it, as where one constant goes to both `re.match` and `re.sub`.
import type { Module } from '../../languages/python/module';
import type { PythonSite } from '../../languages/python/python-site';
import { findSites } from '../../languages/python/sites/find-sites';
import { piecesOf } from '../../languages/python/sites/folding';
import type { Node } from '../../languages/python/syntax';
import type { GroupReads } from '../../languages/python/uses/group-reads';
import { constantValueOf } from '../../languages/python/values';
import type { Regex } from '../../regex/dialects/javascript/parse';
import { EmbeddedText } from '../../site/embedded-text';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';

const sitesByModule = new WeakMap<Module, readonly PythonSite[]>();

export function sitesIn(module: Module): readonly PythonSite[] {
  let sites = sitesByModule.get(module);
  if (!sites) sitesByModule.set(module, (sites = findSites(module)));
  return sites;
}

export class SharedPattern {
  readonly module: Module;
  readonly sites: readonly PythonSite[];
  /** An edit to it reaches these sites, and nothing else in the file. */
  readonly text: EmbeddedText;

  constructor(
    readonly site: PythonSite,
    readonly regex: Regex,
  ) {
    const module = (this.module = site.module);
    const sharers = sharersOf(site, regex);
    const value = sharers && constantValueOf(site.origin.pattern.value, module.scopes);
    this.sites = value ? sharers : [site];
    this.text = value ? new EmbeddedText(module, piecesOf(value, module)) : site.pattern;
  }

  /** One of the lists of `GroupReads`, for all sites. */
  all<Item>(list: (reads: GroupReads) => readonly Item[]): Item[] {
    return this.sites.flatMap(({ groupReads }) => list(groupReads));
  }

  /** Places from which unknown code may run the regex, or read its matches. */
  get escapes(): Node[] {
    return this.sites.flatMap(({ usage, groupReads }) => [...usage.escapes, ...groupReads.escapes]);
  }

  /** Whether a module or a class holds the regex or its text. A leading underscore keeps no importer out. */
  get isImportable(): boolean {
    const { scopes, root } = this.module;
    const constants = this.site.pattern.segments.flatMap(({ piece }) => piece.via);
    const isInConstant = constants.some(({ end }) => {
      const name = root.innermostAt(end - 1);
      const variable = scopes.variableOf(name.field === 'attribute' ? (name.parent ?? name) : name);
      return /^(?:module|class_definition)$/.test(variable?.scope.type ?? '');
    });
    return isInConstant || this.sites.some(({ usage }) => usage.isImportable);
  }

  lineOf({ start }: Span): string {
    return `line ${new Lines(this.module.text).positionAt(start).line + 1}`;
  }
}

/** Undefined unless the pattern is a constant whose every use is as the whole pattern of a call. */
function sharersOf({ module, origin }: PythonSite, { groups }: Regex): PythonSite[] | undefined {
  const { scopes } = module;
  const variable = scopes.variableOf(origin.pattern.value);
  if (!variable || variable.reads.length < 2 || scopes.namesakesOf(variable).length > 0) return undefined;
  const assignment = variable.bindings[0]?.parent;
  if (assignment?.type === 'named_expression') return undefined;
  if ([assignment?.parent, assignment?.child('right')].some((each) => each?.type === 'assignment')) return undefined;
  // With other flags, a parenthesis may be in a comment.
  const hasSameGroups = ({ regex }: PythonSite): boolean =>
    regex?.groups.map(({ start }) => start).join() === groups.map(({ start }) => start).join();
  const sharers = sitesIn(module).filter(
    (other) => variable.reads.includes(other.origin.pattern.value) && hasSameGroups(other),
  );
  return sharers.length === variable.reads.length ? sharers : undefined;
}
