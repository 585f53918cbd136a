// Finds the files to check.
import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { type Language, languageOfPath } from '../source/language';
import { decodeFile } from './encodings';
import { type Failure, failureOf } from './failures';

export interface FoundFile {
  /** As the user would write it: the target that they gave, and the way from there. */
  readonly path: string;
  readonly language: Language;
  /** A file that is named is checked even if it is ignored or minified. */
  readonly isNamed: boolean;
}

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

const SKIPPED_FOLDERS = new Set(['node_modules', '.git', '.hg', '.svn']);
const MINIFIED_NAME = /[.-]min\.[cm]?js$/i;

/** Each file comes once, however many links lead to it. */
export function findFiles(targets: readonly string[]): { files: FoundFile[]; failures: Failure[] } {
  const files: FoundFile[] = [];
  const failures: Failure[] = [];
  const seen = new Set<string>();
  const links: (() => void)[] = [];
  const attempt = (file: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      failures.push(failureOf(file, error));
    }
  };

  const add = (
    file: string,
    real: string,
    kind: fs.Stats | fs.Dirent,
    ignoreFiles: readonly IgnoreFile[],
    isNamed: boolean,
  ): void => {
    const language = languageOfPath(file);
    if (seen.has(real)) return;
    seen.add(real);
    if (kind.isDirectory()) readFolder(file, real, ignoreFiles);
    else if (kind.isFile() && language) files.push({ path: file, language, isNamed });
    else if (isNamed) throw new Error('not a JavaScript, TypeScript, HTML, Vue, Svelte or Astro file');
  };

  const readFolder = (folder: string, real: string, outer: readonly IgnoreFile[]): void => {
    const entries = fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    const ignoreFiles = entries.some(({ name }) => name === '.gitignore')
      ? [...outer, ...ignoreFileIn(path.resolve(folder))]
      : outer;
    for (const entry of entries) {
      const file = path.join(folder, entry.name);
      if (
        SKIPPED_FOLDERS.has(entry.name) ||
        (entry.isFile() && (!languageOfPath(entry.name) || MINIFIED_NAME.test(entry.name)))
      )
        continue;
      if (isIgnored(file, !entry.isFile(), ignoreFiles)) continue;
      if (!entry.isSymbolicLink())
        attempt(file, () => add(file, path.join(real, entry.name), entry, ignoreFiles, false));
      // Links go last, so that a file is reported under its own name where it has one.
      else if (languageOfPath(file) || fs.existsSync(file))
        links.push(() => attempt(file, () => add(file, fs.realpathSync(file), fs.statSync(file), ignoreFiles, false)));
    }
  };

  // Files first: one that is named must not be taken for one that was only found.
  const isFolder = (target: string): number => Number(fs.existsSync(target) && fs.statSync(target).isDirectory());
  for (const target of targets.toSorted((a, b) => isFolder(a) - isFolder(b)))
    attempt(target, () =>
      add(
        target,
        fs.realpathSync(target),
        fs.statSync(target),
        isFolder(target) ? ignoreFilesAbove(path.resolve(target)) : [],
        true,
      ),
    );
  for (const followLink of links) followLink();
  return { files, failures };
}

function ignoreFileIn(folder: string): IgnoreFile[] {
  const file = path.join(folder, '.gitignore');
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile()
    ? [{ folder, rules: ignore({ ignorecase: false }).add(decodeFile(fs.readFileSync(file)).text) }]
    : [];
}

/** Those of the folders above, up to the repository's root. None where the folder is itself ignored, and was named on purpose. */
function ignoreFilesAbove(folder: string): IgnoreFile[] {
  const found: IgnoreFile[] = [];
  const isRoot = (each: string): boolean => fs.existsSync(path.join(each, '.git'));
  let current = folder;
  while (!isRoot(current) && current !== path.dirname(current))
    found.unshift(...ignoreFileIn((current = path.dirname(current))));
  // Outside a repository, only what lies within the working folder is the user's project.
  const own = isRoot(current)
    ? found
    : found.filter((each) => !path.relative(process.cwd(), each.folder).startsWith('..'));
  return isIgnored(folder, true, own) ? [] : own;
}

/** The deepest file that has a say decides. */
function isIgnored(file: string, isFolder: boolean, ignoreFiles: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(
      path.relative(folder, file).replaceAll(path.sep, '/') + (isFolder ? '/' : ''),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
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
