// How the tester's state follows what the user and the editor do.
import { FAMILIAR_TEXTS, PATTERNS } from '../library/catalog';
import { mainForm } from '../library/pattern';
import { visiblePattern } from '../regex/display';
import { showcaseOf } from '../regex/showcase';
import { difference } from '../regex/span';
import { splitLiteral } from '../regex/syntax/literal';
import { tryParse } from '../regex/syntax/parse';
import { describeFlagProblem } from '../regex/syntax/problems';
import type { Examples, ToPage } from './messages';
import type { TesterState, Work } from './state';

const SAMPLE_LINES = 3;

export function hasPatternChanged({ pattern, flags, origin }: Work): boolean {
  return origin ? pattern !== visiblePattern(origin.source) || flags !== origin.flags : pattern !== '';
}

export function haveExamplesChanged({ examples, origin }: Work): boolean {
  return JSON.stringify(examples) !== JSON.stringify(origin?.examples ?? { matches: [], rejects: [] });
}

function isUnsaved(work: Work): boolean {
  const isFromLibrary = !work.origin && PATTERNS.some((each) => mainForm(each).source === work.pattern);
  return !isFromLibrary && (hasPatternChanged(work) || haveExamplesChanged(work));
}

function workOf({ pattern, flags, examples, origin }: Work): Work {
  return { pattern, flags, examples, origin };
}

export function loaded(state: TesterState, { regex, cause, text }: Extract<ToPage, { type: 'load' }>): TesterState {
  const { origin, flags, examples, replacement = state.replacement, splitLimit = '' } = regex;
  const isSameRegex = origin !== undefined && origin.uri === state.origin?.uri && origin.index === state.origin.index;
  if (cause === 'cursor' && (state.isPinned || (isSameRegex && isUnsaved(state)))) return state;
  const work = { pattern: visiblePattern(regex.pattern), flags, examples, origin };
  const isNoNews = isSameRegex && work.pattern === state.pattern && flags === state.flags;
  const next = { ...state, ...work, setAside: isUnsaved(state) ? workOf(state) : state.setAside };
  if (text !== undefined) return { ...withText(next, text), eachLine: false };
  return isNoNews && state.text !== '' ? next : withSamples({ ...next, replacement, splitLimit }, examples);
}

/** Swaps the work that was set aside with the current one. */
export function restored(state: TesterState): TesterState {
  return { ...state, ...state.setAside, setAside: isUnsaved(state) ? workOf(state) : undefined };
}

/** Pasting `/x/gi` sets both the pattern and the flags. */
export function withPattern(state: TesterState, typed: string): TesterState {
  const { start, text } = difference(state.pattern, typed);
  const literal = start === 0 && text.length > 2 ? splitLiteral(typed.trim().replace(/[;,]$/, '')) : undefined;
  const isLiteral = literal !== undefined && literal.source !== '' && !describeFlagProblem(literal.flags);
  const next = isLiteral ? { ...state, pattern: literal.source, flags: literal.flags } : { ...state, pattern: typed };
  return text.length > 2 ? withSamples(next, state.examples) : next;
}

export function withText(state: TesterState, text: string): TesterState {
  const keepsSamples =
    state.eachLine === 'samples' &&
    text.length < 100_000 &&
    state.generatedText.split('\n').filter((line) => text.split('\n').includes(line)).length > 1;
  return { ...state, text, eachLine: state.eachLine === 'samples' && !keepsSamples ? false : state.eachLine };
}

/** Fills a text that the user has not written with lines that match and lines that nearly do. */
function withSamples(state: TesterState, examples: Examples): TesterState {
  const regex =
    state.text === '' || state.text === state.generatedText ? tryParse(state.pattern, state.flags) : undefined;
  if (!regex) return state;
  const generated = showcaseOf(regex, SAMPLE_LINES, FAMILIAR_TEXTS);
  const matches = examples.matches.length > 0 ? examples.matches : generated.matches;
  const misses = examples.rejects.length > 0 ? examples.rejects : generated.misses;
  const oneLine = (texts: readonly string[]): string[] => texts.filter((each) => !/[\n\r\u2028\u2029]/.test(each));
  const spansLines = oneLine(matches).length === 0 && matches.length > 0;
  const text =
    (spansLines ? matches[0] : [...oneLine(matches), ...oneLine(misses)].join('\n')) || 'Type or paste text to test';
  return { ...state, text, generatedText: text, eachLine: state.eachLine === true || (!spansLines && 'samples') };
}
