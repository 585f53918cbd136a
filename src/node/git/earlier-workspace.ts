import path from 'node:path';
import type { Workspace } from '../../service/workspace';
import { fileTypeOfPath } from '../../site/file-types';
import { decodeFile } from '../encodings';

/** The earlier bytes of some files, by their absolute paths. Undefined for one that did not exist yet. */
export type EarlierFiles = ReadonlyMap<string, Buffer | undefined>;

/** Today's workspace with those files as they were. All others are shared, and so are installed packages. */
export function earlierWorkspace(today: Required<Workspace>, earlier: EarlierFiles): Required<Workspace> {
  const existing = [...earlier].flatMap(([file, bytes]) => (bytes ? file : []));
  const below = (folder: string): string[] => existing.filter((file) => file.startsWith(path.join(folder, path.sep)));
  const waysFrom = (folder: string): string[][] =>
    below(folder).map((file) => path.relative(folder, file).split(path.sep));
  const { folders } = today;
  return {
    paths: today.paths,
    readFile(file) {
      const bytes = earlier.get(file);
      return earlier.has(file) ? bytes && decodeFile(bytes, fileTypeOfPath(file)).text : today.readFile(file);
    },
    folders: {
      kindOf(file) {
        if (earlier.has(file)) return earlier.get(file) && 'file';
        return folders.kindOf(file) ?? (below(file).length > 0 ? 'folder' : undefined);
      },
      foldersIn: (folder) => [
        ...new Set([...folders.foldersIn(folder), ...waysFrom(folder).flatMap((way) => way.slice(0, -1)[0] ?? [])]),
      ],
      filesIn: (folder) => [
        ...folders.filesIn(folder).filter((name) => !earlier.has(path.join(folder, name))),
        ...waysFrom(folder).flatMap((way) => (way.length === 1 ? way : [])),
      ],
      *filesBelow(folder) {
        for (const file of folders.filesBelow(folder)) if (!earlier.has(file)) yield file;
        yield* below(folder);
      },
      stampOf: (file) => (earlier.has(file) ? 'earlier' : folders.stampOf(file)),
    },
  };
}
