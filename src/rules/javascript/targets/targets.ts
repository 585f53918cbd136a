// The engines that a file must run on. A warning needs a target that evidently runs the file, while an edit keeps to
// every target that may. All is worked out when it is first asked for.
import { type Feature, FEATURES } from '../../../regex/dialects/javascript/features';
import type { DeclaredTargets } from '../../../site/declared-targets';
import { dialectOfFile, type SourceFile } from '../../../site/source-file';
import { type Capability, type Engine, engineName, firstVersionWith, isFeature, lacks, METHODS } from './engines';
import { oldestNodeIn, type Resolution, resolveQueries } from './queries';
import { evidentPlatformOf, isForDevelopment, isServedAsWritten, mayBeMisnamed, mayBeTool } from './platforms';

/** The part of a file's configuration that tells its targets. */
export interface TargetConfig {
  /** The `targets` setting: browserslist queries, which win over what is declared. */
  readonly targets?: readonly string[];
  readonly declared?: DeclaredTargets;
}

interface Audience {
  /** The file runs on all the engines of at least one of these groups. */
  readonly evident: readonly (readonly Engine[])[];
  readonly possible: readonly Engine[];
  readonly skipped?: string;
}

/** Every engine of the last ten years has what this edition added. */
export const LONG_SUPPORTED = 2015;

/** No compiler can rewrite these. */
const BEYOND_COMPILERS: readonly Capability[] = ['lookbehind', 'hasIndices', ...METHODS];
/** What core-js supplies. */
const POLYFILLED: readonly Capability[] = ['namedGroups', 'dotAll', 'sticky', ...METHODS];

export class Targets {
  readonly declared: DeclaredTargets;
  /** Whether the `targets` setting gives them. */
  readonly areSet: boolean;
  private cachedAudience: Audience | undefined;

  constructor(
    readonly file: SourceFile,
    private readonly config: TargetConfig,
  ) {
    this.declared = config.declared ?? { path: '' };
    this.areSet = (config.targets?.length ?? 0) > 0;
  }

  /** Whether there are any at all. This loads nothing. */
  get exist(): boolean {
    // A package.json beside code of another language says nothing of it.
    if (!dialectOfFile(this.file).hasTargets) return false;
    return this.areSet || this.declared.browserslist !== undefined || this.declared.nodeRange !== undefined;
  }

  /** A query that could not be resolved and why, where it bears on this file. */
  get skipped(): string | undefined {
    return this.audience.skipped;
  }

  /** For each platform on which the file may run, the first engine that lacks a feature. None unless every platform has one. */
  evidentlyLacking(feature: Feature): Engine[] {
    const found = this.audience.evident.map((group) => group.find((engine) => lacks(engine, feature)));
    return found.every((engine) => engine !== undefined) ? found : [];
  }

  /** The first engine that lacks a feature, and may run the file. */
  possiblyLacking(capability: Capability): Engine | undefined {
    return this.audience.possible.find((engine) => lacks(engine, capability));
  }

  /** Whether the build keeps a feature from reaching the engines, in a literal or else in a string. */
  isSupplied(capability: Capability, isInLiteral: boolean): boolean {
    const { compiler, hasPolyfills = false } = this.declared;
    const canBe = isInLiteral
      ? compiler === 'rewrites' && this.canRewrite(capability)
      : hasPolyfills && POLYFILLED.includes(capability);
    // Code for Node alone may well not be built: Babel follows browserslist, and is often there only for the tests.
    return canBe && (this.audience.possible.some(({ id }) => id !== 'node') || this.skipped !== undefined);
  }

  /** Whether a compiler would see this file. */
  get isBuilt(): boolean {
    return this.file.fileType !== 'html' && !isServedAsWritten(this.declared.path);
  }

  /** Whether a compiler could rewrite a feature in a literal of this file. */
  canRewrite(capability: Capability): boolean {
    return this.isBuilt && !BEYOND_COMPILERS.includes(capability);
  }

  private get audience(): Audience {
    return (this.cachedAudience ??= this.exist ? this.findAudience() : { evident: [], possible: [] });
  }

  private findAudience(): Audience {
    const { path, nodeRange } = this.declared;
    const { engines: listed, skipped } = this.resolveList();
    const browsers = listed.filter(({ id }) => id !== 'node');
    const listedNode = listed.filter(({ id }) => id === 'node');
    const floor = nodeRange === undefined || (this.areSet && listedNode.length > 0) ? [] : oldestNodeIn(nodeRange);
    const node = [...listedNode, ...floor];
    const evidentNode = this.areSet ? listedNode : node;
    const mistake = this.areSet ? skipped : undefined;
    const possible = this.areSet ? listed : [...browsers, ...node];
    const onNode = {
      possible: mayBeMisnamed(path, this.declared.platform) ? [...browsers, ...node] : node,
      skipped: mistake,
    };

    // These run on the developer's own Node, where a failure shows at once.
    if (isForDevelopment(path)) return { evident: [], ...onNode };
    const platform = evidentPlatformOf(this.file, this.declared);
    if (platform === 'node') return { evident: mayBeTool(path) ? [] : [evidentNode], ...onNode };
    if (mayBeTool(path) && !this.areSet && platform === undefined) return { evident: [], possible };
    if (platform === 'browser') {
      // Without a browserslist, a view may as well be for a terminal or be rendered on the server.
      return { evident: [browsers], possible: browsers.length > 0 ? browsers : possible, skipped };
    }
    if (this.file.fileType === 'astro') return { evident: [browsers, evidentNode], possible, skipped: mistake };
    // A list that names Node too is for code that runs on both.
    if (this.areSet || listedNode.length > 0 || this.declared.platform === 'browser')
      return { evident: [listed], possible: listed.length > 0 ? listed : possible, skipped };
    return { evident: this.declared.platform === 'node' ? [node] : [browsers, node], possible, skipped };
  }

  private resolveList(): Resolution {
    const { browserslist } = this.declared;
    if (this.areSet) return resolveQueries(this.config.targets ?? [], 'the targets setting', true);
    return browserslist ? resolveQueries(browserslist.queries, browserslist.origin, false) : { engines: [] };
  }
}

/** "Safari 15 lacks lookbehind (added in Safari 16.4), and .browserslistrc makes it a target." */
export function lackText({ id, version, origin }: Engine, capability: Capability): string {
  const name = isFeature(capability) ? FEATURES[capability].name : capability;
  const first = firstVersionWith(capability, id);
  const added = first === undefined ? '' : ` (added in ${engineName(id, first)})`;
  return `${engineName(id, version)} lacks ${name}${added}, and ${origin} makes it a target.`;
}
