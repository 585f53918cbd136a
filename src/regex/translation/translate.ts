// A regex in another dialect. Exact means the same matches and captures on every well-formed text, given the same
// version of Unicode. It holds by construction: each class is compared as a set, and each other part has a rule.
import { excerpt } from '../../text/quoting';
import type { Dialect } from '../dialect';
import type { Call } from '../flag-key';
import { partOfCharacter } from '../inspections/split-bytes';
import { parseRegex } from '../parse';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { opacityOf } from '../syntax/constructs';
import { endAnchor, modeAt, withFlag } from '../syntax/flags';
import { differingText } from './differing-text';
import { engineDifferences } from './engine-differences';
import { PatternWriter, switchesCase } from './pattern-writer';
import { type Difference, keyOfDestination, type Destination } from './destination';

const MAX_LENGTH = 5_000;

/**
 * The way a regex is run carries over as the destination's call or flags, or else as anchors. `differences` are sentences in
 * plain text.
 */
export type Translation =
  | { readonly kind: 'exact'; readonly regex: Regex }
  /** `example` is a text on which the first match or its captures differ. */
  | { readonly kind: 'near'; readonly regex: Regex; readonly differences: readonly string[]; readonly example?: string }
  | { readonly kind: 'none'; readonly differences: readonly string[] };

interface Draft {
  readonly regex?: Regex;
  readonly differences: readonly Difference[];
}

/** What the result has to do with, such as the flags where it goes into another pattern. */
export type Fixed = Partial<Omit<Destination, 'dialect' | 'printer'>>;

export function translate(regex: Regex, to: Dialect, fixed: Fixed = {}): Translation {
  if (regex.source.length > MAX_LENGTH) return { kind: 'none', differences: ['The pattern is too long to translate.'] };
  const opacity = opacityOf(regex);
  if (opacity) return { kind: 'none', differences: [`No translation can be checked, since ${opacity}.`] };
  const split = partOfCharacter(regex)?.raw;
  if (split && /[^\0-\x7f]/.test(split))
    return {
      kind: 'none',
      differences: [`${excerpt(split)} takes a character apart into its bytes. Add the u flag first.`],
    };
  const destinations = new Map(
    destinationsFor(regex, to).map((each) => [keyOfDestination({ ...each, ...fixed }).letters, { ...each, ...fixed }]),
  );
  const drafts = [...destinations.values()].map((destination) => draftFor(regex, destination));
  const best = drafts.reduce((a, b) => (isBetter(b, a) ? b : a));
  const differences = [...new Set(best.differences.map(({ message }) => message))];
  if (!best.regex) return { kind: 'none', differences };
  if (differences.length === 0) return { kind: 'exact', regex: best.regex };
  const near = best.regex;
  return {
    kind: 'near',
    regex: near,
    differences,
    // The search costs more than the translation, and not every caller asks.
    get example() {
      return regex.flags.key.isBytes ? undefined : differingText(regex, near, best.differences);
    },
  };
}

/** The most natural first. */
function destinationsFor({ flags, nodes }: Regex, dialect: Dialect): Destination[] {
  const printer = dialect.printer();
  const isDot = (node: AST.Node): boolean => node.type === 'CharacterSet' && node.kind === 'any';
  const dots = nodes.filter(isDot);
  const dotAll = dots.length > 0 && dots.every((dot) => modeAt(dot, flags).dotAll);
  // Both cases of a letter can be listed, but not those of a backreference.
  const needsFlag = flags.ignoreCase && nodes.some(({ type }) => type === 'Backreference');
  return [...new Set([flags.ignoreCase, needsFlag, ...(nodes.some(switchesCase) ? [true] : [])])].flatMap(
    (ignoreCase) =>
      (flags.key.isBytes ? [false] : [true, false]).map((isUnicode) => ({
        dialect,
        printer,
        ignoreCase,
        dotAll,
        isUnicode,
      })),
  );
}

function draftFor(regex: Regex, destination: Destination): Draft {
  const { flags } = regex;
  const writer = new PatternWriter(regex, destination);
  const body = writer.pattern();
  if (!writer.isWritable) return { differences: writer.differences };
  const wanted = flags.call ?? (flags.sticky ? 'match' : 'search');
  const call = destination.printer.anchoredCalls.includes(wanted) ? wanted : 'search';
  const source = call === wanted ? body : anchored(body, regex, wanted, endAnchor(destination));
  const key = keyOfDestination(destination);
  const letters = flags.global ? withFlag(key.letters, destination.printer.letters.findsAll) : key.letters;
  // An empty literal would start a comment.
  const empty = destination.dialect.code.hasLiterals ? '(?:)' : '';
  const result = parseRegex(source || empty, { ...key, letters, call, findsAll: flags.global });
  if (result.kind !== 'valid')
    return {
      differences: [{ message: result.kind === 'invalid' ? result.problem.message : 'The result is too large.' }],
    };
  const inRunning = engineDifferences(regex, result.regex).map((message) => ({ message }));
  return { regex: result.regex, differences: [...writer.differences, ...inRunning] };
}

function anchored(body: string, { pattern: { alternatives } }: Regex, call: Call, textEnd: string): string {
  const last = alternatives.length === 1 ? alternatives[0]?.elements.at(-1) : undefined;
  const whole = alternatives.length > 1 ? `(?:${body})` : body;
  const endsItself = last?.type === 'Assertion' && last.kind === 'end' && body.endsWith(textEnd);
  return (whole.startsWith('^') ? '' : '^') + whole + (call === 'fullmatch' && !endsItself ? textEnd : '');
}

function isBetter(a: Draft, b: Draft): boolean {
  if (!a.regex || !b.regex) return a.regex !== undefined;
  const [one, other] = [a.regex.source.length, b.regex.source.length];
  // Listing both cases of every letter may be exact, but nobody could read it.
  if (a.regex.flags.ignoreCase !== b.regex.flags.ignoreCase && (one > 2 * other + 20 || other > 2 * one + 20))
    return one < other;
  return (weightOf(a) - weightOf(b) || one - other) < 0;
}

/** A few odd characters weigh less than a whole script, or than a difference in how the pattern runs. */
function weightOf({ differences }: Draft): number {
  const distinct = new Map(differences.map(({ message, characters }) => [message, characters?.size ?? Infinity]));
  return [...distinct.values()].reduce((sum, size) => sum + Math.min(size, 100), 0);
}
