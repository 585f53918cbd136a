// Picks realistic texts that are of a regex's own format. `\w+:\w+` matches "09:30", but is not about times.
import { CharSet } from '../chars/char-set';
import { match } from '../matcher/match';
import { programOf } from '../matcher/program';
import { allTerms, type LoweredRegex } from '../terms/term';

const STEPS_PER_TEXT = 1_500;
const STEPS_FOR_ALL = 60_000;
/** A regex that fits more than this share of the texts is not about any of them. */
const MAX_FITTING_SHARE = 0.06;
/** A mark that no more than this share of the texts has, such as `@`, tells their format by itself. */
const MAX_TELLING_SHARE = 0.04;
/** A larger set takes a mark along with others, and does not ask for it. */
const MAX_ASKING_SIZE = 4;
/** A larger set is a wildcard, and says nothing of the marks that it takes. */
const MAX_ALLOWING_SIZE = 100;

/** The texts that it matches in full, whose marks it names, and which it tells from others of the same layout. */
export function ofItsFormat(regex: LoweredRegex, familiar: readonly string[]): string[] {
  const program = programOf(regex);
  const sets = allTerms(regex.lowering.root).flatMap((term) => (term.kind === 'chars' ? term.set : []));
  const [asked, allowed] = [MAX_ASKING_SIZE, MAX_ALLOWING_SIZE].map((most) => CharSet.unionOf(sets.filter(({ size }) => size <= most)));
  let steps = 0;
  const matchesInFull = (text: string): boolean => {
    const result = program && steps < STEPS_FOR_ALL ? match(program, text, { maxSteps: STEPS_PER_TEXT }) : undefined;
    steps += result?.steps ?? 0;
    const whole = result?.kind === 'match' ? result.captures[0] : undefined;
    return whole !== undefined && whole.end - whole.start === text.length;
  };
  const isTelling = (mark: string): boolean =>
    familiar.filter((text) => text.includes(mark)).length <= familiar.length * MAX_TELLING_SHARE;

  const fitting = familiar.filter((text) => {
    const marks: string[] = text.match(/[^\w ]/g) ?? [];
    const own = marks.filter((mark) => asked?.has(mark.charCodeAt(0)));
    if (own.length === 0 || !marks.every((mark) => allowed?.has(mark.charCodeAt(0))) || !matchesInFull(text)) return false;
    const ofOtherKinds = /\d/.test(text) ? text.replace(/\d/g, 'x') : text.replace(/[a-z]/gi, '7');
    return own.some(isTelling) || !matchesInFull(ofOtherKinds);
  });
  return fitting.length <= familiar.length * MAX_FITTING_SHARE ? fitting : [];
}
