// Runs the user's own git, with arguments and no shell.
import { execFile } from 'node:child_process';
import { visibleText } from '../../text/quoting';
import { GitError } from './git-error';

export interface GitOptions {
  readonly input?: string;
  /** For work that the user did not ask for: a partial clone then fetches nothing. */
  readonly isOffline?: boolean;
}

/** What it prints. Rejects with a `GitError`. */
export function git(folder: string, args: readonly string[], { input, isOffline }: GitOptions = {}): Promise<Buffer> {
  // Reading takes no lock that the user's own command could meet, and starts no file watcher.
  const quiet = ['--no-optional-locks', '-c', 'core.fsmonitor=false'];
  const env = {
    ...process.env,
    LC_ALL: 'C',
    GIT_LITERAL_PATHSPECS: '0',
    ...(isOffline && { GIT_ALLOW_PROTOCOL: '', GIT_NO_LAZY_FETCH: '1' }),
  };
  const options = { env, encoding: 'buffer', maxBuffer: Infinity, windowsHide: true } as const;
  return new Promise((resolve, reject) => {
    const { stdin } = execFile('git', ['-C', folder, ...quiet, ...args], options, (error, output, complaint) => {
      if (error)
        reject(
          new GitError(error.code === 'ENOENT' ? NOT_INSTALLED : visibleText(causeIn(complaint.toString(), folder))),
        );
      else resolve(output);
    });
    // Where git ends without reading its input, the callback has the cause.
    stdin?.on('error', () => undefined).end(input);
  });
}

const NOT_INSTALLED = 'This needs git, which is not installed or not on the PATH.';

function causeIn(complaint: string, folder: string): string {
  if (complaint.includes('not a git repository')) return `${folder} is not in a git repository.`;
  return `git failed: ${complaint
    .replace(/^(?:fatal|error): /gm, '')
    .replace(/\s+/g, ' ')
    .trim()}`;
}

export async function gitLine(folder: string, args: readonly string[], options?: GitOptions): Promise<string> {
  return (await git(folder, args, options)).toString().replace(/\r?\n$/, '');
}

/** The bytes of each file, by a name such as an object's id or `HEAD:./a.js`. Undefined where there is no such file. */
export async function readBlobs(
  folder: string,
  names: readonly string[],
  options?: GitOptions,
): Promise<(Buffer | undefined)[]> {
  const input = names.map((name) => `${name}\n`).join('');
  const output = await git(folder, ['cat-file', '--batch'], { ...options, input });
  let at = 0;
  return names.map(() => {
    const start = output.indexOf('\n', at) + 1;
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString('latin1', at, start)) ?? [];
    at = size === undefined ? start : start + Number(size) + 1;
    return type === 'blob' ? output.subarray(start, at - 1) : undefined;
  });
}
