// An edge case in a line: what the regex does with which text, and what is special about that.
import { shownText } from '../examples/example-lines';
import type { Regex } from '../regex';
import { type Phrase, phrase } from '../shape/phrase';
import type { EdgeCase } from './edge-cases';

const MAX_SHOWN = 120;

export function edgeCasePhrase({ text, matches, why, part, joins }: EdgeCase, regex: Regex): Phrase {
  const shown = (each: string): Phrase => shownText(each, { regex, holes: [] }, MAX_SHOWN, text);
  if (joins) return phrase('takes both of ', shown(text), ' as one');
  const outcome = !matches ? 'rejects ' : part ? phrase('finds ', shown(part), ' in ') : 'accepts ';
  return phrase(outcome, shown(text), ` (${why})`);
}
