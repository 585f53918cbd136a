// A selected text as the origin of the tester's work.
import type { DialectId } from '../../regex/flag-key';
import type { Form, LoadedRegex, SelectedText, SelectionOrigin } from '../messages';
import { readSelection } from './read';

export function selectionOrigin(selected: SelectedText, form: Form, dialect: DialectId): SelectionOrigin {
  const { source, flags } = readSelection(selected, form, dialect);
  const { id, uri, label } = selected;
  // With no twins, the server never takes it for one of the regexes that it sees in that file.
  const place = { index: 0, twinIndex: 0, twinCount: 0 };
  const examples = { matches: [], rejects: [] };
  return { id, uri, label, source, flags, ...place, unknownParts: [], examples, selected, form };
}

export function regexOf(origin: SelectionOrigin): LoadedRegex {
  return { pattern: origin.source, flags: origin.flags, examples: origin.examples, origin };
}
