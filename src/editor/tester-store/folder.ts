import fs from 'node:fs/promises';
import path from 'node:path';

export interface FileFacts {
  readonly size: number;
  readonly mtimeMs: number;
}

/** Where the store keeps its files. A name may have one folder before it. */
export interface Folder {
  /** Undefined where there is no such file. */
  read(name: string): Promise<string | undefined>;
  /** Whole or not at all. */
  write(name: string, content: string): Promise<void>;
  remove(name: string): Promise<void>;
  list(folder: string): Promise<string[]>;
  stat(name: string): Promise<FileFacts | undefined>;
}

/** VS Code's own file system renames by way of the window, which is gone during a reload. */
export function folderOnDisk(root: string): Folder {
  const at = (name: string): string => path.join(root, name);
  return {
    read: (name) => ifThere(fs.readFile(at(name), 'utf8')),
    async write(name, content) {
      const partial = at(`${name}.${process.pid}.part`);
      await fs.mkdir(path.dirname(partial), { recursive: true });
      await fs.writeFile(partial, content);
      await fs.rename(partial, at(name));
    },
    remove: (name) => fs.rm(at(name), { force: true }),
    list: async (name) => (await ifThere(fs.readdir(at(name)))) ?? [],
    stat: (name) => ifThere(fs.stat(at(name))),
  };
}

function ifThere<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  });
}

/** Undefined where there is no such file, or it is damaged. */
export async function readJson(folder: Folder, name: string): Promise<unknown> {
  const content = await folder.read(name);
  try {
    return content === undefined ? undefined : JSON.parse(content);
  } catch {
    return undefined;
  }
}
