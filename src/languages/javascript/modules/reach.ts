// Follows a regex from its own file through its exports, to every file that gets it.
import type ts from 'typescript';
import { fileLabelOf, type OutOfView } from '../../../site/out-of-view';
import type { Importers } from '../../../site/project';
import type { Script } from '../script';
import { type FlowStart, follow } from '../flow/flow';
import { MAX_PATH_LENGTH } from '../flow/steps/properties';
import { type Export, importedIn, namesOf } from './exports';
import { scriptIn } from './module-references';

/** A regex that more files use is followed into the first of them. Those that only hand it on do not count. */
const MAX_FILES = 200;
const MAX_EXPORTS = 10_000;
const UNFOLLOWED_IMPORT = 'it takes the module in a way that cannot be followed';
const UNREAD = 'it is of a kind that is not read, or past the limit of what one check reads';
const TOO_MANY_FILES = `more than ${MAX_FILES} files use the regex`;

export interface Reach {
  /** The files in which it has a name, with the places where it comes in. */
  readonly importers: readonly { readonly script: Script; readonly starts: readonly FlowStart[] }[];
  /** Undefined where no other code can import it. */
  readonly exposure: OutOfView | undefined;
  /** Why it was not followed into all of them. */
  readonly passedLimit: string | undefined;
}

export type FindImporters = (file: string, names: readonly string[] | undefined) => Importers;

/** `draft` stands in for the project's own reading of that file. */
export function reachOf(
  own: Script,
  ownExports: readonly Export[],
  findImporters: FindImporters,
  draft?: Script,
): Reach {
  const importers = new Map<string, { script: Script; starts: FlowStart[] }>();
  let exposure: OutOfView | undefined;
  let passedLimit: string | undefined;
  const seen = new Set<string>();
  const pending = ownExports.map((exported) => ({ from: own.file, exported }));
  // The list grows while it is read.
  for (const { from, exported } of pending) {
    const key = JSON.stringify([from, exported.path]);
    if (seen.has(key)) continue;
    seen.add(key);
    // A module that exports its own namespace makes ever longer paths.
    if (exported.path.length > 2 * MAX_PATH_LENGTH || seen.size > MAX_EXPORTS) {
      exposure ??= { where: `past ${fileLabelOf(from)}`, cause: 'it is exported again too often to be followed' };
      continue;
    }
    const found = findImporters(from, namesOf(exported));
    exposure ??= found.exposure;
    for (const file of found.files) {
      const isInBudget = importers.has(file) || importers.size < MAX_FILES;
      const script = [draft, own].find((each) => each?.file === file) ?? (isInBudget ? scriptIn(file, own) : undefined);
      const imported = script && importedIn(script, from, exported);
      const cause = script ? UNFOLLOWED_IMPORT : isInBudget ? UNREAD : TOO_MANY_FILES;
      if (!imported?.isComplete) exposure ??= { where: `in ${fileLabelOf(file)}`, cause };
      if (cause === TOO_MANY_FILES) passedLimit = cause;
      if (!script || !imported) continue;
      const earlier = importers.get(file)?.starts ?? [];
      const starts = imported.starts.filter((start) => !earlier.some((other) => isSame(start, other)));
      if (starts.length > 0) importers.set(file, { script, starts: [...earlier, ...starts] });
      const onward = starts.length > 0 ? follow(starts, script, { notesExports: true }).exports : [];
      pending.push(...[...imported.exports, ...onward].map((each) => ({ from: file, exported: each })));
    }
  }
  return { importers: [...importers.values()], exposure, passedLimit };
}

function isSame(a: FlowStart, b: FlowStart): boolean {
  const nodeOf = (start: FlowStart): ts.Node => ('boundTo' in start ? start.boundTo : start.expression);
  return nodeOf(a) === nodeOf(b) && a.path?.join('.') === b.path?.join('.');
}
