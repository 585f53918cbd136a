/** Its message names the cause, in words for the user. */
export class GitError extends Error {
  override readonly name = 'GitError';
}
