import path from 'node:path';
import { DISK } from '../node/disk';
import { failureText } from '../node/failures';
import { changesSince } from '../node/git/project-changes';
import { openRevision } from '../node/git/revision';
import { namesBetween } from '../node/repository';
import type { ChangeReport, PlaceReport } from '../service/report-types';
import { visibleText } from '../text/quoting';
import { jsonText, type Outcome } from './command';
import { diffMarkdown } from './diff/markdown';
import { diffText } from './diff/text';
import { oneOf, parse } from './options';
import { UsageError } from './usage-error';

export async function run(args: readonly string[]): Promise<Outcome> {
  const seam = args.includes('--') ? args.indexOf('--') : args.length;
  const { values, positionals } = parse(args.slice(0, seam), { format: { type: 'string' } });
  const format = oneOf('--format', ['text', 'json', 'markdown'], values.format ?? 'text');
  const [name = 'HEAD', another] = positionals;
  if (another !== undefined)
    throw new UsageError(
      'diff takes one revision, and compares it with the files as they are now. Put -- before paths.',
    );
  const revision = await openRevision(name, process.cwd());
  const targets = args.slice(seam + 1).map((target) => path.resolve(target));
  const isWanted = (file: string): boolean =>
    targets.length === 0 || targets.some((target) => namesBetween(target, file));
  const unknown = targets.find((target) => !DISK.folders.kindOf(target) && !revision.workspace.folders.kindOf(target));
  if (unknown) throw new UsageError(`${visibleText(path.relative('', unknown))}: no such file or folder`);
  const { changes, skipped, failures } = await changesSince(revision, isWanted);

  // A pull request knows a file by its path from the root.
  const nameOf = (file: string): string =>
    format === 'markdown' ? (namesBetween(revision.root, file)?.join('/') ?? file) : path.relative('', file);
  for (const submodule of revision.changedSubmodules.filter(isWanted))
    process.stderr.write(
      `regexwright: ${visibleText(nameOf(submodule))} is a repository of its own. Run diff in it.\n`,
    );
  for (const failure of failures)
    process.stderr.write(`regexwright: ${failureText({ ...failure, path: path.relative('', failure.path) })}\n`);
  const diff = {
    revision: name,
    commit: revision.commit,
    changes: changes.map((change) => withNames(change, nameOf)),
    skipped: skipped.map((file) => ({ ...file, path: nameOf(file.path) })),
  };
  return {
    text: { text: diffText, json: jsonText, markdown: diffMarkdown }[format](diff),
    status: failures.length > 0 ? 2 : 0,
  };
}

function withNames(change: ChangeReport, nameOf: (file: string) => string): ChangeReport {
  const named = <Place extends PlaceReport>(place: Place | undefined): Place | undefined =>
    place && { ...place, path: nameOf(place.path) };
  return { ...change, before: named(change.before), after: named(change.after), part: named(change.part) };
}
