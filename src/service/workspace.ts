/** All that the service knows of the world. `node/` implements it on disk, and tests in memory. */
export interface Workspace {
  /** Undefined where there is no such file. Where there is one that cannot be read, it throws with the cause. */
  readFile(path: string): string | undefined;
  /** Without it, each file is read alone. */
  readonly folders?: Folders;
  /** How its paths are put together. Node's `path` module is one. */
  readonly paths: {
    readonly sep: string;
    dirname(path: string): string;
    join(folder: string, name: string): string;
    relative(from: string, to: string): string;
  };
}

/** None of these throws. What cannot be read is not there. */
export interface Folders {
  kindOf(path: string): 'file' | 'folder' | undefined;
  /** The names of the folders in a folder. */
  foldersIn(folder: string): string[];
  /** The names of the files in a folder. */
  filesIn(folder: string): string[];
  /** The files below a folder, less dependencies and what git ignores. */
  filesBelow(folder: string): Iterable<string>;
  /** A text that changes whenever the file does. Undefined where that cannot be told. */
  stampOf(file: string): string | undefined;
}
