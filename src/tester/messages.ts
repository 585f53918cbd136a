// Everything that the extension and the tester's page say to each other.

export interface LoadedRegex {
  readonly pattern: string;
  readonly flags: string;
  /** Replaces the test text. */
  readonly text?: string;
  /** The code of the parts that are known only at run time. */
  readonly unknownParts: readonly string[];
}

export type ToPage = { readonly type: 'load'; readonly regex: LoadedRegex };

export type FromPage = { readonly type: 'ready' };

/** The page shows users' text, so the extension takes nothing from it on trust. */
export function readPageMessage(message: unknown): FromPage | undefined {
  return (message as { type?: unknown } | null | undefined)?.type === 'ready' ? { type: 'ready' } : undefined;
}
