// Finds the files to check.
import fs from 'node:fs';
import path from 'node:path';
import type { Failure } from '../service/failure';
import { type FileType, fileTypeOfPath, isDataType, UNKNOWN_FILE_TYPE } from '../site/file-types';
import { failureOf } from './failures';
import { isEnvironment, isForeignName, isMadeByTool } from './foreign-folders';
import { IgnoreRules } from './ignore-rules';
import type { Places } from './places';

export interface FoundFile {
  /** As the user would write it: the target that they gave, and the way from there. */
  readonly path: string;
  readonly fileType: FileType;
  /** A file that is named is checked even if it is ignored or minified. */
  readonly isNamed: boolean;
  /** Takes the place of the file on disk, which is then neither read nor written. */
  readonly contents?: Uint8Array;
}

export interface FoundFiles {
  readonly files: readonly FoundFile[];
  readonly failures: readonly Failure[];
}

export const MINIFIED_NAME = /[.-]min\.[cm]?js$/i;
/** Common, often long, and never a schema. */
const LOCK_FILES = new Set(['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml']);

/** Each file comes once, however many links lead to it. `within` leaves out what lies elsewhere in a folder. */
export function findFiles(targets: readonly string[], within?: Places): FoundFiles {
  const files: FoundFile[] = [];
  const failures: Failure[] = [];
  const seen = new Set<string>();
  const links: (() => void)[] = [];
  const namedEnvironments: string[] = [];
  const attempt = (file: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      failures.push(failureOf(file, error));
    }
  };

  /** `outer` are the rules of the folder in which the file was found. A target has none. */
  const add = (file: string, real: string, kind: fs.Stats | fs.Dirent, outer?: IgnoreRules): void => {
    const isNamed = outer === undefined;
    const fileType = fileTypeOfPath(file);
    if (seen.has(real)) return;
    seen.add(real);
    if (kind.isDirectory())
      readFolder(file, real, outer?.inside(path.basename(file), real) ?? IgnoreRules.startingAt(real), isNamed);
    else if (kind.isFile() && fileType) files.push({ path: file, fileType, isNamed });
    else if (isNamed) throw new Error(UNKNOWN_FILE_TYPE);
  };

  const readFolder = (folder: string, real: string, rules: IgnoreRules, isNamed: boolean): void => {
    const entries = fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    if (isEnvironment(entries)) {
      // It may still be named, after the folder around it.
      if (!isNamed) return void seen.delete(real);
      namedEnvironments.push(path.join(real, path.sep));
      // Many an environment has a .gitignore that hides all of it.
      rules = IgnoreRules.NONE;
    }
    const isInNamedEnvironment = namedEnvironments.some((each) => path.join(real, path.sep).startsWith(each));
    for (const entry of entries) {
      const file = path.join(folder, entry.name);
      if (within && !within.needVisitTo(path.resolve(file))) continue;
      if (
        isForeignName(entry.name, isInNamedEnvironment) ||
        isMadeByTool(entry.name, entries) ||
        LOCK_FILES.has(entry.name) ||
        (entry.isFile() && (!fileTypeOfPath(entry.name) || MINIFIED_NAME.test(entry.name)))
      )
        continue;
      if (rules.ignores(entry.name, entry.isSymbolicLink() ? isFolder(file) : entry.isDirectory())) continue;
      if (!entry.isSymbolicLink()) attempt(file, () => add(file, path.join(real, entry.name), entry, rules));
      // Links go last, so that a file is reported under its own name where it has one.
      else if (isCode(file) || fs.existsSync(file))
        links.push(() => attempt(file, () => add(file, fs.realpathSync(file), fs.statSync(file), rules)));
    }
  };

  // Files first: one that is named must not be taken for one that was only found.
  for (const target of targets.toSorted((a, b) => Number(isFolder(a)) - Number(isFolder(b))))
    attempt(target, () => add(target, fs.realpathSync(target), fs.statSync(target)));
  for (const followLink of links) followLink();
  return { files, failures };
}

function isCode(file: string): boolean {
  const fileType = fileTypeOfPath(file);
  return fileType !== undefined && !isDataType(fileType);
}

function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}

/** Minified code without the usual name: long lines of many statements, and hardly a space. */
export function looksMinified(text: string): boolean {
  const count = (character: string): number => sample.split(character).length - 1;
  const sample = text.slice(text.length >> 1, (text.length >> 1) + 4000);
  return (
    sample.length >= 2000 &&
    count('\n') < sample.length / 400 &&
    count(';') + count('}') > sample.length / 150 &&
    count(' ') < sample.length / 12 &&
    /function|=>/.test(sample)
  );
}
