// What git keeps beside a working tree. A plain check never runs git: a repository's configuration can make it run code.
import fs from 'node:fs';
import path from 'node:path';

export function isRepositoryRoot(folder: string): boolean {
  return fs.existsSync(path.join(folder, '.git'));
}

/** The root of the innermost repository around an absolute path. */
export function repositoryRootOf(file: string): string | undefined {
  if (isRepositoryRoot(file)) return file;
  return path.dirname(file) === file ? undefined : repositoryRootOf(path.dirname(file));
}

/** The way from a folder to a file, as names. Undefined where the file is not inside the folder. */
export function namesBetween(folder: string, file: string): string[] | undefined {
  const relative = path.relative(folder, file);
  const names = relative.split(path.sep).filter(Boolean);
  return names[0] === '..' || path.isAbsolute(relative) ? undefined : names;
}

/** With links resolved as far as the path exists. */
export function realPathOf(file: string): string {
  const [absolute, folder] = [path.resolve(file), path.dirname(path.resolve(file))];
  if (fs.existsSync(absolute)) return fs.realpathSync.native(absolute);
  return folder === absolute ? absolute : path.join(realPathOf(folder), path.basename(absolute));
}

/**
 * The repository that a run is about: the one that it runs in, or else the one that holds the targets. Without any, the
 * working folder.
 */
export function rootFor(targets: readonly string[]): string {
  const [here, places] = [realPathOf('.'), targets.map(realPathOf)];
  const roots = [here, ...places].flatMap((place) => repositoryRootOf(place) ?? []);
  return roots.find((root) => places.every((place) => namesBetween(root, place))) ?? repositoryRootOf(here) ?? here;
}

/** Services match a file to the repository by its path from the root, and follow no links. Undefined for one outside. */
export function nameFromRoot(file: string, root: string): string | undefined {
  const names = namesBetween(root, realPathOf(file)) ?? namesBetween(root, file);
  return names && (names.join('/') || '.');
}

export interface RepositorySettings {
  /** The text of `info/exclude`. */
  readonly exclude: string;
  /** `core.ignoreCase`, which git sets where the file system ignores case. */
  readonly ignoresCase: boolean;
}

/** In a submodule or a linked worktree, `.git` is a file that names the folder. */
export function gitFolderOf(root: string): string {
  const dotGit = path.join(root, '.git');
  return path.resolve(root, /^gitdir: (.+)/.exec(textOrNothing(dotGit))?.[1] ?? dotGit);
}

export function repositorySettingsOf(root: string): RepositorySettings {
  const own = gitFolderOf(root);
  // Worktrees share a common one.
  const common = path.resolve(own, textOrNothing(path.join(own, 'commondir')).trim());
  return {
    exclude: textOrNothing(path.join(common, 'info', 'exclude')),
    ignoresCase: saysIgnoreCase(textOrNothing(path.join(common, 'config'))),
  };
}

function saysIgnoreCase(config: string): boolean {
  let section = '';
  let isOn = false;
  for (const line of config.toLowerCase().split('\n')) {
    const [, header, entry = ''] = /^(?:\[([^\]]*)\])?([^#;]*)/.exec(line.trim()) ?? [];
    section = header ?? section;
    // A key without a value is true.
    const [key, value = 'true'] = entry.split('=').map((part) => part.replaceAll('"', '').trim());
    if (section === 'core' && key === 'ignorecase') isOn = !['false', 'no', 'off', '0', ''].includes(value);
  }
  return isOn;
}

/** As for git, one of these files that is missing or unreadable says nothing. */
function textOrNothing(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
