// Whether a rewritten regex still fits the code that uses it.
import { usesInImporters } from '../../refactors/javascript/distant-uses';
import { isOlder, newSyntaxIn, versionName } from '../../regex/inspections/new-syntax';
import { endAnchor } from '../../regex/syntax/flags';
import type { Finding } from '../../rules/engine/check-file';
import { DEFAULT_CONFIG } from '../../rules/engine/config';
import type { RegexSite } from '../../site/regex-site';
import type { Service } from '../service';
import { misreadGroup } from './misread-groups';
import { lineOf, placeOf, type Revision, sourceAround } from './revision';

/** The rules that find code which throws, never ends, reads what is not there or answers differently each time. */
const BREAKING_RULES = [
  'invalid-regex',
  'unknown-group',
  'undefined-group',
  'missing-global-flag',
  'stateful-regex',
  'endless-loop',
];

/** What the change from `before` to `after` would break, in a sentence. */
export function breakageOf(
  before: Revision,
  after: Revision,
  isReplacementEdited: boolean,
  service: Service,
): string | undefined {
  const pairs = changedRegexes(before, after);
  const findingsOf = ({ file }: Revision): Finding[] =>
    service
      .findingsIn(file, DEFAULT_CONFIG)
      .filter(({ rule }) => BREAKING_RULES.includes(rule))
      .filter((finding) => pairs.some((pair) => pair.some(({ site }) => site === finding.site)));
  const [known, found] = [findingsOf(before), findingsOf(after)];
  const count = (findings: readonly Finding[], id: string): number => findings.filter(({ rule }) => rule === id).length;
  const added = found.filter(({ rule }) => count(found, rule) > count(known, rule));
  const finding = added.find(({ message }) => !known.some((each) => each.message === message)) ?? added[0];
  if (finding) return `That would break line ${lineOf(finding.span, after)}: ${finding.message}`;

  const replacement = isReplacementEdited ? before.site.facts.writtenReplacement?.text.segments : undefined;
  // A read of a group that the regex lacks is there to be mended by such an edit.
  const unchecked = [
    ...(replacement ?? []).map(({ piece }) => piece.written),
    ...known.flatMap(({ rule, span }) => (rule === 'unknown-group' ? span : [])),
  ];
  return (
    pairs.map(([old, now]) => misreadGroup(old, now, unchecked)).find(Boolean) ??
    newError(before, after) ??
    lostFlag(before, after) ??
    flagInImporter(before, after)
  );
}

/** A replacement that the engine rejects, or syntax that the project's oldest version lacks. */
function newError(before: Revision, after: Revision): string | undefined {
  const errorOf = ({ site: { regex, facts, dialect }, file }: Revision): string | undefined => {
    if (!regex) return undefined;
    const problem = dialect.template.problemIn(facts.replacement ?? '', regex);
    if (problem?.throws) return `That would break the replacement: ${problem.message}`;
    const [found, oldest] = [newSyntaxIn(regex), file.oldestVersion?.()];
    // An alias has a spelling that every version reads, and so is refused where the version is unknown too.
    const alias = found.find(({ feature, since }) => feature === 'textEndAlias' && (!oldest || isOlder(oldest, since)));
    if (alias)
      return `${alias.name} needs ${versionName(dialect, alias.since)}. ${endAnchor(regex.flags)} means the same in every version.`;
    const lacking = found.find(({ since }) => isOlder(oldest, since));
    return (
      lacking &&
      oldest &&
      `Possessive counts and atomic groups need ${versionName(dialect, lacking.since)}, and the project allows ${oldest.major}.${oldest.minor}.`
    );
  };
  const error = errorOf(after);
  return error === errorOf(before) ? undefined : error;
}

/** The regex itself, and those that are built from it, each as it was and as it would be. */
function changedRegexes(before: Revision, after: Revision): (readonly [Revision, Revision])[] {
  const differ = (a: RegexSite, b: RegexSite): boolean => a.pattern.text !== b.pattern.text || a.flags !== b.flags;
  const others = before.file.sites.flatMap((site, index) => {
    const successor = after.file.sites[index];
    if (site === before.site || !successor || !differ(site, successor)) return [];
    return [
      [
        { ...before, site },
        { ...after, site: successor },
      ] as const,
    ];
  });
  return [[before, after], ...others];
}

/** A property that means nothing without a flag. It is looked for by its name, since the user can overrule this. */
function lostFlag(before: Revision, after: Revision): string | undefined {
  const { file, site } = before;
  const loses = (flags: RegExp): boolean => flags.test(site.flagKey.letters) && !flags.test(after.site.flagKey.letters);
  const problemAt = (start: number, problem: string): string | undefined =>
    start < 0 ? undefined : `That may break line ${lineOf({ start, end: start }, before)}: ${problem}.`;
  const problems = [
    loses(/d/) && problemAt(file.text.search(/\bindices\b/), 'without the d flag, a match has no indices'),
    ...(loses(/[gy]/) ? site.facts.names : []).map((name) =>
      problemAt(file.text.indexOf(`${name}.lastIndex`), 'without the g or y flag, lastIndex has no effect'),
    ),
  ];
  return problems.find((problem) => typeof problem === 'string');
}

/** The rules see only the file of the draft. These flags change what the calls in other files do, whatever the pattern. */
function flagInImporter(before: Revision, after: Revision): string | undefined {
  const has = ({ site }: Revision, flag: string): boolean => site.flagKey.letters.includes(flag);
  const changed = ['g', 'y', 'd'].filter((flag) => has(before, flag) !== has(after, flag));
  for (const use of changed.length > 0 ? usesInImporters(before.site) : []) {
    const readsIndices = has(before, 'd') && /\bindices\b/.test(sourceAround(use, before).text);
    const flag = changed.find((each) => each !== 'd' || readsIndices);
    if (flag)
      return `That may break ${placeOf(use, before)}, which would run the regex ${has(after, flag) ? 'with' : 'without'} the ${flag} flag.`;
  }
  return undefined;
}
