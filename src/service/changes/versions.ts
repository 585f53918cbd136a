// A regex in one version of a project, as data that keeps no syntax tree of its file alive.
import { type Call, CALLS, type FlagKey } from '../../regex/flag-key';
import type { ParseResult } from '../../regex/parse';
import { type Hole, isPlainPlaceholder } from '../../regex/syntax/holes';
import type { RegexSite } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import { Lines } from '../../text/lines';
import { contains, type FileSpan } from '../../text/span';
import { withoutLayout } from '../finding-identity';
import type { PlaceReport, VersionReport } from '../report-types';
import { rangeIn, writtenRegexOf } from '../reports';
import { testableSource } from '../tester-link';
import { headingAbove, placesOf, type Surroundings, surroundingsOf } from './surroundings';

export interface Version {
  readonly span: FileSpan;
  readonly report: VersionReport;
  /** Equal where the engine gets the same pattern and flags, however they are written. */
  readonly identity: string;
  readonly written: string;
  readonly surroundings: Surroundings;
  readonly place: string | undefined;
  readonly heading: string;
  readonly parsed: ParseResult;
  readonly key: FlagKey;
  /** The ways in which it is certainly run. None in a dialect that has no calls. */
  readonly seenCalls: readonly Call[];
  /** Those, and a search for the uses that cannot be followed. */
  readonly calls: readonly Call[];
  /** Whether code out of view may run it in another way. */
  readonly mayHaveOtherCalls: boolean;
  readonly isRunOnlyLinearly: boolean;
  /** The code of each part of the pattern and the flags that is known only at run time. */
  readonly holes: readonly string[];
  /** Whether any text could stand in each hole of the pattern. None can for a count, or the start of a range. */
  readonly hasPlainHoles: boolean;
  readonly testableSource: string;
  /** The texts that it is put together from. One has a place where it is written outside the regex. */
  readonly parts: readonly { readonly text: string; readonly place?: PlaceReport }[];
}

interface Found extends Pick<Version, 'identity' | 'written' | 'surroundings' | 'place' | 'seenCalls'> {
  readonly site: RegexSite;
  /** The same site, or one of the few patterns that it chooses from. */
  readonly choice: RegexSite;
}

/** The regexes of a file then and now, less those that stand unchanged among the same words. A file may be absent. */
export function unsettledVersions(
  before: SourceFile | undefined,
  after: SourceFile | undefined,
): { before: Version[]; after: Version[] } {
  const [olds, news] = [foundIn(before), foundIn(after)];
  const without = (file: SourceFile | undefined, own: readonly Found[], others: readonly Found[]): Version[] => {
    const counts = new Map<string, number>();
    const add = ({ identity, seenCalls, surroundings }: Found, step: number): number => {
      const key = JSON.stringify([identity, seenCalls, surroundings]);
      const count = (counts.get(key) ?? 0) + step;
      counts.set(key, count);
      return count;
    };
    for (const other of others) add(other, 1);
    return own.flatMap((each) => (file && add(each, -1) < 0 ? versionOf(each, file) : []));
  };
  return { before: without(before, olds, news), after: without(after, news, olds) };
}

/** Whether a change to another file could change one of its regexes. */
export function drawsOnOtherFiles({ file, sites }: SourceFile): boolean {
  return sites.some(({ pattern, flagText }) =>
    [...pattern.segments, ...flagText.segments].some(
      ({ piece }) => piece.kind === 'hole' || piece.written.file !== file || piece.via.some((via) => via.file !== file),
    ),
  );
}

function foundIn(file: SourceFile | undefined): Found[] {
  const { text = '', sites = [] } = file ?? {};
  const places = placesOf(
    text,
    sites.map(({ span }) => span),
  );
  return sites.flatMap((site, index) => {
    const written = withoutLayout(text.slice(site.span.start, site.span.end));
    const surroundings = surroundingsOf(text, site.span);
    return (site.choices.length > 0 ? site.choices : [site]).map((choice) => {
      const { dialect, letters, isBytes = false } = choice.flagKey;
      const holes = holesOf(choice).map(({ start, label }) => [start, withoutLayout(label)]);
      const identity = JSON.stringify([dialect, choice.pattern.text, letters, isBytes, holes]);
      return { site, choice, identity, written, surroundings, place: places[index], seenCalls: seenCallsOf(choice) };
    });
  });
}

function holesOf({ pattern, flagText, hasUnstatedFlags }: RegexSite): Hole[] {
  return [...pattern.holes, ...(hasUnstatedFlags ? [] : flagText.holes)];
}

function versionOf({ site, choice, ...found }: Found, file: SourceFile): Version {
  const [{ span }, { pattern }] = [site, choice];
  const [name] = site.facts.names;
  const calls = callsOf(choice);
  return {
    ...found,
    span,
    report: { path: file.file, range: rangeIn(file.lines, span), ...writtenRegexOf(choice), name },
    heading: headingAbove(file.lines, span.start),
    parsed: choice.parsed,
    key: choice.flagKey,
    calls,
    mayHaveOtherCalls: calls.length > 0 && (!site.facts.isRun || site.outOfView?.('runs') !== undefined),
    isRunOnlyLinearly: site.isRunOnlyLinearly,
    holes: holesOf(choice).map(({ label }) => withoutLayout(label)),
    hasPlainHoles: pattern.holes.every(({ start, end }) => isPlainPlaceholder(pattern.text.slice(start, end))),
    testableSource: testableSource(choice),
    parts: pattern.segments.flatMap(({ piece }) => {
      if (piece.kind === 'hole' || piece.isImplied) return [];
      const { text, written, fileText } = piece;
      if (written.file === span.file && contains(span, written)) return { text };
      const lines = written.file === span.file ? file.lines : new Lines(fileText);
      return { text, place: { path: written.file, range: rangeIn(lines, written) } };
    }),
  };
}

function callsOf({ variants }: RegexSite): Call[] {
  return CALLS.filter((call) => variants.some(({ flags }) => flags.call === call));
}

function seenCallsOf(site: RegexSite): Call[] {
  // A search is also what stands for the uses that are out of view.
  return callsOf(site).filter((call) => call !== 'search' || (site.facts.isRun && !site.facts.hasEscaped));
}
