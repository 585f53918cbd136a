// Which entries of a folder git ignores. As in git, each entry is judged by its own path alone, on the way down: a
// folder that was taken back in with `!` passes nothing on to what it holds.
import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { decodeFile } from './encodings';
import { isRepositoryRoot, namesBetween, repositoryRootOf, repositorySettingsOf } from './repository';

interface IgnoreFile {
  readonly patterns: Ignore;
  /** From the file's folder to the folder being read: empty, or with a final slash. */
  readonly prefix: string;
}

/** The rules that hold in one folder. */
export class IgnoreRules {
  static readonly NONE = new IgnoreRules([], false);

  private constructor(
    /** The one that wins comes first. */
    private readonly files: readonly IgnoreFile[],
    private readonly ignoresCase: boolean,
  ) {}

  /** For a folder that the user has named, by its real path. Rules that would hide the folder itself are dropped. */
  static startingAt(folder: string): IgnoreRules {
    // Outside a repository, only what lies within the working folder is the user's project.
    let current = repositoryRootOf(folder) ?? (namesBetween(process.cwd(), folder) ? process.cwd() : folder);
    let rules = IgnoreRules.NONE.withFilesOf(current);
    for (const name of namesBetween(current, folder) ?? []) {
      if (rules.ignores(name, true)) rules = new IgnoreRules([], rules.ignoresCase);
      current = path.join(current, name);
      rules = rules.inside(name, current);
    }
    return rules;
  }

  ignores(name: string, isFolder: boolean): boolean {
    for (const { patterns, prefix } of this.files) {
      const { ignored, unignored } = patterns.test(prefix + name + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The rules for the subfolder `name`, which is at `folder`. */
  inside(name: string, folder: string): IgnoreRules {
    const files = this.files.map(({ patterns, prefix }) => {
      const deeper = `${prefix}${name}/`;
      // The library would ignore all that is in a folder which this file lists, even where another file has overruled
      // it. A last pattern such as `!/*/*/` takes back the folders of this depth, and matches nothing in them.
      const isListed = patterns.ignores(deeper);
      const takeBack = `!/${'*/'.repeat(deeper.split('/').length - 1)}`;
      return { patterns: isListed ? this.compile(patterns).add(takeBack) : patterns, prefix: deeper };
    });
    return new IgnoreRules(files, this.ignoresCase).withFilesOf(folder);
  }

  private withFilesOf(folder: string): IgnoreRules {
    const outer = isRepositoryRoot(folder) ? IgnoreRules.ofRepository(folder) : this;
    const file = path.join(folder, '.gitignore');
    // Git does not follow a link here.
    const isThere = fs.lstatSync(file, { throwIfNoEntry: false })?.isFile();
    return isThere ? outer.overruledBy(decodeFile(fs.readFileSync(file)).text) : outer;
  }

  /** No rule from outside reaches into a repository. */
  private static ofRepository(root: string): IgnoreRules {
    const { exclude, ignoresCase } = repositorySettingsOf(root);
    return new IgnoreRules([], ignoresCase).overruledBy(exclude);
  }

  private overruledBy(text: string): IgnoreRules {
    return new IgnoreRules([{ patterns: this.compile(text), prefix: '' }, ...this.files], this.ignoresCase);
  }

  private compile(patterns: string | Ignore): Ignore {
    return ignore({ ignorecase: this.ignoresCase }).add(patterns);
  }
}
