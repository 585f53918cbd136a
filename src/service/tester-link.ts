// Hands a regex to the tester, and finds it again in its file.
import { withPythonFlags } from '../regex/dialects/python/flags';
import { regexAsRun } from '../rules/as-run';
import { examplesOf } from '../site/example-comments';
import type { RegexSite } from '../site/regex-site';
import { siteAt, type SourceFile } from '../site/source-file';
import type { LoadedRegex, RegexOrigin } from '../tester/messages';
import { applyEdits, type Edit, replace } from '../text/span';

export const UNKNOWN_PART = '(?:)';

/** An unknown part is left out: an empty group takes its place, or nothing where no group can stand. */
export function holeEdits({ pattern: { holes }, regex }: RegexSite): Edit[] {
  const isElement = (start: number): boolean =>
    regex?.nodes.some(
      (node) =>
        node.type === 'Character' && node.start === start && /^(?:Alternative|Quantifier)$/.test(node.parent.type),
    ) ?? true;
  const isInClass = (start: number): boolean =>
    regex?.nodes.some((node) => node.type === 'Character' && node.start === start) ?? false;
  return holes.flatMap((hole) =>
    isElement(hole.start) ? [replace(hole, UNKNOWN_PART)] : isInClass(hole.start) ? [replace(hole, '')] : [],
  );
}

export function testableSource(site: RegexSite): string {
  return applyEdits(site.pattern.text, holeEdits(site));
}

function ownNameOf(site: RegexSite, { sites }: SourceFile): string | undefined {
  const [name] = site.facts.names;
  return name === undefined || sites.some((other) => other !== site && other.facts.names[0] === name)
    ? undefined
    : name;
}

function twinsOf({ sites }: SourceFile, source: string, flags: string): RegexSite[] {
  return sites.filter(
    (site) =>
      site.certainFlags === flags &&
      (site.pattern.holes.length > 0 ? testableSource(site) : site.pattern.text) === source,
  );
}

export function originOf(file: SourceFile, site: RegexSite): RegexOrigin {
  const uri = file.file;
  const source = testableSource(site);
  const twins = twinsOf(file, source, site.certainFlags);
  const name = decodeURIComponent(/[^/:]*$/.exec(uri.replace(/[?#].*/, ''))?.[0] ?? '');
  return {
    uri,
    label: `${name}:${file.lines.positionAt(site.span.start).line + 1}`,
    source,
    flags: site.certainFlags,
    index: file.sites.indexOf(site),
    twinIndex: twins.indexOf(site),
    twinCount: twins.length,
    unknownParts: [...new Set([...site.pattern.holes, ...site.flagText.holes].map(({ label }) => label))],
    examples: examplesOf(site, file),
    name: ownNameOf(site, file),
    replacement: site.facts.replacement,
  };
}

export function regexAt(file: SourceFile, offset: number): LoadedRegex | undefined {
  const site = siteAt(file, offset) ?? (file.siteNamedAt(offset) ?? file.siteNamedAt(offset - 1))?.site;
  if (!site || site.span.file === file.file) return site && loadedRegex(file, site);
  // An imported regex is edited where it is written.
  const home = file.project?.read(site.span.file);
  const written = home?.sites.find(({ span }) => span.start === site.span.start && span.end === site.span.end);
  return home && written && loadedRegex(home, written);
}

/** A regex that has itself changed is known by its place among the others, and its line. */
export function regexAgain(file: SourceFile, origin: RegexOrigin): LoadedRegex | undefined {
  const unchanged = unchangedSite(file, origin);
  const site = unchanged ?? file.sites[origin.index];
  const regex = site && loadedRegex(file, site);
  return unchanged || regex?.origin?.label === origin.label ? regex : undefined;
}

export function unchangedSite(file: SourceFile, origin: RegexOrigin): RegexSite | undefined {
  const twins = twinsOf(file, origin.source, origin.flags);
  return twins.length === origin.twinCount ? twins[origin.twinIndex] : undefined;
}

function loadedRegex(file: SourceFile, site: RegexSite): LoadedRegex {
  const origin = originOf(file, site);
  const call = site.isValid() ? regexAsRun(site).flags.python?.call : undefined;
  return {
    pattern: origin.source,
    flags: call
      ? withPythonFlags(origin.flags, { call, findsAll: call === 'search' && site.facts.findsAllMatches })
      : origin.flags,
    examples: origin.examples,
    origin,
    replacement: origin.replacement,
    replaceCount: site.facts.replaceCount,
    splitLimit: site.facts.splitLimit,
  };
}
