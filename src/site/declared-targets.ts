/** Where code runs. */
export type Platform = 'browser' | 'node';

/**
 * What a build does to newer syntax in a regex literal, the most first. Babel's preset-env `rewrites` all that can be,
 * and some tools `may-rewrite` a part of it. esbuild and its like compile other syntax, and keep each pattern as it is.
 */
export const COMPILERS = ['rewrites', 'may-rewrite', 'keeps-patterns'] as const;

export type Compiler = (typeof COMPILERS)[number];

/** What the files around a file say of the engines that run it. Plain data, since it is sent between threads. */
export interface DeclaredTargets {
  /** The file's path within its package, with forward slashes. */
  readonly path: string;
  /** The queries for production, and the name of the file that gives them. */
  readonly browserslist?: { readonly queries: readonly string[]; readonly origin: string };
  /** `engines.node`. */
  readonly nodeRange?: string;
  /** Where the package's code runs. Undefined where it has code for both platforms. */
  readonly platform?: Platform;
  readonly compiler?: Compiler;
  /** Whether core-js stands in for the `RegExp` constructor. */
  readonly hasPolyfills?: boolean;
}
