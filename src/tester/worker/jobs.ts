// What the page can ask of a worker.
import { analyzeBacktracking } from '../../regex/backtracking/analyze';
import { type CurvePoint, growthCurve } from '../../regex/backtracking/curve';
import type { Verdict } from '../../regex/backtracking/verdict';
import type { RegexFlags } from '../../regex/flag-key';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { matchChanges } from '../../regex/equivalence/compare-matches';
import { compareRegexes } from '../../regex/equivalence/compare-regexes';
import { type ComparisonText, describeComparison } from '../../regex/equivalence/describe-comparison';
import { exampleLines } from '../../regex/examples/example-lines';
import { testExample } from '../../regex/examples/sample-text';
import { typicalOf } from '../../regex/examples/showcase';
import { nameSelection, type Naming, type NamingRequest } from '../../regex/fit/name-selection';
import { record, type Recording } from '../../regex/matcher/debug';
import { accepts } from '../../regex/matcher/match';
import { exponentialRepairs, type Unambiguous } from '../../regex/repairs/exponential-repairs';
import type { Line } from '../../regex/shape/phrase';
import { type Synopsis, synopsisOf } from '../../regex/shape/synopsis';
import { forSearch } from '../../regex/workspace-search/for-search';
import { exportMatches } from '../match-export';
import { type Fit, fitOf, type FitRequest } from './fit';
import { type CasesRequest, type ListedCase, listedCases } from './listed-cases';
import { runRegex } from './run-regex';

interface OfRegex {
  readonly pattern: string;
  readonly flags: RegexFlags;
}

export interface VerdictWithCurve {
  readonly verdict: Verdict;
  readonly repair: Unambiguous | undefined;
  readonly curve: readonly CurvePoint[];
}

/** What an example is chosen by. */
interface Hints {
  readonly name: string | undefined;
  readonly matches: readonly string[];
}

function exampleOf(regex: Regex, { name, matches }: Hints): Line[] {
  const context = { regex, holes: [] };
  const own = matches.find((text) => text !== '' && accepts(regex, text));
  return exampleLines(own === undefined ? typicalOf(regex, 1, name).matches : [own], context).lines;
}

function withRegex<T>({ pattern, flags }: OfRegex, work: (regex: Regex) => T): T | undefined {
  const regex = tryParse(pattern, flags);
  return regex && work(regex);
}

export const JOBS = {
  run: runRegex,
  analyze: (request: OfRegex): VerdictWithCurve | undefined =>
    withRegex(request, (regex) => {
      const verdict = analyzeBacktracking(regex);
      const [slowdown] = 'slowdowns' in verdict ? verdict.slowdowns : [];
      const [repair] = verdict.kind === 'exponential' ? exponentialRepairs(regex, verdict) : [];
      return { verdict, repair, curve: slowdown ? growthCurve(regex, slowdown.witness) : [] };
    }),
  examples: (request: OfRegex & { readonly texts: readonly string[] }): ReturnType<typeof testExample>[] | undefined =>
    withRegex(request, (regex) => request.texts.map((text) => testExample(regex, text))),
  debug: (request: OfRegex & { readonly text: string }): Recording | undefined =>
    withRegex(request, (regex) => record(regex, request.text)),
  compare: ({ before, after }: { readonly before: OfRegex; readonly after: OfRegex }): ComparisonText | undefined =>
    withRegex(before, (old) =>
      withRegex(after, (regex) => {
        const comparison = compareRegexes(old, regex);
        return describeComparison(comparison, matchChanges(old, regex, comparison));
      }),
    ),
  export: exportMatches,
  search: (request: OfRegex & { readonly replacement?: string }): ReturnType<typeof forSearch> | undefined =>
    withRegex(request, (regex) => forSearch(regex, request.replacement)),
  edgeCases: (request: OfRegex & CasesRequest): ListedCase[] | undefined =>
    withRegex(request, (regex) => listedCases(regex, request)),
  fit: (request: OfRegex & FitRequest): Fit | undefined => withRegex(request, (regex) => fitOf(regex, request)),
  nameSelection: (request: OfRegex & NamingRequest): Naming | undefined =>
    withRegex(request, (regex) => nameSelection(regex, request)),
  synopsis: (request: OfRegex & Hints): (Partial<Synopsis> & { readonly example: readonly Line[] }) | undefined =>
    withRegex(request, (regex) => ({ ...synopsisOf({ regex, holes: [] }), example: exampleOf(regex, request) })),
};

export type JobName = keyof typeof JOBS;
export type RequestOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type ResultOf<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;
