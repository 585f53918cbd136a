// Files that another program has chosen: a hook's list of what changed, or an editor's unsaved text.
import fs from 'node:fs';
import path from 'node:path';
import { fileTypeOfPath, UNKNOWN_FILE_TYPE } from '../site/file-types';
import type { Skipped } from './check-job';
import { Places } from './places';
import { namesBetween, realPathOf, repositoryRootOf } from './repository';
import { findFiles, type FoundFiles } from './walk';

/** Those of the paths that a check of the whole project would read, and the others. */
export function filesForHook(paths: readonly string[]): FoundFiles & { readonly skipped: readonly Skipped[] } {
  const here = realPathOf('.');
  const absoluteOf = (given: string): string => path.resolve(path.relative(here, realPathOf(given)));
  const existing = paths.filter((given) => fs.existsSync(given)).map(absoluteOf);
  const startFor = (file: string): string =>
    namesBetween('.', file) ? '.' : path.relative('.', repositoryRootOf(file) ?? path.dirname(file)) || '.';
  const { files, failures } = findFiles([...new Set(existing.map(startFor))], new Places(existing));
  const found = new Places(files.map((file) => path.resolve(file.path)));
  const skipped = paths.flatMap((given): Skipped | [] => {
    if (!fs.existsSync(given)) return { path: given, reason: 'missing' };
    return found.needVisitTo(absoluteOf(given)) ? [] : { path: given, reason: 'unsupported or ignored' };
  });
  return { files, failures, skipped };
}

/** The file need not exist. */
export function fileWith(contents: Uint8Array, file: string): FoundFiles {
  const fileType = fileTypeOfPath(file);
  return fileType
    ? { files: [{ path: file, fileType, isNamed: true, contents }], failures: [] }
    : { files: [], failures: [{ path: file, message: UNKNOWN_FILE_TYPE }] };
}
