// The files that were parsed last. Their syntax trees are the costly part of a project, so only a few are kept.
import type { SourceFile } from '../../site/source-file';

/** About 50 MB of syntax trees. */
const KEPT_CHARACTERS = 2_000_000;
/** What an empty file costs, so that there is a limit to their number too. */
const OVERHEAD = 1_000;

export interface CachedSource {
  readonly source: SourceFile;
  /** The state of the project that its regexes were followed in. */
  readonly generation: number;
}

export class SourceCache {
  /** The latest comes last. */
  private readonly entries = new Map<string, CachedSource>();
  private size = 0;

  get(path: string): CachedSource | undefined {
    return this.entries.get(path);
  }

  set(path: string, entry: CachedSource): void {
    this.delete(path);
    this.entries.set(path, entry);
    this.size += entry.source.text.length + OVERHEAD;
  }

  /** Call between requests: within one, a file has to keep its syntax tree. */
  trim(): void {
    for (const path of this.entries.keys()) {
      if (this.size <= KEPT_CHARACTERS) return;
      this.delete(path);
    }
  }

  delete(path: string): void {
    const entry = this.entries.get(path);
    if (entry) this.size -= entry.source.text.length + OVERHEAD;
    this.entries.delete(path);
  }
}
