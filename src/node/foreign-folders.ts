// Folders that hold what tools have put there, and none of a project's own code.
import fs from 'node:fs';
import path from 'node:path';

const NAME =
  /^(?:node_modules|\.(?:git|hg|svn|tox|nox|eggs|ipynb_checkpoints|(?:mypy|pytest|ruff)_cache)|__py(?:cache|packages)__)$/;
const INSTALLED_PACKAGES = /^(?:site|dist)-packages$/;
const MARK_OF_ENVIRONMENT = /^(?:pyvenv\.cfg|conda-meta)$/;
const MARK_OF_PROJECT = /^(?:\.git|pyproject\.toml|setup\.py|requirements\.txt|package\.json)$/;

export function isForeignName(name: string, isInNamedEnvironment = false): boolean {
  return NAME.test(name) || (!isInNamedEnvironment && INSTALLED_PACKAGES.test(name));
}

/** Whether a folder is a virtual environment of Python, and no more. `python -m venv .` makes one of a project. */
export function isEnvironment(entries: readonly fs.Dirent[]): boolean {
  return (
    entries.some(({ name }) => MARK_OF_ENVIRONMENT.test(name)) &&
    !entries.some(({ name }) => MARK_OF_PROJECT.test(name))
  );
}

/** A folder's name, and the files beside it that show that a package manager or a build has made it. */
const MADE_BY_TOOL: readonly (readonly [folder: RegExp, beside: RegExp])[] = [
  [/^vendor$/, /^(?:go\.(?:mod|work)|composer\.json)$/],
  [/^target$/, /^pom\.xml$/],
  [/^(?:build|\.gradle)$/, /^(?:build|settings)\.gradle(?:\.kts)?$/],
];

export function isMadeByTool(name: string, neighbours: readonly fs.Dirent[]): boolean {
  return MADE_BY_TOOL.some(
    ([folder, beside]) => folder.test(name) && neighbours.some((each) => beside.test(each.name)),
  );
}

/** For a file that was not found by walking down from `root`, and need not exist. */
export function liesInForeignFolder(file: string, root: string): boolean {
  const folder = path.dirname(file);
  if (folder === root || folder === file) return false;
  const [name, parent] = [path.basename(folder), path.dirname(folder)];
  const mayBeMade = MADE_BY_TOOL.some(([names]) => names.test(name)) && fs.existsSync(parent);
  return (
    isForeignName(name) ||
    (mayBeMade && isMadeByTool(name, fs.readdirSync(parent, { withFileTypes: true }))) ||
    liesInForeignFolder(folder, root)
  );
}
