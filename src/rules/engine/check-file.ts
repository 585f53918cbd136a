// Runs the rules on a file. The editor and the command line both go through here, so they find the same.
import type { Analyses } from '../../regex/analyses';
import type { RegexSite } from '../../source/site';
import type { SourceFile } from '../../source/source-file';
import { notAnalyzed, notAnalyzedMessage } from '../not-analyzed';
import { type Fix, isAtLeast, type Level, type Report, type Rule } from '../rule';
import type { Config } from './config';
import { DisableComments } from './disable-comments';
import { RULES } from './registry';

export interface Finding extends Omit<Report, 'fixes'> {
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
  readonly config: Config;
  readonly analyses: Analyses;
  /** Gets the error of a rule that threw. The other rules still run. */
  readonly onRuleError: (rule: string, error: unknown) => void;
}

/** The findings of the given regexes, by default all, in source order. */
export function checkFile(file: SourceFile, options: CheckOptions, sites = file.sites): Finding[] {
  const { config, analyses, onRuleError } = options;
  const context = { analyses, requireUnicodeFlag: config.requireUnicodeFlag };
  const active = RULES.filter(({ id }) => config.rules[id] !== 'off');
  const guarded = <T>(rule: Rule, work: () => readonly T[]): readonly T[] => {
    try {
      return work();
    } catch (error) {
      onRuleError(rule.id, error);
      return [];
    }
  };

  if (file.exceededLimit !== undefined && active.includes(notAnalyzed)) {
    const report = { span: { start: 0, end: 0 }, message: notAnalyzedMessage(file.exceededLimit) };
    const level = levelOf(notAnalyzed, report, config);
    return [{ ...report, rule: notAnalyzed.id, level, site: undefined, fixes: () => [], silence: () => undefined }];
  }

  let comments: DisableComments | undefined;
  // A constant that several regexes are built from holds one cause, and gets one finding.
  const findings = new Map<string, Finding>();
  for (const site of sites)
    for (const rule of active)
      for (const report of guarded(rule, () => rule.check(site, context))) {
        const { span } = report;
        const key = `${rule.id} ${span.start} ${span.end}`;
        const level = levelOf(rule, report, config);
        const earlier = findings.get(key);
        const disabling = (comments ??= new DisableComments(file));
        if ((earlier && isAtLeast(earlier.level, level)) || disabling.silences(rule.id, span, site)) continue;
        findings.set(key, {
          ...report,
          rule: rule.id,
          level,
          site,
          fixes: () => guarded(rule, () => report.fixes?.() ?? []).filter((fix) => fix !== undefined),
          silence: () => ({
            title: `Disable ${rule.id} for this line`,
            edits: [disabling.silencingEdit(rule.id, span, site)],
            keepsBehaviour: true,
          }),
        });
      }
  return [...findings.values()].sort((a, b) => a.span.start - b.span.start);
}

/** A configured level replaces the rule's own, but does not make a mild case as loud as a grave one. */
function levelOf(rule: Rule, { level = rule.level }: Report, config: Config): Level {
  const configured = config.rules[rule.id];
  if (configured === undefined || configured === 'off' || configured === rule.level) return level;
  const isMildCase = !isAtLeast(level, rule.level);
  return isMildCase && isAtLeast(configured, level) ? level : configured;
}
