// Looks a dependency up as Node does: in the `node_modules` of each folder above.
import { parse } from 'jsonc-parser';
import { isRecord } from '../rules/engine/config';
import type { Workspace } from './workspace';

/** The contents of a package.json. */
export type Manifest = Readonly<Record<string, unknown>>;

/** The nearest first. */
export function foldersAbove(path: string, workspace: Workspace): string[] {
  const folder = workspace.paths.dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder, workspace)];
}

export function manifestIn(folder: string, workspace: Workspace): Manifest | undefined {
  try {
    const manifest: unknown = parse(workspace.readFile(workspace.paths.join(folder, 'package.json')) ?? '');
    return isRecord(manifest) ? manifest : undefined;
  } catch {
    // A faulty manifest is the package manager's to report.
    return undefined;
  }
}

/** The folders where a file may find a package, the nearest first. */
export function packageFolders(name: string, file: string, workspace: Workspace): string[] {
  return foldersAbove(file, workspace).map((folder) => workspace.paths.join(folder, `node_modules/${name}`));
}

export function installedManifest(name: string, file: string, workspace: Workspace): Manifest | undefined {
  for (const folder of packageFolders(name, file, workspace)) {
    const manifest = manifestIn(folder, workspace);
    if (manifest) return manifest;
  }
  return undefined;
}
