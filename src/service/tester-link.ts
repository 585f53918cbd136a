// Hands a regex to the tester, and finds it again in its file.
import { areSameFlags, type RegexFlags, shortestForm } from '../regex/flag-key';
import { regexAsRun } from '../rules/reports/as-run';
import { examplesOf } from '../site/example-comments';
import { groupReferencesAt } from '../site/group-references';
import type { RegexSite } from '../site/regex-site';
import { siteAt, type SourceFile, whereWritten } from '../site/source-file';
import type { RegexInFile, RegexOrigin, RegexPlace } from '../tester/messages';
import { applyEdits, covers, type Edit, overlaps, replace } from '../text/span';

export const UNKNOWN_PART = '(?:)';
/** A minified file has lines of megabytes. */
const MAX_CONTEXT = 100;

const placesOfSites = new WeakMap<SourceFile['sites'], readonly RegexPlace[]>();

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

function placesIn({ sites, lines, text }: SourceFile): readonly RegexPlace[] {
  const cached = placesOfSites.get(sites);
  if (cached) return cached;
  const holders = new Map<string | undefined, number>();
  for (const { facts } of sites) holders.set(facts.names[0], (holders.get(facts.names[0]) ?? 0) + 1);
  const lineAt = (line: number): string => (line < 0 ? '' : lines.textOfLine(line).trim().slice(0, MAX_CONTEXT));
  const places = sites.map((site): RegexPlace => {
    const { start, end } = site.span;
    const [first, last] = [lines.positionAt(start).line, lines.positionAt(end).line];
    const before = text.slice(lines.spanOfLine(first).start, start).trim().slice(-MAX_CONTEXT);
    const after = text.slice(end, lines.spanOfLine(last).end).trim().slice(0, MAX_CONTEXT);
    const [name] = site.facts.names;
    return {
      source: testableSource(site),
      flags: shortestForm(site.flagKey),
      name: holders.get(name) === 1 ? name : undefined,
      line: first + 1,
      written: text.slice(start, Math.min(end, lines.spanOfLine(first).end, start + MAX_CONTEXT)),
      code: `${before}\n${after}`,
      around: `${lineAt(first - 1)}\n${lineAt(last + 1)}`,
    };
  });
  placesOfSites.set(sites, places);
  return places;
}

function twinsOf({ sites }: SourceFile, source: string, flags: RegexFlags): RegexSite[] {
  return sites.filter(
    (site) =>
      (site.pattern.holes.length > 0 ? testableSource(site) : site.pattern.text) === source &&
      areSameFlags(site.flagKey, flags),
  );
}

export function originOf(file: SourceFile, site: RegexSite): RegexOrigin {
  const uri = file.file;
  const source = testableSource(site);
  const index = file.sites.indexOf(site);
  const twins = twinsOf(file, source, site.flagKey);
  const name = decodeURIComponent(/[^/:]*$/.exec(uri.replace(/[?#].*/, ''))?.[0] ?? '');
  return {
    uri,
    label: `${name}:${file.lines.positionAt(site.span.start).line + 1}`,
    source,
    flags: shortestForm(site.flagKey),
    index,
    twinIndex: twins.indexOf(site),
    twinCount: twins.length,
    unknownParts: [
      ...new Set(
        [...site.pattern.holes, ...(site.hasUnstatedFlags ? [] : site.flagText.holes)].map(({ label }) => label),
      ),
    ],
    examples: examplesOf(site, file),
    name: placesIn(file)[index]?.name,
    replacement: site.facts.replacement,
    usage: site.usageForEdgeCases,
  };
}

/** `anchor` is the other end of a selection. */
export function regexAt(file: SourceFile, offset: number, anchor = offset): RegexInFile | undefined {
  const selection = { start: Math.min(offset, anchor), end: Math.max(offset, anchor) };
  const around = siteAt(file, offset);
  // As in the hover, a reference in a part that is known only at run time stands for its own regex.
  const isInText = around?.pattern.segments.some(({ piece }) => piece.kind === 'text' && covers(piece.written, offset));
  const site =
    (isInText ? undefined : groupReferencesAt(file, offset)[0]?.site) ??
    around ??
    (file.siteNamedAt(offset) ?? file.siteNamedAt(offset - 1))?.site ??
    file.sites.find(({ span }) => overlaps(span, selection));
  // An imported regex is edited where it is written.
  const home = site && whereWritten(file, site);
  return home && loadedRegex(home.file, home.site);
}

/** The regex that now has an origin's index, or the last. Whether it is the same one is for the tester's store to say. */
export function regexAgain(file: SourceFile, { index }: RegexOrigin): RegexInFile | undefined {
  const site = file.sites[index] ?? file.sites.at(-1);
  return site && loadedRegex(file, site);
}

export function unchangedSite(file: SourceFile, origin: RegexOrigin): RegexSite | undefined {
  const twins = twinsOf(file, origin.source, origin.flags);
  return twins.length === origin.twinCount ? twins[origin.twinIndex] : undefined;
}

function loadedRegex(file: SourceFile, site: RegexSite): RegexInFile {
  const origin = originOf(file, site);
  const call = site.isValid() ? regexAsRun(site).flags.call : undefined;
  return {
    pattern: origin.source,
    flags: call ? { ...site.flagKey, call, findsAll: call === 'search' && site.facts.findsAllMatches } : origin.flags,
    examples: origin.examples,
    origin,
    replacement: origin.replacement,
    replaceCount: site.facts.replaceCount,
    splitLimit: site.facts.splitLimit,
    places: placesIn(file),
  };
}
