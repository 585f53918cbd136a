/** What a command has to print last, and its exit status. */
export interface Outcome {
  readonly text?: string;
  /** By default 0. */
  readonly status?: number;
}

export interface Command {
  /** Throws a `UsageError` for a mistake in the arguments. */
  run(args: readonly string[]): Outcome | Promise<Outcome>;
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
