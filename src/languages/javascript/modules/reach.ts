// Follows a regex from its own file through its exports, to every file that gets it.
import type ts from 'typescript';
import type { Exposure, Importers } from '../../../site/project';
import type { Script } from '../script';
import { type FlowStart, follow } from '../uses/flow';
import { type Export, importedIn, namesOf } from './exports';
import { scriptIn } from './module-references';

/** A regex that more files take is followed into the first of them, and counts as escaped. */
const MAX_FILES = 200;
const MAX_EXPORTS = 1_000;

export interface Reach {
  /** The files in which it has a name, with the places where it comes in. */
  readonly importers: readonly { readonly script: Script; readonly starts: readonly FlowStart[] }[];
  /** Undefined where no other code can import it. */
  readonly exposure: Exposure | undefined;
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
  const visited = new Set<string>();
  const exposures = new Set<Exposure | undefined>();
  const seen = new Set<string>();
  const pending = ownExports.map((exported) => ({ from: own.file, exported }));
  // The list grows while it is read.
  for (const { from, exported } of pending) {
    const key = JSON.stringify([from, exported.path]);
    if (seen.has(key)) continue;
    // A module that exports its own namespace makes ever longer paths.
    if (seen.add(key).size > MAX_EXPORTS) return { importers: [...importers.values()], exposure: 'unknown' };
    const { files, exposure } = findImporters(from, namesOf(exported));
    exposures.add(exposure);
    for (const file of files) {
      const isInBudget = visited.has(file) || visited.size < MAX_FILES;
      const script = [draft, own].find((each) => each?.file === file) ?? (isInBudget ? scriptIn(file, own) : undefined);
      const imported = script && importedIn(script, from, exported);
      if (!imported?.isComplete) exposures.add('unknown');
      if (!script || !imported) continue;
      visited.add(file);
      const earlier = importers.get(file)?.starts ?? [];
      const starts = imported.starts.filter((start) => !earlier.some((other) => isSame(start, other)));
      if (starts.length > 0) importers.set(file, { script, starts: [...earlier, ...starts] });
      const onward = starts.length > 0 ? follow(starts, script, { notesExports: true }).exports : [];
      pending.push(...[...imported.exports, ...onward].map((each) => ({ from: file, exported: each })));
    }
  }
  const exposure = exposures.has('public') ? 'public' : exposures.has('unknown') ? 'unknown' : undefined;
  return { importers: [...importers.values()], exposure };
}

function isSame(a: FlowStart, b: FlowStart): boolean {
  const nodeOf = (start: FlowStart): ts.Node => ('boundTo' in start ? start.boundTo : start.expression);
  return nodeOf(a) === nodeOf(b) && a.path?.join('.') === b.path?.join('.');
}
