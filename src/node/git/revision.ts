// A project as it was at a commit, beside the files as they are now.
import path from 'node:path';
import { PROJECT_FILE } from '../../service/project-file';
import { BROWSERSLIST_FILES } from '../../service/targets/declarations';
import type { Workspace } from '../../service/workspace';
import { fileEndings, fileTypeOfPath } from '../../site/file-types';
import { visibleText } from '../../text/quoting';
import { DISK } from '../disk';
import { commitNamed } from './commit';
import { type EarlierFiles, earlierWorkspace } from './earlier-workspace';
import { git, gitLine, readBlobs } from './git';
import { GitError } from './git-error';

/** Absolute paths. They differ where the file was renamed, and one is absent where it was added or deleted. */
export interface ChangedFile {
  readonly before?: string;
  readonly after?: string;
}

export interface Revision {
  /** The repository's root, with links resolved. */
  readonly root: string;
  readonly commit: string;
  /** Those that can hold a regex or declare targets: committed since, staged, only saved or untracked. */
  readonly changedFiles: readonly ChangedFile[];
  readonly earlierFiles: EarlierFiles;
  /** With today's `regexwright.json`, so that both versions are read alike. */
  readonly workspace: Required<Workspace>;
  /** Repositories inside this one that differ. Their files are taken to be as they are now. */
  readonly changedSubmodules: readonly string[];
  /** Those with a merge conflict. */
  readonly unmergedFiles: readonly string[];
}

interface Entry extends ChangedFile {
  /** The object of the earlier bytes. Absent where there was no file, or a link in its place. */
  readonly blob?: string;
  readonly isSubmodule?: boolean;
}

/** They hold no regex, but say which engines have to run one. */
const TARGET_FILES = [...BROWSERSLIST_FILES, 'pyproject.toml', 'setup.cfg'];
const [FILE_MODE, SUBMODULE_MODE] = ['100', '160000'];

/** `folder` is any in the repository. Rejects with a `GitError`. */
export async function openRevision(name: string, folder: string): Promise<Revision> {
  const root = path.resolve(await gitLine(folder, ['rev-parse', '--show-toplevel']));
  const commit = await commitNamed(name, root);
  const patterns = [...fileEndings().map((ending) => `:(icase)*.${ending}`), ...TARGET_FILES.map((each) => `*${each}`)];
  // To find renames, git reads files. It need not read pictures, which a partial clone would have to fetch.
  const [code, all, untracked, unmergedFiles] = await Promise.all([
    trackedEntries(root, ['--find-renames', commit, '--', ...patterns]),
    trackedEntries(root, ['--no-renames', '--ignore-submodules=none', commit, '--']),
    untrackedEntries(root),
    listedFiles(root, ['--unmerged']),
  ]);
  const files = [...code, ...untracked].filter(
    (entry) => !entry.isSubmodule && [entry.before, entry.after].some(isRead),
  );
  const stored = files.flatMap(({ before, blob }) => (before && blob ? { before, blob } : []));
  const blobs = await readBlobs(
    root,
    stored.map(({ blob }) => blob),
  );
  const lost = stored.find((_, index) => !blobs[index]);
  if (lost)
    throw new GitError(visibleText(`This clone lacks the earlier version of ${path.relative(root, lost.before)}.`));
  const earlierFiles = new Map<string, Buffer | undefined>([
    ...files.flatMap(({ before, after }) => (after && after !== before ? [[after, undefined] as const] : [])),
    ...stored.map(({ before }, index) => [before, blobs[index]] as const),
  ]);
  return {
    root,
    commit,
    changedFiles: files.map(({ before, after }) => ({ before, after })),
    earlierFiles,
    workspace: earlierWorkspace(DISK, earlierFiles),
    unmergedFiles: unmergedFiles.map((line) => path.resolve(root, line.slice(line.indexOf('\t') + 1))),
    changedSubmodules: [...all, ...untracked].flatMap(
      ({ before, after, isSubmodule }) => (isSubmodule && (after ?? before)) || [],
    ),
  };
}

function isRead(file: string | undefined): boolean {
  const name = path.basename(file ?? '');
  return fileTypeOfPath(name) ? name !== PROJECT_FILE : TARGET_FILES.includes(name);
}

async function trackedEntries(root: string, args: readonly string[]): Promise<Entry[]> {
  const output = await git(root, ['diff', '--raw', '-z', '--no-abbrev', '--no-ext-diff', ...args]);
  const fields = output.toString().split('\0').values();
  const nextPath = (): string => path.join(root, String(fields.next().value));
  const entries: Entry[] = [];
  for (const field of fields) {
    if (field === '') continue;
    const [oldMode = '', newMode, blob, , status = ''] = field.slice(1).split(' ');
    const first = nextPath();
    entries.push({
      before: status === 'A' ? undefined : first,
      after: status === 'D' ? undefined : status.startsWith('R') ? nextPath() : first,
      blob: oldMode.startsWith(FILE_MODE) ? blob : undefined,
      isSubmodule: [oldMode, newMode].includes(SUBMODULE_MODE),
    });
  }
  return entries;
}

async function untrackedEntries(root: string): Promise<Entry[]> {
  const names = await listedFiles(root, ['--others', '--exclude-standard']);
  // Git lists a repository inside this one as a folder, and none of its files.
  return names.map((name) => ({ after: path.resolve(root, name), isSubmodule: name.endsWith('/') }));
}

export async function listedFiles(root: string, options: readonly string[]): Promise<string[]> {
  return (await git(root, ['ls-files', '-z', ...options])).toString().split('\0').filter(Boolean);
}
