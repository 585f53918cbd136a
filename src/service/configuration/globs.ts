// Which files a list of globs names, for `exclude` and `overrides`.
import picomatch from 'picomatch/posix';
import type { Workspace } from '../workspace';

export interface Glob {
  readonly text: string;
  /** Where it starts from. */
  readonly folder: string;
}

export class GlobMatcher {
  private readonly matchers = new Map<string, (relative: string) => boolean>();

  constructor(private readonly paths: Workspace['paths']) {}

  /** The last glob that matches decides, and one that starts with `!` says no. */
  names(globs: readonly Glob[], file: string): boolean {
    const deciding = globs.findLast(({ text, folder }) =>
      this.matcherFor(text.replace(/^!/, ''))(this.paths.relative(folder, file).replaceAll(this.paths.sep, '/')),
    );
    return deciding !== undefined && !deciding.text.startsWith('!');
  }

  /** A glob covers all below a folder that it matches, and one without a slash matches at any depth. */
  private matcherFor(glob: string): (file: string) => boolean {
    let matches = this.matchers.get(glob);
    if (!matches) {
      const bare = glob.replace(/\/$/, '');
      const anchored = bare.includes('/') ? bare.replace(/^\.?\//, '') : `**/${bare}`;
      this.matchers.set(glob, (matches = picomatch([anchored, `${anchored}/**`], { dot: true, nonegate: true })));
    }
    return matches;
  }
}
