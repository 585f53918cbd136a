// Reads what a project declares of its engines: browserslist's files, and package.json. Nothing is run or resolved here.
import { isRecord } from '../../rules/engine/config';
import type { DeclaredTargets } from '../../site/declared-targets';
import { installedManifest, type Manifest } from '../installed-packages';
import type { Workspace } from '../workspace';
import { queriesInFile, queriesInManifest } from './browserslist-config';
import { compilerOf, hasPolyfills, platformOf } from './manifest';

const MANIFEST = 'package.json';
export const BROWSERSLIST_FILES = ['.browserslistrc', 'browserslist'];

/** What holds for all below `folder`. */
interface Scope extends Omit<DeclaredTargets, 'path'> {
  readonly folder?: string;
  /** The `engines.node` that a package further down inherits. */
  readonly sharedNodeRange?: string;
}

/** Reads each folder once. Make a new one to see changes. */
export class TargetDeclarations {
  private readonly byFolder = new Map<string, Scope>();

  constructor(private readonly workspace: Workspace) {}

  /** `root` stands in for the folder of the package, where the file is in none. */
  of(file: string, root: string): DeclaredTargets {
    const { paths } = this.workspace;
    const {
      folder = root,
      browserslist,
      nodeRange,
      platform,
      compiler,
      hasPolyfills,
    } = this.scopeOf(paths.dirname(file));
    const path = paths.relative(folder, file).replaceAll(paths.sep, '/');
    return { path, browserslist, nodeRange, platform, compiler, hasPolyfills };
  }

  private scopeOf(folder: string): Scope {
    let scope = this.byFolder.get(folder);
    if (!scope) {
      const parent = this.workspace.paths.dirname(folder);
      const isTop = parent === folder || /[\\/]node_modules$/.test(folder);
      this.byFolder.set(folder, (scope = this.within(isTop ? {} : this.scopeOf(parent), folder)));
    }
    return scope;
  }

  private within(outer: Scope, folder: string): Scope {
    const manifest = this.manifestIn(folder);
    const own = this.browserslistIn(folder, manifest);
    if (!manifest) return own ? { ...outer, folder, browserslist: own, platform: 'browser' } : outer;
    const browserslist = own ?? outer.browserslist;
    const { node } = isRecord(manifest.engines) ? manifest.engines : {};
    const ownRange = typeof node === 'string' ? node : undefined;
    const nodeRange = ownRange ?? outer.sharedNodeRange;
    const path = this.workspace.paths.join(folder, MANIFEST);
    return {
      folder,
      browserslist,
      nodeRange,
      sharedNodeRange: manifest.private === true || manifest.workspaces ? nodeRange : undefined,
      platform: platformOf(manifest, own ? 'own' : browserslist && 'inherited', ownRange !== undefined),
      compiler: compilerOf(manifest, outer.compiler, (name) => installedManifest(name, path, this.workspace)),
      hasPolyfills: hasPolyfills(manifest) || outer.hasPolyfills,
    };
  }

  private browserslistIn(folder: string, manifest: Manifest | undefined): DeclaredTargets['browserslist'] {
    for (const origin of BROWSERSLIST_FILES) {
      const text = this.read(folder, origin);
      if (text !== undefined) return { origin, queries: queriesInFile(text) };
    }
    const queries = queriesInManifest(manifest?.browserslist);
    return queries && { origin: `browserslist in ${MANIFEST}`, queries };
  }

  private manifestIn(folder: string): Manifest | undefined {
    const text = this.read(folder, MANIFEST);
    if (text === undefined) return undefined;
    try {
      const manifest: unknown = JSON.parse(text);
      // One that only sets the kind of module for a folder starts no package.
      return isRecord(manifest) && Object.keys(manifest).join() !== 'type' ? manifest : undefined;
    } catch {
      // A faulty package.json is npm's to report.
      return {};
    }
  }

  private read(folder: string, name: string): string | undefined {
    try {
      return this.workspace.readFile(this.workspace.paths.join(folder, name));
    } catch {
      // Such as a folder named browserslist.
      return undefined;
    }
  }
}
