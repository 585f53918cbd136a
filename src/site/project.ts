import type { SourceFile } from './source-file';

/** `public` is a package's entry point. `unknown` is a file that may be loaded in a way that cannot be followed. */
export type Exposure = 'public' | 'unknown';

export interface Importers {
  readonly files: readonly string[];
  /** Undefined where `files` is all that can import it. */
  readonly exposure: Exposure | undefined;
}

/** The other files of a project, as a language sees them. Files go by the names that spans carry. */
export interface Project {
  /** Undefined for a dependency, and where there is no such file. */
  resolve(specifier: string, from: string): string | undefined;
  /** With its unsaved text. Undefined where it cannot be read, and past a limit. */
  read(file: string): SourceFile | undefined;
  /** The files that may take one of `names` from a file. Without `names`, all that import it. */
  importersOf(file: string, names?: readonly string[]): Importers;
}
