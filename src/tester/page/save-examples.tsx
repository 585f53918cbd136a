import type { JSX } from 'preact';
import { hasPatternChanged, haveExamplesChanged } from '../drafts';
import { isSelection } from '../messages';
import type { Model } from './model';

export function SaveExamples({ model: { state, write } }: { readonly model: Model }): JSX.Element | null {
  const { origin, examples } = state;
  if (!origin || isSelection(origin)) return null;
  return (
    <button
      type="button"
      class="primary"
      disabled={!haveExamplesChanged(state)}
      title={`Write the examples as comments above the regex${hasPatternChanged(state) ? ', which is not applied yet' : ''}`}
      onClick={() => write({ origin, change: { examples } })}
    >
      Save to source
    </button>
  );
}
