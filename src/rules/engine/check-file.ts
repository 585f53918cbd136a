// Runs the rules on a file.
import type { Refactor } from '../../refactors/refactor';
import type { Analyses } from '../../regex/repairs/analyses';
import { caveatOf, unseenBy } from '../../site/out-of-view';
import type { RegexSite } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import { replace } from '../../text/span';
import { objectionToEdits } from '../javascript/targets/new-syntax';
import { Targets } from '../javascript/targets/targets';
import { type Fix, fix, isAtLeast, type Level, type Report, type Rule } from '../rule';
import type { Config } from './config';
import { DisableComments, mayHoldDisableComment } from './disable-comments';
import { RULES } from './registry';
import { reportsOn } from './site-reports';
import { unusedComments } from './unused-comments';

export interface Finding extends Omit<Report, 'fixes' | 'site'> {
  readonly rule: string;
  readonly level: Level;
  /** Undefined for a finding about the whole file. */
  readonly site: RegexSite | undefined;
  /** Best first. */
  fixes(): Fix[];
  /** The fix that adds a disable comment. */
  silence(): Fix | undefined;
}

export interface CheckOptions {
  /** Those of the file's language. */
  readonly rules: readonly Rule[];
  readonly refactors: readonly Refactor[];
  readonly config: Config;
  readonly analyses: Analyses;
  /** Gets the error of a rule that threw. The other rules still run. */
  readonly onRuleError: (rule: string, error: unknown) => void;
}

/** Few enough that their verdicts are still remembered when the last rule asks. */
const SITES_AT_A_TIME = 1_000;
const NONE: readonly Report[] = [];

/** The findings of a file, in source order. */
export function checkFile(file: SourceFile, options: CheckOptions): Finding[] {
  const { config, analyses, refactors, onRuleError } = options;
  const targets = new Targets(file, config);
  const context = { analyses, file, targets, refactors, requireUnicodeFlag: config.requireUnicodeFlag };
  const active = options.rules.filter(({ id }) => config.rules[id] !== 'off');
  const guarded = <List extends readonly unknown[]>(rule: Rule, work: () => List): List | [] => {
    try {
      return work();
    } catch (error) {
      onRuleError(rule.id, error);
      return [];
    }
  };

  let comments: DisableComments | undefined;
  /** None where a comment silences it. */
  const findingsOf = (report: Report, rule: Rule, site: RegexSite | undefined): Finding[] => {
    const disabling = (comments ??= new DisableComments(file));
    if (disabling.silences(rule.id, report.span, site)) return [];
    const typo = disabling.misspelling(
      rule.id,
      report.span,
      site,
      RULES.map(({ id }) => id),
    );
    const silence = (): Fix | undefined =>
      typo
        ? fix(`Correct the disable comment to ${rule.id}`, [replace(typo, rule.id)])
        : fix(`Disable ${rule.id} for this line`, disabling.silencingEdits(rule.id, report.span));
    const fixes = (): Fix[] =>
      guarded(rule, () =>
        (report.fixes?.() ?? []).flatMap((each) =>
          each && (file.misreadingOf(each.edits) ?? objectionToEdits(each.edits, targets)) === undefined
            ? asOffered(each, site ?? report.site)
            : [],
        ),
      );
    return [
      {
        ...report,
        message: typo ? `${report.message} The disable comment misspells ${rule.id}.` : report.message,
        rule: rule.id,
        level: levelOf(rule, report, config),
        site: site ?? report.site,
        fixes,
        silence,
      },
    ];
  };

  // A constant that several regexes are built from holds one cause, and gets one finding.
  const distinct = new Map<string, Finding>();
  const runsOn = (sites: readonly (RegexSite | undefined)[], rules: readonly Rule[]): Finding[][] => {
    const runs = sites.map((site) => ({ site, found: [] as Finding[] }));
    // One rule goes through many sites before the next starts, which keeps its code in the processor's cache.
    for (let from = 0; from < runs.length; from += SITES_AT_A_TIME)
      for (const rule of rules)
        for (const { site, found } of runs.slice(from, from + SITES_AT_A_TIME)) {
          const reports = guarded(rule, () => (site ? reportsOn(site, rule, context) : rule.checkFile?.(file)) ?? NONE);
          if (reports.length > 0) found.push(...reports.flatMap((report) => findingsOf(report, rule, site)));
        }
    return runs.map(({ found }) => found);
  };
  const [onChoices, onUses] = [active.filter((rule) => rule.judgesChoices), active.filter((rule) => rule.judgesUses)];
  const runs = [
    ...runsOn(file.sites, active),
    ...runsOn(
      file.sites.flatMap(({ choices }) => choices),
      onChoices,
    ),
    ...runsOn(file.importedSites ?? [], onUses),
    // It comes after those, to know of the limits that the other runs have met.
    ...runsOn([undefined], active),
  ];
  for (const rule of mayHoldDisableComment(file.text) ? active : []) {
    const reports = guarded(rule, () =>
      rule.checkUnused
        ? unusedComments(rule, options.rules, context).flatMap((each) => rule.checkUnused?.(each, file) ?? [])
        : NONE,
    );
    // A comment to silence a finding about a comment would help nobody.
    runs.push(
      reports
        .flatMap((report) => findingsOf(report, rule, undefined))
        .map((each) => ({ ...each, silence: () => undefined })),
    );
  }
  for (const found of runs) {
    if (found.length === 0) continue;
    const superseded = found.flatMap((finding) => active.find(({ id }) => id === finding.rule)?.supersedes ?? []);
    for (const finding of found.filter(({ rule }) => !superseded.includes(rule))) {
      const key = `${finding.rule} ${finding.span.file} ${finding.span.start} ${finding.span.end}`;
      const earlier = distinct.get(key);
      if (!earlier || !isAtLeast(earlier.level, finding.level)) distinct.set(key, finding);
    }
  }
  return [...distinct.values()].sort((a, b) => a.span.start - b.span.start);
}

/** With a use out of view that it depends on, it says so, and is not known to keep behaviour. */
function asOffered({ note, ...given }: Fix, site: RegexSite | undefined): Fix {
  const unseen = unseenBy(given, site);
  const notes = [note, unseen && caveatOf(unseen)].filter(Boolean).join('; ');
  return notes ? { ...given, title: `${given.title} (${notes})`, keepsBehaviour: false } : given;
}

/** A configured level replaces the rule's own, but does not make a mild case as loud as a grave one. */
function levelOf(rule: Rule, { level = rule.level, staysMild }: Report, config: Config): Level {
  const configured = config.rules[rule.id];
  if (configured === undefined || configured === 'off' || configured === rule.level) return level;
  const isMildCase = staysMild === true || !isAtLeast(level, rule.level);
  return isMildCase && isAtLeast(configured, level) ? level : configured;
}
