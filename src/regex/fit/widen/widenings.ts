// Steps after which a regex accepts a text.
import { insert, overlaps } from '../../../text/span';
import type { Budget } from '../../automaton/budget';
import type { Regex } from '../../regex';
import { withFlag } from '../../syntax/flags';
import { sourceFor } from '../samples/lines';
import { endSource, literalSource } from '../spelling';
import { joinedTitles, quoted, type Step, step } from '../step';
import { Alignment, type Reading } from './alignment';
import { areAtOnePlace, type Deviation } from './deviation';
import { extrasIn } from './extras';
import { deviationsOf, type Path } from './front';
import { mendingsOf } from './mendings';
import { repetitionsFor } from './repeats';

/** A low limit prunes much, and is enough for most texts. */
const COST_LIMITS = [20, 40, 64];
const MAX_ALIGNED_LENGTH = 2_000;
const READINGS = 4;
const MAX_SURCHARGE = 12;
const UNITS_PER_READING = 150_000;
const FLAG_TITLES = { i: 'Ignore case', m: 'Let ^ and $ match at each line', s: 'Let . take line breaks' };

/** `pinned` has what some groups have to take. */
export function widenings(regex: Regex, text: string, budget: Budget, pinned: Reading['pinned'] = new Map()): Step[] {
  const paths =
    text.length > MAX_ALIGNED_LENGTH ? [] : pathsThrough({ regex, text, pinned, budget, extras: extrasIn(text) });
  return [
    ...Object.entries(FLAG_TITLES).map(([letter, title]) => ({
      ...step(`${title} (the flag ${letter})`, letter === 'i' ? 11 : 12),
      letters: withFlag(regex.flags.text, letter),
    })),
    ...paths.flatMap((path) => stepsFor(path, regex)),
    ...repetitionsFor(regex, text),
    ...(text.length > MAX_ALIGNED_LENGTH ? [] : newAlternatives(regex, text)),
  ];
}

/** The cheapest, and then the cheapest that does without a deviation of each before it. */
function pathsThrough(reading: Reading): Path[] {
  const banned: Deviation[] = [];
  const paths: Path[] = [];
  const within = (limit: number): Path | undefined =>
    reading.budget.attempt(UNITS_PER_READING, (budget) => new Alignment({ ...reading, budget }, limit, banned).best());
  let path = COST_LIMITS.reduce<Path | undefined>((found, limit) => found ?? within(limit), undefined);
  const limit = (path?.cost ?? 0) + MAX_SURCHARGE;
  while (path?.last && paths.push(path) < READINGS) {
    banned.push(path.last);
    path = within(limit);
  }
  return paths;
}

function stepsFor(path: Path, regex: Regex): Step[] {
  const deviations = deviationsOf(path);
  const choices = deviations.flatMap((deviation) => {
    const alike = deviations.filter((other) => areAtOnePlace(other, deviation));
    return alike[0] === deviation ? [mendingsOf(deviation, alike, regex)] : [];
  });
  const firsts = choices.flatMap((steps) => steps.slice(0, 1));
  if (firsts.length < choices.length) return [];
  const varied = choices.flatMap((steps, at) => steps.slice(1).map((other) => firsts.with(at, other)));
  const lasts = choices.flatMap((steps) => steps.slice(-1));
  return [firsts, ...varied, lasts].flatMap((steps) => {
    const edits = steps.flatMap((each) => each.edits);
    if (edits.some((a, at) => edits.slice(0, at).some((b) => overlaps(a, b)))) return [];
    return {
      title: joinedTitles(steps.map(({ title }) => title)),
      cost: steps.reduce((sum, { cost }) => sum + cost, path.cost),
      edits,
      letters: steps.find(({ letters }) => letters !== undefined)?.letters,
    };
  });
}

/** For a text that has little in common with the pattern. */
function newAlternatives({ pattern, flags }: Regex, text: string): Step[] {
  const [first, last] = [pattern.alternatives[0], pattern.alternatives.at(-1)];
  if (!first || !last) return [];
  const [opening, closing] = [first.elements[0], last.elements.at(-1)];
  const start = opening?.type === 'Assertion' && opening.kind === 'start' ? opening : undefined;
  const end = closing?.type === 'Assertion' && closing.kind === 'end' ? closing : undefined;
  const alternative = (title: string, cost: number, source: string): Step =>
    start && end && first === last
      ? step(title, cost, insert(start.end, '(?:'), insert(end.start, `|${source})`))
      : step(title, cost, insert(last.end, `|^${source}${endSource(flags)}`));
  const like = sourceFor([text], { flags, mode: flags, fit: 'kinds' });
  return [
    alternative(`Add an alternative for texts like ${quoted(text)}`, 33, like),
    alternative(`As a last resort, add ${quoted(text)} itself`, 50, literalSource(text, flags)),
  ];
}
