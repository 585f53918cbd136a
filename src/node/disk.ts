import fs from 'node:fs';
import path from 'node:path';
import type { Workspace } from '../service/workspace';
import { decodeFile } from './encodings';
import { failureOf } from './failures';
import { isEnvironment, isForeignName } from './foreign-folders';
import { IgnoreRules } from './ignore-rules';

export const DISK: Required<Workspace> = {
  paths: path,
  readFile(file) {
    try {
      return fs.existsSync(file) ? decodeFile(fs.readFileSync(file)).text : undefined;
    } catch (error) {
      throw new Error(failureOf(file, error).message, { cause: error });
    }
  },
  folders: {
    kindOf(file) {
      const stats = statsOf(file);
      return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
    },
    foldersIn: (folder) => entriesOf(folder).flatMap((entry) => (isOwnFolder(entry) ? entry.name : [])),
    filesIn: (folder) => entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? [] : entry.name)),
    filesBelow: (folder) => filesBelow(folder, () => IgnoreRules.startingAt(folder)),
    stampOf(file) {
      const stats = statsOf(file);
      return stats && `${stats.mtimeMs} ${stats.size}`;
    },
  },
};

/** One at a time, so that the caller can pause or give up. Links are not followed. */
function* filesBelow(folder: string, readRules: () => IgnoreRules): Generator<string, void> {
  const rules = unlessFailing(readRules);
  const entries = rules ? entriesOf(folder) : [];
  for (const entry of isEnvironment(entries) ? [] : entries) {
    const file = path.join(folder, entry.name);
    if (!rules || rules.ignores(entry.name, entry.isDirectory())) continue;
    if (entry.isFile()) yield file;
    else if (isOwnFolder(entry)) yield* filesBelow(file, () => rules.inside(entry.name, file));
  }
}

function isOwnFolder(entry: fs.Dirent): boolean {
  return entry.isDirectory() && !isForeignName(entry.name);
}

function entriesOf(folder: string): fs.Dirent[] {
  return unlessFailing(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
}

function statsOf(file: string): fs.Stats | undefined {
  return unlessFailing(() => fs.statSync(file, { throwIfNoEntry: false }));
}

/** A file that cannot be read is reported when it is checked, and not each time that another looks for it. */
function unlessFailing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
