/** Where code runs. */
export type Side = 'browser' | 'node';

/** What the files around a file say of the engines that run it. Plain data, since it is sent between threads. */
export interface DeclaredTargets {
  /** The file's path within its package, with forward slashes. */
  readonly path: string;
  /** The queries for production, and the name of the file that gives them. */
  readonly browserslist?: { readonly queries: readonly string[]; readonly origin: string };
  /** `engines.node`. */
  readonly nodeRange?: string;
  /** Where the package's code runs. Undefined where it has code for both sides. */
  readonly side?: Side;
  /** Babel rewrites most newer syntax in regex literals. Another compiler may be set up to. */
  readonly compiler?: 'babel' | 'other';
  /** Whether core-js stands in for the `RegExp` constructor. */
  readonly hasPolyfills?: boolean;
}
