// Samples that a person might have written: of letters and digits where those will do, and with no odd spacing.
import { CharSet, DIGITS, LOWER_CASE, UPPER_CASE, WHITESPACE } from '../chars/char-set';
import { accepts } from '../matcher/match';
import { allTerms, type LoweredRegex, mapSubterms, type Term, termOf } from '../terms/term';
import { matchingExamples, sampleText } from './sample-text';

const SPACE = CharSet.ofText(' ');
/** In some dialects `\s` takes a few control characters too. */
const SPACES = WHITESPACE.union(CharSet.ofText('\x1c\x1d\x1e\x1f\x85'));
const ORDINARY = [LOWER_CASE, UPPER_CASE, DIGITS, SPACE];
const VARIANTS = 12;

/** Up to `count` texts that the regex matches, the most ordinary first. */
export function ordinaryExamples(regex: LoweredRegex, count: number): string[] {
  const root = termOf(regex);
  const plain = root && plainer(root);
  const examples = new Set<string>();
  for (let variant = 0; plain && variant < VARIANTS && examples.size < count; variant++) {
    const text = sampleText(plain, variant);
    const found = text === undefined ? undefined : meetingConditions(text, root, variant).find((each) => accepts(regex, each));
    if (found !== undefined) examples.add(found);
  }
  return examples.size > 0 ? [...examples] : matchingExamples(regex, count);
}

/** The term with each set cut down to its most ordinary kind, single spaces, and no lookaheads. */
function plainer(term: Term): Term {
  if (term.kind === 'chars') {
    const kind = ORDINARY.find((each) => each.overlaps(term.set));
    return kind ? { ...term, set: kind.intersect(term.set) } : term;
  }
  if (term.kind === 'look' && !term.behind) return { kind: 'sequence', terms: [], span: term.span };
  if (term.kind === 'repeat' && term.body.kind === 'chars') {
    const isSpace = term.body.set.isSubsetOf(SPACES);
    const isMark = term.body.set.size === 1;
    const body = plainer(term.body);
    if (isSpace || isMark) return { ...term, body, max: Math.min(term.max, Math.max(term.min, 1)) };
    return { ...term, body, min: Math.min(term.max, Math.max(term.min, term.max > 1 ? 1 : 0)) };
  }
  return mapSubterms(term, plainer);
}

/** The text, and the text with what the lookaheads ask for: after it, or in place of its last characters. */
function meetingConditions(text: string, root: Term, variant: number): string[] {
  const asked = allTerms(root).flatMap((term) =>
    term.kind === 'look' && !term.behind && !term.negate ? (sampleText(plainer(shortest(term.body)), variant) ?? []) : [],
  );
  const short = asked.filter((each) => each.length <= 3).join('');
  const longest = asked.reduce((most, each) => (each.length > most.length ? each : most), '');
  if (longest === '') return [text];
  return [text, text.slice(0, -short.length) + short, text + short, text + longest, longest + short, short + text];
}

/** With each loop at its least, so that `.*\d` gives one digit. */
function shortest(term: Term): Term {
  const inner = mapSubterms(term, shortest);
  return inner.kind === 'repeat' ? { ...inner, max: inner.min } : inner;
}
