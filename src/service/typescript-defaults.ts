// What a project's own TypeScript takes where the configuration gives no `target` or `strict`.
import { isRecord } from '../rules/engine/config';
import { foldersAbove, manifestIn } from './installed-packages';
import type { Workspace } from './workspace';

/** From this version on, the defaults are the latest edition and `strict`. */
const SINCE_MODERN_DEFAULT = 6;
/** Before it, the default is ES5 or older, unless `module` implies another. */
const IMPLIED_BY_MODULE = new Map(
  Object.entries({ node16: 'es2022', node18: 'es2022', node20: 'es2023', nodenext: 'esnext' }),
);

/** For a configuration at a path. Undefined where it sets no limit, or the version of TypeScript is not known. */
export function defaultTargetAt(path: string, module: unknown, workspace: Workspace): string | undefined {
  const major = typeScriptMajorAt(path, workspace);
  if (major === undefined || major >= SINCE_MODERN_DEFAULT) return undefined;
  return IMPLIED_BY_MODULE.get(String(module).toLowerCase()) ?? 'es5';
}

export function isStrictByDefaultAt(path: string, workspace: Workspace): boolean {
  return (typeScriptMajorAt(path, workspace) ?? 0) >= SINCE_MODERN_DEFAULT;
}

/** The nearest that is installed or asked for. A range counts by its oldest version, which a lockfile may well hold. */
function typeScriptMajorAt(path: string, workspace: Workspace): number | undefined {
  for (const folder of foldersAbove(path, workspace)) {
    const { dependencies, devDependencies } = manifestIn(folder, workspace) ?? {};
    const versions = [
      manifestIn(workspace.paths.join(folder, 'node_modules/typescript'), workspace)?.version,
      ...[devDependencies, dependencies].filter(isRecord).map((list) => list.typescript),
    ];
    // `latest` and pnpm's `catalog:` name no version, but one may be installed further up.
    const [major] = versions.flatMap((version) => /^[\^~>=v ]*(\d+)/.exec(String(version))?.[1] ?? []);
    if (major !== undefined) return Number(major);
  }
  return undefined;
}
