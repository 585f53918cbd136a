// Runs one rule on one regex.
import type { RegexSite, Valid } from '../../site/regex-site';
import type { Need, Report, Rule, RuleContext } from '../rule';
import { placedIn } from './placement';

const NONE: readonly Report[] = [];

const IS_MET: Readonly<Record<Need, (site: RegexSite) => boolean>> = {
  'no-holes': ({ pattern }) => pattern.holes.length === 0,
  'known-flags': ({ flags }) => flags !== undefined,
  'no-conditionals': ({ regex }) =>
    !regex?.flags.dialect.syntax.conditional || !regex.nodes.some(({ type }) => type === 'Conditional'),
};

export function reportsOn(site: RegexSite, rule: Rule, context: RuleContext): readonly Report[] {
  const ofText = rule.checkText?.(site, context) ?? NONE;
  const ofPattern = (rule.check && suits(site, rule) ? rule.check(site, context) : undefined) ?? NONE;
  if (ofText.length + ofPattern.length === 0) return ofPattern;
  return [...ofText, ...ofPattern].flatMap((report) => placedIn(context.file, site, report));
}

/** Whether a regex is all that the rule's `check` takes for granted. */
export function suits(site: RegexSite, { needs }: Rule): site is Valid<RegexSite> {
  return site.isValid() && !site.regex.pattern.opaque && (needs?.every((need) => IS_MET[need](site)) ?? true);
}
