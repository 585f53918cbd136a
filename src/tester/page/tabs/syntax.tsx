import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { keyOf } from '../../../regex/flag-key';
import { type ReferenceEntry, searchReference } from '../../../regex/syntax/reference';
import { dialectOf, withFlagSet } from '../../dialect';
import type { Model } from '../model';

export function SyntaxTab({ model }: { readonly model: Model }): JSX.Element {
  const [query, setQuery] = useState('');
  const { flags } = model.state;
  const sections = useMemo(() => searchReference(query, dialectOf(flags).reference(keyOf(flags))), [query, flags]);
  return (
    <>
      <input
        type="search"
        aria-label="Search the syntax"
        placeholder="Search: digit, lookahead, \b"
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
      />
      <div class="syntax">
        {sections.map(({ title, entries }) => (
          <div key={title} role="group" aria-label={title}>
            <h3 class="caption">{title}</h3>
            {entries.map((entry) => (
              <button
                key={entry.syntax}
                type="button"
                title={`Add to the ${entry.target}`}
                onClick={() => add(model, entry)}
              >
                <code>{entry.syntax}</code> <span>{entry.help}</span>
              </button>
            ))}
          </div>
        ))}
        {sections.length === 0 && <p class="muted">No syntax fits that.</p>}
      </div>
    </>
  );
}

/** In the pattern, "…" stands for what is selected there. */
function add({ patternBox: { current: view }, state, update }: Model, { syntax, target }: ReferenceEntry): void {
  if (target === 'flags') update({ flags: withFlagSet(state.flags, syntax, true) });
  else if (view) {
    const { from, to } = view.state.selection.main;
    const [head = '', tail] = syntax.split('…');
    const inner = tail === undefined ? '' : view.state.sliceDoc(from, to);
    const changes = tail === undefined ? { from: to, insert: head } : { from, to, insert: head + inner + tail };
    view.dispatch({ changes, selection: { anchor: changes.from + head.length + inner.length }, scrollIntoView: true });
    view.focus();
  }
}
