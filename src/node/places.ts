import path from 'node:path';

/** Some files and folders by their absolute paths, each with all that is in it. They need not exist. */
export class Places {
  private readonly paths: ReadonlySet<string>;
  private readonly foldersAbove: ReadonlySet<string>;

  constructor(paths: Iterable<string>) {
    this.paths = new Set(paths);
    this.foldersAbove = new Set([...this.paths].flatMap(foldersAbove));
  }

  hold(file: string): boolean {
    return [file, ...foldersAbove(file)].some((each) => this.paths.has(each));
  }

  /** Whether a walk has to visit a file or folder to find all that they hold. */
  needVisitTo(file: string): boolean {
    return this.foldersAbove.has(file) || this.hold(file);
  }
}

function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}
