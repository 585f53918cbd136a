// The findings that a team has accepted for now, beside those of a run.
import fs from 'node:fs';
import path from 'node:path';
import type { Level } from '../../rules/rule';
import type { Identity } from '../../service/finding-identity';
import type { FramedReport } from '../../service/reports';
import type { ProjectResult } from '../check-project';
import { Places } from '../places';
import { namesBetween, realPathOf, repositoryRootOf, rootFor } from '../repository';
import { type Entries, readBaseline, writeBaseline } from './baseline-file';
import { type Known, pairUp, unpaired, withKnown } from './pairing';

export interface StaleEntry extends Identity {
  /** From the working folder. */
  readonly path: string;
}

export class Baseline {
  private entries: Entries;
  /** Where its paths start. */
  private readonly folder: string;

  /** Throws where the file cannot be used, with the cause. */
  constructor(
    private readonly file: string,
    private readonly run: { readonly targets: readonly string[]; readonly failOn: Level; readonly isUpdating: boolean },
  ) {
    this.entries = readBaseline(file, run.isUpdating);
    const [own, root] = [realPathOf(path.dirname(file)), repositoryRootOf(rootFor(run.targets))];
    // From a folder elsewhere, such as a CI cache, the way to the project would be one machine's.
    this.folder = root && !repositoryRootOf(own) && !namesBetween(own, root) ? root : own;
  }

  compare(result: ProjectResult): { reports: FramedReport[]; stale: StaleEntry[] } {
    const left = new Map(this.entries);
    const reports = result.reports.map((report) => {
      if (report.findings.length === 0) return report;
      const name = this.nameOf(report.path);
      const entries = left.get(name) ?? [];
      const pairs = pairUp(report.findings, entries, this.run.failOn);
      left.set(name, unpaired(entries, pairs));
      return withKnown(report, pairs);
    });
    const isJudged = this.judgedBy(result);
    const stale = [...left].flatMap(([name, entries]) => {
      const file = path.relative(realPathOf('.'), path.resolve(this.folder, name));
      return isJudged(name) ? entries.map(({ identity }) => ({ path: file, ...identity })) : [];
    });
    return { reports, stale };
  }

  /** Takes in the findings of the files that were judged, and keeps the entries of all others. Throws if it cannot write. */
  update(result: ProjectResult): { added: number; removed: number; total: number } {
    const { failOn } = this.run;
    const isJudged = this.judgedBy(result);
    const next = new Map([...this.entries].filter(([name]) => !isJudged(name)));
    for (const { path: file, findings } of result.reports.filter((report) => report.findings.length > 0)) {
      const name = this.nameOf(file);
      const old = this.entries.get(name) ?? [];
      const pairs = pairUp(findings, old, failOn);
      const entries = findings.flatMap((finding): Known | [] => {
        const [entry, { identity, severity }] = [pairs.get(finding), finding];
        // An entry that still holds stays as it is written, so that reformatting changes no line here.
        if (entry?.severity === severity) return entry;
        return severity !== 'hint' || failOn === 'hint' ? { identity, severity } : [];
      });
      next.set(name, isJudged(name) ? entries : [...entries, ...unpaired(old, pairs)]);
    }
    writeBaseline(this.file, next);
    const [before, after] = [new Set([...this.entries.values()].flat()), [...next.values()].flat()];
    const kept = after.filter((entry) => before.has(entry)).length;
    this.entries = next;
    return { added: after.length - kept, removed: before.size - kept, total: after.length };
  }

  /** Whether the run has all the findings of a file. It has where the file is gone from the paths that were named. */
  private judgedBy({ judged, failures }: ProjectResult): (name: string) => boolean {
    // A rule that failed, or a mistake in the configuration, can hide any finding.
    if (failures.length > 0) return () => false;
    const names = new Set(judged.map((file) => this.nameOf(file)));
    const targets = new Places(this.run.targets.map(realPathOf));
    return (name) => {
      const file = path.resolve(this.folder, name);
      return names.has(name) || (targets.hold(file) && !fs.existsSync(file));
    };
  }

  private nameOf(file: string): string {
    // A link out of the project counts under its own name, since its target may be anywhere.
    const real = realPathOf(file);
    const place = namesBetween(repositoryRootOf(this.folder) ?? this.folder, real)
      ? real
      : path.resolve(realPathOf('.'), path.relative('.', file));
    return path.relative(this.folder, place).replaceAll(path.sep, '/');
  }
}
