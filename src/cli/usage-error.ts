/** A mistake in what the user asked for. Its message is all that is printed, and the exit status is 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';

  /** `advice` is about the command line's own options, so the MCP server leaves it out. */
  constructor(
    readonly problem: string,
    { advice, ...options }: ErrorOptions & { readonly advice?: string } = {},
  ) {
    super(advice === undefined ? problem : `${problem} ${advice}`, options);
  }
}
