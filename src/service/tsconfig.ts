// Reads the nearest `tsconfig.json` or `jsconfig.json` above a file, with those that it extends.
import { parse } from 'jsonc-parser';
import { isRecord } from '../rules/engine/config';
import { type CompilerOptions, NO_COMPILER_OPTIONS } from '../site/compiler-options';
import type { Workspace } from './workspace';

const FILE_NAMES = ['tsconfig.json', 'jsconfig.json'];
const BEFORE_ES2018 = /^es(?:[3567]|201[567])(?:\.|$)/i;

type Options = Record<string, unknown>;

export function compilerOptionsFor(file: string, workspace: Workspace): CompilerOptions {
  const paths = foldersAbove(file, workspace).flatMap((folder) =>
    FILE_NAMES.map((name) => workspace.paths.join(folder, name)),
  );
  const options = firstOptions(paths, workspace, new Set());
  if (!options) return NO_COMPILER_OPTIONS;
  const { target, lib, checkJs, noPropertyAccessFromIndexSignature } = options;
  const isOld = (edition: unknown): boolean => typeof edition === 'string' && BEFORE_ES2018.test(edition);
  const editions = Array.isArray(lib) ? lib.filter((each) => typeof each === 'string' && /^es/i.test(each)) : [target];
  return {
    checksJavaScript: checkJs === true,
    needsBrackets: noPropertyAccessFromIndexSignature === true,
    predatesNamedGroups: isOld(target),
    lacksGroups: editions.length > 0 && editions.every(isOld),
  };
}

/** Those of the first path that can be read. `seen` ends a circle of `extends`. */
function firstOptions(paths: readonly string[], workspace: Workspace, seen: Set<string>): Options | undefined {
  for (const path of paths) {
    const config = seen.has(path) ? undefined : configAt(path, workspace);
    if (!config) continue;
    seen.add(path);
    const bases = [config.extends]
      .flat()
      .map((base) => (typeof base === 'string' ? firstOptions(pathsOf(base, path, workspace), workspace, seen) : {}));
    return [...bases, config.compilerOptions].filter(isRecord).reduce((all, each) => ({ ...all, ...each }), {});
  }
  return undefined;
}

function configAt(path: string, workspace: Workspace): Options | undefined {
  try {
    const text = workspace.readFile(path);
    if (text === undefined) return undefined;
    const config: unknown = parse(text);
    return isRecord(config) ? config : {};
  } catch {
    // A faulty configuration is TypeScript's to report.
    return undefined;
  }
}

/** Where the `extends` of the file at `from` may lead: to a file beside it, or into a package. */
function pathsOf(base: string, from: string, workspace: Workspace): string[] {
  const { paths } = workspace;
  const folders = base.startsWith('.')
    ? [paths.dirname(from)]
    : foldersAbove(from, workspace).map((folder) => paths.join(folder, 'node_modules'));
  const names = base.endsWith('.json') ? [base] : [`${base}.json`, `${base}/tsconfig.json`];
  return folders.flatMap((folder) => names.map((name) => paths.join(folder, name)));
}

/** The nearest first. */
function foldersAbove(path: string, workspace: Workspace): string[] {
  const folder = workspace.paths.dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder, workspace)];
}
