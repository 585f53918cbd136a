import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { project } from './command-line';

/** Git in a folder, with an author and none of the user's own settings. */
export function gitIn(folder) {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false', 'core.autocrlf=false'];
  return (...args) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
}

/** A `project` whose files are the first commit on `main`. `write` deletes a file that is given as null. */
export function repository(files) {
  const made = project(files);
  const git = gitIn(made.folder);
  const write = (changes) => {
    for (const [name, contents] of Object.entries(changes)) {
      fs.mkdirSync(path.dirname(made.pathOf(name)), { recursive: true });
      if (contents === null) fs.rmSync(made.pathOf(name));
      else fs.writeFileSync(made.pathOf(name), contents);
    }
  };
  const commit = (changes = {}) => {
    write(changes);
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message', 'A change');
  };
  git('init', '--quiet', '--initial-branch', 'main');
  commit();
  return { ...made, git, write, commit };
}
