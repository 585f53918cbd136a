// From what the user calls a revision to its commit, or to the reason why there is none.
import { quote } from '../../text/quoting';
import { gitLine } from './git';
import { GitError } from './git-error';

const DEEPEN =
  'Fetch its history with git fetch --unshallow, or set fetch-depth: 0 in GitHub Actions or GIT_DEPTH: 0 in GitLab.';

/** As for git, `main...` is the commit at which the current branch left `main`. Rejects with a `GitError`. */
export async function commitNamed(revision: string, root: string): Promise<string> {
  const [, name = revision, dots, end] = /^(.+?)(\.{2,3})(.*)$/.exec(revision) ?? [];
  if (end && end !== 'HEAD')
    throw new GitError(
      `A revision is compared with the files as they are now. Check out ${quote(end)}, and name ${quote(dots === '...' ? name + dots : name)}.`,
    );
  const commit = await lookUp(name, root);
  if (commit === undefined) throw new GitError(await whyUnknown(name, root));
  if (dots !== '...') return commit;
  const base = await gitLine(root, ['merge-base', commit, 'HEAD']).catch(() => undefined);
  if (base !== undefined) return base;
  throw new GitError(
    (await isShallow(root))
      ? `This shallow clone lacks the commit at which HEAD left ${quote(name)}. ${DEEPEN}`
      : `${quote(name)} and HEAD have no commit in common.`,
  );
}

async function lookUp(name: string, root: string): Promise<string | undefined> {
  // Git would take it for an option.
  if (name.startsWith('-')) return undefined;
  return gitLine(root, ['rev-parse', '--verify', '--quiet', `${name}^{commit}`]).catch(() => undefined);
}

async function whyUnknown(name: string, root: string): Promise<string> {
  if (await lookUp(`origin/${name}`, root))
    return `There is no revision ${quote(name)}. Did you mean ${quote(`origin/${name}`)}?`;
  if (!(await lookUp('HEAD', root))) return `There is no revision ${quote(name)}: the repository has no commits yet.`;
  if (await isShallow(root)) return `There is no revision ${quote(name)} in this shallow clone. ${DEEPEN}`;
  return `There is no revision ${quote(name)}. Name a branch, a tag or a commit.`;
}

async function isShallow(root: string): Promise<boolean> {
  return (await gitLine(root, ['rev-parse', '--is-shallow-repository'])) === 'true';
}
