// Keeps the server's view of the project in step with open documents and the disk, without holding up a request.
import { FileChangeType, type FileEvent, type TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { DISK } from '../node/disk';
import type { FileIndex } from '../service/project/file-index';
import type { ProjectOptions, ProjectView } from '../service/project/project-view';
import type { Workspace } from '../service/workspace';
import { fileTypeOfPath, isDataType } from '../site/file-types';
import { innermostFolder, schemeOf, type WorkspaceFolders } from './workspace-folders';

/** The longest that indexing keeps a hover waiting. */
const SLICE_MS = 4;
/** A checkout or an install comes as a burst of events. */
const BURST_MS = 300;
const LAYOUT_FILE = /[\\/](?:package\.json|[jt]sconfig[^\\/]*\.json|lerna\.json|pnpm-workspace\.yaml|\.gitignore)$/;
const FOREIGN_FOLDER = /[\\/](?:node_modules|\.git)(?:[\\/]|$)/;

/** Of a file on disk. A notebook's cell and a diff's side are none. */
export function diskPathOf(uri: string): string | undefined {
  return schemeOf(uri) === 'file' ? URI.parse(uri).fsPath : undefined;
}

function isCodeFile(path: string): boolean {
  const fileType = fileTypeOfPath(path);
  return fileType !== undefined && !isDataType(fileType);
}

export class ProjectKeeper {
  /** The disk, with the unsaved text of open code in the place of the saved. */
  readonly workspace: Required<Workspace>;
  readonly options: ProjectOptions;
  /** Set once the service is made, which needs `workspace` first. */
  project: ProjectView | undefined;
  /** Called when what one file sees of another may have changed. */
  onChange: (cause?: string) => void = () => undefined;
  private readonly openUris = new Map<string, string>();
  private readonly builds = new Map<FileIndex, { steps: Iterator<void>; readonly done: Promise<void> }>();
  private burst: NodeJS.Timeout | undefined;

  constructor(
    documents: TextDocuments<TextDocument>,
    folders: WorkspaceFolders,
    private readonly isWatched: boolean,
    onNotice: (message: string) => void,
  ) {
    const openText = (path: string): string | undefined => documents.get(this.openUris.get(path) ?? '')?.getText();
    this.workspace = {
      ...DISK,
      readFile: (path) => openText(path) ?? DISK.readFile(path),
      folders: {
        ...DISK.folders,
        stampOf: (path) => (this.openUris.has(path) ? undefined : DISK.folders.stampOf(path)),
      },
    };
    this.options = {
      naming: { nameOf: (path) => this.openUris.get(path) ?? URI.file(path).toString(), pathOf: diskPathOf },
      folderAround: (path) => folders.paths.find((folder) => folder === innermostFolder(folders.paths, path)),
      build: (index) => this.build(index),
      isUnchecked: (uri) => !documents.get(uri),
      onNotice,
    };
  }

  /** A document was opened or edited, or else closed. */
  documentChanged(uri: string, isOpen: boolean): void {
    const path = diskPathOf(uri);
    if (path === undefined || !isCodeFile(path)) return;
    if (isOpen) this.openUris.set(path, uri);
    else this.openUris.delete(path);
    this.project?.changed(path);
    this.onChange(uri);
  }

  filesChanged(events: readonly FileEvent[]): void {
    for (const { uri, type } of events) {
      const path = diskPathOf(uri);
      if (path === undefined || FOREIGN_FOLDER.test(path)) continue;
      // A name without an ending may be a folder's, which stands for all that is in it.
      const isCodeOrFolder = isCodeFile(path) || !/\.\w+$/.test(path);
      if (LAYOUT_FILE.test(path) || (type !== FileChangeType.Changed && isCodeOrFolder)) {
        clearTimeout(this.burst);
        this.burst = setTimeout(() => this.refresh(), BURST_MS).unref();
      } else if (isCodeFile(path) && !this.openUris.has(path)) {
        this.project?.changed(path);
        this.onChange(uri);
      }
    }
  }

  /**
   * An answer that has to be whole, such as the edits of a rename. If it depends on other files, it waits for their
   * index. `mustBeFresh` looks at the disk again first, since a client reports changes late or not at all.
   */
  async settled<T>(uri: string, answer: () => T | Promise<T>, mustBeFresh = false): Promise<T> {
    const first = await answer();
    if (!this.project?.linked.has(uri)) return first;
    const isStale = !this.isWatched && [...this.project.indexes.values()].some(({ isOld }) => isOld);
    if (mustBeFresh || isStale || this.burst) this.refresh();
    else if (this.builds.size === 0) return first;
    await Promise.all([...this.builds.values()].map(({ done }) => done));
    return answer();
  }

  private refresh(): void {
    clearTimeout(this.burst);
    this.burst = undefined;
    this.project?.rearranged();
    for (const index of this.project?.indexes.values() ?? []) this.build(index);
    this.onChange();
  }

  /** One that is under way starts over. */
  private build(index: FileIndex): void {
    const running = this.builds.get(index);
    if (running) running.steps = index.build();
    else this.builds.set(index, { steps: index.build(), done: this.runInSlices(index) });
  }

  private async runInSlices(index: FileIndex): Promise<void> {
    try {
      for (let isDone = false; !isDone;) {
        await new Promise(setImmediate);
        const end = performance.now() + SLICE_MS;
        while (!isDone && performance.now() < end) isDone = this.builds.get(index)?.steps.next().done ?? true;
      }
    } finally {
      this.builds.delete(index);
    }
    // What was typed meanwhile may have come after the file's turn.
    for (const path of this.openUris.keys()) this.project?.changed(path);
    this.project?.outdate();
    this.onChange();
  }
}
