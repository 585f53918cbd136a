import { quotePlainly } from '../../text/quoting';
import { insert } from '../../text/span';
import { accepts } from '../matcher/match';
import { edited } from '../parse';
import type { Regex } from '../regex';
import type { Suggestion, Wanted } from './suggestion';

/** Best first. Empty where nothing fits, or nothing fails. `name` is what the code calls the regex. */
export function suggestionsFor(regex: Regex, wanted: Wanted, name?: string): Suggestion[] {
  const missed = wanted.accepts.filter((text) => !accepts(regex, text));
  const characters = [...new Set(missed.flatMap((text) => Array.from(text)))];
  return regex.nodes.flatMap((node) =>
    (node.type === 'CharacterClass' ? characters : []).flatMap((character) => {
      const edits = [insert(node.end - 1, regex.flags.dialect.classMember(character.codePointAt(0) ?? 0, regex.flags))];
      const next = edited(regex, edits);
      if (!next || !wanted.accepts.every((text) => accepts(next, text))) return [];
      if (wanted.rejects.some((text) => accepts(next, text))) return [];
      const title = `Allow ${quotePlainly(character)} in ${name ?? node.raw}`;
      return [{ source: next.source, letters: next.flags.text, edits, title, alsoAccepts: [], noLongerAccepts: [] }];
    }),
  );
}
