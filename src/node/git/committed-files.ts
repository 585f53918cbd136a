// Single files as the last commit has them, for a caller that lives long. Reading an object runs no filter or hook.
import path from 'node:path';
import { DISK } from '../disk';
import { gitFolderOf, repositoryRootOf } from '../repository';
import { readBlobs } from './git';

const MAX_KEPT = 50;

export class CommittedFiles {
  private readonly kept = new Map<string, { stamp: string | undefined; bytes: Promise<Buffer | undefined> }>();

  constructor(private readonly onError: (error: unknown) => void) {}

  /** The same object until the repository changes. Undefined for a file that is in no commit. */
  bytesOf(file: string): Promise<Buffer | undefined> {
    const root = repositoryRootOf(file);
    if (root === undefined || file.includes('\n')) return Promise.resolve(undefined);
    // Whatever moves HEAD makes a lock file in this folder.
    const stamp = DISK.folders.stampOf(gitFolderOf(root));
    const kept = this.kept.get(file);
    if (kept && kept.stamp === stamp) return kept.bytes;
    const bytes = readBlobs(path.dirname(file), [`HEAD:./${path.basename(file)}`], { isOffline: true }).then(
      ([blob]) => blob,
      (error: unknown) => {
        this.onError(error);
        return undefined;
      },
    );
    if (this.kept.size >= MAX_KEPT) this.kept.clear();
    this.kept.set(file, { stamp, bytes });
    return bytes;
  }
}
