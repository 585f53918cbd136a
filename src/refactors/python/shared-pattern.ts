// A pattern with every call that gets it, as where one constant goes to both `re.match` and `re.sub`.
import { remembered } from '../../flow/remembered';
import type { Module } from '../../languages/python/module';
import type { PythonSite } from '../../languages/python/python-site';
import type { Variable } from '../../languages/python/scopes';
import { findSites } from '../../languages/python/sites/find-sites';
import { piecesOf } from '../../languages/python/sites/folding';
import type { Node } from '../../languages/python/syntax';
import type { GroupReads } from '../../languages/python/uses/group-reads';
import { constantsOf, mentionsOf, placeOf } from '../../languages/python/uses/out-of-view';
import { constantValueOf } from '../../languages/python/values';
import { EmbeddedText } from '../../site/embedded-text';
import type { OutOfView, Uses } from '../../site/out-of-view';
import type { Valid } from '../../site/regex-site';
import { Lines } from '../../text/lines';
import { quote } from '../../text/quoting';
import type { FileSpan, Span } from '../../text/span';

const sitesByPattern = remembered(
  (module: Module): ReadonlyMap<Node, PythonSite> =>
    new Map(findSites(module).map((site) => [site.maker.pattern.value, site])),
);

export function sitesIn(module: Module): readonly PythonSite[] {
  return [...sitesByPattern(module).values()];
}

const patterns = new WeakMap<object, SharedPattern>();

export class SharedPattern {
  readonly module: Module;
  readonly sites: readonly PythonSite[];
  /** An edit to it reaches these sites, and nothing else in the file. */
  readonly text: EmbeddedText;

  /** The calls on one constant get the same one, so that what is asked of it is worked out once. */
  static of(site: Valid<PythonSite>): SharedPattern {
    const variable = site.module.scopes.variableOf(site.maker.pattern.value);
    const key = variable && sharersOf(variable, site.module) ? variable : site;
    let pattern = patterns.get(key);
    if (!pattern) patterns.set(key, (pattern = new SharedPattern(site)));
    return pattern;
  }

  private constructor(readonly site: Valid<PythonSite>) {
    const module = (this.module = site.module);
    const variable = module.scopes.variableOf(site.maker.pattern.value);
    const sites = variable && sharersOf(variable, module);
    const value = sites && constantValueOf(site.maker.pattern.value, module.scopes);
    this.sites = value ? sites : [site];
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

  get textUse(): FileSpan | undefined {
    const [use] = this.sites.flatMap(({ sourceReads }) => sourceReads);
    return use && this.site.spanOf(use);
  }

  /** Whether a module or a class holds the regex or its text. */
  get isImportable(): boolean {
    return this.holders.length > 0;
  }

  outOfView(uses: Uses): OutOfView | undefined {
    for (const site of this.sites) {
      const unseen = site.outOfView(uses);
      if (unseen) return unseen;
    }
    return undefined;
  }

  /** Why the code in this file may get another regex, or serve one, once other files count. */
  get rivalElsewhere(): string | undefined {
    const { module, sites } = this;
    const override = mentionsOf(this.holders, module)?.find(({ overrides }) => overrides);
    if (override) return `${placeOf(override)} may put another regex in the place of this one.`;
    const shared = [
      ...sites.flatMap(({ usage, groupReads }) => [...usage.outerReceivers, ...groupReads.outerReceivers]),
      ...this.all(({ templates }) => templates).flatMap(({ text }) => constantsOf(text, module)),
    ];
    const [user] = mentionsOf(shared, module) ?? [];
    return user && `${placeOf(user)} may use ${quote(user.name)} with another regex.`;
  }

  private get holders(): Variable[] {
    return [...constantsOf(this.site.pattern, this.module), ...this.sites.flatMap(({ usage }) => usage.outerHolders)];
  }

  lineOf({ start }: Span): string {
    return `line ${new Lines(this.module.text).positionAt(start).line + 1}`;
  }
}

/** Undefined unless the variable is a constant whose every use is as the whole pattern of a call. */
const sharersOf = remembered((variable: Variable, module: Module): PythonSite[] | undefined => {
  const { scopes } = module;
  if (variable.reads.length < 2 || variable.bindings.length > 1 || scopes.namesakesOf(variable).length > 0)
    return undefined;
  const assignment = variable.bindings[0]?.parent;
  if (assignment?.type === 'named_expression') return undefined;
  if ([assignment?.parent, assignment?.child('right')].some((each) => each?.type === 'assignment')) return undefined;
  const found = variable.reads.flatMap((read) => sitesByPattern(module).get(read) ?? []);
  // With other flags, a parenthesis may be in a comment.
  const layouts = new Set(found.map(({ regex }) => regex?.groups.map(({ start }) => start).join()));
  return found.length === variable.reads.length && layouts.size === 1 ? found : undefined;
});
