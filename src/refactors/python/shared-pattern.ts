// A pattern with every call that gets it, as where one constant goes to both `re.match` and `re.sub`.
import { remembered } from '../../flow/remembered';
import type { Module } from '../../languages/python/module';
import type { PythonSite } from '../../languages/python/python-site';
import { isBinding, type Variable } from '../../languages/python/scopes';
import { sitesIn } from '../../languages/python/sites/find-sites';
import { piecesOf } from '../../languages/python/sites/folding';
import { isFunction, type Node } from '../../languages/python/syntax';
import type { GroupReads, WholeUse } from '../../languages/python/uses/group-reads';
import { constantsOf, mentionsOf, placeOf } from '../../languages/python/uses/out-of-view';
import { constantValueOf } from '../../languages/python/values';
import { EmbeddedText } from '../../site/embedded-text';
import { viewsWith } from '../../site/group-mentions';
import { fileLabelOf, type OutOfView, type Uses } from '../../site/out-of-view';
import type { Valid } from '../../site/regex-site';
import { Lines } from '../../text/lines';
import { quote } from '../../text/quoting';
import { type FileSpan, inFile } from '../../text/span';

const sitesByPattern = remembered(
  (module: Module): ReadonlyMap<Node, PythonSite> =>
    new Map(sitesIn(module).map((site) => [site.maker.pattern.value, site])),
);

const patterns = new WeakMap<object, SharedPattern>();

export class SharedPattern {
  readonly module: Module;
  readonly sites: readonly PythonSite[];
  /** An edit to it reaches these sites, and nothing else in the file. */
  readonly text: EmbeddedText;

  /** The calls on one constant get the same one, so that what is asked of it is worked out once. */
  static of(given: Valid<PythonSite>): SharedPattern {
    const site = given.owner.isValid() ? given.owner : given;
    if (viewsWith<PythonSite>(given, site.groupViews) !== site.groupViews) return new SharedPattern(site, given);
    const variable = site.module.scopes.variableOf(site.maker.pattern.value);
    const key = (variable && sharersOf(variable, site.module)?.[0]) || site;
    let pattern = patterns.get(key);
    if (!pattern) patterns.set(key, (pattern = new SharedPattern(site)));
    return pattern;
  }

  private constructor(
    readonly site: Valid<PythonSite>,
    /** The file at hand, where the search for importers has not reached it. */
    private readonly unreached?: PythonSite,
  ) {
    const module = (this.module = site.module);
    const variable = module.scopes.variableOf(site.maker.pattern.value);
    const sites = variable && sharersOf(variable, module);
    const value = sites && constantValueOf(site.maker.pattern.value, module.scopes);
    this.sites = value ? sites : [site];
    this.text = value ? new EmbeddedText(module, piecesOf(value, module)) : site.pattern;
  }

  /** Of all sites, in all files. */
  get views(): PythonSite[] {
    return [...this.sites.flatMap(({ groupViews }) => groupViews), ...(this.unreached ? [this.unreached] : [])];
  }

  get modules(): Module[] {
    return [...new Set(this.views.map(({ module }) => module))];
  }

  /** One of the lists of `GroupReads`, for all views. */
  all<Item>(list: (reads: GroupReads) => readonly Item[]): Item[] {
    return this.views.flatMap(({ groupReads }) => list(groupReads));
  }

  /** Without a dictionary that is only handed on to code in view. */
  get wholeUses(): WholeUse[] {
    return this.all(({ wholeUses }) => wholeUses).filter(({ node }) => !this.isFollowed(node));
  }

  /** Places from which unknown code may run the regex, or read its matches. */
  get escapes(): Node[] {
    const all = this.views.flatMap(({ usage, groupReads }) => [...usage.escapes, ...groupReads.escapes]);
    return all.filter((node) => !this.isFollowed(node));
  }

  get textUse(): FileSpan | undefined {
    const [use] = this.views.flatMap(({ sourceReads }) => sourceReads);
    return use && this.spanOf(use);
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
    const override = mentionsOf(this.holders, this.module)?.find(({ overrides }) => overrides);
    if (override) return `${placeOf(override)} may put another regex in the place of this one.`;
    const [user] = this.views.flatMap(({ usage, groupReads, module, entries }) => {
      // The callers of a function that a view starts in have been counted.
      const isEntered = ({ bindings }: Variable): boolean =>
        entries.some(({ node }) => node.closest(isFunction) === bindings[0]?.parent && isBinding(node));
      const receivers = [...usage.outerReceivers, ...groupReads.outerReceivers].filter((each) => !isEntered(each));
      return (
        mentionsOf([...receivers, ...groupReads.templates.flatMap(({ text }) => constantsOf(text, module))], module) ??
        []
      );
    });
    return user && `${placeOf(user)} may use ${quote(user.name)} with another regex.`;
  }

  private get holders(): Variable[] {
    return [...constantsOf(this.site.pattern, this.module), ...this.sites.flatMap(({ usage }) => usage.outerHolders)];
  }

  moduleOf(node: Node): Module {
    const root = node.closest(({ parent }) => !parent);
    return this.modules.find((module) => module.root === root) ?? this.module;
  }

  spanOf(node: Node): FileSpan {
    return inFile(this.moduleOf(node).file, node);
  }

  lineOf(node: Node): string {
    const { text, file } = this.moduleOf(node);
    const line = `line ${new Lines(text).positionAt(node.start).line + 1}`;
    return this.modules.length > 1 ? `${line} of ${fileLabelOf(file)}` : line;
  }

  private isFollowed(exit: Node): boolean {
    return this.sites.some(({ groupReach }) => groupReach.followed.has(exit));
  }
}

/** Undefined unless the variable is a constant whose every use is as the whole pattern of a call. */
function sharersOf(variable: Variable, module: Module): PythonSite[] | undefined {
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
}
