// What the files of one language below a folder say of each other. It keeps a summary of each file, and neither text nor
// syntax trees.
import { MAX_FILE_LENGTH } from '../../site/skipped-file';
import type { Workspace } from '../workspace';

export const MAX_PROJECT_FILES = 50_000;

/** So that keeping an index fresh takes at most a tenth of the time. */
const LIFETIME_IN_BUILDS = 9;
/** A command, such as `bin/serve`. Its first line names its language. */
const NO_ENDING = /[\\/][a-z][^.\\/]*$/;

/** The summaries of all files, turned round for looking up. */
export interface Links<Summary> {
  add(file: string, summary: Summary): void;
}

export interface Indexing<Summary, Found extends Links<Summary>> {
  readonly files: RegExp;
  readonly shebang: RegExp;
  summaryOf(text: string): Summary;
  emptyLinks(workspace: Required<Workspace>, files: ReadonlyMap<string, unknown>): Found;
}

interface Entry<Summary> {
  readonly summary: Summary;
  readonly stamp: string | undefined;
}

export class FileIndex<Summary = unknown, Found extends Links<Summary> = Links<Summary>> {
  isTooLarge = false;
  private entries = new Map<string, Entry<Summary>>();
  private links: Found | undefined;
  private freshUntil = Infinity;

  constructor(
    readonly root: string,
    private readonly workspace: Required<Workspace>,
    private readonly indexing: Indexing<Summary, Found>,
  ) {}

  /** Builds it anew, in small steps, and reads only the files that have changed. Until the end, it answers as before. */
  *build(): Generator<void, void> {
    const start = Date.now();
    const files: string[] = [];
    for (const file of this.workspace.folders.filesBelow(this.root)) {
      if ((this.indexing.files.test(file) || NO_ENDING.test(file)) && files.push(file) > MAX_PROJECT_FILES) break;
      yield;
    }
    const isTooLarge = files.length > MAX_PROJECT_FILES;
    const entries = new Map<string, Entry<Summary>>();
    for (const file of isTooLarge ? [] : files) {
      entries.set(file, this.entryOf(file));
      yield;
    }
    const links = this.indexing.emptyLinks(this.workspace, entries);
    for (const [file, { summary }] of entries) {
      links.add(file, summary);
      yield;
    }
    [this.entries, this.links, this.isTooLarge] = [entries, links, isTooLarge];
    this.freshUntil = Date.now() + LIFETIME_IN_BUILDS * (Date.now() - start);
  }

  get isComplete(): boolean {
    return this.links !== undefined && !this.isTooLarge;
  }

  /** For a caller that hears of no changes: whether it is time to look again. */
  get isOld(): boolean {
    return Date.now() >= this.freshUntil;
  }

  /** Takes in the new text of a file. Its old links stay until the next build, which does no harm. */
  update(file: string): void {
    const earlier = this.entries.get(file);
    if (!earlier) return;
    const entry = this.entryOf(file);
    this.entries.set(file, entry);
    if (JSON.stringify(earlier.summary) !== JSON.stringify(entry.summary)) this.links?.add(file, entry.summary);
  }

  /** Undefined until it is built, and for a file that is no part of the project. */
  linksAround(file: string): Found | undefined {
    return this.entries.has(file) ? this.links : undefined;
  }

  private entryOf(file: string): Entry<Summary> {
    const stamp = this.workspace.folders.stampOf(file);
    const earlier = this.entries.get(file);
    if (stamp !== undefined && earlier?.stamp === stamp) return earlier;
    const text = textAt(file, this.workspace)?.slice(0, MAX_FILE_LENGTH) ?? '';
    const summary = this.indexing.summaryOf(!NO_ENDING.test(file) || this.indexing.shebang.test(text) ? text : '');
    // A slice keeps its whole string alive, and a summary must not keep the file's text.
    return { summary: structuredClone(summary), stamp };
  }
}

/** Undefined too where a file cannot be read. That is reported when it is checked, or by the tool that it is for. */
export function textAt(file: string, workspace: Workspace): string | undefined {
  try {
    return workspace.readFile(file);
  } catch {
    return undefined;
  }
}
