// The likeliest form and dialect of a selected text.
import { DIALECT_IDS, type DialectId } from '../../regex/flag-key';
import { tryParse } from '../../regex/parse';
import { dialectOf } from '../dialect';
import type { Form, NotationId, SelectedText } from '../messages';
import { fileKindOf } from './file-kinds';
import { NOTATIONS } from './notations';
import { quotesOf } from './quotes';
import { layoutOf, readSelection } from './read';

const POSIX_CLASS = '[[:alpha:]]';

export function guessForm(selected: SelectedText): Form {
  const notation = guessNotation(selected);
  const { slashes, units, letters } = layoutOf(selected, { notation, hasSlashes: true });
  // `/api/` and the middle of `/a/b/c` are paths.
  const isPath =
    slashes === 'around'
      ? /[\w/.]{2}\/$/.test(selected.before)
      : letters === '' && units.every(({ value }) => /[\w-]/.test(value));
  return { notation, hasSlashes: slashes !== undefined && !isPath };
}

function guessNotation(selected: SelectedText): NotationId {
  const { quote, prefix } = quotesOf(selected);
  if (quote !== '' && prefix === '@') return 'doubled';
  if (quote !== '' && /r/i.test(prefix)) return 'raw';
  const { notations } = fileKindOf(selected);
  const usual = notations?.[quote] ?? notations?.[quote.charAt(0)];
  if (usual) return usual;
  if (quote === '') return 'plain';
  // A backslash that no string would have, as in `\d`, tells that they are not doubled here.
  const hasLoneBackslash = selected.text
    .replaceAll(/\\[\\"']/g, '')
    .replace(/\\b/g, '\\d')
    .replace(NOTATIONS.escaped.escapes(quote) ?? '', '')
    .includes('\\');
  return quote === '`' || hasLoneBackslash || !/\\[\\"']/.test(selected.text) ? 'raw' : 'escaped';
}

/** The file's own dialect, or else the nearest to it that reads the pattern and its flags as they are meant. */
export function guessDialect(selected: SelectedText, form: Form): DialectId {
  const wishes = [selected.languageId, ...(fileKindOf(selected).dialects ?? []), ...DIALECT_IDS];
  const dialects = [...new Set(wishes)].flatMap((wish) => DIALECT_IDS.filter((id) => id === wish));
  const faultsIn = (dialect: DialectId): number => {
    const { source, flags, unreadLetters } = readSelection(selected, form, dialect);
    if (!tryParse(source, flags)) return 3;
    // A dialect without these takes them for plain characters, and so does not complain.
    const lacksAnchor = /\\[AZz]/.test(source.replaceAll('\\\\', '')) && !dialectOf(flags).syntax.textStart;
    const lacksClass =
      /\[:[a-z]+:\]/.test(source) && tryParse(POSIX_CLASS, flags)?.pattern.alternatives[0]?.elements.length !== 1;
    return lacksAnchor || lacksClass ? 2 : Math.sign(unreadLetters.length);
  };
  // Each dialect that is tried has to be loaded.
  return (
    dialects.find((id) => id === selected.languageId || faultsIn(id) === 0) ??
    dialects.reduce((best, id) => (faultsIn(id) < faultsIn(best) ? id : best))
  );
}
